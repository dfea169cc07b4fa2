/* Finds the encoding of text that is not Unicode. uchardet is made for prose, and takes a header with one
 * Spanish accent for Maltese, so it is asked only about text that makes no sense as Windows-1252. */
#include <dlfcn.h>
#include <pthread.h>
#include <string.h>
#include <strings.h>
#include <uchardet.h>

#include "read/bytes/encoding.h"

enum {
    EVIDENCE_BYTES = 4096,
    /* Western words have two accents in a row at most, as in "direção"; other scripts have little else. */
    FOREIGN_RUN = 3,
    DECLARATION_BYTES = 2048
};

/* Each distinct cell that is not UTF-8, once, so that a name on every row does not outweigh the header. */
typedef struct evidence {
    size_t size, utf8_bytes;
    char text[EVIDENCE_BYTES + 1];
} evidence;

static bool is_high(char c)
{
    return (unsigned char)c >= 0x80;
}

static bool is_one_of(char c, const char *bytes)
{
    return c != '\0' && strchr(bytes, c);
}

static bool is_ascii(const char *bytes, size_t size)
{
    uint64_t all = 0;
    size_t i = 0;
    for (uint64_t word; i + sizeof word <= size; i += sizeof word) {
        memcpy(&word, bytes + i, sizeof word);
        all |= word;
    }
    for (; i < size; i++)
        all |= (unsigned char)bytes[i];
    return !(all & UINT64_C(0x8080808080808080));
}

/* No encoding uses these separators as the second byte of a character. A last cell may be cut, and so says
 * nothing. */
static void gather(const char *top, size_t size, evidence *found)
{
    for (size_t begin = 0, end = 0; end < size; end++) {
        if (top[end] > '>' || is_high(top[end]) || (top[end] && !strchr(",;\t\r\n\"<>", top[end])))
            continue;
        const char *cell = top + begin;
        const size_t length = end - begin;
        begin = end + 1;
        if (is_ascii(cell, length))
            continue;
        if (wf_is_utf8(cell, length)) {
            found->utf8_bytes += length;
        } else if (found->size + length < EVIDENCE_BYTES && !memmem(found->text, found->size, cell, length)) {
            memcpy(found->text + found->size, cell, length);
            found->size += length;
            found->text[found->size++] = ' ';
        }
    }
}

static bool is_western_letter(char c)
{
    return wf_is_letter(c) || ((unsigned char)c >= 0xC0 && c != '\xD7' && c != '\xF7');
}

/* Whether Windows-1252 gives a character that Western text seldom has in this place. The text starts with a
 * space and ends with one. */
static bool is_out_of_place(const char *at)
{
    static const char unassigned[] = "\x81\x8D\x8F\x90\x9D",
                      rare_letters[] = "\x83\x8A\x8C\x8E\x9A\x9C\x9E\x9F\xD0\xDD\xDE\xF0\xFD\xFE\xFF",
                      signs[] = "\xA1\xA3\xA5\xA6\xA9\xAC\xAE\xAF\xB1\xB6\xB9\xBC\xBE\xBF",
                      final_vowels[] = "\xEC\xF9";
    const bool after_letter = is_western_letter(at[-1]), before_letter = is_western_letter(at[1]);
    if (is_one_of(*at, unassigned) || is_one_of(*at, rare_letters))
        return true;
    if (*at == '\xB3') /* a cube, unless it is no metre's */
        return (after_letter || before_letter) && wf_lower(at[-1]) != 'm';
    if (is_one_of(*at, signs))
        return after_letter || (before_letter && is_one_of(*at, "\xA3\xA6\xAF"));
    return is_one_of(*at, final_vowels) && before_letter;
}

static bool has_foreign_run(const evidence *found)
{
    for (size_t i = 0, run = 0; i < found->size; i++) {
        run = is_high(found->text[i]) && found->text[i] != '\xA0' ? run + 1 : 0;
        if (run == FOREIGN_RUN)
            return true;
    }
    return false;
}

static bool looks_western(const evidence *found)
{
    for (size_t i = 1; i < found->size; i++)
        if (is_out_of_place(found->text + i))
            return false;
    return !has_foreign_run(found);
}

/* Few files need the library, so it is loaded on first use and adds nothing to other starts. */
static struct {
    __typeof__(uchardet_new) *uchardet_new;
    __typeof__(uchardet_handle_data) *uchardet_handle_data;
    __typeof__(uchardet_data_end) *uchardet_data_end;
    __typeof__(uchardet_get_charset) *uchardet_get_charset;
    __typeof__(uchardet_delete) *uchardet_delete;
} library;
static bool is_loaded;

#define FIND(file, name) (library.name = (__typeof__(library.name))dlsym((file), #name))

static void load(void)
{
    void *file = dlopen("libuchardet.so.0", RTLD_LAZY | RTLD_LOCAL);
    is_loaded = file && FIND(file, uchardet_new) && FIND(file, uchardet_handle_data) &&
                FIND(file, uchardet_data_end) && FIND(file, uchardet_get_charset) &&
                FIND(file, uchardet_delete);
}

/* Where Windows has a superset of a standard, files are in that. iconv knows each `name`. */
static const char *known_encoding(const char *label)
{
    static const struct {
        const char *name, *labels[4];
    } encodings[] = {{"CP932", {"Shift_JIS", "Shift-JIS", "Windows-31J"}},
                     {"EUC-JP", {0}},
                     {"GB18030", {"GB2312", "GBK"}},
                     {"Big5", {0}},
                     {"CP949", {"UHC", "EUC-KR", "KS_C_5601-1987"}},
                     {"Windows-1250", {0}},
                     {"ISO-8859-2", {0}},
                     {"Windows-1251", {0}},
                     {"KOI8-R", {0}},
                     {"KOI8-U", {0}},
                     {"IBM866", {0}},
                     {"ISO-8859-5", {0}},
                     {"Windows-1253", {"ISO-8859-7"}},
                     {"Windows-1254", {"ISO-8859-9"}},
                     {"Windows-1255", {"ISO-8859-8"}},
                     {"Windows-1256", {0}},
                     {"Windows-1257", {"ISO-8859-13"}},
                     {"Windows-874", {"TIS-620", "ISO-8859-11"}},
                     {WF_WESTERN_ENCODING, {"ISO-8859-1"}}};
    for (size_t i = 0; i < WF_COUNT(encodings); i++) {
        bool matches = strcasecmp(label, encodings[i].name) == 0;
        for (const char *const *other = encodings[i].labels; *other; other++)
            matches |= strcasecmp(label, *other) == 0;
        if (matches)
            return encodings[i].name;
    }
    return NULL;
}

static const char *ask_uchardet(const evidence *found)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load);
    uchardet_t handle = is_loaded ? library.uchardet_new() : NULL;
    if (!handle)
        return NULL;
    library.uchardet_handle_data(handle, found->text, found->size);
    library.uchardet_data_end(handle);
    const char *encoding = known_encoding(library.uchardet_get_charset(handle));
    library.uchardet_delete(handle);
    return encoding;
}

static bool is(const char *encoding, const char *name)
{
    return encoding && strcmp(encoding, name) == 0;
}

static const char *guess(evidence *found)
{
    if (looks_western(found))
        return NULL;
    const char *encoding = ask_uchardet(found);
    /* Turkish letters stand where Icelandic ones do, but Turkish has no acute accent and no ash. */
    if (is(encoding, "Windows-1254") && strpbrk(found->text, "\xE1\xE6\xE9\xED\xF3\xFA"))
        return NULL;
    if (encoding || !has_foreign_run(found))
        return encoding;
    /* uchardet knows Cyrillic only in small letters, and headers are often in capitals. */
    for (char *c = found->text; *c; c++)
        *c = (char)((unsigned char)*c >= 0xC0 ? *c | 0x20 : *c);
    return is(ask_uchardet(found), "Windows-1251") ? "Windows-1251" : NULL;
}

/* From <?xml encoding="..."?> or <meta charset=...>. */
static const char *declared_encoding(const char *top, size_t size)
{
    char head[DECLARATION_BYTES] = "", label[32] = "";
    memcpy(head, top, wf_min_size(size, sizeof head - 1));
    const char *at = strcasestr(head, "charset=");
    at = at ? at : strstr(head, "encoding=");
    if (!at)
        return NULL;
    at += strcspn(at, "=");
    at += strspn(at, "=\"' ");
    memcpy(label, at, wf_min_size(strcspn(at, "\"'>;/? "), sizeof label - 1));
    return known_encoding(label);
}

const char *wf_legacy_encoding(const char *top, size_t size)
{
    const bool markup = wf_is_markup(top, size);
    if (is_ascii(top, size))
        return markup ? declared_encoding(top, size) : NULL;
    if (wf_is_binary(top, size))
        return NULL;
    evidence found = {.size = 1, .text = " "};
    gather(top, size, &found);
    if (found.utf8_bytes >= found.size - 1)
        return NULL;
    const char *encoding = markup ? declared_encoding(top, size) : NULL;
    encoding = encoding ? encoding : guess(&found);
    if (markup)
        return encoding ? encoding : WF_WESTERN_ENCODING;
    return is(encoding, WF_WESTERN_ENCODING) ? NULL : encoding;
}
