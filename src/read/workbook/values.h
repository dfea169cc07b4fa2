/* A workbook's values as text: shared strings, and numbers that their style makes dates or times. */
#ifndef WF_READ_WORKBOOK_VALUES_H
#define WF_READ_WORKBOOK_VALUES_H

#include "read/workbook/book.h"

enum { WF_NUMBER_FORMATS = 1 << 16 };

typedef enum wf_format_use { WF_FORMAT_BUILT_IN, WF_FORMAT_OF_NUMBER, WF_FORMAT_OF_TIME } wf_format_use;

/* What the sheets of an Excel workbook share. All zero is empty. */
typedef struct wf_shared_values {
    bool counts_from_1904;
    char *string_bytes; /* the strings, end to end */
    size_t string_size, string_capacity;
    size_t *string_ends;
    size_t string_count, end_capacity;
    uint16_t *style_formats;
    size_t style_count, style_capacity;
    uint8_t format_uses[WF_NUMBER_FORMATS]; /* of wf_format_use */
} wf_shared_values;

void wf_shared_values_free(wf_shared_values *shared);

wf_status wf_share_string(wf_shared_values *shared, wf_cell text, wf_error *error);
/* False if there is no such string. */
bool wf_shared_string(const wf_shared_values *shared, size_t index, wf_cell *text);

void wf_define_format(wf_shared_values *shared, size_t format, const char *code);
wf_status wf_add_style(wf_shared_values *shared, size_t format, wf_error *error);
bool wf_is_time_format(const wf_shared_values *shared, size_t format);
bool wf_is_time_style(const wf_shared_values *shared, size_t style);

/* These write a time of day or an ISO date and time, to the nearest second. They leave the text as it is, and
 * return false, if the value is none. */
bool wf_spell_serial_time(double days, bool counts_from_1904, wf_gathered_text *text);
bool wf_respell_iso_time(wf_gathered_text *text);

void wf_spell_boolean(bool value, wf_gathered_text *text);

#endif
