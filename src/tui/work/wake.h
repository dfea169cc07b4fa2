/* Wakes the main loop from another thread or from a signal handler. */
#ifndef WF_TUI_WORK_WAKE_H
#define WF_TUI_WORK_WAKE_H

#include "core/base/base.h"

bool wf_wake_open(void);
void wf_wake(void);

/* Readable after wf_wake, until wf_wake_drain. */
int wf_wake_descriptor(void);
void wf_wake_drain(void);

/* Starts a detached thread that takes no signals. It calls wf_thread_done last. */
bool wf_thread_start(void *(*work)(void *context), void *context);
void wf_thread_done(void);

/* False if some thread is still running after this long, as one that waits on a pipe may be. */
bool wf_threads_end_within(int milliseconds);

int64_t wf_now_ms(void);

#endif
