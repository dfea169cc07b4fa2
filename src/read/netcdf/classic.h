/* The classic formats: CDF-1, CDF-2 and CDF-5. */
#ifndef WF_READ_NETCDF_CLASSIC_H
#define WF_READ_NETCDF_CLASSIC_H

#include "read/bytes/store.h"

bool wf_is_classic_netcdf(const char *top, size_t size);

/* Fails unless the header is sound and the file holds all that it promises. libnetcdf does not check that:
 * it reads zeros past the end, which would pass for calms. A file of another format passes. */
wf_status wf_check_classic_netcdf(wf_span file, wf_error *error);

#endif
