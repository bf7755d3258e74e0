#include "tests/trace/draft.h"

#include <stdlib.h>

struct draft draft;

static struct rect clip;

static void *append(uint8_t *bytes, size_t *used, size_t capacity, const void *more, size_t size)
{
    if (size > capacity - *used)
        abort();
    uint8_t *place = bytes + *used;
    *used += size;
    return more ? memcpy(place, more, size) : memset(place, 0, size);
}

void draft_record(enum trace_record_kind kind, const void *body, size_t body_bytes,
                  const void *vertices, size_t vertex_bytes)
{
    static uint8_t plain[2 * DRAFT_CHUNK_BYTES];
    size_t size = 0;
    append(plain, &size, sizeof plain, body, body_bytes);
    append(plain, &size, sizeof plain, vertices, vertex_bytes);

    struct trace_record record = {kind, (uint32_t)body_bytes, (uint32_t)vertex_bytes, 0, 0};
    void *place = append(draft.file, &draft.file_bytes, sizeof draft.file, NULL, sizeof record);
    uLongf packed = sizeof draft.file - draft.file_bytes;
    int level = size < 1 << 16 ? Z_NO_COMPRESSION : Z_BEST_SPEED;
    if (compress2(draft.file + draft.file_bytes, &packed, plain, size, level) != Z_OK)
        abort();
    draft.file_bytes += packed;
    record.packed_bytes = (uint32_t)packed;
    record.checksum = trace_record_checksum(&record);
    memcpy(place, &record, sizeof record);
}

void draft_start_device(void)
{
    struct trace_start start = {1, 1, .program = "draft"};
    draft_record(TRACE_START, &start, sizeof start, NULL, 0);
}

void draft_begin(void)
{
    struct trace_header header = {TRACE_SIGNATURE, TRACE_VERSION};
    draft.command_bytes = draft.vertex_bytes = draft.file_bytes = 0;
    append(draft.file, &draft.file_bytes, sizeof draft.file, &header, sizeof header);
    draft_start_device();
}

static void *append_command_bytes(const void *bytes, size_t size)
{
    return append(draft.commands, &draft.command_bytes, sizeof draft.commands, bytes, size);
}

void *draft_command(enum ir_op op, const void *body, size_t size, size_t tail)
{
    size_t padded = (tail + 3) / 4 * 4;
    struct ir_header header = {op, (uint32_t)(size + padded)};
    append_command_bytes(&header, sizeof header);
    void *place = append_command_bytes(body, size);
    append_command_bytes(NULL, padded);
    return place;
}

void draft_surface(uint32_t number, int width, int height, uint32_t argb)
{
    DRAFT(IR_SURFACE_CREATE, ir_surface_create, number, IR_SURFACE_COLOR, width, height,
          {8, 8, 8, 0}, .scale = 1, .samples = 1);
    DRAFT(IR_SURFACE_CLEAR, ir_surface_clear, number, {0, 0, width, height}, rgba8_from_argb(argb),
          UINT32_MAX);
}

struct ir_state *draft_state(uint32_t surface, int width, int height)
{
    clip = (struct rect){0, 0, width, height};
    return DRAFT(IR_SET_STATE, ir_state,
                 .pipeline.output = {.channel_mask = IR_ALL_CHANNELS, .bit_mask = 0xFF},
                 .clip = clip, .color_surface = (uint16_t)surface,
                 .attributes = IR_ATTRIBUTES_ALWAYS);
}

struct ir_draw *draft_triangle(const float points[3][2], struct color color, struct ir_texcoord tex)
{
    uint32_t offset = (uint32_t)draft.vertex_bytes;
    for (int i = 0; i < 3; i++) {
        struct ir_vertex vertex = {points[i][0], points[i][1], .diffuse = color, .tex = {tex}};
        append(draft.vertices, &draft.vertex_bytes, sizeof draft.vertices, &vertex,
               ir_vertex_stride(IR_ATTRIBUTES_ALWAYS));
    }
    return DRAFT(IR_DRAW, ir_draw, offset, 3, clip);
}

void draft_end_chunk(void)
{
    if (draft.command_bytes) {
        draft_record(TRACE_CHUNK, draft.commands, draft.command_bytes, draft.vertices,
                     draft.vertex_bytes);
    }
    draft.command_bytes = draft.vertex_bytes = 0;
}

void draft_finish(void)
{
    draft_end_chunk();
    draft_record(TRACE_STOP, NULL, 0, NULL, 0);
}

FILE *draft_open(void)
{
    FILE *file = fmemopen(draft.file, draft.file_bytes, "rb");
    if (!file)
        abort();
    return file;
}
