/* Workbooks: each sheet is written out as tab-separated text, a line for a row, and read like any file.
 * Each function adds the sheets to the input's documents, or sets `is_workbook` to false and adds nothing. */
#ifndef WF_READ_WORKBOOK_WORKBOOK_H
#define WF_READ_WORKBOOK_WORKBOOK_H

#include "read/bytes/documents.h"

/* The one member with a hidden name that is no litter: it leads to the main part of an .xlsx. */
#define WF_PACKAGE_RELATIONSHIPS "_rels/.rels"

/* .xlsx and .ods, from the members of their archive. */
wf_status wf_add_packed_workbook(wf_input *input, const wf_document *file, const wf_documents *members,
                                 bool *is_workbook, wf_error *error);

/* .xls */
wf_status wf_add_binary_workbook(wf_input *input, const wf_document *file, bool *is_workbook,
                                 wf_error *error);

/* HTML tables, SpreadsheetML 2003 and flat OpenDocument, in UTF-8. */
wf_status wf_add_markup_workbook(wf_input *input, const wf_document *file, bool *is_workbook,
                                 wf_error *error);

#endif
