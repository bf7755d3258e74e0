/* The frame of a trace file, which docs/traces.md describes in full: a header, then records.
 *
 * The commands inside are the IR's own bytes, so a change to the IR is a change to the format. */
#pragma once

#include <zlib.h>

#include "core/base/util.h"

/* As PNG's, it does not survive a transfer that changes line ends or drops the top bit. */
#define TRACE_SIGNATURE "\x89TPT\r\n\x1A\n"

enum {
    TRACE_VERSION = 2,
    TRACE_MAX_BODY_BYTES = 512 << 20,
    TRACE_MAX_VERTEX_BYTES = 4 << 20,
};

struct trace_header {
    char signature[8];
    uint32_t version;
};

enum trace_record_kind {
    TRACE_START = 1, /* The device starts with no objects. The body is a struct trace_start. */
    TRACE_CHUNK,     /* The body is commands, and their vertices follow it. */
    TRACE_STOP,
};

/* One zlib stream follows, which holds the body and then the vertices. */
struct trace_record {
    uint32_t kind; /* enum trace_record_kind */
    uint32_t body_bytes, vertex_bytes;
    uint32_t packed_bytes;
    uint32_t checksum; /* It tells a damaged length from a file that was cut short. */
};

struct trace_start {
    int32_t scale, samples; /* The settings; a surface's own may differ. */
    char release[32], program[64], driver[256];
};

static inline uint32_t trace_record_checksum(const struct trace_record *record)
{
    return (uint32_t)crc32(0, (const Bytef *)record, offsetof(struct trace_record, checksum));
}
