#include "analysis/site_file/fingerprint.h"

#include <fcntl.h>
#include <nettle/base16.h>
#include <nettle/sha2.h>
#include <sys/stat.h>
#include <unistd.h>

#include "read/common.h"

enum { CHUNK_BYTES = 1 << 16 };

/* It stops at the size that the file had at first, so one that keeps growing cannot hold it. */
static wf_status digest(int descriptor, const char *path, wf_progress *progress, struct sha256_ctx *hash,
                        wf_error *error)
{
    struct stat about;
    if (fstat(descriptor, &about) != 0)
        return wf_fail(error, WF_ERR_IO, "%s: cannot read: %m", path);
    uint8_t chunk[CHUNK_BYTES];
    ssize_t got = 1;
    for (off_t left = about.st_size; left > 0 && got > 0; left -= got) {
        WF_TRY(wf_check_cancel(progress, error));
        got = read(descriptor, chunk, wf_min_size((uint64_t)left, sizeof chunk));
        if (got < 0)
            return wf_fail(error, WF_ERR_IO, "%s: cannot read: %m", path);
        sha256_update(hash, (size_t)got, chunk);
    }
    return WF_OK;
}

wf_status wf_fingerprint(const char *path, wf_progress *progress, char out[WF_FINGERPRINT_SIZE],
                         wf_error *error)
{
    const int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (descriptor < 0)
        return wf_fail(error, WF_ERR_IO, "%s: cannot open: %m", path);
    struct sha256_ctx hash;
    sha256_init(&hash);
    const wf_status status = digest(descriptor, path, progress, &hash, error);
    close(descriptor);
    uint8_t sum[SHA256_DIGEST_SIZE];
    sha256_digest(&hash, sizeof sum, sum);
    base16_encode_update(out, sizeof sum, sum);
    out[WF_FINGERPRINT_SIZE - 1] = '\0';
    return status;
}
