#include "read/netcdf/file.h"

#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "read/bytes/encoding.h"
#include "read/netcdf/classic.h"

enum { COPY_BYTES = 1 << 16, MAX_GROUP_DEPTH = 8, MAX_GROUPS = 1024, MAX_VARIABLES = 8192 };

static wf_status copy_out(wf_span bytes, int descriptor, wf_progress *progress, wf_error *error)
{
    wf_store copy = {.in_file = true, .descriptor = descriptor};
    char chunk[COPY_BYTES];
    while (copy.size < bytes.size) {
        const size_t size = wf_min_size(sizeof chunk, bytes.size - copy.size);
        WF_TRY(wf_check_cancel(progress, error));
        WF_TRY(wf_span_read(bytes, copy.size, chunk, size, error));
        WF_TRY(wf_store_append(&copy, chunk, size, error));
    }
    return WF_OK;
}

/* HDF5 opens only a file that has a name, so the copy keeps its own until it is open. */
static wf_status open_copy(wf_span bytes, wf_progress *progress, int *id, wf_error *error)
{
    static const char failure[] = "cannot write a temporary file (TMPDIR says where)";
    const char *wanted = getenv("TMPDIR");
    char folder[PATH_MAX], path[PATH_MAX];
    if (!realpath(wanted && *wanted ? wanted : "/tmp", folder))
        return wf_system_failure(failure, error);
    wf_format(path, sizeof path, "%s/windfit-XXXXXX", folder);
    const int descriptor = mkostemp(path, O_CLOEXEC);
    if (descriptor < 0)
        return wf_system_failure(failure, error);
    wf_status status = copy_out(bytes, descriptor, progress, error);
    if (status == WF_OK)
        status = wf_netcdf_check(wf_netcdf->nc_open(path, NC_NOWRITE, id), error);
    unlink(path);
    close(descriptor);
    return status;
}

/* libnetcdf never sees the user's path, because it takes one that looks like a URL to the network. */
static wf_status open_locally(wf_span bytes, wf_progress *progress, int *id, wf_error *error)
{
    const wf_store *store = bytes.store;
    char path[WF_NAME_SIZE];
    struct stat about;
    wf_format(path, sizeof path, "/proc/self/fd/%d", store->descriptor);
    if (store->in_file && bytes.size == store->size && stat(path, &about) == 0 && about.st_nlink > 0)
        return wf_netcdf_check(wf_netcdf->nc_open(path, NC_NOWRITE, id), error);
    return open_copy(bytes, progress, id, error);
}

void wf_nc_dimension_name(const wf_nc_variable *variable, size_t index, char out[NC_MAX_NAME + 1])
{
    if (wf_netcdf->nc_inq_dim(variable->group, variable->dimensions[index].id, out, NULL) != NC_NOERR)
        out[0] = '\0';
}

/* Passes over what no table could hold: compound types, and a variable that has one dimension twice. */
static wf_status add_variable(wf_nc_file *file, int group, int id, const char *prefix, wf_error *error)
{
    wf_nc_variable variable = {.group = group, .id = id, .text_length = 1};
    int rank, dimensions[WF_NC_MAX_RANK];
    char name[NC_MAX_NAME + 1], full_name[WF_NAME_SIZE];
    WF_TRY(wf_netcdf_check(wf_netcdf->nc_inq_varndims(group, id, &rank), error));
    if (rank > WF_NC_MAX_RANK)
        return WF_OK;
    WF_TRY(wf_netcdf_check(wf_netcdf->nc_inq_var(group, id, name, &variable.type, NULL, dimensions, NULL),
                           error));
    if (variable.type > NC_STRING)
        return WF_OK;
    for (int i = 0; i < rank; i++) {
        if (wf_nc_has(&variable, dimensions[i]))
            return WF_OK;
        wf_nc_dimension *dimension = &variable.dimensions[variable.rank++];
        dimension->id = dimensions[i];
        WF_TRY(wf_netcdf_check(wf_netcdf->nc_inq_dim(group, dimension->id, NULL, &dimension->length), error));
    }
    if (variable.type == NC_CHAR && variable.rank > 0)
        variable.text_length = variable.dimensions[--variable.rank].length;
    wf_format(full_name, sizeof full_name, "%s%s", prefix, name);
    wf_copy_as_utf8(variable.name, sizeof variable.name, full_name, strlen(full_name));
    wf_nc_read_attributes(&variable);
    if (file->count == MAX_VARIABLES)
        return wf_fail(error, WF_ERR_LIMIT, "the NetCDF file is past the limit of %d variables",
                       MAX_VARIABLES);
    wf_nc_variable *variables = wf_grown(file->variables, &file->capacity, file->count + 1, sizeof variable);
    if (!variables)
        return wf_out_of_memory(error);
    file->variables = variables;
    variables[file->count++] = variable;
    return WF_OK;
}

static wf_status add_group(wf_nc_file *file, int group, const char *prefix, int depth, wf_error *error)
{
    int count, children[MAX_GROUPS];
    WF_TRY(wf_netcdf_check(wf_netcdf->nc_inq_nvars(group, &count), error));
    for (int id = 0; id < count; id++)
        WF_TRY(add_variable(file, group, id, prefix, error));
    WF_TRY(wf_netcdf_check(wf_netcdf->nc_inq_grps(group, &count, NULL), error));
    if (count > MAX_GROUPS || (count > 0 && depth == MAX_GROUP_DEPTH))
        return wf_fail(error, WF_ERR_LIMIT, "the NetCDF file is past the limit of %d groups, nested %d deep",
                       MAX_GROUPS, MAX_GROUP_DEPTH);
    WF_TRY(wf_netcdf_check(wf_netcdf->nc_inq_grps(group, &count, children), error));
    for (int i = 0; i < count; i++) {
        char name[NC_MAX_NAME + 1], path[WF_NAME_SIZE];
        WF_TRY(wf_netcdf_check(wf_netcdf->nc_inq_grpname(children[i], name), error));
        wf_format(path, sizeof path, "%s%s/", prefix, name);
        WF_TRY(add_group(file, children[i], path, depth + 1, error));
    }
    return WF_OK;
}

wf_status wf_nc_open(wf_span bytes, wf_progress *progress, wf_nc_file *file, wf_error *error)
{
    *file = (wf_nc_file){.global.id = NC_GLOBAL};
    WF_TRY(wf_check_classic_netcdf(bytes, error));
    WF_TRY(open_locally(bytes, progress, &file->global.group, error));
    file->is_open = true;
    return add_group(file, file->global.group, "", 0, error);
}

void wf_nc_close(wf_nc_file *file)
{
    if (file->is_open)
        wf_netcdf->nc_close(file->global.group);
    free(file->variables);
    *file = (wf_nc_file){0};
}
