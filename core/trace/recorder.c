#include "core/trace/recorder.h"

#include <errno.h>
#include <stdatomic.h>

#include "core/base/buffer.h"
#include "core/base/log.h"
#include "core/base/os/path.h"
#include "core/settings/settings.h"
#include "core/stream/queue.h"
#include "core/trace/file.h"
#include "core/trace/format.h"

_Static_assert((int)QUEUE_VERTEX_BYTES <= TRACE_MAX_VERTEX_BYTES, "a chunk fits in a record");

/* A program that has loaded this much will draw. */
enum { MOST_WAITING_BYTES = 16 << 20 };

/* The render thread's while the device runs. */
static struct {
    const struct backend *inner;
    char path[PATH_SIZE];
    bool has_failed; /* Records after a torn one could not be read, so that path stays closed. */
    struct trace_start start;
    FILE *file; /* NULL until the program draws. */
    z_stream packer;
    struct buffer records; /* Those that are not yet in the file. */
    size_t record_bytes;
} recorder;

static atomic_bool recording;

static void let_go(void)
{
    recording = false;
    if (recorder.file)
        fclose(recorder.file);
    recorder.file = NULL;
    deflateEnd(&recorder.packer);
    buffer_free(&recorder.records);
    recorder.record_bytes = 0;
}

static void give_up(int error)
{
    log_error("the trace stops here, and the program goes on: cannot write %s: %s", recorder.path,
              strerror(error));
    recorder.has_failed = true;
    let_go();
}

static bool write_through(const void *bytes, size_t size)
{
    return fwrite(bytes, 1, size, recorder.file) == size && fflush(recorder.file) == 0;
}

static bool open_file(void)
{
    bool is_empty = false;
    recorder.file = trace_file_open(&is_empty);
    if (!recorder.file)
        return false;
    /* A child of fork would write a buffer's contents again as it exits. */
    setvbuf(recorder.file, NULL, _IONBF, 0);
    if (!is_empty)
        return true;
    log_info("recording a trace into %s", recorder.path);
    return write_through(&(struct trace_header){TRACE_SIGNATURE, TRACE_VERSION},
                         sizeof(struct trace_header));
}

/* Once the program has drawn, nothing is held back, so a crash loses nothing that reached the
 * driver. A program that only asks questions leaves an earlier trace alone. */
static void write_records(bool draws)
{
    if (!recording || !(recorder.file || draws || recorder.record_bytes > MOST_WAITING_BYTES))
        return;
    if (!(recorder.file || open_file()) ||
        !write_through(recorder.records.data, recorder.record_bytes))
        give_up(errno);
    recorder.record_bytes = 0;
}

static void pack(const void *bytes, size_t size, int flush)
{
    recorder.packer.next_in = (Bytef *)bytes;
    recorder.packer.avail_in = (uInt)size;
    deflate(&recorder.packer, flush);
}

static void add_record(enum trace_record_kind kind, const void *body, size_t body_bytes,
                       const void *vertices, size_t vertex_bytes)
{
    if (!recording)
        return;
    if (body_bytes > TRACE_MAX_BODY_BYTES) {
        give_up(EFBIG);
        return;
    }
    deflateReset(&recorder.packer);
    uLong room = deflateBound(&recorder.packer, (uLong)(body_bytes + vertex_bytes));
    struct trace_record record = {kind, (uint32_t)body_bytes,
                                  .vertex_bytes = (uint32_t)vertex_bytes};
    uint8_t *records =
        buffer_reserve(&recorder.records, recorder.record_bytes + sizeof record + room);
    if (!records) {
        give_up(ENOMEM);
        return;
    }

    uint8_t *start = records + recorder.record_bytes;
    recorder.packer.next_out = start + sizeof record;
    recorder.packer.avail_out = (uInt)room;
    pack(body, body_bytes, Z_NO_FLUSH);
    pack(vertices, vertex_bytes, Z_FINISH);
    record.packed_bytes = (uint32_t)recorder.packer.total_out;
    record.checksum = trace_record_checksum(&record);
    memcpy(start, &record, sizeof record);
    recorder.record_bytes += sizeof record + record.packed_bytes;
}

static void begin(const struct backend_info *info)
{
    if (deflateInit(&recorder.packer, Z_BEST_SPEED) != Z_OK) {
        give_up(ENOMEM);
        return;
    }
    recording = true;
    struct trace_start *start = &recorder.start;
    start->samples = clamp_int(start->samples, 1, info->max_samples);
    snprintf(start->driver, sizeof start->driver, "%s", info->description);
    add_record(TRACE_START, start, sizeof *start, NULL, 0);
}

/* A frame that only clears or copies is drawing too, once it is shown, ended or read. */
static bool has_drawing(const struct ir_chunk *chunk)
{
    size_t offset = 0;
    for (const struct ir_header *header; (header = ir_next(chunk, &offset));) {
        if (header->op == IR_DRAW || header->op == IR_END_FRAME || header->op == IR_SURFACE_READ ||
            header->op == IR_PRESENT)
            return true;
    }
    return false;
}

static bool recorder_open(const struct backend_options *options, struct backend_info *info)
{
    if (!recorder.inner->open(options, info))
        return false;
    begin(info);
    return true;
}

/* The record comes first, so that a chunk that brings the driver down is in the trace. */
static void recorder_execute(const struct ir_chunk *chunk, struct ir_reply *reply)
{
    add_record(TRACE_CHUNK, chunk->commands, chunk->command_bytes, chunk->vertices,
               chunk->vertex_bytes);
    write_records(has_drawing(chunk));
    recorder.inner->execute(chunk, reply);
}

static void recorder_close(void)
{
    add_record(TRACE_STOP, NULL, 0, NULL, 0);
    write_records(false);
    let_go();
    recorder.inner->close();
}

const struct backend *trace_wrap(const struct backend *backend)
{
    static const struct backend wrapper = {recorder_open, recorder_execute, recorder_close};
    const char *path = setting_text(SETTING_TRACE);
    if (!path[0] || (recorder.has_failed && strcmp(path, recorder.path) == 0))
        return backend;

    recorder.inner = backend;
    recorder.has_failed = false;
    snprintf(recorder.path, sizeof recorder.path, "%s", path);
    trace_file_choose(path);

    char program[PATH_SIZE];
    path_of_program_name(program);
    recorder.start = (struct trace_start){max_int(setting(SETTING_SCALE), 1), setting(SETTING_MSAA),
                                          .release = TRIPTYCH_VERSION};
    memcpy(recorder.start.program, program, strnlen(program, sizeof recorder.start.program - 1));
    return &wrapper;
}

bool trace_is_recording(void)
{
    return recording;
}
