#include "core/base/buffer.h"

#include <stdlib.h>

#include "core/base/log.h"

void *buffer_grow(struct buffer *buffer, size_t size)
{
    size_t capacity = size < SIZE_MAX / 2 ? size + size / 2 + 256 : size;
    void *data = realloc(buffer->data, capacity);
    if (!data) {
        log_error("out of memory: could not get %lu bytes", (unsigned long)size);
        return NULL;
    }
    *buffer = (struct buffer){data, capacity};
    return data;
}

enum { SMALL_BYTES = 1 << 20 };

bool buffer_is_oversized(const struct buffer *buffer, size_t size)
{
    return buffer->capacity > SMALL_BYTES && buffer->capacity / 4 > size;
}

void buffer_shrink(struct buffer *buffer, size_t size)
{
    if (!buffer_is_oversized(buffer, size))
        return;
    size_t capacity = 2 * size + 256;
    void *data = realloc(buffer->data, capacity);
    if (data)
        *buffer = (struct buffer){data, capacity};
}

void buffer_free(struct buffer *buffer)
{
    free(buffer->data);
    *buffer = (struct buffer){0};
}
