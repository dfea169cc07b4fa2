#include "analysis/cleaning.h"

#include <stdlib.h>
#include <string.h>

#include "analysis/station_choice.h"
#include "core/mast/heights.h"
#include "core/series/checks/check.h"
#include "core/series/derived/atlas.h"
#include "read/text/fold.h"

bool wf_can_choose_speed(const wf_series *station, const char *column)
{
    /* A number names a column by its place, which only the reader knows. */
    const size_t wanted = column[strspn(column, "0123456789")]
                              ? wf_find_sensor(station, WF_SENSOR_SPEED, column)
                              : WF_NO_SENSOR;
    return wanted != WF_NO_SENSOR && station->sensors[wanted].valid > 0;
}

size_t wf_speed_index(const wf_series *station, const char *column)
{
    return wf_can_choose_speed(station, column) ? wf_find_sensor(station, WF_SENSOR_SPEED, column)
                                                : wf_sensor_index(station, station->speed);
}

static bool has_key(const char *label, size_t length, const char *key)
{
    char text[WF_NAME_SIZE], own[WF_NAME_SIZE];
    wf_format(text, sizeof text, "%.*s", (int)length, label);
    return wf_fold_key(own, sizeof own, text) > 0 && strcmp(own, key) == 0;
}

size_t wf_named_sensor(const wf_series *series, const char *name)
{
    char key[WF_NAME_SIZE], *end;
    wf_fold_key(key, sizeof key, name);
    const unsigned long number = strtoul(name, &end, 10);
    size_t best = WF_NO_SENSOR;
    int best_likeness = 0;
    for (size_t s = 0; s < series->sensor_count; s++) {
        const wf_sensor *sensor = &series->sensors[s];
        const bool in_use = sensor == series->speed || sensor == wf_partner(series, sensor->role);
        const int likeness = !*end && number > 0 && number == sensor->number ? 5
                             : strcmp(sensor->column, name) == 0             ? 4
                             : has_key(sensor->column, WF_NAME_SIZE, key)    ? 3
                             : has_key(sensor->column, strcspn(sensor->column, "([,"), key)
                                 ? 2
                                 : in_use && strcmp(key, wf_sensor_role_name(sensor->role)) == 0;
        if (likeness > best_likeness) {
            best = s;
            best_likeness = likeness;
        }
    }
    return best;
}

static bool is_for(const wf_target *target, const wf_series *series)
{
    return wf_takes_station(&(wf_station_filter){.wanted = target->station}, series);
}

static wf_status find_target(const wf_series *series, const char *option, const wf_target *target,
                             size_t *sensor, wf_error *error)
{
    *sensor = wf_named_sensor(series, target->column);
    if (*sensor != WF_NO_SENSOR)
        return WF_OK;
    char labels[WF_MESSAGE_SIZE / 2] = "";
    for (size_t s = 0; s < series->sensor_count; s++)
        wf_append(labels, sizeof labels, "%s'%s'", s ? ", " : "", series->sensors[s].column);
    return wf_fail(error, WF_ERR_NO_RESULT, "%s: there is no sensor '%s'; the station has %s", option,
                   target->column, labels);
}

static wf_status calibrate(wf_series *series, const char *list, wf_error *error)
{
    wf_calibration_item item;
    while (wf_next_calibration(&list, &item)) {
        size_t sensor;
        if (!is_for(&item.target, series))
            continue;
        WF_TRY(find_target(series, "--calibrate", &item.target, &sensor, error));
        WF_TRY(wf_calibrate(series, sensor, item.calibration, error));
    }
    return WF_OK;
}

static wf_status collect(const wf_series *series, const char *list, wf_flag flag, wf_flaggings *out,
                         wf_error *error)
{
    const char *option = flag == WF_FLAG_EXCLUDED ? "--exclude" : "--keep";
    wf_mark mark;
    while (wf_next_mark(&list, &mark)) {
        wf_flagging found = {.sensor = WF_NO_SENSOR, .span = mark.span, .flag = flag};
        if (!is_for(&mark.target, series))
            continue;
        if (!series->time_s)
            return wf_fail(error, WF_ERR_NO_RESULT, "%s: the records have no times", option);
        if (*mark.target.column)
            WF_TRY(find_target(series, option, &mark.target, &found.sensor, error));
        wf_flagging *items = wf_grown(out->items, &out->capacity, out->count + 1, sizeof *items);
        if (!items)
            return wf_out_of_memory(error);
        out->items = items;
        items[out->count++] = found;
    }
    return WF_OK;
}

/* Where marks overlap, the more particular one holds: the shorter, then that of one sensor, then the
 * exclusion. */
static int by_generality(const void *left, const void *right)
{
    const wf_flagging *a = left, *b = right;
    const double a_s = (double)a->span.end_s - (double)a->span.from_s,
                 b_s = (double)b->span.end_s - (double)b->span.from_s;
    if (a_s != b_s)
        return a_s > b_s ? -1 : 1;
    if ((a->sensor == WF_NO_SENSOR) != (b->sensor == WF_NO_SENSOR))
        return a->sensor == WF_NO_SENSOR ? -1 : 1;
    return (a->flag > b->flag) - (a->flag < b->flag);
}

static wf_status apply(wf_series *series, const wf_flagging *mark, wf_notes *notes, wf_error *error)
{
    size_t count = 0;
    for (size_t s = 0; s < series->sensor_count; s++)
        if (mark->sensor == WF_NO_SENSOR || mark->sensor == s)
            WF_TRY(wf_set_flags(series, s, mark->span, mark->flag, &count, error));
    if (count > 0)
        return WF_OK;
    char item[2 * WF_NAME_SIZE] = "";
    wf_mark shown = {.span = mark->span};
    wf_copy(shown.target.column, sizeof shown.target.column,
            mark->sensor == WF_NO_SENSOR ? "" : series->sensors[mark->sensor].column);
    wf_append_mark(item, sizeof item, &shown);
    wf_notes_add(notes, "a mark holds no record",
                 "The span '%s' holds no record, so it changes nothing (--exclude, --keep).", item);
    return WF_OK;
}

wf_status wf_flaggings_of(const wf_series *series, const wf_cleaning_settings *lists, wf_flaggings *marks,
                          wf_error *error)
{
    WF_TRY(collect(series, lists->exclude, WF_FLAG_EXCLUDED, marks, error));
    WF_TRY(collect(series, lists->keep, WF_FLAG_NONE, marks, error));
    if (marks->count > 0)
        qsort(marks->items, marks->count, sizeof *marks->items, by_generality);
    return WF_OK;
}

static wf_status mark(wf_series *series, const wf_cleaning_settings *lists, wf_notes *notes, wf_error *error)
{
    wf_flaggings marks = {0};
    wf_status status = wf_flaggings_of(series, lists, &marks, error);
    for (size_t m = 0; status == WF_OK && m < marks.count; m++)
        status = apply(series, &marks.items[m], notes, error);
    for (size_t s = 0; marks.count > 0 && s < series->sensor_count; s++)
        wf_count_flags(series, &series->sensors[s]);
    free(marks.items);
    return status;
}

/* NAN where a person has chosen the anemometer, or has said how high it is. */
static double hub_to_start_near(const wf_settings *settings)
{
    return *settings->reading.speed || !isnan(settings->site.height_m) ? NAN : settings->site.hub_height_m;
}

static void start_near(wf_series *series, double hub_m)
{
    if (!isnan(hub_m))
        wf_series_use(series, wf_nearest_sound(series, hub_m));
}

wf_status wf_clean(const wf_series *as_read, const wf_settings *settings, wf_cleaned *cleaned,
                   wf_error *error)
{
    const wf_cleaning_settings *lists = &settings->cleaning;
    if (as_read->atlas) {
        const wf_atlas_point point = {settings->site.hub_height_m, settings->site.roughness_m};
        WF_TRY(wf_choose_in_atlas(as_read, point, &cleaned->chosen, error));
        as_read = cleaned->chosen;
    }
    const bool chosen = wf_can_choose_speed(as_read, settings->reading.speed);
    const double hub_m = as_read->speed->by_request ? NAN : hub_to_start_near(settings);
    if (chosen || as_read->atlas || !isnan(hub_m) || *lists->calibrate || *lists->exclude || *lists->keep) {
        wf_series *series = cleaned->marked = wf_series_borrow(as_read);
        if (!series)
            return wf_out_of_memory(error);
        series->speed_named |= chosen;
        if (chosen)
            wf_series_use(series, wf_find_sensor(series, WF_SENSOR_SPEED, settings->reading.speed));
        /* Once for the marks that name the sensor in use, and again as they may have changed which is sound.
         */
        start_near(series, hub_m);
        WF_TRY(calibrate(series, lists->calibrate, error));
        WF_TRY(mark(series, lists, &cleaned->notes, error));
        start_near(series, hub_m);
    }
    const wf_series *marked = cleaned->marked ? cleaned->marked : as_read;
    if (!wf_has_blankable(marked, settings->selection.exclude_suspect))
        return WF_OK;
    cleaned->blanked = wf_series_borrow(marked);
    return cleaned->blanked ? wf_blank_flagged(cleaned->blanked, settings->selection.exclude_suspect, error)
                            : wf_out_of_memory(error);
}

void wf_cleaned_free(wf_cleaned *cleaned)
{
    wf_series_free(cleaned->blanked);
    wf_series_free(cleaned->marked);
    wf_series_free(cleaned->chosen);
    cleaned->blanked = cleaned->marked = cleaned->chosen = NULL;
    cleaned->notes.count = 0;
}

static size_t started_near(const wf_series *as_read, const wf_settings *settings)
{
    const double hub_m = hub_to_start_near(settings);
    return isnan(hub_m) ? wf_sensor_index(as_read, as_read->speed) : wf_nearest_sound(as_read, hub_m);
}

/* Another hub height matters only if it may put another anemometer in use. With marks that is not foreseen.
 */
static bool hub_matters(const wf_series *as_read, const wf_settings *one, const wf_settings *other)
{
    size_t anemometers = 0;
    for (size_t s = 0; s < as_read->sensor_count; s++)
        anemometers += as_read->sensors[s].role == WF_SENSOR_SPEED;
    if (anemometers < 2 || wf_or(hub_to_start_near(one), 0) == wf_or(hub_to_start_near(other), 0))
        return false;
    return *one->cleaning.calibrate || *one->cleaning.exclude || *one->cleaning.keep ||
           started_near(as_read, one) != started_near(as_read, other);
}

bool wf_cleaning_differs(const wf_series *as_read, const wf_settings *one, const wf_settings *other)
{
    return strcmp(one->reading.speed, other->reading.speed) != 0 || hub_matters(as_read, one, other) ||
           one->selection.exclude_suspect != other->selection.exclude_suspect ||
           strcmp(one->cleaning.exclude, other->cleaning.exclude) != 0 ||
           strcmp(one->cleaning.keep, other->cleaning.keep) != 0 ||
           strcmp(one->cleaning.calibrate, other->cleaning.calibrate) != 0;
}
