/* A driver can fill a buffer of its own by DMA, and the mapping then spares a copy. */
#include "back_gl/download.h"

#include "core/base/budget.h"

static struct download {
    GLuint buffer;
    size_t capacity;
    size_t peak; /* The most that was read since the last trimming. */
    void *mapped;
} download;

static void set_capacity(size_t bytes)
{
    budget_add_cache((int64_t)bytes - (int64_t)download.capacity);
    download.capacity = bytes;
}

static struct rect area_of(const struct ir_surface_read *read)
{
    return rect_scale(read->area, read->at_scale ? target_get(read->surface)->shape.scale : 1);
}

static size_t bytes_of(const struct ir_surface_read *read)
{
    return ir_read_bytes(rect_area(area_of(read)),
                         target_get(read->surface)->shape.kind == IR_SURFACE_DEPTH16);
}

/* Leaves it bound. */
static bool reserve(size_t bytes)
{
    if (!download.buffer)
        glGenBuffers(1, &download.buffer);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, download.buffer);
    if (download.mapped)
        glUnmapBuffer(GL_PIXEL_PACK_BUFFER);
    download.mapped = NULL;
    if (bytes > download.capacity) {
        glBufferData(GL_PIXEL_PACK_BUFFER, (GLsizeiptr)bytes, NULL, GL_STREAM_READ);
        set_capacity(bytes);
    }
    download.peak = bytes > download.peak ? bytes : download.peak;
    return download.buffer != 0;
}

static bool start_read(const struct ir_surface_read *read, size_t offset)
{
    const struct image *image =
        target_image_to_read(target_get(read->surface), read->area, read->at_scale);
    if (image)
        image_download(image, area_of(read), offset);
    return image != NULL;
}

const void *download_pixels(const struct ir_surface_read *const *reads, int count)
{
    size_t total = 0;
    for (int i = 0; i < count; i++) {
        if (!target_get(reads[i]->surface))
            return NULL;
        total += bytes_of(reads[i]);
    }
    bool started = reserve(total);
    size_t offset = 0;
    for (int i = 0; started && i < count; i++) {
        started = start_read(reads[i], offset);
        offset += bytes_of(reads[i]);
    }
    if (started)
        download.mapped =
            glMapBufferRange(GL_PIXEL_PACK_BUFFER, 0, (GLsizeiptr)total, GL_MAP_READ_BIT);
    if (!download.mapped)
        set_capacity(0);
    glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    return download.mapped;
}

void download_trim(void)
{
    if (download.peak < download.capacity / 4)
        download_close();
    download.peak = 0;
}

void download_close(void)
{
    glDeleteBuffers(1, &download.buffer);
    set_capacity(0);
    download = (struct download){0};
}
