#include <unistd.h>

#include "chart/draw/glyphs.h"
#include "cli/cli.h"

static bool in_ascii;

void wf_tell_in_ascii(bool ascii)
{
    in_ascii = ascii;
}

void wf_tell(const char *message)
{
    char clean[4 * WF_PATH_SIZE];
    /* The text is reduced to ASCII only on request, or for a terminal that cannot show UTF-8. */
    wf_clean_text(message, in_ascii || (isatty(STDERR_FILENO) && !wf_locale_is_utf8()), clean, sizeof clean);
    fprintf(stderr, "windfit: %s\n", clean);
}

wf_exit wf_exit_for(wf_status status, const wf_error *error)
{
    if (status == WF_OK)
        return WF_EXIT_DONE;
    wf_tell(error->message);
    return status == WF_ERR_ARGUMENT ? WF_EXIT_USAGE : WF_EXIT_UNUSABLE;
}

wf_exit wf_finish(wf_output *output, wf_status status, wf_error *error)
{
    if (status == WF_OK)
        status = wf_output_commit(output, error);
    else
        wf_output_discard(output);
    return wf_exit_for(status, error);
}
