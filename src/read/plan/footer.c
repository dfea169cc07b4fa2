/* Cuts the notes that follow a table off its text, so that they count as no rows. */
#include "read/plan/study.h"

enum { FOOTER_BYTES = 1 << 13, FEWEST_LETTERS = 3 };

static bool is_note(const wf_study *study, const wf_walk *walk)
{
    const wf_splitter *row = &walk->splitter;
    const size_t time_cell = study->timing.plan.fields[0].cell;
    const wf_cell time = wf_trim(wf_cell_at(row, time_cell));
    const wf_cell speed = wf_cell_at(row, wf_speed_column(&study->sensors)->cell);
    size_t letters = 0;
    for (size_t i = 0; i < walk->row.size; i++)
        letters += wf_is_letter(walk->row.text[i]);
    const bool separated = row->syntax.cutting == WF_CUT_AT_SEPARATOR;
    const bool cut_off = time_cell > 0 && time.size > 0 && wf_is_digit(time.text[0]);
    if (letters < FEWEST_LETTERS || (separated && cut_off))
        return false;
    const bool wordy = separated ? wf_kind_of(speed) != WF_NUMBER : letters * 2 > walk->row.size;
    return wordy && !wf_is_value(wf_kind_of(time));
}

wf_status wf_drop_footer(wf_study *study, wf_error *error)
{
    wf_file_table *table = &study->table;
    if (study->timing.plan.count == 0 || !wf_speed_column(&study->sensors))
        return WF_OK;
    const uint64_t size = table->text.size - table->layout.data_offset;
    const uint64_t from = table->text.size - wf_min_size(size, FOOTER_BYTES);
    uint64_t end = 0;
    size_t rows = 0, notes = 0;
    wf_walk walk;
    wf_walk_open(&walk, table->text, from, &table->layout.syntax, (wf_sampling){0}, error);
    for (; wf_walk_next(&walk); rows++) {
        /* The first line may be the end of a row. */
        const bool note = rows > 0 && is_note(study, &walk);
        notes = note ? notes + 1 : 0;
        end = note ? end : walk.offset;
    }
    WF_TRY(wf_walk_close(&walk));
    if (notes > 0 && (notes + 1 < rows || size <= FOOTER_BYTES))
        table->text.size = end;
    return WF_OK;
}
