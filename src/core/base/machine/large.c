#include "core/base/machine/large.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum { PAGE_BYTES = 4096, POPULATED_BYTES = 8 * PAGE_BYTES };

void wf_ask_for_pages(void *first_page, size_t bytes)
{
#ifdef MADV_POPULATE_WRITE
    madvise(first_page, bytes, MADV_POPULATE_WRITE);
#else
    (void)first_page;
    (void)bytes;
#endif
}

/* It asks for huge pages; but not for the tail, where one would be mostly waste. A smaller array at least
 * gets its pages in one call. */
void *wf_allocate_large(size_t bytes)
{
#ifdef MADV_HUGEPAGE
    void *large = NULL;
    if (bytes >= WF_HUGE_PAGE_BYTES && posix_memalign(&large, WF_HUGE_PAGE_BYTES, bytes) == 0) {
        madvise(large, bytes - bytes % WF_HUGE_PAGE_BYTES, MADV_HUGEPAGE);
        return large;
    }
#endif
    char *small = malloc(bytes);
    const size_t skew = PAGE_BYTES - (uintptr_t)small % PAGE_BYTES;
    if (small && bytes >= POPULATED_BYTES)
        wf_ask_for_pages(small + skew, (bytes - skew) / PAGE_BYTES * PAGE_BYTES);
    return small;
}

void *wf_allocate_often(size_t bytes)
{
    char *memory = malloc(bytes);
#ifdef MADV_HUGEPAGE
    const size_t skew = PAGE_BYTES - (uintptr_t)memory % PAGE_BYTES;
    if (memory && bytes >= (size_t)2 * WF_HUGE_PAGE_BYTES)
        madvise(memory + skew, (bytes - skew) / PAGE_BYTES * PAGE_BYTES, MADV_HUGEPAGE);
#endif
    return memory;
}

uint64_t *wf_sort_by_bits(uint64_t *items, uint64_t *spare, size_t count, unsigned lowest_bit, unsigned bits)
{
    /* A digit should not have many more values than there are items. */
    enum { FEW_BITS = 8, MOST_BITS = 11 };
    const unsigned most = count < 1U << FEW_BITS ? FEW_BITS : MOST_BITS, passes = (bits + most - 1) / most;
    const unsigned digit_bits = passes ? (bits + passes - 1) / passes : 0, mask = (1U << digit_bits) - 1;
    uint32_t starts[1U << MOST_BITS];
    for (unsigned shift = lowest_bit; shift < lowest_bit + bits; shift += digit_bits) {
        memset(starts, 0, (mask + 1) * sizeof *starts);
        for (size_t i = 0; i < count; i++)
            starts[items[i] >> shift & mask]++;
        for (uint32_t digit = 0, total = 0; digit <= mask; digit++) {
            const uint32_t size = starts[digit];
            starts[digit] = total;
            total += size;
        }
        for (size_t i = 0; i < count; i++)
            spare[starts[items[i] >> shift & mask]++] = items[i];
        uint64_t *sorted = spare;
        spare = items;
        items = sorted;
    }
    return items;
}
