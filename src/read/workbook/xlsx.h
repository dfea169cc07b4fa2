/* What the two halves of the reader of .xlsx share. */
#ifndef WF_READ_WORKBOOK_XLSX_H
#define WF_READ_WORKBOOK_XLSX_H

#include "read/workbook/values.h"

/* Writes the rows of a worksheet's XML into the book. */
wf_status wf_write_xlsx_rows(wf_book *book, const wf_shared_values *shared, wf_span sheet);

#endif
