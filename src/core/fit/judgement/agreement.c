#include "core/fit/judgement/agreement.h"

wf_status wf_agreement_of(const wf_fits *fits, wf_agreement *agreement, wf_error *reason)
{
    wf_weibull mean = {0};
    agreement->count = 0;
    for (const wf_fit *fit = fits->items; fit < fits->items + fits->count; fit++) {
        if (!fit->made || !fit->model.family->is_weibull || fit->method->fixed_params > 0)
            continue;
        agreement->items[agreement->count++].fit = fit;
        mean.k += (fit->model.params.weibull.k - mean.k) / (double)agreement->count;
        mean.c += (fit->model.params.weibull.c - mean.c) / (double)agreement->count;
    }
    if (agreement->count < 2)
        return wf_fail(reason, WF_ERR_NO_RESULT,
                       "a comparison needs two fitted methods that estimate k and c (--methods)");
    for (wf_departure *item = agreement->items; item < agreement->items + agreement->count; item++) {
        item->k_pct = wf_departure_pct(item->fit->model.params.weibull.k, mean.k);
        item->c_pct = wf_departure_pct(item->fit->model.params.weibull.c, mean.c);
    }
    return WF_OK;
}
