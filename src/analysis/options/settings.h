/* Everything that a person can set. options.h describes each member. A number that is not set is NAN. */
#ifndef WF_ANALYSIS_OPTIONS_SETTINGS_H
#define WF_ANALYSIS_OPTIONS_SETTINGS_H

#include "core/base/look.h"
#include "core/estimate/budget.h"
#include "core/fit/fit.h"
#include "core/lab/simulate.h"
#include "core/site/atmosphere.h"
#include "read/reading.h"

/* No option's text is longer than a list of marks. */
enum { WF_PATH_SIZE = 1024, WF_MARKS_SIZE = 16384, WF_OPTION_TEXT_SIZE = WF_MARKS_SIZE + 2 };

/* Lists whose items are joined by ';'. marks.h reads them. */
typedef struct wf_cleaning_settings {
    char exclude[WF_MARKS_SIZE], keep[WF_MARKS_SIZE], calibrate[2 * WF_LIST_SIZE];
} wf_cleaning_settings;

typedef enum wf_output_format {
    WF_FORMAT_AUTO,
    WF_FORMAT_TEXT,
    WF_FORMAT_JSON,
    WF_FORMAT_CSV,
    WF_FORMAT_HTML,
    WF_FORMAT_TAB,
    WF_FORMAT_SITE,
    WF_FORMAT_MARKDOWN,
    WF_FORMAT_LATEX,
    WF_FORMAT_SVG,
    WF_FORMAT_PNG,
    WF_FORMAT_PDF,
    WF_FORMATS
} wf_output_format;

typedef struct wf_lab_settings {
    double k, c_ms, size, round_ms, threshold_ms, trials, correlation;
    int64_t step_s;
    wf_terrain terrain;
    double hand_k, hand_c_ms;
} wf_lab_settings;

typedef struct wf_output_settings {
    wf_output_format format;
    char sections[WF_LIST_SIZE], table[WF_NAME_SIZE], explain[WF_NAME_SIZE];
    char chart[WF_NAME_SIZE];
    double width_mm, aspect, dpi; /* of a figure */
    bool no_title;
    char path[WF_PATH_SIZE];
    wf_look look;
    bool ascii, no_color, mouse;
    bool long_term;
} wf_output_settings;

/* The site file that the settings came from. No option sets it. */
typedef struct wf_origin {
    char path[WF_PATH_SIZE];       /* empty for none */
    char warning[WF_MESSAGE_SIZE]; /* that its inputs have changed; else empty */
} wf_origin;

typedef struct wf_settings {
    wf_selection selection;
    char station[WF_PATH_SIZE];
    char versus[2 * WF_PATH_SIZE]; /* what sets the pinned selection apart; pinning.h reads it */
    wf_reading reading;
    wf_cleaning_settings cleaning;
    int64_t average_s;
    double impute, seed;
    wf_fit_rules fitting;
    double sectors;
    wf_site site;
    char turbine[WF_PATH_SIZE], reference[WF_PATH_SIZE];
    double losses_pct, reference_shift_h;
    double budget_pct[WF_CAUSES];
    wf_lab_settings lab;
    wf_output_settings output;
    wf_origin origin;
} wf_settings;

#endif
