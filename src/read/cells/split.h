/* Cuts a row into cells. Plain rows are cut here, 64 bytes at a time; libcsv cuts those whose quotes do more
 * than enclose a cell. */
#ifndef WF_READ_CELLS_SPLIT_H
#define WF_READ_CELLS_SPLIT_H

#include <csv.h>
#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include "read/bytes/window.h"
#include "read/text/cell.h"

enum { WF_MAX_FIELDS = 96, WF_CHUNK_BYTES = 64 };

/* The character positions [begin, end) of a column of an aligned table. */
typedef struct wf_fixed_field {
    uint16_t begin, end;
} wf_fixed_field;

typedef enum wf_cutting {
    WF_CUT_AT_SEPARATOR,
    WF_CUT_AT_BLANKS,   /* at runs of blanks; a row with too few or too many words is cut by place */
    WF_CUT_BY_PLACE,    /* each word goes to the field that it stands in */
    WF_CUT_FIXED_FIELDS /* the fields touch one another */
} wf_cutting;

typedef struct wf_syntax {
    wf_cutting cutting;
    char separator;
    size_t width; /* cells in a full row; 0 while unknown */
    size_t field_count;
    wf_fixed_field fields[WF_MAX_FIELDS];
} wf_syntax;

typedef enum wf_row_fault { WF_ROW_SOUND, WF_ROW_UNFINISHED, WF_ROW_TOO_WIDE } wf_row_fault;

typedef struct wf_splitter {
    wf_syntax syntax;

    /* The last row. Eight bytes can be read from the start of any cell. */
    wf_cell *cells;
    size_t count;
    uint32_t lines; /* more than 1 where a quoted cell holds line ends */
    wf_row_fault fault;

    struct csv_parser csv;
    bool row_ended, starved;
    char *unquoted;
    size_t unquoted_size, unquoted_capacity;
} wf_splitter;

wf_status wf_splitter_open(wf_splitter *splitter, const wf_syntax *syntax, wf_error *error);

/* Passes on the status of the work that was done with it, unless some row was lost for lack of memory. */
wf_status wf_splitter_close(wf_splitter *splitter, wf_status status, wf_error *error);

/* These cut the row at `at` and return the start of the next. WF_PADDING line ends must follow `end`. */
const char *wf_split_with_libcsv(wf_splitter *splitter, const char *at, const char *end);
const char *wf_split_quoted(wf_splitter *splitter, const char *at, const char *end);
const char *wf_split_aligned(wf_splitter *splitter, const char *at);

/* The field that a word at these positions stands in, or nearest to. */
size_t wf_field_at(const wf_syntax *syntax, size_t begin, size_t end);

/* Fails if the last row is past a limit. */
wf_status wf_check_row(const wf_splitter *splitter, size_t row_bytes, wf_error *error);

/* A cell past the row's end is empty. */
static inline wf_cell wf_cell_at(const wf_splitter *splitter, size_t index)
{
    static const char nothing[8] = "";
    return index < splitter->count ? splitter->cells[index] : (wf_cell){nothing, 0};
}

/* A bit for each byte of a chunk. A stop is a line end or a quote. */
typedef struct wf_marks {
    uint64_t separators, stops;
} wf_marks;

static inline wf_marks wf_find_marks_portably(const char *chunk, char separator)
{
    wf_marks marks = {0, 0};
    for (unsigned i = 0; i < WF_CHUNK_BYTES && !marks.stops; i++) {
        marks.separators |= (uint64_t)(chunk[i] == separator) << i;
        marks.stops |= (uint64_t)(chunk[i] == '\n' || chunk[i] == '\r' || chunk[i] == '"') << i;
    }
    return marks;
}

/* Marks after the first stop may or may not be set. */
static inline wf_marks wf_find_marks(const char *chunk, char separator)
{
#ifdef __SSE2__
    wf_marks marks = {0, 0};
#pragma GCC unroll 4
    for (unsigned i = 0; i < WF_CHUNK_BYTES; i += 16) {
        const __m128i bytes = _mm_loadu_si128((const __m128i *)(const void *)(chunk + i));
        const __m128i line_ends = _mm_or_si128(_mm_cmpeq_epi8(bytes, _mm_set1_epi8('\n')),
                                               _mm_cmpeq_epi8(bytes, _mm_set1_epi8('\r')));
        const __m128i stops = _mm_or_si128(line_ends, _mm_cmpeq_epi8(bytes, _mm_set1_epi8('"')));
        marks.separators |=
            (uint64_t)(unsigned)_mm_movemask_epi8(_mm_cmpeq_epi8(bytes, _mm_set1_epi8(separator))) << i;
        marks.stops |= (uint64_t)(unsigned)_mm_movemask_epi8(stops) << i;
    }
    return marks;
#else
    return wf_find_marks_portably(chunk, separator);
#endif
}

static inline const char *wf_split_row(wf_splitter *splitter, const char *at, const char *end)
{
    if (splitter->syntax.cutting != WF_CUT_AT_SEPARATOR)
        return wf_split_aligned(splitter, at);
    const char separator = splitter->syntax.separator;
    wf_cell *const cells = splitter->cells;
    size_t count = 0;
    for (const char *chunk = at, *start = at; count < WF_MAX_COLUMNS; chunk += WF_CHUNK_BYTES) {
        const wf_marks marks = wf_find_marks(chunk, separator);
        for (uint64_t left = marks.separators & (marks.stops - 1) & ~marks.stops; left; left &= left - 1) {
            const char *mark = chunk + __builtin_ctzll(left);
            cells[count++] = wf_cell_between(start, mark);
            start = mark + 1;
        }
        if (!marks.stops)
            continue;
        const char *stop = chunk + __builtin_ctzll(marks.stops);
        if (*stop == '"' || count >= WF_MAX_COLUMNS)
            break;
        cells[count] = wf_cell_between(start, stop);
        splitter->count = count + 1;
        splitter->lines = 1;
        splitter->fault = WF_ROW_SOUND;
        return wf_next_line(stop);
    }
    return wf_split_quoted(splitter, at, end);
}

#endif
