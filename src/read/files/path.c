/* Reads the documents of one path. An archive or a workbook may hold others beside the wind's; those are
 * passed over with a note. */
#include "read/bytes/path_text.h"
#include "read/files/files.h"
#include "read/input/input.h"

enum { TITLE_SIZE = WF_MESSAGE_SIZE / 2, TAIL_BYTES = 4096 };

/* How a document fared. */
typedef struct outcome {
    wf_status status;
    bool names_speed;
    size_t first_part, end_part;
    wf_error error;
} outcome;

typedef struct reader {
    const wf_file_job *file_job;
    wf_documents *documents;
    const char *hidden_sheets;
    outcome *outcomes;
    wf_parts *parts;
    size_t skipped;
    char skipped_names[WF_NAME_SIZE];
} reader;

/* A file that is still being written may end in half a row. */
static wf_status drop_unended_line(wf_span *text, wf_error *error)
{
    char tail[TAIL_BYTES];
    for (uint64_t end = text->size; end > 0 && text->size - end <= WF_MAX_LINE_BYTES;) {
        size_t size = wf_min_size(sizeof tail, end);
        WF_TRY(wf_span_read(*text, end - size, tail, size, error));
        for (; size > 0; size--, end--)
            if (tail[size - 1] == '\n' || tail[size - 1] == '\r') {
                text->size = end;
                return WF_OK;
            }
    }
    return WF_OK;
}

static wf_status blame(const reader *self, size_t index, wf_error *error)
{
    char title[TITLE_SIZE];
    const wf_document *document = &self->documents->items[index];
    outcome *result = &self->outcomes[index];
    if (self->hidden_sheets[0])
        wf_append(result->error.message, sizeof result->error.message,
                  "; --sheet also reads the hidden sheets: %s", self->hidden_sheets);
    wf_document_title(self->file_job, document, title, sizeof title);
    if (self->file_job->cause && (document->member[0] || document->sheet[0]))
        wf_blame(title, result->status, &result->error, self->file_job->cause);
    else if (self->file_job->cause)
        *self->file_job->cause = result->error;
    return wf_blame(title, result->status, &result->error, error);
}

/* Stops at a failure that says nothing about the document, such as lack of memory. */
static wf_status read_documents(reader *self, wf_error *error)
{
    const wf_pace *whole = &self->file_job->pace;
    wf_file_job file_job = *self->file_job;
    double total = 1;
    for (size_t i = 0; i < self->documents->count; i++)
        total += (double)self->documents->items[i].text.size;
    for (size_t i = 0; i < self->documents->count; i++) {
        wf_document *document = &self->documents->items[i];
        outcome *result = &self->outcomes[i];
        file_job.pace.bytes = (uint64_t)((double)whole->bytes * (double)document->text.size / total);
        result->first_part = self->parts->count;
        if (file_job.reading->growing)
            result->status = drop_unended_line(&document->text, &result->error);
        if (result->status == WF_OK)
            result->status =
                wf_read_document(&file_job, document, self->parts, &result->names_speed, &result->error);
        if (result->status != WF_OK)
            wf_parts_truncate(self->parts, result->first_part);
        if (result->status != WF_OK && result->status != WF_ERR_FORMAT && result->status != WF_ERR_AMBIGUOUS)
            return blame(self, i, error);
        result->end_part = self->parts->count;
        file_job.pace.bytes_before += file_job.pace.bytes;
    }
    return WF_OK;
}

/* The document that stands for the path: one that names a speed before any other, and then the largest. */
static size_t find_chief(const reader *self)
{
    size_t chief = 0;
    uint64_t best = 0;
    for (size_t i = 0; i < self->documents->count; i++) {
        const outcome *result = &self->outcomes[i];
        const bool hollow = result->end_part == result->first_part + 1 &&
                            wf_none_valid(&self->parts->items[result->first_part]);
        const uint64_t merit = self->documents->items[i].text.size +
                               (result->names_speed ? WF_MAX_UNPACKED_BYTES * (hollow ? 1 : 2) : 0);
        chief = merit > best ? i : chief;
        best = merit > best ? merit : best;
    }
    return chief;
}

/* The times of the first and the last speed. False if there are none. */
static bool find_ends(const wf_part *part, int64_t *first_s, int64_t *last_s)
{
    const wf_records *records = &part->records;
    if (!records->time_s || wf_none_valid(part))
        return false;
    const wf_slot *speeds = wf_slots_of(records, part->chosen);
    size_t first = 0, last = records->count - 1;
    while (speeds[first].whole == WF_NO_SPEED)
        first++;
    while (speeds[last].whole == WF_NO_SPEED)
        last--;
    *first_s = records->time_s[first];
    *last_s = records->time_s[last];
    return true;
}

/* Neighbours may share the record at their boundary. */
static bool overlaps(const wf_part *a, const wf_part *b)
{
    int64_t a_first_s, a_last_s, b_first_s, b_last_s;
    return !find_ends(a, &a_first_s, &a_last_s) || !find_ends(b, &b_first_s, &b_last_s) ||
           (a_first_s < b_last_s && b_first_s < a_last_s);
}

/* A sheet that names no station of its own goes on with the chief one if it has the same column for other
 * times, or no speeds. Otherwise it is a summary, or something else. */
static bool take_sheet(wf_part *part, const wf_part *chief)
{
    if (part->identified && strcmp(part->identity, chief->identity) != 0)
        return true;
    memcpy(part->identity, chief->identity, sizeof part->identity);
    return !wf_has_speeds(part) ||
           (!overlaps(part, chief) && strcmp(wf_chosen_of(part)->column, wf_chosen_of(chief)->column) == 0);
}

/* Beside a document that names its speed, a lone column of unknown numbers is no speed. */
static bool take_document(reader *self, size_t index, size_t chief)
{
    const outcome *result = &self->outcomes[index];
    if (result->first_part == result->end_part)
        return false;
    wf_part *parts = self->parts->items;
    if (wf_has_speeds(&parts[result->first_part]) && !result->names_speed &&
        self->outcomes[chief].names_speed)
        return false;
    /* The tables of JSON are not periods of one record, but its hours, its days and the like. */
    const wf_document *document = &self->documents->items[index];
    if (document->format && document->sheet[0])
        return strcmp(document->sheet, self->documents->items[chief].sheet) == 0;
    bool taken = true;
    for (size_t i = result->first_part; i < result->end_part && self->documents->items[index].sheet[0]; i++)
        taken &= take_sheet(&parts[i], &parts[self->outcomes[chief].first_part]);
    return taken;
}

static void leave_out(reader *self, size_t index)
{
    const wf_document *document = &self->documents->items[index];
    for (size_t i = self->outcomes[index].first_part; i < self->outcomes[index].end_part; i++)
        wf_part_free(&self->parts->items[i]);
    /* A grid or a list of places gives many documents of one name. */
    char name[WF_NAME_SIZE];
    wf_format(name, sizeof name, "'%s'", document->sheet[0] ? document->sheet : document->member);
    if (document->text.size > 0 && !strstr(self->skipped_names, name))
        wf_append(self->skipped_names, sizeof self->skipped_names, "%s%s", self->skipped++ ? ", " : "", name);
}

static void close_ranks(reader *self, bool workbook)
{
    wf_parts *parts = self->parts;
    size_t kept = self->outcomes[0].first_part;
    for (size_t i = kept; i < parts->count; i++) {
        wf_series *series = parts->items[i].series;
        if (!series)
            continue;
        parts->items[kept++] = parts->items[i];
        if (self->hidden_sheets[0])
            wf_notes_add(&series->notes, "hidden sheets left out",
                         "Hidden sheets were not read: %s. --sheet names one to read.", self->hidden_sheets);
        if (self->skipped > 0 && workbook)
            wf_notes_add(&series->notes, "other sheets left out",
                         "Sheets left out: %s. --sheet names the one to read.", self->skipped_names);
        else if (self->skipped > 0)
            wf_notes_add(&series->notes, "archive members left out",
                         "Members with no wind record were left out: %s.", self->skipped_names);
    }
    parts->count = kept;
}

static wf_status read_all(reader *self, wf_error *error)
{
    WF_TRY(read_documents(self, error));
    const size_t chief = find_chief(self);
    for (size_t i = 0; i < self->documents->count; i++) {
        const outcome *result = &self->outcomes[i];
        /* A member with speeds is part of the record, and must not go missing. */
        if (result->status != WF_OK &&
            (i == chief || (result->names_speed && !self->documents->items[i].sheet[0])))
            return blame(self, i, error);
    }
    for (size_t i = 0; i < self->documents->count; i++)
        if (i != chief && !take_document(self, i, chief))
            leave_out(self, i);
    close_ranks(self, self->documents->items[chief].sheet[0]);
    if (self->file_job->reading->at.set && self->parts->count > self->outcomes[0].first_part)
        wf_keep_nearest(self->file_job, self->parts, self->outcomes[0].first_part);
    return WF_OK;
}

wf_status wf_read_path(const wf_file_job *file_job, wf_parts *parts, wf_error *error)
{
    wf_input input = {.sheet = file_job->reading->sheet,
                      .at = file_job->reading->at,
                      .progress = file_job->pace.progress,
                      .streams = file_job->streams};
    wf_error cause = {"not enough memory"};
    wf_status status = wf_input_open(&input, file_job->path, &cause);
    reader self = {.file_job = file_job,
                   .documents = &input.documents,
                   .hidden_sheets = input.hidden_sheets,
                   .parts = parts};
    if (status == WF_OK)
        self.outcomes = calloc(input.documents.count, sizeof *self.outcomes);
    if (self.outcomes)
        status = read_all(&self, error);
    else
        status = wf_blame(file_job->path, status == WF_OK ? WF_ERR_MEMORY : status, &cause, error);
    if (!self.outcomes && file_job->cause)
        *file_job->cause = cause;
    free(self.outcomes);
    wf_input_close(&input);
    return status;
}
