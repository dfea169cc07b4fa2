#include "core/base/numeral.h"

wf_number_text wf_numeral(double value, int decimals)
{
    wf_number_text out;
    if (isnan(value))
        wf_copy(out.text, sizeof out.text, "–");
    else if (fabs(value) >= (decimals ? 1e5 : 1e10))
        wf_format(out.text, sizeof out.text, "%.1e", value);
    else
        wf_format(out.text, sizeof out.text, "%.*f", decimals,
                  fabs(value) < 0.5 * pow(10, -decimals) ? 0 : value);
    return out;
}
