/* The highland mast's twin: the same weather, on a mast with paired booms and failing sensors. */
#ifndef WF_CORE_LAB_FAULTS_H
#define WF_CORE_LAB_FAULTS_H

#include "core/series/instrument.h"

/* `sound` is a simulated highland mast. The faults lie at fixed shares of its length. */
wf_status wf_make_faulty_twin(const wf_series *sound, wf_instrument instrument, wf_series **twin,
                              wf_error *error);

#endif
