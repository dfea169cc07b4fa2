#include "core/site/turbulence.h"

double wf_iec_limit(size_t iec_class, double speed_ms)
{
    static const double reference[WF_IEC_CLASSES] = {0.16, 0.14, 0.12};
    return reference[iec_class] * (0.75 + 5.6 / speed_ms);
}

static const char *mildest_class(const wf_turbulence *turbulence)
{
    static const char *const names[] = {"above A", "A", "B", "C"};
    size_t holding = WF_IEC_CLASSES;
    bool judged = false;
    for (size_t i = 5; i < WF_TURBULENCE_BINS; i++) {
        if (turbulence->bins[i].n < 10)
            continue;
        judged = true;
        while (holding > 0 && turbulence->bins[i].representative > wf_iec_limit(holding - 1, (double)i))
            holding--;
    }
    return judged ? names[holding] : NULL;
}

wf_status wf_turbulence_of(const wf_subset *subset, wf_turbulence *turbulence, wf_error *reason)
{
    const wf_series *series = subset->series;
    if (!series->deviation)
        return wf_fail(
            reason, WF_ERR_NO_RESULT,
            "turbulence needs a column with the speed's standard deviation, and this speed has none");
    *turbulence = (wf_turbulence){0};
    double squares[WF_TURBULENCE_BINS] = {0};
    size_t counted = 0;
    WF_EACH_RECORD (subset, i) {
        const double speed_ms = wf_speed_at(series, i);
        const size_t bin = (size_t)(speed_ms + 0.5 + 1e-9);
        if (bin == 0 || bin >= WF_TURBULENCE_BINS || isnan(series->deviation->values[i]))
            continue;
        const double intensity = series->deviation->values[i] / speed_ms;
        turbulence->bins[bin].n++;
        turbulence->bins[bin].mean += intensity;
        squares[bin] += intensity * intensity;
        counted++;
    }
    if (counted == 0)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "no selected record of 0.5 m/s or more has a standard deviation");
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
