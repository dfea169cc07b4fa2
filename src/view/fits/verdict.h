/* The verdict in words. */
#ifndef WF_VIEW_FITS_VERDICT_H
#define WF_VIEW_FITS_VERDICT_H

#include "view/parts.h"

/* Which fit is named for the shape, which for the energy, their ties, and how far off each is. */
void wf_say_verdict(wf_text *text, const wf_request *request);

/* How much the records can tell, and whether aliasing spoils the rating. */
void wf_say_grounds(wf_text *text, const wf_request *request);

#endif
