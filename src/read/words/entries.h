/* The format of the reader's data files: sections in brackets, lines of KEY = VALUE, and comments.
 * windfit-formats(5) describes it for those who write one. */
#ifndef WF_READ_WORDS_ENTRIES_H
#define WF_READ_WORDS_ENTRIES_H

#include "read/text/cell.h"

typedef enum wf_data_entry_kind { WF_ENTRY_SECTION, WF_ENTRY_PAIR, WF_ENTRY_FAULTY } wf_data_entry_kind;

/* Of a section, the key is its first word and the value its name. */
typedef struct wf_data_entry {
    wf_data_entry_kind kind;
    wf_cell key, value;
    const char *line;
} wf_data_entry;

/* Takes the next entry off the text, past blank lines and comments. False at its end. */
bool wf_next_entry(wf_cell *text, wf_data_entry *entry);

/* Takes the next whole section off the text; `body` is its entries. */
bool wf_next_section(wf_cell *text, wf_data_entry *heading, wf_cell *body);

/* Whether the key is the keyword and something more, as in "column WSPD". `rest` is then that more. */
bool wf_key_starts(wf_cell key, const char *keyword, wf_cell *rest);

/* The number of the line that starts at `line`, from 1. */
size_t wf_line_number(wf_cell text, const char *line);

/* A file of data/reader, as the build puts it into the program. A NULL name ends each list. */
typedef struct wf_built_in {
    const char *name;
    const unsigned char *text;
    size_t size;
} wf_built_in;

extern const wf_built_in wf_built_in_words[], wf_built_in_publishers[];

static inline wf_cell wf_built_in_text(const wf_built_in *file)
{
    return (wf_cell){(const char *)file->text, file->size};
}

#endif
