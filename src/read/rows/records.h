/* Records in the making: a column of times and some four-byte arrays. They become a series' columns unmoved.
 */
#ifndef WF_READ_ROWS_RECORDS_H
#define WF_READ_ROWS_RECORDS_H

#include "read/plan/plan.h"

typedef union wf_slot {
    uint32_t whole; /* in the arrays of line, station and speed */
    float real;     /* in the others; NAN if missing */
} wf_slot;

/* While rows are being read, a speed is a count of ten-thousandths of the file's unit, or else this bit and
 * an index into `speeds_ms`. After wf_index_speeds it is always just an index. */
#define WF_LISTED_SPEED UINT32_C(0x80000000)

/* Which columns a set of records has: a bit for each array, and one for time. */
typedef uint64_t wf_array_set;
#define WF_ARRAY_BIT(array) ((wf_array_set)1 << (array))
#define WF_TIME_BIT WF_ARRAY_BIT(WF_ARRAYS)

/* All zero, but for `has`, is empty. */
typedef struct wf_records {
    wf_array_set has;
    size_t count, capacity;
    int64_t *time_s;
    wf_slot *arrays[WF_ARRAYS];
    double *speeds_ms; /* in no order, and not always distinct */
    size_t speed_count, speed_capacity;
} wf_records;

wf_status wf_records_reserve(wf_records *records, size_t capacity, wf_error *error);
void wf_records_free(wf_records *records);

/* Adds the array, all missing, unless it is there. */
wf_status wf_records_add_array(wf_records *records, wf_array_id array, wf_error *error);

/* Lists a speed, and gives its index. */
wf_status wf_records_list_speed(wf_records *records, double speed_ms, uint32_t *index, wf_error *error);

/* Appends `from`, which there must be room for, with its lines moved on. Arrays that it lacks are missing.
 * `listed` is WF_LISTED_SPEED before wf_index_speeds, and 0 after. */
wf_status wf_records_append(wf_records *to, const wf_records *from, uint32_t lines_before, uint32_t listed,
                            wf_error *error);

wf_status wf_index_speeds(wf_records *records, const wf_measure *unit, wf_error *error);

/* Puts the records in order of time, and of those with one time keeps the first. */
wf_status wf_order_records(wf_records *records, wf_tally *duplicates, wf_error *error);

/* Copies the values of one of `from`'s arrays to the records with the same time that have none. Both must be
 * in order. Adds the number of values copied to `joined`. */
wf_status wf_join_array(wf_records *to, wf_array_id array, const wf_records *from, wf_array_id from_array,
                        size_t *joined, wf_error *error);

#endif
