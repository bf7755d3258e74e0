/* A big-endian guest's memory, for the bridges. Nothing in it is trusted. */
#pragma once

#include <string.h>

#include "core/base/util.h"

struct guest_memory {
    /* The host's address of a range, or NULL unless all of it is the guest's. */
    void *(*map)(void *user, uint32_t address, uint32_t length);
    void *user;
};

/* NULL for a null address, or for a range that wraps round or leaves the guest's memory. */
static inline uint8_t *guest_map(const struct guest_memory *memory, uint32_t address, uint64_t size)
{
    if (address == 0 || size > (uint64_t)UINT32_MAX + 1 - address)
        return NULL;
    return memory->map(memory->user, address, size ? (uint32_t)size : 1);
}

/* Maps `count` items that lie `stride` bytes apart, forwards or backwards, and gives the first. */
static inline uint8_t *guest_map_strided(const struct guest_memory *memory, uint32_t address,
                                         uint32_t count, int32_t stride, uint32_t item_size)
{
    uint64_t span = (count ? count - 1 : 0) * (uint64_t)(stride < 0 ? -(int64_t)stride : stride);
    uint64_t before = stride < 0 ? span : 0;
    if (before >= address)
        return NULL;
    uint8_t *lowest = guest_map(memory, (uint32_t)(address - before), span + item_size);
    return lowest ? lowest + before : NULL;
}

/* How a front-end holds a guest's address or handle. */
static inline void *as_pointer(uint32_t value)
{
    return (void *)(uintptr_t)value;
}

static inline uint32_t as_address(const void *pointer)
{
    return (uint32_t)(uintptr_t)pointer;
}

static inline uint16_t load_be16(const void *at)
{
    uint16_t value;
    memcpy(&value, at, sizeof value);
    return __builtin_bswap16(value);
}

static inline uint32_t load_be32(const void *at)
{
    uint32_t value;
    memcpy(&value, at, sizeof value);
    return __builtin_bswap32(value);
}

static inline float load_be_float(const void *at)
{
    uint32_t bits = load_be32(at);
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static inline double load_be_double(const void *at)
{
    uint64_t bits = (uint64_t)load_be32(at) << 32 | load_be32((const uint8_t *)at + 4);
    double value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

/* For structures that are all 32-bit fields. */
static inline void load_be32_array(void *host, const void *guest, size_t count)
{
    /* Four at a time, which a compiler does not do by itself for plain SSE2. */
#pragma GCC unroll 4
    for (size_t i = 0; i < count / 4 * 4; i += 4) {
        uint16_t __attribute__((vector_size(16))) v;
        memcpy(&v, (const uint8_t *)guest + 4 * i, sizeof v);
        v = v << 8 | v >> 8;
        v = (__typeof__(v)){v[1], v[0], v[3], v[2], v[5], v[4], v[7], v[6]};
        memcpy((uint8_t *)host + 4 * i, &v, sizeof v);
    }
    for (size_t i = count / 4 * 4; i < count; i++) {
        uint32_t value = load_be32((const uint8_t *)guest + 4 * i);
        memcpy((uint8_t *)host + 4 * i, &value, sizeof value);
    }
}

static inline void store_be16(void *at, uint16_t value)
{
    value = __builtin_bswap16(value);
    memcpy(at, &value, sizeof value);
}

static inline void store_be32(void *at, uint32_t value)
{
    value = __builtin_bswap32(value);
    memcpy(at, &value, sizeof value);
}

/* Swapping bytes is its own inverse. */
static inline void store_be32_array(void *guest, const void *host, size_t count)
{
    load_be32_array(guest, host, count); // NOLINT(readability-suspicious-call-argument)
}
