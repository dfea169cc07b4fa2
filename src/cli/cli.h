/* The subcommands, and what they share. */
#ifndef WF_CLI_CLI_H
#define WF_CLI_CLI_H

#include "report/output.h"

typedef enum wf_exit { WF_EXIT_DONE = 0, WF_EXIT_UNUSABLE = 1, WF_EXIT_USAGE = 2 } wf_exit;

typedef struct wf_invocation {
    wf_settings settings;
    wf_files files;
} wf_invocation;

typedef enum wf_file_need { WF_FILES_ANY, WF_FILES_SOME, WF_FILES_NONE } wf_file_need;

typedef struct wf_command {
    const char *name; /* NULL for the terminal interface */
    const char *usage, *about;
    wf_file_need files;
    wf_exit (*run)(wf_invocation *call);
} wf_command;

enum { WF_COMMANDS = 6 };

/* The terminal interface first. */
extern const wf_command *const wf_commands[WF_COMMANDS];
extern const wf_command wf_command_explore, wf_command_report, wf_command_plot, wf_command_export,
    wf_command_simulate, wf_command_race;

/* A line on standard error, without control codes. */
void wf_tell(const char *message);
void wf_tell_in_ascii(bool ascii);

/* Tells the message unless the status is WF_OK. */
wf_exit wf_exit_for(wf_status status, const wf_error *error);

/* Commits the output if the status is WF_OK, and else discards it. */
wf_exit wf_finish(wf_output *output, wf_status status, wf_error *error);

/* export.c: tells each as a warning on the station's file. */
void wf_tell_warnings(const wf_series *station, const wf_notes *notes);

void wf_print_help(void);

/* The words that may follow `previous`, one a line, for a shell's completion. */
void wf_print_completions(const char *previous);

#endif
