#include "report/paper/latex_text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "chart/draw/glyphs.h"

/* A path or a column's label may be longer than a line. Words up to these lengths are never broken. */
enum { LONGEST_WHOLE_WORD = 24, LONGEST_NARROW_WORD = 12, BREAK_EVERY = 8 };

/* A line may end here as a last resort, and is then left short, as it may have no space to stretch. */
#define RAGGED_BREAK "\\nobreak\\hfil\\penalty200\\hfilneg"

enum { LAST_LATIN_1 = 0xFF, FIRST_GREEK = 0x370, LAST_GREEK = 0x3FF, RUNES = 0x110000 };

typedef struct command {
    wf_rune rune;
    const char *latex;
} command;

/* Brackets are braced, or one that starts a row or an item would be its optional argument. babel makes the
 * double quote a command in many languages, and only the typewriter font has one in every encoding. */
static const command commands[] = {
    {'\\', "\\textbackslash{}"},
    {'{', "\\{"},
    {'}', "\\}"},
    {'$', "\\$"},
    {'&', "\\&"},
    {'#', "\\#"},
    {'%', "\\%"},
    {'_', "\\_"},
    {'~', "\\textasciitilde{}"},
    {'^', "\\textasciicircum{}"},
    {'<', "\\textless{}"},
    {'>', "\\textgreater{}"},
    {'|', "\\textbar{}"},
    {'`', "\\textasciigrave{}"},
    {'\'', "\\textquotesingle{}"},
    {'"', "\\texttt{\\char34}"},
    {'[', "{[}"},
    {']', "{]}"},
    {'*', "{*}"},
    {0xA0, "~"},
    {U'²', "\\textsuperscript{2}"},
    {U'³', "\\textsuperscript{3}"},
    {U'±', "$\\pm$"},
    {U'·', "$\\cdot$"},
    {U'×', "$\\times$"},
    {U'–', "\\textendash{}"},
    {U'—', "\\textemdash{}"},
    {U'‘', "\\textquoteleft{}"},
    {U'’', "\\textquoteright{}"},
    {U'“', "\\textquotedblleft{}"},
    {U'”', "\\textquotedblright{}"},
    {U'…', "\\dots{}"},
    {U'−', "$-$"},
    {U'√', "$\\surd$"},
    {U'≤', "$\\leq$"},
    {U'≥', "$\\geq$"},
    {U'←', "$\\leftarrow$"},
    {U'→', "$\\rightarrow$"},
    {U'★', "$\\star$"},
    {U'●', "$\\bullet$"},
    {U'α', "$\\alpha$"},
    {U'π', "$\\pi$"},
    {U'ρ', "$\\rho$"},
    {U'σ', "$\\sigma$"},
    {U'χ', "$\\chi$"},
    {U'Γ', "$\\Gamma$"},
    {U'Σ', "$\\Sigma$"},
    {U'ğ', "\\u{g}"},
};

static const char *command_for(wf_rune rune)
{
    if (rune < 0x80 && (isalnum((int)rune) || rune == ' '))
        return NULL;
    for (size_t i = 0; i < WF_COUNT(commands); i++)
        if (commands[i].rune == rune)
            return commands[i].latex;
    return NULL;
}

static bool is_greek(wf_rune rune)
{
    return rune >= FIRST_GREEK && rune <= LAST_GREEK;
}

/* Whether the Greek letters from here on are a word, and not symbols. */
static bool starts_greek_word(const char *at)
{
    for (wf_rune rune; *at && is_greek(rune = wf_next_rune(&at));)
        if (!command_for(rune))
            return true;
    return false;
}

static bool is_letter(wf_rune rune)
{
    return rune < 0x80 && isalpha((int)rune);
}

typedef struct writing {
    FILE *out;
    wf_latex_mode mode;
    wf_rune before;
    bool greek_word;
    size_t word_length, unbroken;
} writing;

/* Fonts join these pairs into a dash or a low quotation mark. */
static bool would_join(wf_rune before, wf_rune rune)
{
    return before == rune && (rune == '-' || rune == ',');
}

static void put_space(const writing *job, wf_rune rune, wf_rune next)
{
    if (job->mode == WF_LATEX_EXACT)
        fputs(rune != '\n' ? "\\ " : next ? "\\mbox{}\\\\\n\\mbox{}" : "", job->out);
    else
        fputc(next == '%' && isdigit((int)(job->before & 0x7F)) ? '~' : ' ', job->out);
}

static void put_rune(writing *job, wf_rune rune, wf_rune next)
{
    const bool apostrophe =
        rune == '\'' && job->mode != WF_LATEX_EXACT && is_letter(job->before) && is_letter(next);
    const bool minus = rune == '-' && job->mode != WF_LATEX_EXACT && next < 0x80 && isdigit((int)next) &&
                       (job->mode == WF_LATEX_NUMBER || job->before == ' ' || job->before == '(');
    const char *latex = minus ? "$-$" : apostrophe || job->greek_word ? NULL : command_for(rune);
    char bytes[4];
    const size_t longest = job->mode == WF_LATEX_NARROW ? LONGEST_NARROW_WORD : LONGEST_WHOLE_WORD;
    if (job->word_length > longest && ++job->unbroken > BREAK_EVERY) {
        fputs(RAGGED_BREAK "{}", job->out);
        job->unbroken = 1;
    } else if (would_join(job->before, rune)) {
        fputs("\\kern0pt{}", job->out);
    }
    if (latex)
        fputs(latex, job->out);
    else
        fwrite(bytes, 1, wf_encode_rune(rune, bytes), job->out);
}

void wf_write_latex(FILE *out, const char *text, wf_latex_mode mode, bool ascii)
{
    writing job = {.out = out, .mode = mode};
    for (const char *at = text; *at;) {
        const char *own = at, *after;
        const wf_rune rune = wf_next_rune(&at);
        after = at;
        const wf_rune next = *after ? wf_next_rune(&after) : 0;
        if (job.word_length == 0)
            job.word_length = strcspn(own, " \t\n");
        if (!is_greek(job.before) || !is_greek(rune))
            job.greek_word = starts_greek_word(own);
        if (rune == ' ' || rune == '\t' || rune == '\n') {
            put_space(&job, rune, next);
            job.word_length = job.unbroken = 0;
            job.before = ' ';
            continue;
        }
        /* A command is ASCII already. */
        const wf_glyphs glyphs = wf_glyphs_of(rune, ascii && (job.greek_word || !command_for(rune)));
        job.greek_word = job.greek_word && !ascii;
        for (size_t i = 0; i < (ascii ? glyphs.count : 1); i++) {
            put_rune(&job, glyphs.runes[i], next);
            job.before = glyphs.runes[i];
        }
    }
}

bool wf_declare_letters(FILE *out, const char *latex)
{
    uint8_t *seen = NULL;
    for (const char *at = latex; *at;) {
        const char *own = at;
        const wf_rune rune = wf_next_rune(&at);
        if (rune <= LAST_LATIN_1)
            continue;
        if (!seen) {
            seen = calloc(RUNES / 8, 1);
            if (!seen)
                return false;
            fputs("% pdflatex prints a letter that its fonts lack as a code point. lualatex and xelatex take "
                  "any font.\n"
                  "\\providecommand\\windfitletter[2]{\\ifcsname u8:\\detokenize{#1}\\endcsname\\else\n"
                  "  \\expandafter\\gdef\\csname u8:\\detokenize{#1}\\endcsname{{\\tiny[U+#2]}" RAGGED_BREAK
                  "}"
                  "\\fi}\n",
                  out);
        }
        if (!(seen[rune / 8] & 1U << rune % 8))
            fprintf(out, "\\windfitletter{%.*s}{%04X}\n", (int)(at - own), own, rune);
        seen[rune / 8] |= (uint8_t)(1U << rune % 8);
    }
    if (seen)
        fputc('\n', out);
    free(seen);
    return true;
}

/* Those of Computer Modern at 8 pt, whose letters are wider for their size than most. */
static double width_of(wf_rune rune)
{
    const double narrow = 0.36, usual = 0.54, capital = 0.78, wide = 0.92, code_point = 3.6;
    const wf_rune last_latin = 0x17F;
    if (rune >= 0x80)
        return rune <= last_latin || command_for(rune) ? capital : code_point;
    if (strchr(" .,:;!'|()[]fijlrt-", (int)rune))
        return narrow;
    return strchr("mwMW%&@#+=<>", (int)rune) ? wide : isupper((int)rune) ? capital : usual;
}

double wf_latex_width(const char *text)
{
    double width = 0;
    while (*text)
        width += width_of(wf_next_rune(&text));
    return width;
}
