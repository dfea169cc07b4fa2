/* The section that tells what was done to a record. The stations that the tests make are synthetic. */
#include <ctype.h>
#include <string.h>

#include "core/fit/estimator.h"
#include "support/shell.h"

static const json_t *report_for(const char *arguments)
{
    char all[1024];
    wf_format(all, sizeof all, "--sections methods %s", arguments);
    return wf_json_report(all);
}

static const char *methods_of(const char *arguments)
{
    return wf_json_text(report_for(arguments), "methods/text");
}

typedef struct claim {
    const char *options, *says;
} claim;

TEST(each_option_is_told_when_it_is_given_and_only_then)
{
    static const claim claims[] = {
        {"--years 1962-1963", "years were limited to 1962-1963."},
        {"--months dec-feb", "months were limited to Dec-Feb."},
        {"--hours 0-3", "hours of the day were limited to 0-3,"},
        {"--min-coverage 50", "Months with under 50 % of their records were dropped"},
        {"--min-coverage 50 --coverage-by year", "Years with under 50 %"},
        {"--unit mph", "read as mph, and converted"},
        {"--stamps end", "was moved to the start"},
        {"--missing 77", "'77' was taken to mark a missing value"},
        {"--average 1d", "averaged over each clock interval of 1 day"},
        {"--calibrate speed=1.1,0.2", "a slope of 1.1 and an offset of 0.2"},
        {"--exclude speed@1961-01-01..1961-01-10", "took out 10 of the speeds"},
        {"--keep speed@1961-01-01..1961-01-10", "One span was declared sound"},
        {"--calm 1", "A speed of up to 1 m/s at 10 m counts as a calm"},
        {"--calm 1 --calms include", "The calms were fitted along with the other speeds"},
        {"--height 12", "was given as 12 m"},
        {"--hub-height 80", "an assumed exponent of 1/7"},
        {"--hub-height 40 --alpha 0.5", "multiplied by 2.0000, to carry it to a hub height of 40 m"},
        {"--hub-height 80 --roughness 0.1", "a given roughness length of 0.1 m"},
        {"--rho 1.1", "air density was given as 1.1 kg/m³"},
        {"--elevation 2000 --temperature 5", "elevation 2000 m and 5.0 °C"},
        {"--bin 0.7", "bins are 0.7 m/s wide"},
        {"--rank ks", "ranked by KS"},
        {"--losses 17", "losses were assumed to be 17 %"},
        {"--budget curve=3", "were given: power curve 3.0 %"},
        {"--reference sample:kilkenny", "the reference Kilkenny by the variance ratio"},
        {"--impute 2 --exclude speed@1961-03-01..1961-03-02", "pooled by Rubin's rules"},
        {"--months 1 --versus months=7", "This selection (Jan) was compared with another (Jul)"},
    };
    static char plain[16384];
    wf_copy(plain, sizeof plain, methods_of("sample:dublin"));
    for (const claim *one = claims; one < claims + WF_COUNT(claims); one++) {
        char arguments[256];
        wf_format(arguments, sizeof arguments, "%s sample:dublin", one->options);
        assert_contains(methods_of(arguments), one->says);
        assert_lacks(plain, one->says);
    }
}

TEST(assumptions_are_told_as_such_and_go_when_the_value_is_known)
{
    wf_put_file("bare.csv", "speed\n1\n2\n4\n");
    const char *text = methods_of("bare.csv");
    assert_contains(text, "unit of the speeds is not stated, and was assumed to be m/s");
    assert_contains(text, "height of the speeds is not stated, and was assumed to be 10 m");
    assert_contains(text, "air density was assumed");
    assert_contains(text, "the sensors could not be checked");
    assert_contains(text, "No distribution could be fitted: a fit needs 10");
    assert_lacks(text, "RMSE");
    assert_lacks(text, "--");
    text = methods_of("--unit kt --height 3 --rho 1 bare.csv");
    assert_lacks(text, "not stated");
    assert_lacks(text, "air density was assumed");
}

TEST(a_mast_is_told_with_its_faults_its_shear_and_the_fit_of_the_verdict)
{
    const json_t *report = wf_json_report("--hub-height 100 sample:highland-faults");
    const char *text = wf_json_text(report, "methods/text");
    char words[256];
    assert_contains(text, "The data is synthetic");
    wf_format(words, sizeof words, "exponent of %.3f that was fitted", wf_json_number(report, "shear/alpha"));
    assert_contains(text, words);
    wf_format(words, sizeof words, "counted in %zu sectors",
              json_array_size(wf_json_at(report, "rose/sectors")));
    assert_contains(text, words);
    assert_contains(methods_of("sample:highland-faults"), "were kept in the statistics");
    text = methods_of("--exclude-suspect --sector 90-180 sample:highland-faults");
    assert_contains(text, "in the whole record, were left out");
    assert_contains(text, "Only winds from 90° clockwise to 180°");
    assert_lacks(text, "balance the seasons");
    report =
        wf_json_report("--sections fits,methods --methods weibull-ml,weibull-emj,weibull-eml sample:dublin");
    wf_format(words, sizeof words, "no other beats was named: %s.",
              wf_estimators[wf_estimator_index(wf_json_text(report, "verdict/shape"))]->title);
    assert_contains(wf_json_text(report, "methods/text"), words);
}

/* The years that close a citation, as in "Lysen 1983)". */
static size_t count_citations(const char *text, const char *citation)
{
    size_t count = 0;
    for (const char *at = text; (at = strchr(at, ')')); at++) {
        const size_t length = citation ? strlen(citation) : 0;
        const bool cites = at - text > 6 && at[-5] == ' ' && strspn(at - 4, "0123456789") == 4 &&
                           (isalpha((unsigned char)at[-6]) || at[-6] == '.');
        count +=
            cites && (size_t)(at - text) >= length && (!citation || !strncmp(at - length, citation, length));
    }
    return count;
}

static size_t count_matching_references(const char *arguments)
{
    const json_t *report = report_for(arguments), *references = wf_json_at(report, "methods/references");
    const char *text = wf_json_text(report, "methods/text");
    size_t listed = 0;
    for (size_t i = 0; i < json_array_size(references); i++) {
        const json_t *entry = json_array_get(references, i);
        const char *citation = json_string_value(json_object_get(entry, "citation")),
                   *reference = json_string_value(json_object_get(entry, "text"));
        assert_true(count_citations(text, citation) > 0);
        listed += count_citations(text, citation);
        assert_memory_equal(reference, citation, strcspn(citation, " "));
        assert_contains(reference, strrchr(citation, ' ') + 1);
    }
    assert_int_equal(listed, count_citations(text, NULL));
    return json_array_size(references);
}

TEST(the_references_are_those_that_the_text_cites)
{
    const size_t all = count_matching_references("--elevation 70 --reference sample:kilkenny sample:dublin"),
                 few = count_matching_references("--methods weibull-eml sample:dublin");
    assert_true(few > 0 && few < all);
    const char *text = methods_of("--methods weibull-eml sample:dublin");
    assert_contains(text, "One distribution was fitted: Weibull by Lysen's empirical method (Lysen 1983).");
    assert_lacks(text, "Vuong");
}

TEST(beside_other_sections_it_tells_only_of_those)
{
    const char *text =
        wf_json_text(wf_json_report("--sections rose,methods sample:highland"), "methods/text");
    assert_contains(text, "sectors");
    assert_lacks(text, "P90");
    assert_lacks(text, "Weibull");
    /* The default JSON report has no intervals, and must not wait for them here. */
    assert_lacks(wf_json_text(wf_json_report("sample:highland"), "methods/text"), "bootstrap");
    assert_contains(
        wf_json_text(wf_json_report("--sections uncertainty,methods sample:highland"), "methods/text"),
        "bootstrap");
}

TEST(the_whole_text_reaches_csv_and_json_whatever_the_file_is_called)
{
    const char *end = "made with windfit " WF_VERSION ".";
    assert_contains(wf_shell_ok("windfit report --format csv --sections methods sample:highland"), end);
    wf_shell_ok("cp \"$ROOT/data/highland.csv\" h\xF6her.csv");
    assert_contains(methods_of("h*her.csv"), end);
}
