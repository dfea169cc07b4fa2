/* What a publisher's files leave unsaid: a [publisher] section of a data file. It is recognised by content,
 * and is above all a legend, which spells out its column names for the general reader. */
#ifndef WF_READ_NAMES_DIALECT_H
#define WF_READ_NAMES_DIALECT_H

#include "read/cells/split.h"
#include "read/names/units.h"
#include "read/reading.h"
#include "read/words/entries.h"

/* A section may state its format. Every later release reads format 1. */
enum { WF_DIALECT_FORMAT = 1, WF_DIALECT_NAME_SIZE = 48 };

/* A user's section lies over the built-in one that also fits, so that it need only say what differs. */
typedef struct wf_dialect {
    char name[WF_DIALECT_NAME_SIZE];
    wf_cell own, built_in; /* the sections' entries; either may be empty */
    const char *own_path;  /* NULL without a user's section */

    wf_cell names; /* for a file that has no header, separated by '|' */
    size_t field_count;
    wf_fixed_field fields[WF_MAX_FIELDS];
    size_t preamble_lines; /* lines that look like data but are not */
    wf_date_order order;   /* if the dates do not tell */
    double height_m;       /* of the speed, if the file does not tell; else 0 */
    bool heights_row;      /* the first row of numbers holds the columns' heights */
    bool hour_ending;
    bool zero_is_calm; /* a direction of 0 is no direction */
    bool typical_year;
    bool south_west; /* coordinates come with no sign */
    wf_reading options;
} wf_dialect;

/* Takes in a section's entries. After a failure, `line` is the start of the line at fault. */
wf_status wf_dialect_take(wf_dialect *dialect, wf_cell body, const char **line, wf_error *error);

/* Goes through the entries of both sections whose keys start with one word. */
typedef struct wf_dialect_cursor {
    wf_cell own, built_in;
} wf_dialect_cursor;

static inline wf_dialect_cursor wf_dialect_start(const wf_dialect *dialect)
{
    return (wf_dialect_cursor){dialect->own, dialect->built_in};
}

/* The next entry whose key is the keyword, or starts with it; its key is then what follows the keyword. */
bool wf_dialect_next(wf_dialect_cursor *cursor, const char *keyword, wf_data_entry *entry);

/* Takes "#2" off the end of a column's name. 0 if it has none. */
unsigned wf_take_part_number(wf_cell *name);

/* In a pattern, ? stands for a character and * for any text. The case of ASCII letters does not matter. */
bool wf_fits_pattern(wf_cell text, wf_cell pattern);

#endif
