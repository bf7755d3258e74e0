/* Four floats at once, for the copy of vertices into the stream. */
#pragma once

/* The sanitized build takes the portable path, so that the same tests hold both to the same pixels.
 */
#if defined(__SSE__) && !defined(__SANITIZE_ADDRESS__)
#define VEC4_USES_SSE 1
#else
#define VEC4_USES_SSE 0
#endif

#if VEC4_USES_SSE
#include <xmmintrin.h>
#endif

typedef float vec4 __attribute__((vector_size(16), aligned(4), may_alias));

/* Where either is NaN, these give `b`. */
static inline vec4 vec4_min(vec4 a, vec4 b)
{
#if VEC4_USES_SSE
    return _mm_min_ps(a, b);
#else
    for (int i = 0; i < 4; i++)
        b[i] = a[i] < b[i] ? a[i] : b[i];
    return b;
#endif
}

static inline vec4 vec4_max(vec4 a, vec4 b)
{
#if VEC4_USES_SSE
    return _mm_max_ps(a, b);
#else
    for (int i = 0; i < 4; i++)
        b[i] = a[i] > b[i] ? a[i] : b[i];
    return b;
#endif
}

/* A bit for each element of `a` that is above `b`'s, or NaN. */
static inline unsigned vec4_exceeds(vec4 a, vec4 b)
{
#if VEC4_USES_SSE
    return (unsigned)_mm_movemask_ps(_mm_cmpnle_ps(a, b));
#else
    unsigned bits = 0;
    for (int i = 0; i < 4; i++)
        bits |= (unsigned)!(a[i] <= b[i]) << i;
    return bits;
#endif
}
