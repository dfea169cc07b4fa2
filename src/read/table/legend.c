/* Small things that a preamble or a name may spell out: legends, coordinates and date patterns. */
#include "read/table/facts.h"

enum { MAX_CHANNEL_LINES = 16 };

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
    return wf_word_in(phrase, 0, "ch channel canal") && phrase->count > 1 ? phrase->words[1].number : NAN;
}

static void add_channel_fact(const wf_phrase *phrase, const char *line, char *out, size_t size)
{
    if (phrase->count < 2)
        return;
    /* Makers' names for their sensors are full of words that would mislead, such as "Maximum". */
    if (wf_word_in(phrase, 0, "description type") && phrase->ideas & (WF_ON(SPEED) | WF_ON(DIRECTION)))
        wf_append(out, size, " wind %s", phrase->ideas & WF_ON(SPEED) ? "speed" : "direction");
    else if (wf_word_in(phrase, 0, "description") && phrase->ideas & (WF_ON(TEMPERATURE) | WF_ON(PRESSURE)))
        wf_append(out, size, " %s", phrase->ideas & WF_ON(TEMPERATURE) ? "temperature" : "pressure");
    else if (wf_word_in(phrase, 0, "height units"))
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

bool wf_find_legend(wf_cell preamble, const char *column, char *out, size_t size)
{
    const size_t length = strlen(column);
    out[0] = '\0';
    for (wf_cell rest = preamble, line; length > 0 && wf_next_preamble_line(&rest, &line);) {
        line = wf_trim(line);
        line = wf_cell_after(line, line.size > 0 && line.text[0] == '"');
        line = wf_is_digit(column[0]) ? line : after_positions(line);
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

/* -1 for south or west, 1 for north or east, else 0. */
static int hemisphere_sign(const wf_phrase *phrase, size_t index)
{
    if (wf_word_in(phrase, index, "s w o south west sur sul sud oeste ouest"))
        return -1;
    return wf_word_in(phrase, index, "n e north east norte nord este est");
}

double wf_parse_coordinate(const char *utf8)
{
    wf_phrase phrase;
    wf_phrase_parse(&phrase, utf8);
    int sign = hemisphere_sign(&phrase, 0);
    size_t at = sign != 0;
    if (at >= phrase.count || isnan(phrase.words[at].number))
        return NAN;
    const bool negative = phrase.words[at].before == '-';
    double degrees = phrase.words[at].number;
    const bool whole = degrees == floor(degrees);
    at += wf_word_in(&phrase, at + 1, "^ deg") ? 2 : 1;
    for (int parts = 60; whole && parts <= 3600 && at < phrase.count && phrase.words[at].number < 60;
         parts *= 60)
        degrees += phrase.words[at++].number / parts;
    sign = sign ? sign : hemisphere_sign(&phrase, at);
    return degrees > 360 ? NAN : negative || sign < 0 ? 0 - degrees : degrees;
}

/* 'd', 'm' or 'y' for a word of a date pattern; else 0. */
static char pattern_letter(const wf_phrase *phrase, size_t index)
{
    if (wf_word_in(phrase, index, "d dd jj tt day dia jour tag"))
        return 'd';
    if (wf_word_in(phrase, index, "m mm month mes mois monat"))
        return 'm';
    return wf_word_in(phrase, index, "y yy yyyy aa aaaa jjjj year ano annee jahr") ? 'y' : '\0';
}

wf_date_order wf_short_pattern_order(const char *utf8)
{
    static const char *const patterns[] = {[WF_ORDER_DMY] = "ddmmyy ddmmaa jjmmaa ttmmjj",
                                           [WF_ORDER_MDY] = "mmddyy mmddaa",
                                           [WF_ORDER_YMD] = "yymmdd aammdd aammjj jjmmtt"};
    enum { LENGTH = 6 };
    for (const char *at = utf8; strnlen(at, LENGTH) == LENGTH; at++)
        for (wf_date_order order = WF_ORDER_DMY; order <= WF_ORDER_YMD; order++)
            if ((at == utf8 || at[-1] != at[0]) && at[LENGTH] != at[LENGTH - 1] &&
                wf_cell_in((wf_cell){at, LENGTH}, patterns[order], ' '))
                return order;
    return WF_ORDER_AUTO;
}

wf_date_order wf_pattern_order(const char *utf8)
{
    static const char *const patterns[] = {
        [WF_ORDER_DMY] = "dmy", [WF_ORDER_MDY] = "mdy", [WF_ORDER_YMD] = "ymd"};
    if (!strpbrk(utf8, "/-.") || wf_short_pattern_order(utf8) != WF_ORDER_AUTO)
        return wf_short_pattern_order(utf8);
    wf_phrase phrase;
    wf_phrase_parse(&phrase, utf8);
    for (size_t i = 0; i + 2 < phrase.count; i++) {
        const char first = pattern_letter(&phrase, i);
        for (wf_date_order order = WF_ORDER_DMY; first && order <= WF_ORDER_YMD; order++)
            if (first == patterns[order][0] && pattern_letter(&phrase, i + 1) == patterns[order][1] &&
                pattern_letter(&phrase, i + 2) == patterns[order][2])
                return order;
    }
    return WF_ORDER_AUTO;
}
