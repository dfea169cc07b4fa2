#include "core/base/numeral.h"

char *wf_write_decimal(char *out, uint64_t digits, int places)
{
    int count = 1;
    for (uint64_t limit = 10; count < 19 && digits >= limit; limit *= 10)
        count++;
    char *const end = out + (count > places ? count : places + 1) + (places > 0), *at = end;
    *at = '\0';
    for (int place = 0; place < places; place++, digits /= 10)
        *--at = (char)('0' + digits % 10);
    if (places > 0)
        *--at = '.';
    for (; at > out; digits /= 10)
        *--at = (char)('0' + digits % 10);
    return end;
}

char *wf_write_short_decimal(char *out, uint64_t digits, int places)
{
    for (; places > 0 && digits % 10 == 0; places--)
        digits /= 10;
    return wf_write_decimal(out, digits, places);
}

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
    wf_write_decimal(out, whole, decimals);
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
