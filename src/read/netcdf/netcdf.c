/* A NetCDF file as documents: one for each point, or only for the one that --at asks for. */
#include "read/netcdf/netcdf.h"

#include "read/netcdf/classic.h"
#include "read/netcdf/frame.h"

#include <string.h>

static bool recognises(const char *top, size_t size)
{
    static const char hdf5[] = "\x89HDF\r\n\x1A\n";
    return wf_is_classic_netcdf(top, size) || (size >= strlen(hdf5) && memcmp(top, hdf5, strlen(hdf5)) == 0);
}

static wf_status check_size(const wf_nc_frame *frame, const wf_nc_box *box, size_t columns, wf_error *error)
{
    const size_t points = wf_nc_point_count(box);
    const double values = (double)box->along[WF_NC_ROW].count * (double)box->along[WF_NC_INNER_ROW].count *
                          (double)columns * (frame->row_counts || frame->row_owners ? 1 : (double)points);
    if (points == 1 || (points <= WF_MAX_GRID_POINTS && values <= WF_MAX_GRID_VALUES))
        return WF_OK;
    wf_stated_site middle;
    wf_nc_box point = *box;
    for (wf_nc_axis axis = WF_NC_POINT; axis < WF_NC_AXES; axis++)
        point.along[axis].start = box->along[axis].count / 2;
    WF_TRY(wf_nc_describe_point(frame, &point, &middle, error));
    char latitude[WF_NUMBER_TEXT_SIZE], longitude[WF_NUMBER_TEXT_SIZE];
    if (!wf_short_number(middle.latitude_deg, WF_FLOAT_DIGITS, latitude) ||
        !wf_short_number(middle.longitude_deg, WF_FLOAT_DIGITS, longitude))
        return wf_fail(
            error, WF_ERR_LIMIT,
            "its %zu points are too many to read whole, and it gives no latitude and longitude to choose "
            "one by; cut a part out of the grid first",
            points);
    return wf_fail(
        error, WF_ERR_AMBIGUOUS,
        "its %zu points are too many to read whole; --at LAT,LON takes the nearest one, as --at %s,%s",
        points, latitude, longitude);
}

static wf_status write_file(const wf_nc_file *file, wf_nc_columns *columns, wf_conversion *conversion)
{
    wf_nc_frame frame;
    WF_TRY(wf_nc_find_frame(file, &frame, conversion));
    WF_TRY(wf_nc_list_columns(&frame, columns, conversion));
    wf_nc_box box = frame.whole;
    if (conversion->input->at.set)
        WF_TRY(wf_nc_find_nearest(&frame, &box, conversion));
    /* Every point has the same columns, so one will do for a preview. */
    if (conversion->input->top_only)
        box.along[WF_NC_POINT].count = box.along[WF_NC_INNER_POINT].count = 1;
    WF_TRY(check_size(&frame, &box, columns->count, conversion->error));
    return wf_nc_write_tables(&frame, columns, &box, conversion);
}

static wf_status convert(wf_conversion *conversion)
{
    WF_TRY(wf_netcdf_enter(conversion->error));
    wf_nc_file file;
    wf_nc_columns columns = {0};
    wf_status status =
        wf_nc_open(conversion->source.text, conversion->input->progress, &file, conversion->error);
    if (status == WF_OK)
        status = write_file(&file, &columns, conversion);
    free(columns.items);
    wf_nc_close(&file);
    wf_netcdf_leave();
    return status;
}

const wf_converter wf_netcdf_converter = {.format = "NetCDF", .recognises = recognises, .convert = convert};
