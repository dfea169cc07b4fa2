/* The account of what was done to one record, which grows a sentence at a time. */
#ifndef WF_VIEW_METHODS_ACCOUNT_H
#define WF_VIEW_METHODS_ACCOUNT_H

#include "view/methods/works.h"
#include "view/view.h"

typedef struct wf_account {
    wf_analysis *analysis;
    wf_page *page;
    wf_text *text;
    const char *paragraph;    /* so far; NULL before its first sentence */
    bool covers[WF_SECTIONS]; /* the sections whose methods are to be told */
    bool cited[WF_WORKS];
} wf_account;

void wf_state(wf_account *account, const char *format, ...) WF_PRINTF(2, 3);
void wf_end_paragraph(wf_account *account);

/* Returns the citation, and puts the work among the references. */
const char *wf_cite(wf_account *account, wf_work_id work);

/* `list` may be NULL, for an empty one. */
const char *wf_list_with(wf_account *account, const char *list, const char *separator, const char *item);

/* The parts, in the order in which they are told. */
void wf_account_for_source(wf_account *account);
void wf_account_for_cleaning(wf_account *account);
void wf_account_for_selection(wf_account *account);
void wf_account_for_site(wf_account *account);
void wf_account_for_fits(wf_account *account);
void wf_account_for_patterns(wf_account *account);
void wf_account_for_energy(wf_account *account);
void wf_account_for_reading(wf_account *account);

#endif
