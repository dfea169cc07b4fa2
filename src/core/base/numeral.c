#include "core/base/numeral.h"

/* As "%.*f" does, many times faster. False where the value is so near a tie that only printf can round it. */
static bool write_fixed(double value, int decimals, char *out)
{
    static const double scales[] = {1, 1e1, 1e2, 1e3, 1e4};
    if (decimals < 0 || decimals >= (int)WF_COUNT(scales))
        return false;
    const double scaled = fabs(value) * scales[decimals];
    uint64_t whole = (uint64_t)(scaled + 0.5);
    if (fabs(scaled - (double)whole) > 0.4999)
        return false;
    if (value < 0 && whole > 0)
        *out++ = '-';
    char digits[WF_NUMERAL_SIZE];
    int count = 0;
    for (; whole > 0 || count <= decimals; whole /= 10)
        digits[count++] = (char)('0' + whole % 10);
    while (count > 0) {
        if (count == decimals)
            *out++ = '.';
        *out++ = digits[--count];
    }
    *out = '\0';
    return true;
}

wf_number_text wf_numeral(double value, int decimals)
{
    wf_number_text out;
    if (isnan(value))
        wf_copy(out.text, sizeof out.text, "–");
    else if (fabs(value) >= (decimals ? 1e5 : 1e10))
        wf_format(out.text, sizeof out.text, "%.1e", value);
    else if (!write_fixed(value, decimals, out.text))
        wf_format(out.text, sizeof out.text, "%.*f", decimals,
                  fabs(value) < 0.5 * pow(10, -decimals) ? 0 : value);
    return out;
}
