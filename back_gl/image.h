/* A texture that can be drawn into. Row 0 is the program's top row, so nothing is flipped until it
 * reaches a window. */
#pragma once

#include "back_gl/gl.h"
#include "core/base/rect.h"

enum image_format {
    IMAGE_RGBA8,
    IMAGE_DEPTH16,
    IMAGE_DEPTH24_STENCIL8,
    IMAGE_WORDS,
    IMAGE_BYTES,
    IMAGE_FORMAT_COUNT,
};

/* Zeros make an absent image. */
struct image {
    GLuint texture, framebuffer;
    enum image_format format;
    int width, height, samples;

    /* Of a scratch image. */
    struct rect needed; /* Since the last trimming. */
    struct image *next_scratch;
};

/* Its contents are undefined. False when the driver has no room. */
bool image_create(struct image *image, enum image_format format, int width, int height,
                  int samples);
void image_destroy(struct image *image);

/* For scratch images: makes a single-sampled one at least this large, losing its contents. */
bool image_reserve(struct image *image, enum image_format format, int width, int height);

GLenum image_target(const struct image *image);

/* To the bound draw framebuffer. */
void image_attach(const struct image *image);

/* Fills the top left corner from packed rows, and leaves the image bound to the unit. */
void image_upload(const struct image *image, int unit, int width, int height, const void *pixels);

/* In packed rows, into the bound pixel buffer. */
void image_download(const struct image *image, struct rect area, size_t offset);

/* Gives up the scratch images that have been far too large since the last call. */
void images_trim(void);

/* Between images of one format, picking the nearest pixel. If either is multisampled, the two
 * areas must be of one size. */
void image_blit(const struct image *target, struct rect to, const struct image *source,
                struct rect from);

/* Whether the driver has reported an error since this was last asked. */
bool gl_has_failed(void);

/* Around an allocation, so that it is not blamed for an earlier error. */
void gl_begin_allocation(void);
bool gl_allocation_failed(void);
