#include "tools/trace/reader.h"

#include <errno.h>

enum { BEST_DEFLATE_RATIO = 1032 };

static bool read_bytes(struct trace_reader *reader, void *bytes, size_t size,
                       struct trace_problem *problem)
{
    if (fread(bytes, 1, size, reader->file) == size)
        return true;
    return trace_refuse(problem, "cannot read it: %s",
                        ferror(reader->file) ? strerror(errno) : "it has shrunk");
}

static bool check_version(uint32_t version, struct trace_problem *problem)
{
    problem->offset = offsetof(struct trace_header, version);
    if (version == 0)
        return trace_refuse(problem, "damaged: there is no version 0");
    if (version > TRACE_VERSION) {
        return trace_refuse(problem,
                            "this trace has version %u, and this release reads up to version %d; "
                            "it needs a newer Triptych",
                            version, TRACE_VERSION);
    }
    return true;
}

bool reader_open(struct trace_reader *reader, FILE *file, struct trace_problem *problem)
{
    off_t size = fseeko(file, 0, SEEK_END) == 0 ? ftello(file) : -1;
    struct trace_header header = {0};
    *reader = (struct trace_reader){file, (uint64_t)size, .end = sizeof header};
    if (size < 0 || fseeko(file, 0, SEEK_SET) != 0)
        return trace_refuse(problem, "it is not an ordinary file: %s", strerror(errno));
    if (size == 0)
        return trace_refuse(problem, "not a trace: the file is empty");

    size_t present = reader->file_bytes < sizeof header ? (size_t)size : sizeof header;
    size_t compared = present < sizeof header.signature ? present : sizeof header.signature;
    if (!read_bytes(reader, &header, present, problem))
        return false;
    if (memcmp(header.signature, TRACE_SIGNATURE, compared) != 0)
        return trace_refuse(problem, "not a trace: it does not start with a trace's signature");
    if (present < sizeof header) {
        problem->offset = present;
        return trace_refuse(problem, "the trace is cut short inside its header");
    }
    reader->version = header.version;
    return check_version(header.version, problem);
}

static bool check_record(const struct trace_record *record, struct trace_problem *problem)
{
    if (record->checksum != trace_record_checksum(record))
        return trace_refuse(problem, "damaged: a record's header fails its checksum");
    if (record->body_bytes > TRACE_MAX_BODY_BYTES ||
        record->vertex_bytes > TRACE_MAX_VERTEX_BYTES) {
        return trace_refuse(problem,
                            "a record is too large: the limits are %d MiB of commands and %d MiB "
                            "of vertices",
                            TRACE_MAX_BODY_BYTES >> 20, TRACE_MAX_VERTEX_BYTES >> 20);
    }
    if (record->body_bytes + record->vertex_bytes >
        (uint64_t)record->packed_bytes * BEST_DEFLATE_RATIO)
        return trace_refuse(problem, "damaged: a record claims more than its data can hold");
    return true;
}

static bool inflate_all(struct trace_reader *reader, z_stream *stream,
                        struct trace_problem *problem)
{
    int status = Z_OK;
    uint32_t left = reader->record.packed_bytes;
    while (left > 0 && status == Z_OK && stream->avail_in == 0) {
        stream->next_in = reader->packed;
        stream->avail_in = left < sizeof reader->packed ? left : sizeof reader->packed;
        left -= stream->avail_in;
        if (!read_bytes(reader, reader->packed, stream->avail_in, problem))
            return false;
        status = inflate(stream, Z_NO_FLUSH);
    }
    if (status == Z_STREAM_END && left == 0 && stream->avail_in == 0 && stream->avail_out == 0)
        return true;
    if (status == Z_MEM_ERROR)
        return trace_refuse(problem, "out of memory");
    return trace_refuse(problem, "damaged: a record does not unpack (%s)",
                        stream->msg ? stream->msg : "wrong length");
}

static bool unpack(struct trace_reader *reader, struct trace_problem *problem)
{
    uInt size = reader->record.body_bytes + reader->record.vertex_bytes;
    z_stream stream = {.next_out = buffer_reserve(&reader->unpacked, size), .avail_out = size};
    if (!stream.next_out || inflateInit(&stream) != Z_OK)
        return trace_refuse(problem, "out of memory for a record of %u bytes", size);
    bool unpacked = inflate_all(reader, &stream, problem);
    inflateEnd(&stream);
    return unpacked;
}

static bool is_present(const struct trace_reader *reader, struct trace_problem *problem)
{
    problem->is_cut = reader->end > reader->file_bytes;
    return !problem->is_cut || trace_refuse(problem, "the trace is cut short inside a record");
}

bool reader_next(struct trace_reader *reader, struct trace_problem *problem)
{
    problem->offset = reader->offset = reader->end;
    if (reader->offset == reader->file_bytes)
        return false;

    reader->end += sizeof reader->record;
    if (!is_present(reader, problem) ||
        !read_bytes(reader, &reader->record, sizeof reader->record, problem) ||
        !check_record(&reader->record, problem))
        return false;
    reader->end += reader->record.packed_bytes;
    return is_present(reader, problem) && unpack(reader, problem);
}

void reader_close(struct trace_reader *reader)
{
    buffer_free(&reader->unpacked);
}
