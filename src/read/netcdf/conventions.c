/* Tells coordinates by their units and standard names (CF conventions, chapters 4 and 9), or else by the
 * names that models give them. */
#include "read/netcdf/frame.h"
#include "read/text/cell.h"

static bool is_among(const char *text, const char *words)
{
    return text[0] && wf_cell_in(wf_cell_of(text), words, ' ');
}

static bool is_named(const wf_nc_variable *variable, const char *names)
{
    const char *slash = strrchr(variable->name, '/');
    return is_among(slash ? slash + 1 : variable->name, names);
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
    return strcmp(variable->units, "ms") != 0 &&
           is_among(letters,
                    "ms msec mps metersecond meterssecond metresecond metressecond meterspersecond "
                    "metrespersecond meterpersecond meterss cms kmh kmhr kph mph knot knots kt kts kn");
}

bool wf_nc_is_latitude(const wf_nc_variable *variable)
{
    return !wf_nc_is_text(variable) &&
           (is_among(variable->standard_name, "latitude") ||
            is_named(variable, "lat latitude lats xlat nav_lat station_latitude") ||
            (is_among(variable->units, "degrees_north degree_north degrees_n degree_n degreesn degreen") &&
             !strcasestr(variable->name, "dir") && !strcasestr(variable->long_name, "direction")));
}

bool wf_nc_is_longitude(const wf_nc_variable *variable)
{
    return !wf_nc_is_text(variable) &&
           (is_among(variable->standard_name, "longitude") ||
            is_named(variable, "lon long longitude lons xlon xlong nav_lon station_longitude") ||
            is_among(variable->units, "degrees_east degree_east degrees_e degree_e degreese degreee"));
}

double wf_nc_unit_m(const wf_nc_variable *variable)
{
    const double foot_m = 0.3048;
    if (wf_nc_is_text(variable))
        return NAN;
    if (is_among(variable->units, "m meter meters metre metres") || strncmp(variable->units, "m ", 2) == 0)
        return strchr(variable->units, '-') ? NAN : 1;
    return is_among(variable->units, "km") ? 1000 : is_among(variable->units, "ft feet foot") ? foot_m : NAN;
}

bool wf_nc_is_elevation(const wf_nc_variable *variable)
{
    return !isnan(wf_nc_unit_m(variable)) &&
           (is_among(variable->standard_name, "surface_altitude altitude height_above_mean_sea_level") ||
            is_named(variable, "alt altitude elev elevation station_elevation station_altitude orog hgt") ||
            strcasestr(variable->long_name, "station height") ||
            strcasestr(variable->long_name, "sea level"));
}

double wf_nc_height_factor(const wf_nc_variable *variable)
{
    if (wf_nc_is_elevation(variable))
        return NAN;
    /* Buoys give the heights of their instruments as negative depths. */
    if (has_attribute(variable, "positive", "down") || is_among(variable->standard_name, "depth") ||
        is_named(variable, "depth"))
        return -wf_nc_unit_m(variable);
    const bool named = is_named(variable, "height heights z hub_height heightaboveground measurement_height");
    if (named && !variable->units[0] && !wf_nc_is_text(variable))
        return 1;
    return named || is_among(variable->standard_name, "height") ||
                   has_attribute(variable, "positive", "up") || has_attribute(variable, "axis", "z") ||
                   is_named(variable, "lev level levels") ||
                   strcasestr(variable->long_name, "above ground") || strcasestr(variable->name, "height")
               ? wf_nc_unit_m(variable)
               : NAN;
}

bool wf_nc_is_pressure(const wf_nc_variable *variable)
{
    return is_among(variable->units, "pa hpa mb mbar millibar millibars");
}

bool wf_nc_is_station_name(const wf_nc_variable *variable)
{
    return wf_nc_is_text(variable) && (is_among(variable->standard_name, "platform_name") ||
                                       is_named(variable, "station_name stationname site_name name"));
}

bool wf_nc_is_station_code(const wf_nc_variable *variable)
{
    /* A numbered dimension of stations only counts them. */
    return !wf_nc_is_station_name(variable) &&
           (has_attribute(variable, "cf_role", "timeseries_id") ||
            is_among(variable->standard_name, "platform_id") ||
            is_named(variable, "station_id stationid site_id wmo_id") ||
            (wf_nc_is_text(variable) && is_named(variable, "station stations site location")));
}

bool wf_nc_is_map_axis(const wf_nc_variable *variable)
{
    return variable->rank == 1 &&
           (has_attribute(variable, "axis", "x y") ||
            is_named(variable, "x y rlat rlon west_east south_north") ||
            is_among(variable->standard_name,
                     "projection_x_coordinate projection_y_coordinate grid_latitude grid_longitude"));
}
