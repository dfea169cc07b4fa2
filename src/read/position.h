/* Places on the Earth. */
#ifndef WF_READ_POSITION_H
#define WF_READ_POSITION_H

#include "read/reading.h"

/* Along a great circle; NAN if a coordinate is unknown. Longitudes may run from -180 or from 0. */
static inline double wf_distance_km(wf_position from, double latitude_deg, double longitude_deg)
{
    const double earth_radius_km = 6371, radian = M_PI / 180;
    const double haversine = wf_square(sin((latitude_deg - from.latitude_deg) * radian / 2)) +
                             cos(from.latitude_deg * radian) * cos(latitude_deg * radian) *
                                 wf_square(sin((longitude_deg - from.longitude_deg) * radian / 2));
    return 2 * earth_radius_km * asin(sqrt(haversine > 1 ? 1 : haversine));
}

/* From -180 to 180. */
static inline double wf_signed_longitude(double longitude_deg)
{
    return longitude_deg > 180 ? longitude_deg - 360 : longitude_deg;
}

#endif
