/* Units, as they are spelt in names, unit rows, legends and cells. */
#ifndef WF_READ_NAMES_UNITS_H
#define WF_READ_NAMES_UNITS_H

#include "read/names/phrase.h"

#define WF_MAX_HEIGHT_M 1000.0

typedef enum wf_quantity {
    WF_OF_SPEED,
    WF_OF_ANGLE,
    WF_OF_TEMPERATURE,
    WF_OF_PRESSURE,
    WF_OF_HUMIDITY,
    WF_OF_DENSITY,
    WF_OF_INTENSITY,
    WF_QUANTITIES
} wf_quantity;

/* As the options spell them, by wf_unit, wf_date_order and wf_stamps. The first is empty, and NULL ends each.
 */
extern const char *const wf_unit_names[], *const wf_order_names[], *const wf_stamps_names[];

/* Converts to m/s, degrees, Celsius, Pa, kg/m³ or a fraction. The factor is a multiplier and a divisor, so
 * that km/h is divided by 3.6 rather than multiplied by a rounded inverse. */
typedef struct wf_measure {
    char name[16]; /* empty if the unit is unknown */
    double times, over, offset;
} wf_measure;

static inline bool wf_is_known(const wf_measure *unit)
{
    return unit->name[0] != '\0';
}

static inline double wf_convert(const wf_measure *unit, double value)
{
    return value * unit->times / unit->over + unit->offset;
}

/* The first unit of the quantity in the phrase, with any scale such as "0.1" or "tens of". */
wf_measure wf_find_unit(const wf_phrase *phrase, wf_quantity quantity);

/* The text must be a unit and nothing else. */
wf_measure wf_parse_unit(wf_cell text, wf_quantity quantity);

/* A height with its unit, as in "at 10 m" or WS50M; NAN if there is none. */
double wf_find_height_m(const wf_phrase *phrase);

#endif
