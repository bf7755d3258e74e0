/* Takes a trace file apart into records. It knows nothing of the commands inside. */
#pragma once

#include <stdio.h>

#include "core/base/buffer.h"
#include "core/trace/format.h"
#include "tools/trace/problem.h"

struct trace_reader {
    FILE *file;
    uint64_t file_bytes;
    uint32_t version;

    /* The last record read. */
    struct trace_record record;
    uint64_t offset, end;
    struct buffer unpacked; /* Its body, then its vertices. */
    uint8_t packed[1 << 14];
};

/* Starts from the beginning of a file that can seek, which stays the caller's. */
bool reader_open(struct trace_reader *reader, FILE *file, struct trace_problem *problem);

/* False at the end of the file, and on a problem. */
bool reader_next(struct trace_reader *reader, struct trace_problem *problem);

void reader_close(struct trace_reader *reader);
