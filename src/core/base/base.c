#include "core/base/base.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void drop_partial_character(char *text, size_t length)
{
    size_t start = length;
    while (start > 0 && ((unsigned char)text[start - 1] & 0xC0) == 0x80)
        start--;
    if (start == 0)
        return;
    const unsigned char lead = (unsigned char)text[start - 1];
    const size_t needed = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC0 ? 2 : 1;
    if (length - (start - 1) < needed)
        text[start - 1] = '\0';
}

WF_PRINTF(3, 0) static void format_list(char *out, size_t size, const char *format, va_list arguments)
{
    if (size == 0)
        return;
    const int length = vsnprintf(out, size, format, arguments);
    if (length < 0)
        out[0] = '\0';
    else if ((size_t)length >= size)
        drop_partial_character(out, size - 1);
}

void wf_format(char *out, size_t size, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    format_list(out, size, format, arguments);
    va_end(arguments);
}

void wf_append(char *out, size_t size, const char *format, ...)
{
    const size_t used = strnlen(out, size);
    va_list arguments;
    va_start(arguments, format);
    format_list(out + used, size - used, format, arguments);
    va_end(arguments);
}

void wf_copy(char *out, size_t size, const char *text)
{
    wf_format(out, size, "%s", text);
}

void wf_error_set(wf_error *error, const char *format, ...)
{
    if (!error)
        return;
    va_list arguments;
    va_start(arguments, format);
    format_list(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    /* A message quotes names and cells, and a caller will print it, so it must be one line of plain text. */
    for (unsigned char *at = (unsigned char *)error->message; *at; at++)
        if (*at == '\t' || *at == '\n')
            *at = ' ';
        else if (*at < 0x20 || *at == 0x7F)
            *at = '?';
        else if (*at == 0xC2 && at[1] >= 0x80 && at[1] < 0xA0)
            at[0] = at[1] = '?';
}
