/* The one table of options. It serves the command line, --help, the dialogs and the library. */
#ifndef WF_ANALYSIS_OPTIONS_OPTIONS_H
#define WF_ANALYSIS_OPTIONS_OPTIONS_H

#include "analysis/options/settings.h"

typedef enum wf_subject {
    WF_SUBJECT_SELECTION,
    WF_SUBJECT_READING, /* a change means reading the files again */
    WF_SUBJECT_CLEANING,
    WF_SUBJECT_FITTING,
    WF_SUBJECT_SITE,
    WF_SUBJECT_LAB,
    WF_SUBJECT_OUTPUT,
    WF_SUBJECTS
} wf_subject;

typedef struct wf_option wf_option;

/* How one kind of value is read from text and written as text. Reading "" restores the default. */
typedef struct wf_option_kind {
    wf_status (*parse)(const wf_option *option, const char *text, wf_settings *settings, wf_error *error);
    void (*format)(const wf_option *option, const wf_settings *settings, char *out, size_t size);
} wf_option_kind;

struct wf_option {
    const char *name;
    const char *argument; /* NULL for a switch */
    const char *help;
    const char *unset; /* what holds without it, where the value does not say */
    wf_subject subject;
    char letter;
    bool repeats; /* on the command line each use adds an item */
    bool whole;
    bool is_path;
    bool of_one_run; /* no site file holds it, whatever its subject */
    const wf_option_kind *kind;
    size_t offset, size;              /* of its member of wf_settings */
    double least, most, initial;      /* of a number */
    const char *(*choice)(size_t at); /* the words for an enum's values; NULL past the last */
};

extern const wf_option wf_options[];
extern const size_t wf_option_count;

extern const wf_option_kind wf_kind_switch, wf_kind_number, wf_kind_choice, wf_kind_text, wf_kind_duration,
    wf_kind_arc, wf_kind_years, wf_kind_months, wf_kind_hours, wf_kind_methods, wf_kind_marks,
    wf_kind_calibrations, wf_kind_budget, wf_kind_position;

const char *wf_subject_name(wf_subject subject);
const wf_option *wf_option_named(const char *name);

void wf_settings_init(wf_settings *settings);

/* On failure the settings stay as they were. A switch takes "yes" and "no". */
wf_status wf_option_set(const wf_option *option, const char *text, wf_settings *settings, wf_error *error);
void wf_option_text(const wf_option *option, const wf_settings *settings, char *out, size_t size);
bool wf_option_differs(const wf_option *option, const wf_settings *one, const wf_settings *other);
bool wf_option_is_default(const wf_option *option, const wf_settings *settings);

/* The rules between options, which hold for the command line and the library alike. */
wf_status wf_settings_check(const wf_settings *settings, wf_error *error);

/* Sets several, from "name=value" items that are joined by ';'. */
wf_status wf_options_apply(const char *items, wf_settings *settings, wf_error *error);

/* The option's own bytes of the settings. */
static inline unsigned char *wf_option_member(const wf_option *option, wf_settings *settings)
{
    return (unsigned char *)settings + option->offset;
}

static inline const unsigned char *wf_option_value(const wf_option *option, const wf_settings *settings)
{
    return (const unsigned char *)settings + option->offset;
}

#endif
