/* Memory that grows and is reused, so that a steady frame allocates nothing. */
#pragma once

#include "core/base/util.h"

struct buffer {
    void *data;
    size_t capacity;
};

void *buffer_grow(struct buffer *buffer, size_t size);

/* Room for `size` bytes, with the old contents kept. NULL, logged, when memory runs out. */
static inline void *buffer_reserve(struct buffer *buffer, size_t size)
{
    return buffer->data && size <= buffer->capacity ? buffer->data : buffer_grow(buffer, size);
}

/* Whether it is large, and far larger than the `size` bytes that are needed. */
bool buffer_is_oversized(const struct buffer *buffer, size_t size);

/* Gives back most of such a buffer, and keeps its first `size` bytes. */
void buffer_shrink(struct buffer *buffer, size_t size);

void buffer_free(struct buffer *buffer);
