/* A trace as a run of events, each of which has been checked before it is seen. */
#pragma once

#include "tools/trace/checker.h"
#include "tools/trace/reader.h"

enum trace_event { EVENT_END, EVENT_START, EVENT_COMMAND, EVENT_STOP };

struct trace_stream {
    struct trace_problem problem; /* Why it has ended, unless it was whole. */
    struct trace_reader reader;
    struct trace_checker checker;
    bool is_running;
    struct trace_start start; /* The latest, with its texts made safe to print. */

    /* For EVENT_COMMAND. The caller may change it; it lasts until its chunk is left. */
    struct ir_header *command;
    uint64_t commands, draws; /* So far, this one included. */
    size_t next_command;
};

/* NULL when memory runs out. A file that is no trace just ends at once, with its problem. */
struct trace_stream *stream_open(FILE *file);
void stream_close(struct trace_stream *stream);

enum trace_event stream_next(struct trace_stream *stream);

static inline bool stream_is_at_chunk_end(const struct trace_stream *stream)
{
    return stream->next_command >= stream->reader.record.body_bytes;
}

static inline const struct ir_surface_create *stream_surface(const struct trace_stream *stream,
                                                             uint32_t number)
{
    return &stream->checker.device.surfaces[number];
}

/* The colour surface that the command changes, reads, ends a frame of or shows first; or 0. */
uint32_t stream_picture_surface(const struct trace_stream *stream);
