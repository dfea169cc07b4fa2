#include "core/base/notes.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void wf_tally_add(wf_tally *tally, uint32_t line, const char *text)
{
    tally->count++;
    if (tally->example_count == WF_MAX_EXAMPLES)
        return;
    wf_example *example = &tally->examples[tally->example_count++];
    example->line = line;
    wf_copy(example->text, sizeof example->text, text);
}

void wf_tally_merge(wf_tally *to, const wf_tally *from, uint32_t lines_before)
{
    const wf_tally own = *to;
    to->example_count = 0;
    for (size_t i = 0, j = 0; i < own.example_count || j < from->example_count;)
        if (j == from->example_count ||
            (i < own.example_count && own.examples[i].line <= from->examples[j].line + lines_before)) {
            wf_tally_add(to, own.examples[i].line, own.examples[i].text);
            i++;
        } else {
            wf_tally_add(to, from->examples[j].line + lines_before, from->examples[j].text);
            j++;
        }
    to->count = own.count + from->count;
}

void wf_notes_put(wf_notes *notes, const wf_note *note)
{
    for (size_t i = 0; i < notes->count; i++)
        if (strcmp(notes->items[i].brief, note->brief) == 0)
            return;
    if (notes->count < WF_MAX_NOTES)
        notes->items[notes->count++] = *note;
}

void wf_notes_add(wf_notes *notes, const char *brief, const char *format, ...)
{
    wf_note note = {0};
    char text[2 * sizeof note.text];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    wf_copy(note.brief, sizeof note.brief, brief);
    wf_copy(note.text, sizeof note.text, text);
    wf_notes_put(notes, &note);
}

void wf_notes_merge(wf_notes *to, const wf_notes *from)
{
    for (size_t i = 0; i < from->count; i++)
        wf_notes_put(to, &from->items[i]);
}
