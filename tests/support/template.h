/* The text of a data file, from a few lines that stand for many rows of plausible weather. */
#ifndef WF_SUPPORT_TEMPLATE_H
#define WF_SUPPORT_TEMPLATE_H

#include "support/expect.h"

/* `head`, and then `row` `count` times, with what is in braces replaced:
 *   {time}              an ISO time, hourly from the start of 2021
 *   {date} {hour}       its two parts
 *   {year} {month} {day} {iso}   a date, daily from the same start
 *   {speed} {other}     two unrelated winds, which start at 4 and at 7
 *   {vane}              directions all round the circle, which start at 200
 *   {count}             1, 2, 3 and so on
 *   {speed*3.6}         any of those four, multiplied
 *   {a|b|c}             these in turn
 * The text lasts until the next call. */
const char *wf_from_template(const char *head, const char *row, size_t count);

#endif
