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

void buffer_free(struct buffer *buffer)
{
    free(buffer->data);
    *buffer = (struct buffer){0};
}
