/* What a preamble states about the station and its columns. */
#ifndef WF_READ_PREAMBLE_FACTS_H
#define WF_READ_PREAMBLE_FACTS_H

#include "read/cells/stamp.h"
#include "read/layout/layout.h"
#include "read/names/meaning.h"

enum { WF_MAX_CODES = 8, WF_MAX_LEVELS = 64 };

typedef struct wf_station_facts {
    char name[WF_NAME_SIZE], code[WF_NAME_SIZE];     /* empty if unknown */
    double latitude_deg, longitude_deg, elevation_m; /* NAN if unknown */
} wf_station_facts;

#define WF_NO_STATION_FACTS                                                                                  \
    ((wf_station_facts){.latitude_deg = NAN, .longitude_deg = NAN, .elevation_m = NAN})

typedef struct wf_facts {
    wf_station_facts site;
    double height_m;       /* of the wind sensor; NAN if unknown */
    wf_measure speed_unit; /* if the preamble gives just one */
    wf_date_order order;   /* of a date pattern such as dd/mm/yyyy */
    bool synthetic, typical_year;
    bool imperial;  /* it says that the units are English */
    wf_stamp start; /* the year, month and day that it gives; 0 where it does not */
    size_t level_count;
    double levels_m[WF_MAX_LEVELS]; /* the heights of a lidar or sodar, which its columns only number */
    size_t code_count;
    double missing_codes[WF_MAX_CODES];
    char subject[WF_PHRASE_SIZE]; /* the line that says best what was measured; may be empty */
} wf_facts;

wf_status wf_read_facts(const wf_layout *layout, const wf_dialect *dialect, wf_facts *facts, wf_error *error);

/* Takes the next line off the preamble, without the signs that mark a comment. */
bool wf_next_preamble_line(wf_cell *preamble, wf_cell *line);

/* What the preamble says of the column: a line that starts with its name, or the block of its logger channel.
 */
bool wf_find_legend(wf_cell preamble, const char *column, char *out, size_t size);

/* The same for a column with no name, from a line such as "Field 3, 5: speed", or from a list that numbers
 * all `width` columns. `place` is then the column's among those that the line lists, of `count`. */
bool wf_find_numbered_legend(wf_cell preamble, size_t number, size_t width, char *out, size_t size,
                             size_t *place, size_t *count);

/* Fills the levels, from a list of heights or from the lowest, the highest and the step. */
void wf_find_levels(wf_cell preamble, wf_facts *facts);

/* Decimal degrees or degrees, minutes and seconds, with a sign or a hemisphere; NAN if the text is neither.
 */
double wf_parse_coordinate(const char *utf8);

/* The order of a pattern such as "(dd/mm/aaaa)" anywhere in the text. */
wf_date_order wf_pattern_order(const char *utf8);

/* The same for a pattern with no separators and a short year, such as YYMMDD. */
wf_date_order wf_short_pattern_order(const char *utf8);

#endif
