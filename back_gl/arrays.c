#include "back_gl/arrays.h"

#include "back_gl/state_cache.h"
#include "back_gl/targets.h"

static struct array arrays[IR_MAX_ARRAYS];
static GLuint capture_framebuffer;

static const struct layout {
    GLint internal;
    GLenum format;
} layouts_by_size[] = {[1] = {GL_R8, GL_RED}, [2] = {GL_RG8, GL_RG}, [4] = {GL_RGBA8, GL_RGBA}};

static const struct layout *layout_of(const struct ir_array_define *shape)
{
    return &layouts_by_size[ir_texel_size(shape->texels)];
}

static struct rect level_bounds(const struct ir_array_define *shape, int level)
{
    return (struct rect){0, 0, max_int(shape->width * shape->scale >> level, 1),
                         max_int(shape->height * shape->scale >> level, 1)};
}

const struct array *array_get(uint32_t number)
{
    return arrays[number].texture ? &arrays[number] : NULL;
}

static GLuint allocate(const struct ir_array_define *shape)
{
    GLuint texture;
    glGenTextures(1, &texture);
    cache_texture(UNIT_SOURCE, GL_TEXTURE_2D_ARRAY, texture);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MAX_LEVEL, shape->levels - 1);
    for (int level = 0; level < shape->levels; level++) {
        struct rect size = level_bounds(shape, level);
        glTexImage3D(GL_TEXTURE_2D_ARRAY, level, layout_of(shape)->internal, size.right,
                     size.bottom, shape->layers, 0, layout_of(shape)->format, GL_UNSIGNED_BYTE,
                     NULL);
    }
    if (gl_has_failed())
        cache_delete_texture(&texture);
    return texture;
}

/* OpenGL 3.3 cannot copy between textures, but a buffer keeps the texels on the GPU. */
static void copy_layers(GLuint target, const struct array *source)
{
    const struct ir_array_define *shape = &source->shape;
    GLenum format = layout_of(shape)->format;
    size_t bytes =
        rect_area(level_bounds(shape, 0)) * (size_t)shape->layers * ir_texel_size(shape->texels);
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
    glBufferData(GL_PIXEL_PACK_BUFFER, (GLsizeiptr)bytes, NULL, GL_STREAM_COPY);
    for (int level = 0; level < shape->levels; level++) {
        struct rect size = level_bounds(shape, level);
        cache_texture(UNIT_SOURCE, GL_TEXTURE_2D_ARRAY, source->texture);
        glGetTexImage(GL_TEXTURE_2D_ARRAY, level, format, GL_UNSIGNED_BYTE, NULL);
        cache_texture(UNIT_SOURCE, GL_TEXTURE_2D_ARRAY, target);
        glTexSubImage3D(GL_TEXTURE_2D_ARRAY, level, 0, 0, 0, size.right, size.bottom, shape->layers,
                        format, GL_UNSIGNED_BYTE, NULL);
    }
    glDeleteBuffers(1, &buffer);
}

bool array_define(const struct ir_array_define *define)
{
    GLuint texture = allocate(define);
    if (!texture)
        return false;
    if (array_get(define->array))
        copy_layers(texture, &arrays[define->array]);
    array_destroy(define->array);
    arrays[define->array] = (struct array){*define, texture};
    return true;
}

void array_destroy(uint32_t number)
{
    if (array_get(number))
        cache_delete_texture(&arrays[number].texture);
}

/* An array that failed to grow lacks its newest layers. */
static const struct array *array_with_layer(uint32_t number, int layer)
{
    const struct array *array = array_get(number);
    return array && layer < array->shape.layers ? array : NULL;
}

void array_write(const struct ir_array_write *write)
{
    const struct array *array = array_with_layer(write->array, write->layer);
    if (!array)
        return;
    struct rect area = write->area;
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

    if (!capture_framebuffer)
        glGenFramebuffers(1, &capture_framebuffer);
    cache_draw_framebuffer(capture_framebuffer);
    glFramebufferTextureLayer(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, array->texture, 0,
                              capture->layer);
    struct rect to = level_bounds(&array->shape, 0);
    struct rect from = {0, 0, source->shape.width, source->shape.height};
    if (source->image.format == IMAGE_RGBA8) {
        target_resample(source, (struct resample){.framebuffer = capture_framebuffer,
                                                  .from = from,
                                                  .to = to,
                                                  .filter = RESAMPLE_AREA});
    } else {
        pass_pick_depth(capture_framebuffer, to, &source->image,
                        rect_scale(from, source->shape.scale));
    }

    /* An attachment would keep the array's memory after its deletion. */
    cache_draw_framebuffer(capture_framebuffer);
    glFramebufferTextureLayer(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, 0, 0, 0);
}

void arrays_close(void)
{
    for (uint32_t number = 0; number < IR_MAX_ARRAYS; number++)
        array_destroy(number);
    cache_delete_framebuffer(&capture_framebuffer);
}
