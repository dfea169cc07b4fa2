#include "report/plot/plot.h"

#include <stdlib.h>
#include <string.h>

#include "analysis/caveats.h"
#include "analysis/station_choice.h"
#include "figure/figure.h"
#include "figure/print.h"
#include "figure/svg.h"
#include "report/plot/charts.h"
#include "report/writer.h"
#include "view/versus/sides.h"

typedef struct drawing {
    const wf_plot_job *job;
    const wf_chart *chart;
    wf_analysis analysis;
    wf_vicinity neighbours;
    wf_page page;
    size_t gathered;  /* stations so far */
    wf_petals petals; /* a copy of the page's, to be renamed */
    char source[WF_LIST_SIZE];
} drawing;

/* A name with any other ending would hide what the file holds. */
static wf_output_format format_of(const wf_settings *settings)
{
    const char *name = basename(settings->output.path);
    return wf_format_of(settings, strchr(name, '.') ? WF_FORMAT_AUTO : WF_FORMAT_SVG);
}

wf_status wf_check_plot(const wf_settings *settings, wf_error *error)
{
    const wf_output_format format = format_of(settings);
    if (!wf_chart_named(settings->output.chart, error))
        return WF_ERR_ARGUMENT;
    if (!wf_is_figure_format(format))
        return wf_fail(
            error, WF_ERR_ARGUMENT,
            "a figure is svg, png or pdf: end the file's name in one of these, or give it as --format");
    return format == WF_FORMAT_SVG ? WF_OK : wf_check_printing(error);
}

static void describe_source(drawing *own, const wf_series *station)
{
    char selection[WF_LIST_SIZE];
    if (own->chart->view->gathers) {
        /* It is stated only if it reads the same for every station. */
        wf_describe_selection(own->job->settings, station, selection, sizeof selection);
        wf_append(selection, sizeof selection, "; at %g m", own->analysis.hub_m);
        const bool shared = own->gathered++ == 0 || strcmp(selection, own->source) == 0;
        wf_copy(own->source, sizeof own->source, shared ? selection : "");
        return;
    }
    if (own->chart->view->needs_no_selection) {
        wf_format(own->source, sizeof own->source, station->source.synthetic ? "%s; synthetic data" : "%s",
                  station->name);
        return;
    }
    wf_chapter_subtitle(&own->analysis, selection, sizeof selection);
    wf_format(own->source, sizeof own->source, "%s; %s", station->name, selection);
}

/* Where the screen says "now" and "pinned" for want of room, a figure names the two selections. */
static void name_sides(drawing *own, const wf_sides *pair, wf_block *block)
{
    const char *now = pair->names[WF_SIDE_NOW], *pinned = pair->names[WF_SIDE_PINNED];
    if (block->plot_count > 0)
        block->plots->misses.name = wf_words(&own->page, "%s − %s", now, pinned);
    if (block->petals && *block->petals->outline_name && strlen(now) < WF_LABEL_SIZE &&
        strlen(pinned) < WF_LABEL_SIZE) {
        own->petals = *block->petals;
        wf_copy(own->petals.layer_names[0], WF_LABEL_SIZE, now);
        wf_copy(own->petals.outline_name, WF_LABEL_SIZE, pinned);
        block->petals = &own->petals;
    }
    const bool synthetic = pair->versus->sides[WF_SIDE_PINNED]->station->source.synthetic &&
                           !own->analysis.station->source.synthetic;
    wf_append(own->source, sizeof own->source, synthetic ? "; against %s (synthetic data)" : "; against %s",
              pinned);
}

/* A comparison that was asked for is not left out in silence. */
static wf_status settle_comparison(drawing *own, wf_notes *cautions, wf_error *error)
{
    wf_block *block = wf_block_of_chart(own->chart, &own->page);
    if (!block || !*own->job->settings->versus)
        return WF_OK;
    if (own->chart->compares) {
        const wf_sides pair = wf_sides_of(&own->analysis, error);
        if (!pair.versus)
            return wf_failure_of(&own->analysis);
        if (pair.versus->basis != WF_VERSUS_SAME && (!block->petals || *block->petals->outline_name)) {
            name_sides(own, &pair, block);
            return WF_OK;
        }
    }
    wf_notes_add(cautions, "no comparison", "The chart '%s' does not show the pinned selection (--versus).",
                 own->chart->name);
    return WF_OK;
}

/* The page is that of the screen, so that a figure shows what the screen does. */
static wf_status add_station(drawing *own, const wf_series *station, wf_notes *cautions, wf_error *error)
{
    const wf_plot_job *job = own->job;
    const wf_view *view = own->chart->view;
    own->analysis.cancel = job->cancel;
    own->analysis.neighbours = &own->neighbours;
    wf_status status = wf_analysis_start(&own->analysis, station, job->settings, job->extras, error);
    const bool selected = status == WF_OK;
    const wf_request request = {.analysis = &own->analysis,
                                .settings = job->settings,
                                .medium = WF_MEDIUM_SCREEN,
                                .variant = own->chart->variant,
                                .named = true,
                                .viewpoint = job->viewpoint,
                                .cancel = job->cancel};
    if (selected || (status == WF_ERR_NO_RESULT && view->needs_no_selection && own->analysis.marked))
        status = wf_build(view, &request, &own->page, error);
    if (status == WF_OK)
        describe_source(own, station);
    if (status == WF_OK)
        status = settle_comparison(own, cautions, error);
    if (status == WF_OK && selected && job->warn) {
        const wf_notes warnings = wf_analysis_caveats(&own->analysis);
        job->warn(station, &warnings);
    }
    wf_analysis_clear(&own->analysis);
    return status;
}

/* A station whose selection is empty is left out. */
static wf_status add_all_stations(drawing *own, wf_notes *cautions, wf_error *error)
{
    const wf_dataset *dataset = own->job->dataset;
    wf_station_filter filter = {.wanted = own->job->settings->station};
    wf_status status = WF_OK;
    bool synthetic = false;
    for (size_t i = 0; i < dataset->count && (status == WF_OK || status == WF_ERR_NO_RESULT); i++) {
        if (!wf_takes_station(&filter, dataset->stations[i]))
            continue;
        synthetic |= dataset->stations[i]->source.synthetic;
        status = add_station(own, dataset->stations[i], cautions, error);
        if (status == WF_ERR_NO_RESULT)
            wf_notes_add(cautions, dataset->stations[i]->name, "'%s' is left out of the figure: %s.",
                         dataset->stations[i]->name, error->message);
    }
    if (own->gathered > WF_CURVES)
        wf_notes_add(cautions, "too many stations",
                     "A figure has room for %d stations, so those after them are left out.", WF_CURVES);
    if (synthetic)
        wf_append(own->source, sizeof own->source,
                  *own->source ? "; with synthetic data" : "With synthetic data");
    return status == WF_ERR_NO_RESULT && own->page.first ? WF_OK : status;
}

static wf_status build_page(drawing *own, wf_notes *cautions, wf_error *error)
{
    const wf_dataset *dataset = own->job->dataset;
    const char *wanted = own->job->settings->station;
    const size_t matches = wf_count_stations(dataset, wanted);
    if (matches == 0)
        return wf_fail(error, WF_ERR_NO_RESULT, "--station: no station has the code or name '%s'", wanted);
    wf_error reason;
    const wf_series *first = dataset->stations[wf_find_station(dataset, wanted)];
    const bool gathers = own->chart->view->gathers;
    wf_status status =
        gathers ? add_all_stations(own, cautions, &reason) : add_station(own, first, cautions, &reason);
    if (status == WF_OK && !wf_block_of_chart(own->chart, &own->page))
        status = wf_fail(&reason, WF_ERR_NO_RESULT, "%s",
                         own->chart->lacking ? own->chart->lacking : "these records give nothing to draw");
    if (matches > 1 && !gathers)
        wf_notes_add(cautions, "several stations",
                     "There are %zu stations, and the first, '%s', was taken. --station chooses another, and "
                     "--chart stations compares them.",
                     matches, first->name);
    if (status == WF_ERR_NO_RESULT)
        return wf_fail(error, status, "there is no chart '%s': %s", own->chart->name, reason.message);
    return status == WF_OK ? WF_OK : wf_fail(error, status, "%s", reason.message);
}

static void name_axes(const wf_chart *chart, wf_block *block)
{
    for (wf_plot *plot = block->plots; plot && plot < block->plots + block->plot_count; plot++) {
        plot->x.label = chart->across ? chart->across : plot->x.label;
        plot->y.label = chart->up ? chart->up : plot->y.label;
        plot->right.label = chart->right && plot->right.label ? chart->right : plot->right.label;
    }
    block->heat.across = chart->across ? chart->across : block->heat.across;
}

static wf_status lay_out(drawing *own, wf_scene *scene, wf_error *error)
{
    const wf_output_settings *output = &own->job->settings->output;
    wf_block *block = wf_block_of_chart(own->chart, &own->page);
    name_axes(own->chart, block);
    if (own->chart->title)
        block->placing.title = own->chart->title;
    const wf_figure_plan plan = {.chart = block,
                                 .source = own->source,
                                 .untitled = output->no_title,
                                 .width_mm = output->width_mm,
                                 .aspect = output->aspect};
    return wf_lay_out_figure(&plan, scene, error);
}

wf_status wf_plot_scene(const wf_plot_job *job, wf_scene *scene, wf_notes *cautions, wf_error *error)
{
    *scene = (wf_scene){0};
    const wf_chart *chart = wf_chart_named(job->settings->output.chart, error);
    if (!chart)
        return WF_ERR_ARGUMENT;
    drawing *own = calloc(1, sizeof *own);
    if (!own)
        return wf_out_of_memory(error);
    own->job = job;
    own->chart = chart;
    own->neighbours = (wf_vicinity){.count = job->dataset->count, .stations = job->dataset->stations};
    wf_status status = build_page(own, cautions, error);
    if (status == WF_OK)
        status = own->page.arena.failed ? wf_out_of_memory(error) : lay_out(own, scene, error);
    wf_vicinity_free(&own->neighbours);
    wf_page_free(&own->page);
    free(own);
    return status;
}

wf_status wf_write_plot(FILE *out, const wf_plot_job *job, wf_notes *cautions, wf_error *error)
{
    const wf_output_format format = format_of(job->settings);
    wf_scene scene = {0};
    wf_status status = wf_check_plot(job->settings, error);
    if (status == WF_OK)
        status = wf_plot_scene(job, &scene, cautions, error);
    if (status == WF_OK && format == WF_FORMAT_PNG)
        status = wf_write_png(out, &scene, job->settings->output.dpi, cautions, error);
    else if (status == WF_OK && format == WF_FORMAT_PDF)
        status = wf_write_pdf(out, &scene, cautions, error);
    else if (status == WF_OK)
        wf_write_svg(out, &scene);
    wf_scene_free(&scene);
    return status;
}
