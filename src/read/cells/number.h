/* Numbers, in any locale: a point or a comma is the decimal mark, and every result is correctly rounded. */
#ifndef WF_READ_CELLS_NUMBER_H
#define WF_READ_CELLS_NUMBER_H

#include "read/text/cell.h"

/* Reads the number that the cell starts with, and leaves what follows it in `rest`, trimmed. */
bool wf_parse_leading_number(wf_cell cell, double *value, wf_cell *rest);

/* The cell must be a finite number and nothing else. */
bool wf_parse_number(wf_cell cell, double *value);

/* Words and signs that stand for no value, such as "NaN", "S/D" and "---". The cell must be trimmed. */
bool wf_is_missing_word(wf_cell cell);

/* -999, 9999 and their kin. They mean "missing" only where they cannot be a measurement. */
bool wf_is_missing_number(double value);

/* digits / 10^places */
typedef struct wf_decimal {
    uint32_t digits;
    unsigned places;
} wf_decimal;

static inline uint64_t wf_load_word(const char *bytes)
{
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    word = __builtin_bswap64(word);
#endif
    return word;
}

#define WF_EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))

/* The top bit of each byte that is over 9. */
static inline uint64_t wf_non_digits(uint64_t word)
{
    return ((word + WF_EACH_BYTE(0x76)) | word) & WF_EACH_BYTE(0x80);
}

/* The number whose digits are the bytes of the word, the last in the top one. */
static inline uint32_t wf_eight_digits(uint64_t word)
{
    word = (word * (10 << 8 | 1)) >> 8 & UINT64_C(0x00FF00FF00FF00FF);
    word = (word * (100 << 16 | 1)) >> 16 & UINT64_C(0x0000FFFF0000FFFF);
    return (uint32_t)((word * (UINT64_C(10000) << 32 | 1)) >> 32);
}

/* The common case, with no loop: up to eight digits and marks, no sign, no blanks. Reads eight bytes. */
static inline bool wf_quick_decimal(wf_cell cell, wf_decimal *decimal)
{
    if (cell.size - 1 >= 8)
        return false;
    /* Digits become their values, the last in the top byte, with zeros in front. */
    uint64_t word = (wf_load_word(cell.text) ^ WF_EACH_BYTE('0')) << (64 - 8 * cell.size);
    const uint64_t others = wf_non_digits(word);
    decimal->places = 0;
    if (others) {
        const unsigned shift = (unsigned)__builtin_ctzll(others) - 7;
        const bool is_mark = (((word >> shift) & 0xFF) | ('.' ^ ',')) == ('.' ^ '0');
        if (!is_mark || (others & (others - 1)) || cell.size == 1)
            return false;
        const uint64_t before = (others >> 7) - 1;
        word = (word & before) << 8 | (word & ~before << 8);
        decimal->places = 7 - shift / 8;
    }
    decimal->digits = wf_eight_digits(word);
    return true;
}

/* A longer one, with a sign: its mark is not among its last eight characters, unless it has no more. */
static inline bool wf_quick_number(wf_cell cell, double *value)
{
    enum { WORD = 8 };
    static const double powers[] = {1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const bool negative = cell.size > 0 && cell.text[0] == '-';
    cell = wf_cell_after(cell, negative);
    const bool is_long = cell.size > WORD;
    const wf_cell head = {cell.text, is_long ? cell.size - WORD : cell.size};
    wf_decimal first;
    if (!wf_quick_decimal(head, &first))
        return false;
    int64_t digits = first.digits;
    if (is_long) {
        const uint64_t tail = wf_load_word(head.text + head.size) ^ WF_EACH_BYTE('0');
        if (wf_non_digits(tail) || (first.places == 0 && wf_is_digit(head.text[head.size - 1])))
            return false;
        digits = digits * 100000000 + wf_eight_digits(tail);
    }
    /* Both are exact, so their quotient is correctly rounded. */
    *value = (double)(digits * (1 - 2 * negative)) / powers[first.places + (is_long ? WORD : 0)];
    return true;
}

#endif
