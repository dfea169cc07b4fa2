/* NetCDF, written out as tables. */
#ifndef WF_READ_NETCDF_NETCDF_H
#define WF_READ_NETCDF_NETCDF_H

#include "read/convert/convert.h"

extern const wf_converter wf_netcdf_converter;

#endif
