/* Arrays with an item for each record: room for them, and their order. */
#ifndef WF_CORE_BASE_MACHINE_LARGE_H
#define WF_CORE_BASE_MACHINE_LARGE_H

#include "core/base/base.h"

enum { WF_HUGE_PAGE_BYTES = 2 << 20 };

/* As malloc, for memory that will all be written to. Faulting that in page by page takes longer than most
 * work on it. */
void *wf_allocate_large(size_t bytes);

/* The same for memory that is freed and needed again and again. The C library keeps that for the next time,
 * which it does not if the memory was aligned. */
void *wf_allocate_often(size_t bytes);

/* Has the system make these pages ready now. It changes no byte, and they need not be allocated any more. */
void wf_ask_for_pages(void *first_page, size_t bytes);

/* A radix sort by the `bits` bits from `lowest_bit` up, which keeps the order of equals. Returns the sorted
 * one of the two arrays. */
uint64_t *wf_sort_by_bits(uint64_t *items, uint64_t *spare, size_t count, unsigned lowest_bit, unsigned bits);

#endif
