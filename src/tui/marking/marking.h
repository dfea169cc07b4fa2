/* The keys that look along the sensors and mark spans of their records. */
#ifndef WF_TUI_MARKING_MARKING_H
#define WF_TUI_MARKING_MARKING_H

#include "tui/app.h"

/* sensors.c: which sensor is viewed. */

/* The viewed sensor's index in the station, which must be open. */
size_t wf_viewed_index(const wf_app *app);
/* The table of sensors has its cursor on the viewed sensor. These follow a change of the one with the other.
 */
void wf_view_row(wf_app *app);
void wf_find_viewed_row(wf_app *app);
void wf_show_view(wf_app *app, const wf_view *view);
/* Goes from the table of sensors to the row's neighbours. */
void wf_enter_sensor(wf_app *app);
void wf_step_sensor(wf_app *app, wf_key key);
void wf_step_neighbour(wf_app *app, wf_key key);
void wf_put_in_use(wf_app *app, wf_key key);
/* What Esc does in these views. False if it has nothing to do there. */
bool wf_leave_sensor(wf_app *app);
/* Appends the hints for the present view's keys, if it is one of these. */
void wf_sensor_hints(wf_app *app, char *out, size_t size);

/* timeline.c: the cursor, the window and the chosen span. */

/* Whether the present view is a chart over time with a cursor. */
bool wf_on_timeline(wf_app *app);
/* The same, but it says where such keys work if it is not. */
bool wf_need_timeline(wf_app *app);
void wf_move_in_time(wf_app *app, int zoom_in, int right);
void wf_leap_in_time(wf_app *app, wf_key key);
void wf_go_to_flagged(wf_app *app, wf_key key);
void wf_choose_span(wf_app *app, wf_key key);
void wf_drop_span(wf_app *app);

/* marks.c: changing the lists of marks, and taking changes back. */
void wf_mark_span(wf_app *app, wf_key key);
void wf_undo_mark(wf_app *app, wf_key key);
/* Call it before the lists become `next`, so that u can bring them back. */
void wf_remember_marks(wf_app *app, const wf_cleaning_settings *next);
/* Forgets the viewpoint and what could be undone. The marks stay. */
void wf_forget_marking(wf_app *app);

#endif
