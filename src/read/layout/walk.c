#include "read/layout/walk.h"

#include "read/cells/number.h"
#include "read/words/vocabulary.h"

enum {
    FULL_STEP_BYTES = 1 << 17,
    SAMPLE_STEP_BYTES = 1 << 11,
    SHORT_TEXT_BYTES = 1 << 16,
    TAIL_BYTES = 1 << 10,
    RULE_BYTES = 5
};

static bool is_rule(wf_cell cell)
{
    size_t i = 0;
    while (i < cell.size && (cell.text[i] == '-' || cell.text[i] == '=' || cell.text[i] == '_'))
        i++;
    return (i == cell.size && i >= RULE_BYTES) || (cell.size >= 3 && memcmp(cell.text, "```", 3) == 0) ||
           wf_is_listed(cell, WF_LIST_LINE_BREAK);
}

bool wf_is_idle_row(const wf_splitter *splitter)
{
    const wf_cell first = wf_trim(wf_cell_at(splitter, 0));
    if (first.size > 0 && first.text[0] == '#')
        return !wf_is_missing_word(first) && first.text[first.size - 1] != '!';
    for (size_t i = 0; i < splitter->count; i++) {
        const wf_cell cell = wf_trim(splitter->cells[i]);
        if (cell.size > 0 && !is_rule(cell))
            return false;
    }
    return splitter->fault == WF_ROW_SOUND;
}

bool wf_is_summary(const wf_splitter *row)
{
    const wf_cell first = wf_trim(wf_cell_at(row, 0));
    return first.size > 0 && wf_is_letter(first.text[0]) && wf_is_listed(first, WF_LIST_SUMMARY);
}

void wf_walk_open(wf_walk *walk, wf_span text, uint64_t from, const wf_syntax *syntax, wf_sampling sampling,
                  wf_error *error)
{
    *walk = (wf_walk){.text = text, .sampling = sampling, .from = from, .offset = from, .error = error};
    walk->rows_left = sampling.top_rows ? sampling.top_rows : SIZE_MAX;
    walk->status = wf_splitter_open(&walk->splitter, syntax, error);
}

static void load(wf_walk *walk, bool at_row)
{
    const size_t step =
        walk->sampling.top_rows && walk->text.size > SHORT_TEXT_BYTES ? SAMPLE_STEP_BYTES : FULL_STEP_BYTES;
    walk->status = wf_check_cancel(walk->progress, walk->error);
    if (walk->status == WF_OK)
        walk->status =
            wf_window_load(&walk->window, walk->text, walk->offset, walk->offset + step, at_row, walk->error);
    if (walk->status != WF_OK)
        return;
    walk->at = walk->window.first;
    walk->offset = wf_window_offset(&walk->window, walk->at);
}

/* The last place is close to the end, where even a short table under a long preamble has rows. */
static bool move_to_next_place(wf_walk *walk)
{
    if (walk->place++ == walk->sampling.places)
        return false;
    const uint64_t size = walk->text.size - walk->from;
    const uint64_t target = walk->from + (size - wf_min_size(size / walk->sampling.places, TAIL_BYTES)) *
                                             walk->place / walk->sampling.places;
    walk->rows_left = walk->sampling.rows_per_place;
    if (target <= walk->offset)
        return true;
    const wf_window *window = &walk->window;
    if (target < wf_window_offset(window, window->stop)) {
        walk->at = wf_next_line(wf_line_end(window->bytes + (target - 1 - window->offset)));
        walk->offset = wf_window_offset(window, walk->at);
    } else {
        walk->offset = target;
        load(walk, false);
    }
    return true;
}

bool wf_walk_next(wf_walk *walk)
{
    while (walk->status == WF_OK && walk->offset < walk->text.size) {
        if (walk->rows_left == 0) {
            if (!move_to_next_place(walk))
                return false;
        } else if (!walk->at || walk->at >= walk->window.stop) {
            load(walk, true);
        } else {
            const char *next = wf_split_row(&walk->splitter, walk->at, walk->window.end);
            walk->row = wf_cell_between(walk->at, next);
            walk->at = next;
            walk->offset = wf_window_offset(&walk->window, next);
            walk->status = wf_check_row(&walk->splitter, walk->row.size, walk->error);
            if (walk->status == WF_OK && !wf_is_idle_row(&walk->splitter)) {
                walk->rows_left--;
                return true;
            }
        }
    }
    return false;
}

wf_status wf_walk_close(wf_walk *walk)
{
    wf_window_free(&walk->window);
    return wf_splitter_close(&walk->splitter, walk->status, walk->error);
}
