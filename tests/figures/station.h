/* Small synthetic station files whose figures can be worked out by hand, and what windfit says of them. */
#ifndef WF_FIGURES_STATION_H
#define WF_FIGURES_STATION_H

#include <stdbool.h>

#include "support/shell.h"

enum { MINUTE = 60, HOUR = 3600, DAY = 86400 };

#define SPEED_AT_10_M "wind_speed_10m (m/s)"

/* Starts a file in the scratch folder with a time column and these. The rows that follow go into it. */
void start_station(const char *name, const char *columns);

/* Adds `count` steps from a date, or a date and time such as 2021-01-01T03:20. `cycle` has the cells of each
 * row in turn, with spaces between the rows, and starts again when it runs out. A row "-" is a gap. */
void add_rows(const char *from, int step_s, int count, const char *cycle);

/* site.csv, with one speed column, from the start of 2021. */
void write_site(int step_s, int count, const char *cycle);

/* line.csv: a turbine that gives 1 kW for each m/s up to 20, so its mean power is the mean speed. */
void write_line_turbine(void);

/* A line of the assessment. `report` must have that section. */
const char *assessed(const json_t *report, const char *subject);

/* The text of the warning with this brief, or NULL. */
const char *warning(const json_t *report, const char *brief);

/* The same from `windfit report ARGUMENTS`. */
const char *warning_of(const char *arguments, const char *brief);

/* A text report as one line with single spaces, so that it does not matter where its lines break. */
const char *prose(const char *arguments);

#endif
