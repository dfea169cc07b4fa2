/* Any bytes give no climate, a message, or records that are possible speeds. */
#include "core/series/derived/atlas.h"
#include "fuzz/harness.h"
#include "read/climate/climate.h"

static void require_possible(double speed_ms)
{
    REQUIRE(speed_ms >= 0 && speed_ms <= WF_MAX_SPEED_MS);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    enum { DRAWN = 50 };
    const wf_store store = {.memory = (char *)data, .size = size};
    const wf_document document = {.text = wf_span_since(&store, 0)};
    const wf_file_job job = {.path = "input",
                             .reading = &(wf_reading){.unit = size % 4 ? WF_UNIT_AUTO : WF_UNIT_KT}};
    wf_parts parts = {0};
    bool is_climate;
    const wf_status status = wf_read_climate(&job, &document, &parts, &is_climate, NULL);
    REQUIRE(status != WF_OK || is_climate == (parts.count > 0));
    for (size_t p = 0; status == WF_OK && p < parts.count; p++) {
        const wf_records *records = &parts.items[p].records;
        const wf_atlas *atlas = parts.items[p].series->atlas;
        REQUIRE(records->count > 0);
        for (size_t i = 0; i < records->speed_count; i++)
            require_possible(records->speeds_ms[i]);
        double speeds_ms[DRAWN];
        float directions_deg[DRAWN];
        if (atlas)
            wf_atlas_spread(atlas, wf_atlas_nearest(atlas, (wf_atlas_point){70, 0.05}), DRAWN, speeds_ms,
                            directions_deg);
        for (size_t i = 0; atlas && i < DRAWN; i++)
            require_possible(speeds_ms[i]);
    }
    wf_parts_truncate(&parts, 0);
    return 0;
}
