/* In long form, u and v are read apart, each as if it were a speed with a sign. Here they are paired by time.
 */
#include "read/rows/values.h"
#include "read/stations/part.h"

/* The one pair of a long form is sensor 0, and its direction the next. */
enum { VANE = 1 };

static double value_at(const wf_records *records, size_t record)
{
    return records->speeds_ms[wf_slots_of(records, 0)[record].whole];
}

static wf_status pair_records(const wf_records *u, const wf_records *v, wf_records *winds, wf_losses *losses,
                              wf_error *error)
{
    WF_TRY(wf_records_reserve(winds, u->count + 1, error));
    for (size_t i = 0, j = 0; i < u->count; i++) {
        const wf_slot line = u->arrays[WF_ARRAY_LINE][i];
        while (j < v->count && v->time_s[j] < u->time_s[i])
            j++;
        if (j == v->count || v->time_s[j] != u->time_s[i]) {
            wf_tally_add(&losses->missing, line.whole, "there is no valid v at its time");
            continue;
        }
        const size_t record = winds->count;
        const wf_value speed =
            wf_wind_of(value_at(u, i), value_at(v, j), &wf_slots_of(winds, VANE)[record].real);
        if (speed.validity != WF_VALID) {
            wf_tally_add(&losses->rejected, line.whole, "with its v, it is outside 0 to 75 m/s");
            continue;
        }
        WF_TRY(wf_records_list_speed(winds, speed.converted, &wf_slots_of(winds, 0)[record].whole, error));
        winds->time_s[record] = u->time_s[i];
        winds->arrays[WF_ARRAY_LINE][record] = line;
        winds->count++;
    }
    return WF_OK;
}

wf_status wf_pair_components(wf_parts *parts, size_t first_u, size_t first_v, wf_error *error)
{
    for (size_t i = first_u; i < parts->count; i++)
        WF_TRY(wf_records_unpack(&parts->items[i].records, error));
    const size_t count = parts->count - first_v;
    size_t next = 0; /* the stations mostly come in the same order for both */
    for (wf_part *u = parts->items + first_u; u < parts->items + first_v; u++) {
        const wf_records *v = &(wf_records){0};
        for (size_t tried = 0; tried < count && !v->has.time; tried++, next = (next + 1) % count)
            if (strcmp(parts->items[first_v + next].identity, u->identity) == 0)
                v = &parts->items[first_v + next].records;
        wf_records eastward = u->records;
        u->records = (wf_records){.has = eastward.has};
        u->records.has.kinds[WF_ARRAY_SENSOR + VANE] = WF_REAL_ARRAY;
        const wf_status status = pair_records(&eastward, v, &u->records, &wf_chosen_of(u)->losses, error);
        wf_records_free(&eastward);
        WF_TRY(status);
    }
    wf_parts_truncate(parts, first_v);
    return WF_OK;
}
