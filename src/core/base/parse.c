#include "core/base/parse.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char *after_spaces(const char *text)
{
    return text + strspn(text, " \t");
}

bool wf_take_word(const char **text, const char *word)
{
    const char *start = after_spaces(*text);
    if (strncasecmp(start, word, strlen(word)) != 0)
        return false;
    *text = after_spaces(start + strlen(word));
    return true;
}

bool wf_take_number(const char **text, double *value)
{
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain)
        return false;
    char *end;
    *value = strtod_l(*text, &end, plain);
    freelocale(plain);
    if (end == *text || !isfinite(*value))
        return false;
    *text = after_spaces(end);
    return true;
}

bool wf_take_whole(const char **text, int *value)
{
    const char *start = after_spaces(*text);
    const size_t digits = strspn(start, "0123456789");
    if (digits == 0 || digits > 9)
        return false;
    *value = (int)strtol(start, NULL, 10);
    *text = after_spaces(start + digits);
    return true;
}
