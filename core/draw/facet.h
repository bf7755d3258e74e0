/* The geometry of sorting: which of two overlapping triangles lies behind, and where they cross. */
#pragma once

#include "core/base/rect.h"
#include "core/base/util.h"
#include "core/base/vec4.h"

enum { FACET_MAX_CORNERS = 8 };

struct facet_corner {
    float x, y;
};

/* A triangle, or a convex part of one. Its depth is linear on the screen, and grows with distance.
 */
struct facet {
    vec4 box; /* Left, top, -right, -bottom. */
    float nearest, farthest;
    uint32_t triangle; /* Of two facets in one plane, the lower number lies behind. */
    uint8_t corner_count;
    bool is_cut;
    bool only_adds; /* Two of these give the same colour in either order. */
    bool is_clockwise;
    float tolerance; /* How far rounding may have moved its depth. */
    double depth_at_origin, depth_per_x, depth_per_y;
    struct facet_corner corners[FACET_MAX_CORNERS];
};

enum facet_relation {
    FACET_FREE, /* It lies in front, or the two do not overlap. */
    FACET_BEHIND,
    FACET_CROSSES,
};

/* False if it has no area inside `clip`. The coordinates must be finite. */
bool facet_init(struct facet *facet, const struct facet_corner corners[3], const float depths[3],
                struct rect clip);

static inline bool facet_boxes_meet(vec4 a, vec4 b)
{
    return !vec4_exceeds(a, -(vec4){b[2], b[3], b[0], b[1]});
}

/* Whether it matters to some pixel which of the two is drawn first. */
bool facet_needs_order(const struct facet *facet, const struct facet *other);

/* How `facet` lies to `other` where they overlap. */
enum facet_relation facet_relate(const struct facet *facet, const struct facet *other);

/* How it lies to the whole plane of `other`. To lie in that plane counts as behind. */
enum facet_relation facet_relate_to_plane(const struct facet *facet, const struct facet *other);

/* Keeps in a facet that crosses `other` the part behind its plane, and gives the rest in `front`.
 * False, with the facet unchanged, if a part would have too many corners. */
bool facet_cut(struct facet *facet, const struct facet *other, struct facet *front);
