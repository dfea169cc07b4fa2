#include "analysis/options/marks.h"

#include <string.h>
#include <strings.h>

#include "analysis/options/options.h"
#include "core/base/parse.h"

enum { ITEM_SIZE = WF_NAME_SIZE + WF_PATH_SIZE + 64 };

/* False if the item is too long. */
static bool take_item(const char **list, char item[ITEM_SIZE])
{
    *list += strspn(*list, "; ");
    const size_t length = strcspn(*list, ";");
    wf_format(item, ITEM_SIZE, "%.*s", (int)length, *list);
    *list += length;
    return length < ITEM_SIZE;
}

static bool has_item(const char *list)
{
    return list[strspn(list, "; ")] != '\0';
}

static bool take_part(const char **text, const char *separators, int least, int most, int *value)
{
    const char *rest = *text + 1;
    if (!**text || !strchr(separators, **text) || strspn(rest, "0123456789") != 2)
        return false;
    *value = (rest[0] - '0') * 10 + rest[1] - '0';
    *text = *value >= least && *value <= most ? rest + 2 : *text;
    return *value >= least && *value <= most;
}

/* An ISO year, month, day, minute or second, as the span that it names. */
static bool take_moment(const char **text, wf_time_span *span)
{
    wf_date date = {.month = 1, .day = 1};
    if (strspn(*text, "0123456789") != 4)
        return false;
    for (size_t i = 0; i < 4; i++)
        date.year = 10 * date.year + *(*text)++ - '0';
    int months = WF_MONTHS, value;
    int64_t length_s = 0;
    if (take_part(text, "-", 1, WF_MONTHS, &value)) {
        date.month = value;
        months = 1;
    }
    if (months == 1 && take_part(text, "-", 1, wf_days_in_month(date.year, date.month), &value)) {
        date.day = value;
        length_s = WF_DAY_S;
    }
    if (length_s && take_part(text, "T ", 0, WF_HOURS - 1, &value)) {
        date.hour = value;
        if (!take_part(text, ":", 0, 59, &date.minute))
            return false;
        length_s = take_part(text, ":", 0, 59, &value) ? 1 : WF_MINUTE_S;
        date.second = length_s == 1 ? value : 0;
    }
    span->from_s = wf_time_of(date);
    span->end_s = length_s ? span->from_s + length_s : wf_month_start(wf_month_index(span->from_s) + months);
    return date.year >= WF_FIRST_YEAR && date.year <= WF_LAST_YEAR;
}

static bool take_span(const char **text, wf_time_span *span)
{
    wf_time_span from = {.from_s = INT64_MIN}, to = {.end_s = INT64_MAX};
    if (**text != '.' && !take_moment(text, &from))
        return false;
    if (!wf_take_word(text, ".."))
        to = from;
    else if (**text && **text != '@' && !take_moment(text, &to))
        return false;
    *span = (wf_time_span){.from_s = from.from_s, .end_s = to.end_s};
    return true;
}

/* `rest` is what follows the item's own part. */
static bool set_target(const char *item, const char *column_end, const char *rest, wf_target *target)
{
    const size_t length = (size_t)(column_end - item);
    if (length >= sizeof target->column || (*rest && (*rest != '@' || !rest[1])))
        return false;
    wf_format(target->column, sizeof target->column, "%.*s", (int)length, item);
    if (strcasecmp(target->column, "all") == 0 || strcmp(target->column, "*") == 0)
        target->column[0] = '\0';
    wf_copy(target->station, sizeof target->station, *rest ? rest + 1 : "");
    return true;
}

/* Names of columns and stations may hold an '@' too, so each one is tried as the start of the span. */
static bool parse_mark(const char *item, wf_mark *mark)
{
    for (const char *at = strchr(item, '@'); at; at = strchr(at + 1, '@')) {
        const char *rest = at + 1;
        if (take_span(&rest, &mark->span) && set_target(item, at, rest, &mark->target))
            return true;
    }
    return false;
}

static bool parse_calibration(const char *item, wf_calibration_item *out)
{
    for (const char *at = strchr(item, '='); at; at = strchr(at + 1, '=')) {
        const char *rest = at + 1;
        if (wf_take_number(&rest, &out->calibration.slope) && wf_take_word(&rest, ",") &&
            wf_take_number(&rest, &out->calibration.offset) && set_target(item, at, rest, &out->target))
            return out->target.column[0] != '\0';
    }
    return false;
}

bool wf_next_mark(const char **list, wf_mark *mark)
{
    char item[ITEM_SIZE];
    return has_item(*list) && take_item(list, item) && parse_mark(item, mark);
}

bool wf_next_calibration(const char **list, wf_calibration_item *out)
{
    char item[ITEM_SIZE];
    return has_item(*list) && take_item(list, item) && parse_calibration(item, out);
}

/* The shortest text that names this edge: the first second of a span, or its last. */
static void append_edge(char *out, size_t size, int64_t time_s, int64_t edge_s)
{
    char text[WF_TIME_TEXT_SIZE];
    wf_time_text(time_s, text);
    wf_append(out, size, "%.*s", edge_s % WF_DAY_S == 0 ? 10 : edge_s % WF_MINUTE_S == 0 ? 16 : 19, text);
}

bool wf_append_mark(char *list, size_t size, const wf_mark *mark)
{
    char item[ITEM_SIZE];
    wf_format(item, sizeof item, "%s%s@", *list ? ";" : "",
              *mark->target.column ? mark->target.column : "all");
    if (mark->span.from_s != INT64_MIN)
        append_edge(item, sizeof item, mark->span.from_s, mark->span.from_s);
    wf_append(item, sizeof item, "..");
    if (mark->span.end_s != INT64_MAX)
        append_edge(item, sizeof item, mark->span.end_s - 1, mark->span.end_s);
    wf_append(item, sizeof item, "%s%s", *mark->target.station ? "@" : "", mark->target.station);
    const bool fits = strlen(list) + strlen(item) < size;
    if (fits)
        wf_append(list, size, "%s", item);
    return fits;
}

static wf_status parse_marks(const wf_option *option, const char *text, wf_settings *settings,
                             wf_error *error)
{
    for (const char *list = text; has_item(list);) {
        char item[ITEM_SIZE];
        wf_mark mark;
        if (!take_item(&list, item) || !parse_mark(item, &mark))
            return wf_fail(error, WF_ERR_ARGUMENT,
                           "'%s' is not a column or 'all', an @ and a span of ISO dates or times, as "
                           "all@2021-03-01..2021-03-04T12:00",
                           item);
        if (mark.span.end_s <= mark.span.from_s)
            return wf_fail(error, WF_ERR_ARGUMENT, "the span of '%s' ends before it begins", item);
    }
    return wf_kind_text.parse(option, text, settings, error);
}

static wf_status parse_calibrations(const wf_option *option, const char *text, wf_settings *settings,
                                    wf_error *error)
{
    for (const char *list = text; has_item(list);) {
        char item[ITEM_SIZE];
        wf_calibration_item parsed;
        if (!take_item(&list, item) || !parse_calibration(item, &parsed))
            return wf_fail(error, WF_ERR_ARGUMENT, "'%s' is not of the form COL=SLOPE,OFFSET, as 2=1.02,-0.1",
                           item);
        if (!(parsed.calibration.slope >= 0.01 && parsed.calibration.slope <= 100 &&
              fabs(parsed.calibration.offset) <= 1e5))
            return wf_fail(error, WF_ERR_ARGUMENT,
                           "in '%s' the slope must be from 0.01 to 100, and the offset within 100000", item);
    }
    return wf_kind_text.parse(option, text, settings, error);
}

static void format_list(const wf_option *option, const wf_settings *settings, char *out, size_t size)
{
    wf_kind_text.format(option, settings, out, size);
}

const wf_option_kind wf_kind_marks = {.parse = parse_marks, .format = format_list};
const wf_option_kind wf_kind_calibrations = {.parse = parse_calibrations, .format = format_list};
