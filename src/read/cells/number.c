#include "read/cells/number.h"

#include "read/words/vocabulary.h"

#include <float.h>
#include <stddef.h>
#include <stdio.h>

/* MAX_DIGITS is more than any double needs; a whole number of EXACT_DIGITS always fits a double exactly. */
enum { MAX_DIGITS = 64, EXACT_DIGITS = 15, MAX_EXPONENT = 9999 };

typedef struct numeral {
    char digits[MAX_DIGITS + 16]; /* without leading zeros */
    size_t count;
    long exponent;
    bool seen;
} numeral;

static const char *take_digits(numeral *number, const char *at, const char *end, bool fraction)
{
    for (; at < end && wf_is_digit(*at); at++) {
        number->seen = true;
        const bool room = number->count < MAX_DIGITS;
        if (room && (number->count > 0 || *at != '0'))
            number->digits[number->count++] = *at;
        number->exponent += room ? -(long)fraction : !fraction;
    }
    return at;
}

static bool is_mark(char c)
{
    return c == '.' || c == ',';
}

/* A mark groups thousands only where the other mark follows, as in 1,013.2 and 1.013,2. */
static bool groups_thousands(const char *at, const char *end)
{
    return end - at > 5 && is_mark(at[0]) && is_mark(at[4]) && at[0] != at[4] && wf_is_digit(at[1]) &&
           wf_is_digit(at[2]) && wf_is_digit(at[3]) && wf_is_digit(at[5]);
}

static const char *take_exponent(numeral *number, const char *at, const char *end)
{
    if (end - at < 2 || wf_lower(*at) != 'e')
        return at;
    const char *digit = at + 1 + (at[1] == '-' || at[1] == '+');
    if (digit == end || !wf_is_digit(*digit))
        return at;
    long exponent = 0;
    for (; digit < end && wf_is_digit(*digit); digit++)
        exponent = exponent < MAX_EXPONENT ? exponent * 10 + (*digit - '0') : exponent;
    number->exponent += at[1] == '-' ? -exponent : exponent;
    return digit;
}

/* A short number is an exact integer times or over an exact power of ten, which rounds correctly. Longer ones
 * go to strtod, written without a decimal mark so that the locale cannot change the result. */
static double value_of(numeral *number)
{
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
                                    1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    if (number->count == 0)
        return 0;
    if (number->count > EXACT_DIGITS || labs(number->exponent) >= (long)WF_COUNT(powers)) {
        snprintf(number->digits + number->count, sizeof number->digits - number->count, "e%d",
                 (int)number->exponent);
        return strtod(number->digits, NULL);
    }
    int64_t whole = 0;
    for (size_t i = 0; i < number->count; i++)
        whole = whole * 10 + (number->digits[i] - '0');
    return number->exponent < 0 ? (double)whole / powers[-number->exponent]
                                : (double)whole * powers[number->exponent];
}

/* Accountants' formats write a negative number as (5.2) or 5.2-. */
static bool strip_negation(wf_cell *cell)
{
    if (cell->size < 2 || !wf_is_digit(cell->text[cell->size - 2]))
        return false;
    const char last = cell->text[cell->size - 1];
    const bool bracketed = last == ')' && cell->text[0] == '(';
    if (bracketed || last == '-')
        *cell = (wf_cell){cell->text + bracketed, cell->size - 1 - bracketed};
    return bracketed || last == '-';
}

/* The usual number, which is a sign, digits and one point, in a single pass. Up to 19 digits are exact in a
 * long double, and so is their quotient's rounding to a double, unless it falls just midway between two. */
static bool parse_plain(wf_cell cell, double *value)
{
    enum { MOST_DIGITS = 19, NEEDED_BITS = 64 };
    const bool negative = cell.size > 0 && cell.text[0] == '-';
    const char *const first = cell.text + negative, *const end = cell.text + cell.size, *at = first;
    uint64_t digits = 0, divisor = 1;
    for (; at < end && wf_is_digit(*at); at++)
        digits = 10 * digits + (uint64_t)(*at - '0');
    const bool pointed = at > first && at < end && *at == '.';
    for (at += pointed; at < end && wf_is_digit(*at); at++, divisor *= 10)
        digits = 10 * digits + (uint64_t)(*at - '0');
    const ptrdiff_t count = at - first - pointed;
    if (at != end || count == 0 || count > (LDBL_MANT_DIG >= NEEDED_BITS ? MOST_DIGITS : EXACT_DIGITS))
        return false;
    double size = (double)digits / (double)divisor;
    if (count > EXACT_DIGITS) {
        const long double quotient = (long double)digits / (long double)divisor;
        size = (double)quotient;
        const long double mirrored = 2 * quotient - size;
        if (mirrored != size && (double)mirrored == mirrored)
            return false;
    }
    *value = negative ? 0 - size : size;
    return true;
}

bool wf_parse_leading_number(wf_cell cell, double *value, wf_cell *rest)
{
    if (parse_plain(cell, value)) {
        *rest = wf_cell_after(cell, cell.size);
        return true;
    }
    cell = wf_trim(cell);
    const bool negated = strip_negation(&cell);
    const char *at = cell.text, *end = at + cell.size;
    at += at < end && *at == '\''; /* a spreadsheet's mark for a number stored as text */
    const bool typeset_minus = end - at > 3 && *at == '\xE2' && memcmp(at, "\xE2\x88\x92", 3) == 0;
    const bool negative = negated || typeset_minus || (at < end && *at == '-');
    at += typeset_minus ? 3 : at < end && (*at == '-' || *at == '+');
    numeral number;
    number.count = 0;
    number.exponent = 0;
    number.seen = false;
    at = take_digits(&number, at, end, false);
    if (number.seen && groups_thousands(at, end))
        at = take_digits(&number, at + 1, end, false);
    if (at < end && is_mark(*at) && (*at == '.' || (at + 1 < end && wf_is_digit(at[1])) || at + 1 == end))
        at = take_digits(&number, at + 1, end, true);
    if (!number.seen)
        return false;
    at = take_exponent(&number, at, end);
    *value = negative ? 0 - value_of(&number) : value_of(&number);
    *rest = wf_trim(wf_cell_between(at, end));
    return isfinite(*value);
}

bool wf_parse_number(wf_cell cell, double *value)
{
    wf_cell rest;
    return wf_parse_leading_number(cell, value, &rest) && rest.size == 0;
}

bool wf_is_missing_word(wf_cell cell)
{
    size_t signs = 0;
    while (signs < cell.size && cell.text[signs] && strchr("-*/?._", cell.text[signs]))
        signs++;
    return signs == cell.size || (!wf_is_digit(cell.text[0]) && wf_is_listed(cell, WF_LIST_NO_VALUE));
}

bool wf_is_missing_number(double value)
{
    static const double codes[] = {99,      99.9,  99.99,   999,    999.9, 999.99, 9999, 9999.9,
                                   9999.99, 99999, 99999.9, 999999, 888,   888.8,  8888, 6999,
                                   7999,    9900,  9990,    9998,   32767, 32768,  65535};
    const double size = fabs(value);
    for (size_t i = 0; size >= codes[0] && i < WF_COUNT(codes); i++)
        if (size == codes[i])
            return true;
    return value == -9 || value == -9.9 || value == -9.99 || value == -88.8 || size >= 1e20;
}
