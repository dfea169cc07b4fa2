/* The ideas that words carry. data/reader/words/english.txt says what each stands for. */
#ifndef WF_READ_WORDS_IDEAS_H
#define WF_READ_WORDS_IDEAS_H

#include <stdint.h>

/* clang-format off */
#define WF_IDEA_LIST(X) \
    X(WIND) X(SPEED) X(DIRECTION) X(EASTWARD) X(NORTHWARD) X(GUST) X(EXTREME) X(DEVIATION) X(MEAN) \
    X(FLAG) X(DERIVED) X(OTHER) X(TEMPERATURE) X(PRESSURE) X(SEA) X(SURFACE) X(STATION) X(PLACE) X(NAME) \
    X(CODE) X(NUMBER) X(LATITUDE) X(LONGITUDE) X(ELEVATION) X(HEIGHT) X(SENSOR) X(DATE) X(TIME) X(YEAR) \
    X(MONTH) X(DAY) X(DAY_OF_YEAR) X(HOUR) X(MINUTE) X(SECOND) X(END) X(VALUE) X(VARIABLE) X(UNIT) \
    X(MISSING) X(TOTAL) X(FILLER)
/* clang-format on */

#define WF_IDEA_CONSTANT(name) WF_IDEA_##name,
typedef enum wf_idea { WF_IDEA_LIST(WF_IDEA_CONSTANT) WF_IDEAS } wf_idea;

/* A set of ideas, as WF_ON(WIND) | WF_ON(SPEED). */
typedef uint64_t wf_ideas;
#define WF_ON(idea) ((wf_ideas)1 << WF_IDEA_##idea)

#define WF_WIND_IDEAS (WF_ON(WIND) | WF_ON(SPEED) | WF_ON(DIRECTION) | WF_ON(GUST))
#define WF_QUANTITY_IDEAS                                                                                    \
    (WF_WIND_IDEAS | WF_ON(TEMPERATURE) | WF_ON(PRESSURE) | WF_ON(OTHER) | WF_ON(DERIVED))
#define WF_TIME_IDEAS                                                                                        \
    (WF_ON(DATE) | WF_ON(TIME) | WF_ON(YEAR) | WF_ON(MONTH) | WF_ON(DAY) | WF_ON(DAY_OF_YEAR) |              \
     WF_ON(HOUR) | WF_ON(MINUTE) | WF_ON(SECOND))

#endif
