/* Rectangles of pixels, y downwards. Right and bottom are exclusive. */
#pragma once

#include "core/base/util.h"

struct rect {
    int32_t left, top, right, bottom;
};

/* Beyond every surface, yet small enough that sums of coordinates cannot overflow. */
enum { RECT_LIMIT = 1 << 24 };

#define RECT_EVERYTHING ((struct rect){0, 0, RECT_LIMIT, RECT_LIMIT})

/* Takes a program's numbers, however wild. */
static inline struct rect rect_from_edges(int64_t left, int64_t top, int64_t right, int64_t bottom)
{
    return (struct rect){
        clamp_int(left, -RECT_LIMIT, RECT_LIMIT),
        clamp_int(top, -RECT_LIMIT, RECT_LIMIT),
        clamp_int(right, -RECT_LIMIT, RECT_LIMIT),
        clamp_int(bottom, -RECT_LIMIT, RECT_LIMIT),
    };
}

static inline struct rect rect_from_size(int32_t left, int32_t top, int32_t width, int32_t height)
{
    return rect_from_edges(left, top, (int64_t)left + width, (int64_t)top + height);
}

static inline int rect_width(struct rect r)
{
    return r.right - r.left;
}

static inline int rect_height(struct rect r)
{
    return r.bottom - r.top;
}

static inline bool rect_is_empty(struct rect r)
{
    return r.right <= r.left || r.bottom <= r.top;
}

static inline size_t rect_area(struct rect r)
{
    return rect_is_empty(r) ? 0 : (size_t)rect_width(r) * (size_t)rect_height(r);
}

static inline bool rect_contains(struct rect outer, struct rect inner)
{
    return inner.left >= outer.left && inner.top >= outer.top && inner.right <= outer.right &&
           inner.bottom <= outer.bottom;
}

static inline struct rect rect_intersect(struct rect a, struct rect b)
{
    struct rect both = {max_int(a.left, b.left), max_int(a.top, b.top), min_int(a.right, b.right),
                        min_int(a.bottom, b.bottom)};
    return rect_is_empty(both) ? (struct rect){0} : both;
}

static inline struct rect rect_union(struct rect a, struct rect b)
{
    if (rect_is_empty(a))
        return b;
    if (rect_is_empty(b))
        return a;
    return (struct rect){min_int(a.left, b.left), min_int(a.top, b.top), max_int(a.right, b.right),
                         max_int(a.bottom, b.bottom)};
}

static inline struct rect rect_moved(struct rect r, int right, int down)
{
    return rect_from_size(r.left + right, r.top + down, rect_width(r), rect_height(r));
}

static inline struct rect rect_scale(struct rect r, int factor)
{
    return (struct rect){r.left * factor, r.top * factor, r.right * factor, r.bottom * factor};
}
