#include "analysis/cache.h"

#include <stdlib.h>
#include <string.h>

#include "analysis/analysis.h"

struct wf_cache_entry {
    wf_cache_entry *next;
    const wf_result_kind *kind;
    wf_status status; /* WF_OK, or WF_ERR_NO_RESULT with its reason */
    wf_error reason;
    max_align_t value[];
};

static const wf_cache_entry *entry_of(const wf_analysis *analysis, const wf_result_kind *kind)
{
    const wf_cache_entry *entry = analysis->cache;
    while (entry && entry->kind != kind)
        entry = entry->next;
    return entry;
}

static void add_entry(wf_analysis *analysis, const wf_result_kind *kind, wf_cache_entry *entry)
{
    entry->kind = kind;
    entry->next = analysis->cache;
    analysis->cache = entry;
}

/* Only what the records decide is kept: a result, or the reason why they give none. After any other failure
 * this returns NULL, and the next call tries again. */
static const wf_cache_entry *compute_entry(wf_analysis *analysis, const wf_result_kind *kind,
                                           wf_error *reason)
{
    wf_cache_entry *entry = calloc(1, sizeof *entry + kind->size);
    if (!entry) {
        analysis->fault = wf_out_of_memory(reason);
        return NULL;
    }
    const wf_status earlier_fault = analysis->fault;
    analysis->fault = WF_OK;
    entry->status = kind->compute(analysis, entry->value, &entry->reason);
    if (wf_cancelled(analysis))
        entry->status = wf_fail(&entry->reason, WF_ERR_CANCELLED, "cancelled");
    else if (analysis->fault == WF_ERR_MEMORY)
        entry->status = wf_out_of_memory(&entry->reason);
    else if (analysis->fault != WF_OK && entry->status == WF_ERR_NO_RESULT)
        entry->status = analysis->fault; /* it comes from a result that this one needs */
    if (entry->status != WF_OK)
        kind->release(entry->value);
    if (entry->status == WF_OK || entry->status == WF_ERR_NO_RESULT) {
        analysis->fault = earlier_fault;
        add_entry(analysis, kind, entry);
        return entry;
    }
    analysis->fault = wf_fail(reason, entry->status, "%s", entry->reason.message);
    free(entry);
    return NULL;
}

const void *wf_cached(wf_analysis *analysis, const wf_result_kind *kind, wf_error *reason)
{
    const wf_cache_entry *entry = entry_of(analysis, kind);
    if (!entry)
        entry = compute_entry(analysis, kind, reason);
    if (entry && entry->status != WF_OK)
        wf_error_set(reason, "%s", entry->reason.message);
    return entry && entry->status == WF_OK ? entry->value : NULL;
}

const void *wf_cache_find(const wf_analysis *analysis, const wf_result_kind *kind)
{
    const wf_cache_entry *entry = entry_of(analysis, kind);
    return entry ? entry->value : NULL;
}

/* Without memory the value is simply worked out again when it is next needed. */
void wf_cache_keep(wf_analysis *analysis, const wf_result_kind *kind, const void *value)
{
    wf_cache_entry *entry = wf_cancelled(analysis) || analysis->fault == WF_ERR_MEMORY
                                ? NULL
                                : calloc(1, sizeof *entry + kind->size);
    if (!entry)
        return;
    memcpy(entry->value, value, kind->size);
    add_entry(analysis, kind, entry);
}

void wf_cache_drop(wf_analysis *analysis)
{
    while (analysis->cache) {
        wf_cache_entry *entry = analysis->cache;
        analysis->cache = entry->next;
        if (entry->status == WF_OK && entry->kind->release)
            entry->kind->release(entry->value);
        free(entry);
    }
    analysis->fault = WF_OK;
}
