#include "tools/trace/stream.h"

#include <stdlib.h>

struct trace_stream *stream_open(FILE *file)
{
    struct trace_stream *stream = calloc(1, sizeof *stream);
    if (stream) {
        stream->checker.problem = &stream->problem;
        reader_open(&stream->reader, file, &stream->problem);
    }
    return stream;
}

void stream_close(struct trace_stream *stream)
{
    if (stream)
        reader_close(&stream->reader);
    free(stream);
}

/* A name from a stranger's file must not steer the terminal. */
static void make_printable(char *text, size_t size)
{
    text[size - 1] = '\0';
    for (; *text; text++) {
        if (*text < ' ' || *text > '~')
            *text = '?';
    }
}

static void start_device(struct trace_stream *stream)
{
    struct trace_start *start = &stream->start;
    memcpy(start, stream->reader.unpacked.data, sizeof *start);
    make_printable(start->release, sizeof start->release);
    make_printable(start->program, sizeof start->program);
    make_printable(start->driver, sizeof start->driver);
    memset(&stream->checker.device, 0, sizeof stream->checker.device);
}

static bool belongs_here(const struct trace_record *record, bool is_running)
{
    if (record->kind == TRACE_CHUNK)
        return is_running && record->body_bytes > 0 && record->body_bytes % 4 == 0;
    if (record->vertex_bytes > 0)
        return false;
    if (record->kind == TRACE_START)
        return record->body_bytes == sizeof(struct trace_start);
    return record->kind == TRACE_STOP && is_running && record->body_bytes == 0;
}

static enum trace_event next_command(struct trace_stream *stream)
{
    size_t at = stream->next_command;
    stream->command = (void *)((uint8_t *)stream->reader.unpacked.data + at);
    if (!checker_accept(&stream->checker, stream->command, stream->reader.record.body_bytes - at)) {
        trace_explain(&stream->problem, "bad command at byte %zu of this record: ", at);
        return EVENT_END;
    }
    stream->next_command += sizeof *stream->command + stream->command->size;
    stream->commands++;
    stream->draws += stream->command->op == IR_DRAW;
    return EVENT_COMMAND;
}

static enum trace_event next_record(struct trace_stream *stream)
{
    const struct trace_record *record = &stream->reader.record;
    if (!reader_next(&stream->reader, &stream->problem)) {
        if (!stream->problem.text[0] && stream->is_running) {
            stream->problem.is_cut = true;
            trace_refuse(&stream->problem, "the trace is cut short: its program did not shut down");
        }
        return EVENT_END;
    }
    if (!belongs_here(record, stream->is_running)) {
        trace_refuse(&stream->problem, "damaged: a record of kind %u and %u bytes cannot come here",
                     record->kind, record->body_bytes);
        return EVENT_END;
    }

    if (record->kind == TRACE_CHUNK) {
        const uint8_t *body = stream->reader.unpacked.data;
        checker_begin_chunk(&stream->checker, body + record->body_bytes, record->vertex_bytes,
                            stream->reader.end);
        stream->next_command = 0;
        return next_command(stream);
    }
    stream->next_command = record->body_bytes;
    stream->is_running = record->kind == TRACE_START;
    if (stream->is_running)
        start_device(stream);
    return stream->is_running ? EVENT_START : EVENT_STOP;
}

enum trace_event stream_next(struct trace_stream *stream)
{
    if (stream->problem.text[0])
        return EVENT_END;
    return stream_is_at_chunk_end(stream) ? next_record(stream) : next_command(stream);
}

static uint32_t subject_of(const struct trace_stream *stream)
{
    const void *body = stream->command + 1;
    const struct ir_present *present = body;
    switch (stream->command->op) {
    case IR_DRAW:
        return stream->checker.device.state.color_surface;
    case IR_SURFACE_COPY:
        return ((const struct ir_surface_copy *)body)->target;
    case IR_PRESENT:
        return present->panel_count ? present->panels[0].surface : 0;
    case IR_SURFACE_CLEAR:
    case IR_SURFACE_WRITE:
    case IR_SURFACE_READ:
    case IR_END_FRAME:
        return *(const uint32_t *)body; /* Each starts with its surface. */
    default:
        return 0;
    }
}

uint32_t stream_picture_surface(const struct trace_stream *stream)
{
    uint32_t number = subject_of(stream);
    return is_depth_surface(stream_surface(stream, number)) ? 0 : number;
}
