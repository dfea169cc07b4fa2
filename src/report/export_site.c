#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "analysis/site_file/site_file.h"
#include "report/export.h"

wf_status wf_export_site(const wf_output *output, const wf_settings *settings, wf_files files,
                         wf_progress *progress, wf_error *error)
{
    /* Paths start from the file that a shell has put behind standard output, where it has. */
    char redirected[PATH_MAX];
    struct stat about;
    const bool is_redirected = output->stream == stdout && fstat(fileno(stdout), &about) == 0 &&
                               S_ISREG(about.st_mode) && realpath("/proc/self/fd/1", redirected);
    const wf_site_job job = {.path = output->target  ? output->target
                                     : is_redirected ? redirected
                                                     : "",
                             .settings = settings,
                             .paths = files.paths,
                             .path_count = files.count,
                             .progress = progress};
    return wf_site_file_write(output->stream, &job, error);
}
