/* Reduces a preamble, however it is laid out, to pairs of key and value, and keeps what they state. */
#include "read/preamble/facts.h"

#include "read/cells/number.h"
#include "read/layout/profile.h"

enum { MAX_KEYS = 64, MAX_KEY_WORDS = 8, MAX_PREAMBLE_LINES = 4000 };

#define HIGHEST_SENSOR_M 300.0

typedef struct reader {
    wf_facts *facts;
    const wf_dialect *dialect;
    wf_splitter splitter;
    int name_rank, subject_rank;
    bool row_is_aligned; /* it has the width of the table, and fills its last cell */
    bool units_disagree, elevation_has_unit, height_has_unit;
    double bare_height_m;
    /* A row of keys, or a key alone, whose values may stand in the next line. */
    size_t key_count;
    char keys[MAX_KEYS][WF_NAME_SIZE];
} reader;

/* The number that the value starts with, in metres. */
static double length_m(const wf_phrase *key, const char *value, bool *has_unit)
{
    wf_phrase phrase;
    wf_phrase_parse(&phrase, value);
    if (phrase.count == 0 || wf_is_missing_number(phrase.words[0].number))
        return NAN;
    const bool feet = wf_word_in(&phrase, 1, WF_LIST_FEET) || wf_phrase_has(key, WF_LIST_FEET);
    *has_unit = feet || phrase.count > 1 || wf_phrase_has(key, WF_LIST_METRES);
    return phrase.words[0].number * (feet ? WF_FOOT_M : 1) * (value[0] == '-' ? -1 : 1);
}

static void take_identity(reader *self, const wf_phrase *key, const char *value)
{
    const wf_ideas allowed = WF_ON(STATION) | WF_ON(PLACE) | WF_ON(NAME) | WF_ON(CODE) | WF_ON(NUMBER) |
                             WF_ON(VARIABLE) | WF_ON(FILLER);
    const wf_ideas ideas = key->ideas;
    if (ideas & ~allowed || wf_count_strangers(key) > 0 || wf_is_missing_word(wf_cell_of(value)) ||
        wf_ideas_in(value) & (WF_ON(LATITUDE) | WF_ON(LONGITUDE)))
        return;
    wf_station_facts *site = &self->facts->site;
    const bool station = ideas & WF_ON(STATION), numeric = wf_kind_of(wf_cell_of(value)) == WF_NUMBER;
    if (ideas & WF_ON(CODE) || (station && (ideas & WF_ON(NUMBER) || (numeric && key->count == 1)))) {
        if (!site->code[0])
            wf_copy(site->code, sizeof site->code, value);
        return;
    }
    const int rank = wf_phrase_has(key, WF_LIST_KIND) ? 0
                     : station                        ? 3 - !!(ideas & WF_ON(VARIABLE))
                               : ideas & (WF_ON(PLACE) | WF_ON(NAME)) && !(ideas & WF_ON(VARIABLE));
    if (rank > self->name_rank) {
        self->name_rank = rank;
        /* Drops the apostrophe that an export puts before a name that looks like a formula. */
        wf_copy(site->name, sizeof site->name,
                value + (value[0] == '\'' && value[1] && strchr("=+-@", value[1])));
    }
}

static void take_height(reader *self, const wf_phrase *key, const char *value)
{
    wf_facts *facts = self->facts;
    const bool of_sensor = key->ideas & (WF_ON(WIND) | WF_ON(SENSOR));
    bool has_unit = false;
    const double metres = length_m(key, value, &has_unit);
    if (key->ideas &
            (WF_ON(TEMPERATURE) | WF_ON(PRESSURE) | WF_ON(OTHER) | WF_ON(DIRECTION) | WF_ON(EXTREME)) ||
        isnan(metres) || wf_phrase_has(key, WF_LIST_LEVELS))
        return;
    /* An instrument's settings have altitudes too. */
    if (!of_sensor && wf_count_strangers(key) > 0 && !(key->ideas & (WF_ON(STATION) | WF_ON(SEA))))
        return;
    if (of_sensor) {
        facts->height_m = isnan(facts->height_m) && metres > 0 ? metres : facts->height_m;
    } else if (key->ideas & (WF_ON(ELEVATION) | WF_ON(SEA)) || wf_ideas_in(value) & WF_ON(ELEVATION) ||
               (key->ideas & WF_ON(STATION) && !wf_phrase_has(key, WF_LIST_MAST)) ||
               metres > HIGHEST_SENSOR_M) {
        if (isnan(facts->site.elevation_m)) {
            facts->site.elevation_m = metres;
            self->elevation_has_unit = has_unit;
        }
    } else if (isnan(self->bare_height_m) && metres > 0 && wf_count_strangers(key) == 0) {
        self->bare_height_m = metres;
        self->height_has_unit = has_unit;
    }
}

static void take_speed_unit(reader *self, const wf_phrase *phrase)
{
    const wf_measure unit = wf_find_unit(phrase, WF_OF_SPEED);
    wf_measure *known = &self->facts->speed_unit;
    if (!wf_is_known(&unit))
        return;
    self->units_disagree |= wf_is_known(known) && strcmp(known->name, unit.name) != 0;
    *known = unit;
}

static void take_start(wf_stamp *start, const wf_phrase *key, const char *value)
{
    double number;
    if (key->count != 1 || !wf_parse_number(wf_cell_of(value), &number) || number < 1 ||
        number >= WF_LAST_YEAR || number != floor(number))
        return;
    if (key->ideas == WF_ON(YEAR) && number > WF_FIRST_YEAR)
        start->year = (int)number;
    else if (key->ideas == WF_ON(MONTH) && number <= WF_MONTHS)
        start->month = (int)number;
    else if (key->ideas == WF_ON(DAY))
        start->day = (int)number;
}

static void parse_key(const reader *self, const char *text, wf_phrase *key)
{
    char told[WF_NAME_SIZE];
    wf_data_entry entry;
    for (wf_dialect_cursor cursor = wf_dialect_start(self->dialect);
         text != told && wf_dialect_next(&cursor, "fact", &entry);)
        if (wf_cell_is(entry.key, text)) {
            wf_cell_copy(told, sizeof told, entry.value);
            text = told;
        }
    wf_phrase_parse(key, text);
}

static void take_pair(reader *self, const char *key_text, const char *value)
{
    wf_station_facts *site = &self->facts->site;
    wf_phrase key;
    parse_key(self, key_text, &key);
    if (!value[0] || !key.ideas || key.count > MAX_KEY_WORDS)
        return;
    if (key.ideas & WF_ON(UNIT)) {
        wf_phrase phrase;
        wf_phrase_parse(&phrase, value);
        self->facts->imperial |= wf_phrase_has(&phrase, WF_LIST_IMPERIAL);
        take_speed_unit(self, &phrase);
    } else if (key.ideas & WF_TIME_IDEAS) {
        take_start(&self->facts->start, &key, value);
    } else if (key.ideas & (WF_ON(LATITUDE) | WF_ON(LONGITUDE))) {
        double *coordinate = key.ideas & WF_ON(LATITUDE) ? &site->latitude_deg : &site->longitude_deg;
        *coordinate = isnan(*coordinate) ? wf_parse_coordinate(value) : *coordinate;
    } else if (key.ideas & (WF_ON(ELEVATION) | WF_ON(HEIGHT))) {
        take_height(self, &key, value);
    } else {
        take_identity(self, &key, value);
    }
}

/* "Location: Latitude -4.2 Longitude -69.9" and "Elevation from a model: mean of the cell = 104 m". */
static void take_running_text(reader *self, const wf_phrase *line)
{
    const wf_ideas wanted = WF_ON(LATITUDE) | WF_ON(LONGITUDE) | WF_ON(ELEVATION);
    for (size_t i = 0; i + 1 < line->count; i++) {
        const wf_word *word = &line->words[i];
        const bool qualified =
            i > 0 && word->ideas & WF_ON(ELEVATION) && word[-1].text.size > 2 && isnan(word[-1].number) &&
            !(word[-1].ideas & (WF_ON(STATION) | WF_ON(PLACE) | WF_ON(FILLER))) && word[-1].before != ':' &&
            (!word->before || word->text.text == word[-1].text.text + word[-1].text.size + 1);
        if (!(word->ideas & wanted) || qualified || line->ideas & (WF_ON(WIND) | WF_ON(SENSOR)))
            continue;
        const char *rest = word->text.text + word->text.size, *equals = strrchr(rest, '=');
        if (i == 0 && word->ideas & WF_ON(ELEVATION) && isnan(word[1].number) && equals)
            rest = equals;
        char key[WF_NAME_SIZE];
        wf_cell_copy(key, sizeof key, word->text);
        take_pair(self, key, rest + strspn(rest, " :=\t"));
    }
}

/* "Lat=52.1 Lon=14.1 Hub-Height=100", where a key may have a remark in brackets. */
static void take_assignments(reader *self, const char *text)
{
    if (strchr(text, '=') == strrchr(text, '='))
        return;
    for (const char *equals = strchr(text, '='); equals; equals = strchr(equals + 1, '=')) {
        const char *bracket =
            equals > text && equals[-1] == ')' ? memrchr(text, '(', (size_t)(equals - text)) : NULL;
        const char *end = bracket && memchr(bracket, ' ', (size_t)(equals - bracket)) ? bracket : equals,
                   *begin = end;
        while (begin > text && begin[-1] != ' ')
            begin--;
        char key[WF_NAME_SIZE], value[WF_NAME_SIZE];
        wf_cell_copy(key, sizeof key, wf_cell_between(begin, end));
        wf_cell_copy(value, sizeof value, (wf_cell){equals + 1, strcspn(equals + 1, " ")});
        if (wf_kind_of(wf_cell_of(value)) == WF_NUMBER)
            take_pair(self, key, value);
    }
}

/* "361.0 station elevation (m)" */
static void take_value_first(reader *self, const wf_phrase *line, const char *text)
{
    char value[WF_NAME_SIZE];
    const size_t size = strcspn(text, " \t");
    const wf_ideas wanted = WF_ON(LATITUDE) | WF_ON(LONGITUDE) | WF_ON(ELEVATION) | WF_ON(HEIGHT);
    size_t numbers = 0;
    for (size_t i = 0; i < line->count; i++)
        numbers += isnan(line->words[i].number) ? 0 : 1;
    wf_cell_copy(value, sizeof value, (wf_cell){text, size});
    /* A whole number there is more likely that of a column in a list. */
    if (numbers == 1 && line->ideas & wanted && strchr(value, '.') && wf_is_digit(value[strlen(value) - 1]) &&
        wf_kind_of(wf_cell_of(value)) == WF_NUMBER)
        take_pair(self, text + size, value);
}

static void take_missing_code(wf_facts *facts, const wf_phrase *line)
{
    for (size_t i = 0; i < line->count && facts->code_count < WF_MAX_CODES; i++) {
        const double code = line->words[i].before == '-' ? -line->words[i].number : line->words[i].number;
        /* Other numbers in such a line are as likely to be counts of missing values. */
        if (wf_is_missing_number(code) || (code < 0 && i + 1 == line->count))
            facts->missing_codes[facts->code_count++] = code;
    }
}

static void take_subject(reader *self, const wf_phrase *line, const char *text)
{
    /* A line about a station, a place or a flag does not name the measured quantity, even if it has such a
     * word: a station may be called Clear Water. */
    if (!(line->ideas & WF_QUANTITY_IDEAS) ||
        line->words[0].ideas & (WF_ON(STATION) | WF_ON(PLACE) | WF_ON(FLAG)))
        return;
    const bool wind = line->ideas & WF_WIND_IDEAS;
    const int rank =
        1 + wind + !!(line->ideas & WF_ON(SPEED)) + 4 * !!(line->words[0].ideas & WF_ON(VARIABLE));
    if (rank > self->subject_rank) {
        self->subject_rank = rank;
        wf_copy(self->facts->subject, sizeof self->facts->subject, text);
    }
    if (wind && !(line->ideas & (WF_ON(GUST) | WF_ON(EXTREME))))
        take_speed_unit(self, line);
}

static void take_whole_line(reader *self, const char *text)
{
    wf_facts *facts = self->facts;
    wf_phrase line;
    wf_phrase_parse(&line, text);
    if (line.count == 0)
        return;
    facts->synthetic |= wf_phrase_has(&line, WF_LIST_SYNTHETIC);
    facts->typical_year |= wf_phrase_says(&line, WF_LIST_TYPICAL_YEAR);
    if (facts->order == WF_ORDER_AUTO && line.ideas & WF_TIME_IDEAS)
        facts->order = wf_pattern_order(text);
    if (line.ideas & WF_ON(MISSING))
        take_missing_code(facts, &line);
    if (line.words[0].ideas & WF_ON(UNIT))
        take_speed_unit(self, &line);
    take_subject(self, &line, text);
    take_running_text(self, &line);
    take_assignments(self, text);
    take_value_first(self, &line, text);
}

static size_t count_filled(const wf_splitter *splitter)
{
    size_t filled = 0;
    for (size_t i = 0; i < splitter->count; i++)
        filled += wf_trim(splitter->cells[i]).size > 0;
    return filled;
}

/* A row of three keys or more with no value among them heads a small table. */
static bool take_key_row(reader *self)
{
    const wf_ideas telling = WF_ON(STATION) | WF_ON(LATITUDE) | WF_ON(LONGITUDE) | WF_ON(ELEVATION) |
                             WF_ON(PLACE) | WF_ON(VARIABLE) | WF_ON(UNIT);
    const size_t count = wf_min_size(self->splitter.count, MAX_KEYS);
    size_t known = 0;
    for (size_t i = 0; i < count && count >= 3; i++) {
        wf_cell_copy(self->keys[i], sizeof self->keys[i], self->splitter.cells[i]);
        if (strpbrk(self->keys[i], ":=") || wf_is_value(wf_kind_of(self->splitter.cells[i])))
            return false;
        known += !!(wf_ideas_in(self->keys[i]) & telling);
    }
    self->key_count = known >= 2 && count_filled(&self->splitter) >= 3 ? count : 0;
    return self->key_count > 0;
}

static void take_value_row(reader *self)
{
    for (size_t i = 0; i < self->key_count; i++) {
        char value[WF_NAME_SIZE];
        wf_cell_copy(value, sizeof value, wf_cell_at(&self->splitter, i));
        take_pair(self, self->keys[i], value);
    }
    self->key_count = 0;
}

static void copy_unquoted(char *out, size_t size, wf_cell text)
{
    text = wf_trim(text);
    while (text.size > 0 && text.text[text.size - 1] && strchr(",;\t", text.text[text.size - 1]))
        text.size--;
    if (text.size >= 2 && text.text[0] == '"' && text.text[text.size - 1] == '"')
        text = (wf_cell){text.text + 1, text.size - 2};
    wf_cell_copy(out, size, text);
}

static const char *find_colon(wf_cell cell)
{
    for (size_t i = 0; i < cell.size; i++)
        if (cell.text[i] == ':' || cell.text[i] == '=')
            return cell.text + i;
    return NULL;
}

/* Takes "key: value" within a cell, or a key in one cell and its value in the next. On entry `key` holds the
 * previous line, which is the key if this line starts with the colon. */
static void take_pairs(reader *self, wf_cell line, char key[WF_NAME_SIZE])
{
    const wf_splitter *splitter = &self->splitter;
    for (size_t i = 0, first_value = 1; i < splitter->count; i++) {
        const wf_cell cell = wf_trim(splitter->cells[i]);
        const char *colon = find_colon(cell);
        if (cell.size == 0)
            continue;
        if (colon != cell.text)
            wf_cell_copy(key, WF_NAME_SIZE, colon ? wf_cell_between(cell.text, colon) : cell);
        wf_cell value =
            wf_trim(wf_cell_between(colon ? colon + 1 : cell.text + cell.size, cell.text + cell.size));
        const char *line_colon = find_colon(line);
        if (value.size == 0) {
            /* A row that runs over the columns has its first value over the first that it applies to. */
            while (self->row_is_aligned && i == 0 && first_value + 1 < splitter->count &&
                   wf_trim(splitter->cells[first_value]).size == 0)
                first_value++;
            i = i == 0 ? first_value : i + 1;
            value = wf_trim(wf_cell_at(splitter, i));
            value = wf_cell_after(value, value.size > 0 && value.text[0] == ':');
        } else if (i == 0 && line.text[0] != '"' && line_colon) {
            const wf_cell rest = wf_trim(wf_cell_between(line_colon + 1, line.text + line.size));
            value = find_colon(wf_cell_after(rest, wf_min_size(rest.size, 2))) ? value : rest;
        }
        char text[WF_NAME_SIZE];
        copy_unquoted(text, sizeof text, value);
        if (key[0] != '-') /* an item of a nested list describes something else */
            take_pair(self, key, text);
    }
}

/* A comment that holds JSON has its keys in quotes, each before a colon. */
static bool take_quoted_pairs(reader *self, wf_cell line)
{
    const char *end = line.text + line.size;
    if (!memchr(line.text, '{', line.size) || !memmem(line.text, line.size, "\":", 2))
        return false;
    for (const char *at = line.text, *colon; (colon = memmem(at, (size_t)(end - at), "\":", 2)) != NULL;
         at = colon + 2) {
        const char *open = memrchr(at, '"', (size_t)(colon - at)), *value = colon + 2, *stop;
        while (value < end && (*value == ' ' || *value == '"'))
            value++;
        for (stop = value; stop < end && !strchr("\",{}", *stop);)
            stop++;
        char key[WF_NAME_SIZE], text[WF_NAME_SIZE];
        wf_cell_copy(key, sizeof key, wf_cell_between(open ? open + 1 : colon, colon));
        wf_cell_copy(text, sizeof text, wf_cell_between(value, stop));
        take_pair(self, key, text);
    }
    return true;
}

/* Whether the publisher says what the cells of this line state. They are then the keys. */
static bool take_publishers_keys(reader *self, size_t number)
{
    char digits[WF_NAME_SIZE];
    wf_format(digits, sizeof digits, "%zu", number);
    wf_data_entry entry;
    for (wf_dialect_cursor cursor = wf_dialect_start(self->dialect);
         wf_dialect_next(&cursor, "line", &entry);) {
        if (!wf_cell_is(entry.key, digits) &&
            !wf_cells_equal(entry.key, wf_trim(wf_cell_at(&self->splitter, 0))))
            continue;
        self->key_count = 0;
        for (wf_cell key; self->key_count < MAX_KEYS && wf_next_item(&entry.value, '|', &key);)
            wf_cell_copy(self->keys[self->key_count++], sizeof self->keys[0], key);
        return true;
    }
    return false;
}

static void take_publishers_line(reader *self, const wf_layout *layout, wf_cell line)
{
    const wf_syntax own = self->splitter.syntax;
    if (layout->syntax.cutting != WF_CUT_AT_SEPARATOR)
        self->splitter.syntax = (wf_syntax){.cutting = WF_CUT_AT_BLANKS};
    wf_split_row(&self->splitter, line.text, wf_line_end(line.text));
    self->splitter.syntax = own;
    take_value_row(self);
}

static void take_lines(reader *self, const wf_layout *layout)
{
    char key[WF_NAME_SIZE] = "", text[WF_PHRASE_SIZE];
    size_t count = 0;
    for (wf_cell rest = layout->preamble, line;
         count < MAX_PREAMBLE_LINES && wf_next_preamble_line(&rest, &line);) {
        if (wf_trim(line).size == 0)
            continue;
        wf_split_row(&self->splitter, line.text, wf_line_end(line.text));
        self->row_is_aligned = self->splitter.count == layout->syntax.width &&
                               wf_trim(self->splitter.cells[self->splitter.count - 1]).size > 0;
        if (take_publishers_keys(self, ++count))
            take_publishers_line(self, layout, line);
        else if (self->key_count > 0)
            take_value_row(self);
        else if (!take_quoted_pairs(self, line) && !take_key_row(self))
            take_pairs(self, wf_trim(line), key);
        wf_cell_copy(text, sizeof text, line);
        take_whole_line(self, text);
    }
}

static void conclude(reader *self, const wf_dialect *dialect)
{
    wf_facts *facts = self->facts;
    wf_station_facts *site = &facts->site;
    if (self->units_disagree)
        facts->speed_unit = (wf_measure){0};
    /* A bare "Height" is taken as the sensor's height only if the site's elevation is stated separately. */
    if (isnan(facts->height_m) && !isnan(site->elevation_m))
        facts->height_m =
            self->bare_height_m * (self->facts->imperial && !self->height_has_unit ? WF_FOOT_M : 1);
    if (self->facts->imperial && !self->elevation_has_unit)
        site->elevation_m *= WF_FOOT_M;
    if (dialect->south_west) {
        site->latitude_deg = -fabs(site->latitude_deg);
        site->longitude_deg = -fabs(site->longitude_deg);
    }
    site->latitude_deg = fabs(site->latitude_deg) <= 90 ? site->latitude_deg : NAN;
    site->elevation_m = site->elevation_m > -500 && site->elevation_m < 9000 ? site->elevation_m : NAN;
    facts->typical_year |= dialect->typical_year;
}

wf_status wf_read_facts(const wf_layout *layout, const wf_dialect *dialect, wf_facts *facts, wf_error *error)
{
    *facts = (wf_facts){.site = WF_NO_STATION_FACTS, .height_m = NAN};
    reader self = {.facts = facts, .dialect = dialect, .bare_height_m = NAN};
    const bool separated = layout->syntax.cutting == WF_CUT_AT_SEPARATOR;
    const wf_syntax syntax = {.separator = (char)(separated ? layout->syntax.separator : '\t')};
    WF_TRY(wf_splitter_open(&self.splitter, &syntax, error));
    wf_find_levels(layout->preamble, facts);
    take_lines(&self, layout);
    conclude(&self, dialect);
    return wf_splitter_close(&self.splitter, WF_OK, error);
}
