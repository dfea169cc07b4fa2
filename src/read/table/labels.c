/* How columns are named to people, and by them. */
#include "read/table/table.h"
#include "read/text/fold.h"

void wf_label_columns(wf_columns *columns)
{
    for (size_t i = 0; i < columns->count; i++) {
        wf_column *column = &columns->items[i];
        bool unique = true;
        column->number = columns->numbered_after + i + 1;
        for (size_t j = 0; j < columns->count && unique; j++)
            unique = j == i || strcmp(columns->items[j].name, column->name) != 0;
        if (!column->name[0])
            wf_format(column->label, sizeof column->label, "column %zu", i + 1);
        else if (unique)
            wf_copy(column->label, sizeof column->label, column->name);
        else
            wf_format(column->label, sizeof column->label - 8, "%s", column->name);
        if (column->name[0] && !unique)
            wf_append(column->label, sizeof column->label, " #%zu", i + 1);
    }
}

size_t wf_list_columns(const wf_columns *columns, wf_column_test *test, char *out, size_t size)
{
    enum { ROOM_FOR_THE_REST = 24 };
    size_t count = 0, shown = 0;
    out[0] = '\0';
    for (const wf_column *column = columns->items; column < columns->items + columns->count; column++) {
        if (test && !test(column))
            continue;
        if (shown == count++ &&
            (shown == 0 || strlen(out) + strlen(column->label) + ROOM_FOR_THE_REST < size))
            wf_append(out, size, "%s'%s'", shown++ ? ", " : "", column->label);
    }
    if (shown < count)
        wf_append(out, size, " and %zu more", count - shown);
    return count;
}

static bool has_key(const char *name, size_t length, const char *key)
{
    char text[WF_NAME_SIZE], own[WF_NAME_SIZE];
    wf_format(text, sizeof text, "%.*s", (int)length, name);
    return wf_fold_key(own, sizeof own, text) > 0 && strcmp(own, key) == 0;
}

wf_column *wf_find_column(const wf_columns *columns, const char *wanted)
{
    char key[WF_NAME_SIZE], *end;
    wf_fold_key(key, sizeof key, wanted);
    const unsigned long number = strtoul(wanted, &end, 10);
    if (!*end && number > columns->numbered_after && number - columns->numbered_after <= columns->count)
        return &columns->items[number - columns->numbered_after - 1];
    for (size_t i = 0; i < columns->count; i++)
        if (strcmp(columns->items[i].label, wanted) == 0)
            return &columns->items[i];
    for (size_t i = 0; i < columns->count; i++)
        if (has_key(columns->items[i].name, WF_NAME_SIZE, key))
            return &columns->items[i];
    for (size_t i = 0; i < columns->count; i++)
        if (has_key(columns->items[i].name, strcspn(columns->items[i].name, "([,"), key))
            return &columns->items[i];
    /* A speed from components is labelled with both, as in "u10, v10". */
    for (size_t i = 0; i < columns->count; i++) {
        const size_t length = strlen(columns->items[i].label);
        if (columns->items[i].meaning.role == WF_ROLE_U &&
            strncmp(wanted, columns->items[i].label, length) == 0 && strncmp(wanted + length, ", ", 2) == 0)
            return &columns->items[i];
    }
    return NULL;
}
