/* Each input is tried as a classic header, as a unit of time, and as the choices from which a well-formed
 * classic file is made. So windfit's own code is tried, rather than the parsers of libnetcdf and HDF5. */
#include "fuzz/converted.h"
#include "read/netcdf/classic.h"
#include "read/netcdf/clock.h"
#include "read/netcdf/netcdf.h"

enum { MOST_DIMENSIONS = 5, MOST_VARIABLES = 10, MOST_RANK = 4, MOST_LENGTH = 4, FILE_BYTES = 1 << 16 };
enum { DIMENSION_TAG = 10, VARIABLE_TAG = 11, ATTRIBUTE_TAG = 12, CHAR_TYPE = 2, FLOAT_TYPE = 5 };

typedef struct maker {
    const uint8_t *next, *end;
    char bytes[FILE_BYTES];
    size_t size;
} maker;

static const char *const names[] = {"time", "lat", "lon", "height",       "station", "expver",
                                    "ws",   "x",   "alt", "station_name", "obs",     "level"};

static size_t choose(maker *self, size_t count)
{
    return self->next < self->end ? *self->next++ % count : 0;
}

static void put_word(maker *self, size_t word)
{
    for (int shift = 24; shift >= 0; shift -= 8)
        self->bytes[self->size++] = (char)(word >> shift);
}

static void put_text(maker *self, const char *text)
{
    put_word(self, strlen(text));
    while (*text)
        self->bytes[self->size++] = *text++;
    while (self->size % 4 != 0)
        self->bytes[self->size++] = '\0';
}

static void put_attributes(maker *self)
{
    static const char *const pairs[][2] = {{"units", "hours since 2000-01-01"},
                                           {"units", "m s-1"},
                                           {"units", "m"},
                                           {"units", "hPa"},
                                           {"units", "months since 1-1-1"},
                                           {"calendar", "360_day"},
                                           {"sample_dimension", "obs"},
                                           {"instance_dimension", "station"},
                                           {"coordinates", "height lat"},
                                           {"positive", "down"},
                                           {"scale_factor", "1e30"},
                                           {"missing_value", "1, 2"},
                                           {"valid_range", "0 2"},
                                           {"cf_role", "timeseries_id"},
                                           {"long_name", "\xFF\"wind\n"}};
    const size_t count = choose(self, 4);
    put_word(self, count ? ATTRIBUTE_TAG : 0);
    put_word(self, count);
    for (size_t i = 0; i < count; i++) {
        const char *const *pair = pairs[choose(self, WF_COUNT(pairs))];
        put_text(self, pair[0]);
        put_word(self, CHAR_TYPE);
        put_text(self, pair[1]);
    }
}

static void make_file(maker *self)
{
    size_t lengths[MOST_DIMENSIONS], values[MOST_VARIABLES], begins[MOST_VARIABLES];
    const size_t dimensions = 1 + choose(self, MOST_DIMENSIONS), variables = 1 + choose(self, MOST_VARIABLES);
    put_word(self, 0x43444601); /* "CDF" and the version */
    put_word(self, 0);
    put_word(self, DIMENSION_TAG);
    put_word(self, dimensions);
    for (size_t i = 0; i < dimensions; i++) {
        put_text(self, names[choose(self, WF_COUNT(names))]);
        put_word(self, lengths[i] = 1 + choose(self, MOST_LENGTH));
    }
    put_attributes(self);
    put_word(self, VARIABLE_TAG);
    put_word(self, variables);
    for (size_t i = 0; i < variables; i++) {
        const size_t rank = choose(self, MOST_RANK + 1);
        put_text(self, names[choose(self, WF_COUNT(names))]);
        put_word(self, rank);
        values[i] = 1;
        for (size_t d = 0; d < rank; d++) {
            const size_t dimension = choose(self, dimensions);
            put_word(self, dimension);
            values[i] *= lengths[dimension];
        }
        put_attributes(self);
        put_word(self, choose(self, 4) == 1 ? CHAR_TYPE : FLOAT_TYPE);
        put_word(self, 4 * values[i]);
        begins[i] = self->size;
        put_word(self, 0);
    }
    for (size_t i = 0; i < variables; i++) {
        const size_t begin = self->size;
        self->size = begins[i];
        put_word(self, begin);
        self->size = begin;
        for (size_t v = 0; v < values[i]; v++)
            put_word(self, (choose(self, 256) ^ 0x40)
                               << 24); /* 2 by default, and else of any size and sign */
    }
}

static void try_header(const uint8_t *data, size_t size)
{
    wf_store store = {0};
    const char magic[] = {'C', 'D', 'F', "\1\2\5"[size % 3]};
    REQUIRE(wf_store_append(&store, magic, sizeof magic, NULL) == WF_OK &&
            wf_store_append(&store, (const char *)data, size, NULL) == WF_OK);
    const wf_status status = wf_check_classic_netcdf(wf_span_since(&store, 0), NULL);
    REQUIRE(status == WF_OK || status == WF_ERR_FORMAT);
    wf_store_close(&store);
}

static void try_clock(const uint8_t *data, size_t size)
{
    static const char *const calendars[] = {"", "julian", "noleap", "all_leap", "360_day"};
    double count;
    char units[WF_NAME_SIZE];
    wf_cf_clock clock;
    int64_t time_s;
    if (size < sizeof count)
        return;
    memcpy(&count, data, sizeof count);
    wf_format(units, sizeof units, "%s since %.*s", size % 2 ? "days" : "years", (int)(size - sizeof count),
              data + sizeof count);
    if (wf_cf_clock_parse(units, calendars[size % WF_COUNT(calendars)], &clock, NULL) == WF_OK &&
        wf_cf_time(&clock, count, 1e-7, &time_s))
        REQUIRE(wf_date_of(time_s).year > WF_FIRST_YEAR && wf_date_of(time_s).year < WF_LAST_YEAR);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static maker self;
    try_header(data, size);
    try_clock(data, size);
    self.next = data;
    self.end = data + size;
    self.size = 0;
    make_file(&self);
    require_sound_conversion(&wf_netcdf_converter, self.bytes, self.size);
    return 0;
}
