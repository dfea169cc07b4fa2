#include "read/text/cell.h"

#include "read/bytes/encoding.h"

static bool is_filler(char c)
{
    return wf_is_blank(c) || c == '\0' || c == '\n' || c == '\r' || c == '\x1A';
}

static size_t leading_filler(wf_cell cell)
{
    if (is_filler(cell.text[0]) || cell.text[0] == '\xA0')
        return 1;
    if (cell.size >= 2 && cell.text[0] == '\xC2' && cell.text[1] == '\xA0')
        return 2;
    return cell.size >= 3 && cell.text[0] == '\xEF' && memcmp(cell.text, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
}

/* A last byte A0 is a no-break space, unless it ends some other UTF-8 character. */
static size_t trailing_filler(wf_cell cell)
{
    const char *last = cell.text + cell.size - 1;
    if (*last != '\xA0' || cell.size < 2)
        return is_filler(*last);
    return last[-1] == '\xC2' ? 2 : (unsigned char)last[-1] < 0x80;
}

wf_cell wf_trim(wf_cell cell)
{
    for (size_t cut; cell.size > 0 && (cut = leading_filler(cell)) > 0;)
        cell = wf_cell_after(cell, cut);
    for (size_t cut; cell.size > 0 && (cut = trailing_filler(cell)) > 0;)
        cell.size -= cut;
    return cell;
}

static bool match(wf_cell a, wf_cell b)
{
    if (a.size != b.size)
        return false;
    for (size_t i = 0; i < a.size; i++)
        if (wf_lower(a.text[i]) != wf_lower(b.text[i]))
            return false;
    return true;
}

bool wf_cell_is(wf_cell cell, const char *text)
{
    return match(cell, wf_cell_of(text));
}

bool wf_next_item(wf_cell *list, char separator, wf_cell *item)
{
    if (list->size == 0)
        return false;
    size_t size = 0;
    while (size < list->size && list->text[size] != separator)
        size++;
    *item = (wf_cell){list->text, size};
    *list = wf_cell_after(*list, size + (size < list->size));
    return true;
}

bool wf_cell_in(wf_cell cell, const char *list, char separator)
{
    for (wf_cell rest = wf_cell_of(list), item; wf_next_item(&rest, separator, &item);)
        if (match(cell, item))
            return true;
    return false;
}

wf_cell wf_item_at(wf_cell list, char separator, size_t index)
{
    for (wf_cell item; wf_next_item(&list, separator, &item); index--)
        if (index == 0)
            return item;
    return list;
}

void wf_cell_copy(char *out, size_t size, wf_cell cell)
{
    cell = wf_trim(cell);
    wf_copy_as_utf8(out, size, cell.text, cell.size);
}

const char *wf_find_by_second(wf_cell cell, const char *text)
{
    const size_t size = strlen(text);
    for (size_t start = 0; start + size <= cell.size; start++) {
        const char *second = memchr(cell.text + start + 1, text[1], cell.size - start - size + 1);
        if (!second)
            break;
        start = (size_t)(second - cell.text) - 1;
        if (second[-1] == text[0] && memcmp(second - 1, text, size) == 0)
            return second - 1;
    }
    return NULL;
}
