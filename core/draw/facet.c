#include "core/draw/facet.h"

#include <math.h>

/* Facets that overlap by less than this many pixels only share an edge. */
static const double EDGE_WIDTH = 1.0 / 64;

/* A line or a plane, as a function of the position. */
struct slope {
    double at_origin, per_x, per_y;
};

/* Room for what is left of one facet inside another. */
struct outline {
    int count;
    struct facet_corner corners[2 * FACET_MAX_CORNERS];
};

struct span {
    double low, high;
};

static double value_at(struct slope slope, struct facet_corner at)
{
    return slope.at_origin + slope.per_x * at.x + slope.per_y * at.y;
}

static struct span span_over(struct slope slope, const struct facet_corner *corners, int count)
{
    struct span span = {INFINITY, -INFINITY};
    for (int i = 0; i < count; i++) {
        double value = value_at(slope, corners[i]);
        span.low = value < span.low ? value : span.low;
        span.high = value > span.high ? value : span.high;
    }
    return span;
}

static struct slope depth_of(const struct facet *facet)
{
    return (struct slope){facet->depth_at_origin, facet->depth_per_x, facet->depth_per_y};
}

/* Positive where `facet` lies behind `other`. */
static struct slope gap_between(const struct facet *facet, const struct facet *other)
{
    return (struct slope){facet->depth_at_origin - other->depth_at_origin,
                          facet->depth_per_x - other->depth_per_x,
                          facet->depth_per_y - other->depth_per_y};
}

/* Narrows the box to the corners. */
static void fit_box(struct facet *facet)
{
    vec4 box = {INFINITY, INFINITY, INFINITY, INFINITY};
    for (int i = 0; i < facet->corner_count; i++) {
        struct facet_corner at = facet->corners[i];
        box = vec4_min(box, (vec4){at.x, at.y, -at.x, -at.y});
    }
    facet->box = vec4_max(facet->box, box);
}

bool facet_init(struct facet *facet, const struct facet_corner corners[3], const float depths[3],
                struct rect clip)
{
    double x1 = (double)corners[1].x - corners[0].x;
    double y1 = (double)corners[1].y - corners[0].y;
    double x2 = (double)corners[2].x - corners[0].x;
    double y2 = (double)corners[2].y - corners[0].y;
    double area = x1 * y2 - x2 * y1;
    if (area == 0)
        return false;

    double d1 = (double)depths[1] - depths[0];
    double d2 = (double)depths[2] - depths[0];
    double per_x = (d1 * y2 - d2 * y1) / area;
    double per_y = (d2 * x1 - d1 * x2) / area;
    *facet = (struct facet){
        .box = {(float)clip.left, (float)clip.top, -(float)clip.right, -(float)clip.bottom},
        .nearest = fminf(depths[0], fminf(depths[1], depths[2])),
        .farthest = fmaxf(depths[0], fmaxf(depths[1], depths[2])),
        .corner_count = 3,
        .is_clockwise = area > 0,
        .depth_at_origin = depths[0] - per_x * corners[0].x - per_y * corners[0].y,
        .depth_per_x = per_x,
        .depth_per_y = per_y,
        .corners = {corners[0], corners[1], corners[2]},
    };
    /* The program has rounded both its depths and its positions. */
    facet->tolerance = fmaxf(facet->farthest, -facet->nearest) * 0x1p-22F +
                       (float)(fabs(per_x) + fabs(per_y)) * 0x1p-11F;
    fit_box(facet);
    return facet->box[0] < -facet->box[2] && facet->box[1] < -facet->box[3];
}

/* Where the value is 0 between two corners. It does not depend on their order, so that neighbours
 * are cut at the same point. */
static struct facet_corner crossing(struct facet_corner a, double at_a, struct facet_corner b,
                                    double at_b)
{
    return (struct facet_corner){(float)((at_a * b.x - at_b * a.x) / (at_a - at_b)),
                                 (float)((at_a * b.y - at_b * a.y) / (at_a - at_b))};
}

/* The part of a convex outline where the slope is not negative. */
static void keep_side(const struct facet_corner *corners, int count, struct slope slope,
                      struct outline *kept)
{
    struct facet_corner from = corners[count - 1];
    double at_from = value_at(slope, from);
    kept->count = 0;
    /* Rounding can dent an outline, which then gains more than one corner. */
    for (int i = 0; i < count && kept->count + 2 <= (int)COUNT_OF(kept->corners); i++) {
        double at_to = value_at(slope, corners[i]);
        if (at_from * at_to < 0)
            kept->corners[kept->count++] = crossing(from, at_from, corners[i], at_to);
        if (at_to >= 0)
            kept->corners[kept->count++] = corners[i];
        from = corners[i];
        at_from = at_to;
    }
}

/* Positive inside the facet, from a little way in. */
static struct slope edge_of(const struct facet *facet, int number)
{
    struct facet_corner from = facet->corners[number];
    struct facet_corner to = facet->corners[number + 1 < facet->corner_count ? number + 1 : 0];
    double sign = facet->is_clockwise ? 1 : -1;
    struct slope edge = {0, sign * ((double)from.y - to.y), sign * ((double)to.x - from.x)};
    edge.at_origin = -value_at(edge, from) - EDGE_WIDTH * (fabs(edge.per_x) + fabs(edge.per_y));
    return edge;
}

/* The part of `facet` inside `other`, in one of the two outlines. NULL if there is none. */
static const struct outline *overlap(const struct facet *facet, const struct facet *other,
                                     struct outline room[2])
{
    struct outline *kept = NULL;
    for (int edge = 0; edge < other->corner_count; edge++) {
        keep_side(kept ? kept->corners : facet->corners, kept ? kept->count : facet->corner_count,
                  edge_of(other, edge), &room[edge % 2]);
        kept = &room[edge % 2];
        if (kept->count < 3)
            return NULL;
    }
    return kept;
}

bool facet_needs_order(const struct facet *facet, const struct facet *other)
{
    struct outline room[2];
    return !(facet->only_adds && other->only_adds) && overlap(facet, other, room);
}

static enum facet_relation relation_of(struct span gap, double tolerance, bool yields_in_a_tie)
{
    if (gap.high > tolerance)
        return gap.low < -tolerance ? FACET_CROSSES : FACET_BEHIND;
    return gap.low >= -tolerance && yields_in_a_tie ? FACET_BEHIND : FACET_FREE;
}

enum facet_relation facet_relate(const struct facet *facet, const struct facet *other)
{
    if (facet->only_adds && other->only_adds)
        return FACET_FREE;
    struct slope gap = gap_between(facet, other);
    double tolerance = (double)facet->tolerance + other->tolerance;
    bool is_earlier = facet->triangle < other->triangle;
    double least_gap = is_earlier ? -tolerance : tolerance;
    if (span_over(gap, facet->corners, facet->corner_count).high < least_gap)
        return FACET_FREE;

    struct outline room[2];
    const struct outline *shared = overlap(facet, other, room);
    if (!shared)
        return FACET_FREE;
    return relation_of(span_over(gap, shared->corners, shared->count), tolerance, is_earlier);
}

enum facet_relation facet_relate_to_plane(const struct facet *facet, const struct facet *other)
{
    return relation_of(span_over(gap_between(facet, other), facet->corners, facet->corner_count),
                       (double)facet->tolerance + other->tolerance, true);
}

static void take_outline(struct facet *facet, const struct outline *outline)
{
    memcpy(facet->corners, outline->corners, (size_t)outline->count * sizeof facet->corners[0]);
    facet->corner_count = (uint8_t)outline->count;
    facet->is_cut = true;
    facet->nearest = (float)span_over(depth_of(facet), facet->corners, outline->count).low;
    fit_box(facet);
}

bool facet_cut(struct facet *facet, const struct facet *other, struct facet *front)
{
    struct outline parts[2];
    keep_side(facet->corners, facet->corner_count, gap_between(facet, other), &parts[0]);
    keep_side(facet->corners, facet->corner_count, gap_between(other, facet), &parts[1]);
    if (min_int(parts[0].count, parts[1].count) < 3 ||
        max_int(parts[0].count, parts[1].count) > FACET_MAX_CORNERS)
        return false;
    *front = *facet;
    take_outline(facet, &parts[0]);
    take_outline(front, &parts[1]);
    return true;
}
