#include "chart/page.h"

#include <stdarg.h>
#include <stdio.h>

void wf_page_free(wf_page *page)
{
    wf_arena_free(&page->arena);
    *page = (wf_page){0};
}

WF_PRINTF(2, 0) static const char *format_into(wf_arena *arena, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    char *text = length < 0 ? NULL : wf_arena_take(arena, (size_t)length + 1);
    if (!text)
        return "";
    vsnprintf(text, (size_t)length + 1, format, arguments);
    return text;
}

const char *wf_words(wf_page *page, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *text = format_into(&page->arena, format, arguments);
    va_end(arguments);
    return text;
}

static wf_block *add_block(wf_page *page, wf_block_kind kind, wf_placing placing)
{
    wf_block *block = wf_arena_take(&page->arena, sizeof *block);
    if (!block)
        return NULL;
    placing.title = wf_arena_copy(&page->arena, placing.title);
    *block =
        (wf_block){.kind = kind, .placing = placing, .text.arena = &page->arena, .table.arena = &page->arena};
    *(page->last ? &page->last->next : &page->first) = block;
    page->last = block;
    return block;
}

wf_text *wf_add_text(wf_page *page, wf_placing placing)
{
    wf_block *block = add_block(page, WF_BLOCK_TEXT, placing);
    return block ? &block->text : NULL;
}

wf_table *wf_add_table(wf_page *page, wf_placing placing, const char *path, wf_shape shape)
{
    wf_block *block = add_block(page, WF_BLOCK_TABLE, placing);
    if (!block)
        return NULL;
    block->table.path = wf_arena_copy(&page->arena, path);
    block->table.shape = shape;
    return &block->table;
}

static wf_plot *add_plots(wf_page *page, wf_block_kind kind, wf_placing placing, wf_plot each, size_t count)
{
    wf_plot *plots = wf_arena_take(&page->arena, count * sizeof *plots);
    wf_block *block = plots ? add_block(page, kind, placing) : NULL;
    if (!block)
        return NULL;
    each.arena = &page->arena;
    each.x.label = wf_arena_copy(&page->arena, each.x.label ? each.x.label : "");
    each.y.label = wf_arena_copy(&page->arena, each.y.label ? each.y.label : "");
    each.right.label = wf_arena_copy(&page->arena, each.right.label);
    each.beyond = wf_arena_copy(&page->arena, each.beyond);
    for (size_t i = 0; i < count; i++)
        plots[i] = each;
    block->plots = plots;
    block->plot_count = count;
    return plots;
}

wf_plot *wf_add_plot(wf_page *page, wf_placing placing, wf_plot plot)
{
    return add_plots(page, WF_BLOCK_PLOT, placing, plot, 1);
}

wf_plot *wf_add_panels(wf_page *page, wf_placing placing, wf_plot each, size_t count)
{
    return add_plots(page, WF_BLOCK_PANELS, placing, each, count);
}

wf_plot *wf_add_binned_plot(wf_page *page, wf_placing placing, const char *format, double width, wf_plot plot)
{
    placing.title = wf_words(page, format, width);
    plot.binned_title = format;
    return wf_add_plot(page, placing, plot);
}

void wf_add_rose(wf_page *page, wf_placing placing, const wf_petals *petals)
{
    wf_petals *copy = wf_arena_take(&page->arena, sizeof *copy);
    wf_block *block = copy ? add_block(page, WF_BLOCK_ROSE, placing) : NULL;
    if (block) {
        *copy = *petals;
        block->petals = copy;
    }
}

wf_heat *wf_add_heat(wf_page *page, wf_placing placing, wf_heat heat)
{
    const size_t cells = heat.row_count * heat.column_count;
    heat.values = wf_arena_take(&page->arena, cells * sizeof *heat.values);
    heat.row_names = wf_arena_take(&page->arena, heat.row_count * sizeof *heat.row_names);
    heat.column_names = wf_arena_take(&page->arena, heat.column_count * sizeof *heat.column_names);
    wf_block *block =
        heat.values && heat.row_names && heat.column_names ? add_block(page, WF_BLOCK_HEAT, placing) : NULL;
    if (!block)
        return NULL;
    for (size_t i = 0; i < cells; i++)
        heat.values[i] = NAN;
    block->heat = heat;
    return &block->heat;
}

void wf_add_paragraph(wf_text *text, wf_paragraph paragraph)
{
    wf_paragraph *paragraphs =
        text ? wf_arena_grow(text->arena, text->paragraphs, text->count, sizeof *paragraphs) : NULL;
    if (!paragraphs)
        return;
    paragraph.lead = wf_arena_copy(text->arena, paragraph.lead);
    paragraph.text = wf_arena_copy(text->arena, paragraph.text);
    text->paragraphs = paragraphs;
    paragraphs[text->count++] = paragraph;
}

void wf_say(wf_text *text, const char *lead, const char *format, ...)
{
    if (!text)
        return;
    va_list arguments;
    va_start(arguments, format);
    const char *words = format_into(text->arena, format, arguments);
    va_end(arguments);
    wf_add_paragraph(text, (wf_paragraph){.lead = lead, .text = words});
}

bool wf_block_shown(const wf_block *block)
{
    return !block->placing.data_only && (block->kind != WF_BLOCK_TEXT || block->text.count > 0) &&
           (block->kind != WF_BLOCK_TABLE || block->table.row_count > 0);
}

wf_block *wf_focus_of(const wf_page *page)
{
    wf_block *block = page->first;
    while (block && !(block->placing.focus && wf_block_shown(block)))
        block = block->next;
    return block;
}
