#include "core/series/columns/lines.h"

uint32_t wf_line_of(const wf_record_lines *lines, size_t record)
{
    if (lines->run_count == 0)
        return lines->plain ? lines->plain[record] : 0;
    size_t low = 0;
    for (size_t high = lines->run_count - 1; low < high;) {
        const size_t middle = (low + high + 1) / 2;
        if (lines->runs[middle].record <= record)
            low = middle;
        else
            high = middle - 1;
    }
    return lines->runs[low].line + (uint32_t)record - lines->runs[low].record;
}

void wf_copy_lines(const wf_record_lines *lines, size_t count, uint32_t *out)
{
    for (size_t i = 0, run = 0; i < count; i++) {
        run += run + 1 < lines->run_count && lines->runs[run + 1].record == i;
        out[i] = lines->run_count ? lines->runs[run].line + (uint32_t)i - lines->runs[run].record
                                  : lines->plain[i];
    }
}
