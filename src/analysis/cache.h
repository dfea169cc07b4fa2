/* Keeps each result of an analysis from its first use until the analysis starts again or is cleared. */
#ifndef WF_ANALYSIS_CACHE_H
#define WF_ANALYSIS_CACHE_H

#include "core/base/base.h"

typedef struct wf_analysis wf_analysis;
typedef struct wf_cache_entry wf_cache_entry;

/* How one result is made. The macros below fill it in with types checked, and its address is the key. */
typedef struct wf_result_kind {
    size_t size;
    wf_status (*compute)(wf_analysis *analysis, void *result, wf_error *reason);
    void (*release)(void *result);
} wf_result_kind;

const void *wf_cached(wf_analysis *analysis, const wf_result_kind *kind, wf_error *reason);
void wf_cache_drop(wf_analysis *analysis);

/* For WF_FIGURE: the kept value or NULL, and the keeping of a copy. */
const void *wf_cache_find(const wf_analysis *analysis, const wf_result_kind *kind);
void wf_cache_keep(wf_analysis *analysis, const wf_result_kind *kind, const void *value);

/* NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in parentheses. */

/* Defines `const type *name(wf_analysis *, wf_error *reason)`, for a result that may not exist or that owns
 * memory. It returns NULL, with the reason, unless `wf_status compute(wf_analysis *, type *, wf_error *)`
 * gives WF_OK. That function starts from a result that is all zero. `void release(type *)` may be NULL; it is
 * also called after a failure. */
#define WF_RESULT(type, name, compute, release)                                                              \
    static wf_status name##_compute(wf_analysis *analysis, void *result, wf_error *reason)                   \
    {                                                                                                        \
        return compute(analysis, (type *)result, reason);                                                    \
    }                                                                                                        \
    static void name##_release(void *result)                                                                 \
    {                                                                                                        \
        void (*typed)(type *) = release;                                                                     \
        if (typed)                                                                                           \
            typed(result);                                                                                   \
    }                                                                                                        \
    const type *name(wf_analysis *analysis, wf_error *reason)                                                \
    {                                                                                                        \
        static const wf_result_kind kind = {sizeof(type), name##_compute, name##_release};                   \
        return wf_cached(analysis, &kind, reason);                                                           \
    }

/* Defines `type name(wf_analysis *)`, for a plain value that `type compute(wf_analysis *)` always gives. */
#define WF_FIGURE(type, name, compute)                                                                       \
    type name(wf_analysis *analysis)                                                                         \
    {                                                                                                        \
        static const wf_result_kind kind = {.size = sizeof(type)};                                           \
        const type *kept = wf_cache_find(analysis, &kind);                                                   \
        if (kept)                                                                                            \
            return *kept;                                                                                    \
        const type value = compute(analysis);                                                                \
        wf_cache_keep(analysis, &kind, &value);                                                              \
        return value;                                                                                        \
    }

/* NOLINTEND(bugprone-macro-parentheses) */

#endif
