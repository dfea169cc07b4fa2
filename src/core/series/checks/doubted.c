/* Values that the file itself doubts. The reader sets this flag, so there is nothing to inspect. */
#include "core/series/checks/check.h"

const wf_check wf_check_doubted = {
    .flag = WF_FLAG_DOUBTED,
    .id = "doubted",
    .name = "flagged",
    .mark = 'q',
    .title = "Flagged by the file",
    .meaning = "The file's own column of quality doubts these values, or says that a model gave them. Those "
               "that it marks as wrong are rejected instead.",
    .rule = "the publisher's code for doubtful or modelled,\nor a quality or availability under 50 %",
};
