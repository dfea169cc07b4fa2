#include "read/bytes/library.h"

#include <dlfcn.h>
#include <string.h>

bool wf_load_library(const char *file, const wf_symbol *symbols, size_t count, void *functions)
{
    void *library = dlopen(file, RTLD_LAZY | RTLD_LOCAL);
    for (size_t i = 0; library && i < count; i++) {
        const void *address = dlsym(library, symbols[i].name);
        if (!address)
            return false;
        memcpy((char *)functions + symbols[i].offset, &address, sizeof address);
    }
    return library != NULL;
}
