/* Libraries that few files need are loaded on first use, so that they add nothing to every start. */
#ifndef WF_READ_BYTES_LIBRARY_H
#define WF_READ_BYTES_LIBRARY_H

#include "read/common.h"

typedef struct wf_symbol {
    const char *name;
    size_t offset; /* of its pointer in the caller's struct */
} wf_symbol;

/* A struct of functions has a member for each, with the name and type that the library's header gives. */
#define WF_FUNCTION(name) __typeof__(name) *(name)
#define WF_SYMBOL(functions, name)                                                                           \
    {                                                                                                        \
#name, offsetof(functions, name)                                                                     \
    }

/* Fills the struct. False if the library or one of the symbols is absent. It is never unloaded. */
bool wf_load_library(const char *file, const wf_symbol *symbols, size_t count, void *functions);

#endif
