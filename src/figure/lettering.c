#include "figure/lettering.h"

#include <string.h>

#include "chart/draw/glyphs.h"

/* Helvetica's bold is about this much wider, over common text. */
static const double BOLD_WIDENING = 1.09;

static bool is_character(wf_rune rune)
{
    return !wf_is_control(rune) && (rune < 0xD800 || rune > 0xDFFF) && (rune & 0xFFFE) != 0xFFFE &&
           rune <= 0x10FFFF;
}

const char *wf_fair_copy(wf_scene *scene, const char *text)
{
    char *copy = text ? wf_arena_take(&scene->arena, strlen(text) + 1) : NULL;
    if (!copy)
        return "";
    size_t length = 0;
    while (*text) {
        const wf_rune rune = wf_next_rune(&text);
        if (rune != ' ' && rune != '\n' && rune != '\t')
            length += wf_encode_rune(is_character(rune) ? rune : '?', copy + length);
        else if (length > 0 && copy[length - 1] != ' ')
            copy[length++] = ' ';
    }
    copy[length - (length > 0 && copy[length - 1] == ' ')] = '\0';
    return copy;
}

/* In thousandths of the type's size. Beyond ASCII they are generous guesses. */
static int advance_of(wf_rune rune)
{
    static const short ascii['~' - ' ' + 1] = {
        278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333,  278, 278, 556, 556, 556,
        556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
        611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667,  611, 722, 667, 944, 667,
        667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278,  556, 556, 222, 222, 500,
        222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500,  500, 334, 260, 334, 584};
    static const wf_rune narrow[] = U"°²³·ìíîïı", wide[] = U"…—→←★";
    if (rune >= ' ' && rune <= '~')
        return ascii[rune - ' '];
    for (size_t i = 0; narrow[i]; i++)
        if (rune == narrow[i])
            return 400;
    for (size_t i = 0; wide[i]; i++)
        if (rune == wide[i])
            return 1000;
    /* The scripts of East Asia, whose characters are square, start here. */
    return rune >= 0x2E80 ? 1000 : 660;
}

static double length_up_to(wf_type type, const char *text, const char *end)
{
    double thousandths = 0;
    while (text < end)
        thousandths += advance_of(wf_next_rune(&text));
    return thousandths / 1000 * type.size * (type.bold ? BOLD_WIDENING : 1);
}

double wf_length_of(wf_type type, const char *text)
{
    return text ? length_up_to(type, text, text + strlen(text)) : 0;
}

const char *wf_shortened(wf_scene *scene, wf_type type, const char *text, double room)
{
    const char *whole = wf_fair_copy(scene, text);
    if (wf_length_of(type, whole) <= room)
        return whole;
    char brief[8 * WF_NAME_SIZE];
    for (int cells = (int)fmin(wf_text_width(whole, false), 2 * WF_NAME_SIZE); cells > 1; cells--) {
        wf_abridge(whole, cells, false, brief, sizeof brief);
        if (wf_length_of(type, brief) <= room)
            return wf_fair_copy(scene, brief);
    }
    return "";
}

void wf_letter(wf_scene *scene, wf_type type, wf_xy at, const char *text)
{
    const char *copy = wf_fair_copy(scene, text);
    if (*copy)
        wf_add_element(
            scene, (wf_element){.text = copy, .type = type, .at = at, .length = wf_length_of(type, copy)});
}

/* After the last word that fits, or else after the first. A clause that would be split is kept whole, if the
 * line is still half full without it. */
static const char *end_of_line(wf_type type, const char *text, double room)
{
    const char *end = strchrnul(text, ' '), *clause = NULL;
    while (*end && length_up_to(type, text, strchrnul(end + 1, ' ')) <= room) {
        clause = end[-1] == ';' ? end : clause;
        end = strchrnul(end + 1, ' ');
    }
    return *end && end[-1] != ';' && clause && length_up_to(type, text, clause) > room / 2 ? clause : end;
}

wf_wrapped wf_wrapped_to(wf_scene *scene, wf_type type, const char *text, double room)
{
    wf_wrapped wrapped = {.type = type};
    for (const char *rest = wf_fair_copy(scene, text); *rest;) {
        const char *end =
            wrapped.count + 1 < WF_MOST_LINES ? end_of_line(type, rest, room) : rest + strlen(rest);
        char line[8 * WF_NAME_SIZE];
        wf_format(line, sizeof line, "%.*s", (int)(end - rest), rest);
        wrapped.lines[wrapped.count++] = wf_shortened(scene, type, line, room);
        rest = end + (*end == ' ');
    }
    wrapped.depth = (double)wrapped.count * WF_LEADING * type.size;
    return wrapped;
}

void wf_letter_lines(wf_scene *scene, const wf_wrapped *wrapped, wf_xy corner)
{
    const wf_type type = wrapped->type;
    for (size_t i = 0; i < wrapped->count; i++) {
        const double depth = ((double)i * WF_LEADING + WF_ASCENT) * type.size;
        wf_letter(scene, type,
                  type.upright ? (wf_xy){corner.x + depth, corner.y} : (wf_xy){corner.x, corner.y + depth},
                  wrapped->lines[i]);
    }
}
