/* The terminal interface. */
#ifndef WF_TUI_TUI_H
#define WF_TUI_TUI_H

#include "view/describe.h"

/* Runs until the user quits or the terminal goes. After a fatal signal it restores the terminal, and dies of
 * it. */
wf_status wf_tui_run(const wf_settings *settings, wf_files files, wf_error *error);

/* Whether standard input is a pipe, or a file with something in it. */
bool wf_has_piped_input(void);

#endif
