#include "read/names/phrase.h"

#include "read/cells/number.h"
#include "read/text/fold.h"

enum { MAX_COMPOUND_PARTS = 5, MAX_COMPOUND_BYTES = 48 };

static void add_word(wf_phrase *phrase, wf_word word)
{
    if (phrase->count < WF_MAX_WORDS)
        phrase->words[phrase->count++] = word;
}

static wf_word piece_of(wf_word whole, size_t begin, size_t end)
{
    whole.text = (wf_cell){whole.text.text + begin, end - begin};
    whole.before = (char)(begin == 0 ? whole.before : '\0');
    whole.sense = wf_look_up(whole.text);
    whole.ideas = whole.sense->ideas;
    return whole;
}

/* Adds the word if the vocabulary covers all of it, longest parts first. Most two-letter words would fit
 * inside anything, so they do not count as parts. */
static bool add_compound(wf_phrase *phrase, wf_word word, int depth)
{
    const size_t size = word.text.size, count = phrase->count;
    for (size_t end = size; end >= 2 && depth < MAX_COMPOUND_PARTS && size <= MAX_COMPOUND_BYTES; end--) {
        const wf_word first = piece_of(word, 0, end);
        const bool whole = depth == 0 && end == size;
        if (!first.ideas || ((end == 2 || (end == 4 && !wf_is_letter(word.text.text[0]))) && !whole &&
                             !wf_sense_in(first.sense, WF_LIST_SHORT_PART)))
            continue;
        add_word(phrase, first);
        if (end == size || add_compound(phrase, piece_of(word, end, size), depth + 1))
            return true;
        phrase->count = count;
    }
    return false;
}

/* Splits a word in which a height's unit and the boom's side run into what follows, as "mNStd" in Spd80mNStd.
 */
static bool add_after_height(wf_phrase *phrase, wf_word word)
{
    const size_t count = phrase->count;
    if (word.before || count == 0 || isnan(phrase->words[count - 1].number) || word.text.text[0] != 'm')
        return false;
    for (size_t end = 1; end <= 3 && end < word.text.size; end++) {
        if (end > 1 && !wf_sense_in(piece_of(word, 0, end).sense, WF_LIST_METRES_AND_BOOM))
            return false;
        add_word(phrase, piece_of(word, 0, end));
        if (add_compound(phrase, piece_of(word, end, word.text.size), 1))
            return true;
        phrase->count = count;
    }
    return false;
}

static bool starts_hump(const char *cased, size_t at, size_t size)
{
    return wf_is_upper(cased[at]) &&
           (!wf_is_upper(cased[at - 1]) || (at + 1 < size && !wf_is_upper(cased[at + 1])));
}

static wf_word by_stem(wf_word word)
{
    word.sense = word.sense->known ? word.sense : wf_look_up_stem(word.text);
    word.ideas = word.sense->ideas;
    return word;
}

static bool is_unspaced(char lead)
{
    return (unsigned char)lead >= 0xE0;
}

/* Chinese, Japanese, Korean and Thai run their words together, so the longest known word is taken each time.
 */
static void add_unspaced(wf_phrase *phrase, wf_word run)
{
    enum { CHARACTER_BYTES = 3, LONGEST = 8 * CHARACTER_BYTES };
    size_t unknown = 0; /* where the characters begin that no word has covered */
    for (size_t at = 0, end; at < run.text.size; at = end) {
        end = wf_min_size(at + LONGEST, run.text.size);
        while (end > at + CHARACTER_BYTES && !piece_of(run, at, end).sense->known)
            end -= CHARACTER_BYTES;
        if (!piece_of(run, at, end).sense->known)
            continue;
        if (unknown < at)
            add_word(phrase, piece_of(run, unknown, at));
        add_word(phrase, piece_of(run, at, end));
        unknown = end;
    }
    if (unknown < run.text.size)
        add_word(phrase, piece_of(run, unknown, run.text.size));
}

/* A word ends where its script does. */
static size_t letters_end(const char *text, size_t at)
{
    const bool latin = wf_is_letter(text[at]), unspaced = is_unspaced(text[at]);
    while (latin ? wf_is_letter(text[at])
                 : (unsigned char)text[at] >= 0x80 &&
                       ((text[at] & 0xC0) == 0x80 || is_unspaced(text[at]) == unspaced))
        at++;
    return at;
}

static void add_letters(wf_phrase *phrase, wf_word word, const char *cased)
{
    if (add_compound(phrase, word, 0) || add_after_height(phrase, word))
        return;
    const size_t size = word.text.size;
    for (size_t begin = 0, end = 1; end <= size; end++) {
        if (end < size && !starts_hump(cased, end, size))
            continue;
        const wf_word hump = piece_of(word, begin, end);
        if (end - begin == size || !add_compound(phrase, hump, 0))
            add_word(phrase, by_stem(hump));
        begin = end;
    }
}

static size_t number_end(const char *text, size_t at)
{
    for (bool marked = false;; at++) {
        if (!marked && (text[at] == '.' || text[at] == ',') && wf_is_digit(text[at + 1]))
            marked = true;
        else if (!wf_is_digit(text[at]))
            return at;
    }
}

/* "10 min" is a duration, but WS_10_min and WS10Min are minima. */
static void reread_minutes(wf_phrase *phrase)
{
    for (size_t i = 1; i < phrase->count; i++) {
        wf_word *word = &phrase->words[i];
        if (wf_word_in(phrase, i - 1, WF_LIST_PERIOD_LENGTH) && wf_word_in(phrase, i, WF_LIST_MIN) &&
            (i + 1 < phrase->count || (word->before != '_' && (word->before || word[-1].before))))
            word->ideas = WF_ON(FILLER);
    }
}

/* W/S and W.D. are WS and WD. */
static void join_initials(wf_phrase *phrase)
{
    wf_word *words = phrase->words;
    if (phrase->count < 2 || words[0].text.size != 1 || words[1].text.size != 1 ||
        (words[1].before != '/' && words[1].before != '.'))
        return;
    const char letters[] = {words[0].text.text[0], words[1].text.text[0]};
    const wf_sense *joined = wf_look_up((wf_cell){letters, sizeof letters});
    for (size_t i = 0; i < 2 && joined->ideas & WF_ON(WIND); i++) {
        words[i].sense = joined;
        words[i].ideas = joined->ideas;
    }
}

void wf_phrase_parse(wf_phrase *phrase, const char *utf8)
{
    char cased[WF_PHRASE_SIZE];
    wf_fold(cased, sizeof cased, utf8);
    const size_t size = strlen(cased);
    for (size_t i = 0; i <= size; i++)
        phrase->text[i] = wf_lower(cased[i]);
    phrase->count = 0;
    int depth = 0;
    char before = ' ';
    for (size_t at = 0, end; at < size; at = end) {
        const char c = cased[at];
        end = wf_is_digit(c)           ? number_end(cased, at)
              : wf_is_folded_letter(c) ? letters_end(cased, at)
                                       : at + 1;
        wf_word word = {
            .text = {phrase->text + at, end - at}, .number = NAN, .before = before, .bracketed = depth > 0};
        word.sense = wf_look_up(word.text);
        before = '\0';
        if (is_unspaced(c))
            add_unspaced(phrase, word);
        else if (wf_is_folded_letter(c))
            add_letters(phrase, word, cased + at);
        else if (wf_is_digit(c) ? wf_parse_number(word.text, &word.number) : c == WF_DEGREE_SIGN || c == '%')
            add_word(phrase, word);
        else
            before = c;
        depth += (c == '(' || c == '[') - (depth > 0 && (c == ')' || c == ']'));
    }
    reread_minutes(phrase);
    join_initials(phrase);
    phrase->ideas = 0;
    for (size_t i = 0; i < phrase->count; i++)
        phrase->ideas |= phrase->words[i].ideas;
}

wf_ideas wf_ideas_in(const char *utf8)
{
    wf_phrase phrase;
    wf_phrase_parse(&phrase, utf8);
    return phrase.ideas;
}

bool wf_phrase_has(const wf_phrase *phrase, wf_list list)
{
    for (size_t i = 0; i < phrase->count; i++)
        if (wf_word_in(phrase, i, list))
            return true;
    return false;
}

bool wf_phrase_says(const wf_phrase *phrase, wf_list list)
{
    enum { LONGEST_SAYING = 3 };
    for (size_t first = 0; first < phrase->count; first++)
        for (size_t last = first; last < phrase->count && last < first + LONGEST_SAYING; last++) {
            const wf_cell end = phrase->words[last].text;
            if (wf_is_listed(wf_cell_between(phrase->words[first].text.text, end.text + end.size), list))
                return true;
        }
    return false;
}

size_t wf_count_strangers(const wf_phrase *phrase)
{
    size_t count = 0;
    for (const wf_word *word = phrase->words; word < phrase->words + phrase->count; word++)
        count +=
            !word->ideas && isnan(word->number) && !word->bracketed &&
            word->text.size >= (wf_is_letter(word->text.text[0]) || is_unspaced(word->text.text[0]) ? 3 : 6);
    return count;
}
