#include "core/stream/repeats.h"

enum { SEEN_PLACES = 1 << 14 };

static uint32_t seen[SEEN_PLACES]; /* Hashes. Of two with one place, the later stays. */
static struct ir_surface_create surfaces[IR_MAX_SURFACES];
static uint32_t array_shapes[IR_MAX_ARRAYS];
static uint32_t state_shape, attributes;
static struct layout {
    uint32_t offset, attributes; /* Of the last draw's vertices. */
    int changes;
} layout;

static uint32_t hash_words(const uint32_t *words, size_t count)
{
    uint32_t hash = 1;
    for (size_t i = 0; i < count; i++) {
        hash = (hash ^ words[i]) * 2654435761U;
        hash ^= hash >> 15;
    }
    return hash;
}

#define WORDS(...) ((const uint32_t[]){__VA_ARGS__})
#define HASH_OF(...) hash_words(WORDS(__VA_ARGS__), COUNT_OF(WORDS(__VA_ARGS__)))

void repeats_forget(void)
{
    memset(seen, 0, sizeof seen);
    layout = (struct layout){0};
}

static bool was_seen(uint32_t hash)
{
    bool is_old = seen[hash % SEEN_PLACES] == hash;
    seen[hash % SEEN_PLACES] = hash;
    return is_old;
}

static uint32_t surface_shape(uint32_t number)
{
    struct ir_surface_create shape = surfaces[number];
    shape.surface = 0;
    return hash_bytes(&shape, sizeof shape);
}

static uint32_t shape_of_state(const struct ir_state *state)
{
    const struct ir_pipeline *pipeline = &state->pipeline;
    uint32_t hash = HASH_OF(hash_bytes(&pipeline->shading, sizeof pipeline->shading),
                            hash_bytes(&pipeline->tests, sizeof pipeline->tests),
                            hash_bytes(&pipeline->output, sizeof pipeline->output),
                            surface_shape(state->color_surface),
                            surface_shape(state->depth_surface), state->attributes);
    for (int unit = 0; unit < IR_UNITS; unit++) {
        struct ir_binding arrays = state->units[unit];
        if (arrays.texture_array) {
            hash = HASH_OF(hash, hash_bytes(&pipeline->samplers[unit], sizeof(struct ir_sampler)),
                           array_shapes[arrays.texture_array], array_shapes[arrays.palette_array]);
        }
    }
    return hash;
}

/* Mesa 22 fetches vertices in another way, with new code, once their layout has changed often. */
static bool repeats_draw(const struct ir_draw *draw)
{
    enum { OFTEN = 5 };
    bool changes = draw->offset != layout.offset || attributes != layout.attributes;
    layout = (struct layout){draw->offset, attributes, min_int(layout.changes + changes, OFTEN)};
    return was_seen(HASH_OF(state_shape, layout.changes == OFTEN));
}

/* A driver clears part of an image, or some of its channels, by drawing. */
static bool repeats_clear(const struct ir_surface_clear *clear)
{
    const struct ir_surface_create *surface = &surfaces[clear->surface];
    bool is_whole =
        rect_contains(clear->area, (struct rect){0, 0, surface->width, surface->height});
    return (is_whole && clear->mask == UINT32_MAX) ||
           was_seen(
               HASH_OF(IR_SURFACE_CLEAR, surface_shape(clear->surface), clear->mask, is_whole));
}

/* A read may take two passes: one resolves the samples, and one reduces the scale. */
static bool repeats_read(const struct ir_surface_read *read)
{
    const struct ir_surface_create *surface = &surfaces[read->surface];
    uint32_t shape = surface_shape(read->surface);
    bool knows_first = surface->samples == 1 || was_seen(HASH_OF(IR_SURFACE_READ, shape, 1));
    bool knows_second =
        surface->scale == 1 || read->at_scale || was_seen(HASH_OF(IR_SURFACE_READ, shape, 2));
    return knows_first && knows_second;
}

/* Each bit of stencil that is written takes a pass of its own. */
static bool repeats_write(const struct ir_surface_write *write)
{
    return surfaces[write->surface].kind != IR_SURFACE_DEPTH24_STENCIL8 &&
           was_seen(HASH_OF(IR_SURFACE_WRITE, surface_shape(write->surface)));
}

static bool repeats_copy(const struct ir_surface_copy *copy)
{
    return was_seen(HASH_OF(IR_SURFACE_COPY, surface_shape(copy->source),
                            surface_shape(copy->target), copy->source == copy->target, copy->filter,
                            rect_width(copy->from), rect_height(copy->from), rect_width(copy->to),
                            rect_height(copy->to)));
}

static bool repeats_command(enum ir_op op, const void *body)
{
    const struct ir_surface_create *surface = body;
    const struct ir_array_define *array = body;
    const struct ir_array_capture *capture = body;
    switch (op) {
    case IR_SURFACE_CREATE:
        surfaces[surface->surface] = *surface;
        return true;
    case IR_ARRAY_DEFINE:
        array_shapes[array->array] = HASH_OF(array->texels, array->width, array->height,
                                             array->levels, array->scale, array->captures);
        return true;
    case IR_SET_STATE:
        state_shape = shape_of_state(body);
        attributes = ((const struct ir_state *)body)->attributes;
        return true;
    case IR_DRAW:
        return repeats_draw(body);
    case IR_SURFACE_CLEAR:
        return repeats_clear(body);
    case IR_SURFACE_READ:
        return repeats_read(body);
    case IR_SURFACE_WRITE:
        return repeats_write(body);
    case IR_SURFACE_COPY:
        return repeats_copy(body);
    case IR_ARRAY_CAPTURE:
        return was_seen(HASH_OF(op, array_shapes[capture->array], surface_shape(capture->surface)));
    case IR_SURFACE_DESTROY:
    case IR_ARRAY_DESTROY:
    case IR_ARRAY_WRITE:
    case IR_SET_STIPPLE:
    case IR_END_FRAME:
        return true;
    default:
        return false;
    }
}

bool repeats_note(const struct ir_chunk *chunk)
{
    bool repeats = true;
    size_t offset = 0;
    for (const struct ir_header *header; (header = ir_next(chunk, &offset));)
        repeats &= repeats_command(header->op, header + 1);
    return repeats;
}
