/* Any bytes, as a user's file of layouts and words, give a message or a layout with which a table can be
 * read. A fault in its words is at a line that the file has. */
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

#include "fuzz/harness.h"
#include "read/read.h"
#include "read/words/own_files.h"
#include "read/words/vocabulary.h"

static char config[] = P_tmpdir "/windfit-fuzz-XXXXXX", folder[PATH_MAX], layout[PATH_MAX];

static void remove_config(void)
{
    unlink(layout);
    rmdir(folder);
    rmdir(config);
}

static void put_layout(const char *heading, const uint8_t *data, size_t size)
{
    if (!layout[0]) {
        REQUIRE(mkdtemp(config) && setenv("XDG_CONFIG_HOME", config, 1) == 0 && wf_own_folder(folder) &&
                mkdir(folder, 0700) == 0);
        wf_format(layout, sizeof layout, "%s/layout.txt", folder);
        atexit(remove_config);
    }
    FILE *out = fopen(layout, "wbe");
    REQUIRE(out && fputs(heading, out) >= 0 && fwrite(data, 1, size, out) == size && fclose(out) == 0);
}

static void read_with_layout(const char *table)
{
    const char *path = as_file((const uint8_t *)table, strlen(table));
    const wf_read_job job = {.paths = &path, .path_count = 1, .reading = &(wf_reading){0}, .threads = 1};
    wf_dataset *dataset;
    wf_error error = {""};
    if (wf_read(&job, &dataset, &error) != WF_OK) {
        REQUIRE(error.message[0]);
        return;
    }
    for (size_t i = 0; i < dataset->count; i++)
        REQUIRE(dataset->stations[i]->speed->valid > 0);
    wf_dataset_free(dataset);
}

static void require_line_within(wf_cell text, const char *line)
{
    REQUIRE(line >= text.text && line <= text.text + text.size &&
            wf_line_number(text, line) <= text.size + 1);
}

/* Words are learnt for good, and units point into their text, so it is kept. The vocabulary soon fills up,
 * which tries its limits; keys are parsed all the same. */
static void learn_words(const uint8_t *data, size_t size)
{
    static char kept[1 << 16];
    const wf_cell text = {kept, wf_min_size(size, sizeof kept)};
    memcpy(kept, data, text.size);
    wf_data_entry heading;
    wf_error error;
    const char *line = kept;
    if (wf_learn_words(wf_cell_of("words"), text, &line, &error) != WF_OK)
        require_line_within(text, line);
    for (wf_cell rest = text, body; wf_next_section(&rest, &heading, &body);)
        if (wf_learn_words(heading.key, body, &heading.line, &error) != WF_OK)
            require_line_within(text, heading.line);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char wide[] =
        "Roof,51.5,7.25\ntime,a,b,flag\n2021-01-01 00:00,4,200,1\n2021-01-01 01:00,,90,9\n";
    put_layout("", data, size);
    read_with_layout(wide);
    /* Chance would seldom give a section that fits the table. */
    put_layout("[publisher Wide]\nheader has = a\n", data, size);
    read_with_layout(wide);
    put_layout("[publisher Bare]\nstarts like = 9999\nnames = date | wind speed | wind direction\n", data,
               size);
    read_with_layout("20210101  4.0 200\n20210102  5.5  90\n");
    learn_words(data, size);
    return 0;
}
