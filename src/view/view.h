/* A view turns an analysis into a page. The screen, the text report, CSV, JSON and HTML all render that. */
#ifndef WF_VIEW_VIEW_H
#define WF_VIEW_VIEW_H

#include "analysis/analysis.h"
#include "chart/page.h"

typedef enum wf_medium {
    WF_MEDIUM_SCREEN,
    WF_MEDIUM_SHEET, /* text and HTML reports */
    WF_MEDIUM_DATA   /* JSON and CSV */
} wf_medium;

typedef struct wf_request {
    wf_analysis *analysis; /* NULL for a view that stands alone */
    const wf_settings *settings;
    wf_medium medium;
    size_t variant;
    bool named;      /* the user asked for this section by name */
    bool hurried;    /* a first look, without the fits */
    wf_range window; /* the part of a time axis to show, within 0 to 1; empty for all of it */
    const atomic_bool *cancel;
} wf_request;

/* What the arrow keys do where they do not move a cursor. */
typedef enum wf_steering { WF_STEER_CURSOR, WF_STEER_HAND_FIT, WF_STEER_TIME, WF_STEER_RACE } wf_steering;

enum { WF_MAX_VARIANTS = 3 };

typedef struct wf_view {
    const char *name;     /* short, for its tab */
    const char *about;    /* one line, for the help */
    const char *topic;    /* that x explains first */
    const char *key_hint; /* a key that matters here, as "t turbine" */
    const char *variants[WF_MAX_VARIANTS];
    wf_steering steering;
    bool stands_alone; /* it needs no station */
    bool gathers;      /* it is built once for each station, into one page */
    bool can_hurry;
    bool needs_option;       /* where it does not apply, setting an option is the usual remedy */
    bool needs_no_selection; /* it still has something to say when the selection is empty */
    bool no_data;            /* nothing of it goes into JSON or CSV */
    /* WF_ERR_NO_RESULT, with the reason, where it does not apply. */
    wf_status (*build)(const wf_request *request, wf_page *page, wf_error *reason);
} wf_view;

enum { WF_MAX_TAB_VIEWS = 6, WF_TABS = 10 };

typedef struct wf_tab {
    const char *name;
    const wf_view *views[WF_MAX_TAB_VIEWS + 1]; /* NULL ends them */
} wf_tab;

/* The last compares stations. */
extern const wf_tab wf_tabs[WF_TABS];

typedef enum wf_inclusion {
    WF_INCLUDED_ALWAYS, /* in data, whatever --sections says */
    WF_INCLUDED_USUALLY,
    WF_INCLUDED_ON_SHEETS, /* in data only by name */
    WF_INCLUDED_BY_NAME
} wf_inclusion;

typedef struct wf_section {
    const char *name; /* its key in JSON */
    const char *title;
    wf_inclusion inclusion;
    const wf_view *views[WF_MAX_TAB_VIEWS + 1];
} wf_section;

enum { WF_SECTIONS = 25 };

/* In the order of a report. */
extern const wf_section wf_sections[WF_SECTIONS];

/* Builds the view, and turns a failed allocation into a status. */
wf_status wf_build(const wf_view *view, const wf_request *request, wf_page *page, wf_error *reason);

/* The section that holds a view; NULL if none does. */
const wf_section *wf_section_of(const wf_view *view);

/* Reads a --sections list into one flag for each section. */
wf_status wf_named_sections(const char *list, bool named[WF_SECTIONS], wf_error *error);

extern const wf_view wf_view_overview, wf_view_fits, wf_view_histogram, wf_view_cumulative,
    wf_view_statistics, wf_view_agreement, wf_view_rose, wf_view_speed_rose, wf_view_energy_rose,
    wf_view_sectors, wf_view_months, wf_view_years, wf_view_each_month, wf_view_over_time, wf_view_twelve,
    wf_view_trend, wf_view_hours, wf_view_heat, wf_view_profile, wf_view_shear, wf_view_turbulence,
    wf_view_assessment, wf_view_yield, wf_view_yield_parts, wf_view_uncertainty, wf_view_long_term,
    wf_view_extreme, wf_view_reading, wf_view_coverage, wf_view_series, wf_view_imputation, wf_view_hand_fit,
    wf_view_probability, wf_view_quantiles, wf_view_residuals, wf_view_power_by_speed, wf_view_race,
    wf_view_stations, wf_view_station_years, wf_view_station_densities, wf_view_explain;

#endif
