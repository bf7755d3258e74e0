/* Big-endian reads from a file that is not trusted. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* `data` is NULL for a part that lay outside its whole. */
struct bytes {
    const uint8_t *data;
    size_t size;
};

static inline struct bytes bytes_part(struct bytes whole, uint64_t offset, uint64_t size)
{
    if (!whole.data || offset > whole.size || size > whole.size - offset)
        return (struct bytes){0};
    return (struct bytes){whole.data + offset, size};
}

static inline struct bytes bytes_from(struct bytes whole, uint64_t offset)
{
    return bytes_part(whole, offset, whole.size - offset);
}

/* Up to four bytes. 0 past the end. */
static inline uint32_t bytes_number(struct bytes whole, uint64_t offset, unsigned size)
{
    struct bytes part = bytes_part(whole, offset, size);
    uint32_t value = 0;
    for (size_t i = 0; i < part.size; i++)
        value = value << 8 | part.data[i];
    return value;
}

static inline bool bytes_start_with(struct bytes whole, const char *text)
{
    return whole.data && whole.size >= strlen(text) && !memcmp(whole.data, text, strlen(text));
}

/* NULL unless it ends inside. */
static inline const char *bytes_string(struct bytes whole, uint64_t offset)
{
    struct bytes rest = bytes_from(whole, offset);
    return rest.data && memchr(rest.data, 0, rest.size) ? (const char *)rest.data : NULL;
}
