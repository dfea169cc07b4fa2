#include "core/site/turbulence.h"

#include "core/series/neighbours.h"

/* A bin of fewer records has no spread worth the name. */
enum { LEAST_BIN_RECORDS = 10 };
/* The classes are defined at 15 m/s, and lighter winds do not tell how the intensity goes on. Under 5 m/s it
 * loads no turbine. */
enum { LOWEST_JUDGED_MS = 5, REFERENCE_MS = 15, NEAR_REFERENCE_MS = 1 };

const wf_iec_class wf_iec_classes[WF_IEC_CLASSES] = {{"A+", 0.18}, {"A", 0.16}, {"B", 0.14}, {"C", 0.12}};

double wf_iec_limit(size_t iec_class, double speed_ms)
{
    return wf_iec_classes[iec_class].reference * (0.75 + 5.6 / speed_ms);
}

static const char *mildest_class(const wf_turbulence *turbulence)
{
    size_t holding = WF_IEC_CLASSES;
    bool near_reference = false;
    for (size_t i = LOWEST_JUDGED_MS; i < WF_TURBULENCE_BINS; i++) {
        if (turbulence->bins[i].n < LEAST_BIN_RECORDS)
            continue;
        near_reference |= i >= REFERENCE_MS - NEAR_REFERENCE_MS && i <= REFERENCE_MS + NEAR_REFERENCE_MS;
        while (holding > 0 && turbulence->bins[i].representative > wf_iec_limit(holding - 1, (double)i))
            holding--;
    }
    return !near_reference ? NULL : holding > 0 ? wf_iec_classes[holding - 1].name : "above A+";
}

/* NAN without a sound value. No real wind of 5 m/s is perfectly steady: there, 0 was never measured. */
static double intensity_at(const wf_sensor *sensor, size_t record, double speed_ms)
{
    if (!sensor)
        return NAN;
    const double value = wf_sound_value(sensor, record);
    if (isnan(value) || (value == 0 && speed_ms >= LOWEST_JUDGED_MS - 0.5))
        return NAN;
    return sensor->role == WF_SENSOR_DEVIATION ? value / speed_ms : value;
}

wf_status wf_turbulence_of(const wf_subset *subset, wf_turbulence *turbulence, wf_error *reason)
{
    const wf_series *series = subset->series;
    const wf_sensor *logged = wf_partner_with_values(series, series->speed, WF_SENSOR_INTENSITY);
    if (!series->deviation && !logged)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "turbulence needs a column with the speed's standard deviation or its turbulence "
                       "intensity, and this speed has neither");
    *turbulence = (wf_turbulence){0};
    double squares[WF_TURBULENCE_BINS] = {0};
    size_t counted = 0;
    WF_EACH_RECORD (subset, i) {
        const double speed_ms = wf_speed_at(series, i);
        const size_t bin = (size_t)(speed_ms + 0.5 + 1e-9);
        if (bin == 0 || bin >= WF_TURBULENCE_BINS || wf_flag_at(series->speed, i) != WF_FLAG_NONE)
            continue;
        const double intensity =
            wf_or(intensity_at(series->deviation, i, speed_ms), intensity_at(logged, i, speed_ms));
        if (isnan(intensity))
            continue;
        turbulence->bins[bin].n++;
        turbulence->bins[bin].mean += intensity;
        squares[bin] += intensity * intensity;
        counted++;
    }
    if (counted == 0)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "no sound record of 0.5 m/s or more in the selection has a deviation or an intensity");
    for (size_t i = 0; i < WF_TURBULENCE_BINS; i++) {
        wf_turbulence_bin *bin = &turbulence->bins[i];
        const double n = (double)bin->n;
        bin->mean = bin->n ? bin->mean / n : NAN;
        bin->sd = bin->n > 1 ? sqrt(fmax(0, squares[i] - n * wf_square(bin->mean)) / (n - 1)) : NAN;
        bin->representative = bin->mean + 1.28 * bin->sd;
    }
    turbulence->iec_class = mildest_class(turbulence);
    return WF_OK;
}
