/* What a column's name says that it holds. */
#ifndef WF_READ_NAMES_MEANING_H
#define WF_READ_NAMES_MEANING_H

#include "read/names/units.h"

typedef enum wf_role {
    /* The roles that a person can give. */
    WF_ROLE_IGNORE,
    WF_ROLE_TIME,
    WF_ROLE_SPEED,
    WF_ROLE_DIRECTION,
    WF_ROLE_DEVIATION,
    WF_ROLE_U,
    WF_ROLE_V,
    WF_ROLE_TEMPERATURE,
    WF_ROLE_PRESSURE,
    WF_ROLE_HUMIDITY,
    WF_ROLE_DENSITY,
    WF_ROLE_INTENSITY,
    WF_ROLE_STATION,
    WF_ROLE_VARIABLE, /* in long form: says what the row's value is */
    WF_ROLE_VALUE,
    WF_GIVEN_ROLES,

    WF_ROLE_UNKNOWN = WF_GIVEN_ROLES,
    WF_ROLE_NAME,
    WF_ROLE_UNIT,
    WF_ROLE_LATITUDE,
    WF_ROLE_LONGITUDE,
    WF_ROLE_ELEVATION,
    WF_ROLE_GUST,
    WF_ROLE_EXTREME,
    WF_ROLE_FLAG,
    WF_ROLE_SEA_PRESSURE,
    WF_ROLE_OTHER
} wf_role;

/* Of the columns with one role, only those of the highest confidence compete. */
typedef enum wf_confidence { WF_HINTED, WF_LIKELY, WF_STATED, WF_GIVEN } wf_confidence;

typedef struct wf_meaning {
    wf_role role;
    wf_confidence confidence;
    wf_ideas ideas;
    wf_measure unit;
    bool unit_given;     /* by --column */
    double height_m;     /* NAN if unknown */
    bool height_guessed; /* from a number with no unit, as in WS_80 */
} wf_meaning;

wf_meaning wf_meaning_of(const char *description);

/* Gives the description another role, and finds the unit and height that go with that role. */
wf_meaning wf_meaning_as(const char *description, wf_role role);

/* Whether it is the mean relative humidity of the outside air. */
bool wf_names_humidity(const char *description);

/* Whether it is the mean density of the air. */
bool wf_names_air_density(const char *description);

/* Whether it is the turbulence intensity of the horizontal speed. It is WF_HINTED where the name could be
 * something else: "Ti" is also a temperature, and "turb" a turbine. */
bool wf_names_intensity(const char *description, wf_confidence *confidence);

/* Whether the column is named as a region. Such a column may divide the rows among several stations. */
bool wf_names_region(const char *name);

const char *wf_role_name(wf_role role);

/* WF_QUANTITIES for a role with no unit. */
wf_quantity wf_role_quantity(wf_role role);

#endif
