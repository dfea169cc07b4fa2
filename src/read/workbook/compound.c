#include "read/workbook/compound.h"

/* Where the fields of the header and of a directory entry are. */
enum {
    HEADER_BYTES = 512,
    SECTOR_SHIFT_AT = 30,
    TABLE_SECTORS_AT = 44,
    DIRECTORY_AT = 48,
    SMALL_BELOW_AT = 56,
    SMALL_TABLE_AT = 60,
    MORE_TABLE_LIST_AT = 68,
    TABLE_LIST_AT = 76,
    ENTRY_BYTES = 128,
    NAME_SIZE_AT = 64,
    LEFT_AT = 68,
    RIGHT_AT = 72,
    CHILD_AT = 76,
    START_AT = 116,
    SIZE_AT = 120
};

enum { SMALL_SECTOR_BYTES = 64, LARGEST_SECTOR_BYTES = 4096, LINK_BYTES = 4 };

/* Sectors, and the table that gives the next of each. Small streams have their own, within a large one. */
typedef struct volume {
    wf_span sectors;
    size_t sector_bytes;
    wf_bytes table;
    bool may_end_early; /* within its last sector */
} volume;

typedef struct reader {
    const wf_book *book;
    uint8_t header[HEADER_BYTES];
    volume large;
    wf_bytes directory, small_table, small_sectors;
} reader;

static wf_status allocate(const reader *self, size_t size, wf_bytes *bytes)
{
    if (size > self->large.sectors.size + self->large.sector_bytes)
        return wf_book_damaged(self->book, "it is shorter than it says");
    *bytes = (wf_bytes){calloc(size + 1, 1), size};
    return bytes->data ? WF_OK : wf_out_of_memory(self->book->error);
}

static wf_status read_sector(const reader *self, const volume *from, uint32_t sector, uint8_t *out,
                             size_t size)
{
    const uint64_t offset = (uint64_t)sector * from->sector_bytes;
    if (from->may_end_early && offset < from->sectors.size)
        size = wf_min_size(size, from->sectors.size - offset);
    if (offset + size > from->sectors.size)
        return wf_book_damaged(self->book, "a sector is absent");
    return wf_span_read(from->sectors, offset, (char *)out, size, self->book->error);
}

static bool is_listed(const volume *in, uint32_t sector)
{
    return sector < in->table.size / LINK_BYTES;
}

static uint32_t next_sector(const volume *in, uint32_t sector)
{
    return wf_little_32(in->table.data + (size_t)sector * LINK_BYTES);
}

/* A chain that is longer than the table runs in a circle. */
static wf_status measure_chain(const reader *self, const volume *from, uint32_t sector, size_t *size)
{
    size_t count = 0;
    for (; is_listed(from, sector); sector = next_sector(from, sector))
        if (!is_listed(from, (uint32_t)count++))
            return wf_book_damaged(self->book, "its sectors run in a circle");
    *size = count * from->sector_bytes;
    return WF_OK;
}

/* A `size` of SIZE_MAX takes the whole chain. */
static wf_status load_chain(const reader *self, const volume *from, uint32_t sector, size_t size,
                            wf_bytes *out)
{
    size_t held = 0;
    WF_TRY(measure_chain(self, from, sector, &held));
    size = size == SIZE_MAX ? held : size;
    if (size > held)
        return wf_book_damaged(self->book, "a stream ends early");
    WF_TRY(allocate(self, size, out));
    for (size_t done = 0; done < size; done += from->sector_bytes, sector = next_sector(from, sector))
        WF_TRY(
            read_sector(self, from, sector, out->data + done, wf_min_size(from->sector_bytes, size - done)));
    return WF_OK;
}

/* The header lists the table's first sectors. The list goes on in sectors that end with a link. */
static wf_status load_table(reader *self)
{
    volume *large = &self->large;
    const size_t count = wf_little_32(self->header + TABLE_SECTORS_AT), bytes = large->sector_bytes;
    WF_TRY(allocate(self, count * bytes, &large->table));
    uint8_t more[LARGEST_SECTOR_BYTES] = {0};
    const uint8_t *list = self->header + TABLE_LIST_AT, *end = self->header + HEADER_BYTES;
    uint32_t link = wf_little_32(self->header + MORE_TABLE_LIST_AT);
    for (size_t i = 0; i < count; i++, list += LINK_BYTES) {
        if (list == end) {
            WF_TRY(read_sector(self, large, link, more, bytes));
            list = more;
            end = more + bytes - LINK_BYTES;
            link = wf_little_32(end);
        }
        WF_TRY(read_sector(self, large, wf_little_32(list), large->table.data + i * bytes, bytes));
    }
    return WF_OK;
}

static bool is_named(const uint8_t *entry, const char *name)
{
    bool same = wf_little_16(entry + NAME_SIZE_AT) == 2 * (strlen(name) + 1);
    for (size_t i = 0; same && name[i]; i++)
        same = entry[2 * i + 1] == 0 && wf_lower((char)entry[2 * i]) == name[i];
    return same;
}

/* Looks only at the top level, as an embedded object may have a workbook of its own. The entries of a level
 * form a tree; `steps` ends the search in one that has a loop. */
static const uint8_t *find_among(const wf_bytes *directory, uint32_t index, const char *name, size_t *steps)
{
    while (index<directory->size / ENTRY_BYTES && * steps> 0) {
        --*steps;
        const uint8_t *entry = directory->data + (size_t)index * ENTRY_BYTES;
        const uint8_t *found =
            is_named(entry, name) ? entry : find_among(directory, wf_little_32(entry + LEFT_AT), name, steps);
        if (found)
            return found;
        index = wf_little_32(entry + RIGHT_AT);
    }
    return NULL;
}

static const uint8_t *find_entry(const reader *self, const char *name)
{
    enum { MOST_ENTRIES = 2048 };
    size_t steps = MOST_ENTRIES;
    return find_among(&self->directory, wf_little_32(self->directory.data + CHILD_AT), name, &steps);
}

static wf_status load_small_stream(reader *self, uint32_t start, size_t size, wf_bytes *stream)
{
    const uint8_t *root = self->directory.data;
    WF_TRY(load_chain(self, &self->large, wf_little_32(self->header + SMALL_TABLE_AT), SIZE_MAX,
                      &self->small_table));
    /* Some writers leave out the padding after the last small stream. */
    self->large.may_end_early = true;
    WF_TRY(load_chain(self, &self->large, wf_little_32(root + START_AT), wf_little_32(root + SIZE_AT),
                      &self->small_sectors));
    const wf_store store = {.memory = (char *)self->small_sectors.data, .size = self->small_sectors.size};
    const volume small = {wf_span_since(&store, 0), SMALL_SECTOR_BYTES, self->small_table, false};
    return load_chain(self, &small, start, size, stream);
}

static wf_status load(reader *self, wf_span file, wf_bytes *stream)
{
    WF_TRY(
        wf_span_read(file, 0, (char *)self->header, wf_min_size(HEADER_BYTES, file.size), self->book->error));
    const uint32_t shift = wf_little_16(self->header + SECTOR_SHIFT_AT);
    if ((shift != 9 && shift != 12) || file.size < 1U << shift)
        return wf_book_damaged(self->book, "its header is unsound");
    const size_t bytes = (size_t)1 << shift;
    self->large =
        (volume){.sectors = {file.store, file.begin + bytes, file.size - bytes}, .sector_bytes = bytes};
    WF_TRY(load_table(self));
    WF_TRY(load_chain(self, &self->large, wf_little_32(self->header + DIRECTORY_AT), SIZE_MAX,
                      &self->directory));
    if (self->directory.size == 0)
        return wf_book_damaged(self->book, "its directory is absent");
    if (find_entry(self, "encryptedpackage"))
        return wf_book_locked(self->book);
    const uint8_t *entry = find_entry(self, "workbook");
    entry = entry ? entry : find_entry(self, "book");
    if (!entry)
        return WF_OK;
    const uint32_t start = wf_little_32(entry + START_AT), size = wf_little_32(entry + SIZE_AT);
    return size < wf_little_32(self->header + SMALL_BELOW_AT)
               ? load_small_stream(self, start, size, stream)
               : load_chain(self, &self->large, start, size, stream);
}

wf_status wf_load_workbook_stream(const wf_book *book, wf_span file, wf_bytes *stream)
{
    reader self = {.book = book};
    const wf_status status = load(&self, file, stream);
    free(self.large.table.data);
    free(self.small_table.data);
    free(self.directory.data);
    free(self.small_sectors.data);
    return status;
}
