/* How a NetCDF file becomes tables: one for each point, with a row for each time. */
#ifndef WF_READ_NETCDF_FRAME_H
#define WF_READ_NETCDF_FRAME_H

#include "read/convert/convert.h"
#include "read/convert/csv_text.h"
#include "read/netcdf/file.h"

/* Each variable is NULL where the file has none. */
typedef struct wf_nc_frame {
    const wf_nc_file *file;
    wf_nc_box whole; /* an axis that the file lacks has no dimension and a count of 1 */
    const wf_nc_variable *time, *latitude, *longitude, *elevation, *code, *name;
    /* Where the stations' rows share one dimension, one of these tells whose each row is. */
    const wf_nc_variable *row_counts, *row_owners;
} wf_nc_frame;

/* A variable at one of its heights or other levels. */
typedef struct wf_nc_column {
    const wf_nc_variable *variable;
    size_t indices[WF_NC_MAX_RANK];
    size_t merged;                /* the place of a dimension whose first value counts; else the rank */
    const wf_nc_variable *height; /* gives the height for each point; may be NULL */
    double height_m;              /* NAN if `height` gives it, or nothing does */
    char name[WF_NAME_SIZE];
} wf_nc_column;

/* The columns of one variable are neighbours. */
typedef struct wf_nc_columns {
    size_t count, capacity;
    wf_nc_column *items;
} wf_nc_columns;

static inline size_t wf_nc_point_count(const wf_nc_box *box)
{
    return box->along[WF_NC_POINT].count * box->along[WF_NC_INNER_POINT].count;
}

/* conventions.c: what the CF conventions and common habit say a variable is. */
bool wf_nc_is_speed(const wf_nc_variable *variable);
bool wf_nc_is_latitude(const wf_nc_variable *variable);
bool wf_nc_is_longitude(const wf_nc_variable *variable);
bool wf_nc_is_elevation(const wf_nc_variable *variable);
bool wf_nc_is_station_code(const wf_nc_variable *variable);
bool wf_nc_is_station_name(const wf_nc_variable *variable);
bool wf_nc_is_map_axis(const wf_nc_variable *variable);
bool wf_nc_is_pressure(const wf_nc_variable *variable);
/* The metres in its unit; NAN if that is no length. */
double wf_nc_unit_m(const wf_nc_variable *variable);
/* What turns its values into metres above the ground; NAN if it is no height. */
double wf_nc_height_factor(const wf_nc_variable *variable);

/* frame.c */
wf_status wf_nc_find_frame(const wf_nc_file *file, wf_nc_frame *frame, wf_conversion *conversion);
/* WF_NC_AXES if the dimension is none of the frame's. */
wf_nc_axis wf_nc_axis_of(const wf_nc_frame *frame, int dimension);

/* columns.c. The caller frees the items, also after a failure. */
wf_status wf_nc_list_columns(const wf_nc_frame *frame, wf_nc_columns *columns, wf_conversion *conversion);
wf_status wf_nc_write_legend(const wf_nc_column *column, const wf_nc_box *point, wf_csv_text *csv,
                             wf_error *error);

/* points.c */
wf_status wf_nc_describe_point(const wf_nc_frame *frame, const wf_nc_box *point, wf_stated_site *site,
                               wf_error *error);
/* Narrows the box to the point nearest to --at, unless no point has a position. */
wf_status wf_nc_find_nearest(const wf_nc_frame *frame, wf_nc_box *box, wf_conversion *conversion);

/* tables.c: adds a document for each point in the box. */
wf_status wf_nc_write_tables(const wf_nc_frame *frame, const wf_nc_columns *columns, const wf_nc_box *box,
                             wf_conversion *conversion);

#endif
