#include "read/json/parse.h"

#include <string.h>

#include "read/bytes/encoding.h"

/* A log may have a bad line here and there, but a file with one in ten is damaged. */
enum { BAD_LINES_ALLOWED = 3, LINES_FOR_EACH_BAD = 10 };

/* U+001E starts each value of a JSON text sequence (RFC 7464). */
static const char spaces[] = " \t\r\n\x1E";

static size_t skip(const char *text, size_t at, size_t size, const char *characters)
{
    while (at < size && text[at] && strchr(characters, text[at]))
        at++;
    return at;
}

/* A table may start with a bracket too, as in "[2020-01-01 00:00] 5.2" or "[Channel 1]". */
bool wf_looks_like_json(const char *top, size_t size)
{
    const size_t first = skip(top, 0, size, spaces);
    if (first == size || (top[first] != '{' && top[first] != '['))
        return false;
    const size_t next = skip(top, first + 1, size, spaces);
    if (next == size)
        return false;
    if (top[first] == '{')
        return top[next] == '"' || top[next] == '}';
    if (top[next] && strchr("{[\"]", top[next]))
        return true;
    const size_t after = skip(top, next, size, "0123456789.-eEnulNa");
    return after > next && after < size && top[after] == ',';
}

typedef struct text {
    char *bytes; /* with a terminator */
    size_t size;
} text;

/* Python writes NaN and Infinity, which JSON lacks. Each becomes an empty string, which fits in its place. */
static void blank_non_numbers(text *self)
{
    static const char *const words[] = {"NaN", "nan", "Infinity", "-Infinity"};
    bool quoted = false;
    for (size_t at = 0; at < self->size; at++) {
        char *c = &self->bytes[at];
        if (quoted && *c == '\\')
            at++;
        else if (*c == '"' || *c == '\n')
            quoted = *c == '"' && !quoted;
        for (size_t i = 0; !quoted && i < WF_COUNT(words); i++)
            if (*c == words[i][0] && strncmp(c, words[i], strlen(words[i])) == 0) {
                memset(c, ' ', strlen(words[i]));
                c[0] = c[1] = '"';
                at++;
            }
    }
}

static size_t line_at(const text *self, size_t offset)
{
    size_t line = 1;
    for (size_t i = 0; i < offset && i < self->size; i++)
        line += self->bytes[i] == '\n';
    return line;
}

static wf_status report_damage(const text *self, size_t offset, const json_error_t *fault, wf_error *error)
{
    char cause[JSON_ERROR_TEXT_LENGTH];
    wf_copy_as_utf8(cause, sizeof cause, fault->text, strlen(fault->text));
    if (json_error_code(fault) == json_error_out_of_memory)
        return wf_out_of_memory(error);
    return wf_fail(error, WF_ERR_FORMAT, "the JSON is damaged or cut off at line %zu (%s)",
                   line_at(self, offset + (size_t)fault->position), cause);
}

static wf_status parse_values(const text *self, json_t *values, wf_conversion *conversion)
{
    const size_t flags = JSON_DISABLE_EOF_CHECK | JSON_DECODE_INT_AS_REAL | JSON_ALLOW_NUL;
    size_t bad_count = 0, first_bad = 0;
    json_error_t fault, first_fault = {0};
    bool in_lines = true;
    for (size_t at = 0, line_end = 0; (at = skip(self->bytes, at, self->size, spaces)) < self->size;) {
        WF_TRY(wf_check_cancel(conversion->input->progress, conversion->error));
        if (at >= line_end) {
            const char *end = memchr(self->bytes + at, '\n', self->size - at);
            line_end = end ? (size_t)(end - self->bytes) : self->size;
        }
        json_t *value = json_loadb(self->bytes + at, self->size - at, flags, &fault);
        if (!value && (!in_lines || json_array_size(values) == 0))
            return report_damage(self, at, &fault, conversion->error);
        if (!value) {
            first_fault = bad_count == 0 ? fault : first_fault;
            first_bad = bad_count++ == 0 ? at : first_bad;
            at = line_end;
            if (bad_count > BAD_LINES_ALLOWED + json_array_size(values) / LINES_FOR_EACH_BAD)
                return report_damage(self, first_bad, &first_fault, conversion->error);
            continue;
        }
        if (json_array_append_new(values, value) != 0)
            return wf_out_of_memory(conversion->error);
        at += (size_t)fault.position;
        in_lines &= at <= line_end;
        at = skip(self->bytes, at, self->size, ",");
    }
    if (bad_count > 0)
        wf_notes_add(&conversion->notes, "damaged lines left out",
                     "Lines that are not whole JSON were left out: %zu, from line %zu on.", bad_count,
                     line_at(self, first_bad));
    return WF_OK;
}

wf_status wf_json_parse(wf_conversion *conversion, json_t **root)
{
    const wf_span source = conversion->source.text;
    *root = NULL;
    if (source.size > WF_MAX_JSON_BYTES)
        return wf_fail(conversion->error, WF_ERR_LIMIT,
                       "the JSON is past the limit of %d MB; split it, or export it as CSV",
                       WF_MAX_JSON_BYTES >> 20);
    text whole = {.bytes = calloc((size_t)source.size + 1, 1), .size = (size_t)source.size};
    json_t *values = json_array();
    wf_status status = whole.bytes && values
                           ? wf_span_read(source, 0, whole.bytes, whole.size, conversion->error)
                           : wf_out_of_memory(conversion->error);
    if (status == WF_OK) {
        blank_non_numbers(&whole);
        status = parse_values(&whole, values, conversion);
    }
    if (status == WF_OK)
        *root = json_incref(json_array_size(values) == 1 ? json_array_get(values, 0) : values);
    json_decref(values);
    free(whole.bytes);
    return status;
}
