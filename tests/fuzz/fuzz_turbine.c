/* Any bytes give a usable power curve or a message. */
#include "fuzz/harness.h"
#include "read/read.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    wf_power_curves curves;
    wf_error error;
    if (wf_read_turbine(as_file(data, size), NULL, &curves, &error) != WF_OK)
        return 0;
    for (const wf_turbine *turbine = curves.items; turbine < curves.items + curves.count; turbine++) {
        REQUIRE(turbine->point_count >= 2 && turbine->rated_kw > 0 && turbine->rho_kg_m3 > 0);
        for (size_t i = 1; i < turbine->point_count; i++)
            REQUIRE(turbine->speed_ms[i] > turbine->speed_ms[i - 1] && isfinite(turbine->power_kw[i]));
    }
    free(curves.items);
    return 0;
}
