/* The verdict in words. */
#ifndef WF_VIEW_FITS_VERDICT_H
#define WF_VIEW_FITS_VERDICT_H

#include "view/parts.h"

/* Which fit follows the shape best, which the energy, and how far off each is. */
void wf_say_verdict(wf_text *text, const wf_request *request);

#endif
