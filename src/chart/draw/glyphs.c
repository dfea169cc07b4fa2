#include "chart/draw/glyphs.h"

#include <ctype.h>
#include <langinfo.h>
#include <string.h>
#include <wchar.h>

wf_rune wf_next_rune(const char **text)
{
    static const wf_rune least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    const size_t more = bytes[0] >= 0xF8   ? 0
                        : bytes[0] >= 0xF0 ? 3
                        : bytes[0] >= 0xE0 ? 2
                        : bytes[0] >= 0xC0 ? 1
                                           : 0;
    wf_rune rune = bytes[0] & (0x3FU >> more);
    for (size_t i = 1; i <= more; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return '?';
        rune = rune << 6 | (bytes[i] & 0x3FU);
    }
    *text += more;
    return more == 0 || rune < least[more] || rune > 0x10FFFF || (rune >= 0xD800 && rune < 0xE000) ? '?'
                                                                                                   : rune;
}

size_t wf_encode_rune(wf_rune rune, char *out)
{
    static const unsigned leads[] = {0, 0xC0, 0xE0, 0xF0};
    const size_t more = rune < 0x80 ? 0 : rune < 0x800 ? 1 : rune < 0x10000 ? 2 : 3;
    out[0] = (char)(leads[more] | rune >> (6 * more));
    for (size_t i = 1; i <= more; i++)
        out[i] = (char)(0x80 | (rune >> (6 * (more - i)) & 0x3F));
    return more + 1;
}

bool wf_is_control(wf_rune rune)
{
    return rune < 0x20 || (rune >= 0x7F && rune < 0xA0) || (rune >= 0x2028 && rune <= 0x202E) ||
           (rune >= 0x2066 && rune <= 0x2069);
}

typedef struct stand_in {
    const char *characters, *ascii;
} stand_in;

static const stand_in stand_ins[] = {
    {"²", "2"},       {"³", "3"},      {"ρ", "rho"},  {"α", "alpha"}, {"χ", "chi"},  {"π", "pi"},
    {"σ", "sigma"},   {"Γ", "Gamma"},  {"Σ", "Sum "}, {"√", "sqrt"},  {"±", "+-"},   {"½", "1/2"},
    {"°", ""},        {"–−—─", "-"},   {"·●", "*"},   {"×■", "x"},    {"◆", "o"},    {"▲", "+"},
    {"▼", "v"},       {"○", "%"},      {"…", "~"},    {"≥", ">="},    {"≤", "<="},   {"←‹", "<"},
    {"→›", ">"},      {"↑", "^"},      {"↓", "v"},    {"│", "|"},     {"★", "*"},    {"’‘", "'"},
    {"“”", "\""},     {"\u00A0", " "}, {"ß", "ss"},   {"Æ", "AE"},    {"æ", "ae"},   {"ÀÁÂÃÄÅ", "A"},
    {"àáâãäåª", "a"}, {"ÇČ", "C"},     {"çč", "c"},   {"ÈÉÊË", "E"},  {"èéêë", "e"}, {"ÌÍÎÏ", "I"},
    {"ìíîï", "i"},    {"Ł", "L"},      {"ł", "l"},    {"Ñ", "N"},     {"ñ", "n"},    {"ÒÓÔÕÖØ", "O"},
    {"òóôõöøº", "o"}, {"Š", "S"},      {"š", "s"},    {"ÙÚÛÜ", "U"},  {"ùúûü", "u"}, {"Ý", "Y"},
    {"ýÿ", "y"},      {"Ğ", "G"},      {"ğ", "g"},    {"İ", "I"},     {"ı", "i"},    {"ŞȘŚ", "S"},
    {"şșś", "s"},     {"Ž", "Z"},      {"ž", "z"},
};

static const char *ascii_for(wf_rune rune)
{
    char encoded[5] = {0};
    wf_encode_rune(rune, encoded);
    for (size_t i = 0; i < WF_COUNT(stand_ins); i++)
        if (strstr(stand_ins[i].characters, encoded))
            return stand_ins[i].ascii;
    return rune >= 0x300 && rune < 0x370 ? "" : "?";
}

wf_glyphs wf_glyphs_of(wf_rune rune, bool ascii)
{
    wf_glyphs glyphs = {.count = 1, .runes = {rune}, .width = 1};
    if (wf_is_control(rune)) {
        glyphs.runes[0] = rune == '\t' ? ' ' : '?';
    } else if (rune >= 0x80 && ascii) {
        const char *text = ascii_for(rune);
        for (glyphs.count = 0; text[glyphs.count]; glyphs.count++)
            glyphs.runes[glyphs.count] = (wf_rune)text[glyphs.count];
        glyphs.width = (int)glyphs.count;
    } else if (rune >= 0x80) {
        /* A locale that does not know the character gives -1; nearly all of those take one cell. */
        const int width = wcwidth((wchar_t)rune);
        glyphs.width = width < 0 ? 1 : width;
        glyphs.count = glyphs.width > 0;
    }
    return glyphs;
}

int wf_text_width(const char *text, bool ascii)
{
    int width = 0;
    while (text && *text)
        width += wf_glyphs_of(wf_next_rune(&text), ascii).width;
    return width;
}

void wf_clean_text(const char *text, bool ascii, char *out, size_t size)
{
    size_t used = 0;
    while (*text) {
        const wf_rune rune = wf_next_rune(&text);
        wf_glyphs glyphs = wf_glyphs_of(rune == '\n' ? ' ' : rune, ascii);
        /* A combining mark takes no cell, but it is part of the text. */
        if (!ascii)
            glyphs.count = 1;
        for (size_t i = 0; i < glyphs.count && used + 5 <= size; i++)
            used += wf_encode_rune(glyphs.runes[i], out + used);
    }
    out[used] = '\0';
}

void wf_abridge(const char *text, int width, bool ascii, char *out, size_t size)
{
    int left = wf_text_width(text, ascii), used = 0;
    if (left <= width) {
        wf_copy(out, size, text);
        return;
    }
    const char *head_end = text, *tail = text;
    while (*tail && (head_end == tail || used + 1 + left > width)) {
        const bool in_head = head_end == tail;
        const int cells = wf_glyphs_of(wf_next_rune(&tail), ascii).width;
        left -= cells;
        if (in_head && used + cells <= width / 3) {
            used += cells;
            head_end = tail;
        }
    }
    wf_format(out, size, "%.*s…%s", (int)(head_end - text), text, tail);
}

size_t wf_wrap(const char *text, int width, bool ascii, const char **rest)
{
    const char *at = text, *space = NULL;
    for (int used = 0; *at && *at != '\n';) {
        const char *next = at;
        used += wf_glyphs_of(wf_next_rune(&next), ascii).width;
        /* A per cent sign stays with its number. */
        if (*at == ' ' && at > text && at[1] != '%')
            space = at;
        if (used > width && at > text) {
            const char *end = space ? space : at;
            *rest = end + strspn(end, " ");
            return (size_t)(end - text);
        }
        at = next;
    }
    *rest = *at ? at + 1 : at;
    return (size_t)(at - text);
}

bool wf_locale_is_utf8(void)
{
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

void wf_fold_name(const char *name, char out[WF_NAME_SIZE])
{
    wf_clean_text(name, true, out, WF_NAME_SIZE);
    if (out[0] == '?')
        wf_copy(out, WF_NAME_SIZE, name);
    for (char *at = out; *at; at++)
        *at = (char)tolower((unsigned char)*at);
}
