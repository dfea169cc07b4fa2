/* Writes the points' tables. A file keeps the points of one time together, so a batch of points is read at
 * once, a block of rows at a time, and their texts wait in memory. A batch of one point need not wait. */
#include <float.h>

#include "read/netcdf/clock.h"
#include "read/netcdf/frame.h"

enum {
    BATCH_VALUES = 1 << 21, /* some 20 MB of text */
    BLOCK_ROWS = 2048 /* HDF5 takes some kilobytes for each chunk of one request, and a row may be a chunk */
};

typedef struct writer {
    const wf_nc_frame *frame;
    const wf_nc_columns *columns;
    wf_conversion *conversion;
    wf_error *error;
    wf_cf_clock clock;
    wf_nc_slab times, owners, *slabs; /* a variable's slab is at the index of its first column */
    size_t *row_ends;                 /* of each station, where `row_counts` tells them */
    wf_csv_text *texts;               /* of the batch's points */
    size_t rows_written, rows_undated;
} writer;

static size_t offset_in(const wf_nc_slab *slab, const size_t place[WF_NC_AXES])
{
    size_t offset = 0;
    for (wf_nc_axis axis = 0; axis < WF_NC_AXES; axis++)
        offset += place[axis] * slab->steps[axis];
    return offset;
}

static bool starts_variable(const wf_nc_columns *columns, size_t index)
{
    return index == 0 || columns->items[index].variable != columns->items[index - 1].variable;
}

static void write_cell(const wf_nc_column *column, const wf_nc_slab *slab, size_t offset, wf_csv_text *csv)
{
    const wf_nc_variable *variable = column->variable;
    for (size_t i = 0; i < variable->rank; i++)
        offset += column->indices[i] * slab->strides[i];
    if (slab->texts) {
        wf_csv_cell(csv, slab->texts[offset]);
        return;
    }
    double value = slab->numbers[offset];
    for (size_t i = 1;
         column->merged < variable->rank && isnan(value) && i < variable->dimensions[column->merged].length;
         i++)
        value = slab->numbers[offset + i * slab->strides[column->merged]];
    wf_csv_number(csv, value, variable->packing.digits);
}

static void write_row(writer *self, const size_t place[WF_NC_AXES], wf_csv_text *csv)
{
    const wf_nc_variable *time = self->frame->time;
    if (time) {
        const double count = self->times.numbers[offset_in(&self->times, place)];
        int64_t time_s;
        if (!wf_cf_time(&self->clock, count, time->type == NC_FLOAT ? FLT_EPSILON : DBL_EPSILON, &time_s)) {
            /* Rows with no time at all only pad the shorter series. */
            self->rows_undated += isnan(count) ? 0 : 1;
            return;
        }
        wf_csv_time(csv, time_s);
    }
    const wf_nc_slab *slab = self->slabs;
    for (size_t i = 0; i < self->columns->count; i++) {
        slab = starts_variable(self->columns, i) ? &self->slabs[i] : slab;
        write_cell(&self->columns->items[i], slab, offset_in(slab, place), csv);
    }
    wf_csv_end_row(csv);
    self->rows_written++;
}

static bool owns_row(const writer *self, const wf_nc_box *block, const size_t place[WF_NC_AXES])
{
    const size_t station = block->along[WF_NC_POINT].start + place[WF_NC_POINT];
    const size_t row = block->along[WF_NC_ROW].start + place[WF_NC_ROW];
    if (self->row_ends)
        return row < self->row_ends[station] && (station == 0 || row >= self->row_ends[station - 1]);
    return !self->frame->row_owners ||
           self->owners.numbers[offset_in(&self->owners, place)] == (double)station;
}

static wf_status write_block(writer *self, const wf_nc_box *block)
{
    const wf_nc_frame *frame = self->frame;
    if (frame->time)
        WF_TRY(wf_nc_read(frame->time, block, &self->times, self->error));
    if (frame->row_owners)
        WF_TRY(wf_nc_read(frame->row_owners, block, &self->owners, self->error));
    for (size_t i = 0; i < self->columns->count; i++)
        if (starts_variable(self->columns, i)) {
            WF_TRY(wf_check_cancel(self->conversion->input->progress, self->error));
            WF_TRY(wf_nc_read(self->columns->items[i].variable, block, &self->slabs[i], self->error));
        }
    const size_t inner_rows = block->along[WF_NC_INNER_ROW].count,
                 inner_points = block->along[WF_NC_INNER_POINT].count;
    for (size_t point = 0; point < wf_nc_point_count(block); point++)
        for (size_t row = 0; row < block->along[WF_NC_ROW].count * inner_rows; row++) {
            const size_t place[WF_NC_AXES] = {row / inner_rows, row % inner_rows, point / inner_points,
                                              point % inner_points};
            if (owns_row(self, block, place))
                write_row(self, place, &self->texts[point]);
        }
    return WF_OK;
}

static wf_status write_head(const writer *self, wf_nc_box batch, size_t index)
{
    wf_csv_text *csv = &self->texts[index];
    wf_stated_site site;
    batch.along[WF_NC_POINT].start += index / batch.along[WF_NC_INNER_POINT].count;
    batch.along[WF_NC_INNER_POINT].start += index % batch.along[WF_NC_INNER_POINT].count;
    WF_TRY(wf_nc_describe_point(self->frame, &batch, &site, self->error));
    wf_csv_site(csv, &site);
    for (size_t i = 0; i < self->columns->count; i++)
        WF_TRY(wf_nc_write_legend(&self->columns->items[i], &batch, csv, self->error));
    if (self->frame->time)
        wf_csv_cell(csv, self->frame->time->name);
    for (size_t i = 0; i < self->columns->count; i++)
        wf_csv_cell(csv, self->columns->items[i].name);
    wf_csv_end_row(csv);
    return WF_OK;
}

static wf_status write_batch(writer *self, wf_nc_box batch)
{
    wf_input *input = self->conversion->input;
    const size_t points = wf_nc_point_count(&batch), inner_rows = batch.along[WF_NC_INNER_ROW].count;
    for (size_t i = 0; i < points; i++)
        WF_TRY(write_head(self, batch, i));
    wf_nc_range *rows = &batch.along[WF_NC_ROW];
    size_t end = rows->count;
    if (self->row_ends) {
        const wf_nc_range *stations = &batch.along[WF_NC_POINT];
        rows->start = stations->start > 0 ? self->row_ends[stations->start - 1] : 0;
        end = self->row_ends[stations->start + stations->count - 1];
    }
    const size_t step =
        wf_max_size(wf_min_size(BLOCK_ROWS, BATCH_VALUES / self->columns->count) / inner_rows, 1);
    for (; rows->start < end && !(input->top_only && self->texts->flushed > WF_TOP_BYTES);
         rows->start += step) {
        rows->count = wf_min_size(step, end - rows->start);
        WF_TRY(write_block(self, &batch));
        if (points == 1)
            WF_TRY(wf_csv_flush(self->texts, input, self->error));
    }
    for (size_t i = 0; i < points; i++)
        WF_TRY(wf_csv_finish(&self->texts[i], input, &self->conversion->source, self->error));
    return WF_OK;
}

static wf_status write_batches(writer *self, const wf_nc_box *box, size_t batch_points)
{
    const wf_nc_range *outer = &box->along[WF_NC_POINT], *inner = &box->along[WF_NC_INNER_POINT];
    const size_t inner_step = wf_min_size(batch_points, inner->count), outer_step = batch_points / inner_step;
    wf_nc_box batch = *box;
    for (size_t i = 0; i < outer->count; i += outer_step)
        for (size_t j = 0; j < inner->count; j += inner_step) {
            batch.along[WF_NC_POINT].start = outer->start + i;
            batch.along[WF_NC_POINT].count = wf_min_size(outer_step, outer->count - i);
            batch.along[WF_NC_INNER_POINT].start = inner->start + j;
            batch.along[WF_NC_INNER_POINT].count = wf_min_size(inner_step, inner->count - j);
            WF_TRY(write_batch(self, batch));
        }
    return WF_OK;
}

static wf_status read_row_ends(writer *self)
{
    const wf_nc_frame *frame = self->frame;
    const size_t stations = frame->whole.along[WF_NC_POINT].count;
    WF_TRY(wf_nc_read(frame->row_counts, &frame->whole, &self->owners, self->error));
    self->row_ends = calloc(stations, sizeof *self->row_ends);
    if (!self->row_ends)
        return wf_out_of_memory(self->error);
    double end = 0;
    for (size_t i = 0; i < stations; i++) {
        end += fmax(self->owners.numbers[i], 0);
        if (end > (double)frame->whole.along[WF_NC_ROW].count)
            return wf_fail(self->error, WF_ERR_FORMAT,
                           "the NetCDF file is damaged: '%s' counts more rows than there are",
                           frame->row_counts->name);
        self->row_ends[i] = (size_t)end;
    }
    return WF_OK;
}

static wf_status write_all(writer *self, const wf_nc_box *box, size_t batch_points)
{
    const wf_nc_variable *time = self->frame->time;
    char calendar[WF_NC_ATTRIBUTE_SIZE];
    if (time) {
        wf_nc_text(time, "calendar", calendar);
        WF_TRY(wf_cf_clock_parse(time->units, calendar, &self->clock, self->error));
    }
    if (self->frame->row_counts)
        WF_TRY(read_row_ends(self));
    WF_TRY(write_batches(self, box, batch_points));
    if (time && self->rows_written == 0)
        return wf_fail(self->error, WF_ERR_FORMAT, "no value of '%s' (%s) is a date from %d to %d",
                       time->name, time->units, WF_FIRST_YEAR + 1, WF_LAST_YEAR - 1);
    if (self->rows_undated > 0)
        wf_notes_add(&self->conversion->notes, "times with no real date",
                     wf_plural("%zu of the file's %zu rows was left out, because its date is not in the real "
                               "calendar from %d to %d.",
                               "%zu of the file's %zu rows were left out, because their dates are not in the "
                               "real calendar from %d to %d.",
                               self->rows_undated),
                     self->rows_undated, self->rows_undated + self->rows_written, WF_FIRST_YEAR + 1,
                     WF_LAST_YEAR - 1);
    return WF_OK;
}

wf_status wf_nc_write_tables(const wf_nc_frame *frame, const wf_nc_columns *columns, const wf_nc_box *box,
                             wf_conversion *conversion)
{
    size_t point_values =
        box->along[WF_NC_ROW].count * box->along[WF_NC_INNER_ROW].count * (columns->count + 1);
    if (frame->row_counts || frame->row_owners)
        point_values = point_values / wf_nc_point_count(&frame->whole) + 1;
    const size_t batch_points =
        wf_max_size(wf_min_size(BATCH_VALUES / point_values, wf_nc_point_count(box)), 1);
    writer self = {.frame = frame,
                   .columns = columns,
                   .conversion = conversion,
                   .error = conversion->error,
                   .slabs = calloc(columns->count, sizeof(wf_nc_slab)),
                   .texts = calloc(batch_points, sizeof(wf_csv_text))};
    const wf_status status =
        self.slabs && self.texts ? write_all(&self, box, batch_points) : wf_out_of_memory(self.error);
    for (size_t i = 0; self.slabs && i < columns->count; i++)
        wf_nc_slab_free(&self.slabs[i]);
    for (size_t i = 0; self.texts && i < batch_points; i++)
        wf_csv_free(&self.texts[i]);
    wf_nc_slab_free(&self.times);
    wf_nc_slab_free(&self.owners);
    free(self.slabs);
    free(self.texts);
    free(self.row_ends);
    return status;
}
