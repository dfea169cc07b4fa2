#include "analysis/results/fit/verdict.h"

static wf_verdict verdict_of(wf_analysis *analysis)
{
    return wf_verdict_of(&analysis->evidence, wf_analysis_fits(analysis));
}

WF_FIGURE(wf_verdict, wf_analysis_verdict, verdict_of)

static wf_rule_check rule_check_of(wf_analysis *analysis)
{
    return wf_check_rule_of_thumb(&analysis->evidence.summary, wf_analysis_fits(analysis));
}

WF_FIGURE(wf_rule_check, wf_analysis_rule_check, rule_check_of)

static wf_status find_agreement(wf_analysis *analysis, wf_agreement *agreement, wf_error *reason)
{
    return wf_agreement_of(wf_analysis_fits(analysis), agreement, reason);
}

WF_RESULT(wf_agreement, wf_analysis_agreement, find_agreement, NULL)
