#include "analysis/options/options.h"

#include <pthread.h>
#include <string.h>

#include "analysis/options/pinning.h"
#include "read/preview.h"

#define WORDS(function, ...)                                                                                 \
    static const char *function(size_t at)                                                                   \
    {                                                                                                        \
        static const char *const words[] = {__VA_ARGS__};                                                    \
        return at < WF_COUNT(words) ? words[at] : NULL;                                                      \
    }

/* clang-format off */
WORDS(units, "auto", "m/s", "km/h", "mph", "kt")
WORDS(date_orders, "auto", "dmy", "mdy", "ymd")
WORDS(stamp_edges, "auto", "start", "end")
WORDS(calm_rules, "separate", "include")
WORDS(coverage_units, "month", "year")
WORDS(terrains, "highland", "plain", "faults")
WORDS(formats, "auto", "text", "json", "csv", "html", "tab", "site", "markdown", "latex", "svg", "png", "pdf")
WORDS(looks, "auto", "braille", "blocks", "ascii")

static const char *metric_ids(size_t at)
{
    return at < WF_METRICS ? wf_metrics[at]->id : NULL;
}

#define MEMBER(of_kind, member) \
    .kind = &wf_kind_##of_kind, .offset = offsetof(wf_settings, member), .size = sizeof(((wf_settings *)0)->member)
#define NUMBER(member, from, to, value) MEMBER(number, member), .least = (from), .most = (to), .initial = (value)
#define OPTION(of_subject, its_name, its_argument, its_help, ...) \
    {.subject = WF_SUBJECT_##of_subject, .name = (its_name), .argument = (its_argument), .help = (its_help), __VA_ARGS__}

const wf_option wf_options[] = {
    OPTION(SELECTION, "years", "LIST", "years, as 2012-2014,2017", MEMBER(years, selection.skip_year), .unset = "all"),
    OPTION(SELECTION, "months", "LIST", "months, as 12,1,2 or dec-feb", MEMBER(months, selection.skip_month), .unset = "all"),
    OPTION(SELECTION, "hours", "LIST", "hours of the day, as 13 or 22-5", MEMBER(hours, selection.skip_hour), .unset = "all"),
    OPTION(SELECTION, "sector", "FROM-TO", "winds from these degrees, or from a point such as WSW",
           MEMBER(arc, selection.arc), .unset = "all"),
    OPTION(SELECTION, "station", "NAME", "one station, by its code or name", MEMBER(text, station), .unset = "all"),
    OPTION(SELECTION, "versus", "NAME=VALUE", "compare with another selection, as months=jun-aug",
           MEMBER(versus, versus), .repeats = true, .of_one_run = true, .unset = "none"),

    OPTION(READING, "speed", "COL", "the speed column, by name or number", MEMBER(text, reading.speed), .unset = "found"),
    OPTION(READING, "direction", "COL", "the direction column, or none", MEMBER(text, reading.direction), .unset = "found"),
    OPTION(READING, "time", "COL", "the time columns, joined by commas, or none", MEMBER(text, reading.time), .unset = "found"),
    OPTION(READING, "unit", "UNIT", "the unit of speed in the file", MEMBER(choice, reading.unit), .choice = units),
    OPTION(READING, "date-order", "ORDER", "the order of day, month and year",
           MEMBER(choice, reading.date_order), .choice = date_orders),
    OPTION(READING, "stamps", "EDGE", "which end of its step a time names",
           MEMBER(choice, reading.stamps), .choice = stamp_edges),
    OPTION(READING, "missing", "CODE", "one more code for a missing value", MEMBER(text, reading.missing), .repeats = true),
    OPTION(READING, "column", "COL=ROLE", "a column's role, as 3=speed:kt@40", MEMBER(text, reading.columns), .repeats = true),
    OPTION(READING, "sheet", "NAME", "the sheet of a workbook", MEMBER(text, reading.sheet), .unset = "found"),
    OPTION(READING, "no-layouts", NULL, "ignore remembered layouts", MEMBER(switch, reading.no_layouts), .of_one_run = true),
    OPTION(READING, "at", "LAT,LON", "only the nearest point or station of each file", MEMBER(position, reading.at), .unset = "all"),
    OPTION(READING, "join", NULL, "make all files one record", MEMBER(switch, reading.join)),
    OPTION(READING, "follow", NULL, "take in what a logger appends", MEMBER(switch, reading.growing), .of_one_run = true),

    OPTION(CLEANING, "calm", "V", "a speed up to this is a calm, in m/s", NUMBER(selection.calm_ms, 0, 20, 0)),
    OPTION(CLEANING, "calms", "RULE", "whether moment methods take the calms in",
           MEMBER(choice, fitting.calms), .choice = calm_rules),
    OPTION(CLEANING, "average", "SPAN", "average the records first, as 1h or 1d", MEMBER(duration, average_s), .unset = "no"),
    OPTION(CLEANING, "min-coverage", "PCT", "drop periods that hold less of their records",
           NUMBER(selection.min_coverage_pct, 0, 100, 0)),
    OPTION(CLEANING, "coverage-by", "PERIOD", "what --min-coverage drops",
           MEMBER(choice, selection.coverage_unit), .choice = coverage_units),
    OPTION(CLEANING, "exclude-suspect", NULL, "leave out what the checks of the sensors flag", MEMBER(switch, selection.exclude_suspect)),
    OPTION(CLEANING, "exclude", "COL@FROM..TO", "leave out a span of one sensor, or of all",
           MEMBER(marks, cleaning.exclude), .repeats = true),
    OPTION(CLEANING, "keep", "COL@FROM..TO", "clear the flags of a span", MEMBER(marks, cleaning.keep), .repeats = true),
    OPTION(CLEANING, "calibrate", "COL=SLOPE,OFFSET", "correct a sensor's values",
           MEMBER(calibrations, cleaning.calibrate), .repeats = true),
    OPTION(CLEANING, "impute", "M", "fill the gaps M times, and compare", NUMBER(impute, 1, 100, NAN), .whole = true, .unset = "no"),
    OPTION(CLEANING, "seed", "N", "the seed of everything random", NUMBER(seed, 0, 4000000000.0, 1), .whole = true),

    OPTION(FITTING, "methods", "ID,...", "the estimation methods", MEMBER(methods, fitting.skip_method), .unset = "all"),
    OPTION(FITTING, "bin", "W", "the bin width in m/s, or auto", NUMBER(fitting.bin_ms, 0.01, 25, NAN), .unset = "auto"),
    OPTION(FITTING, "rank", "METRIC", "the metric that ranks the fits", MEMBER(choice, fitting.rank), .choice = metric_ids),
    OPTION(FITTING, "exceed", "V", "the speed whose exceedance is given, in m/s", NUMBER(fitting.exceed_ms, 0, 75, 3)),
    OPTION(FITTING, "sectors", "N", "the sectors of the rose",
           NUMBER(sectors, WF_MIN_SECTORS, WF_MAX_SECTORS, NAN), .whole = true, .unset = "auto"),

    OPTION(SITE, "height", "M", "the height of the anemometer", NUMBER(site.height_m, 0.1, 1000, NAN), .unset = "the file's, or 10"),
    OPTION(SITE, "hub-height", "M", "the height that speeds are carried to",
           NUMBER(site.hub_height_m, 0.1, 1000, NAN), .unset = "as measured"),
    OPTION(SITE, "alpha", "A", "the exponent of the power law", NUMBER(site.alpha, -1, 1, NAN), .unset = "measured, or 1/7"),
    OPTION(SITE, "roughness", "M", "use the log law, with this roughness length", NUMBER(site.roughness_m, 1e-6, 5, NAN)),
    OPTION(SITE, "rho", "R", "the air density in kg/m3", NUMBER(site.rho_kg_m3, 0.3, 2, NAN), .unset = "worked out"),
    OPTION(SITE, "elevation", "M", "the site's height above the sea", NUMBER(site.elevation_m, -500, 9000, NAN), .unset = "the file's"),
    OPTION(SITE, "temperature", "C", "the mean air temperature", NUMBER(site.temperature_c, -90, 60, NAN), .unset = "the file's"),
    OPTION(SITE, "turbine", "FILE", "a power curve (CSV, .wtg), or a generic turbine",
           MEMBER(text, turbine), .is_path = true, .unset = "generic-10kw"),
    OPTION(SITE, "losses", "PCT", "what is lost between gross and net energy", NUMBER(losses_pct, 0, 100, 10)),
    OPTION(SITE, "budget", "CAUSE=PCT,...", "uncertainties of the energy, as curve=3,shear=6", MEMBER(budget, budget_pct), .unset = "the defaults"),
    OPTION(SITE, "reference", "FILE", "a long record to correct this one against", MEMBER(text, reference), .is_path = true),
    OPTION(SITE, "reference-shift", "H", "hours to add to the reference's clock", NUMBER(reference_shift_h, -48, 48, 0), .whole = true),

    OPTION(LAB, "k", "K", "the true shape, for race and simulate", NUMBER(lab.k, 0.5, 20, NAN)),
    OPTION(LAB, "c", "C", "the true scale in m/s", NUMBER(lab.c_ms, 0.5, 30, NAN)),
    OPTION(LAB, "size", "N", "the records of a sample or a station", NUMBER(lab.size, 10, 2e7, NAN), .whole = true),
    OPTION(LAB, "round", "STEP", "the instrument's step in m/s; 0 for none", NUMBER(lab.round_ms, 0, 5, 0.1)),
    OPTION(LAB, "threshold", "V", "the instrument logs 0 under this speed", NUMBER(lab.threshold_ms, 0, 10, NAN)),
    OPTION(LAB, "trials", "N", "the samples of a race", NUMBER(lab.trials, 2, 100000, 200), .whole = true),
    OPTION(LAB, "terrain", "KIND", "the station to simulate", MEMBER(choice, lab.terrain), .choice = terrains),
    OPTION(LAB, "step", "SPAN", "the time step to simulate", MEMBER(duration, lab.step_s), .unset = "1h"),
    OPTION(LAB, "correlation", "R", "the simulated weather's, from hour to hour", NUMBER(lab.correlation, 0, 0.9999, 0.93)),
    OPTION(LAB, "hand-k", "K", "the shape of the fit by hand", NUMBER(lab.hand_k, 0.5, 20, NAN)),
    OPTION(LAB, "hand-c", "C", "the scale of the fit by hand, in m/s", NUMBER(lab.hand_c_ms, 0.05, 100, NAN)),

    OPTION(OUTPUT, "format", "FORMAT", "what to write; auto goes by the name after -o",
           MEMBER(choice, output.format), .choice = formats),
    OPTION(OUTPUT, "sections", "NAME,...", "the parts of the report", MEMBER(text, output.sections), .unset = "all that apply"),
    OPTION(OUTPUT, "table", "NAME", "the one table to write, as by_month.fits", MEMBER(text, output.table), .unset = "the section's first"),
    OPTION(OUTPUT, "chart", "NAME", "the chart to plot", MEMBER(text, output.chart), .unset = "histogram"),
    OPTION(OUTPUT, "width", "MM", "the width of a figure", NUMBER(output.width_mm, 50, 600, 140)),
    OPTION(OUTPUT, "aspect", "RATIO", "a figure's width over its height", NUMBER(output.aspect, 0.4, 4, NAN), .unset = "the chart's own"),
    OPTION(OUTPUT, "dpi", "N", "the dots per inch of a PNG figure", NUMBER(output.dpi, 50, 1200, 300), .whole = true),
    OPTION(OUTPUT, "no-title", NULL, "leave a figure's title to its caption", MEMBER(switch, output.no_title)),
    OPTION(OUTPUT, "explain", "TOPIC", "show the working of a method, metric or figure", MEMBER(text, output.explain)),
    OPTION(OUTPUT, "long-term", NULL, "export the estimate's climate in place of the records", MEMBER(switch, output.long_term)),
    OPTION(OUTPUT, "output", "FILE", "write here, whole or not at all",
           MEMBER(text, output.path), .letter = 'o', .is_path = true, .unset = "standard output"),
    OPTION(OUTPUT, "look", "LOOK", "the characters of the charts", MEMBER(choice, output.look), .choice = looks),
    OPTION(OUTPUT, "ascii", NULL, "write nothing but ASCII to the terminal", MEMBER(switch, output.ascii)),
    OPTION(OUTPUT, "no-color", NULL, "use no colour", MEMBER(switch, output.no_color)),
    OPTION(OUTPUT, "mouse", NULL, "use the mouse for tabs, lists and scrolling", MEMBER(switch, output.mouse)),
};
/* clang-format on */

const size_t wf_option_count = WF_COUNT(wf_options);

const char *wf_subject_name(wf_subject subject)
{
    static const char *const names[WF_SUBJECTS] = {"Selection", "Reading", "Cleaning", "Fitting",
                                                   "Site",      "Lab",     "Output"};
    return names[subject];
}

const wf_option *wf_option_named(const char *name)
{
    for (size_t i = 0; i < wf_option_count; i++)
        if (strcmp(wf_options[i].name, name) == 0)
            return &wf_options[i];
    return NULL;
}

static wf_settings defaults;

static void make_defaults(void)
{
    for (size_t i = 0; i < wf_option_count; i++)
        wf_options[i].kind->parse(&wf_options[i], "", &defaults, NULL);
}

static const wf_settings *default_settings(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, make_defaults);
    return &defaults;
}

void wf_settings_init(wf_settings *settings)
{
    *settings = *default_settings();
}

wf_status wf_option_set(const wf_option *option, const char *text, wf_settings *settings, wf_error *error)
{
    wf_settings changed = *settings;
    wf_error cause;
    if (option->kind->parse(option, text, &changed, &cause) != WF_OK)
        return wf_fail(error, WF_ERR_ARGUMENT, "--%s: %s", option->name, cause.message);
    *settings = changed;
    return WF_OK;
}

void wf_option_text(const wf_option *option, const wf_settings *settings, char *out, size_t size)
{
    out[0] = '\0';
    option->kind->format(option, settings, out, size);
}

bool wf_option_differs(const wf_option *option, const wf_settings *one, const wf_settings *other)
{
    char first[WF_OPTION_TEXT_SIZE], second[sizeof first];
    wf_option_text(option, one, first, sizeof first);
    wf_option_text(option, other, second, sizeof second);
    return strcmp(first, second) != 0;
}

bool wf_option_is_default(const wf_option *option, const wf_settings *settings)
{
    return !wf_option_differs(option, settings, default_settings());
}

wf_status wf_options_apply(const char *items, wf_settings *settings, wf_error *error)
{
    char copy[WF_LIST_SIZE], *rest = copy;
    wf_copy(copy, sizeof copy, items);
    wf_status status = WF_OK;
    for (char *value; status == WF_OK && (value = strsep(&rest, ";"));) {
        const char *name = strsep(&value, "=");
        /* A name from a file may hold a ';', so such a value comes last and takes the rest. */
        if (rest && (strcmp(name, "station") == 0 || strcmp(name, "speed") == 0)) {
            rest[-1] = ';';
            rest = NULL;
        }
        const wf_option *option = wf_option_named(name);
        status = option && value ? wf_option_set(option, value, settings, error)
                                 : wf_fail(error, WF_ERR_ARGUMENT, "there is no option '%s'", name);
    }
    return status;
}

wf_status wf_settings_check(const wf_settings *settings, wf_error *error)
{
    if (!isnan(settings->site.alpha) && !isnan(settings->site.roughness_m))
        return wf_fail(error, WF_ERR_ARGUMENT,
                       "--alpha is for the power law and --roughness for the log law; give one of them");
    if (settings->output.long_term && !isnan(settings->impute))
        return wf_fail(error, WF_ERR_ARGUMENT,
                       "--long-term balances the seasons and --impute fills them; give one of them");
    return wf_check_columns(settings->reading.columns, error) == WF_OK ? WF_OK : WF_ERR_ARGUMENT;
}
