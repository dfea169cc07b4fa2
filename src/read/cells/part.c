#include "read/cells/part.h"

#include "read/cells/compass.h"
#include "read/words/vocabulary.h"

enum { DEGREE_DIGITS = 3, CODED_DIGITS = 5 };

static size_t count_digits(wf_cell cell)
{
    size_t count = 0;
    while (count < cell.size && wf_is_digit(cell.text[count]))
        count++;
    return count;
}

static bool names_direction(wf_cell cell)
{

    return wf_is_listed(cell, WF_LIST_VARIABLE_WIND) ||
           (cell.size > 0 && wf_is_letter(cell.text[0]) && !wf_is_digit(cell.text[cell.size - 1]) &&
            wf_is_compass_point(cell));
}

static bool split_after_word(wf_cell cell, wf_cell *speed, wf_cell *direction)
{
    size_t at = 0;
    while (at < cell.size && !wf_is_digit(cell.text[at]))
        at++;
    if (at == 0 || at == cell.size || cell.text[at - 1] == '.' || cell.text[at - 1] == ',')
        return false;
    *speed = wf_cell_after(cell, at);
    *direction = wf_trim((wf_cell){cell.text, at - (cell.text[at - 1] == '/')});
    if (direction->size > 3 && direction->text[direction->size - 3] == ' ' &&
        wf_is_listed(wf_cell_after(*direction, direction->size - 2), WF_LIST_BEFORE_SPEED))
        direction->size -= 3;
    return names_direction(*direction);
}

static bool split_after_degrees(wf_cell cell, wf_cell *speed, wf_cell *direction)
{
    const size_t digits = count_digits(cell);
    const bool slashed = digits == DEGREE_DIGITS && cell.size > digits && cell.text[digits] == '/';
    if (!slashed && !(digits == CODED_DIGITS && cell.size > digits && wf_is_letter(cell.text[digits])))
        return false;
    *direction = (wf_cell){cell.text, DEGREE_DIGITS};
    *speed = wf_cell_after(cell, DEGREE_DIGITS + (size_t)slashed);
    return count_digits(*speed) > 0 && count_digits(*speed) < DEGREE_DIGITS;
}

static bool split_before_word(wf_cell cell, wf_cell *speed, wf_cell *direction)
{
    const char *blank = memrchr(cell.text, ' ', cell.size);
    if (!blank || !wf_is_digit(cell.text[0]))
        return false;
    *speed = wf_trim(wf_cell_between(cell.text, blank));
    *direction = wf_cell_between(blank + 1, cell.text + cell.size);
    return names_direction(*direction);
}

bool wf_split_wind(wf_cell cell, wf_cell *speed, wf_cell *direction)
{
    cell = wf_trim(cell);
    return cell.size > 0 &&
           (split_after_word(cell, speed, direction) || split_after_degrees(cell, speed, direction) ||
            split_before_word(cell, speed, direction));
}

wf_cell wf_cell_part(wf_cell cell, unsigned part)
{
    wf_cell speed, direction;
    if (part < WF_SPEED_PART)
        return wf_item_at(cell, ',', part - 1);
    if (!wf_split_wind(cell, &speed, &direction))
        return cell;
    const size_t digits = count_digits(speed);
    if (digits + 1 < speed.size && speed.text[digits] == 'G' && wf_is_digit(speed.text[digits + 1]))
        speed.size = digits; /* a gust follows, as in 27012G25KT */
    return part == WF_SPEED_PART ? speed : direction;
}
