#include "read/bytes/path_text.h"

#include <string.h>

#include "read/bytes/encoding.h"

wf_status wf_blame(const char *path, wf_status status, const wf_error *cause, wf_error *error)
{
    char shown[WF_MESSAGE_SIZE / 2];
    wf_copy_as_utf8(shown, sizeof shown, path, strlen(path));
    if (status != WF_OK)
        wf_error_set(error, "%s: %s", shown, cause->message);
    return status;
}

void wf_base_name(const char *path, char out[WF_NAME_SIZE])
{
    static const char *const packings[] = {".gz", ".bz2", ".xz", ".zst", ".zip"};
    const char *slash = strrchr(path, '/');
    const char *name = strcmp(path, "-") == 0 ? "standard input" : slash ? slash + 1 : path;
    wf_copy_as_utf8(out, WF_NAME_SIZE, name, strlen(name));
    for (bool packed = true; packed;) {
        char *dot = strrchr(out, '.');
        if (!dot || dot == out || !wf_is_letter(dot[1]))
            return;
        packed = false;
        for (size_t i = 0; i < WF_COUNT(packings); i++)
            packed |= strcmp(dot, packings[i]) == 0;
        *dot = '\0';
    }
}
