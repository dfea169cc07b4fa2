/* Takes a path's documents through the reader's stages, to parts of stations. */
#ifndef WF_READ_FILES_FILES_H
#define WF_READ_FILES_FILES_H

#include "read/stations/part.h"

/* Each of these adds parts. Only the first puts the path in front of its message. */
wf_status wf_read_path(const wf_file_job *file_job, wf_parts *parts, wf_error *error);
/* `names_speed` is set also on failure: whether the document says that it holds wind speeds. */
wf_status wf_read_document(const wf_file_job *file_job, const wf_document *document, wf_parts *parts,
                           bool *names_speed, wf_error *error);

#endif
