#include "tui/work/painter.h"

#include <ctype.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "analysis/caveats.h"
#include "analysis/results/fit/weibull.h"
#include "analysis/results/records/coverage.h"
#include "tui/work/wake.h"
#include "view/versus/sides.h"

/* With more distinct speeds than this the fits take long enough to show the rest first. */
enum { MANY_SPEEDS = 12000 };

/* With more records than this, a new mark is shown before the faults are weighed again for the warnings. */
enum { MANY_RECORDS = 200000 };

struct wf_painter {
    pthread_mutex_t lock;
    pthread_cond_t changed;
    bool has_order, stopping;
    wf_order waiting;
    wf_picture *finished;
    atomic_bool cancel;

    /* Only the painter's thread uses the rest. The last analysis is reused while only the view changes. */
    wf_order analysed;
    wf_analysis analysis;
    wf_vicinity neighbours;
    wf_status status;
    wf_error reason;
    wf_headline headline;
    bool notes_are_old; /* the headline still has those of the analysis before */
};

bool wf_settings_differ(const wf_settings *one, const wf_settings *other, unsigned subjects)
{
    for (size_t i = 0; i < wf_option_count; i++)
        if (subjects >> wf_options[i].subject & 1 && wf_option_differs(&wf_options[i], one, other))
            return true;
    return subjects & WF_SUBJECT_BIT(SITE) && strcmp(one->origin.warning, other->origin.warning) != 0;
}

void wf_picture_free(wf_picture *picture)
{
    if (picture)
        wf_page_free(&picture->page);
    free(picture);
}

static void release_order(wf_order *order)
{
    wf_release(order->data);
    wf_release(order->extras);
    order->data = order->extras = NULL;
}

static void analyse(wf_painter *painter, const wf_order *order)
{
    const wf_order *last = &painter->analysed;
    const bool same = order->data == last->data && order->extras == last->extras &&
                      !wf_settings_differ(&order->settings, &last->settings,
                                          ~(WF_SUBJECT_BIT(OUTPUT) | WF_SUBJECT_BIT(LAB)));
    if (order->data != last->data) {
        wf_analysis_clear(&painter->analysis);
        wf_vicinity_free(&painter->neighbours);
    }
    release_order(&painter->analysed);
    painter->analysed = *order;
    if (same && order->data)
        return;
    painter->headline.known = false;
    painter->notes_are_old = true;
    if (!order->data) {
        painter->status =
            wf_fail(&painter->reason, WF_ERR_NO_RESULT, "no file is open: press o to choose one");
        return;
    }
    wf_analysis *analysis = &painter->analysis;
    const wf_series *station =
        order->data->dataset->stations[wf_station_index(order->data->dataset, &order->settings)];
    painter->neighbours.count = order->data->dataset->count;
    painter->neighbours.stations = order->data->dataset->stations;
    analysis->neighbours = &painter->neighbours;
    painter->status = wf_analysis_start(analysis, station, &order->settings, &order->extras->extras.extras,
                                        &painter->reason);
    if (painter->status != WF_OK)
        return;
    painter->headline.known = true;
    painter->headline.summary = analysis->evidence.summary;
    painter->headline.weibull = analysis->evidence.sample.all.size > MANY_SPEEDS
                                    ? (wf_weibull){.k = NAN}
                                    : wf_analysis_weibull(analysis);
    painter->headline.coverage = wf_analysis_coverage(analysis);
    painter->headline.rho_kg_m3 = analysis->air.rho_kg_m3;
}

static void renew_notes(wf_painter *painter)
{
    if (painter->notes_are_old && painter->headline.known)
        painter->headline.notes = wf_analysis_caveats(&painter->analysis);
    else if (painter->notes_are_old)
        painter->headline.notes.count = 0;
    if (painter->headline.known)
        wf_describe_pin(&painter->analysis, painter->headline.versus, sizeof painter->headline.versus);
    painter->notes_are_old = false;
}

static bool is_over_time(const wf_view *view)
{
    return view->steering == WF_STEER_TIME || view->steering == WF_STEER_NEIGHBOURS;
}

/* Builds one page from all the stations. The settings of each request choose its station, which is what Enter
 * on its rows applies. A station whose selection is empty is left out. */
static wf_status gather(const wf_order *order, wf_request request, wf_page *page, wf_error *reason)
{
    wf_analysis *analysis = calloc(1, sizeof *analysis);
    wf_status status = analysis ? WF_OK : wf_out_of_memory(reason);
    wf_settings settings = order->settings;
    request.analysis = analysis;
    request.settings = &settings;
    for (size_t i = 0; i < order->data->dataset->count && (status == WF_OK || status == WF_ERR_NO_RESULT);
         i++) {
        wf_choice_of_station(order->data->dataset, i, settings.station);
        analysis->cancel = request.cancel;
        status = wf_analysis_start(analysis, order->data->dataset->stations[i], &order->settings,
                                   &order->extras->extras.extras, reason);
        if (status == WF_OK)
            status = wf_build(order->view, &request, page, reason);
        wf_analysis_clear(analysis);
    }
    free(analysis);
    /* By name, as in the list of stations. Reports keep the order of the files. */
    if (page->first && page->first->kind == WF_BLOCK_TABLE && page->first->table.row_count > 1)
        wf_table_sort(&page->first->table, wf_shown_field(&page->first->table, 0), false);
    return status == WF_ERR_NO_RESULT && page->first ? WF_OK : status;
}

static void say_why_not(wf_page *page, const char *title, wf_error *reason, const char *remedy)
{
    wf_page_free(page);
    reason->message[0] = (char)toupper((unsigned char)reason->message[0]);
    wf_say(wf_add_text(page, (wf_placing){.title = title}), NULL, "\n%s.\n\n%s", reason->message, remedy);
}

static bool an_option_may_help(const wf_order *order, wf_status status)
{
    const wf_fit_rules *rules = &order->settings.fitting;
    const bool has_method = memchr(rules->skip_method, false, sizeof rules->skip_method) != NULL;
    return status == WF_ERR_ARGUMENT ||
           (status == WF_ERR_NO_RESULT && (order->view->needs_option || !has_method));
}

static void paint(wf_painter *painter, bool hurried)
{
    const wf_order *order = &painter->analysed;
    const wf_view *view = order->view;
    wf_picture *picture = calloc(1, sizeof *picture);
    if (!picture)
        return;
    const wf_request request = {.analysis = order->data ? &painter->analysis : NULL,
                                .settings = &order->settings,
                                .variant = order->variant,
                                .hurried = hurried,
                                .viewpoint = order->viewpoint,
                                .cancel = &painter->cancel};
    wf_error reason = painter->reason;
    const bool possible = painter->status == WF_OK || view->stands_alone || view->station_optional ||
                          (order->data && (view->needs_no_selection || view->gathers));
    const wf_status status = !possible ? painter->status
                             : view->gathers && order->data
                                 ? gather(order, request, &picture->page, &reason)
                                 : wf_build(view, &request, &picture->page, &reason);
    if (status != WF_OK)
        say_why_not(&picture->page, view->name, &reason,
                    !order->data                        ? ""
                    : !possible                         ? "r resets the selection."
                    : an_option_may_help(order, status) ? "O lists every option."
                                                        : "");
    if (status == WF_OK && is_over_time(view) && painter->analysis.marked->time_s)
        picture->landmarks = wf_analysis_landmarks(&painter->analysis, &order->viewpoint);
    picture->serial = order->serial;
    picture->view = view;
    picture->variant = order->variant;
    picture->partial = hurried;
    picture->headline = painter->headline;
    pthread_mutex_lock(&painter->lock);
    wf_picture *unwanted = status == WF_ERR_CANCELLED ? picture : painter->finished;
    if (status != WF_ERR_CANCELLED)
        painter->finished = picture;
    pthread_cond_broadcast(&painter->changed);
    pthread_mutex_unlock(&painter->lock);
    wf_picture_free(unwanted);
    wf_wake();
}

static bool next_order(wf_painter *painter, wf_order *order)
{
    pthread_mutex_lock(&painter->lock);
    while (!painter->has_order && !painter->stopping)
        pthread_cond_wait(&painter->changed, &painter->lock);
    const bool going_on = !painter->stopping;
    if (going_on) {
        *order = painter->waiting;
        painter->waiting.data = painter->waiting.extras = NULL;
        painter->has_order = false;
        painter->cancel = false;
    }
    pthread_mutex_unlock(&painter->lock);
    return going_on;
}

static void *work(void *context)
{
    wf_painter *painter = context;
    for (wf_order order; next_order(painter, &order);) {
        analyse(painter, &order);
        if (painter->status == WF_OK && painter->notes_are_old && is_over_time(order.view) &&
            painter->analysis.marked->count > MANY_RECORDS)
            paint(painter, true);
        renew_notes(painter);
        if (painter->status == WF_OK && order.view->can_hurry && !painter->analysis.has_fits &&
            painter->analysis.evidence.sample.all.size > MANY_SPEEDS)
            paint(painter, true);
        paint(painter, false);
    }
    wf_vicinity_free(&painter->neighbours);
    wf_analysis_clear(&painter->analysis);
    release_order(&painter->analysed);
    release_order(&painter->waiting);
    wf_picture_free(painter->finished);
    free(painter);
    wf_thread_done();
    return NULL;
}

wf_painter *wf_painter_start(void)
{
    wf_painter *painter = calloc(1, sizeof *painter);
    if (!painter)
        return NULL;
    pthread_mutex_init(&painter->lock, NULL);
    pthread_cond_init(&painter->changed, NULL);
    painter->analysis.cancel = &painter->cancel;
    painter->analysis.starts_often = true;
    if (wf_thread_start(work, painter))
        return painter;
    free(painter);
    return NULL;
}

void wf_painter_stop(wf_painter *painter)
{
    pthread_mutex_lock(&painter->lock);
    painter->stopping = true;
    painter->cancel = true;
    pthread_cond_broadcast(&painter->changed);
    pthread_mutex_unlock(&painter->lock);
}

void wf_painter_order(wf_painter *painter, const wf_order *order)
{
    pthread_mutex_lock(&painter->lock);
    release_order(&painter->waiting);
    painter->waiting = *order;
    wf_hold(order->data);
    wf_hold(order->extras);
    painter->has_order = true;
    painter->cancel = true;
    pthread_cond_broadcast(&painter->changed);
    pthread_mutex_unlock(&painter->lock);
}

wf_picture *wf_painter_take(wf_painter *painter, int milliseconds)
{
    struct timespec deadline;
    clock_gettime(CLOCK_REALTIME, &deadline);
    const long nanoseconds = deadline.tv_nsec + milliseconds % 1000 * 1000000L;
    deadline.tv_sec += milliseconds / 1000 + nanoseconds / 1000000000;
    deadline.tv_nsec = nanoseconds % 1000000000;
    pthread_mutex_lock(&painter->lock);
    while (!painter->finished && milliseconds > 0 &&
           pthread_cond_timedwait(&painter->changed, &painter->lock, &deadline) == 0)
        continue;
    wf_picture *picture = painter->finished;
    painter->finished = NULL;
    pthread_mutex_unlock(&painter->lock);
    return picture;
}
