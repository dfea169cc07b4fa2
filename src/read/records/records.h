/* Records in the making: a column of times and some four-byte arrays. They become a series' columns unmoved.
 */
#ifndef WF_READ_RECORDS_RECORDS_H
#define WF_READ_RECORDS_RECORDS_H

#include "read/plan/plan.h"

/* Array WF_ARRAY_SENSOR + i holds sensor i. */
enum { WF_ARRAY_LINE, WF_ARRAY_STATION, WF_ARRAY_SENSOR, WF_ARRAYS = WF_ARRAY_SENSOR + WF_MAX_SENSORS };

typedef enum wf_array_kind { WF_NO_ARRAY, WF_WHOLE_ARRAY, WF_SPEED_ARRAY, WF_REAL_ARRAY } wf_array_kind;

typedef union wf_slot {
    uint32_t whole; /* a line, a station or a speed */
    float real;     /* NAN if missing */
} wf_slot;

/* While rows are being read, a speed is a count of ten-thousandths of the file's unit, or else this bit and
 * an index into `speeds_ms`. After wf_index_speeds it is always just an index. */
#define WF_LISTED_SPEED UINT32_C(0x80000000)
#define WF_NO_SPEED UINT32_MAX

/* Which arrays a set of records has. */
typedef struct wf_array_set {
    bool time;
    uint8_t kinds[WF_ARRAYS]; /* of wf_array_kind */
} wf_array_set;

typedef struct wf_packing wf_packing;

/* All zero, but for `has`, is empty. */
typedef struct wf_records {
    wf_array_set has;
    size_t count, capacity;
    int64_t *time_s;
    wf_slot *arrays[WF_ARRAYS];
    double *speeds_ms; /* of all anemometers, in no order, and not always distinct */
    size_t speed_count, speed_capacity;

    /* Many records that are only ever appended keep their lines and real values packed, and have no arrays
     * for them. Whatever needs those arrays must call wf_records_unpack first. */
    bool may_pack;
    wf_packing *packing; /* NULL while nothing is packed */

    /* Records that are to be appended to packed ones may bring the codes of their real values along. */
    bool keeps_codes;
    size_t known_count;                    /* of the records that the codes stand for */
    uint16_t *known_codes[WF_MAX_SENSORS]; /* 0 where the code is not known */
} wf_records;

static inline wf_slot *wf_slots_of(const wf_records *records, size_t sensor)
{
    return records->arrays[WF_ARRAY_SENSOR + sensor];
}

static inline bool wf_holds_speeds(const wf_records *records, size_t sensor)
{
    return records->has.kinds[WF_ARRAY_SENSOR + sensor] == WF_SPEED_ARRAY;
}

/* The records in which the sensor has a speed. */
size_t wf_count_speeds(const wf_records *records, size_t sensor);

wf_status wf_records_reserve(wf_records *records, size_t capacity, wf_error *error);
void wf_records_free(wf_records *records);

/* Adds the array, all missing, unless it is there. */
wf_status wf_records_add_array(wf_records *records, size_t array, wf_array_kind kind, wf_error *error);

/* packing.c */
wf_status wf_records_unpack(wf_records *records, wf_error *error);

/* Both are NULL unless the sensor is packed. */
uint16_t *wf_packed_codes(const wf_records *records, size_t sensor);
wf_coder *wf_coder_of(const wf_records *records, size_t sensor);
/* Marks the codes of the records after `known_count` as not known. */
void wf_settle_codes(wf_records *records);

/* Each hands a column over, packed or not. */
wf_reals wf_take_reals(wf_records *records, size_t sensor);
wf_record_lines wf_take_lines(wf_records *records);

/* For records.c. The first makes room for `capacity` records, and the second packs what wf_records_append is
 * given. A column that turns out not to suit gets its array back. */
wf_status wf_reserve_packed(wf_records *records, size_t capacity, wf_error *error);
wf_status wf_append_packed(wf_records *to, const wf_records *from, uint32_t lines_before, wf_error *error);
bool wf_is_packed(const wf_records *records, size_t array);
void wf_packing_free(wf_packing *packing);

/* A column with room for so many bytes, that starts with those of the old one, which may be NULL. NULL if
 * there is no memory; then the old column stands. */
void *wf_move_column(void *column, size_t used_bytes, size_t bytes);

/* The system clears a page when it is first written to, which takes about as long as reading the rows that
 * fill it. So the pages that appended records will reach next are asked for by a thread that holds up no
 * other. That changes no byte, and is harmless if a column has moved meanwhile. */
typedef struct wf_room_ahead {
    size_t count;
    void *pages[WF_ARRAYS + 2];
} wf_room_ahead;

/* `was` is the count of the records before the last were appended. */
void wf_find_room_ahead(const wf_records *records, size_t was, wf_room_ahead *room);
void wf_clear_room_ahead(wf_room_ahead *room);

/* Lists a speed, and gives its index. */
wf_status wf_records_list_speed(wf_records *records, double speed_ms, uint32_t *index, wf_error *error);

/* Appends `from`, which there must be room for, with its lines moved on. Arrays that it lacks are missing.
 * `listed` is WF_LISTED_SPEED before wf_index_speeds, and 0 after. */
wf_status wf_records_append(wf_records *to, const wf_records *from, uint32_t lines_before, uint32_t listed,
                            wf_error *error);

wf_status wf_index_speeds(wf_records *records, size_t sensor, const wf_measure *unit, wf_error *error);

/* Puts the records in order of time, and makes one of those that share a time: each anemometer keeps its
 * first speed and counts the others as duplicates, and the rest comes from the first record with a speed of
 * the series' anemometer `chosen`. */
wf_status wf_order_records(wf_records *records, wf_series *series, size_t chosen, wf_error *error);

#endif
