#include "core/base/machine/crew.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <unistd.h>

enum { MOST_THREADS = 16, RECORDS_A_THREAD = 25000, ITEMS_A_STRETCH = 1 << 17 };

typedef struct crew {
    wf_shared_work *parts;
    atomic_size_t next;
} crew;

size_t wf_core_count(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (size_t)CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (size_t)online : 1;
}

size_t wf_threads_for(size_t records)
{
    const size_t worthwhile = records / RECORDS_A_THREAD, cores = worthwhile > 1 ? wf_core_count() : 1;
    return worthwhile > 1 && worthwhile < cores ? worthwhile : cores;
}

static void *work(void *context)
{
    crew *own = context;
    for (size_t part; (part = own->next++) < own->parts->count;)
        own->parts->run(own->parts, part);
    return NULL;
}

void wf_run_parts(wf_shared_work *parts, size_t threads)
{
    crew own = {.parts = parts};
    pthread_t helpers[MOST_THREADS];
    size_t started = 0;
    while (started + 1 < threads && started + 1 < parts->count && started < MOST_THREADS &&
           pthread_create(&helpers[started], NULL, work, &own) == 0)
        started++;
    work(&own);
    while (started > 0)
        pthread_join(helpers[--started], NULL);
}

typedef struct stretched {
    wf_shared_work parts;
    const wf_stretch_work *stretches;
    size_t count;
} stretched;

static void run_stretch(wf_shared_work *self, size_t part)
{
    const stretched *own = (const stretched *)self;
    const size_t first = part * ITEMS_A_STRETCH;
    own->stretches->run(own->stretches, first, part + 1 < self->count ? first + ITEMS_A_STRETCH : own->count);
}

void wf_run_stretches(const wf_stretch_work *stretches, size_t count)
{
    stretched own = {.parts = {.count = count / ITEMS_A_STRETCH, .run = run_stretch},
                     .stretches = stretches,
                     .count = count};
    if (own.parts.count > 1)
        wf_run_parts(&own.parts, wf_core_count());
    else
        stretches->run(stretches, 0, count);
}
