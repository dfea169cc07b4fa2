#include "read/convert/csv_text.h"

#include "core/base/calendar.h"
#include "core/base/numeral.h"
#include "read/bytes/encoding.h"

#include <string.h>

/* A text is cut here: no name, time or description needs more. */
enum { TEXT_SIZE = 256 };

static void put(wf_csv_text *csv, const char *bytes, size_t size)
{
    char *grown = wf_grown(csv->bytes, &csv->capacity, csv->size + size, 1);
    if (!grown) {
        csv->failed = true;
        return;
    }
    csv->bytes = grown;
    memcpy(grown + csv->size, bytes, size);
    csv->size += size;
}

static size_t write_exponent(double value, int digits, char out[WF_NUMBER_TEXT_SIZE])
{
    /* The locale's decimal mark is kept out by writing whole digits. */
    const int exponent = (int)floor(log10(fabs(value))) - digits + 1;
    wf_format(out, WF_NUMBER_TEXT_SIZE, "%.0fe%d", value / pow(10, exponent), exponent);
    return strlen(out);
}

size_t wf_short_number(double value, int digits, char out[WF_NUMBER_TEXT_SIZE])
{
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8, 1e9,
                                    1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18};
    const int most_places = (int)WF_COUNT(powers) - 1;
    const double magnitude = fabs(value);
    out[0] = '\0';
    if (!isfinite(value))
        return 0;
    if (magnitude >= 9 * powers[most_places])
        return write_exponent(value, digits, out);
    /* Under ten, a number has all but one of its digits after the point. */
    int places = magnitude < 9 ? digits - 1 : 0;
    while (places < most_places && magnitude * powers[places] < powers[digits - 1])
        places++;
    const uint64_t whole = (uint64_t)llround(magnitude * powers[places]);
    out[0] = '-';
    return (size_t)(wf_write_short_decimal(out + (value < 0 && whole > 0), whole, places) - out);
}

void wf_name_by_position(wf_stated_site *site)
{
    const double steps_per_deg = 1e4; /* 11 m, which is finer than any grid of winds */
    char latitude[WF_NUMBER_TEXT_SIZE], longitude[WF_NUMBER_TEXT_SIZE];
    if (wf_short_number(round(fabs(site->latitude_deg) * steps_per_deg) / steps_per_deg, WF_FLOAT_DIGITS,
                        latitude) &&
        wf_short_number(round(fabs(site->longitude_deg) * steps_per_deg) / steps_per_deg, WF_FLOAT_DIGITS,
                        longitude))
        wf_format(site->name, sizeof site->name, "%s%c %s%c", latitude, site->latitude_deg < 0 ? 'S' : 'N',
                  longitude, site->longitude_deg < 0 ? 'W' : 'E');
}

/* One line of UTF-8 with no double quote, so that no text of the source can break the table. */
static void clean(const char *text, char out[TEXT_SIZE])
{
    wf_copy_as_utf8(out, TEXT_SIZE, text, strlen(text));
    for (char *c = out; *c; c++)
        if (*c == '"' || (unsigned char)*c < ' ')
            *c = *c == '"' ? '\'' : ' ';
}

static void put_clean(wf_csv_text *csv, const char *before, const char *text, const char *after)
{
    char cleaned[TEXT_SIZE];
    clean(text, cleaned);
    put(csv, before, strlen(before));
    put(csv, cleaned, strlen(cleaned));
    put(csv, after, strlen(after));
}

void wf_csv_legend(wf_csv_text *csv, const char *column, const char *description, const char *unit)
{
    if (!description[0] && !unit[0])
        return;
    put_clean(csv, "# ", column, ":");
    if (description[0])
        put_clean(csv, " ", description, "");
    if (unit[0])
        put_clean(csv, " (", unit, ")");
    put(csv, "\n", 1);
}

void wf_csv_fact(wf_csv_text *csv, const char *key, const char *value)
{
    wf_csv_legend(csv, key, value, "");
}

static void put_measure(wf_csv_text *csv, const char *key, double value, const char *unit)
{
    char text[WF_NUMBER_TEXT_SIZE];
    if (wf_short_number(value, WF_FLOAT_DIGITS, text) > 0) {
        wf_append(text, sizeof text, "%s", unit);
        wf_csv_fact(csv, key, text);
    }
}

void wf_csv_site(wf_csv_text *csv, const wf_stated_site *site)
{
    wf_csv_fact(csv, "station name", site->name);
    wf_csv_fact(csv, "station code", site->code);
    put_measure(csv, "latitude", site->latitude_deg, "");
    put_measure(csv, "longitude", site->longitude_deg, "");
    put_measure(csv, "elevation", site->elevation_m, " m");
    put_measure(csv, "sensor height", site->height_m, " m");
}

void wf_csv_cell(wf_csv_text *csv, const char *text)
{
    const bool quoted = text[0] == '#' || strpbrk(text, ",;|");
    put_clean(csv, quoted ? "\"" : "", text, quoted ? "\"," : ",");
}

void wf_csv_time(wf_csv_text *csv, int64_t time_s)
{
    if (csv->time[0] && time_s >= csv->day_s && time_s < csv->day_s + WF_DAY_S) {
        wf_rewrite_clock((int)(time_s - csv->day_s), csv->time);
    } else {
        wf_time_text(time_s, csv->time);
        csv->day_s = wf_floor_div(time_s, WF_DAY_S) * WF_DAY_S;
    }
    put(csv, csv->time, strlen(csv->time));
    put(csv, ",", 1);
}

void wf_csv_number(wf_csv_text *csv, double value, int digits)
{
    char text[WF_NUMBER_TEXT_SIZE];
    const size_t size = wf_short_number(value, digits, text);
    text[size] = ',';
    put(csv, text, size + 1);
}

void wf_csv_end_row(wf_csv_text *csv)
{
    if (csv->size > 0)
        csv->bytes[csv->size - 1] = '\n';
}

wf_status wf_csv_flush(wf_csv_text *csv, wf_input *input, wf_error *error)
{
    if (csv->failed)
        return wf_out_of_memory(error);
    WF_TRY(wf_store_append(&input->spool, csv->bytes, csv->size, error));
    csv->flushed += csv->size;
    csv->size = 0;
    const wf_status status = wf_check_unpacked_size(input, error);
    return status != WF_ERR_LIMIT
               ? status
               : wf_fail(error, status,
                         "as a table, the file is past the limit of %d MB plus %d times its size",
                         WF_UNPACKED_ALLOWANCE_BYTES >> 20, WF_MAX_PACKING_RATIO);
}

wf_status wf_csv_finish(wf_csv_text *csv, wf_input *input, const wf_document *like, wf_error *error)
{
    WF_TRY(wf_csv_flush(csv, input, error));
    wf_document document = *like;
    document.text = wf_span_since(&input->spool, input->spool.size - csv->flushed);
    wf_csv_free(csv);
    return wf_documents_add(&input->documents, &document, error);
}

void wf_csv_free(wf_csv_text *csv)
{
    free(csv->bytes);
    *csv = (wf_csv_text){0};
}
