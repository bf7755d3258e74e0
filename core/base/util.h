/* Small arithmetic that every folder needs. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

_Static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "the host must be little-endian");

#if defined(__MINGW32__) && !defined(__clang__) /* There, "printf" means Microsoft's dialect. */
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(gnu_printf, format_at, first_at)))
#else
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

static inline int min_int(int a, int b)
{
    return a < b ? a : b;
}

static inline int max_int(int a, int b)
{
    return a > b ? a : b;
}

static inline int clamp_int(int64_t value, int low, int high)
{
    return value < low ? low : value > high ? high : (int)value;
}

/* NaN gives `low`. */
static inline float clamp_float(float value, float low, float high)
{
    return value > low ? (value < high ? value : high) : low;
}

static inline bool is_power_of_two(int64_t value)
{
    return value > 0 && (value & (value - 1)) == 0;
}

/* Rounds down; `value` is at least 1. */
static inline int log2_int(uint32_t value)
{
    return 31 - __builtin_clz(value);
}

/* FNV-1a. */
static inline uint32_t hash_bytes(const void *data, size_t size)
{
    const uint8_t *bytes = data;
    uint32_t hash = 2166136261U;
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ bytes[i]) * 16777619U;
    return hash;
}

/* For rows of pixels. Wine's memcmp() goes word by word, which took longer than all the rest of
 * a frame's translation. */
static inline bool bytes_are_equal(const uint8_t *a, const uint8_t *b, size_t size)
{
#ifdef _WIN32
    typedef uint64_t pair __attribute__((vector_size(16), aligned(1), may_alias));
    for (const size_t step = 4 * sizeof(pair); size >= step; a += step, b += step, size -= step) {
        const pair *p = (const pair *)a;
        const pair *q = (const pair *)b;
        pair differences = (p[0] ^ q[0]) | (p[1] ^ q[1]) | (p[2] ^ q[2]) | (p[3] ^ q[3]);
        if (differences[0] | differences[1])
            return false;
    }
#endif
    return memcmp(a, b, size) == 0;
}

/* False if two runs of bytes are equal; otherwise where they first and last differ. */
static inline bool find_differences(const uint8_t *a, const uint8_t *b, size_t size, size_t *first,
                                    size_t *last)
{
    if (bytes_are_equal(a, b, size))
        return false;
    /* By words, then by bytes. Bounded, since another thread of the program may be writing. */
    const size_t word = sizeof(uint64_t);
    size_t start = 0;
    size_t end = size;
    while (start + word < end && memcmp(a + start, b + start, word) == 0)
        start += word;
    while (start + 1 < end && a[start] == b[start])
        start++;
    while (start + word < end && memcmp(a + end - word, b + end - word, word) == 0)
        end -= word;
    while (start + 1 < end && a[end - 1] == b[end - 1])
        end--;
    *first = start;
    *last = end - 1;
    return true;
}
