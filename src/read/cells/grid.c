/* Every separator and line end is taken for the end of a cell. Counts then prove the rows regular: if each
 * row ends in a line end and there are no more of those than rows, none is inside a row. The same goes for
 * carriage returns, and for quotes. */
#include "read/cells/grid.h"

#ifdef __x86_64__
#include <immintrin.h>
#endif

#include "core/base/machine/lanes.h"
#include "read/cells/number.h"

typedef signed char byte_vector __attribute__((vector_size(16)));

static size_t count_of(char byte, const char *text, size_t size)
{
    enum { MOST_ROUNDS = 255 }; /* that a byte can count */
    size_t count = 0, at = 0;
    while (at + sizeof(byte_vector) <= size) {
        const size_t rounds = wf_min_size((size - at) / sizeof(byte_vector), MOST_ROUNDS);
        unsigned char __attribute__((vector_size(16))) counts = {0};
#pragma GCC unroll 4
        for (size_t round = 0; round < rounds; round++, at += sizeof(byte_vector)) {
            byte_vector bytes;
            memcpy(&bytes, text + at, sizeof bytes);
            counts -= (__typeof__(counts))(bytes == (signed char)byte);
        }
        for (size_t lane = 0; lane < sizeof counts; lane++)
            count += counts[lane];
    }
    for (; at < size; at++)
        count += text[at] == byte;
    return count;
}

/* What newer processors have instructions for. */
typedef struct bit_work {
    uint64_t (*find_ends)(const char *chunk, char separator); /* a bit for each separator and line feed */
    size_t (*lowest)(uint64_t bits);                          /* anything for none */
} bit_work;

static inline size_t lowest_bit(uint64_t bits)
{
    return (size_t)__builtin_ctzll(bits | UINT64_C(1) << 63);
}

static inline uint64_t find_ends(const char *chunk, char separator)
{
    uint64_t ends = 0;
    for (unsigned i = 0; i < WF_CHUNK_BYTES; i += sizeof(byte_vector)) {
        byte_vector bytes;
        memcpy(&bytes, chunk + i, sizeof bytes);
        const byte_vector found = (bytes == '\n') | (bytes == (signed char)separator);
        /* The product gathers the low bits of eight bytes in its top byte. */
        for (unsigned half = 0; half < sizeof found; half += 8)
            ends |= ((wf_load_word((const char *)&found + half) & WF_EACH_BYTE(1)) *
                         UINT64_C(0x0102040810204080) >>
                     56)
                    << (i + half);
    }
    return ends;
}

/* Returns the number of cells. Starts are written several at a time, needed or not, which spares the
 * processor a branch that it could not foresee. They are volatile so that the compiler does not gather them
 * into vectors, which is slower. */
WF_INLINED size_t list_starts(wf_cell_grid *grid, size_t size, char separator, bit_work how)
{
    enum { AT_ONCE = 10 };
    const char *const text = grid->text;
    uint16_t *next = grid->starts + 1;
    grid->starts[0] = 0;
    for (size_t at = 0; at < size; at += WF_CHUNK_BYTES) {
        uint64_t ends = how.find_ends(text + at, separator);
        if (size - at < WF_CHUNK_BYTES)
            ends &= (UINT64_C(1) << (size - at)) - 1;
        volatile uint16_t *out = next;
        next += __builtin_popcountll(ends);
        do {
#pragma GCC unroll 10
            for (size_t i = 0; i < AT_ONCE; i++, ends &= ends - 1)
                *out++ = (uint16_t)(at + 1 + how.lowest(ends));
        } while (ends);
    }
    return (size_t)(next - grid->starts) - 1;
}

#ifdef __x86_64__
WF_WIDE static inline uint64_t find_ends_with_avx2(const char *chunk, char separator)
{
    uint64_t ends = 0;
#pragma GCC unroll 2
    for (unsigned i = 0; i < WF_CHUNK_BYTES; i += sizeof(__m256i)) {
        const __m256i bytes = _mm256_loadu_si256((const __m256i *)(const void *)(chunk + i));
        const __m256i found = _mm256_or_si256(_mm256_cmpeq_epi8(bytes, _mm256_set1_epi8('\n')),
                                              _mm256_cmpeq_epi8(bytes, _mm256_set1_epi8(separator)));
        ends |= (uint64_t)(unsigned)_mm256_movemask_epi8(found) << i;
    }
    return ends;
}

WF_WIDE static inline size_t lowest_bit_with_bmi(uint64_t bits)
{
    return _tzcnt_u64(bits);
}

WF_WIDE static size_t list_starts_with_avx2(wf_cell_grid *grid, size_t size, char separator)
{
    return list_starts(grid, size, separator,
                       (bit_work){.find_ends = find_ends_with_avx2, .lowest = lowest_bit_with_bmi});
}
#endif

static size_t find_cells(wf_cell_grid *grid, size_t size, char separator)
{
#ifdef __x86_64__
    if (!grid->is_portable && wf_has_wide_lanes())
        return list_starts_with_avx2(grid, size, separator);
#endif
    return list_starts(grid, size, separator, (bit_work){.find_ends = find_ends, .lowest = lowest_bit});
}

/* A row that starts with '#' may be a comment. */
static bool has_whole_lines(const wf_cell_grid *grid, size_t size)
{
    const char *const text = grid->text;
    const size_t width = grid->width;
    const uint16_t *const end = grid->starts + grid->rows * width;
    size_t faults = 0, returns = 0;
    for (const uint16_t *start = grid->starts; start < end; start += width)
        faults += (size_t)(text[start[0]] == '#') + (text[start[width] - 1] != '\n');
    if (faults > 0 || !grid->has_returns)
        return faults == 0;
    for (const uint16_t *start = grid->starts; start < end; start += width)
        returns += text[start[width] - 2] == '\r';
    return returns == count_of('\r', text, size);
}

static bool quotes_enclose_cells(const wf_cell_grid *grid, size_t size)
{
    const char *const text = grid->text;
    const uint16_t *const end = grid->starts + grid->rows * grid->width;
    size_t quotes = 0;
    for (const uint16_t *start = grid->starts; start < end; start++) {
        if (text[start[0]] != '"')
            continue;
        const size_t last = (size_t)start[1] - 2 - (text[start[1] - 2] == '\r');
        if (last <= start[0] || text[last] != '"')
            return false;
        quotes += 2;
    }
    return quotes == count_of('"', text, size);
}

bool wf_cut_grid(wf_cell_grid *grid, const wf_syntax *syntax, const char *text, size_t size)
{
    const char *last = memrchr(text, '\n', size);
    if (!last || syntax->cutting != WF_CUT_AT_SEPARATOR || syntax->width < 2)
        return false;
    size = (size_t)(last - text) + 1;
    grid->text = text;
    grid->width = syntax->width;
    grid->rows = count_of('\n', text, size);
    grid->has_quotes = memchr(text, '"', size) != NULL;
    grid->has_returns = memchr(text, '\r', size) != NULL;
    return find_cells(grid, size, syntax->separator) == grid->rows * grid->width &&
           has_whole_lines(grid, size) && (!grid->has_quotes || quotes_enclose_cells(grid, size));
}
