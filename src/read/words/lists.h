/* The lists of words that single rules ask about. Unlike an idea, being on a list does not make a word part
 * of a compound. data/reader/words/english.txt and signs.txt say what each list is for. */
#ifndef WF_READ_WORDS_LISTS_H
#define WF_READ_WORDS_LISTS_H

#define WF_LIST_LIST(X)                                                                                      \
    X(AFTERNOON)                                                                                             \
    X(AFTER_SCALE)                                                                                           \
    X(AIR) X(ALSO_DIRECTED) X(ANGLE_SYMBOL) X(AXIS) X(BEFORE_CLOCK) X(BEFORE_SPEED) X(BEFORE_SYMBOL)         \
        X(BESIDE_POINT) X(BY_SPEED) X(CALM) X(CELSIUS) X(CENTIMETRES) X(CHANNEL) X(CHANNEL_DESCRIPTION) X(   \
            CHANNEL_FACT) X(CHANNEL_KIND) X(CLASSICAL_HOUR) X(CLOCK_SUFFIX) X(COMPONENT) X(COMPONENT_SYMBOL) \
            X(COUNTER) X(DAY_PATTERN) X(DAY_SYMBOL) X(DEGREE_MARK) X(DENSITY) X(DENSITY_SYMBOL) X(           \
                DIAMETER) X(DOUBTING) X(DURATION) X(EASTWARD_SYMBOL) X(FEET) X(FIELD) X(FILLED)              \
                X(FOREIGN_UNIT) X(HOUR_MARK) X(HOUR_OR_HUMIDITY) X(HUMIDITY) X(HUNDREDTHS) X(IMPERIAL) X(    \
                    INDOORS) X(INSTRUMENT) X(INTENSITY) X(INTENSITY_SYMBOL) X(KILO) X(KILOWATTS) X(KIND)     \
                    X(LEGEND_ATTRIBUTE) X(LEVELS) X(LEVEL_STEP) X(LINE_BREAK) X(LOWEST) X(MADE) X(MAGNETIC)  \
                        X(MANY_STATIONS) X(MAST) X(MEGAWATTS) X(MERIDIEM) X(METRES) X(METRES_AND_BOOM)       \
                            X(MIN) X(MINUTE_SYMBOL) X(MONTH_PATTERN) X(MONTH_SYMBOL) X(MORNING)              \
                                X(NORTH_OR_EAST) X(NOT_AIR_DENSITY) X(NOT_AIR_HUMIDITY) X(NOT_INTENSITY)     \
                                    X(NOT_METRES) X(NOT_POWER) X(NO_VALUE) X(OBSERVATION_MARK) X(OUTDOORS)   \
                                        X(O_IS_EAST) X(PACKED_DMY) X(PACKED_HOUR) X(PACKED_MDY)              \
                                            X(PACKED_YMD) X(PER) X(PERIOD_LENGTH) X(POWER) X(QUALITY)        \
                                                X(RATED) X(REGION) X(REGISTER) X(SEASON) X(SECOND_SYMBOL)    \
                                                    X(SHORT_PART) X(SINCE) X(SITE) X(SMALL_UNIT)             \
                                                        X(SOUTH_OR_WEST) X(SUMMARY) X(SYNOPTIC_SPEED)        \
                                                            X(SYNOPTIC_VISIBILITY) X(SYNTHETIC) X(TENS)      \
                                                                X(TENTHS) X(TIMES) X(TOWARD) X(TURBULENCE)   \
                                                                    X(TURBULENT) X(TYPICAL_YEAR) X(UTC)      \
                                                                        X(VARIABLE_WIND) X(WATTS) X(WEATHER) \
                                                                            X(WHOLE_MINUTE) X(WITHIN_DATE)   \
                                                                                X(YEAR_PATTERN)              \
                                                                                    X(YEAR_SYMBOL)

#define WF_LIST_CONSTANT(name) WF_LIST_##name,
typedef enum wf_list { WF_LIST_LIST(WF_LIST_CONSTANT) WF_LISTS } wf_list;

#endif
