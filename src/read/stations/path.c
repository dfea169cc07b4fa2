/* Reads the documents of one path. An archive or a workbook may hold others beside the wind's; those are
 * passed over with a note. */
#include "read/stations/account.h"

enum { TITLE_SIZE = WF_MESSAGE_SIZE / 2, TAIL_BYTES = 4096 };

typedef struct outcome {
    wf_status status; /* of the most promising document that failed */
    uint64_t size;
    wf_error error;
    size_t skipped;
    char skipped_names[WF_NAME_SIZE];
} outcome;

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

static void skip(outcome *result, const char *name)
{
    wf_append(result->skipped_names, sizeof result->skipped_names, "%s'%s'", result->skipped++ ? ", " : "",
              name);
}

static void keep_failure(outcome *result, const wf_errand *errand, const wf_document *document,
                         wf_status status, const wf_error *error)
{
    if (document->text.size > 0)
        skip(result, document->sheet[0] ? document->sheet : document->member);
    if (result->status != WF_OK && document->text.size <= result->size)
        return;
    char title[TITLE_SIZE];
    wf_document_title(errand, document, title, sizeof title);
    result->size = document->text.size;
    result->status = wf_fail(&result->error, status, "%s: %s", title, error->message);
}

static size_t count_speeds(const wf_parts *parts, size_t first, size_t end)
{
    size_t count = 0;
    for (size_t i = first; i < end; i++)
        count += wf_has_speeds(&parts->items[i]) ? parts->items[i].records.count : 0;
    return count;
}

static bool overlaps(const wf_records *a, const wf_records *b)
{
    if (!a->time_s || !b->time_s || a->count == 0 || b->count == 0)
        return true;
    /* Neighbours may share the record at their boundary. */
    return a->time_s[0] < b->time_s[b->count - 1] && b->time_s[0] < a->time_s[a->count - 1];
}

static const char *sheet_of(const wf_part *part)
{
    const char *name = strstr(part->series->files[0].path, ": sheet ");
    return name ? name + strlen(": sheet ") : NULL;
}

/* Of sheets that name no station of their own, the fullest is the record. Others go on with it if they have
 * the same column for other times; the rest are summaries, or something else, and are dropped. */
static void choose_sheets(wf_parts *parts, size_t first, outcome *result)
{
    wf_part *best = NULL;
    for (wf_part *part = parts->items + first; part < parts->items + parts->count; part++)
        if (sheet_of(part) && wf_has_speeds(part) && (!best || part->records.count > best->records.count))
            best = part;
    if (!best)
        return;
    const wf_part chosen = *best;
    size_t kept = first;
    for (size_t i = first; i < parts->count; i++) {
        wf_part *part = &parts->items[i];
        const bool rival = sheet_of(part) && strcmp(sheet_of(part), sheet_of(&chosen)) != 0 &&
                           (!part->identified || strcmp(part->identity, chosen.identity) == 0);
        const bool goes_on = !wf_has_speeds(part) || (!overlaps(&part->records, &chosen.records) &&
                                                      strcmp(part->series->source.speed_column,
                                                             chosen.series->source.speed_column) == 0);
        if (rival && !goes_on) {
            skip(result, sheet_of(part));
            wf_part_free(part);
            continue;
        }
        if (rival)
            memcpy(part->identity, chosen.identity, sizeof part->identity);
        parts->items[kept++] = *part;
    }
    parts->count = kept;
}

static wf_status read_documents(wf_errand errand, wf_input *input, wf_parts *parts, outcome *result)
{
    uint64_t total = 1, done = 0;
    const wf_pace whole = errand.pace;
    for (size_t i = 0; i < input->documents.count; i++)
        total += input->documents.items[i].text.size;
    for (wf_document *document = input->documents.items;
         document < input->documents.items + input->documents.count; document++) {
        const size_t first = parts->count;
        errand.pace.bytes_before =
            whole.bytes_before + (uint64_t)((double)whole.bytes * (double)done / (double)total);
        errand.pace.bytes = (uint64_t)((double)whole.bytes * (double)document->text.size / (double)total);
        done += document->text.size;
        wf_error error;
        wf_status status = errand.reading->growing ? drop_unended_line(&document->text, &error) : WF_OK;
        if (status == WF_OK)
            status = wf_read_document(&errand, document, parts, &error);
        if (status == WF_OK)
            continue;
        wf_parts_truncate(parts, first);
        const bool fatal = status != WF_ERR_FORMAT && status != WF_ERR_AMBIGUOUS;
        result->status = fatal ? WF_OK : result->status;
        keep_failure(result, &errand, document, status, &error);
        if (fatal)
            return status;
    }
    return WF_OK;
}

static wf_status read_input(const wf_errand *errand, wf_input *input, wf_parts *parts, wf_error *error)
{
    const size_t first = parts->count;
    outcome result = {0};
    const bool fatal = read_documents(*errand, input, parts, &result) != WF_OK;
    bool has_speeds = false;
    for (size_t i = first; i < parts->count; i++)
        has_speeds |= wf_has_speeds(&parts->items[i]);
    if (fatal || parts->count == first ||
        (result.status == WF_ERR_AMBIGUOUS && !has_speeds && result.size * 2 > input->spool.size))
        return wf_fail(error, result.status, "%s", result.error.message);
    if (count_speeds(parts, first, parts->count) > 0)
        choose_sheets(parts, first, &result);
    for (size_t i = first; i < parts->count && result.skipped > 0; i++) {
        wf_notes *notes = &parts->items[i].series->notes;
        if (sheet_of(&parts->items[i]))
            wf_notes_add(notes, "other sheets left out",
                         "Sheets left out: %s. --sheet names the one to read.", result.skipped_names);
        else
            wf_notes_add(notes, "archive members left out", "Left out of the archive: %s. The largest is %s",
                         result.skipped_names, result.error.message);
    }
    return WF_OK;
}

wf_status wf_read_path(const wf_errand *errand, wf_parts *parts, wf_error *error)
{
    wf_input input = {.sheet = errand->reading->sheet, .progress = errand->pace.progress};
    wf_error cause;
    wf_status status = wf_input_open(&input, errand->path, &cause);
    if (status == WF_OK)
        status = read_input(errand, &input, parts, error);
    else
        wf_blame(errand->path, status, &cause, error);
    wf_input_close(&input);
    return status;
}
