#include "back_gl/window_copy.h"

#include "back_gl/image.h"
#include "back_gl/state_cache.h"
#include "core/base/buffer.h"

static struct copy {
    struct image image;
    int width, height;
    struct buffer rows;
} copy;

bool window_copy_enter(int width, int height)
{
    copy.width = width;
    copy.height = height;
    bool ready = width > 0 && height > 0 && image_reserve(&copy.image, IMAGE_RGBA8, width, height);
    cache_stand_in_for_window(copy.image.framebuffer);
    return ready;
}

bool window_copy_read(struct window_layout layout, struct window_pixels *pixels)
{
    size_t pitch = ((size_t)copy.width * (size_t)layout.bytes + 3) & ~(size_t)3;
    uint8_t *rows = buffer_reserve(&copy.rows, pitch * ((size_t)copy.height + 1));
    if (!rows)
        return false;
    cache_read_framebuffer(copy.image.framebuffer);
    glPixelStorei(GL_PACK_ALIGNMENT, 4);
    glReadPixels(0, 0, copy.width, copy.height, layout.format, layout.type, rows);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);

    /* It was drawn as a window is, with the first row at the bottom. */
    uint8_t *spare = rows + pitch * (size_t)copy.height;
    for (uint8_t *low = rows, *high = spare - pitch; low < high; low += pitch, high -= pitch) {
        memcpy(spare, low, pitch);
        memcpy(low, high, pitch);
        memcpy(high, spare, pitch);
    }
    *pixels = (struct window_pixels){rows, pitch, copy.width, copy.height};
    return true;
}

void window_copy_close(void)
{
    cache_stand_in_for_window(0);
    image_destroy(&copy.image);
    buffer_free(&copy.rows);
}
