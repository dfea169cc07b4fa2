/* The judgements on the fits. */
#ifndef WF_ANALYSIS_RESULTS_FIT_VERDICT_H
#define WF_ANALYSIS_RESULTS_FIT_VERDICT_H

#include "analysis/analysis.h"
#include "core/fit/judgement/agreement.h"
#include "core/fit/verdict.h"

wf_verdict wf_analysis_verdict(wf_analysis *analysis);
wf_rule_check wf_analysis_rule_check(wf_analysis *analysis);
const wf_agreement *wf_analysis_agreement(wf_analysis *analysis, wf_error *reason);

#endif
