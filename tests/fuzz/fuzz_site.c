/* Any bytes give a message, or settings with no output option that are the same once written and read again.
 * The files that the bytes name are never looked for. */
#include <string.h>

#include "analysis/site_file/keys.h"
#include "analysis/site_file/stations.h"
#include "fuzz/harness.h"

static void require_no_controls(const char *text)
{
    for (const unsigned char *at = (const unsigned char *)text; *at; at++)
        REQUIRE((*at >= 0x20 || *at == '\n') && *at != 0x7F &&
                !(*at == 0xC2 && at[1] >= 0x80 && at[1] < 0xA0));
}

/* From malloc. */
static char *rewritten(const wf_site_text *earlier, const wf_settings *settings)
{
    wf_site_text text = {0};
    char *bytes;
    size_t size;
    FILE *out = open_memstream(&bytes, &size);
    REQUIRE(out && wf_site_text_add_settings(&text, settings, NULL) == WF_OK &&
            wf_site_text_take_comments(&text, earlier, NULL) == WF_OK);
    wf_site_text_print(out, &text, wf_site_group_of);
    REQUIRE(fclose(out) == 0);
    wf_site_text_free(&text);
    return bytes;
}

static void require_round_trip(const wf_site_text *text, const wf_settings *settings)
{
    static wf_settings again;
    wf_site_text second;
    char *bytes = rewritten(text, settings);
    require_no_controls(bytes);
    REQUIRE(wf_site_text_parse(bytes, strlen(bytes), &second, NULL) == WF_OK);
    REQUIRE(wf_site_text_to_settings(&second, &again, NULL) == WF_OK);
    /* A list may lose its empty items. */
    for (const wf_option *option = wf_options; option < wf_options + wf_option_count; option++) {
        REQUIRE(wf_site_keeps(option) || wf_option_is_default(option, settings));
        REQUIRE(option->repeats || !wf_option_differs(option, settings, &again));
    }
    wf_site_text_free(&second);
    free(bytes);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static wf_settings settings;
    wf_site_text text;
    wf_error error;
    if (wf_site_text_parse((const char *)data, size, &text, &error) == WF_OK &&
        wf_site_text_to_settings(&text, &settings, &error) == WF_OK) {
        REQUIRE(wf_site_text_begins((const char *)data, size));
        require_round_trip(&text, &settings);
        REQUIRE(wf_respell_stations(&text, (const char *const[]){"a"}, (const char *const[]){"../b"}, 1,
                                    NULL) == WF_OK);
    } else {
        require_no_controls(error.message);
        REQUIRE(strncmp(error.message, "line ", strlen("line ")) == 0);
    }
    wf_site_text_free(&text);
    return 0;
}
