/* An open NetCDF file: its variables, their attributes and their values. */
#ifndef WF_READ_NETCDF_FILE_H
#define WF_READ_NETCDF_FILE_H

#include "read/bytes/store.h"
#include "read/netcdf/library.h"
#include "read/words/vocabulary.h"

enum { WF_NC_MAX_RANK = 8, WF_NC_MAX_CODES = 8, WF_NC_ATTRIBUTE_SIZE = 256 };

typedef struct wf_nc_dimension {
    int id; /* unique in the file */
    size_t length;
} wf_nc_dimension;

/* How stored numbers become values. Codes are as stored. */
typedef struct wf_nc_packing {
    double scale, offset;
    double wrap; /* added to a negative number of an unsigned variable; else 0 */
    size_t code_count;
    double codes[WF_NC_MAX_CODES];
    double least, most;
    bool range_is_unpacked;
    int digits; /* the significant ones of a value */
} wf_nc_packing;

typedef struct wf_nc_variable {
    int group, id;
    nc_type type;
    size_t rank; /* without the dimension along which a text's characters run */
    wf_nc_dimension dimensions[WF_NC_MAX_RANK];
    size_t text_length;
    char name[WF_NAME_SIZE];
    char units[WF_NC_ATTRIBUTE_SIZE], standard_name[WF_NC_ATTRIBUTE_SIZE], long_name[WF_NC_ATTRIBUTE_SIZE];
    wf_nc_packing packing;
} wf_nc_variable;

typedef struct wf_nc_file {
    bool is_open;
    wf_nc_variable global; /* stands for the file where attributes are asked for */
    size_t count, capacity;
    wf_nc_variable *variables; /* those of numbers or texts, from all groups */
} wf_nc_file;

/* Close it also after a failure. */
wf_status wf_nc_open(wf_span bytes, wf_progress *progress, wf_nc_file *file, wf_error *error);
void wf_nc_close(wf_nc_file *file);

void wf_nc_dimension_name(const wf_nc_variable *variable, size_t index, char out[NC_MAX_NAME + 1]);

/* The place of the dimension among the variable's; its rank if it has no such. */
static inline size_t wf_nc_place_of(const wf_nc_variable *variable, int dimension)
{
    size_t place = 0;
    while (place < variable->rank && variable->dimensions[place].id != dimension)
        place++;
    return place;
}

static inline bool wf_nc_has(const wf_nc_variable *variable, int dimension)
{
    return wf_nc_place_of(variable, dimension) < variable->rank;
}

static inline bool wf_nc_is_text(const wf_nc_variable *variable)
{
    return variable->type == NC_CHAR || variable->type == NC_STRING;
}

/* attributes.c */

/* False, with an empty text, if there is no such text. */
bool wf_nc_text(const wf_nc_variable *variable, const char *attribute, char out[WF_NC_ATTRIBUTE_SIZE]);
/* The same, for the first of the attributes that it has. */
bool wf_nc_first_text(const wf_nc_variable *variable, wf_term_list attributes,
                      char out[WF_NC_ATTRIBUTE_SIZE]);
/* NAN if there is no such number. A text that starts with a number counts. */
double wf_nc_number(const wf_nc_variable *variable, const char *attribute);
/* Sets the units, the names and the packing. */
void wf_nc_read_attributes(wf_nc_variable *variable);

/* values.c */

/* Rows and points each run along two dimensions at most. */
typedef enum wf_nc_axis { WF_NC_ROW, WF_NC_INNER_ROW, WF_NC_POINT, WF_NC_INNER_POINT, WF_NC_AXES } wf_nc_axis;

enum { WF_NC_NO_DIMENSION = -1 };

typedef struct wf_nc_range {
    int dimension;
    size_t start, count;
} wf_nc_range;

typedef struct wf_nc_box {
    wf_nc_range along[WF_NC_AXES];
} wf_nc_box;

/* Values of one variable. Starts as zero, and can be read into again. */
typedef struct wf_nc_slab {
    double *numbers; /* unpacked; NAN where missing */
    char (*texts)[WF_NAME_SIZE];
    size_t steps[WF_NC_AXES]; /* from one value to the next along each axis; 0 if the variable has none */
    size_t strides[WF_NC_MAX_RANK]; /* the same along each of its dimensions */
} wf_nc_slab;

/* Reads what lies in the box, and all along the variable's other dimensions. */
wf_status wf_nc_read(const wf_nc_variable *variable, const wf_nc_box *box, wf_nc_slab *slab, wf_error *error);
void wf_nc_slab_free(wf_nc_slab *slab);

/* The one value at the box's start, and at the start of other dimensions. NAN or empty if `variable` is NULL.
 */
wf_status wf_nc_read_number(const wf_nc_variable *variable, const wf_nc_box *box, double *value,
                            wf_error *error);
wf_status wf_nc_read_label(const wf_nc_variable *variable, const wf_nc_box *box, char out[WF_NAME_SIZE],
                           wf_error *error);

#endif
