/* libnetcdf, loaded on first use: with HDF5 and libcurl it would slow every start of the program. */
#ifndef WF_READ_NETCDF_LIBRARY_H
#define WF_READ_NETCDF_LIBRARY_H

#include <netcdf.h>

#include "read/common.h"

/* clang-format off */
#define WF_NETCDF_FUNCTIONS(F) \
    F(nc_open) F(nc_close) F(nc_strerror) F(nc_inq_grps) F(nc_inq_grpname) F(nc_inq_nvars) F(nc_inq_varndims) \
    F(nc_inq_var) F(nc_inq_dim) F(nc_inq_unlimdim) F(nc_inq_att) F(nc_get_att_text) F(nc_get_att_string) \
    F(nc_get_att_double) F(nc_get_vara_double) F(nc_get_vara_text) F(nc_get_vara_string) F(nc_free_string) \
    F(nc_set_var_chunk_cache)
/* clang-format on */

typedef struct wf_netcdf_library {
#define WF_DECLARE_FUNCTION(name) __typeof__(name) *(name);
    WF_NETCDF_FUNCTIONS(WF_DECLARE_FUNCTION)
#undef WF_DECLARE_FUNCTION
} wf_netcdf_library;

/* To be called only between wf_netcdf_enter and wf_netcdf_leave. */
extern const wf_netcdf_library *const wf_netcdf;

/* libnetcdf is not thread-safe, so this waits until no other thread uses it. Leave only after success. */
wf_status wf_netcdf_enter(wf_error *error);
void wf_netcdf_leave(void);

/* Turns a result of libnetcdf into a status. */
wf_status wf_netcdf_check(int result, wf_error *error);

#endif
