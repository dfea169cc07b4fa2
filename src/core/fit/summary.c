#include "core/fit/summary.h"

/* G1 = m3 / m2^1.5 * sqrt(n (n - 1)) / (n - 2)
 * G2 = ((n + 1) (m4 / m2^2 - 3) + 6) (n - 1) / ((n - 2) (n - 3)) */
wf_summary wf_summarise(const wf_sample *sample, double rho_kg_m3, double exceed_ms)
{
    const wf_speeds *all = &sample->all;
    const double n = all->n;
    double m2 = 0, m3 = 0, m4 = 0;
    WF_EACH_NODE (all->nodes, node) {
        const double away = node->speed_ms - all->mean_ms, weight = node->count / n;
        m2 += weight * away * away;
        m3 += weight * wf_cube(away);
        m4 += weight * wf_square(away * away);
    }
    const bool varies = all->size > 1;
    return (wf_summary){
        .n = n,
        .mean_ms = all->mean_ms,
        .median_ms = wf_speeds_quantile(all, 0.5),
        .max_ms = all->size ? all->speed_ms[all->size - 1] : NAN,
        .sd_ms = all->sd_ms,
        .variance = wf_square(all->sd_ms),
        .variability = all->mean_ms > 0 ? all->sd_ms / all->mean_ms : NAN,
        .skewness = varies && n > 2 ? m3 / pow(m2, 1.5) * sqrt(n * (n - 1)) / (n - 2) : NAN,
        .kurtosis =
            varies && n > 3 ? ((n + 1) * (m4 / (m2 * m2) - 3) + 6) * (n - 1) / ((n - 2) * (n - 3)) : NAN,
        .m2 = m2,
        .m3 = m3,
        .m4 = m4,
        .calm_share = sample->calm_share,
        .power_density_w_m2 = wf_power_density(all->mean_cube, rho_kg_m3),
        .exceedance = wf_share_at_least(all, exceed_ms),
    };
}

wf_advice wf_rule_of_thumb(double skewness, double kurtosis)
{
    const double about_equal = 0.3;
    if (isnan(skewness) || isnan(kurtosis))
        return WF_ADVICE_NONE;
    if (skewness - kurtosis <= about_equal)
        return WF_ADVICE_WEIBULL;
    return skewness > 0 ? WF_ADVICE_HEAVY_TAIL : WF_ADVICE_NONE;
}
