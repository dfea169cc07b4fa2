#include "core/fit/estimator.h"

#include <pthread.h>
#include <string.h>

#define ADDRESS(name) &wf_##name,

const wf_estimator *const wf_estimators[WF_METHODS] = {WF_METHOD_LIST(ADDRESS)};

size_t wf_estimator_index(const char *id)
{
    size_t index = 0;
    while (index < WF_METHODS && strcmp(wf_estimators[index]->id, id) != 0)
        index++;
    return index;
}

#define FAMILY_ADDRESS(name) &wf_family_##name,

static const wf_family *const listed_families[] = {WF_FAMILY_LIST(FAMILY_ADDRESS)};
static wf_parameter parameters[(WF_COUNT(listed_families) + WF_METHODS) * WF_MAX_PARAMS + 1];

static void add_parameters(const wf_family *family)
{
    for (size_t p = 0; p < family->param_count; p++) {
        wf_parameter *place = parameters;
        while (place->name && strcmp(place->name, family->param_names[p]) != 0)
            place++;
        if (!place->name)
            *place = (wf_parameter){.name = family->param_names[p], .release = family->release};
    }
}

static void collect_parameters(void)
{
    for (size_t f = 0; f < WF_COUNT(listed_families); f++)
        add_parameters(listed_families[f]);
    for (size_t m = 0; m < WF_METHODS; m++)
        add_parameters(wf_estimators[m]->family);
}

const wf_parameter *wf_all_parameters(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, collect_parameters);
    return parameters;
}
