#include "read/text/fold.h"

#include <string.h>

enum { MAX_KEY_SOURCE_BYTES = 512 };

static uint32_t take_character(const unsigned char **at)
{
    uint32_t code = *(*at)++;
    if (code < 0xC0)
        return code;
    code &= code >= 0xF0 ? 0x07 : code >= 0xE0 ? 0x0F : 0x1F;
    for (int i = 0; i < 3 && (**at & 0xC0) == 0x80; i++)
        code = code << 6 | (*(*at)++ & 0x3FU);
    return code;
}

/* Text that was UTF-8, was opened as Windows-1252 and saved again has Ã or Â before each accent's second
 * byte. */
static uint32_t mend_double_encoding(uint32_t code, const unsigned char **at)
{
    static const struct {
        uint32_t shown, byte;
    } specials[] = {{0x2018, 0x91}, {0x201C, 0x93}, {0x2030, 0x89},
                    {0x2021, 0x87}, {0x0192, 0x83}, {0x0161, 0x9A}};
    if ((code != 0xC2 && code != 0xC3) || **at < 0xC2)
        return code;
    const unsigned char *after = *at;
    uint32_t second = take_character(&after);
    for (size_t i = 0; i < WF_COUNT(specials); i++)
        second = second == specials[i].shown ? specials[i].byte : second;
    if (second >= 0xC0)
        return code;
    *at = after;
    return (code & 3) << 6 | (second & 0x3F);
}

/* 0 for a character that is dropped. */
static char ascii_of(uint32_t code)
{
    static const char latin[] = "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYTsaaaaaaaceeeeiiiidnooooo/ouuuuyty";
    static const char extended[] = "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL"
                                   "lLlNnNnNnnNnOoOoOoEeRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";
    static const struct {
        uint32_t code;
        char ascii;
    } others[] = {{0xB0, WF_DEGREE_SIGN},
                  {0xBA, WF_DEGREE_SIGN},
                  {0x02DA, WF_DEGREE_SIGN},
                  {0xB2, '2'},
                  {0xB3, '3'},
                  {0xB9, '1'},
                  {0x207B, '-'},
                  {0x2212, '-'},
                  {0x2013, '-'},
                  {0x2014, '-'},
                  {0x0218, 'S'},
                  {0x0219, 's'},
                  {0x021A, 'T'},
                  {0x021B, 't'},
                  {0xB5, 'u'},
                  {0x3010, '['},
                  {0x3011, ']'},
                  {0x2103, 'C'},
                  {0x2109, 'F'},
                  {0x2032, '\''},
                  {0x2033, '"'},
                  {0x2019, '\''},
                  {0xFFFD, '\0'}};
    if (code < 0x80)
        return (char)code;
    if (code >= 0xC0 && code <= 0xFF)
        return latin[code - 0xC0];
    if (code >= 0x100 && code <= 0x17F)
        return extended[code - 0x100];
    if (code >= 0xFF01 && code <= 0xFF5E) /* full-width forms */
        return (char)(code - 0xFF01 + '!');
    if (code >= 0x0300 && code <= 0x036F) /* combining accents */
        return '\0';
    for (size_t i = 0; i < WF_COUNT(others); i++)
        if (others[i].code == code)
            return others[i].ascii;
    return ' ';
}

/* A letter of Greek, Cyrillic, Thai or an East Asian script, in lower case; 0 for any other character. */
static uint32_t other_letter(uint32_t code)
{
    if (code == 0x401 || code == 0x451) /* Russian is written with and without the dots of its yo */
        return 0x435;
    if ((code >= 0x410 && code <= 0x42F) || (code >= 0x391 && code <= 0x3A9))
        return code + 0x20;
    if (code >= 0x400 && code <= 0x40F)
        return code + 0x50;
    const bool alphabetic = (code >= 0x3AC && code <= 0x4FF) || (code >= 0xE01 && code <= 0xE4E);
    const bool eastern = (code >= 0x3041 && code <= 0x30FF && code != 0x30FB) ||
                         (code >= 0x3400 && code <= 0x9FFF) || (code >= 0xAC00 && code <= 0xD7A3);
    return alphabetic || eastern ? code : 0;
}

/* Returns its size, which is 0 for a character that is dropped. */
static size_t fold_character(uint32_t code, char bytes[3])
{
    const uint32_t letter = code < 0x80 ? 0 : other_letter(code);
    if (code == 0x33A7) { /* m/s as one character */
        bytes[0] = 'm', bytes[1] = '/', bytes[2] = 's';
        return 3;
    }
    if (!letter) {
        bytes[0] = ascii_of(code);
        return bytes[0] != '\0';
    }
    const size_t size = letter < 0x800 ? 2 : 3;
    bytes[0] = (char)(size == 2 ? 0xC0 | letter >> 6 : 0xE0 | letter >> 12);
    bytes[1] = (char)(0x80 | (letter >> 6 & 0x3F));
    bytes[size - 1] = (char)(0x80 | (letter & 0x3F));
    return size;
}

void wf_fold(char *out, size_t size, const char *text)
{
    size_t used = 0;
    for (const unsigned char *at = (const unsigned char *)text; *at;) {
        char bytes[3];
        /* A terminal's colour code ends in a number and an m, which is no height. */
        if (at[0] == '\033' && at[1] == '[') {
            at += 2 + strspn((const char *)at + 2, "0123456789;");
            at += *at == 'm';
            continue;
        }
        const uint32_t code = take_character(&at);
        const size_t count = fold_character(mend_double_encoding(code, &at), bytes);
        if (used + count >= size)
            break;
        memcpy(out + used, bytes, count);
        used += count;
    }
    out[used] = '\0';
}

size_t wf_fold_key(char *out, size_t size, const char *text)
{
    char folded[MAX_KEY_SOURCE_BYTES];
    wf_fold(folded, sizeof folded, text);
    size_t used = 0;
    for (const char *c = folded; *c && used + 1 < size; c++)
        if (wf_is_folded_letter(*c) || wf_is_digit(*c))
            out[used++] = wf_lower(*c);
    out[used] = '\0';
    return used;
}
