/* Where marks overlap the shorter holds, so trimming one could turn the verdict somewhere else. The marks are
 * therefore resolved into a verdict for each sensor and piece of time, and written out again from those:
 * first the verdicts for all sensors, then each sensor's exceptions, which are never longer than what they
 * overrule. */
#include "analysis/options/marking.h"

#include <stdlib.h>
#include <string.h>

#include "analysis/station_choice.h"
#include "read/common.h"

enum { ALL = WF_NO_SENSOR };

typedef enum verdict { UNMARKED, EXCLUDED, KEPT } verdict;

typedef struct rewriting {
    const wf_dataset *dataset;
    const wf_series *station;
    wf_flaggings old;
    size_t edge_count;
    int64_t *edges_s;             /* ascending; a piece of time runs from each to the next */
    uint8_t (*verdicts)[ALL + 1]; /* by piece and sensor */
    wf_cleaning_settings lists;
} rewriting;

static bool is_for(const wf_target *target, const wf_series *station)
{
    return wf_takes_station(&(wf_station_filter){.wanted = target->station}, station);
}

size_t wf_count_marks(const wf_cleaning_settings *lists, const wf_series *station)
{
    const char *both[] = {lists->exclude, lists->keep};
    size_t count = 0;
    wf_mark mark;
    for (size_t l = 0; l < WF_COUNT(both); l++)
        while (wf_next_mark(&both[l], &mark))
            count += is_for(&mark.target, station);
    return count;
}

size_t wf_count_calibrations(const wf_cleaning_settings *lists, const wf_series *station)
{
    size_t count = 0;
    wf_calibration_item item;
    for (const char *list = lists->calibrate; wf_next_calibration(&list, &item);)
        count += is_for(&item.target, station);
    return count;
}

/* Whether a list gives the target back as it is, which a ';' in a name would prevent. */
static bool can_be_listed(const wf_target *target)
{
    char text[2 * WF_PATH_SIZE] = "";
    const char *list = text;
    wf_mark mark = {.target = *target, .span = {INT64_MIN, INT64_MAX}};
    return wf_append_mark(text, sizeof text, &mark) && wf_next_mark(&list, &mark) &&
           strcmp(mark.target.column, target->column) == 0 &&
           strcmp(mark.target.station, target->station) == 0;
}

static wf_status name_station(const wf_dataset *dataset, size_t index, wf_target *target, wf_error *error)
{
    wf_target alone = {0};
    if (dataset->count > 1)
        wf_choice_of_station(dataset, index, alone.station);
    if (dataset->count > 1 &&
        (!*alone.station || wf_counts_stations(alone.station) || !can_be_listed(&alone)))
        return wf_fail(error, WF_ERR_ARGUMENT, "A mark cannot tell the station '%s' from the others.",
                       dataset->stations[index]->name);
    wf_copy(target->station, sizeof target->station, alone.station);
    return WF_OK;
}

static wf_status name_sensor(const wf_series *station, size_t sensor, wf_target *target, wf_error *error)
{
    wf_copy(target->column, sizeof target->column, sensor == ALL ? "" : station->sensors[sensor].column);
    if (sensor == ALL ||
        (*target->column && can_be_listed(target) && wf_named_sensor(station, target->column) == sensor))
        return WF_OK;
    wf_format(target->column, sizeof target->column, "%zu", station->sensors[sensor].number);
    return wf_named_sensor(station, target->column) == sensor
               ? WF_OK
               : wf_fail(error, WF_ERR_ARGUMENT, "A mark cannot tell the sensor '%s' from the others.",
                         station->sensors[sensor].column);
}

static wf_status append(char list[WF_MARKS_SIZE], const wf_mark *mark, wf_error *error)
{
    return wf_append_mark(list, WF_MARKS_SIZE, mark)
               ? WF_OK
               : wf_fail(error, WF_ERR_ARGUMENT, "The list of marks is full, so nothing has changed.");
}

static bool is_own(const rewriting *self, size_t index)
{
    return self->dataset->stations[index] == self->station ||
           self->dataset->stations[index] == self->station->lender;
}

/* A mark that this station shares with others becomes one for each of those. */
static wf_status carry_over(const rewriting *self, const char *list, char out[WF_MARKS_SIZE], wf_error *error)
{
    for (wf_mark mark; wf_next_mark(&list, &mark);) {
        const bool shared = is_for(&mark.target, self->station);
        if (!shared)
            WF_TRY(append(out, &mark, error));
        for (size_t i = 0; shared && i < self->dataset->count; i++) {
            if (is_own(self, i) || !is_for(&mark.target, self->dataset->stations[i]))
                continue;
            wf_mark copy = mark;
            WF_TRY(name_station(self->dataset, i, &copy.target, error));
            WF_TRY(append(out, &copy, error));
        }
    }
    return WF_OK;
}

static int by_time(const void *left, const void *right)
{
    const int64_t *a = left, *b = right;
    return (*a > *b) - (*a < *b);
}

static void paint(rewriting *self, const wf_flagging *mark)
{
    const verdict given = mark->flag == WF_FLAG_EXCLUDED ? EXCLUDED : KEPT;
    for (size_t p = 0; self->edges_s[p] < mark->span.end_s; p++)
        if (self->edges_s[p] >= mark->span.from_s && mark->sensor == ALL)
            memset(self->verdicts[p], (int)given, sizeof *self->verdicts);
        else if (self->edges_s[p] >= mark->span.from_s)
            self->verdicts[p][mark->sensor] = (uint8_t)given;
}

static wf_status resolve(rewriting *self, const wf_flagging *latest, wf_error *error)
{
    const size_t most = 2 * (self->old.count + 1);
    self->edges_s = calloc(most, sizeof *self->edges_s);
    self->verdicts = calloc(most, sizeof *self->verdicts);
    if (!self->edges_s || !self->verdicts)
        return wf_out_of_memory(error);
    for (size_t m = 0; m <= self->old.count; m++) {
        const wf_time_span span = m < self->old.count ? self->old.items[m].span : latest->span;
        self->edges_s[2 * m] = span.from_s;
        self->edges_s[2 * m + 1] = span.end_s;
    }
    qsort(self->edges_s, most, sizeof *self->edges_s, by_time);
    for (size_t e = 0; e < most; e++)
        if (e == 0 || self->edges_s[e] != self->edges_s[self->edge_count - 1])
            self->edges_s[self->edge_count++] = self->edges_s[e];
    for (size_t m = 0; m <= self->old.count; m++)
        paint(self, m < self->old.count ? &self->old.items[m] : latest);
    return WF_OK;
}

/* A remnant that holds no value is dropped, unless records may yet arrive in it. */
static bool is_worth_keeping(const rewriting *self, size_t sensor, wf_time_span span)
{
    const wf_series *station = self->station;
    for (size_t i = wf_first_at(station, span.from_s), end = wf_first_at(station, span.end_s); i < end; i++)
        if (sensor == ALL || !isnan(wf_value_at(&station->sensors[sensor], i)))
            return true;
    for (size_t m = 0; m < self->old.count; m++)
        if (self->old.items[m].span.from_s == span.from_s && self->old.items[m].span.end_s == span.end_s)
            return true;
    return span.end_s == INT64_MAX;
}

static wf_status write_sensor(rewriting *self, size_t sensor, wf_mark mark, wf_error *error)
{
    for (size_t first = 0, end = 0; first + 1 < self->edge_count; first = end) {
        const uint8_t own = self->verdicts[first][sensor], general = self->verdicts[first][ALL];
        while (end + 1 < self->edge_count && self->verdicts[end][sensor] == own &&
               self->verdicts[end][ALL] == general)
            end++;
        mark.span = (wf_time_span){self->edges_s[first], self->edges_s[end]};
        if (own == UNMARKED || (sensor != ALL && own == general) ||
            !is_worth_keeping(self, sensor, mark.span))
            continue;
        WF_TRY(name_sensor(self->station, sensor, &mark.target, error));
        WF_TRY(append(own == EXCLUDED ? self->lists.exclude : self->lists.keep, &mark, error));
    }
    return WF_OK;
}

static wf_status rewrite(rewriting *self, const wf_flagging *latest, const wf_cleaning_settings *lists,
                         wf_error *error)
{
    wf_mark model = {0};
    for (size_t i = 0; i < self->dataset->count; i++)
        if (is_own(self, i))
            WF_TRY(name_station(self->dataset, i, &model.target, error));
    WF_TRY(wf_flaggings_of(self->station, lists, &self->old, error));
    WF_TRY(resolve(self, latest, error));
    WF_TRY(carry_over(self, lists->exclude, self->lists.exclude, error));
    WF_TRY(carry_over(self, lists->keep, self->lists.keep, error));
    WF_TRY(write_sensor(self, ALL, model, error));
    for (size_t s = 0; s < self->station->sensor_count; s++)
        WF_TRY(write_sensor(self, s, model, error));
    return WF_OK;
}

wf_status wf_add_mark(const wf_dataset *dataset, const wf_series *station, wf_flagging mark,
                      wf_cleaning_settings *lists, wf_error *error)
{
    rewriting self = {.dataset = dataset, .station = station};
    const wf_status status = rewrite(&self, &mark, lists, error);
    if (status == WF_OK) {
        memcpy(lists->exclude, self.lists.exclude, sizeof lists->exclude);
        memcpy(lists->keep, self.lists.keep, sizeof lists->keep);
    }
    free(self.old.items);
    free(self.edges_s);
    free(self.verdicts);
    return status;
}
