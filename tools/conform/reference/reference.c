/* The reference as a driver of the scene layer: its buffers, and the program's own pixels. */
#include <stdlib.h>
#include <string.h>

#include "tools/conform/reference/stages.h"

static struct reference *reference_of(struct scene_target *target)
{
    return (struct reference *)target;
}

static size_t pixel_count(const struct scene_target *target)
{
    return (size_t)target->desc.width * target->desc.height;
}

static size_t offset_of(const struct scene_target *target, int x, int y)
{
    return y * target->pixels.pitch + scene_row_bytes(target->desc.format, x);
}

static struct range average(const struct reference *reference, int x, int y, int channel)
{
    int scale = reference->options.scale;
    struct range sum = exactly(0);
    for (int i = 0; i < scale * scale; i++) {
        const struct sample *sample =
            sample_at(reference, x * scale + i % scale, y * scale + i / scale);
        sum = plus(sum, sample->color.of[channel]);
    }
    sum = times(sum, exactly(1.0 / (scale * scale)));
    return sum.high - sum.low > 1e-9 ? to_8_bits(sum) : sum;
}

/* Multisampling smooths a test's border over a 2x2 block, so two rings of samples around the pixel
 * count too. */
static bool is_interior(const struct reference *reference, int x, int y)
{
    const struct scene_target_desc *desc = &reference->target.desc;
    int scale = reference->options.scale;
    uint32_t failures = sample_at(reference, x * scale, y * scale)->failures;
    for (int j = y * scale - 2; j < (y + 1) * scale + 2; j++) {
        for (int i = x * scale - 2; i < (x + 1) * scale + 2; i++) {
            bool inside = i >= 0 && j >= 0 && i < desc->width * scale && j < desc->height * scale;
            if (inside && sample_at(reference, i, j)->failures != failures)
                return false;
        }
    }
    return !reference->on_edge[y * desc->width + x];
}

struct allowed reference_allowed(const struct scene_target *target, int x, int y)
{
    const struct reference *reference = (const struct reference *)target;
    struct allowed allowed = {.compared = !reference->options.interior_only ||
                                          is_interior(reference, x, y)};
    for (int c = 0; c < 3; c++) {
        uint32_t mask = scene_format_info(target->desc.format)->masks[c];
        struct range levels = in_levels(average(reference, x, y, c), mask >> __builtin_ctz(mask));
        allowed.low[c] = (uint8_t)levels.low;
        allowed.high[c] = (uint8_t)levels.high;
    }
    return allowed;
}

/* Gives the program the middle of each range. */
static void show_pixels(struct scene_target *target)
{
    struct reference *reference = reference_of(target);
    uint8_t *pixels = target->pixels.address;
    layers_resolve(reference);
    for (int y = 0; y < target->desc.height; y++) {
        for (int x = 0; x < target->desc.width; x++) {
            uint32_t argb = 0;
            for (int c = 0; c < SCENE_CHANNELS; c++) {
                struct range range = average(reference, x, y, c);
                argb |= (uint32_t)lround((range.low + range.high) * 127.5)
                        << scene_channel_shift(c);
            }
            scene_store_pixel(target->desc.format, pixels + offset_of(target, x, y), argb);
        }
    }
    memcpy(reference->shown, pixels, target->pixels.pitch * target->desc.height);
}

static void take_pixel(struct reference *reference, int x, int y, uint32_t word)
{
    int scale = reference->options.scale;
    for (int i = 0; i < scale * scale; i++) {
        struct sample *sample = sample_at(reference, x * scale + i % scale, y * scale + i / scale);
        for (int c = 0; c < SCENE_CHANNELS; c++)
            sample->color.of[c] = exactly(scene_channel_of(reference->target.desc.format, word, c));
    }
}

static void take_written_pixels(struct scene_target *target)
{
    struct reference *reference = reference_of(target);
    const uint8_t *pixels = target->pixels.address;
    for (int y = 0; y < target->desc.height; y++) {
        for (int x = 0; x < target->desc.width; x++) {
            size_t offset = offset_of(target, x, y);
            uint32_t word = scene_load_word(target->desc.format, pixels + offset);
            if (word != scene_load_word(target->desc.format, reference->shown + offset))
                take_pixel(reference, x, y, word);
        }
    }
}

static struct scene_pixels lock(struct scene_target *target)
{
    show_pixels(target);
    return target->pixels;
}

static void clear(struct scene_target *target, enum scene_buffers buffers, uint32_t color)
{
    struct reference *reference = reference_of(target);
    size_t count = pixel_count(target) * reference->options.scale * reference->options.scale;
    layers_resolve(reference);
    for (struct sample *sample = reference->samples; count--; sample++) {
        if (buffers & SCENE_COLOR)
            sample->color = color_of(color);
        if (buffers & SCENE_DEPTH)
            sample->depth = exactly(1);
        if (buffers & SCENE_STENCIL)
            sample->stencil = exactly(0);
        if (buffers == SCENE_ALL_BUFFERS)
            sample->failures = 0;
    }
    if (buffers == SCENE_ALL_BUFFERS)
        memset(reference->on_edge, 0, pixel_count(target) * sizeof(bool));
}

static void begin_frame(struct scene_target *target, enum scene_buffers buffers, uint32_t color)
{
    take_written_pixels(target);
    clear(target, buffers, color);
}

static void draw(struct scene_target *target, enum scene_primitive primitive,
                 const struct scene_vertex *vertices, size_t count)
{
    struct reference *reference = reference_of(target);
    if (!target->state.depth_test)
        layers_resolve(reference);
    reference->cut_outs = cut_outs_of(reference);
    assemble(reference, primitive, vertices, count);
}

static void draw_triangle(struct scene_target *target, const struct scene_vertex *a,
                          const struct scene_vertex *b, const struct scene_vertex *c)
{
    draw(target, SCENE_TRIANGLES, (struct scene_vertex[]){*a, *b, *c}, 3);
}

static void draw_mesh(struct scene_target *target, const struct scene_vertex *vertices,
                      size_t vertex_count, const uint32_t *indices, size_t index_count)
{
    (void)vertex_count;
    for (size_t i = 0; i + 2 < index_count; i += 3)
        draw_triangle(target, &vertices[indices[i]], &vertices[indices[i + 1]],
                      &vertices[indices[i + 2]]);
}

static void close_target(struct scene_target *target)
{
    struct reference *reference = reference_of(target);
    layers_resolve(reference);
    free(reference->samples);
    free(reference->on_edge);
    free(reference->shown);
}

/* It lacks nothing, and reads the scene layer's own state, texels and palettes as it draws. */
static const struct scene_driver driver = {
    .target_size = sizeof(struct reference),
    .close = close_target,
    .begin_frame = begin_frame,
    .end_frame = show_pixels,
    .clear = clear,
    .lock = lock,
    .unlock = take_written_pixels,
    .update_texture = scene_store_texels,
    .draw_triangle = draw_triangle,
    .draw = draw,
    .draw_mesh = draw_mesh,
};

struct scene_target *reference_open(const struct scene_target_desc *desc,
                                    struct reference_options options)
{
    struct scene_target *target = scene_open_driver(&driver, desc);
    if (!target)
        return NULL;
    struct reference *reference = reference_of(target);
    size_t sample_count = pixel_count(target) * options.scale * options.scale;
    reference->options = options;
    reference->samples = scene_allocate(target, sample_count * sizeof(struct sample));
    reference->on_edge = scene_allocate(target, pixel_count(target) * sizeof(bool));
    reference->shown = scene_allocate(target, target->pixels.pitch * desc->height);
    if (!target->failed)
        return target;
    scene_close(target);
    return NULL;
}
