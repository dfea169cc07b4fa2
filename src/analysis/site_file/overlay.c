/* A site file's options beside those of a command line. */
#include <string.h>

#include "analysis/site_file/site_file.h"

void wf_copy_site_settings(const wf_settings *from, wf_settings *to)
{
    for (const wf_option *option = wf_options; option < wf_options + wf_option_count; option++)
        if (wf_site_keeps(option))
            memcpy(wf_option_member(option, to), wf_option_value(option, from), option->size);
    to->origin = from->origin;
}

/* A command line can add to a list but not take from it, and it leaves out what is at its default. */
static bool reduce_option(const wf_option *option, const wf_settings *saved, wf_settings *settings)
{
    if (!wf_option_differs(option, saved, settings))
        return wf_option_set(option, "", settings, NULL) == WF_OK;
    if (wf_option_is_default(option, settings))
        return false;
    if (!option->repeats || wf_option_is_default(option, saved))
        return true;
    char before[WF_OPTION_TEXT_SIZE], now[WF_OPTION_TEXT_SIZE];
    wf_option_text(option, saved, before, sizeof before);
    wf_option_text(option, settings, now, sizeof now);
    const size_t length = strlen(before);
    return strncmp(now, before, length) == 0 && now[length] == ';' &&
           wf_option_set(option, now + length + 1, settings, NULL) == WF_OK;
}

bool wf_reduce_to_site(wf_settings *settings, const char *const *paths, size_t count)
{
    if (!*settings->origin.path)
        return false;
    wf_site_file site;
    const wf_site_request request = {.path = settings->origin.path, .trusts_inputs = true};
    bool possible = wf_site_file_load(&request, &site, NULL) == WF_OK && site.count == count;
    for (size_t i = 0; possible && i < count; i++)
        possible = strcmp(site.paths[i], paths[i]) == 0;
    wf_settings reduced = *settings;
    for (size_t i = 0; possible && i < wf_option_count; i++)
        possible = !wf_site_keeps(&wf_options[i]) || reduce_option(&wf_options[i], &site.settings, &reduced);
    if (possible)
        *settings = reduced;
    wf_site_file_free(&site);
    return possible;
}
