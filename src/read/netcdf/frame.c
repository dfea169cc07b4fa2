/* Finds the dimensions of the rows and of the points. A file may have several clocks and grids, so one
 * variable leads: a speed if there is any. */
#include "read/netcdf/frame.h"

#include <string.h>

#include "read/netcdf/clock.h"

typedef bool variable_test(const wf_nc_variable *variable);

static double size_of(const wf_nc_variable *variable)
{
    double size = 1;
    for (size_t i = 0; i < variable->rank; i++)
        size *= (double)variable->dimensions[i].length;
    return size;
}

/* Whether `outer` has each dimension of `inner` that is longer than one. */
static bool lies_within(const wf_nc_variable *inner, const wf_nc_variable *outer)
{
    for (size_t i = 0; i < inner->rank; i++)
        if (inner->dimensions[i].length != 1 && !wf_nc_has(outer, inner->dimensions[i].id))
            return false;
    return true;
}

static bool is_coordinate(const wf_nc_variable *variable)
{
    char dimension[NC_MAX_NAME + 1];
    if (variable->rank != 1)
        return false;
    wf_nc_dimension_name(variable, 0, dimension);
    return strcmp(dimension, variable->name) == 0;
}

/* For a file that does not count time as CF does: the place of the dimension that its rows run along. */
static size_t guess_row_dimension(const wf_nc_variable *lead)
{
    int unlimited = WF_NC_NO_DIMENSION;
    for (size_t i = 0; i < lead->rank; i++) {
        char name[NC_MAX_NAME + 1];
        wf_nc_dimension_name(lead, i, name);
        if (wf_holds_term(name, WF_TERMS_NETCDF_TIME_PART))
            return i;
    }
    wf_netcdf->nc_inq_unlimdim(lead->group, &unlimited);
    return lead->rank == 1 ? 0 : wf_nc_place_of(lead, unlimited);
}

/* Of a forecast's times, the valid ones count: they have the most dimensions, or the standard name. */
static const wf_nc_variable *find_time(const wf_nc_file *file, const wf_nc_variable *lead)
{
    const wf_nc_variable *best = NULL;
    size_t best_merit = 0;
    const size_t guess = guess_row_dimension(lead);
    for (const wf_nc_variable *each = file->variables; each < file->variables + file->count; each++) {
        if (!wf_counts_time(each->units) || wf_nc_is_text(each) || each->rank > 2 || !lies_within(each, lead))
            continue;
        size_t shared = 0;
        for (size_t i = 0; i < each->rank; i++)
            shared += wf_nc_has(lead, each->dimensions[i].id);
        if (shared == 0 && guess < lead->rank && lead->dimensions[guess].length > 1)
            continue;
        const bool valid = strcmp(each->standard_name, "time") == 0 ||
                           wf_is_term(wf_cell_of(each->name), WF_TERMS_NETCDF_VALID_TIME);
        const size_t merit = 1 + 4 * shared + (valid ? 2 : 0) + is_coordinate(each);
        if (merit > best_merit) {
            best = each;
            best_merit = merit;
        }
    }
    return best;
}

static unsigned merit_as_lead(const wf_nc_file *file, const wf_nc_variable *variable)
{
    if (wf_nc_is_text(variable) || wf_counts_time(variable->units) || is_coordinate(variable) ||
        wf_nc_is_latitude(variable) || wf_nc_is_longitude(variable) || wf_nc_is_map_axis(variable))
        return 0;
    /* WRF's own levels lie between the points of its grid, where it has no other variable. */
    char stagger[WF_NC_ATTRIBUTE_SIZE];
    if (wf_nc_first_text(variable, WF_TERMS_NETCDF_STAGGER_ATTRIBUTE, stagger))
        return 1;
    const bool timed = find_time(file, variable) != NULL;
    if (!timed && guess_row_dimension(variable) == variable->rank)
        return 0;
    /* Currents have speeds too. */
    const bool of_wind = wf_holds_term(variable->name, WF_TERMS_NETCDF_WIND_PART) ||
                         wf_holds_term(variable->standard_name, WF_TERMS_NETCDF_WIND_PART) ||
                         wf_holds_term(variable->long_name, WF_TERMS_NETCDF_WIND_PART);
    return 1 + (variable->rank > 0 ? 8U : 0) + (wf_nc_is_speed(variable) ? 4U : 0) + (timed ? 2U : 0) +
           of_wind;
}

static const wf_nc_variable *find_lead(const wf_nc_file *file)
{
    const wf_nc_variable *best = NULL;
    unsigned best_merit = 0;
    for (const wf_nc_variable *each = file->variables; each < file->variables + file->count; each++) {
        const unsigned merit = merit_as_lead(file, each);
        /* Of equal speeds the simplest leads, and of other variables the largest. */
        if (merit > best_merit ||
            (best && merit == best_merit &&
             (wf_nc_is_speed(each) ? each->rank < best->rank : size_of(each) > size_of(best)))) {
            best = each;
            best_merit = merit;
        }
    }
    return best;
}

wf_nc_axis wf_nc_axis_of(const wf_nc_frame *frame, int dimension)
{
    wf_nc_axis axis = 0;
    while (axis < WF_NC_AXES && frame->whole.along[axis].dimension != dimension)
        axis++;
    return axis;
}

/* Gives the dimension to the axis `first`, or else to the one after it, unless it has an axis already. */
static void add_dimension(wf_nc_frame *frame, wf_nc_axis first, wf_nc_dimension dimension)
{
    wf_nc_range *range = &frame->whole.along[first];
    range += range->dimension != WF_NC_NO_DIMENSION;
    if (range->dimension == WF_NC_NO_DIMENSION && wf_nc_axis_of(frame, dimension.id) == WF_NC_AXES)
        *range = (wf_nc_range){.dimension = dimension.id, .count = dimension.length};
}

/* The ragged arrays of CF, 9.3.3 and 9.3.4. */
static void find_ragged(wf_nc_frame *frame, const wf_nc_variable *lead)
{
    const wf_nc_variable *const first = frame->file->variables, *const end = first + frame->file->count;
    for (const wf_nc_variable *each = first; each < end && !frame->row_counts && !frame->row_owners; each++) {
        char named[WF_NC_ATTRIBUTE_SIZE], name[NC_MAX_NAME + 1];
        if (each->rank != 1 || wf_nc_is_text(each) || lead->rank == 0)
            continue;
        wf_nc_dimension_name(lead, 0, name);
        if (wf_nc_text(each, "sample_dimension", named) && strcmp(named, name) == 0) {
            frame->row_counts = each;
            add_dimension(frame, WF_NC_POINT, each->dimensions[0]);
        } else if (wf_nc_text(each, "instance_dimension", named) && lies_within(each, lead)) {
            for (const wf_nc_variable *other = first; other < end && !frame->row_owners; other++) {
                if (other->rank != 1)
                    continue;
                wf_nc_dimension_name(other, 0, name);
                if (strcmp(named, name) == 0) {
                    frame->row_owners = each;
                    add_dimension(frame, WF_NC_POINT, other->dimensions[0]);
                }
            }
        }
    }
}

/* Of the variables that pass the test and are the lead's or the points', the one of most values. */
static const wf_nc_variable *find_coordinate(const wf_nc_frame *frame, const wf_nc_variable *lead,
                                             variable_test *test)
{
    const wf_nc_variable *best = NULL;
    const wf_nc_file *file = frame->file;
    for (const wf_nc_variable *each = file->variables; each < file->variables + file->count; each++) {
        const bool of_points = each->rank == 1 && wf_nc_axis_of(frame, each->dimensions[0].id) == WF_NC_POINT;
        if ((of_points || lies_within(each, lead)) && size_of(each) > 0 && test(each) &&
            (!best || size_of(each) > size_of(best)))
            best = each;
    }
    return best;
}

/* Some buoys give a position for each time, along a dimension of its own. The first one stands for all. */
static const wf_nc_variable *find_track(const wf_nc_frame *frame, variable_test *test)
{
    const wf_nc_file *file = frame->file;
    for (const wf_nc_variable *each = file->variables; each < file->variables + file->count; each++)
        if (each->rank == 1 && each->dimensions[0].length == frame->whole.along[WF_NC_ROW].count &&
            test(each))
            return each;
    return NULL;
}

static bool varies_by_row_only(const wf_nc_frame *frame, const wf_nc_variable *variable)
{
    bool by_row = false;
    for (size_t i = 0; i < variable->rank; i++) {
        const wf_nc_axis axis = wf_nc_axis_of(frame, variable->dimensions[i].id);
        if (axis == WF_NC_POINT || axis == WF_NC_INNER_POINT)
            return false;
        by_row |= axis < WF_NC_POINT && variable->dimensions[i].length > 1;
    }
    return by_row;
}

/* What changes from row to row is a column, and what changes along a level is neither. */
static const wf_nc_variable *as_fact(const wf_nc_frame *frame, const wf_nc_variable *variable)
{
    for (size_t i = 0; variable && i < variable->rank; i++)
        if (variable->dimensions[i].length > 1 &&
            wf_nc_axis_of(frame, variable->dimensions[i].id) == WF_NC_AXES)
            return NULL;
    return variable && !varies_by_row_only(frame, variable) ? variable : NULL;
}

static void find_axes(wf_nc_frame *frame, const wf_nc_variable *lead)
{
    const wf_nc_variable *time = frame->time, *const places[] = {frame->latitude, frame->longitude,
                                                                 frame->code, frame->name};
    const size_t guess = guess_row_dimension(lead);
    if (!time && guess < lead->rank)
        add_dimension(frame, WF_NC_ROW, lead->dimensions[guess]);
    for (size_t p = 0; p < WF_COUNT(places); p++)
        for (size_t i = 0; places[p] && i < places[p]->rank; i++) {
            const wf_nc_dimension dimension = places[p]->dimensions[i];
            /* Times that differ between stations have the stations' dimension too. */
            if (wf_nc_has(lead, dimension.id) &&
                (!time || !wf_nc_has(time, dimension.id) || (time->rank == 2 && places[p]->rank == 1)))
                add_dimension(frame, WF_NC_POINT, dimension);
        }
    const wf_nc_file *file = frame->file;
    for (const wf_nc_variable *each = file->variables; each < file->variables + file->count; each++)
        if (wf_nc_is_map_axis(each) && wf_nc_has(lead, each->dimensions[0].id) &&
            !(time && wf_nc_has(time, each->dimensions[0].id)))
            add_dimension(frame, WF_NC_POINT, each->dimensions[0]);
    for (size_t i = 0; time && i < time->rank; i++)
        if (wf_nc_has(lead, time->dimensions[i].id))
            add_dimension(frame, WF_NC_ROW, time->dimensions[i]);
}

wf_status wf_nc_find_frame(const wf_nc_file *file, wf_nc_frame *frame, wf_conversion *conversion)
{
    *frame = (wf_nc_frame){.file = file};
    for (wf_nc_axis axis = 0; axis < WF_NC_AXES; axis++)
        frame->whole.along[axis] = (wf_nc_range){.dimension = WF_NC_NO_DIMENSION, .count = 1};
    const wf_nc_variable *lead = file->count > 0 ? find_lead(file) : NULL;
    conversion->holds_no_series = !lead || size_of(lead) == 0;
    if (!lead)
        return wf_fail(conversion->error, WF_ERR_FORMAT,
                       "the NetCDF file has no variable that runs along time");
    if (size_of(lead) == 0)
        return wf_fail(conversion->error, WF_ERR_FORMAT, "the NetCDF file has no records of '%s'",
                       lead->name);
    frame->time = find_time(file, lead);
    find_ragged(frame, lead);
    frame->latitude = find_coordinate(frame, lead, wf_nc_is_latitude);
    frame->longitude = find_coordinate(frame, lead, wf_nc_is_longitude);
    frame->code = find_coordinate(frame, lead, wf_nc_is_station_code);
    frame->name = find_coordinate(frame, lead, wf_nc_is_station_name);
    find_axes(frame, lead);
    const bool lone = frame->whole.along[WF_NC_POINT].dimension == WF_NC_NO_DIMENSION;
    frame->latitude =
        !frame->latitude && lone ? find_track(frame, wf_nc_is_latitude) : as_fact(frame, frame->latitude);
    frame->longitude =
        !frame->longitude && lone ? find_track(frame, wf_nc_is_longitude) : as_fact(frame, frame->longitude);
    frame->code = as_fact(frame, frame->code);
    frame->name = as_fact(frame, frame->name);
    frame->elevation = as_fact(frame, find_coordinate(frame, lead, wf_nc_is_elevation));
    double cells = 1;
    for (wf_nc_axis axis = 0; axis < WF_NC_AXES; axis++)
        cells *= (double)frame->whole.along[axis].count;
    const double rows =
        (double)frame->whole.along[WF_NC_ROW].count * (double)frame->whole.along[WF_NC_INNER_ROW].count;
    if (cells == 0)
        return wf_fail(conversion->error, WF_ERR_FORMAT, "the NetCDF file has no stations");
    if (rows > WF_MAX_ROWS || cells / rows > (double)UINT32_MAX)
        return wf_fail(conversion->error, WF_ERR_LIMIT,
                       "the NetCDF file is past the limit of %d times or %u points", WF_MAX_ROWS, UINT32_MAX);
    return WF_OK;
}
