/* What a column's cells look like, gathered from a sample of its rows. */
#ifndef WF_READ_LAYOUT_PROFILE_H
#define WF_READ_LAYOUT_PROFILE_H

#include "read/cells/compass.h"
#include "read/names/units.h"

typedef enum wf_kind { WF_EMPTY, WF_NO_VALUE, WF_NUMBER, WF_DATE, WF_CLOCK, WF_TEXT, WF_KINDS } wf_kind;

enum {
    WF_ORDERS = WF_ORDER_YMD + 1,
    WF_KEPT_NUMBERS = 128,
    WF_ROWS_IN_A_ROW = 50 /* a sample's first rows, which follow one another in the file */
};

wf_kind wf_kind_of(wf_cell cell);

static inline bool wf_is_value(wf_kind kind)
{
    return kind == WF_NUMBER || kind == WF_DATE || kind == WF_CLOCK;
}

/* All zero is empty. */
typedef struct wf_column_profile {
    size_t rows, kinds[WF_KINDS];

    /* How often a cell differs from the one before, and how often it then is one of the first few labels. */
    size_t changes, returns, label_count;
    uint32_t last_label, labels[16];

    /* The lowest positive number that looks like a code for "missing", and how often it occurs. */
    double code;
    size_t codes;

    /* Of the numbers that do not look like codes for "missing". */
    size_t measured, negatives, fractions, commas;
    size_t past_sixty; /* whose last two digits can be no minutes */
    double low, high, sum, last;
    double next_low, next_high;     /* with one stray value left out */
    size_t ascents, rises;          /* steps up, and those of 1 or more */
    float numbers[WF_KEPT_NUMBERS]; /* the first of them, in order */
    size_t widest;                  /* the most characters */
    wf_measure unit;                /* the first that is written after any of them; see wf_cells_have_unit */
    wf_quantity unit_of;
    size_t with_unit, without_unit; /* a 0 needs none, and is neither */
    size_t before_gusts; /* of those without, the ones whose unit follows a gust, as in 27012G25KT */

    /* Of the dates, compact ones too. */
    size_t dates[WF_ORDERS]; /* that are valid in each order */
    size_t certain, with_day, short_years, dotted;

    bool short_dates; /* set beforehand: digits that run together have a year of two */
    bool dates_vary;
    int latest_day; /* of the month */
    uint32_t date_hash;

    /* Of the times of day, alone or after a date. */
    int earliest_s, latest_s;
    size_t clocks, off_the_hour;

    size_t compass_points, months;
    size_t winds; /* cells with both a speed and a direction */
    wf_compass_tally compass;
    char first_text[48];
    bool text_varies;
} wf_column_profile;

void wf_profile_add(wf_column_profile *profile, wf_cell cell);

/* A stray cell's unit is that cell's alone, and says nothing of the bare numbers around it. */
static inline bool wf_cells_have_unit(const wf_column_profile *profile)
{
    return profile->with_unit > 0 && profile->with_unit + profile->before_gusts > profile->without_unit;
}

/* Cells that hold something. */
static inline size_t wf_filled(const wf_column_profile *profile)
{
    return profile->rows - profile->kinds[WF_EMPTY] - profile->kinds[WF_NO_VALUE];
}

static inline bool wf_mostly(const wf_column_profile *profile, size_t count)
{
    return count * 2 > wf_filled(profile);
}

static inline bool wf_is_numeric(const wf_column_profile *profile)
{
    return wf_mostly(profile, profile->kinds[WF_NUMBER]);
}

/* The most dates that any one order accepts. */
static inline size_t wf_most_dates(const wf_column_profile *profile)
{
    return wf_max_size(profile->dates[WF_ORDER_YMD],
                       wf_max_size(profile->dates[WF_ORDER_DMY], profile->dates[WF_ORDER_MDY]));
}

#endif
