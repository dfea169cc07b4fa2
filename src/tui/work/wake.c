#include "tui/work/wake.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <time.h>
#include <unistd.h>

static int ends[2] = {-1, -1};
static atomic_int running;

bool wf_wake_open(void)
{
    return pipe2(ends, O_NONBLOCK | O_CLOEXEC) == 0;
}

void wf_wake(void)
{
    const int saved = errno;
    /* A full pipe is awake already. */
    const ssize_t written = write(ends[1], "", 1);
    (void)written;
    errno = saved;
}

int wf_wake_descriptor(void)
{
    return ends[0];
}

void wf_wake_drain(void)
{
    char bytes[64];
    while (read(ends[0], bytes, sizeof bytes) > 0)
        continue;
}

bool wf_thread_start(void *(*work)(void *context), void *context)
{
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pthread_t thread;
    running++;
    const bool started = pthread_create(&thread, NULL, work, context) == 0;
    if (started)
        pthread_detach(thread);
    else
        running--;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return started;
}

void wf_thread_done(void)
{
    running--;
    wf_wake();
}

int64_t wf_now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

bool wf_threads_end_within(int milliseconds)
{
    const int64_t deadline_ms = wf_now_ms() + milliseconds;
    while (running > 0 && wf_now_ms() < deadline_ms) {
        poll(&(struct pollfd){.fd = ends[0], .events = POLLIN}, 1, 10);
        wf_wake_drain();
    }
    return running == 0;
}
