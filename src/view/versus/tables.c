/* Each figure of both selections, with the difference and whether it is beyond chance. */
#include "view/rose/petals.h"
#include "view/versus/sides.h"

/* Why the differences are untested; NULL if they were tested. */
static const char *untested_reason(wf_versus_basis basis)
{
    static const char *const reasons[] = {
        [WF_VERSUS_TESTED] = NULL,
        [WF_VERSUS_SAME] = "Both selections hold the same records.",
        [WF_VERSUS_RESCALED] = "The records are the same, so the height law alone makes the difference.",
        [WF_VERSUS_NO_TIMES] = "Without times, the part of chance cannot be measured.",
        [WF_VERSUS_TOO_SHORT] = "A selection is too short to measure the part of chance."};
    return reasons[basis];
}

static const char *reason_of(const wf_sides *pair, const wf_difference *difference)
{
    return isnan(difference->change)                  ? "one of the selections has no such figure"
           : difference->chance != WF_CHANCE_UNTESTED ? NULL
           : pair->versus->basis == WF_VERSUS_TESTED  ? untested_reason(WF_VERSUS_TOO_SHORT)
                                                      : untested_reason(pair->versus->basis);
}

/* Data gets the reason for what is missing. For people a reason would take the place of the row's figures. */
static void start_row(const wf_request *request, const wf_sides *pair, const wf_difference *difference,
                      wf_row row, wf_table *table)
{
    row.reason = request->medium == WF_MEDIUM_DATA ? reason_of(pair, difference) : NULL;
    wf_add_row(table, row);
}

/* Rows differ in their digits, so each cell has its own text. `scale` turns a share into per cent. */
static void put_number(wf_table *table, wf_field field, double value, double scale, int decimals)
{
    char text[WF_CELL_TEXT_SIZE];
    const wf_number_text size = wf_number(scale * value, decimals);
    const bool plus = field.style == WF_STYLE_SIGNED && scale * value >= pow(10, -decimals) / 2;
    wf_format(text, sizeof text, "%s%s", plus ? "+" : "", size.text);
    field.topic = "versus";
    if (isnan(value))
        wf_put(table, field, value);
    else
        wf_put_named(table, field, value, text);
}

typedef struct columns {
    double scale;
    int decimals;
    const char *unit; /* of all the rows; may be NULL */
    bool narrow;      /* for people, without the margin and with a mark for the verdict */
} columns;

static void put_difference(wf_table *table, const wf_sides *pair, const wf_difference *difference,
                           columns how)
{
    static const char *const keys[WF_SIDES] = {"value", "pinned"};
    const bool tested = pair->versus->basis == WF_VERSUS_TESTED;
    for (wf_side side = 0; side < WF_SIDES; side++)
        put_number(table, WF_FIELD(keys[side], pair->brief[side], how.unit, 0), difference->value[side],
                   how.scale, how.decimals);
    put_number(
        table,
        WF_FIELD("difference", how.narrow ? "diff." : "difference", how.unit, 0, .style = WF_STYLE_SIGNED),
        difference->change, how.scale, how.decimals);
    put_number(table, WF_FIELD("margin", tested && !how.narrow ? "95 % margin" : NULL, how.unit, 0),
               difference->margin, how.scale, how.decimals);
    const bool beyond = difference->chance == WF_CHANCE_BEYOND,
               untested = difference->chance == WF_CHANCE_UNTESTED;
    wf_put(table, WF_FLAG("beyond_chance"), untested ? NAN : (double)beyond);
    const char *verdict = !how.narrow ? wf_chance_words(difference->chance)
                          : untested  ? "untested"
                          : beyond    ? "beyond"
                                      : "within";
    if (tested)
        wf_put_cell(table, WF_FIELD(NULL, how.narrow ? "chance" : "verdict", NULL, 0, .topic = "versus"),
                    (wf_table_cell){
                        .kind = WF_CELL_TEXT, .text = verdict, .ink = beyond ? WF_INK_STRONG : WF_INK_FAINT});
}

static void add_grounds(const wf_request *request, const wf_sides *pair, wf_page *page)
{
    const wf_versus *versus = pair->versus;
    const wf_analysis *now = versus->sides[WF_SIDE_NOW], *pinned = versus->sides[WF_SIDE_PINNED];
    wf_text *text = wf_add_text(page, (wf_placing){0});
    if (versus->basis != WF_VERSUS_TESTED)
        wf_say(text, NULL, "%s", untested_reason(versus->basis));
    if (now->series->step_s != pinned->series->step_s && now->series->time_s && pinned->series->time_s)
        wf_say(text, NULL, "The time steps differ, which alone moves k and the power (--average).");
    if (request->medium != WF_MEDIUM_SCREEN && versus->basis == WF_VERSUS_TESTED)
        wf_say(text, NULL, "The margins leave out errors of the instruments and of the height law.");
}

/* What counts as chance depends on the blocks: two years can differ by more than their months' swings. */
static const char *title_of(const wf_sides *pair, wf_page *page)
{
    enum { WEEK_DAYS = 7 };
    const int months = pair->versus->blocks.months, days = pair->versus->blocks.days;
    if (pair->versus->basis == WF_VERSUS_TESTED && months == 0 && days != WEEK_DAYS)
        return wf_words(page,
                        wf_plural("%s against %s; chance is the swing between blocks of %d day",
                                  "%s against %s; chance is the swing between blocks of %d days",
                                  (size_t)days),
                        pair->names[WF_SIDE_NOW], pair->names[WF_SIDE_PINNED], days);
    return wf_words(page,
                    pair->versus->basis != WF_VERSUS_TESTED ? "%s against %s"
                    : months == 0        ? "%s against %s; chance is the swing from week to week"
                    : months == 1        ? "%s against %s; chance is the swing from month to month"
                    : months < WF_MONTHS ? "%s against %s; chance is the swing from quarter to quarter"
                                         : "%s against %s; chance is the swing from year to year",
                    pair->names[WF_SIDE_NOW], pair->names[WF_SIDE_PINNED]);
}

void wf_add_versus_figures(const wf_request *request, const wf_sides *pair, wf_page *page)
{
    static const struct {
        const char *id, *label;
    } figures[WF_VERSUS_HOUR] = {{"mean", "mean speed, m/s"},
                                 {"power_density", "power, W/m²"},
                                 {"k", "Weibull ML k"},
                                 {"c", "Weibull ML c, m/s"},
                                 {"calm_share", "calms, %"}};
    const char *title = title_of(pair, page);
    wf_table *table = wf_add_table(page, (wf_placing){.title = title}, "versus.figures", WF_SHAPE_ROWS);
    for (wf_versus_figure figure = 0; figure < WF_VERSUS_HOUR; figure++) {
        const wf_difference *difference = &pair->versus->differences[figure];
        const double least = fmin(difference->value[WF_SIDE_NOW], difference->value[WF_SIDE_PINNED]);
        const int decimals = figure == WF_VERSUS_CALM                  ? 1
                             : figure != WF_VERSUS_POWER || least < 10 ? 2
                                                                       : least < 100;
        start_row(request, pair, difference, (wf_row){.topic = "versus"}, table);
        wf_put_text(table, WF_DATUM("figure"), figures[figure].id);
        wf_put_text(table, WF_WORDS(NULL, "figure"), figures[figure].label);
        put_difference(table, pair, difference,
                       (columns){.scale = figure == WF_VERSUS_CALM ? 100 : 1, .decimals = decimals});
    }
    add_grounds(request, pair, page);
}

void wf_add_versus_hour_table(const wf_request *request, const wf_sides *pair, wf_page *page)
{
    const bool screen = request->medium == WF_MEDIUM_SCREEN;
    const wf_placing placing = {
        .title = screen ? "The file's clock" : "Mean speed by hour", .beside = screen, .focus = screen};
    wf_table *table = NULL;
    for (int hour = 0; hour < WF_HOURS; hour++) {
        const wf_difference *mean = &pair->versus->differences[WF_VERSUS_HOUR + hour];
        if (isnan(mean->value[WF_SIDE_NOW]) && isnan(mean->value[WF_SIDE_PINNED]))
            continue;
        table = table ? table : wf_add_table(page, placing, "versus.by_hour", WF_SHAPE_ROWS);
        start_row(request, pair, mean, (wf_row){.action = wf_words(page, "hours=%d", hour)}, table);
        wf_put_named(table, WF_WHOLE("hour", "hour"), hour, wf_words(page, "%02d:00", hour));
        put_difference(table, pair, mean,
                       (columns){.scale = 1, .decimals = 2, .unit = "m/s", .narrow = screen});
    }
}

void wf_add_versus_sector_table(const wf_request *request, const wf_sides *pair, wf_page *page)
{
    const wf_rose *rose = pair->versus->roses[WF_SIDE_NOW];
    const bool screen = request->medium == WF_MEDIUM_SCREEN;
    if (!rose || !pair->versus->roses[WF_SIDE_PINNED])
        return;
    wf_table *table = wf_add_table(
        page, (wf_placing){.title = "Share of time, by sector", .beside = screen, .focus = screen},
        "versus.sectors", WF_SHAPE_ROWS);
    for (size_t s = 0; s < rose->sector_count; s++) {
        const wf_difference *share = &pair->versus->differences[WF_VERSUS_SECTOR + s];
        const double centre_deg = rose->sectors[s].centre_deg;
        start_row(request, pair, share, (wf_row){.action = wf_row_of_sector(page, rose, s).action}, table);
        if (screen && rose->sector_count <= 16)
            wf_put_named(table, WF_WORDS("centre_deg", "from"), centre_deg, wf_compass_point(centre_deg));
        else
            wf_put_direction(table, page, &rose->sectors[s]);
        put_difference(table, pair, share,
                       (columns){.scale = 100, .decimals = 1, .unit = "%", .narrow = screen});
    }
}
