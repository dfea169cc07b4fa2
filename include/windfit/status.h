/* How libwindfit reports failure: a status, and a message in a buffer that the caller owns. */
#ifndef WINDFIT_STATUS_H
#define WINDFIT_STATUS_H

#if defined(__GNUC__)
#define WF_API __attribute__((visibility("default")))
#else
#define WF_API
#endif

typedef enum wf_status {
    WF_OK = 0,
    WF_ERR_IO,        /* a file cannot be opened, read or written */
    WF_ERR_FORMAT,    /* the input holds no usable wind record */
    WF_ERR_AMBIGUOUS, /* the input can be read in several ways; an option settles it */
    WF_ERR_LIMIT,     /* the input is past a stated limit */
    WF_ERR_MEMORY,
    WF_ERR_ARGUMENT,
    WF_ERR_NO_RESULT, /* the data does not support the calculation */
    WF_ERR_CANCELLED
} wf_status;

enum { WF_MESSAGE_SIZE = 640 };

typedef struct wf_error {
    char message[WF_MESSAGE_SIZE]; /* UTF-8; names the cause and, where there is one, the remedy */
} wf_error;

#endif
