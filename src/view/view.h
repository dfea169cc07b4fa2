/* A view turns an analysis into a page. The screen, the text report, CSV, JSON and HTML all render that. */
#ifndef WF_VIEW_VIEW_H
#define WF_VIEW_VIEW_H

#include "analysis/analysis.h"
#include "analysis/results/sensors/viewpoint.h"
#include "chart/page.h"
#include "view/list.h"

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
    bool named;             /* the user asked for this section by name */
    bool beside_assessment; /* the report also has that section */
    bool hurried;           /* a first look, without the fits */
    wf_viewpoint viewpoint;
    const atomic_bool *cancel;
} wf_request;

/* What the arrow keys do where they do not move a cursor. */
typedef enum wf_steering {
    WF_STEER_CURSOR,
    WF_STEER_HAND_FIT,
    WF_STEER_TIME,
    WF_STEER_RACE,
    WF_STEER_SENSORS,
    WF_STEER_NEIGHBOURS
} wf_steering;

enum { WF_MAX_VARIANTS = 3 };

typedef struct wf_view {
    const char *name;      /* short, for its tab */
    const char *about;     /* one line, for the help */
    const char *topic;     /* the topic that the key x explains first */
    const char *key_hint;  /* a key that matters here, as "t turbine" */
    const char *csv_table; /* the table to offer as CSV, where that is not the one in focus */
    const char *variants[WF_MAX_VARIANTS];
    wf_steering steering;
    bool stands_alone;       /* it needs no station */
    bool gathers;            /* it is built once for each station, into one page */
    bool can_hurry;          /* it can be shown before the fits are ready */
    bool sorting_ranks;      /* sorting its table by a metric sets --rank */
    bool station_optional;   /* it uses the station if there is one, and is also built without */
    bool needs_option;       /* where it does not apply, setting an option is the usual remedy */
    bool needs_no_selection; /* it still has something to say when the selection is empty */
    bool no_data;            /* nothing of it goes into JSON or CSV */
    /* WF_ERR_NO_RESULT, with the reason, where it does not apply. */
    wf_status (*build)(const wf_request *request, wf_page *page, wf_error *reason);
} wf_view;

#define WF_DECLARE_SCREEN_VIEW(name) extern const wf_view wf_view_##name;
#define WF_DECLARE_VIEW(name, section, place) WF_DECLARE_SCREEN_VIEW(name)
WF_EACH_VIEW(WF_DECLARE_VIEW, WF_DECLARE_SCREEN_VIEW)

#define WF_NUMBER_TAB(name, ...) WF_TAB_AT_##name,
enum { WF_TAB_LIST(WF_NUMBER_TAB, WF_SKIP, WF_SKIP) WF_TABS };

/* A union is as large as its largest member. This one has a member for each tab, with a byte for each view,
 * and one for each place in a section, so its size is the most views that a tab or a section holds. */
#define WF_ONE_BYTE(...) 0,
#define WF_ROOM_FOR_TAB(name, ...) char tab_##name[sizeof((char[]){__VA_ARGS__})];
#define WF_ROOM_FOR_PLACE(name, section, place) char view_##name[(place) + 1];
union wf_room_for_views {
    WF_TAB_LIST(WF_ROOM_FOR_TAB, WF_ONE_BYTE, WF_ONE_BYTE)
    WF_EACH_VIEW(WF_ROOM_FOR_PLACE, WF_SKIP)
};

enum { WF_MAX_TAB_VIEWS = sizeof(union wf_room_for_views) };

typedef struct wf_tab {
    const char *name;
    const wf_view *views[WF_MAX_TAB_VIEWS + 1]; /* NULL ends them */
} wf_tab;

/* The last compares stations. */
extern const wf_tab wf_tabs[WF_TABS];

typedef enum wf_inclusion {
    WF_INCLUDED_ALWAYS, /* in data, whatever --sections says */
    WF_INCLUDED_USUALLY,
    WF_INCLUDED_WITH_IMPUTE, /* usually, once --impute is given */
    WF_INCLUDED_WITH_VERSUS,
    WF_INCLUDED_ON_SHEETS, /* in data only by name */
    WF_INCLUDED_BY_NAME
} wf_inclusion;

typedef struct wf_section {
    const char *name; /* its key in JSON */
    const char *title;
    wf_inclusion inclusion;
    const wf_view *views[WF_MAX_TAB_VIEWS + 1];
} wf_section;

#define WF_NUMBER_SECTION(name, title, inclusion) WF_SECTION_AT_##name,
enum { WF_SECTION_LIST(WF_NUMBER_SECTION) WF_SECTIONS };

/* In the order of a report. */
extern const wf_section wf_sections[WF_SECTIONS];

/* Whether a report in this medium has the section when --sections names none. */
static inline bool wf_is_usual(const wf_section *section, const wf_settings *settings, wf_medium medium)
{
    return section->inclusion <= WF_INCLUDED_USUALLY ||
           (section->inclusion == WF_INCLUDED_ON_SHEETS && medium == WF_MEDIUM_SHEET) ||
           (section->inclusion == WF_INCLUDED_WITH_VERSUS && *settings->versus) ||
           (section->inclusion == WF_INCLUDED_WITH_IMPUTE && !isnan(settings->impute));
}

/* Builds the view, and turns a failed allocation or a fault of the analysis into a status. */
wf_status wf_build(const wf_view *view, const wf_request *request, wf_page *page, wf_error *reason);

/* The section that holds a view; NULL if none does. */
const wf_section *wf_section_of(const wf_view *view);

/* Reads a --sections list into one flag for each section. */
wf_status wf_named_sections(const char *list, bool named[WF_SECTIONS], wf_error *error);

#endif
