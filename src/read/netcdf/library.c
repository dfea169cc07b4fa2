#include "read/netcdf/library.h"

#include <dlfcn.h>
#include <pthread.h>
#include <string.h>

/* HDF5's H5Eset_auto2. */
typedef int hdf5_set_reporter(int64_t stack, void (*reporter)(void), void *context);

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static wf_netcdf_library functions;
static hdf5_set_reporter *set_reporter;
static bool loaded;

const wf_netcdf_library *const wf_netcdf = &functions;

/* The functions in use are the same in all these releases. The library is never unloaded, because HDF5
 * leaves handlers behind for the end of each thread. */
static bool load(void)
{
    static const char *const names[] = {"libnetcdf.so.22", "libnetcdf.so.19", "libnetcdf.so.18",
                                        "libnetcdf.so.15", "libnetcdf.so"};
    void *handle = NULL;
    for (size_t i = 0; i < WF_COUNT(names) && !handle; i++)
        handle = dlopen(names[i], RTLD_LAZY | RTLD_LOCAL);
    if (!handle)
        return false;
    bool complete = true;
#define FIND(name)                                                                                           \
    functions.name = (__typeof__(functions.name))dlsym(handle, #name);                                       \
    complete &= functions.name != NULL;
    WF_NETCDF_FUNCTIONS(FIND)
#undef FIND
    set_reporter = (hdf5_set_reporter *)dlsym(handle, "H5Eset_auto2");
    return complete;
}

wf_status wf_netcdf_enter(wf_error *error)
{
    pthread_mutex_lock(&lock);
    loaded = loaded || load();
    if (!loaded) {
        pthread_mutex_unlock(&lock);
        return wf_fail(
            error, WF_ERR_IO,
            "this is a NetCDF file, and the library libnetcdf, which reads it, is not installed; on "
            "Debian or Ubuntu, 'apt install netcdf-bin' brings it");
    }
    /* libnetcdf stops HDF5 from printing to standard error only in the first thread that uses it. */
    if (set_reporter)
        set_reporter(0, NULL, NULL);
    return WF_OK;
}

void wf_netcdf_leave(void)
{
    pthread_mutex_unlock(&lock);
}

wf_status wf_netcdf_check(int result, wf_error *error)
{
    if (result == NC_NOERR)
        return WF_OK;
    if (result == NC_ENOMEM)
        return wf_out_of_memory(error);
    if (result == NC_ENOFILTER)
        return wf_fail(error, WF_ERR_FORMAT,
                       "the NetCDF file is compressed in a way for which libnetcdf has no plug-in here");
    return wf_fail(error, WF_ERR_FORMAT, "the NetCDF file is damaged or cut off (%s)",
                   wf_netcdf->nc_strerror(result));
}
