#include "read/workbook/values.h"

#include "read/cells/number.h"
#include "read/cells/stamp.h"
#include "read/words/vocabulary.h"

enum { DAYS_FROM_1900_TO_1904 = 1462 };

void wf_shared_values_free(wf_shared_values *shared)
{
    free(shared->string_bytes);
    free(shared->string_ends);
    free(shared->style_formats);
}

wf_status wf_share_string(wf_shared_values *shared, wf_cell text, wf_error *error)
{
    char *bytes =
        wf_grown(shared->string_bytes, &shared->string_capacity, shared->string_size + text.size, 1);
    shared->string_bytes = bytes ? bytes : shared->string_bytes;
    size_t *ends =
        wf_grown(shared->string_ends, &shared->end_capacity, shared->string_count + 1, sizeof *ends);
    shared->string_ends = ends ? ends : shared->string_ends;
    if (!bytes || !ends)
        return wf_out_of_memory(error);
    memcpy(bytes + shared->string_size, text.text, text.size);
    ends[shared->string_count++] = shared->string_size += text.size;
    return WF_OK;
}

bool wf_shared_string(const wf_shared_values *shared, size_t index, wf_cell *text)
{
    if (index >= shared->string_count)
        return false;
    const size_t begin = index > 0 ? shared->string_ends[index - 1] : 0;
    *text = (wf_cell){shared->string_bytes + begin, shared->string_ends[index] - begin};
    return true;
}

/* A number format shows a date or time if it has one of their code letters outside quotes, escapes and
 * brackets. */
static bool shows_time(const char *code)
{
    for (char closer = '\0'; *code; code++) {
        if (closer && *code == closer)
            closer = '\0';
        else if (closer)
            continue;
        else if (*code == '"' || *code == '[')
            closer = *code == '[' ? ']' : '"';
        else if (strchr("\\_*", *code) && code[1])
            code++;
        else if (strchr("#?", *code) || (*code == '0' && !strchr(code, ':')))
            return false;
        else if (strchr("ymdh", wf_lower(*code)))
            return true;
    }
    return false;
}

void wf_define_format(wf_shared_values *shared, size_t format, const char *code)
{
    if (format < WF_NUMBER_FORMATS && *code)
        shared->format_uses[format] =
            shows_time(code) && !wf_is_term(wf_cell_of(code), WF_TERMS_GENERAL_FORMAT) ? WF_FORMAT_OF_TIME
                                                                                       : WF_FORMAT_OF_NUMBER;
}

wf_status wf_add_style(wf_shared_values *shared, size_t format, wf_error *error)
{
    uint16_t *formats =
        wf_grown(shared->style_formats, &shared->style_capacity, shared->style_count + 1, sizeof *formats);
    if (!formats)
        return wf_out_of_memory(error);
    shared->style_formats = formats;
    formats[shared->style_count++] = (uint16_t)(format < WF_NUMBER_FORMATS ? format : 0);
    return WF_OK;
}

bool wf_is_time_format(const wf_shared_values *shared, size_t format)
{
    if (shared->format_uses[format] != WF_FORMAT_BUILT_IN)
        return shared->format_uses[format] == WF_FORMAT_OF_TIME;
    return (format >= 14 && format <= 22) || (format >= 27 && format <= 36) ||
           (format >= 45 && format <= 47) || (format >= 50 && format <= 58);
}

bool wf_is_time_style(const wf_shared_values *shared, size_t style)
{
    return style < shared->style_count && wf_is_time_format(shared, shared->style_formats[style]);
}

static bool spell_clock(double seconds, wf_gathered_text *text)
{
    if (!(seconds >= 0 && seconds < WF_DAY_S + 0.5))
        return false;
    const int clock_s = (int)lround(seconds);
    wf_format(text->bytes, sizeof text->bytes, "%02d:%02d:%02d", clock_s / WF_HOUR_S,
              clock_s % WF_HOUR_S / WF_MINUTE_S, clock_s % WF_MINUTE_S);
    text->size = strlen(text->bytes);
    return true;
}

static void spell_instant(int64_t time_s, wf_gathered_text *text)
{
    wf_time_text(time_s, text->bytes);
    text->size = strlen(text->bytes);
}

bool wf_spell_serial_time(double days, bool counts_from_1904, wf_gathered_text *text)
{
    if (!(days >= 0 && days <= WF_LAST_SERIAL_DAY))
        return false;
    if (days <= 1)
        return spell_clock(days * WF_DAY_S, text);
    spell_instant(wf_serial_time(days + (counts_from_1904 ? DAYS_FROM_1900_TO_1904 : 0)), text);
    return true;
}

/* 13:05:59.999 with an optional Z, or the duration PT13H05M59.999S, whose parts are optional. NAN for
 * anything else. */
static double seconds_of(const char *at)
{
    static const double units_s[] = {WF_HOUR_S, WF_MINUTE_S, 1};
    const bool duration = strncmp(at, "PT", 2) == 0;
    double total_s = 0, number;
    at += duration ? 2 : 0;
    for (size_t i = 0; i < WF_COUNT(units_s) && *at; i++) {
        const size_t size = strspn(at, "0123456789.");
        if (duration && at[size] != "HMS"[i])
            continue;
        if (!wf_parse_number((wf_cell){at, size}, &number) || (!duration && i == 0 && at[size] != ':'))
            return NAN;
        total_s += number * units_s[i];
        at += size + (duration || at[size] == ':' || at[size] == 'Z');
    }
    return *at ? NAN : total_s;
}

bool wf_respell_iso_time(wf_gathered_text *text)
{
    enum { DATE_SIZE = 10 };
    const char *bytes = text->bytes;
    wf_stamp day;
    if (text->size < DATE_SIZE || bytes[4] != '-')
        return text->size > 0 && spell_clock(seconds_of(bytes + (bytes[0] == 'T')), text);
    const double seconds = seconds_of(bytes + DATE_SIZE + (bytes[DATE_SIZE] == 'T'));
    if (!(seconds <= WF_DAY_S) || !wf_parse_stamp((wf_cell){bytes, DATE_SIZE}, WF_ORDER_YMD, &day))
        return false;
    /* A time of day is written on day zero, which is one of the last two of 1899. */
    if (day.year == 1899 && day.month == WF_MONTHS && day.day >= 30)
        return spell_clock(seconds, text);
    spell_instant(wf_stamp_day_s(&day) + llround(seconds), text);
    return true;
}

/* As words, so that they cannot pass for speeds of 0 and 1. */
void wf_spell_boolean(bool value, wf_gathered_text *text)
{
    wf_copy(text->bytes, sizeof text->bytes, value ? "TRUE" : "FALSE");
    text->size = strlen(text->bytes);
}
