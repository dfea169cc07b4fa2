#include "analysis/site_file/keys.h"

#include <string.h>

#include "analysis/site_file/fingerprint.h"
#include "read/common.h"

bool wf_site_keeps(const wf_option *option)
{
    return option->subject != WF_SUBJECT_LAB && option->subject != WF_SUBJECT_OUTPUT && !option->of_one_run;
}

bool wf_site_key_is_input(const char *key)
{
    const wf_option *option = wf_option_named(key);
    return option ? option->is_path : strcmp(key, WF_KEY_OF_FILE) == 0;
}

int wf_site_group_of(const char *key)
{
    const wf_option *option = wf_option_named(key);
    return option ? (int)option->subject : strcmp(key, WF_KEY_OF_FILE) == 0 ? WF_SUBJECTS : -1;
}

/* What the lines so far have said of one option. */
typedef struct mention {
    size_t line_number; /* of the last; 0 for none */
    size_t list_size;
} mention;

static wf_status check_fingerprint(const wf_site_text *text, size_t index, wf_error *error)
{
    const char *value = text->lines[index].value;
    if (index == 0 || !wf_site_key_is_input(text->lines[index - 1].key))
        return wf_fail(error, WF_ERR_FORMAT, "a fingerprint must follow the line that names its file");
    if (strlen(value) != WF_FINGERPRINT_SIZE - 1 || value[strspn(value, "0123456789abcdefABCDEF")])
        return wf_fail(error, WF_ERR_FORMAT,
                       "a fingerprint is %d hexadecimal digits, as sha256sum prints them",
                       WF_FINGERPRINT_SIZE - 1);
    return WF_OK;
}

/* An item of a list is checked alone, and only the last one stays in the settings. */
static wf_status take_option(const wf_option *option, const wf_site_line *line, mention *seen,
                             wf_settings *settings, wf_error *error)
{
    if (!wf_site_keeps(option))
        return wf_fail(error, WF_ERR_FORMAT, "a site file cannot set '%s'; give --%s on the command line",
                       option->name, option->name);
    if (seen->line_number && !option->repeats)
        return wf_fail(error, WF_ERR_FORMAT, "'%s' is set already, on line %zu", option->name,
                       seen->line_number);
    seen->line_number = line->number;
    seen->list_size += strlen(line->value) + 1;
    if (option->repeats && seen->list_size > option->size)
        return wf_fail(error, WF_ERR_FORMAT, "the values of '%s' are together longer than %zu bytes",
                       option->name, option->size - 1);
    WF_TRY(wf_option_set(option, line->value, settings, error));
    return wf_settings_check(settings, error);
}

static wf_status take_line(const wf_site_text *text, size_t index, mention *mentions, wf_settings *settings,
                           wf_error *error)
{
    const wf_site_line *line = &text->lines[index];
    const wf_option *option = wf_option_named(line->key);
    if (strcmp(line->key, WF_KEY_OF_FINGERPRINT) == 0)
        return check_fingerprint(text, index, error);
    if (!option && strcmp(line->key, WF_KEY_OF_FILE) != 0)
        return wf_fail(error, WF_ERR_FORMAT,
                       "windfit " WF_VERSION
                       " knows no key '%.80s'; a key is file, sha256, or the name of an "
                       "option without its dashes",
                       line->key);
    if (!*line->value)
        return wf_fail(error, WF_ERR_FORMAT, "'%s' needs a value", line->key);
    return option ? take_option(option, line, &mentions[option - wf_options], settings, error) : WF_OK;
}

static wf_status join_list(const wf_site_text *text, const wf_option *option, wf_settings *settings,
                           wf_error *error)
{
    char list[WF_OPTION_TEXT_SIZE] = "";
    for (size_t i = 0; i < text->count; i++)
        if (strcmp(text->lines[i].key, option->name) == 0)
            wf_append(list, sizeof list, "%s%s", *list ? ";" : "", text->lines[i].value);
    WF_TRY(wf_option_set(option, list, settings, error));
    return wf_settings_check(settings, error);
}

static wf_status take_lines(const wf_site_text *text, mention *mentions, wf_settings *settings,
                            size_t *number, wf_error *error)
{
    for (size_t i = 0; i < text->count; i++) {
        *number = text->lines[i].number;
        WF_TRY(take_line(text, i, mentions, settings, error));
    }
    for (size_t i = 0; i < wf_option_count; i++) {
        *number = mentions[i].line_number;
        if (*number && wf_options[i].repeats)
            WF_TRY(join_list(text, &wf_options[i], settings, error));
    }
    return WF_OK;
}

wf_status wf_site_text_to_settings(const wf_site_text *text, wf_settings *settings, wf_error *error)
{
    wf_settings_init(settings);
    mention *mentions = calloc(wf_option_count, sizeof *mentions);
    if (!mentions)
        return wf_out_of_memory(error);
    size_t number = 0;
    wf_error cause;
    const wf_status status = take_lines(text, mentions, settings, &number, &cause);
    free(mentions);
    return status == WF_OK ? WF_OK : wf_fail(error, WF_ERR_FORMAT, "line %zu: %s", number, cause.message);
}

wf_status wf_site_text_add_settings(wf_site_text *text, const wf_settings *settings, wf_error *error)
{
    for (const wf_option *option = wf_options; option < wf_options + wf_option_count; option++) {
        if (!wf_site_keeps(option) || wf_option_is_default(option, settings))
            continue;
        char value[WF_OPTION_TEXT_SIZE], *rest = value;
        wf_option_text(option, settings, value, sizeof value);
        for (const char *item; (item = strsep(&rest, option->repeats ? ";" : ""));)
            if (*item)
                WF_TRY(wf_site_text_add(text, option->name, item, error));
    }
    return WF_OK;
}

/* A key that stands once is known by itself, and any other by its value too. */
static char **comment_of_like(wf_site_text *text, const wf_site_line *old)
{
    const wf_option *option = wf_option_named(old->key);
    for (size_t i = 0; i < text->count; i++)
        if (strcmp(text->lines[i].key, old->key) == 0 &&
            ((option && !option->repeats) || strcmp(text->lines[i].value, old->value) == 0))
            return &text->lines[i].comment;
    return &text->ending;
}

static wf_status add_comment(char **to, const char *comment, wf_error *error)
{
    return comment ? wf_site_comment_add(to, comment, strlen(comment), error) : WF_OK;
}

wf_status wf_site_text_take_comments(wf_site_text *text, const wf_site_text *earlier, wf_error *error)
{
    WF_TRY(add_comment(&text->heading, earlier->heading, error));
    for (size_t i = 0; i < earlier->count; i++)
        if (earlier->lines[i].comment)
            WF_TRY(add_comment(comment_of_like(text, &earlier->lines[i]), earlier->lines[i].comment, error));
    return add_comment(&text->ending, earlier->ending, error);
}
