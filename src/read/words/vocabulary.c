#include "read/words/vocabulary.h"

#include "read/bytes/encoding.h"
#include "read/text/fold.h"
#include "read/words/entries.h"
#include "read/words/term_store.h"

#include <pthread.h>

enum {
    MAX_WORDS = 8000,
    SLOTS = 16384, /* a power of two, at least twice the words */
    MAX_SENSES = 2048,
    SPELLING_BYTES = 96 << 10,
    SHORTEST_STEM = 4,
    SHORTEST_MONTH = 3
};

typedef struct word_entry {
    uint32_t at; /* in `spellings` */
    uint16_t size, sense;
} word_entry;

/* Words of one line share a sense, which keeps the index small and quick to build. Entry 0 of each is none.
 */
static struct {
    uint16_t slots[SLOTS];
    size_t word_count, sense_count, spelling_bytes, alphabet_count;
    word_entry words[MAX_WORDS];
    wf_sense senses[MAX_SENSES];
    char spellings[SPELLING_BYTES];

    wf_error fault;
} known;

static uint16_t *slot_of(wf_cell word)
{
    for (uint32_t at = wf_hash(word.text, word.size) % SLOTS;; at = (at + 1) % SLOTS) {
        const word_entry *entry = &known.words[known.slots[at]];
        if (!known.slots[at] || wf_cells_equal((wf_cell){known.spellings + entry->at, entry->size}, word))
            return &known.slots[at];
    }
}

/* In the data files, a _ stands for a blank. */
static wf_cell fold_word(char out[WF_MAX_WORD_BYTES], wf_cell text)
{
    size_t size = 0;
    while (size < text.size && size < WF_MAX_WORD_BYTES - 1 && (unsigned char)text.text[size] < 0x80) {
        out[size] = text.text[size];
        size++;
    }
    if (size < text.size) {
        char utf8[2 * WF_MAX_WORD_BYTES];
        wf_cell_copy(utf8, sizeof utf8, text);
        wf_fold(out, WF_MAX_WORD_BYTES, utf8);
        size = strlen(out);
    }
    for (size_t i = 0; i < size; i++)
        out[i] = (char)(out[i] == '_' ? ' ' : wf_lower(out[i]));
    return (wf_cell){out, size};
}

static wf_sense united(wf_sense sense, const wf_sense *more)
{
    sense.ideas |= more->ideas;
    sense.as_symbol |= more->as_symbol;
    for (size_t i = 0; i < WF_LIST_WORDS; i++)
        sense.lists[i] |= more->lists[i];
    for (size_t i = 0; i < WF_COUNT(sense.cardinals); i++)
        sense.cardinals[i] |= more->cardinals[i];
    sense.unit = more->unit.size > 0 ? more->unit : sense.unit;
    /* "jui" begins both juin and juillet, so it is neither. */
    sense.month = !sense.month || sense.month == more->month ? more->month
                  : more->month                              ? UINT8_MAX
                                                             : sense.month;
    return sense;
}

static bool same_sense(const wf_sense *a, const wf_sense *b)
{
    return a->ideas == b->ideas && a->as_symbol == b->as_symbol && a->unit.text == b->unit.text &&
           a->month == b->month && memcmp(a->lists, b->lists, sizeof a->lists) == 0 &&
           memcmp(a->cardinals, b->cardinals, sizeof a->cardinals) == 0;
}

static bool add_word(wf_cell word, uint16_t sense)
{
    uint16_t *slot = slot_of(word);
    if (known.word_count + 1 == MAX_WORDS || known.sense_count + 2 >= MAX_SENSES ||
        known.spelling_bytes + word.size > SPELLING_BYTES)
        return false;
    if (*slot) {
        uint16_t *own = &known.words[*slot].sense;
        const wf_sense both = united(known.senses[*own], &known.senses[sense]);
        if (!same_sense(&both, &known.senses[*own]))
            known.senses[ *own = (uint16_t)++known.sense_count] = both;
        return true;
    }
    memcpy(known.spellings + known.spelling_bytes, word.text, word.size);
    *slot = (uint16_t)++known.word_count;
    known.words[*slot] = (word_entry){(uint32_t)known.spelling_bytes, (uint16_t)word.size, sense};
    known.spelling_bytes += word.size;
    return true;
}

static size_t count_characters(wf_cell word)
{
    size_t count = 0;
    for (size_t i = 0; i < word.size; i++)
        count += (word.text[i] & 0xC0) != 0x80;
    return count;
}

static bool add_words(wf_cell words, wf_sense sense)
{
    sense.known = true;
    const uint16_t index = (uint16_t)++known.sense_count;
    known.senses[index] = sense;
    bool fits = known.sense_count + 2 < MAX_SENSES;
    for (wf_cell text; fits && wf_next_item(&words, ' ', &text);) {
        char folded[WF_MAX_WORD_BYTES];
        wf_cell word = fold_word(folded, text);
        fits = word.size == 0 || add_word(word, index);
        while (fits && sense.month && count_characters(word) > SHORTEST_MONTH) {
            while ((word.text[--word.size] & 0xC0) == 0x80)
                continue;
            fits = add_word(word, index);
        }
    }
    known.sense_count -= !fits && known.sense_count + 2 >= MAX_SENSES;
    return fits;
}

/* The place of the name among those of an enum, which have a _ for each blank; `count` if it is not there. */
static size_t place_of(wf_cell name, const char *const *names, size_t count)
{
    char wanted[WF_MAX_WORD_BYTES] = "";
    for (size_t i = 0; i < name.size && i + 1 < sizeof wanted; i++)
        wanted[i] = (char)(name.text[i] == ' '   ? '_'
                           : name.text[i] >= 'a' ? name.text[i] - 'a' + 'A'
                                                 : name.text[i]);
    size_t at = 0;
    while (at < count && (names[at][0] != wanted[0] || strcmp(names[at], wanted) != 0))
        at++;
    return at;
}

#define NAME_OF(name) #name,

/* "wind + speed", "symbol temperature", "unit km/h" or "month 3". */
static bool parse_sense(wf_cell key, wf_sense *sense)
{
    static const char *const ideas[] = {WF_IDEA_LIST(NAME_OF)}, *const lists[] = {WF_LIST_LIST(NAME_OF)};
    wf_cell rest;
    if (wf_key_starts(key, "unit", &rest) && rest.text[0] != '+') {
        sense->unit = rest;
        return true;
    }
    if (wf_key_starts(key, "month", &rest) && wf_is_digit(rest.text[0])) {
        const int month =
            rest.size == 2 ? 10 * (rest.text[0] - '0') + rest.text[1] - '0' : rest.text[0] - '0';
        sense->month = (uint8_t)month;
        return rest.size <= 2 && month >= 1 && month <= 12;
    }
    const bool symbol = wf_key_starts(key, "symbol", &key);
    for (wf_cell name; wf_next_item(&key, '+', &name);) {
        const size_t idea = place_of(wf_trim(name), ideas, WF_IDEAS);
        const size_t list = idea < WF_IDEAS ? WF_LISTS : place_of(wf_trim(name), lists, WF_LISTS);
        if (idea < WF_IDEAS)
            *(symbol ? &sense->as_symbol : &sense->ideas) |= (wf_ideas)1 << idea;
        else if (list < WF_LISTS)
            sense->lists[list / 64] |= UINT64_C(1) << list % 64;
        else
            return false;
    }
    return true;
}

static bool parse_cardinal(wf_cell key, wf_sense *sense)
{
    static const char *const cardinals[] = {"NORTH", "EAST", "SOUTH", "WEST"};
    const size_t cardinal = place_of(key, cardinals, WF_COUNT(cardinals));
    if (cardinal < WF_COUNT(cardinals))
        sense->cardinals[cardinal] = (uint16_t)(1U << (known.alphabet_count - 1));
    return cardinal < WF_COUNT(cardinals);
}

/* "json value", or several such keys joined by +. */
static bool parse_term_lists(wf_cell key, bool named[WF_TERM_LISTS])
{
    static const char *const lists[] = {WF_TERM_LIST_LIST(NAME_OF)};
    for (wf_cell name; wf_next_item(&key, '+', &name);) {
        const size_t list = place_of(wf_trim(name), lists, WF_TERM_LISTS);
        if (list == WF_TERM_LISTS)
            return false;
        named[list] = true;
    }
    return true;
}

static wf_status learn_entry(const wf_data_entry *entry, bool compass, wf_error *error)
{
    const bool is_pair = entry->kind == WF_ENTRY_PAIR;
    wf_sense sense = {0};
    bool named[WF_TERM_LISTS] = {false}, fits = true;
    if (is_pair && (compass ? parse_cardinal : parse_sense)(entry->key, &sense)) {
        fits = add_words(entry->value, sense);
    } else if (is_pair && !compass && parse_term_lists(entry->key, named)) {
        for (wf_term_list list = 0; list < WF_TERM_LISTS && fits; list++)
            fits = !named[list] || wf_store_terms(list, entry->value);
    } else {
        char key[WF_NAME_SIZE];
        wf_cell_copy(key, sizeof key, entry->key);
        return wf_fail(error, WF_ERR_FORMAT, "'%s' is no meaning that a word can have", key);
    }
    return fits ? WF_OK : wf_fail(error, WF_ERR_LIMIT, "there is no room for more words");
}

static wf_status learn(wf_cell kind, wf_cell body, const char **line, wf_error *error)
{
    const bool compass = wf_cell_is(kind, "compass");
    if (!compass && !wf_cell_is(kind, "words"))
        return wf_fail(error, WF_ERR_FORMAT, "a section must start with [publisher, [words or [compass");
    if (compass && known.alphabet_count == WF_MAX_ALPHABETS)
        return wf_fail(error, WF_ERR_LIMIT, "there are more than the limit of %d compasses",
                       WF_MAX_ALPHABETS);
    known.alphabet_count += compass;
    for (wf_data_entry entry; wf_next_entry(&body, &entry);) {
        *line = entry.line;
        WF_TRY(learn_entry(&entry, compass, error));
    }
    return WF_OK;
}

static void index_words(void)
{
    for (const wf_built_in *file = wf_built_in_words; file->name; file++) {
        wf_data_entry heading;
        wf_error cause;
        for (wf_cell text = wf_built_in_text(file), body; wf_next_section(&text, &heading, &body);)
            if (learn(heading.key, body, &heading.line, &cause) != WF_OK)
                wf_error_set(&known.fault, "%s: line %zu: %s", file->name,
                             wf_line_number(wf_built_in_text(file), heading.line), cause.message);
    }
}

static void need_words(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, index_words);
}

wf_status wf_learn_words(wf_cell kind, wf_cell body, const char **line, wf_error *error)
{
    need_words();
    return learn(kind, body, line, error);
}

wf_status wf_check_words(wf_error *error)
{
    need_words();
    return known.fault.message[0] ? wf_fail(error, WF_ERR_FORMAT, "%s", known.fault.message) : WF_OK;
}

const wf_sense *wf_look_up(wf_cell word)
{
    need_words();
    return &known.senses[known.words[*slot_of(word)].sense];
}

const wf_sense *wf_look_up_stem(wf_cell word)
{
    char stem[WF_MAX_WORD_BYTES];
    size_t size = wf_min_size(word.size, sizeof stem - 1);
    memcpy(stem, word.text, size);
    for (; size >= SHORTEST_STEM; size--) {
        stem[size] = '*';
        const wf_sense *sense = wf_look_up((wf_cell){stem, size + 1});
        if (sense->known)
            return sense;
    }
    return &known.senses[0];
}

bool wf_is_listed(wf_cell cell, wf_list list)
{
    char folded[WF_MAX_WORD_BYTES];
    return cell.size < WF_MAX_WORD_BYTES && wf_sense_in(wf_look_up(fold_word(folded, cell)), list);
}

const char *const *wf_terms(wf_term_list list)
{
    need_words();
    return wf_stored_terms(list);
}

bool wf_is_term(wf_cell cell, wf_term_list list)
{
    for (const char *const *term = wf_terms(list); *term; term++)
        if (wf_cell_is(cell, *term))
            return true;
    return false;
}

static bool starts_with_term(const char *text, const char *term)
{
    for (; *term && wf_lower(*text) == (*term == '_' ? ' ' : wf_lower(*term)); text++)
        term++;
    return !*term;
}

bool wf_holds_term(const char *text, wf_term_list list)
{
    for (const char *const *term = wf_terms(list); *term; term++)
        for (const char *at = text; *at; at++)
            if (starts_with_term(at, *term))
                return true;
    return false;
}
