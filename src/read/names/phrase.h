/* A name, or a line of a preamble, taken apart into words and numbers. */
#ifndef WF_READ_NAMES_PHRASE_H
#define WF_READ_NAMES_PHRASE_H

#include "read/words/vocabulary.h"

enum { WF_PHRASE_SIZE = 400, WF_MAX_WORDS = 64 };

typedef struct wf_word {
    wf_cell text;  /* folded, in lower case */
    double number; /* NAN for letters */
    const wf_sense *sense;
    wf_ideas ideas;
    char before; /* the character in front of it; 0 if it is glued to the word before */
    bool bracketed;
} wf_word;

/* Its words point into it, so it cannot be copied. */
typedef struct wf_phrase {
    char text[WF_PHRASE_SIZE];
    size_t count;
    wf_word words[WF_MAX_WORDS];
    wf_ideas ideas;
} wf_phrase;

void wf_phrase_parse(wf_phrase *phrase, const char *utf8);

wf_ideas wf_ideas_in(const char *utf8);

/* These two are false past the phrase's end. */
static inline bool wf_word_in(const wf_phrase *phrase, size_t index, wf_list list)
{
    return index < phrase->count && wf_sense_in(phrase->words[index].sense, list);
}

static inline bool wf_number_is(const wf_phrase *phrase, size_t index, double number)
{
    return index < phrase->count && phrase->words[index].number == number;
}

bool wf_phrase_has(const wf_phrase *phrase, wf_list list);

/* The same for a list that has sayings of several words. */
bool wf_phrase_says(const wf_phrase *phrase, wf_list list);

/* Words of three letters or more, outside brackets, that the vocabulary lacks. */
size_t wf_count_strangers(const wf_phrase *phrase);

#endif
