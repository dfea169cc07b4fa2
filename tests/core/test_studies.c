/* Published figures that follow from one another. Junín: Galarza et al. 2020. Laraqueri: Yancachajlla Tito
 * and Vilca Huayta 2022. The studies' records are not public, so the estimators are given their moments. */
#include "support/made.h"

static wf_weibull estimate(const wf_estimator *method, double mean_ms, double sd_ms, double mean_cube)
{
    const wf_speeds moments = {.mean_ms = mean_ms, .sd_ms = sd_ms, .mean_cube = mean_cube};
    wf_model model = {0};
    assert_ok(method->estimate(&(wf_estimation){.speeds = &moments}, &model, NULL));
    return model.params.weibull;
}

static wf_model weibull(double k, double c_ms)
{
    return (wf_model){.family = &wf_family_weibull, .params.weibull = {.k = k, .c = c_ms}};
}

static double mean_of(double k, double c_ms)
{
    return c_ms * tgamma(1 + 1 / k);
}

TEST(junin_table_4_lysen_scale_follows_from_justus)
{
    /* k, Justus's c, Lysen's c */
    static const double years[][3] = {
        {4.2138, 6.8914, 6.8878}, {4.5722, 6.5627, 6.5589}, {4.0236, 6.2910, 6.2880},
        {4.5059, 6.6252, 6.6214}, {4.8256, 7.1475, 7.1432}, {4.9984, 7.0839, 7.0795},
        {3.6450, 7.3255, 7.3227}, {3.2284, 6.8643, 6.8627}, {3.1237, 7.4683, 7.4670},
        {3.1392, 7.4850, 7.4836}, {3.1155, 7.5529, 7.5516}, {2.8654, 7.3100, 7.3096},
        {3.5805, 9.6479, 9.6445}, {3.8716, 9.1271, 9.1230}, {4.1788, 8.9940, 8.9894},
        {4.1683, 8.7842, 8.7797}, {3.7692, 8.5865, 8.5829}, {3.2326, 8.1204, 8.1186}};
    for (size_t i = 0; i < WF_COUNT(years); i++) {
        const double mean_ms = mean_of(years[i][0], years[i][1]),
                     sd_ms = mean_ms * pow(years[i][0], -1 / 1.086);
        assert_near(estimate(&wf_weibull_eml, mean_ms, sd_ms, 0).k, years[i][0], 1e-9);
        assert_near(estimate(&wf_weibull_eml, mean_ms, sd_ms, 0).c, years[i][2], 0.0002);
    }
}

TEST(junin_table_2_energy_pattern_scale_follows_from_justus)
{
    /* Justus's k and c, the energy pattern factor's k and c */
    static const double stations[][4] = {{4.424, 6.771, 3.619, 6.848},
                                         {3.153, 7.337, 3.033, 7.351},
                                         {3.703, 8.891, 3.290, 8.946},
                                         {3.547, 7.308, 3.160, 7.351}};
    for (size_t i = 0; i < WF_COUNT(stations); i++) {
        const double mean_ms = mean_of(stations[i][0], stations[i][1]),
                     factor = sqrt(3.69 / (stations[i][2] - 1));
        assert_near(estimate(&wf_weibull_epf, mean_ms, 0, factor * wf_cube(mean_ms)).c, stations[i][3],
                    0.0015);
    }
}

TEST(junin_table_5_is_the_power_density_over_six_years)
{
    /* k, c, and the printed value */
    static const double fits[][3] = {{4.424, 6.771, 28.662}, {4.424, 6.767, 28.615}, {3.213, 7.311, 38.837},
                                     {3.703, 8.891, 67.009}, {3.703, 8.887, 66.929}, {3.690, 8.886, 66.973}};
    for (size_t i = 0; i < WF_COUNT(fits); i++) {
        const wf_model model = weibull(fits[i][0], fits[i][1]);
        assert_relative(wf_model_power_density(&model, 1.225), 6 * fits[i][2], 0.0005);
    }
}

TEST(laraqueri_tables_1_and_2)
{
    enum { MEAN, SD, K, C, POWER, AT_LEAST_3, COLUMNS };
    static const double months[WF_MONTHS][COLUMNS] = {
        {3.55, 2.82, 1.28, 3.83, 62.00, 0.48},  {2.98, 2.38, 1.28, 3.21, 36.90, 0.40},
        {2.82, 2.22, 1.30, 3.05, 30.43, 0.38},  {3.03, 2.35, 1.32, 3.29, 36.70, 0.41},
        {3.33, 2.82, 1.20, 3.54, 58.44, 0.44},  {3.60, 3.00, 1.22, 3.85, 71.25, 0.48},
        {3.07, 2.48, 1.26, 3.30, 41.42, 0.41},  {4.47, 3.55, 1.28, 4.83, 123.40, 0.58},
        {3.50, 2.66, 1.34, 3.81, 54.55, 0.48},  {3.36, 2.76, 1.24, 3.60, 56.31, 0.45},
        {4.49, 3.24, 1.43, 4.94, 104.71, 0.61}, {3.85, 2.79, 1.42, 4.23, 66.55, 0.54}};
    for (size_t i = 0; i < WF_MONTHS; i++) {
        const wf_weibull justus = estimate(&wf_weibull_emj, months[i][MEAN], months[i][SD], 0);
        const wf_model model = weibull(justus.k, justus.c);
        assert_near(justus.k, months[i][K], 0.01);
        assert_near(justus.c, months[i][C], 0.01);
        assert_relative(wf_model_power_density(&model, 0.79), months[i][POWER], 0.006);
        assert_near(wf_model_exceedance(&model, 3), months[i][AT_LEAST_3], 0.006);
    }
}

TEST(laraqueri_air_density_and_table_3)
{
    static const double w_m2[] = {61.89, 83.30, 99.11, 112.11, 123.36, 133.39, 142.50, 150.89, 158.70};
    assert_near(wf_rho_from_elevation(3928, 7), 0.79, 0.005);
    for (size_t i = 0; i < WF_COUNT(w_m2); i++)
        assert_near(61.89 * wf_cube(wf_power_law(10, 10 * ((double)i + 1), WF_DEFAULT_ALPHA)), w_m2[i],
                    0.011);
}

/* Serrano-Rico et al. 2021, table 2: Abrego in 1992, Aguas Claras in 2017 and Tibú in 1981. */
TEST(catatumbo_rule_of_thumb_gives_the_families_that_the_study_chose)
{
    assert_int_equal(wf_rule_of_thumb(1.08, 0.10), WF_ADVICE_HEAVY_TAIL);
    assert_int_equal(wf_rule_of_thumb(1.26, 1.13), WF_ADVICE_WEIBULL);
    assert_int_equal(wf_rule_of_thumb(1.70, 5.46), WF_ADVICE_WEIBULL);
    assert_int_equal(wf_rule_of_thumb(-0.1, -1), WF_ADVICE_NONE);
}
