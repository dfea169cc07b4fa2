#include "core/fit/estimator.h"

#include <string.h>

const wf_estimator *const wf_estimators[WF_METHODS] = {
    &wf_weibull_ml,     &wf_weibull_mml,    &wf_weibull_iml,  &wf_weibull_gp, &wf_weibull_emj,
    &wf_weibull_eml,    &wf_weibull_epf,    &wf_weibull_pdm,  &wf_weibull_mm, &wf_weibull_lmom,
    &wf_weibull_wasp,   &wf_weibull_mix,    &wf_rayleigh,     &wf_gamma_mm,   &wf_gamma_ml,
    &wf_loglogistic_mm, &wf_loglogistic_ml, &wf_lognormal_ml,
};

size_t wf_estimator_index(const char *id)
{
    size_t index = 0;
    while (index < WF_METHODS && strcmp(wf_estimators[index]->id, id) != 0)
        index++;
    return index;
}
