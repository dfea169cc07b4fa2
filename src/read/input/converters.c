#include "read/input/converters.h"

#include "read/json/json.h"
#include "read/netcdf/netcdf.h"

const wf_converter *wf_converter_for(const char *top, size_t size)
{
    static const wf_converter *const converters[] = {&wf_netcdf_converter, &wf_json_converter};
    for (size_t i = 0; i < WF_COUNT(converters); i++)
        if (converters[i]->recognises(top, size))
            return converters[i];
    return NULL;
}
