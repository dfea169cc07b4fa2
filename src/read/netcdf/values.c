#include "read/bytes/encoding.h"
#include "read/convert/csv_text.h"
#include "read/netcdf/file.h"

#include <string.h>

/* Callers ask for far less; this stops a header that lies about its dimensions. */
enum { MAX_SLAB_BYTES = 1 << 28 };

typedef struct extent {
    size_t start[WF_NC_MAX_RANK + 1], count[WF_NC_MAX_RANK + 1], total;
} extent;

static double unpack(const wf_nc_variable *variable, double stored)
{
    const wf_nc_packing *packing = &variable->packing;
    stored += stored < 0 ? packing->wrap : 0;
    for (size_t i = 0; i < packing->code_count; i++)
        if (stored == packing->codes[i])
            return NAN;
    const double value = stored * packing->scale + packing->offset;
    /* Packing in whole steps moves a value by up to half of one, which must not take a calm below zero. */
    const bool stepped = packing->offset != 0 && variable->type != NC_FLOAT && variable->type != NC_DOUBLE;
    const double slack = fabs(packing->scale) / 2;
    if (packing->range_is_unpacked ? value < packing->least - slack || value > packing->most + slack
                                   : stored < packing->least || stored > packing->most)
        return NAN;
    return stepped && fabs(value) < slack ? 0 : value;
}

static wf_status read_numbers(const wf_nc_variable *variable, const extent *wanted, wf_nc_slab *slab,
                              wf_error *error)
{
    slab->numbers = calloc(wanted->total + 1, sizeof *slab->numbers);
    if (!slab->numbers)
        return wf_out_of_memory(error);
    WF_TRY(wf_netcdf_check(wf_netcdf->nc_get_vara_double(variable->group, variable->id, wanted->start,
                                                         wanted->count, slab->numbers),
                           error));
    for (size_t i = 0; i < wanted->total; i++)
        slab->numbers[i] = unpack(variable, slab->numbers[i]);
    return WF_OK;
}

static void keep_text(char out[WF_NAME_SIZE], const char *text, size_t most)
{
    size_t size = text ? strnlen(text, most) : 0;
    while (size > 0 && wf_is_blank(text[size - 1]))
        size--;
    wf_copy_as_utf8(out, WF_NAME_SIZE, text ? text : "", size);
}

static wf_status read_characters(const wf_nc_variable *variable, extent *wanted, wf_nc_slab *slab,
                                 wf_error *error)
{
    const size_t length = wanted->count[variable->rank] =
        wf_min_size(variable->text_length, WF_NAME_SIZE - 1);
    char *bytes = calloc(wanted->total + 1, length + 1);
    if (!bytes)
        return wf_out_of_memory(error);
    const int result =
        wf_netcdf->nc_get_vara_text(variable->group, variable->id, wanted->start, wanted->count, bytes);
    for (size_t i = 0; i < wanted->total; i++)
        keep_text(slab->texts[i], bytes + i * length, length);
    free(bytes);
    return wf_netcdf_check(result, error);
}

static wf_status read_strings(const wf_nc_variable *variable, const extent *wanted, wf_nc_slab *slab,
                              wf_error *error)
{
    char **strings = calloc(wanted->total + 1, sizeof *strings);
    if (!strings)
        return wf_out_of_memory(error);
    const int result =
        wf_netcdf->nc_get_vara_string(variable->group, variable->id, wanted->start, wanted->count, strings);
    if (result == NC_NOERR) {
        for (size_t i = 0; i < wanted->total; i++)
            keep_text(slab->texts[i], strings[i], WF_NAME_SIZE - 1);
        wf_netcdf->nc_free_string(wanted->total, strings);
    }
    free(strings);
    return wf_netcdf_check(result, error);
}

static wf_status read_slab(const wf_nc_variable *variable, const wf_nc_box *box, bool only_first,
                           wf_nc_slab *slab, wf_error *error)
{
    wf_nc_slab_free(slab);
    extent wanted = {.total = 1};
    const size_t most = MAX_SLAB_BYTES / (wf_nc_is_text(variable) ? WF_NAME_SIZE : sizeof(double));
    for (size_t i = variable->rank; i-- > 0;) {
        wanted.count[i] = variable->dimensions[i].length;
        slab->strides[i] = wanted.total;
        for (wf_nc_axis axis = 0; axis < WF_NC_AXES; axis++)
            if (box->along[axis].dimension == variable->dimensions[i].id) {
                wanted.start[i] = box->along[axis].start;
                wanted.count[i] = box->along[axis].count;
                slab->steps[axis] = wanted.total;
            }
        wanted.count[i] = only_first ? 1 : wanted.count[i];
        if ((double)wanted.total * (double)wanted.count[i] > (double)most)
            return wf_fail(error, WF_ERR_LIMIT, "the variable '%s' has too many values for each time",
                           variable->name);
        wanted.total *= wanted.count[i];
    }
    if (!wf_nc_is_text(variable))
        return read_numbers(variable, &wanted, slab, error);
    slab->texts = calloc(wanted.total + 1, sizeof *slab->texts);
    if (!slab->texts)
        return wf_out_of_memory(error);
    return variable->type == NC_CHAR ? read_characters(variable, &wanted, slab, error)
                                     : read_strings(variable, &wanted, slab, error);
}

wf_status wf_nc_read(const wf_nc_variable *variable, const wf_nc_box *box, wf_nc_slab *slab, wf_error *error)
{
    return read_slab(variable, box, false, slab, error);
}

void wf_nc_slab_free(wf_nc_slab *slab)
{
    free(slab->numbers);
    free(slab->texts);
    *slab = (wf_nc_slab){0};
}

wf_status wf_nc_read_number(const wf_nc_variable *variable, const wf_nc_box *box, double *value,
                            wf_error *error)
{
    wf_nc_slab slab = {0};
    const wf_status status = variable ? read_slab(variable, box, true, &slab, error) : WF_OK;
    *value = status == WF_OK && slab.numbers ? slab.numbers[0] : NAN;
    wf_nc_slab_free(&slab);
    return status;
}

wf_status wf_nc_read_label(const wf_nc_variable *variable, const wf_nc_box *box, char out[WF_NAME_SIZE],
                           wf_error *error)
{
    wf_nc_slab slab = {0};
    const wf_status status = variable ? read_slab(variable, box, true, &slab, error) : WF_OK;
    wf_copy(out, WF_NAME_SIZE, status == WF_OK && slab.texts ? slab.texts[0] : "");
    if (status == WF_OK && slab.numbers)
        wf_short_number(slab.numbers[0], WF_DOUBLE_DIGITS, out);
    wf_nc_slab_free(&slab);
    return status;
}
