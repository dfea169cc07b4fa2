#include "read/words/term_store.h"

/* Each is several times what the built-in files take, which leaves room for a user's own. */
enum { MAX_LIST_TERMS = 127, SPELLING_BYTES = 16 << 10 };

static struct {
    size_t counts[WF_TERM_LISTS], spelling_bytes;
    const char *lists[WF_TERM_LISTS][MAX_LIST_TERMS + 1];
    char spellings[SPELLING_BYTES];
} stored;

bool wf_store_terms(wf_term_list list, wf_cell terms)
{
    for (wf_cell term; wf_next_item(&terms, ' ', &term);) {
        if (term.size == 0)
            continue;
        if (stored.counts[list] == MAX_LIST_TERMS || stored.spelling_bytes + term.size >= SPELLING_BYTES)
            return false;
        char *spelling = stored.spellings + stored.spelling_bytes;
        memcpy(spelling, term.text, term.size);
        stored.spelling_bytes += term.size + 1;
        stored.lists[list][stored.counts[list]++] = spelling;
    }
    return true;
}

const char *const *wf_stored_terms(wf_term_list list)
{
    return stored.lists[list];
}
