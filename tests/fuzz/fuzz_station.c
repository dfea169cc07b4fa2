/* Any bytes give sound series or a message, and a preview or a message. */
#include <string.h>

#include "core/base/calendar.h"
#include "fuzz/harness.h"
#include "read/bytes/encoding.h"
#include "read/preview.h"
#include "read/read.h"

static void require_text(const char *text)
{
    REQUIRE(wf_is_utf8(text, strlen(text)));
}

static void require_sound(const wf_series *series)
{
    REQUIRE(series->speed->valid > 0 && series->speed->level_ms[0] >= 0 &&
            series->speed->level_ms[series->speed->level_count - 1] <= WF_MAX_SPEED_MS);
    for (size_t i = 1; i < series->speed->level_count; i++)
        REQUIRE(series->speed->level_ms[i] > series->speed->level_ms[i - 1]);
    for (size_t i = 0; i < series->count; i++) {
        REQUIRE(series->speed->level[i] <= series->speed->level_count);
        REQUIRE(!series->time_s || i == 0 || series->time_s[i] > series->time_s[i - 1]);
        REQUIRE(!series->vane ||
                !(wf_real_at(&series->vane->values, i) < 0 || wf_real_at(&series->vane->values, i) >= 360));
    }
    REQUIRE(!series->time_s || (wf_date_of(wf_first_time(series)).year >= WF_FIRST_YEAR &&
                                wf_date_of(wf_last_time(series)).year <= WF_LAST_YEAR));
    require_text(series->name);
    require_text(series->code);
    require_text(series->speed->column);
    wf_notes notes;
    wf_series_notes(series, &notes);
    for (size_t i = 0; i < notes.count; i++)
        require_text(notes.items[i].text);
    for (size_t i = 0; i < series->speed->losses.rejected.example_count; i++)
        require_text(series->speed->losses.rejected.examples[i].text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* The size picks the options, so that a plain file is a seed. */
    static const wf_reading readings[8] = {
        [4] = {.speed = "2", .unit = WF_UNIT_KT, .date_order = WF_ORDER_MDY},
        [5] = {.time = "1,2,3", .missing = "0;x", .join = true},
        [6] = {.columns = "1=station;2=u;3=v:mph@10;4=pressure", .time = "none", .growing = true},
        [7] = {.columns = "2=variable;3=value", .direction = "4", .join = true}};
    const wf_reading *reading = &readings[size % WF_COUNT(readings)];
    const char *path = as_file(data, size), *paths[] = {path, path};
    const wf_read_job job = {
        .paths = paths, .path_count = reading->join ? 2 : 1, .reading = reading, .threads = 1};
    wf_dataset *dataset;
    wf_error error = {""};
    if (wf_read(&job, &dataset, &error) == WF_OK)
        for (size_t i = 0; i < dataset->count; i++)
            require_sound(dataset->stations[i]);
    else
        REQUIRE(strncmp(error.message, path, strlen(path)) == 0);
    require_text(error.message);
    wf_dataset_free(dataset);
    wf_preview preview;
    if (size % 3 == 0 && wf_read_preview(path, NULL, reading, &preview, &error) == WF_OK)
        wf_preview_free(&preview);
    return 0;
}
