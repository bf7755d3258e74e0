#include "back_gl/arrays.h"

#include <stdlib.h>

#include "back_gl/capabilities.h"
#include "back_gl/state_cache.h"
#include "back_gl/targets.h"
#include "core/base/budget.h"

/* Decoded copies may always have this share of the budget; other caches then give way. */
enum { DECODED_SHARE = 8, DECODED_IDLE_FRAMES = 600 };

static struct array arrays[IR_MAX_ARRAYS];
static GLuint layer_framebuffer;
static uint64_t revisions;
static uint64_t decoded_bytes;

static const struct layout {
    GLint internal;
    GLenum format;
} layouts_by_size[] = {[1] = {GL_R8, GL_RED}, [2] = {GL_RG8, GL_RG}, [4] = {GL_RGBA8, GL_RGBA}};

static const struct layout *layout_of(const struct ir_array_define *shape)
{
    return &layouts_by_size[ir_texel_size(shape->texels)];
}

struct rect array_level_bounds(const struct ir_array_define *shape, int level)
{
    return (struct rect){0, 0, max_int(shape->width * shape->scale >> level, 1),
                         max_int(shape->height * shape->scale >> level, 1)};
}

static size_t texels_before_level(const struct ir_array_define *shape, int level)
{
    size_t texels = 0;
    while (level-- > 0)
        texels += rect_area(array_level_bounds(shape, level));
    return texels;
}

static size_t texel_count(const struct ir_array_define *shape)
{
    return texels_before_level(shape, shape->levels) * (size_t)shape->layers;
}

uint8_t *array_level_indices(const struct array *array, int layer, int level)
{
    return array->indices +
           texels_before_level(&array->shape, array->shape.levels) * (size_t)layer +
           texels_before_level(&array->shape, level);
}

struct array *array_get(uint32_t number)
{
    return arrays[number].texture ? &arrays[number] : NULL;
}

static GLuint allocate(const struct ir_array_define *shape, const struct layout *layout)
{
    GLuint texture;
    gl_begin_allocation();
    glGenTextures(1, &texture);
    cache_texture(UNIT_SOURCE, GL_TEXTURE_2D_ARRAY, texture);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAX_LEVEL, shape->levels - 1);
    for (int level = 0; level < shape->levels; level++) {
        struct rect size = array_level_bounds(shape, level);
        glTexImage3D(GL_TEXTURE_2D_ARRAY, level, layout->internal, size.right, size.bottom,
                     shape->layers, 0, layout->format, GL_UNSIGNED_BYTE, NULL);
    }
    if (gl_allocation_failed())
        cache_delete_texture(&texture);
    return texture;
}

/* OpenGL 3.3 cannot copy between textures, but a buffer keeps the texels on the GPU. */
static void copy_layers(GLuint target, const struct array *source)
{
    const struct ir_array_define *shape = &source->shape;
    GLenum format = layout_of(shape)->format;
    size_t bytes = rect_area(array_level_bounds(shape, 0)) * (size_t)shape->layers *
                   ir_texel_size(shape->texels);
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    glBufferData(GL_PIXEL_PACK_BUFFER, (GLsizeiptr)bytes, NULL, GL_STREAM_COPY);
    for (int level = 0; level < shape->levels; level++) {
        struct rect size = array_level_bounds(shape, level);
        cache_texture(UNIT_SOURCE, GL_TEXTURE_2D_ARRAY, source->texture);
        glGetTexImage(GL_TEXTURE_2D_ARRAY, level, format, GL_UNSIGNED_BYTE, NULL);
        cache_texture(UNIT_SOURCE, GL_TEXTURE_2D_ARRAY, target);
        glTexSubImage3D(GL_TEXTURE_2D_ARRAY, level, 0, 0, 0, size.right, size.bottom, shape->layers,
                        format, GL_UNSIGNED_BYTE, NULL);
    }
    glDeleteBuffers(1, &buffer);
}

static struct layer *grow_layers(const struct array *old, int count)
{
    struct layer *layers = !old || old->layers ? calloc((size_t)count, sizeof *layers) : NULL;
    for (int i = 0; layers && old && i < old->shape.layers; i++) {
        layers[i] = old->layers[i];
        layers[i].decoded_in_chunk = 0;
    }
    return layers;
}

static uint8_t *grow_indices(const struct array *old, const struct ir_array_define *shape)
{
    if (shape->texels != IR_TEXELS_INDEX || (old && !old->indices) ||
        rect_area(array_level_bounds(shape, 0)) > MOST_KEPT_INDICES)
        return NULL;
    uint8_t *indices = calloc(texel_count(shape), 1);
    if (indices && old)
        memcpy(indices, old->indices, texel_count(&old->shape));
    budget_add_cache(indices ? (int64_t)texel_count(shape) : 0);
    return indices;
}

bool array_define(const struct ir_array_define *define)
{
    GLuint texture = allocate(define, layout_of(define));
    if (!texture)
        return false;
    const struct array *old = array_get(define->array);
    struct layer *layers = define->captures ? NULL : grow_layers(old, define->layers);
    uint8_t *indices = layers ? grow_indices(old, define) : NULL;
    if (old)
        copy_layers(texture, old);
    array_destroy(define->array);
    arrays[define->array] = (struct array){*define, texture, .layers = layers, .indices = indices};
    return true;
}

static uint64_t bytes_of_decoded(const struct ir_array_define *shape, bool keyed)
{
    return (uint64_t)texel_count(shape) * (keyed ? 8 : 4);
}

static void drop_decoded(struct array *array, bool keyed)
{
    if (!array->decoded[keyed])
        return;
    cache_delete_texture(&array->decoded[keyed]);
    uint64_t bytes = bytes_of_decoded(&array->shape, keyed);
    decoded_bytes -= bytes;
    budget_add_cache(-(int64_t)bytes);
    for (struct layer *layer = array->layers; layer < array->layers + array->shape.layers;
         layer++) {
        if ((layer->decoding.key.mode != IR_KEY_OFF) == keyed)
            layer->decoded_in_chunk = 0;
    }
}

void arrays_trim(void)
{
    for (struct array *array = arrays; decoded_bytes && array < arrays + IR_MAX_ARRAYS; array++) {
        for (int keyed = 0; keyed < 2 && array->texture; keyed++) {
            uint64_t idle = budget_frame() - array->decoded_used_in_frame[keyed];
            if (idle >= DECODED_IDLE_FRAMES ||
                (idle > 2 * BUDGET_RECENT_FRAMES && !budget_has_room(0)))
                drop_decoded(array, keyed);
        }
    }
}

GLuint array_decoded(struct array *array, bool keyed)
{
    /* Dividing by the coverage would magnify the rounding of a filter of eight bits. */
    const struct layout layouts[] = {{GL_RGBA8, GL_RGBA},
                                     {gl_has.rgba16_targets ? GL_RGBA16 : GL_RGBA16F, GL_RGBA}};
    if (array->decoded[keyed] || array->lacks_room_to_decode)
        return array->decoded[keyed];
    uint64_t bytes = bytes_of_decoded(&array->shape, keyed);
    if (!budget_has_room(bytes) && decoded_bytes + bytes > budget_bytes() / DECODED_SHARE)
        return 0;
    array->decoded[keyed] = allocate(&array->shape, &layouts[keyed]);
    array->lacks_room_to_decode = !array->decoded[keyed];
    if (array->decoded[keyed]) {
        decoded_bytes += bytes;
        budget_add_cache((int64_t)bytes);
    }
    return array->decoded[keyed];
}

void array_destroy(uint32_t number)
{
    struct array *array = array_get(number);
    if (!array)
        return;
    cache_delete_texture(&array->texture);
    drop_decoded(array, false);
    drop_decoded(array, true);
    budget_add_cache(array->indices ? -(int64_t)texel_count(&array->shape) : 0);
    free(array->indices);
    free(array->layers);
    *array = (struct array){0};
}

void array_attach(GLuint texture, int level, int layer)
{
    if (!layer_framebuffer)
        glGenFramebuffers(1, &layer_framebuffer);
    cache_draw_framebuffer(layer_framebuffer);
    glFramebufferTextureLayer(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, level, layer);
}

/* An array that failed to grow lacks its newest layers. */
static const struct array *array_with_layer(uint32_t number, int layer)
{
    const struct array *array = array_get(number);
    return array && layer < array->shape.layers ? array : NULL;
}

static void note_indices(const struct array *array, const struct ir_array_write *write)
{
    bool *may_use = array->layers[write->layer].may_use;
    if (array->shape.levels == 1 &&
        rect_contains(write->area, array_level_bounds(&array->shape, 0)))
        memset(may_use, false, PALETTE_ENTRIES);
    size_t step = ir_texel_size(array->shape.texels);
    for (size_t at = 0, end = step * rect_area(write->area); at < end; at += step)
        may_use[write->texels[at]] = true;
}

static void keep_indices(const struct array *array, const struct ir_array_write *write)
{
    size_t pitch = (size_t)array_level_bounds(&array->shape, write->level).right;
    size_t width = (size_t)rect_width(write->area);
    uint8_t *to = array_level_indices(array, write->layer, write->level) +
                  (size_t)write->area.top * pitch + write->area.left;
    for (size_t y = 0; y < (size_t)rect_height(write->area); y++)
        memcpy(to + y * pitch, write->texels + y * width, width);
}

static void note_write(const struct array *array, const struct ir_array_write *write)
{
    struct layer *layer = &array->layers[write->layer];
    layer->revision = ++revisions;
    if (array_has_indices(array))
        note_indices(array, write);
    if (array->indices)
        keep_indices(array, write);
    if (array->shape.texels != IR_TEXELS_RGBA)
        return;
    const rgba8 *texels = (const void *)write->texels;
    if (array_keeps_entries(array) && write->level == 0)
        memcpy(layer->entries + write->area.left, texels, rect_area(write->area) * sizeof *texels);
    rgba8 common = UINT32_MAX;
    for (size_t i = 0, count = rect_area(write->area); i < count; i++)
        common &= texels[i];
    if (rect_contains(write->area, array_level_bounds(&array->shape, write->level)))
        layer->translucent_levels &= ~(1U << write->level);
    layer->translucent_levels |= (unsigned)(rgba8_channel(common, 3) != 0xFF) << write->level;
}

void array_write(const struct ir_array_write *write)
{
    const struct array *array = array_with_layer(write->array, write->layer);
    if (!array)
        return;
    struct rect area = write->area;
    if (array->layers)
        note_write(array, write);
    cache_texture(UNIT_SOURCE, GL_TEXTURE_2D_ARRAY, array->texture);
    glTexSubImage3D(GL_TEXTURE_2D_ARRAY, write->level, area.left, area.top, write->layer,
                    rect_width(area), rect_height(area), 1, layout_of(&array->shape)->format,
                    GL_UNSIGNED_BYTE, write->texels);
}

void array_capture(const struct ir_array_capture *capture)
{
    const struct array *array = array_with_layer(capture->array, capture->layer);
    const struct target *source = target_get(capture->surface);
    if (!array || !source)
        return;

    array_attach(array->texture, 0, capture->layer);
    struct rect to = array_level_bounds(&array->shape, 0);
    struct rect from = {0, 0, source->shape.width, source->shape.height};
    if (source->image.format == IMAGE_RGBA8) {
        target_resample(source, (struct resample){.framebuffer = layer_framebuffer,
                                                  .from = from,
                                                  .to = to,
                                                  .filter = RESAMPLE_AREA});
    } else {
        pass_pick_depth(layer_framebuffer, to, &source->image,
                        rect_scale(from, source->shape.scale));
    }
    array_attach(0, 0, 0);
}

void arrays_close(void)
{
    for (uint32_t number = 0; number < IR_MAX_ARRAYS; number++)
        array_destroy(number);
    cache_delete_framebuffer(&layer_framebuffer);
}
