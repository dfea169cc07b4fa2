/* Tells coordinates by their units and standard names (CF conventions, chapters 4 and 9), or else by the
 * names that models give them. */
#include "read/netcdf/frame.h"
#include "read/text/cell.h"

static bool is_among(const char *text, const char *words)
{
    return text[0] && wf_cell_in(wf_cell_of(text), words, ' ');
}

static bool is_named(const wf_nc_variable *variable, wf_term_list names)
{
    const char *slash = strrchr(variable->name, '/');
    return wf_is_term(wf_cell_of(slash ? slash + 1 : variable->name), names);
}

static bool has_unit(const wf_nc_variable *variable, wf_term_list units)
{
    return wf_is_term(wf_cell_of(variable->units), units);
}

static bool has_attribute(const wf_nc_variable *variable, const char *attribute, const char *values)
{
    char text[WF_NC_ATTRIBUTE_SIZE];
    return wf_nc_text(variable, attribute, text) && is_among(text, values);
}

/* By the letters of its unit alone, because "m s-1", "m s**-1", "m.s^-1" and "m/s" are all in use. */
bool wf_nc_is_speed(const wf_nc_variable *variable)
{
    char letters[WF_NC_ATTRIBUTE_SIZE];
    size_t size = 0;
    for (const char *c = variable->units; *c; c++)
        if (wf_is_letter(*c) || (wf_is_digit(*c) && *c != '1'))
            letters[size++] = *c;
    letters[size] = '\0';
    return strcmp(variable->units, "ms") != 0 && wf_is_term(wf_cell_of(letters), WF_TERMS_NETCDF_SPEED_UNIT);
}

bool wf_nc_is_latitude(const wf_nc_variable *variable)
{
    return !wf_nc_is_text(variable) &&
           (is_among(variable->standard_name, "latitude") || is_named(variable, WF_TERMS_NETCDF_LATITUDE) ||
            (is_among(variable->units, "degrees_north degree_north degrees_n degree_n degreesn degreen") &&
             !wf_holds_term(variable->name, WF_TERMS_NETCDF_DIRECTION_PART) &&
             !wf_holds_term(variable->long_name, WF_TERMS_NETCDF_LONG_DIRECTION_PART)));
}

bool wf_nc_is_longitude(const wf_nc_variable *variable)
{
    return !wf_nc_is_text(variable) &&
           (is_among(variable->standard_name, "longitude") || is_named(variable, WF_TERMS_NETCDF_LONGITUDE) ||
            is_among(variable->units, "degrees_east degree_east degrees_e degree_e degreese degreee"));
}

double wf_nc_unit_m(const wf_nc_variable *variable)
{
    if (wf_nc_is_text(variable))
        return NAN;
    if (has_unit(variable, WF_TERMS_NETCDF_METRES) || strncmp(variable->units, "m ", 2) == 0)
        return strchr(variable->units, '-') ? NAN : 1;
    return has_unit(variable, WF_TERMS_NETCDF_KILOMETRES) ? 1000
           : has_unit(variable, WF_TERMS_NETCDF_FEET)     ? WF_FOOT_M
                                                          : NAN;
}

bool wf_nc_is_elevation(const wf_nc_variable *variable)
{
    return !isnan(wf_nc_unit_m(variable)) &&
           (is_among(variable->standard_name, "surface_altitude altitude height_above_mean_sea_level") ||
            is_named(variable, WF_TERMS_NETCDF_ELEVATION) ||
            wf_holds_term(variable->long_name, WF_TERMS_NETCDF_LONG_ELEVATION_PART));
}

double wf_nc_height_factor(const wf_nc_variable *variable)
{
    if (wf_nc_is_elevation(variable))
        return NAN;
    /* Buoys give the heights of their instruments as negative depths. */
    if (has_attribute(variable, "positive", "down") || is_among(variable->standard_name, "depth") ||
        is_named(variable, WF_TERMS_NETCDF_DEPTH))
        return -wf_nc_unit_m(variable);
    const bool named = is_named(variable, WF_TERMS_NETCDF_HEIGHT);
    if (named && !variable->units[0] && !wf_nc_is_text(variable))
        return 1;
    return named || is_among(variable->standard_name, "height") ||
                   has_attribute(variable, "positive", "up") || has_attribute(variable, "axis", "z") ||
                   is_named(variable, WF_TERMS_NETCDF_LEVEL) ||
                   wf_holds_term(variable->long_name, WF_TERMS_NETCDF_LONG_HEIGHT_PART) ||
                   wf_holds_term(variable->name, WF_TERMS_NETCDF_HEIGHT_PART)
               ? wf_nc_unit_m(variable)
               : NAN;
}

bool wf_nc_is_pressure(const wf_nc_variable *variable)
{
    return has_unit(variable, WF_TERMS_NETCDF_PRESSURE_UNIT);
}

bool wf_nc_is_station_name(const wf_nc_variable *variable)
{
    return wf_nc_is_text(variable) && (is_among(variable->standard_name, "platform_name") ||
                                       is_named(variable, WF_TERMS_NETCDF_STATION_NAME));
}

bool wf_nc_is_station_code(const wf_nc_variable *variable)
{
    /* A numbered dimension of stations only counts them. */
    return !wf_nc_is_station_name(variable) &&
           (has_attribute(variable, "cf_role", "timeseries_id") ||
            is_among(variable->standard_name, "platform_id") ||
            is_named(variable, WF_TERMS_NETCDF_STATION_CODE) ||
            (wf_nc_is_text(variable) && is_named(variable, WF_TERMS_NETCDF_STATION)));
}

bool wf_nc_is_map_axis(const wf_nc_variable *variable)
{
    return variable->rank == 1 &&
           (has_attribute(variable, "axis", "x y") || is_named(variable, WF_TERMS_NETCDF_MAP_AXIS) ||
            is_among(variable->standard_name,
                     "projection_x_coordinate projection_y_coordinate grid_latitude grid_longitude"));
}
