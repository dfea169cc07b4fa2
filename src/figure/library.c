#include "figure/library.h"

#include <dlfcn.h>
#include <pthread.h>

static wf_cairo_library functions;
static bool complete;

/* The one library brings the others. It is never unloaded, which GLib does not allow. */
static void load(void)
{
    void *handle = dlopen("libpangocairo-1.0.so.0", RTLD_LAZY | RTLD_LOCAL);
    if (!handle)
        return;
    complete = true;
#define FIND(name)                                                                                           \
    functions.name = (__typeof__(functions.name))dlsym(handle, #name);                                       \
    complete &= functions.name != NULL;
    WF_CAIRO_FUNCTIONS(FIND)
#undef FIND
}

const wf_cairo_library *wf_load_cairo(wf_error *error)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load);
    if (complete)
        return &functions;
    wf_error_set(error, "PNG and PDF need the libraries cairo 1.16 and Pango 1.44 or later, which are not "
                        "installed; on Debian or Ubuntu, 'apt install libpangocairo-1.0-0 fonts-liberation' "
                        "brings them. SVG needs neither");
    return NULL;
}
