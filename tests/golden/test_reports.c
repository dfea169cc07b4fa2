/* Reports of the samples against their golden copies. These show that a result changed, not that it is right;
 * tests/figures does that. */
#include <stdio.h>
#include <stdlib.h>

#include "golden/golden.h"
#include "support/shell.h"

static void write_value(FILE *out, const json_t *value)
{
    if (json_is_integer(value))
        fprintf(out, "%" JSON_INTEGER_FORMAT, json_integer_value(value));
    else if (json_is_real(value))
        /* What should be 0 differs from one processor to the next. */
        fprintf(out, "%.7g", fabs(json_real_value(value)) < 1e-11 ? 0 : json_real_value(value));
    else if (json_is_string(value))
        fprintf(out, "\"%s\"", json_string_value(value));
    else
        fputs(json_is_true(value)    ? "true"
              : json_is_false(value) ? "false"
              : json_is_null(value)  ? "null"
                                     : "[]",
              out);
}

static bool is_branch(const json_t *node)
{
    return json_is_object(node) || json_array_size(node) > 0;
}

/* One line for each object, which starts with its path: a fraction of JSON's size, and a diff names the
 * place. */
static void flatten(FILE *out, const char *path, json_t *node)
{
    char inner[256];
    const char *key;
    json_t *member;
    size_t index, written = 0;
    if (!is_branch(node)) {
        fprintf(out, "%s ", path);
        write_value(out, node);
        written++;
    }
    json_object_foreach(node, key, member)
    {
        if (is_branch(member))
            continue;
        fprintf(out, "%s %s=", written++ ? "" : path, key);
        write_value(out, member);
    }
    if (written)
        fputc('\n', out);
    json_object_foreach(node, key, member)
    {
        snprintf(inner, sizeof inner, "%s/%s", path, key);
        if (is_branch(member))
            flatten(out, inner, member);
    }
    json_array_foreach(node, index, member)
    {
        snprintf(inner, sizeof inner, "%s/%zu", path, index);
        flatten(out, inner, member);
    }
}

static void expect_json(const char *name, const char *arguments)
{
    static char *text;
    size_t size;
    wf_copy_samples();
    json_t *stations = json_object_get(wf_json_report(arguments), "stations");
    free(text);
    FILE *out = open_memstream(&text, &size);
    assert_non_null(out);
    flatten(out, "", stations);
    assert_int_equal(fclose(out), 0);
    wf_expect_golden(name, text, WF_LEEWAY_RELATIVE);
}

static void expect_output(const char *name, const char *command, wf_leeway leeway)
{
    wf_copy_samples();
    wf_expect_golden(name, wf_shell_ok("%s", command), leeway);
}

TEST(the_mast_with_every_method)
{
    expect_json("reports/highland.txt",
                "--hub-height 60 --impute 2 --sections assessment,summary,fits,agreement,rose,trend,height,"
                "shear,turbulence,turbine,uncertainty,coverage,imputation highland.csv");
}

/* Each period has a row for each method, so two methods keep the file small. */
TEST(the_periods_of_the_mast)
{
    expect_json("reports/highland-periods.txt",
                "--methods weibull-ml,gamma-mm --years 2021-2022 --months dec-feb "
                "--sections by_month,by_year,by_year_month,by_hour highland.csv");
}

TEST(the_mast_with_options_that_are_not_the_defaults)
{
    expect_json(
        "reports/highland-options.txt",
        "--speed 4 --hours 22-5 --sector 200-20 --calm 1 --calms include --bin 2 --rank aic --exceed 5 "
        "--sectors 8 --hub-height 30 --roughness 0.1 --rho 1.1 --turbine generic-100kw --losses 15 "
        "--methods weibull-ml,weibull-emj,weibull-wasp,rayleigh --sections "
        "assessment,summary,fits,rose,turbine highland.csv");
}

TEST(the_lab)
{
    expect_json("reports/highland-lab.txt",
                "--methods weibull-ml,weibull-emj --years 2022 --average 1d --min-coverage 95 --trials 5 "
                "--explain weibull-emj --sections summary,diagnostics,hand_fit,race,explain highland.csv");
}

TEST(a_long_record)
{
    expect_json(
        "reports/malin-head.txt",
        "--hub-height 50 --sections assessment,summary,fits,trend,uncertainty,extreme malin-head.csv");
}

TEST(a_short_record_with_a_reference)
{
    expect_json("reports/dublin-long-term.txt", "--years 1970 --months 1-6 --reference kilkenny.csv "
                                                "--sections assessment,uncertainty,long_term dublin.csv");
}

TEST(stations_side_by_side)
{
    expect_json("reports/comparison.txt",
                "--years 1961-1963 --methods weibull-ml,gamma-ml --sections comparison "
                "dublin.csv kilkenny.csv malin-head.csv valentia.csv");
}

TEST(the_text_report)
{
    expect_output("reports/highland-text.txt", "windfit report --years 2022 highland.csv",
                  WF_LEEWAY_LAST_DIGIT);
}

/* Only the working is kept, since the rest of an explanation is fixed prose. */
static void expect_workings(const char *name, const char *topics, const char *arguments)
{
    wf_copy_samples();
    const char *text = wf_shell_ok("for topic in %s; do echo \"== $topic\"; "
                                   "windfit report --sections explain --explain $topic %s >page || exit; "
                                   "sed -n '/^With these numbers/,/^$/p' page; done",
                                   topics, arguments);
    wf_expect_golden(name, text, WF_LEEWAY_LAST_DIGIT);
}

TEST(the_workings_of_the_explanations)
{
    expect_workings(
        "reports/explain-figures.txt",
        "mean median sd variability skewness kurtosis calms power_density fitted_power exceedance "
        "parameters bins coverage suspects race rho hub class rose monthly_means trend shear "
        "turbulence energy capacity_factor interval p90 imputation",
        "--methods weibull-ml --hub-height 60 --impute 2 highland.csv");
    expect_workings(
        "reports/explain-fits.txt",
        "long_term extreme weibull-{ml,mml,iml,gp,emj,eml,epf,pdm,mm,lmom,wasp,mix} rayleigh "
        "{gamma,loglogistic}-{mm,ml} lognormal-ml rmse r2 r chi2_{reduced,pearson} ks aic mape mabe "
        "power_{rmse,r,error} rrmse ia grade verdict",
        "--methods weibull-ml --reference kilkenny.csv dublin.csv");
}

TEST(the_csv_report)
{
    expect_output("reports/valentia.csv", "windfit report --format csv valentia.csv", WF_LEEWAY_RELATIVE);
}

TEST(the_exports)
{
    expect_output("reports/highland-export.csv",
                  "windfit export --hub-height 60 --years 2022 --months 3 --hours 12 highland.csv",
                  WF_LEEWAY_RELATIVE);
    expect_output("reports/highland-export.tab", "windfit export --format tab highland.csv",
                  WF_LEEWAY_LAST_DIGIT);
}
