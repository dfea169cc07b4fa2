#include "core/mast/ratios.h"

/* Cups start at different speeds, which says nothing of how they compare in a wind. */
#define LEAST_MS 2.0

enum { MOST_RECORDS = 60000, LEAST_SECTOR_RECORDS = 5 };

wf_ratios wf_ratios_of(const wf_series *series, const wf_sensor *one, const wf_sensor *other)
{
    wf_ratios ratios = {0};
    double own[WF_MAST_SECTORS + 1] = {0}, others[WF_MAST_SECTORS + 1] = {0}, xx = 0, yy = 0, xy = 0;
    for (size_t i = 0; i < series->count; i += (series->count / MOST_RECORDS) | 1) {
        const double y = wf_sound_value(one, i), x = wf_sound_value(other, i);
        if (isnan(y) || !(x >= LEAST_MS))
            continue;
        const size_t sector = wf_mast_sector(series, i);
        ratios.records[sector]++;
        own[sector] += y;
        others[sector] += x;
        xx += x * x;
        yy += y * y;
        xy += x * y;
    }
    double x = 0, y = 0;
    for (size_t s = 0; s <= WF_MAST_SECTORS; s++) {
        const bool known = s != WF_UNDIRECTED && ratios.records[s] >= LEAST_SECTOR_RECORDS && own[s] > 0;
        ratios.of[s] = known ? own[s] / others[s] : NAN;
        ratios.n += ratios.records[s];
        x += others[s];
        y += own[s];
    }
    const double n = (double)ratios.n;
    ratios.overall = y / x;
    ratios.correlation = (n * xy - x * y) / sqrt((n * xx - x * x) * (n * yy - y * y));
    return ratios;
}

double wf_ratio_spread(const wf_ratios *ratios)
{
    double squares = 0, n = 0;
    for (size_t s = 0; s < WF_MAST_SECTORS; s++)
        if (!isnan(ratios->of[s])) {
            squares += (double)ratios->records[s] * wf_square(log(ratios->of[s] / ratios->overall));
            n += (double)ratios->records[s];
        }
    return sqrt(squares / n);
}
