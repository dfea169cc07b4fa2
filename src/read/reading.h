/* What a person can say about how to read a file. Plain data, shared by the reader and the settings. */
#ifndef WF_READ_READING_H
#define WF_READ_READING_H

#include "core/base/base.h"

typedef enum wf_unit { WF_UNIT_AUTO, WF_UNIT_MS, WF_UNIT_KMH, WF_UNIT_MPH, WF_UNIT_KT } wf_unit;

typedef enum wf_date_order { WF_ORDER_AUTO, WF_ORDER_DMY, WF_ORDER_MDY, WF_ORDER_YMD } wf_date_order;

typedef enum wf_stamps { WF_STAMPS_AUTO, WF_STAMPS_START, WF_STAMPS_END } wf_stamps;

typedef struct wf_position {
    bool set;
    double latitude_deg, longitude_deg;
} wf_position;

enum { WF_LIST_SIZE = 1024 };

/* All zero means: work everything out from the file. A column is a name, or a number from 1. */
typedef struct wf_reading {
    wf_position at;               /* --at: of each file's stations, only the nearest is read */
    char speed[WF_NAME_SIZE];     /* --speed */
    char direction[WF_NAME_SIZE]; /* --direction; "none" ignores directions */
    char time[WF_NAME_SIZE];      /* --time; several columns are joined by commas; "none" ignores time */
    wf_unit unit;                 /* --unit */
    wf_date_order date_order;     /* --date-order */
    wf_stamps stamps;             /* --stamps */
    char missing[WF_LIST_SIZE];   /* --missing: codes, separated by ';' */
    char columns[WF_LIST_SIZE];   /* --column: items COL=ROLE[:UNIT][@HEIGHT_M], separated by ';' */
    char sheet[WF_NAME_SIZE];     /* --sheet: of a workbook, by name or number */
    bool no_layouts;              /* --no-layouts: ignores the user's remembered layouts */
    bool join;                    /* --join */
    bool growing;                 /* --follow: a last line with no line end is not yet a row */
} wf_reading;

#endif
