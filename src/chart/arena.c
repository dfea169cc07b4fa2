#include "chart/arena.h"

#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

enum { CHUNK_SIZE = 32768, FIRST_CAPACITY = 8 };

struct wf_chunk {
    wf_chunk *next;
    size_t used, size;
    alignas(max_align_t) unsigned char bytes[];
};

void *wf_arena_take(wf_arena *arena, size_t size)
{
    size = (size + alignof(max_align_t) - 1) / alignof(max_align_t) * alignof(max_align_t);
    wf_chunk *chunk = arena->chunks;
    if (!chunk || chunk->size - chunk->used < size) {
        const size_t room = size > CHUNK_SIZE ? size : CHUNK_SIZE;
        chunk = calloc(1, sizeof *chunk + room);
        if (!chunk) {
            arena->failed = true;
            return NULL;
        }
        chunk->next = arena->chunks;
        chunk->size = room;
        arena->chunks = chunk;
    }
    chunk->used += size;
    return chunk->bytes + chunk->used - size;
}

void *wf_arena_grow(wf_arena *arena, void *items, size_t count, size_t item_size)
{
    const bool full = count == 0 || (count >= FIRST_CAPACITY && (count & (count - 1)) == 0);
    if (!full)
        return items;
    void *larger = wf_arena_take(arena, (count ? 2 * count : FIRST_CAPACITY) * item_size);
    if (larger && count)
        memcpy(larger, items, count * item_size);
    return larger;
}

const char *wf_arena_copy(wf_arena *arena, const char *text)
{
    if (!text)
        return NULL;
    const size_t size = strlen(text) + 1;
    char *copy = wf_arena_take(arena, size);
    return copy ? memcpy(copy, text, size) : "";
}

void wf_arena_free(wf_arena *arena)
{
    while (arena->chunks) {
        wf_chunk *next = arena->chunks->next;
        free(arena->chunks);
        arena->chunks = next;
    }
    arena->failed = false;
}
