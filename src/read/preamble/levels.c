/* The heights at which a lidar or a sodar measured, as its preamble gives them. */
#include "read/preamble/facts.h"

#include <math.h>

typedef struct ladder {
    double lowest_m, highest_m, step_m;
} ladder;

static void take_list(const wf_phrase *line, wf_facts *facts)
{
    for (size_t i = 0; i < line->count && facts->level_count < WF_MAX_LEVELS; i++)
        if (line->words[i].number > 0 && line->words[i].number <= WF_MAX_HEIGHT_M)
            facts->levels_m[facts->level_count++] = line->words[i].number;
}

static void take_rung(const wf_phrase *line, ladder *rungs)
{
    const double number = line->words[line->count - 1].number;
    if (wf_word_in(line, 0, WF_LIST_LEVEL_STEP) && wf_phrase_has(line, WF_LIST_METRES))
        rungs->step_m = number;
    else if (line->ideas & WF_ON(HEIGHT) && line->words[0].ideas & WF_ON(EXTREME))
        *(wf_word_in(line, 0, WF_LIST_LOWEST) ? &rungs->lowest_m : &rungs->highest_m) = number;
}

void wf_find_levels(wf_cell preamble, wf_facts *facts)
{
    ladder rungs = {NAN, NAN, NAN};
    for (wf_cell line; facts->level_count == 0 && wf_next_preamble_line(&preamble, &line);) {
        char text[WF_PHRASE_SIZE];
        wf_phrase phrase;
        if (!memchr(line.text, '=', line.size) && !memchr(line.text, ':', line.size))
            continue;
        wf_cell_copy(text, sizeof text, line);
        wf_phrase_parse(&phrase, text);
        if (wf_word_in(&phrase, 0, WF_LIST_LEVELS) && !wf_phrase_has(&phrase, WF_LIST_FEET))
            take_list(&phrase, facts);
        else if (phrase.count > 1)
            take_rung(&phrase, &rungs);
    }
    const double steps = (rungs.highest_m - rungs.lowest_m) / rungs.step_m;
    if (facts->level_count > 0 || !(rungs.step_m > 0 && steps >= 0 && steps < WF_MAX_LEVELS) ||
        steps != floor(steps))
        return;
    for (; facts->level_count <= (size_t)steps; facts->level_count++)
        facts->levels_m[facts->level_count] = rungs.lowest_m + rungs.step_m * (double)facts->level_count;
}
