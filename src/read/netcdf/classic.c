/* Walks the header as the NetCDF User's Guide lays it out: the number of records, then the lists of
 * dimensions, attributes and variables. Sizes are doubles, which cannot overflow. */
#include "read/netcdf/classic.h"

#include <string.h>

enum { MAGIC_BYTES = 4, WORD_BYTES = 4, LONG_BYTES = 8, MAX_DIMENSIONS = 1024, MAX_RANK = 1024 };

typedef struct header {
    wf_span file;
    uint64_t offset;
    size_t count_bytes, offset_bytes;
    bool broken;
    size_t dimension_count;
    double lengths[MAX_DIMENSIONS]; /* 0 for the dimension of the records */
    double fixed_end, first_record_end, record_bytes, last_slice_bytes;
    size_t record_variables;
} header;

bool wf_is_classic_netcdf(const char *top, size_t size)
{
    return size >= MAGIC_BYTES && memcmp(top, "CDF", 3) == 0 && (top[3] == 1 || top[3] == 2 || top[3] == 5);
}

static uint64_t take(header *self, size_t size)
{
    unsigned char bytes[LONG_BYTES];
    self->broken = self->broken || size > self->file.size - self->offset ||
                   wf_span_read(self->file, self->offset, (char *)bytes, size, NULL) != WF_OK;
    if (self->broken)
        return 0;
    self->offset += size;
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | bytes[i];
    return value;
}

static double padded(double size)
{
    return ceil(size / WORD_BYTES) * WORD_BYTES;
}

static void skip(header *self, double size)
{
    self->broken |= padded(size) > (double)(self->file.size - self->offset);
    self->offset += self->broken ? 0 : (uint64_t)padded(size);
}

static void skip_name(header *self)
{
    enum { LONGEST_NAME = 256 };
    const uint64_t length = take(self, self->count_bytes);
    self->broken |= length == 0 || length > LONGEST_NAME;
    skip(self, (double)length);
}

static uint64_t take_list_length(header *self)
{
    take(self, WORD_BYTES); /* the tag, which libnetcdf checks */
    return take(self, self->count_bytes);
}

static double take_type_size(header *self)
{
    static const double sizes[] = {0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};
    const uint64_t type = take(self, WORD_BYTES);
    self->broken |= type == 0 || type >= WF_COUNT(sizes);
    return self->broken ? 0 : sizes[type];
}

static void skip_attributes(header *self)
{
    for (uint64_t left = take_list_length(self); left > 0 && !self->broken; left--) {
        skip_name(self);
        const double size = take_type_size(self);
        skip(self, size * (double)take(self, self->count_bytes));
    }
}

static void take_dimensions(header *self)
{
    const uint64_t count = take_list_length(self);
    self->broken |= count > MAX_DIMENSIONS;
    while (self->dimension_count < count && !self->broken) {
        skip_name(self);
        const uint64_t length = take(self, self->count_bytes);
        self->broken |= length > INT64_MAX;
        self->lengths[self->dimension_count++] = (double)length;
    }
}

static void take_variable(header *self)
{
    skip_name(self);
    double size = 1;
    bool in_records = false;
    const uint64_t rank = take(self, self->count_bytes);
    self->broken |= rank > MAX_RANK;
    for (uint64_t i = 0; i < rank && !self->broken; i++) {
        const uint64_t dimension = take(self, self->count_bytes);
        self->broken |= dimension >= self->dimension_count;
        if (!self->broken && self->lengths[dimension] > 0)
            size *= self->lengths[dimension];
        else
            in_records = true;
    }
    skip_attributes(self);
    size *= take_type_size(self);
    take(self, self->count_bytes); /* the stated size, which is wrong for the largest variables */
    const double end = (double)take(self, self->offset_bytes) + size;
    if (!in_records) {
        self->fixed_end = fmax(self->fixed_end, end);
        return;
    }
    self->first_record_end = fmax(self->first_record_end, end);
    self->record_bytes += padded(size);
    self->last_slice_bytes = size;
    self->record_variables++;
}

wf_status wf_check_classic_netcdf(wf_span file, wf_error *error)
{
    char magic[MAGIC_BYTES] = "";
    WF_TRY(wf_span_read(file, 0, magic, wf_min_size(sizeof magic, file.size), error));
    if (!wf_is_classic_netcdf(magic, sizeof magic))
        return WF_OK;
    header self = {.file = file,
                   .offset = MAGIC_BYTES,
                   .count_bytes = magic[3] == 5 ? LONG_BYTES : WORD_BYTES,
                   .offset_bytes = magic[3] == 1 ? WORD_BYTES : LONG_BYTES};
    const double records = (double)take(&self, self.count_bytes);
    take_dimensions(&self);
    skip_attributes(&self);
    for (uint64_t left = take_list_length(&self); left > 0 && !self.broken; left--)
        take_variable(&self);
    if (self.broken)
        return wf_fail(error, WF_ERR_FORMAT, "the NetCDF file is damaged or cut off in its header");
    /* The records of a lone variable are not padded. */
    const double record_bytes = self.record_variables == 1 ? self.last_slice_bytes : self.record_bytes;
    const double needed =
        fmax(self.fixed_end, records > 0 ? self.first_record_end + (records - 1) * record_bytes : 0);
    if (needed > (double)file.size)
        return wf_fail(
            error, WF_ERR_FORMAT,
            "the NetCDF file is damaged or cut off: it has %llu bytes, and its header promises %.15g",
            (unsigned long long)file.size, needed);
    return WF_OK;
}
