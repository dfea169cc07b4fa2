/* Attributes, and what they say about packing and missing values (CF conventions, 2.5.1 and 8.1). */
#include "core/base/parse.h"
#include "read/bytes/encoding.h"
#include "read/convert/csv_text.h"
#include "read/netcdf/file.h"

#include <float.h>
#include <string.h>

enum { LONGEST_TEXT = 1 << 16 };

bool wf_nc_text(const wf_nc_variable *variable, const char *attribute, char out[WF_NC_ATTRIBUTE_SIZE])
{
    nc_type type;
    size_t length;
    char *text = NULL;
    out[0] = '\0';
    if (wf_netcdf->nc_inq_att(variable->group, variable->id, attribute, &type, &length) != NC_NOERR)
        return false;
    if (type == NC_STRING && length == 1) {
        if (wf_netcdf->nc_get_att_string(variable->group, variable->id, attribute, &text) != NC_NOERR ||
            !text)
            return false;
        wf_copy_as_utf8(out, WF_NC_ATTRIBUTE_SIZE, text, strlen(text));
        wf_netcdf->nc_free_string(1, &text);
    } else if (type == NC_CHAR && length < LONGEST_TEXT) {
        text = calloc(length + 1, 1);
        if (text && wf_netcdf->nc_get_att_text(variable->group, variable->id, attribute, text) == NC_NOERR)
            wf_copy_as_utf8(out, WF_NC_ATTRIBUTE_SIZE, text, strlen(text));
        free(text);
    }
    for (size_t size = strlen(out); size > 0 && wf_is_blank(out[size - 1]);)
        out[--size] = '\0';
    return out[0] != '\0';
}

typedef struct numbers {
    size_t count;
    double items[WF_NC_MAX_CODES];
    nc_type type;
} numbers;

static numbers numbers_of(const wf_nc_variable *variable, const char *attribute)
{
    numbers found = {0};
    size_t length;
    char text[WF_NC_ATTRIBUTE_SIZE];
    if (wf_netcdf->nc_inq_att(variable->group, variable->id, attribute, &found.type, &length) != NC_NOERR)
        return found;
    if (wf_nc_text(variable, attribute, text)) {
        for (const char *rest = text;
             found.count < WF_NC_MAX_CODES && wf_take_number(&rest, &found.items[found.count]); found.count++)
            wf_take_word(&rest, ",");
    } else if (length <= WF_NC_MAX_CODES &&
               wf_netcdf->nc_get_att_double(variable->group, variable->id, attribute, found.items) ==
                   NC_NOERR) {
        found.count = length;
    }
    return found;
}

double wf_nc_number(const wf_nc_variable *variable, const char *attribute)
{
    const numbers found = numbers_of(variable, attribute);
    return found.count > 0 ? found.items[0] : NAN;
}

static bool is_floating(nc_type type)
{
    return type == NC_FLOAT || type == NC_DOUBLE;
}

/* An attribute's number as the variable would store it: the double -99.9 is not the float -99.9. */
static double as_stored(const wf_nc_variable *variable, double value)
{
    if (variable->type == NC_FLOAT && fabs(value) <= FLT_MAX)
        return (float)value;
    return value < 0 ? value + variable->packing.wrap : value;
}

static void add_codes(wf_nc_variable *variable, numbers codes)
{
    wf_nc_packing *packing = &variable->packing;
    for (size_t i = 0; i < codes.count && packing->code_count + 1 < WF_NC_MAX_CODES; i++) {
        packing->codes[packing->code_count++] = as_stored(variable, codes.items[i]);
        /* A double variable may have been filled from a float, or its attribute written as one. */
        if (variable->type == NC_DOUBLE && codes.type == NC_FLOAT) {
            char text[WF_NUMBER_TEXT_SIZE];
            const char *rest = text;
            wf_short_number(codes.items[i], WF_FLOAT_DIGITS, text);
            packing->code_count += wf_take_number(&rest, &packing->codes[packing->code_count]);
        }
    }
}

static void read_codes(wf_nc_variable *variable)
{
    /* What was never written holds these. Bytes have too few values to spare one. */
    static const double defaults[NC_STRING + 1] = {
        [NC_SHORT] = NC_FILL_SHORT,         [NC_INT] = NC_FILL_INT,
        [NC_FLOAT] = NC_FILL_FLOAT,         [NC_DOUBLE] = NC_FILL_DOUBLE,
        [NC_USHORT] = NC_FILL_USHORT,       [NC_UINT] = NC_FILL_UINT,
        [NC_INT64] = (double)NC_FILL_INT64, [NC_UINT64] = (double)NC_FILL_UINT64};
    numbers fill = numbers_of(variable, "_FillValue");
    if (fill.count == 0 && defaults[variable->type] != 0)
        fill = (numbers){.count = 1, .items = {defaults[variable->type]}, .type = variable->type};
    add_codes(variable, fill);
    add_codes(variable, numbers_of(variable, "missing_value"));
}

static void read_range(wf_nc_variable *variable, bool is_packed)
{
    wf_nc_packing *packing = &variable->packing;
    numbers least = numbers_of(variable, "valid_min"), most = numbers_of(variable, "valid_max");
    const numbers range = numbers_of(variable, "valid_range");
    if (range.count == 2) {
        least = most = range;
        most.items[0] = range.items[1];
    }
    /* CF wants the range as stored, but a range of floats for packed whole numbers can only be unpacked. */
    packing->range_is_unpacked =
        is_packed && !is_floating(variable->type) && (is_floating(least.type) || is_floating(most.type));
    packing->least = least.count > 0 ? least.items[0] : -INFINITY;
    packing->most = most.count > 0 ? most.items[0] : INFINITY;
    if (!packing->range_is_unpacked) {
        packing->least = as_stored(variable, packing->least);
        packing->most = as_stored(variable, packing->most);
    }
    if (!(packing->least < packing->most)) {
        packing->least = -INFINITY;
        packing->most = INFINITY;
    }
}

bool wf_nc_first_text(const wf_nc_variable *variable, wf_term_list attributes, char out[WF_NC_ATTRIBUTE_SIZE])
{
    out[0] = '\0';
    for (const char *const *attribute = wf_terms(attributes); *attribute; attribute++)
        if (wf_nc_text(variable, *attribute, out))
            return true;
    return false;
}

void wf_nc_read_attributes(wf_nc_variable *variable)
{
    static const double wraps[NC_STRING + 1] = {[NC_BYTE] = 0x1p8, [NC_SHORT] = 0x1p16, [NC_INT] = 0x1p32};
    if (!wf_nc_text(variable, "units", variable->units))
        wf_nc_first_text(variable, WF_TERMS_NETCDF_UNIT_ATTRIBUTE, variable->units);
    wf_nc_text(variable, "standard_name", variable->standard_name);
    if (!wf_nc_text(variable, "long_name", variable->long_name))
        wf_nc_first_text(variable, WF_TERMS_NETCDF_LONG_NAME_ATTRIBUTE, variable->long_name);
    if (wf_nc_is_text(variable))
        return;
    wf_nc_packing *packing = &variable->packing;
    char text[WF_NC_ATTRIBUTE_SIZE];
    if (wf_nc_text(variable, "_Unsigned", text) && strcasecmp(text, "true") == 0)
        packing->wrap = wraps[variable->type];
    packing->scale = wf_or(wf_nc_number(variable, "scale_factor"), 1);
    packing->offset = wf_or(wf_nc_number(variable, "add_offset"), 0);
    const bool is_packed = packing->scale != 1 || packing->offset != 0;
    packing->digits = is_packed || variable->type == NC_FLOAT ? WF_FLOAT_DIGITS : WF_DOUBLE_DIGITS;
    read_codes(variable);
    read_range(variable, is_packed);
}
