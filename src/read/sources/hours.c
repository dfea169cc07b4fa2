/* Tables with a row a day and a set of columns for each hour of observation: "speed 07h", "9am direction".
 * The columns that differ only in the hour become one variable that runs across. */
#include "read/cells/stamp.h"
#include "read/sources/sources.h"

enum { MAX_HOURLY_VARIABLES = 32 };

/* The end of "07:00", "7 h" or "9am" that starts at a digit; NULL if the number is no time of day. */
static const char *read_clock(const char *at, bool packed, int *clock_s)
{
    const char *digits_end = at + strspn(at, "0123456789:"), *word = digits_end + (*digits_end == ' '),
               *end = word;
    while (wf_is_letter(*end))
        end++;
    const wf_cell digits = wf_cell_between(at, digits_end), suffix = wf_cell_between(word, end);
    if (wf_is_listed(suffix, WF_LIST_CLOCK_SUFFIX) && !wf_is_digit(*end))
        return wf_parse_clock(wf_cell_between(at, end), clock_s) ? end : NULL;
    if (memchr(at, ':', digits.size))
        return wf_parse_clock(digits, clock_s) ? digits_end : NULL;
    /* The classical hours of observation need no mark. */
    const bool marked = wf_is_listed(suffix, WF_LIST_OBSERVATION_MARK);
    if (packed && digits.size == 4 && (marked || !suffix.size)) {
        const int hhmm = (int)strtol(at, NULL, 10);
        *clock_s = hhmm / 100 * WF_HOUR_S + hhmm % 100 * WF_MINUTE_S;
        return hhmm % 100 >= 60 || *clock_s > WF_DAY_S ? NULL : marked ? end : digits_end;
    }
    const bool classical = wf_is_listed(digits, WF_LIST_CLASSICAL_HOUR) && (!*word || *word == '(');
    const long hour = digits.size <= 2 ? strtol(at, NULL, 10) : WF_HOURS + 1;
    *clock_s = (int)hour * WF_HOUR_S;
    return hour > WF_HOURS ? NULL : marked ? end : classical ? digits_end : NULL;
}

/* Takes the time of day out of a name. False if it has none. */
static bool take_clock(char *name, bool packed, int *clock_s)
{
    for (char *at = name; *at; at++) {
        if (!wf_is_digit(*at) || (at > name && (wf_is_digit(at[-1]) || at[-1] == ':')))
            continue;
        const char *end = read_clock(at, packed, clock_s);
        if (!end)
            continue;
        if (at == name)
            end += strspn(end, " _");
        while (at > name && (at[-1] == ' ' || at[-1] == '_'))
            at--;
        memmove(at, end, strlen(end) + 1);
        return true;
    }
    return false;
}

static bool is_hourly_speed(const wf_column *variable, const wf_across *run)
{
    /* 1 h, 3 h and 24 h are periods of averaging. */
    bool periods =
        run->values[0] > 0 && (run->values[0] <= 3 * WF_HOUR_S || run->values[run->count - 1] == WF_DAY_S);
    for (size_t i = 0; i < run->count && periods; i++)
        periods = run->values[i] > 0 && WF_DAY_S % run->values[i] == 0;
    return variable->meaning.role == WF_ROLE_SPEED && run->count >= 2 && !periods;
}

static wf_status add_hour(wf_sources *sources, const wf_column *column, const char *rest, bool packed,
                          int clock_s, wf_error *error)
{
    size_t index = 0;
    while (index < sources->variables.count && strcmp(sources->variables.items[index].description, rest) != 0)
        index++;
    if (index == MAX_HOURLY_VARIABLES)
        return WF_OK;
    if (index == sources->variables.count) {
        wf_column *variable = wf_add_column(&sources->variables);
        if (!variable)
            return wf_out_of_memory(error);
        variable->cell = column->cell;
        int named_s;
        wf_copy(variable->description, sizeof variable->description, rest);
        wf_copy(variable->name, sizeof variable->name, column->name);
        take_clock(variable->name, packed, &named_s);
        wf_find_column_legend(sources->table, variable);
        if (column->meaning.confidence == WF_GIVEN) {
            variable->evidence = column->evidence;
            wf_decide(variable);
        }
    }
    wf_across *run = &sources->runs[index];
    run->kind = WF_ACROSS_CLOCKS;
    if (run->count < WF_MAX_ACROSS) {
        run->cells[run->count] = (uint16_t)column->cell;
        run->values[run->count++] = clock_s;
    }
    return WF_OK;
}

/* 1500 may be a height or a year, but not beside 0900. */
static bool has_packed_hours(const wf_file_table *table)
{
    for (const wf_column *column = table->columns.items; column < table->columns.items + table->width;
         column++) {
        wf_phrase name;
        wf_phrase_parse(&name, column->description);
        if (column->meaning.role == WF_ROLE_SPEED && wf_phrase_has(&name, WF_LIST_PACKED_HOUR))
            return true;
    }
    return false;
}

/* A speed with no hour, such as the day's mean, or one that a person chose, is read by itself. */
static wf_status gather_hours(wf_sources *sources, bool *plain_speed, wf_error *error)
{
    const wf_column *columns = sources->table->columns.items;
    const bool packed = has_packed_hours(sources->table);
    for (const wf_column *column = columns; column < columns + sources->table->width; column++) {
        char rest[WF_PHRASE_SIZE];
        int clock_s;
        wf_copy(rest, sizeof rest, column->description);
        const bool hourly = take_clock(rest, packed, &clock_s);
        *plain_speed |=
            column->meaning.role == WF_ROLE_SPEED && (!hourly || column->meaning.confidence == WF_GIVEN);
        if (hourly && column->meaning.role != WF_ROLE_IGNORE)
            WF_TRY(add_hour(sources, column, rest, packed, clock_s, error));
    }
    return WF_OK;
}

static wf_status interpret_hours(wf_sources *sources, wf_error *error)
{
    for (size_t i = 0; i < sources->variables.count; i++) {
        wf_column *variable = &sources->variables.items[i];
        WF_TRY(wf_profile_source(sources, variable, error));
        if (variable->meaning.confidence != WF_GIVEN)
            wf_hear_column(sources->table, variable);
    }
    wf_label_columns(&sources->variables);
    return wf_split_winds(sources, &sources->variables, error);
}

wf_status wf_find_hourly_columns(wf_sources *sources, wf_error *error)
{
    sources->runs = calloc((size_t)2 * MAX_HOURLY_VARIABLES, sizeof *sources->runs);
    if (!sources->runs)
        return wf_out_of_memory(error);
    bool plain_speed = false;
    WF_TRY(gather_hours(sources, &plain_speed, error));
    if (!plain_speed)
        WF_TRY(interpret_hours(sources, error));
    for (size_t i = 0; i < sources->variables.count && !plain_speed; i++)
        if (is_hourly_speed(&sources->variables.items[i], &sources->runs[i])) {
            sources->across = sources->runs[i];
            sources->columns = &sources->variables;
            return WF_OK;
        }
    sources->variables.count = 0;
    free(sources->runs);
    sources->runs = NULL;
    return WF_OK;
}
