/* The words that name columns, and the ideas that they carry. */
#ifndef WF_READ_NAMES_VOCABULARY_H
#define WF_READ_NAMES_VOCABULARY_H

#include "read/cells/cell.h"

typedef enum wf_idea {
    WF_IDEA_WIND,
    WF_IDEA_SPEED,
    WF_IDEA_DIRECTION,
    WF_IDEA_EASTWARD,
    WF_IDEA_NORTHWARD,
    WF_IDEA_GUST,
    WF_IDEA_EXTREME,
    WF_IDEA_DEVIATION,
    WF_IDEA_MEAN,
    WF_IDEA_FLAG,
    WF_IDEA_DERIVED, /* makes even "wind speed" something else, as in "vertical wind speed" */
    WF_IDEA_OTHER,   /* a quantity that we do not read */
    WF_IDEA_TEMPERATURE,
    WF_IDEA_PRESSURE,
    WF_IDEA_SEA,
    WF_IDEA_SURFACE,
    WF_IDEA_STATION,
    WF_IDEA_PLACE,
    WF_IDEA_NAME,
    WF_IDEA_CODE,
    WF_IDEA_NUMBER,
    WF_IDEA_LATITUDE,
    WF_IDEA_LONGITUDE,
    WF_IDEA_ELEVATION,
    WF_IDEA_HEIGHT,
    WF_IDEA_SENSOR,
    WF_IDEA_DATE,
    WF_IDEA_TIME,
    WF_IDEA_YEAR,
    WF_IDEA_MONTH,
    WF_IDEA_DAY,
    WF_IDEA_DAY_OF_YEAR,
    WF_IDEA_HOUR,
    WF_IDEA_MINUTE,
    WF_IDEA_SECOND,
    WF_IDEA_END,
    WF_IDEA_VALUE,
    WF_IDEA_VARIABLE,
    WF_IDEA_UNIT,
    WF_IDEA_MISSING,
    WF_IDEA_TOTAL,
    WF_IDEA_FILLER
} wf_idea;

/* A set of ideas, as WF_ON(WIND) | WF_ON(SPEED). */
typedef uint64_t wf_ideas;
#define WF_ON(idea) ((wf_ideas)1 << WF_IDEA_##idea)

#define WF_WIND_IDEAS (WF_ON(WIND) | WF_ON(SPEED) | WF_ON(DIRECTION) | WF_ON(GUST))
#define WF_QUANTITY_IDEAS                                                                                    \
    (WF_WIND_IDEAS | WF_ON(TEMPERATURE) | WF_ON(PRESSURE) | WF_ON(OTHER) | WF_ON(DERIVED))
#define WF_TIME_IDEAS                                                                                        \
    (WF_ON(DATE) | WF_ON(TIME) | WF_ON(YEAR) | WF_ON(MONTH) | WF_ON(DAY) | WF_ON(DAY_OF_YEAR) |              \
     WF_ON(HOUR) | WF_ON(MINUTE) | WF_ON(SECOND))

/* The word must be folded and in lower case. 0 if it is unknown. */
wf_ideas wf_look_up(wf_cell word);

#endif
