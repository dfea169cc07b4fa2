/* The published works that the methods section can cite. */
#ifndef WF_VIEW_METHODS_WORKS_H
#define WF_VIEW_METHODS_WORKS_H

/* In the order of a list of references. */
typedef enum wf_work_id {
    WF_WORK_NONE,
    WF_WORK_AKAIKE,
    WF_WORK_AKDAG,
    WF_WORK_DEMPSTER,
    WF_WORK_GALARZA,
    WF_WORK_HOSKING,
    WF_WORK_JUSTUS_MIKHAIL,
    WF_WORK_JUSTUS,
    WF_WORK_LEGATES,
    WF_WORK_LYSEN,
    WF_WORK_ROGERS,
    WF_WORK_RUBIN,
    WF_WORK_SEGURO,
    WF_WORK_SERRANO,
    WF_WORK_TROEN,
    WF_WORK_VUONG,
    WF_WORK_YANCACHAJLLA,
    WF_WORKS
} wf_work_id;

typedef struct wf_work {
    const char *citation; /* as it stands in the text */
    const char *reference;
} wf_work;

extern const wf_work wf_works[WF_WORKS];

#endif
