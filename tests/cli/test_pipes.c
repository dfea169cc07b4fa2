/* Who keeps what came through a pipe. */
#include <stdio.h>
#include <unistd.h>

#include "support/shell.h"
#include "windfit/windfit.h"

enum { REUSED_DESCRIPTOR = 100 };

/* Each call makes a new pipe with the same path. */
static void assert_reads_station(const char *name)
{
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    assert_true(dprintf(ends[1], "Station: %s\ntime,speed (m/s)\n2020-01-01 00:00,4\n", name) > 0);
    assert_int_equal(dup2(ends[0], REUSED_DESCRIPTOR), REUSED_DESCRIPTOR);
    close(ends[0]);
    close(ends[1]);
    char path[32];
    wf_format(path, sizeof path, "/dev/fd/%d", REUSED_DESCRIPTOR);
    wf_dataset *dataset;
    assert_ok(wf_dataset_read((const char *const[]){path}, 1, NULL, &dataset, NULL));
    assert_string_equal(wf_dataset_name(dataset, 0), name);
    wf_dataset_close(dataset);
    close(REUSED_DESCRIPTOR);
}

TEST(the_library_reads_a_pipe_afresh_each_time)
{
    assert_reads_station("Alder");
    assert_reads_station("Birch");
}

TEST(a_report_on_several_pipes_can_read_each_twice)
{
    const char *out = wf_shell_ok("cat \"$ROOT/data/dublin.csv\" | windfit report --format csv --sections "
                                  "summary - <(cat \"$ROOT/data/valentia.csv\")");
    assert_contains(out, "\nDublin,");
    assert_contains(out, "\nValentia,");
}
