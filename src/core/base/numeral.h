/* A number in running text. */
#ifndef WF_CORE_BASE_NUMERAL_H
#define WF_CORE_BASE_NUMERAL_H

#include "core/base/base.h"

enum { WF_NUMERAL_SIZE = 48 };

/* As a function's result, the text lasts as long as the expression that holds the call. */
typedef struct wf_number_text {
    char text[WF_NUMERAL_SIZE];
} wf_number_text;

/* With so many decimals. NAN is a dash, a very large number has an exponent, and 0 has no sign. */
wf_number_text wf_numeral(double value, int decimals);

/* Writes digits / 10^places with that many decimals, in up to 19 digits, and returns the end, where it has
 * put a 0. */
char *wf_write_decimal(char *out, uint64_t digits, int places);
/* The same without needless zeros at the end. */
char *wf_write_short_decimal(char *out, uint64_t digits, int places);

#endif
