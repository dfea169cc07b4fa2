#include "read/words/entries.h"

static wf_cell take_line(wf_cell *text)
{
    const char *end = memchr(text->text, '\n', text->size);
    const wf_cell line = {text->text, end ? (size_t)(end - text->text) : text->size};
    *text = wf_cell_after(*text, line.size + (end != NULL));
    return line;
}

/* A column's name may hold an equals sign, so one with a blank before it parts key from value, if there is
 * one. */
static const char *find_equals(wf_cell line)
{
    const char *spaced = wf_find_by_second(line, " =");
    return spaced ? spaced + 1 : memchr(line.text, '=', line.size);
}

bool wf_next_entry(wf_cell *text, wf_data_entry *entry)
{
    while (text->size > 0) {
        const char *start = text->text;
        const wf_cell line = wf_trim(take_line(text));
        if (line.size == 0 || line.text[0] == '#')
            continue;
        const char *end = line.text + line.size, *equals = find_equals(line);
        *entry = (wf_data_entry){WF_ENTRY_FAULTY, line, {end, 0}, start};
        if (line.text[0] == '[' && end[-1] == ']') {
            entry->kind = WF_ENTRY_SECTION;
            entry->value = wf_trim(wf_cell_between(line.text + 1, end - 1));
            wf_next_item(&entry->value, ' ', &entry->key);
        } else if (equals && equals > line.text) {
            *entry = (wf_data_entry){WF_ENTRY_PAIR, wf_trim(wf_cell_between(line.text, equals)),
                                     wf_trim(wf_cell_between(equals + 1, end)), start};
        }
        return true;
    }
    return false;
}

bool wf_next_section(wf_cell *text, wf_data_entry *heading, wf_cell *body)
{
    if (!wf_next_entry(text, heading))
        return false;
    const char *next =
        text->size > 0 && text->text[0] == '[' ? text->text - 1 : wf_find_by_second(*text, "\n[");
    *body = (wf_cell){text->text, next ? (size_t)(next + 1 - text->text) : text->size};
    *text = wf_cell_after(*text, body->size);
    return true;
}

bool wf_key_starts(wf_cell key, const char *keyword, wf_cell *rest)
{
    const size_t size = strlen(keyword);
    if (key.size <= size + 1 || key.text[size] != ' ' || memcmp(key.text, keyword, size) != 0)
        return false;
    *rest = wf_trim(wf_cell_after(key, size));
    return true;
}

size_t wf_line_number(wf_cell text, const char *line)
{
    size_t number = 1;
    for (const char *at = text.text; at < line; at++)
        number += *at == '\n';
    return number;
}
