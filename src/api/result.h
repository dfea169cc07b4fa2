/* What the library's result handle holds. */
#ifndef WF_API_RESULT_H
#define WF_API_RESULT_H

#include <pthread.h>

#include "analysis/inputs.h"
#include "windfit/windfit.h"

struct wf_result {
    wf_analysis analysis;
    wf_loaded_extras extras;
    wf_vicinity neighbours;
    wf_series *own; /* made from the caller's speeds */
    wf_notes warnings;
    /* Most figures are worked out on first use, and threads may share a result. The lock guards the
     * analysis's cache and the members below. */
    pthread_mutex_t lock;
    bool has_caveats;
    wf_notes caveats;
};

#endif
