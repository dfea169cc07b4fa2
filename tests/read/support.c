#include "read/support.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/base/calendar.h"

enum { MAX_SCRATCH_FILES = 64, PATH_SIZE = 512 };

static char folder[PATH_SIZE], paths[MAX_SCRATCH_FILES][PATH_SIZE];
static size_t path_count;

static void remove_scratch(void)
{
    for (size_t i = 0; i < path_count; i++)
        unlink(paths[i]);
    rmdir(folder);
}

const char *scratch_path(const char *name)
{
    if (!folder[0]) {
        const char *parent = getenv("TMPDIR");
        wf_format(folder, sizeof folder, "%s/windfit-read-XXXXXX", parent && *parent ? parent : "/tmp");
        assert_non_null(mkdtemp(folder));
        atexit(remove_scratch);
    }
    assert_true(path_count < MAX_SCRATCH_FILES);
    wf_format(paths[path_count], PATH_SIZE, "%s/%s", folder, name);
    size_t i = 0;
    while (strcmp(paths[i], paths[path_count]) != 0)
        i++;
    path_count += i == path_count;
    return paths[i];
}

FILE *scratch_open(const char *name)
{
    FILE *file = fopen(scratch_path(name), "wb");
    assert_non_null(file);
    return file;
}

const char *scratch_file(const char *name, const char *bytes, size_t size)
{
    FILE *file = scratch_open(name);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
    return scratch_path(name);
}

const char *scratch_text(const char *name, const char *text)
{
    return scratch_file(name, text, strlen(text));
}

static const wf_reading automatic;

wf_dataset *read_path(const char *path, const wf_reading *reading, unsigned threads)
{
    const wf_read_job job = {
        .paths = &path, .path_count = 1, .reading = reading ? reading : &automatic, .threads = threads};
    wf_dataset *dataset;
    wf_error error;
    if (wf_read(&job, &dataset, &error) != WF_OK)
        fail_msg("%s", error.message);
    return dataset;
}

void assert_refused(const char *path, const wf_reading *reading, wf_status status, const char *message)
{
    const wf_read_job job = {.paths = &path, .path_count = 1, .reading = reading ? reading : &automatic};
    wf_dataset *dataset;
    wf_error error = {""};
    const wf_status got = wf_read(&job, &dataset, &error);
    if (got != status || !strstr(error.message, message) || strncmp(error.message, path, strlen(path)) != 0)
        fail_msg("wanted status %d and '%s', got %d: %s", status, message, got, error.message);
    assert_null(dataset);
}

bool has_note(const wf_series *series, const char *brief)
{
    wf_notes all;
    wf_series_notes(series, &all);
    for (size_t i = 0; i < all.count; i++)
        if (strcmp(all.items[i].brief, brief) == 0)
            return true;
    return false;
}

static void assert_same_column(const void *a, const void *b, size_t bytes)
{
    assert_int_equal(a != NULL, b != NULL);
    assert_true(!a || !b || memcmp(a, b, bytes) == 0);
}

static void assert_same_tally(const wf_tally *a, const wf_tally *b, bool examples)
{
    assert_int_equal(a->count, b->count);
    for (size_t i = 0; examples && i < a->example_count; i++) {
        assert_int_equal(a->examples[i].line, b->examples[i].line);
        assert_string_equal(a->examples[i].text, b->examples[i].text);
    }
}

void assert_same_records(const wf_series *a, const wf_series *b, bool accounts)
{
    assert_int_equal(a->count, b->count);
    assert_int_equal(a->sensor_count, b->sensor_count);
    for (size_t s = 0; s < a->sensor_count; s++) {
        const wf_sensor *one = &a->sensors[s], *other = &b->sensors[s];
        assert_int_equal(one->level_count, other->level_count);
        assert_same_column(one->level_ms, other->level_ms, one->level_count * sizeof(double));
        assert_same_column(one->level, other->level, a->count * sizeof(uint32_t));
        assert_int_equal(wf_has_reals(&one->values), wf_has_reals(&other->values));
        for (size_t i = 0; wf_has_reals(&one->values) && i < a->count; i++)
            assert_memory_equal(&(float){wf_real_at(&one->values, i)},
                                &(float){wf_real_at(&other->values, i)}, sizeof(float));
    }
    assert_same_column(a->time_s, b->time_s, a->count * sizeof(int64_t));
    for (size_t i = 0; accounts && i < a->count; i++)
        assert_int_equal(wf_line_of(&a->lines, i), wf_line_of(&b->lines, i));
    assert_same_tally(&a->speed->losses.missing, &b->speed->losses.missing, accounts);
    assert_same_tally(&a->speed->losses.rejected, &b->speed->losses.rejected, accounts);
    assert_same_tally(&a->speed->losses.duplicates, &b->speed->losses.duplicates, accounts);
}

uint32_t draw(uint64_t *seed, uint32_t bound)
{
    *seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (uint32_t)((*seed >> 32) * bound >> 32);
}

typedef struct faults {
    char text[2 * WF_MESSAGE_SIZE];
} faults;

static void want_number(faults *found, const char *what, double got, double wanted)
{
    if (!(fabs((isnan(got) ? 0 : got) - wanted) <= 1e-4 * fabs(wanted) + 1e-9))
        wf_append(found->text, sizeof found->text, " %s is %g, not %g;", what, got, wanted);
}

static void want_text(faults *found, const char *what, const char *got, const char *wanted, bool whole)
{
    if (strncmp(got, wanted, strlen(wanted) + (whole || !*wanted)) != 0)
        wf_append(found->text, sizeof found->text, " %s is '%s', not '%s';", what, got, wanted);
}

static double first_of(const wf_series *series, const wf_sensor *sensor)
{
    return sensor ? wf_value_at(sensor, series->speed->first) : NAN;
}

static void check_series(const read_case *wanted, const wf_series *series, faults *found)
{
    want_number(found, "valid", (double)series->speed->valid, (double)wanted->valid);
    want_number(found, "missing", (double)series->speed->losses.missing.count, (double)wanted->missing);
    want_number(found, "rejected", (double)series->speed->losses.rejected.count, (double)wanted->rejected);
    want_number(found, "duplicates", (double)series->speed->losses.duplicates.count,
                (double)wanted->duplicates);
    want_number(found, "speed", first_of(series, series->speed), wanted->speed_ms);
    want_number(found, "direction", first_of(series, series->vane), wanted->direction_deg);
    want_number(found, "deviation", first_of(series, series->deviation), wanted->deviation_ms);
    want_number(found, "temperature", first_of(series, series->thermometer), wanted->temperature_c);
    want_number(found, "pressure", first_of(series, series->barometer) / 100, wanted->pressure_hpa);
    want_number(found, "height", series->height_m, wanted->height_m);
    want_number(found, "elevation", series->elevation_m, wanted->elevation_m);
    char first[WF_TIME_TEXT_SIZE] = "", last[WF_TIME_TEXT_SIZE] = "", notes[WF_MESSAGE_SIZE] = "";
    if (series->time_s) {
        wf_time_text(wf_first_time(series), first);
        wf_time_text(wf_last_time(series), last);
    }
    wf_notes all;
    wf_series_notes(series, &all);
    for (size_t i = 0; i < all.count; i++)
        wf_append(notes, sizeof notes, "%s%s", i ? "; " : "", all.items[i].brief);
    want_text(found, "first", first, wanted->first ? wanted->first : "", false);
    want_text(found, "last", last, wanted->last ? wanted->last : last, false);
    want_text(found, "name", series->name, wanted->name ? wanted->name : series->name, true);
    want_text(found, "notes", notes, wanted->notes ? wanted->notes : "", true);
}

static void check_case(const read_case *wanted, faults *found)
{
    char fixture[PATH_SIZE];
    const char *files[MAX_CASE_FILES] = {fixture};
    wf_read_job job = {.paths = files,
                       .path_count = wanted->file != NULL,
                       .reading = wanted->reading ? wanted->reading : &automatic};
    wf_format(fixture, sizeof fixture, FIXTURES "%s", wanted->file ? wanted->file : "");
    for (; !wanted->file && job.path_count < MAX_CASE_FILES && wanted->texts[job.path_count];
         job.path_count++)
        files[job.path_count] =
            scratch_text((char[]){(char)('a' + job.path_count), '\0'}, wanted->texts[job.path_count]);
    wf_dataset *dataset;
    wf_error error = {""};
    const wf_status status = wf_read(&job, &dataset, &error);
    if (status != wanted->status || (wanted->message && !strstr(error.message, wanted->message))) {
        wf_format(found->text, sizeof found->text, " status is %d, not %d: %s", status, wanted->status,
                  error.message);
    } else if (status == WF_OK) {
        want_number(found, "stations", (double)dataset->count, (double)wanted->more_stations + 1);
        check_series(wanted, dataset->stations[0], found);
    }
    wf_dataset_free(dataset);
}

void check_cases(const read_case *cases, size_t count)
{
    size_t failed = 0;
    for (size_t i = 0; i < count; i++) {
        faults found = {""};
        check_case(&cases[i], &found);
        if (found.text[0])
            print_error("case %zu, %.70s:%s\n", i, cases[i].file ? cases[i].file : cases[i].texts[0],
                        found.text);
        failed += found.text[0] != '\0';
    }
    assert_int_equal(failed, 0);
}
