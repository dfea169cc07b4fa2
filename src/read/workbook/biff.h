/* The records of an .xls (BIFF, versions 2 to 8), and the text in them. */
#ifndef WF_READ_WORKBOOK_BIFF_H
#define WF_READ_WORKBOOK_BIFF_H

#include <iconv.h>

#include "read/workbook/compound.h"
#include "read/workbook/values.h"

/* A number after a name is the last version that has that code. */
typedef enum wf_biff_type {
    WF_BIFF_INTEGER_2 = 0x0002,
    WF_BIFF_NUMBER_2 = 0x0003,
    WF_BIFF_LABEL_2 = 0x0004,
    WF_BIFF_BOOLEAN_2 = 0x0005,
    WF_BIFF_FORMULA = 0x0006,
    WF_BIFF_RESULT_2 = 0x0007,
    WF_BIFF_BEGIN_2 = 0x0009,
    WF_BIFF_END = 0x000A,
    WF_BIFF_FORMAT_3 = 0x001E,
    WF_BIFF_DATE_MODE = 0x0022,
    WF_BIFF_PASSWORD = 0x002F,
    WF_BIFF_CONTINUE = 0x003C,
    WF_BIFF_CODE_PAGE = 0x0042,
    WF_BIFF_SHEET = 0x0085,
    WF_BIFF_PACKED_NUMBERS = 0x00BD,
    WF_BIFF_RICH_LABEL = 0x00D6,
    WF_BIFF_STYLE = 0x00E0,
    WF_BIFF_STRINGS = 0x00FC,
    WF_BIFF_SHARED_LABEL = 0x00FD,
    WF_BIFF_NUMBER = 0x0203,
    WF_BIFF_LABEL = 0x0204,
    WF_BIFF_BOOLEAN = 0x0205,
    WF_BIFF_FORMULA_3 = 0x0206,
    WF_BIFF_RESULT = 0x0207,
    WF_BIFF_BEGIN_3 = 0x0209,
    WF_BIFF_STYLE_3 = 0x0243,
    WF_BIFF_PACKED_NUMBER = 0x027E,
    WF_BIFF_FORMULA_4 = 0x0406,
    WF_BIFF_BEGIN_4 = 0x0409,
    WF_BIFF_FORMAT = 0x041E,
    WF_BIFF_STYLE_4 = 0x0443,
    WF_BIFF_BEGIN = 0x0809
} wf_biff_type;

typedef struct wf_biff {
    wf_book *book;
    wf_bytes stream;
    unsigned version;
    bool has_code_page;
    iconv_t code_page;
    wf_shared_values shared;
} wf_biff;

/* A place in a record. Reading goes on into the records that continue it; past those it gives zeros, and sets
 * `overrun`. */
typedef struct wf_biff_record {
    const wf_biff *file;
    wf_biff_type type;
    size_t at, end;
    bool overrun;
} wf_biff_record;

/* False if no whole record starts there. */
bool wf_biff_record_at(const wf_biff *file, size_t offset, wf_biff_record *record);
bool wf_biff_begins(wf_biff_type type);

/* A whole number of 1 to 8 bytes. */
uint64_t wf_biff_take(wf_biff_record *record, size_t size);
void wf_biff_skip(wf_biff_record *record, size_t size);
bool wf_biff_has_more(const wf_biff_record *record);

/* A string whose length takes `length_size` bytes, as UTF-8. */
void wf_biff_take_text(wf_biff_record *record, size_t length_size, wf_gathered_text *text);

/* Writes the rows of the sheet that begins at the offset into the book. */
wf_status wf_write_biff_rows(const wf_biff *file, size_t offset);

#endif
