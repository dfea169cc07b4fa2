#include "analysis/site_file/syntax.h"

#include <string.h>

#include "read/bytes/encoding.h"
#include "read/common.h"

static const char signature[] = "windfit-site";

/* Bytes that need not end in a zero. */
typedef struct slice {
    const char *at, *end;
} slice;

static size_t length_of(slice part)
{
    return (size_t)(part.end - part.at);
}

static bool starts_with(slice part, const char *word)
{
    return length_of(part) >= strlen(word) && memcmp(part.at, word, strlen(word)) == 0;
}

static slice trimmed(slice part)
{
    while (part.at < part.end && wf_is_blank(*part.at))
        part.at++;
    while (part.at < part.end && (wf_is_blank(part.end[-1]) || part.end[-1] == '\r'))
        part.end--;
    return part;
}

static slice without_byte_order_mark(const char *bytes, size_t size)
{
    const slice all = {.at = bytes, .end = bytes + size};
    return starts_with(all, "\xEF\xBB\xBF") ? (slice){.at = bytes + 3, .end = all.end} : all;
}

static slice take_line(slice *rest)
{
    const char *end = memchr(rest->at, '\n', length_of(*rest));
    const slice line = {.at = rest->at, .end = end ? end : rest->end};
    rest->at = end ? end + 1 : rest->end;
    return trimmed(line);
}

/* The bytes of the first character; 0 if it is a control code, or is not UTF-8. */
static size_t plain_size(slice part)
{
    const unsigned char lead = (unsigned char)*part.at;
    if (lead < 0x80)
        return lead >= 0x20 && lead != 0x7F;
    const size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (size > length_of(part) || !wf_is_utf8(part.at, size))
        return 0;
    return lead == 0xC2 && (unsigned char)part.at[1] < 0xA0 ? 0 : size;
}

static bool is_plain(slice part, bool with_tabs)
{
    for (size_t size; part.at < part.end; part.at += size) {
        size = with_tabs && *part.at == '\t' ? 1 : plain_size(part);
        if (size == 0)
            return false;
    }
    return true;
}

bool wf_site_text_begins(const char *bytes, size_t size)
{
    for (slice rest = without_byte_order_mark(bytes, size); rest.at < rest.end;) {
        const slice line = take_line(&rest);
        if (line.at < line.end && *line.at != '#')
            return starts_with(line, signature) &&
                   (length_of(line) == strlen(signature) || wf_is_blank(line.at[strlen(signature)]));
    }
    return false;
}

static wf_status check_version(slice line, wf_error *error)
{
    char digits[16] = "";
    if (wf_site_text_begins(line.at, length_of(line)) && starts_with(line, signature)) {
        const slice word = trimmed((slice){.at = line.at + strlen(signature), .end = line.end});
        if (length_of(word) < sizeof digits)
            memcpy(digits, word.at, length_of(word));
    }
    const unsigned long long version = digits[strspn(digits, "0123456789")] ? 0 : strtoull(digits, NULL, 10);
    if (version == 0)
        return wf_fail(error, WF_ERR_FORMAT, "a site file begins with the line '%s %d'", signature,
                       WF_SITE_VERSION);
    if (version > WF_SITE_VERSION)
        return wf_fail(error, WF_ERR_FORMAT,
                       "this site file is of version %llu, and windfit " WF_VERSION
                       " reads up to version %d; a newer windfit is needed",
                       version, WF_SITE_VERSION);
    return WF_OK;
}

static int hex_value(char digit)
{
    static const char digits[] = "0123456789abcdef";
    const char *found = digit ? strchr(digits, wf_lower(digit)) : NULL;
    return found ? (int)(found - digits) : -1;
}

/* In place, for a value that starts with a quote. */
static wf_status unquote(char *value, wf_error *error)
{
    const char *from = value + 1;
    while (*from && *from != '"') {
        if (*from != '\\') {
            *value++ = *from++;
        } else if (from[1] == '\\' || from[1] == '"') {
            *value++ = from[1];
            from += 2;
        } else {
            const int high = from[1] == 'x' ? hex_value(from[2]) : -1;
            const int low = high >= 0 ? hex_value(from[3]) : -1;
            if (low < 0 || high + low == 0)
                return wf_fail(error, WF_ERR_FORMAT,
                               "between quotes, a backslash starts \\\\, \\\" or a byte from \\x01 to \\xff");
            *value++ = (char)(16 * high + low);
            from += 4;
        }
    }
    if (!*from || from[1])
        return wf_fail(error, WF_ERR_FORMAT,
                       "a value that starts with a quote must end with its closing one");
    *value = '\0';
    return WF_OK;
}

static wf_status add_line(wf_site_text *text, slice key, slice value, wf_error *error)
{
    wf_site_line *lines = wf_grown(text->lines, &text->capacity, text->count + 1, sizeof *lines);
    if (!lines)
        return wf_out_of_memory(error);
    text->lines = lines;
    wf_site_line *line = &lines[text->count++];
    *line =
        (wf_site_line){.key = strndup(key.at, length_of(key)), .value = strndup(value.at, length_of(value))};
    return line->key && line->value ? WF_OK : wf_out_of_memory(error);
}

static slice whole(const char *text)
{
    return (slice){.at = text, .end = text + strlen(text)};
}

wf_status wf_site_text_add(wf_site_text *text, const char *key, const char *value, wf_error *error)
{
    return add_line(text, whole(key), whole(value), error);
}

wf_status wf_site_comment_add(char **comment, const char *lines, size_t size, wf_error *error)
{
    const size_t used = *comment ? strlen(*comment) : 0;
    char *grown = realloc(*comment, used + size + 1);
    if (!grown)
        return wf_out_of_memory(error);
    memcpy(grown + used, lines, size);
    grown[used + size] = '\0';
    *comment = grown;
    return WF_OK;
}

static wf_status parse_setting(slice line, size_t number, wf_site_text *text, wf_error *error)
{
    const char *equals = memchr(line.at, '=', length_of(line));
    if (!equals || equals == line.at)
        return wf_fail(error, WF_ERR_FORMAT, "this is neither a comment nor of the form KEY = VALUE");
    WF_TRY(add_line(text, trimmed((slice){.at = line.at, .end = equals}),
                    trimmed((slice){.at = equals + 1, .end = line.end}), error));
    wf_site_line *added = &text->lines[text->count - 1];
    added->number = number;
    return *added->value == '"' ? unquote(added->value, error) : WF_OK;
}

/* Sets *comment to the comment lines of the block, which holds only those and blank lines. */
static wf_status gather_comments(slice block, char **comment, wf_error *error)
{
    if (!memchr(block.at, '#', length_of(block)))
        return WF_OK;
    char *out = *comment = malloc(length_of(block) + 2);
    if (!out)
        return wf_out_of_memory(error);
    while (block.at < block.end) {
        const slice line = take_line(&block);
        out = mempcpy(out, line.at, length_of(line));
        if (line.at < line.end)
            *out++ = '\n';
    }
    *out = '\0';
    return WF_OK;
}

static wf_status parse_lines(slice rest, wf_site_text *text, size_t *number, wf_error *error)
{
    bool has_version = false;
    slice comments = {.at = rest.at, .end = rest.at};
    for (*number = 1; rest.at < rest.end; ++*number) {
        const slice line = take_line(&rest);
        if (!is_plain(line, true))
            return wf_fail(
                error, WF_ERR_FORMAT,
                "this holds a control code, or is not UTF-8; save the file as UTF-8, and write any "
                "other byte as \\xHH between quotes");
        if (line.at == line.end || *line.at == '#') {
            comments.end = rest.at;
            continue;
        }
        WF_TRY(has_version ? parse_setting(line, *number, text, error) : check_version(line, error));
        WF_TRY(gather_comments(comments, has_version ? &text->lines[text->count - 1].comment : &text->heading,
                               error));
        comments = (slice){.at = rest.at, .end = rest.at};
        has_version = true;
    }
    return has_version ? gather_comments(comments, &text->ending, error) : check_version(rest, error);
}

wf_status wf_site_text_parse(const char *bytes, size_t size, wf_site_text *text, wf_error *error)
{
    *text = (wf_site_text){0};
    size_t number;
    wf_error cause;
    const wf_status status = parse_lines(without_byte_order_mark(bytes, size), text, &number, &cause);
    return status == WF_OK ? WF_OK : wf_fail(error, status, "line %zu: %s", number, cause.message);
}

static void print_value(FILE *out, const char *value)
{
    slice rest = whole(value);
    if (*value && *value != '"' && is_plain(rest, false) && length_of(trimmed(rest)) == length_of(rest)) {
        fputs(value, out);
        return;
    }
    fputc('"', out);
    while (rest.at < rest.end) {
        const size_t size = plain_size(rest);
        if (size == 0)
            fprintf(out, "\\x%02x", (unsigned char)*rest.at);
        else
            fprintf(out, "%s%.*s", *rest.at == '"' || *rest.at == '\\' ? "\\" : "", (int)size, rest.at);
        rest.at += wf_max_size(size, 1);
    }
    fputc('"', out);
}

static void print_comment(FILE *out, const char *comment)
{
    for (; comment && *comment; comment++)
        fputc(*comment == '\t' ? ' ' : *comment, out);
}

void wf_site_text_print(FILE *out, const wf_site_text *text, int (*group_of)(const char *key))
{
    print_comment(out, text->heading);
    fprintf(out, "%s %d\n", signature, WF_SITE_VERSION);
    int last_group = -1;
    for (size_t i = 0; i < text->count; i++) {
        const wf_site_line *line = &text->lines[i];
        const int group = group_of ? group_of(line->key) : -1;
        if (group >= 0 && group != last_group) {
            fputc('\n', out);
            last_group = group;
        }
        print_comment(out, line->comment);
        fprintf(out, "%s = ", line->key);
        print_value(out, line->value);
        fputc('\n', out);
    }
    if (text->ending)
        fputc('\n', out);
    print_comment(out, text->ending);
}

void wf_site_text_free(wf_site_text *text)
{
    for (size_t i = 0; i < text->count; i++) {
        free(text->lines[i].key);
        free(text->lines[i].value);
        free(text->lines[i].comment);
    }
    free(text->lines);
    free(text->heading);
    free(text->ending);
    *text = (wf_site_text){0};
}
