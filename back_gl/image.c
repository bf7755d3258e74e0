#include "back_gl/image.h"

#include "back_gl/capabilities.h"
#include "back_gl/state_cache.h"
#include "core/base/budget.h"
#include "core/base/log.h"

static const struct layout {
    GLenum internal, format, type, attachment;
    GLbitfield buffers;
} layouts[IMAGE_FORMAT_COUNT] = {
    [IMAGE_RGBA8] = {GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE, GL_COLOR_ATTACHMENT0,
                     GL_COLOR_BUFFER_BIT},
    [IMAGE_DEPTH16] = {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT,
                       GL_DEPTH_ATTACHMENT, GL_DEPTH_BUFFER_BIT},
    [IMAGE_DEPTH24_STENCIL8] = {GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8,
                                GL_DEPTH_STENCIL_ATTACHMENT,
                                GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT},
    [IMAGE_WORDS] = {GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, GL_COLOR_ATTACHMENT0,
                     GL_COLOR_BUFFER_BIT},
    [IMAGE_BYTES] = {GL_R8, GL_RED, GL_UNSIGNED_BYTE, GL_COLOR_ATTACHMENT0, GL_COLOR_BUFFER_BIT},
};

static struct image *first_scratch;

/* An error that came before an allocation, and has yet to be reported. */
static bool failed_earlier;

/* A driver may hold several errors. One that has lost its context may never run out of them. */
bool gl_allocation_failed(void)
{
    enum { MOST_ERRORS = 16, CONTEXT_LOST = 0x0507 };
    int count = 0;
    for (GLenum error; count < MOST_ERRORS && (error = glGetError()) != GL_NO_ERROR; count++) {
        if (error == GL_OUT_OF_MEMORY)
            log_error("the GPU is out of memory; try a lower scale or msaa");
        else if (error != CONTEXT_LOST)
            log_error("OpenGL reports error 0x%x; please report this", error);
    }
    return count > 0;
}

void gl_begin_allocation(void)
{
    failed_earlier |= gl_allocation_failed();
}

bool gl_has_failed(void)
{
    bool failed = gl_allocation_failed() || failed_earlier;
    failed_earlier = false;
    return failed;
}

GLenum image_target(const struct image *image)
{
    return image->samples > 1 ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D;
}

void image_attach(const struct image *image)
{
    glFramebufferTexture2D(GL_DRAW_FRAMEBUFFER, layouts[image->format].attachment,
                           image_target(image), image->texture, 0);
}

bool image_create(struct image *image, enum image_format format, int width, int height, int samples)
{
    const struct layout *layout = &layouts[format];
    *image = (struct image){.format = format, .width = width, .height = height, .samples = samples};
    gl_begin_allocation();
    glGenTextures(1, &image->texture);
    cache_texture(UNIT_SOURCE, image_target(image), image->texture);
    if (samples > 1) {
        glTexImage2DMultisample(image_target(image), samples, layout->internal, width, height,
                                GL_TRUE);
    } else {
        glTexImage2D(GL_TEXTURE_2D, 0, (GLint)layout->internal, width, height, 0, layout->format,
                     layout->type, NULL);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAX_LEVEL, 0);
    }

    glGenFramebuffers(1, &image->framebuffer);
    cache_draw_framebuffer(image->framebuffer);
    cache_read_framebuffer(image->framebuffer);
    image_attach(image);
    if (layout->attachment != GL_COLOR_ATTACHMENT0) {
        glDrawBuffer(GL_NONE);
        glReadBuffer(GL_NONE);
    }
    if (gl_allocation_failed() ||
        glCheckFramebufferStatus(GL_DRAW_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        image_destroy(image);
        return false;
    }
    return true;
}

static int64_t scratch_bytes(const struct image *image)
{
    int size = image->format == IMAGE_BYTES ? 1 : image->format == IMAGE_DEPTH16 ? 2 : 4;
    return (int64_t)image->width * image->height * size;
}

static void forget_scratch(const struct image *image)
{
    for (struct image **link = &first_scratch; *link; link = &(*link)->next_scratch) {
        if (*link == image) {
            *link = image->next_scratch;
            budget_add_cache(-scratch_bytes(image));
            return;
        }
    }
}

void image_destroy(struct image *image)
{
    if (!image->texture)
        return;
    forget_scratch(image);
    cache_delete_framebuffer(&image->framebuffer);
    cache_delete_texture(&image->texture);
    *image = (struct image){0};
}

bool image_reserve(struct image *image, enum image_format format, int width, int height)
{
    struct rect needed = rect_union(image->needed, (struct rect){0, 0, width, height});
    if (image->width < width || image->height < height) {
        image_destroy(image);
        if (!image_create(image, format, needed.right, needed.bottom, 1))
            return false;
        image->next_scratch = first_scratch;
        first_scratch = image;
        budget_add_cache(scratch_bytes(image));
    }
    image->needed = needed;
    return true;
}

void image_upload(const struct image *image, int unit, int width, int height, const void *pixels)
{
    const struct layout *layout = &layouts[image->format];
    cache_texture(unit, GL_TEXTURE_2D, image->texture);
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, height, layout->format, layout->type, pixels);
}

static void read_from(const struct image *image)
{
    if (gl_has.reads_too_early)
        glFinish();
    cache_read_framebuffer(image->framebuffer);
}

void image_download(const struct image *image, struct rect area, size_t offset)
{
    const struct layout *layout = &layouts[image->format];
    read_from(image);
    glReadPixels(area.left, area.top, rect_width(area), rect_height(area), layout->format,
                 layout->type, (void *)offset);
}

void images_trim(void)
{
    for (struct image *image = first_scratch, *next; image; image = next) {
        next = image->next_scratch;
        size_t needed = rect_area(image->needed);
        image->needed = (struct rect){0};
        if (2 * needed < (size_t)image->width * (size_t)image->height)
            image_destroy(image);
    }
}

void image_blit(const struct image *target, struct rect to, const struct image *source,
                struct rect from)
{
    /* Some drivers apply the write masks to a blit. */
    struct raster raster = RASTER_REPLACE;
    raster.tests = (struct ir_depth_stencil){.depth_write = true, .stencil_write_mask = 0xFF};
    cache_raster(&raster);
    read_from(source);
    cache_draw_framebuffer(target->framebuffer);
    cache_scissor(to);
    glBlitFramebuffer(from.left, from.top, from.right, from.bottom, to.left, to.top, to.right,
                      to.bottom, layouts[source->format].buffers, GL_NEAREST);
}
