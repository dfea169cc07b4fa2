/* What a preamble says of a column. */
#include "read/bounds.h"
#include "read/preamble/facts.h"

enum { MAX_CHANNEL_LINES = 16, MAX_FIELD_WORD_BYTES = 20 };

bool wf_next_preamble_line(wf_cell *preamble, wf_cell *line)
{
    if (preamble->size == 0)
        return false;
    size_t size = 0;
    while (size < preamble->size && preamble->text[size] != '\n' && preamble->text[size] != '\r')
        size++;
    *line = (wf_cell){preamble->text, size};
    *preamble = wf_cell_after(*preamble, size + (size < preamble->size));
    while (line->size > 0 && (line->text[0] == '#' || line->text[0] == '*' || line->text[0] == '%'))
        *line = wf_cell_after(*line, 1);
    return true;
}

/* The number in "Ch 3", "[Channel03]" or "CH3Avg"; else NAN. */
static double channel_number(const wf_phrase *phrase)
{
    return wf_word_in(phrase, 0, WF_LIST_CHANNEL) && phrase->count > 1 ? phrase->words[1].number : NAN;
}

static void add_channel_fact(const wf_phrase *phrase, const char *line, char *out, size_t size)
{
    if (phrase->count < 2)
        return;
    /* Makers' names for their sensors are full of words that would mislead, such as "Maximum". */
    if (wf_word_in(phrase, 0, WF_LIST_CHANNEL_KIND) && phrase->ideas & (WF_ON(SPEED) | WF_ON(DIRECTION)))
        wf_append(out, size, " wind %s", phrase->ideas & WF_ON(SPEED) ? "speed" : "direction");
    else if (wf_word_in(phrase, 0, WF_LIST_CHANNEL_DESCRIPTION) &&
             phrase->ideas & (WF_ON(TEMPERATURE) | WF_ON(PRESSURE)))
        wf_append(out, size, " %s", phrase->ideas & WF_ON(TEMPERATURE) ? "temperature" : "pressure");
    else if (wf_word_in(phrase, 0, WF_LIST_CHANNEL_FACT))
        wf_append(out, size, " %s;", line);
}

static bool find_channel(wf_cell preamble, double channel, char *out, size_t size)
{
    size_t lines_left = 0;
    for (wf_cell line; wf_next_preamble_line(&preamble, &line);) {
        char text[WF_NAME_SIZE];
        wf_phrase phrase;
        wf_cell_copy(text, sizeof text, line);
        wf_phrase_parse(&phrase, text);
        if (!isnan(channel_number(&phrase))) {
            if (out[0])
                break;
            lines_left = channel_number(&phrase) == channel ? MAX_CHANNEL_LINES : 0;
        } else if (lines_left > 0 && phrase.count > 0) {
            lines_left--;
            add_channel_fact(&phrase, text, out, size);
        }
    }
    return out[0] != '\0';
}

/* "17-21 FG : wind speed" */
static wf_cell after_positions(wf_cell line)
{
    size_t at = 0;
    while (at < line.size && (wf_is_digit(line.text[at]) || (at > 0 && line.text[at] == '-')))
        at++;
    return at > 0 && at < line.size && line.text[at] == ' ' ? wf_trim(wf_cell_after(line, at)) : line;
}

/* "long_name,wspd,mean wind speed,knots" */
static wf_cell after_attribute(wf_cell line, const char *column)
{
    wf_cell rest = line, first;
    const bool described = wf_next_item(&rest, ',', &first) && wf_is_listed(first, WF_LIST_LEGEND_ATTRIBUTE);
    return described && wf_cell_is(wf_item_at(rest, ',', 0), column) ? rest : line;
}

bool wf_find_legend(wf_cell preamble, const char *column, char *out, size_t size)
{
    const size_t length = strlen(column);
    out[0] = '\0';
    for (wf_cell rest = preamble, line; length > 0 && wf_next_preamble_line(&rest, &line);) {
        line = wf_trim(line);
        line = wf_cell_after(line, line.size > 0 && line.text[0] == '"');
        line = wf_is_digit(column[0]) ? line : after_positions(line);
        line = after_attribute(line, column);
        if (line.size < length + 2 || memcmp(line.text, column, length) != 0)
            continue;
        const char *after = line.text + length + (line.text[length] == ' ');
        if (*after && strchr(" \t:=,;-\"([", *after)) {
            wf_cell_copy(out, size, wf_cell_after(line, length));
            return true;
        }
    }
    if (wf_lower(column[0]) != 'c')
        return false;
    wf_phrase phrase;
    wf_phrase_parse(&phrase, column);
    return !isnan(channel_number(&phrase)) && find_channel(preamble, channel_number(&phrase), out, size);
}

/* Takes "3,5" or "3-5" off the front of the text, and finds the number's place there. */
static bool take_numbers(wf_cell *text, size_t wanted, size_t *place, size_t *count)
{
    bool found = false, range = false;
    size_t at = 0, last = 0;
    for (*count = 0; at < text->size && text->text[at] && strchr("0123456789,- ", text->text[at]);) {
        size_t number = 0;
        range |= text->text[at] == '-';
        if (!wf_is_digit(text->text[at])) {
            at++;
            continue;
        }
        for (; at < text->size && wf_is_digit(text->text[at]) && number <= WF_MAX_COLUMNS; at++)
            number = number * 10 + (size_t)(text->text[at] - '0');
        const size_t first = range && last < number ? last + 1 : number;
        *place = wanted >= first && wanted <= number ? *count + wanted - first : *place;
        found |= wanted >= first && wanted <= number;
        *count += number + 1 - first;
        last = number;
        range = false;
    }
    *text = wf_cell_after(*text, at);
    return found;
}

static bool find_in_list(wf_cell preamble, size_t wanted, size_t width, char *out, size_t size)
{
    wf_cell found = {"", 0};
    size_t listed = 0;
    for (wf_cell line; wf_next_preamble_line(&preamble, &line);) {
        size_t number = 0, at = 0;
        line = wf_trim(line);
        for (; at < line.size && wf_is_digit(line.text[at]) && number <= width; at++)
            number = number * 10 + (size_t)(line.text[at] - '0');
        if (number != listed + 1 || at + 1 >= line.size || !strchr(" \t.:)", line.text[at]) ||
            wf_is_digit(line.text[at + 1]))
            continue;
        found = ++listed == wanted ? wf_cell_after(line, at + 1) : found;
    }
    if (listed == width && width > 1)
        wf_cell_copy(out, size, found);
    return listed == width && width > 1;
}

bool wf_find_numbered_legend(wf_cell preamble, size_t number, size_t width, char *out, size_t size,
                             size_t *place, size_t *count)
{
    *place = *count = 0;
    if (find_in_list(preamble, number, width, out, size))
        return true;
    for (wf_cell line; wf_next_preamble_line(&preamble, &line);) {
        size_t digit = 0;
        while (digit < line.size && digit < MAX_FIELD_WORD_BYTES && !wf_is_digit(line.text[digit]))
            digit++;
        if (!wf_is_listed(wf_trim((wf_cell){line.text, digit}), WF_LIST_FIELD))
            continue;
        line = wf_cell_after(line, digit);
        if (take_numbers(&line, number, place, count) && line.size > 1) {
            wf_cell_copy(out, size, wf_cell_after(line, strchr(":=.)", line.text[0]) != NULL));
            return true;
        }
    }
    return false;
}
