/* Coordinates and date patterns, as a preamble or a name spells them. */
#include "read/preamble/facts.h"

#include <math.h>

/* -1 for south or west, 1 for north or east, else 0. */
static int hemisphere_sign(const wf_phrase *phrase, size_t index)
{
    if (wf_word_in(phrase, index, WF_LIST_SOUTH_OR_WEST))
        return -1;
    return wf_word_in(phrase, index, WF_LIST_NORTH_OR_EAST);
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
    at += wf_word_in(&phrase, at + 1, WF_LIST_DEGREE_MARK) ? 2 : 1;
    for (int parts = 60; whole && parts <= 3600 && at < phrase.count && phrase.words[at].number < 60;
         parts *= 60)
        degrees += phrase.words[at++].number / parts;
    sign = sign ? sign : hemisphere_sign(&phrase, at);
    return degrees > 360 ? NAN : negative || sign < 0 ? 0 - degrees : degrees;
}

/* 'd', 'm' or 'y' for a word of a date pattern; else 0. */
static char pattern_letter(const wf_phrase *phrase, size_t index)
{
    if (wf_word_in(phrase, index, WF_LIST_DAY_PATTERN))
        return 'd';
    if (wf_word_in(phrase, index, WF_LIST_MONTH_PATTERN))
        return 'm';
    return wf_word_in(phrase, index, WF_LIST_YEAR_PATTERN) ? 'y' : '\0';
}

wf_date_order wf_short_pattern_order(const char *utf8)
{
    static const wf_list patterns[] = {[WF_ORDER_DMY] = WF_LIST_PACKED_DMY,
                                       [WF_ORDER_MDY] = WF_LIST_PACKED_MDY,
                                       [WF_ORDER_YMD] = WF_LIST_PACKED_YMD};
    enum { LENGTH = 6 };
    for (const char *at = utf8; strnlen(at, LENGTH) == LENGTH; at++)
        for (wf_date_order order = WF_ORDER_DMY; order <= WF_ORDER_YMD; order++)
            if ((at == utf8 || at[-1] != at[0]) && at[LENGTH] != at[LENGTH - 1] &&
                wf_is_listed((wf_cell){at, LENGTH}, patterns[order]))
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
