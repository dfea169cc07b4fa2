/* What is done to a station's times once all its parts are known. */
#include "core/base/calendar.h"
#include "core/series/coverage.h"
#include "read/stations/part.h"

void wf_share_zone(wf_part *const *parts, size_t count)
{
    wf_clock_zone zone = {0};
    for (size_t i = 0; i < count; i++)
        wf_widen_zone(&zone, parts[i]->zone);
    if (!zone.changes)
        return;
    for (size_t i = 0; i < count; i++) {
        wf_records *records = &parts[i]->records;
        for (size_t r = 0; parts[i]->zone.is_written && records->time_s && r < records->count; r++)
            records->time_s[r] -= parts[i]->zone.offset_s - zone.offset_s;
    }
    const int minutes = abs(zone.offset_s) / WF_MINUTE_S;
    wf_notes_add(&parts[0]->series->notes, "offset from UTC changes",
                 "The times are written with more than one offset from UTC. All were moved to the smallest, "
                 "%c%02d:%02d, so that no hour is lost or doubled.",
                 zone.offset_s < 0 ? '-' : '+', minutes / 60, minutes % 60);
}

/* A month's end may be written as its last day, or as the first of the next. */
static int64_t start_of_month_ending(int64_t time_s)
{
    return wf_month_start(wf_month_index(time_s - 1));
}

static bool has_one_record_a_month(const wf_series *series)
{
    bool distinct = wf_step_is_monthly(series->step_s);
    for (size_t i = 1; distinct && i < series->count; i++)
        distinct = start_of_month_ending(series->time_s[i]) > start_of_month_ending(series->time_s[i - 1]);
    return distinct;
}

void wf_move_to_starts(wf_series *series)
{
    if (series->source.hour_ending)
        return;
    if (series->step_s <= 0 ||
        series->time_s[0] - series->step_s < wf_month_start(WF_FIRST_YEAR * WF_MONTHS)) {
        wf_notes_add(&series->notes, "times not moved",
                     "The records have no time step, so --stamps end has no effect.");
        return;
    }
    const bool monthly = has_one_record_a_month(series);
    for (size_t i = 0; i < series->count; i++)
        series->time_s[i] =
            monthly ? start_of_month_ending(series->time_s[i]) : series->time_s[i] - series->step_s;
}
