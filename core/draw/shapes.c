#include "core/draw/shapes.h"

#include <math.h>

#include "core/stream/batch.h"
#include "core/surface/surface_private.h"

enum { WIDEST = 1024, LONGEST_DASHED = 4 * SURFACE_MAX_SIZE };

/* Moves an edge off a pixel's centre, so that the line's direction decides and not the fill rule.
 */
static const float nudge = 1.0F / 128;

/* a + t (b - c), in the attributes that the batch uses. */
static struct ir_vertex extrapolate(const struct ir_vertex *a, float t, const struct ir_vertex *b,
                                    const struct ir_vertex *c)
{
    struct ir_vertex result = {0};
    for (int i = 0; i < IR_ATTRIBUTE_COUNT; i++) {
        if (batch.state.attributes >> i & 1)
            ((vec4 *)&result)[i] =
                ((const vec4 *)a)[i] + t * (((const vec4 *)b)[i] - ((const vec4 *)c)[i]);
    }
    return result;
}

static struct ir_vertex moved(const struct ir_vertex *vertex, float x, float y)
{
    struct ir_vertex result = *vertex;
    result.x = x;
    result.y = y;
    return result;
}

/* The corners are in strip order. */
static void add_quad(const struct ir_vertex corners[4], const struct ir_vertex *flat)
{
    for (int i = 0; i < 2; i++)
        batch_add_triangle(&corners[i], &corners[i + 1], &corners[i + 2], flat);
}

static float whole_size(float size)
{
    return roundf(clamp_float(size, 1, WIDEST));
}

/* Without samples to share out, a small disc could miss every pixel's centre. */
static bool can_smooth(const struct surface *target)
{
    return target && target->samples > 1 && format_info(target->desc.format)->kind != KIND_INDEX;
}

static void add_disc(const struct ir_vertex *centre, float radius)
{
    const int sides = clamp_int((int)(4 * radius), 12, 128);
    const struct ir_vertex first = moved(centre, centre->x + radius, centre->y);
    struct ir_vertex previous = first;
    for (int i = 1; i < sides; i++) {
        float angle = 2 * (float)M_PI * (float)i / (float)sides;
        struct ir_vertex next =
            moved(centre, centre->x + radius * cosf(angle), centre->y + radius * sinf(angle));
        if (i > 1)
            batch_add_triangle(&first, &previous, &next, NULL);
        previous = next;
    }
}

void shape_point(const struct painter *painter, const struct ir_vertex *vertex)
{
    if (painter->round_points && can_smooth(batch.color)) {
        add_disc(vertex, clamp_float(painter->point_size, 1, WIDEST) / 2);
        return;
    }
    float size = whole_size(painter->point_size);
    float left = floorf(vertex->x - (size - 1) / 2);
    float top = floorf(vertex->y - (size - 1) / 2);
    const struct ir_vertex corners[] = {
        moved(vertex, left, top),
        moved(vertex, left + size, top),
        moved(vertex, left, top + size),
        moved(vertex, left + size, top + size),
    };
    add_quad(corners, NULL);
}

struct line {
    struct ir_vertex from, to;
    bool steep;
    float length; /* In pixels along the longer axis. */
    float width;
    const struct ir_vertex *flat;
};

/* Whole coordinates lie on pixel borders, where a program means the pixel of that number. */
static struct ir_vertex centred(const struct ir_vertex *vertex)
{
    bool whole = vertex->x == floorf(vertex->x) && vertex->y == floorf(vertex->y);
    return whole ? moved(vertex, vertex->x + 0.5F, vertex->y + 0.5F) : *vertex;
}

/* From `start` to `end`, in pixels along the line. */
static void add_segment(const struct line *line, float start, float end,
                        const struct ir_vertex *flat)
{
    struct ir_vertex corners[4];
    for (int i = 0; i < 4; i++) {
        corners[i] =
            extrapolate(&line->from, (i < 2 ? start : end) / line->length, &line->to, &line->from);
        float across = (i % 2 ? line->width : -line->width) / 2 + nudge;
        *(line->steep ? &corners[i].x : &corners[i].y) += across;
    }
    add_quad(corners, flat);
}

static bool is_shaded(const struct line *line)
{
    const uint8_t *from = (const uint8_t *)&line->from.diffuse;
    return !line->flat &&
           memcmp(from, (const uint8_t *)&line->to.diffuse, sizeof(struct color)) != 0;
}

/* Covers the pixels `start` to `end` along the line. The ends stand half a pixel back from the
 * centres of those pixels, so that a scaled line covers the same pixels. */
static void add_dash(const struct line *line, float start, float end)
{
    start += nudge - 0.5F;
    end += nudge - 0.5F;
    /* A colour carried back past the first vertex could be clamped, and tilt the whole gradient. */
    if (start < 0 && end > 0 && is_shaded(line)) {
        add_segment(line, start, 0, &line->from);
        start = 0;
    }
    add_segment(line, start, end, line->flat);
}

float shape_line(const struct painter *painter, const struct ir_vertex *from,
                 const struct ir_vertex *to, float phase)
{
    struct line line = {centred(from), centred(to), .width = whole_size(painter->line_width),
                        .flat = painter->flat ? to : NULL};
    float across = fabsf(line.to.x - line.from.x);
    float down = fabsf(line.to.y - line.from.y);
    line.steep = down > across;
    line.length = line.steep ? down : across;
    if (!(line.length > 0 && across + down <= FLT_MAX))
        return phase;
    if (painter->line_pattern == 0xFFFF || line.length > LONGEST_DASHED) {
        add_dash(&line, 0, line.length);
        return phase;
    }

    int repeat = clamp_int(painter->line_pattern_repeat, 1, 256);
    int first = (int)phase;
    int pixels = (int)ceilf(line.length);
    for (int start = 0, end; start < pixels; start = end) {
        end = start + repeat - (first + start) % repeat;
        if (painter->line_pattern >> ((first + start) / repeat % 16) & 1)
            add_dash(&line, (float)start, fminf((float)end, line.length));
    }
    return fmodf(phase + line.length, 16.0F * (float)repeat);
}

void shape_rectangle(const struct painter *painter, const struct ir_vertex *top_left,
                     const struct ir_vertex *top_right, const struct ir_vertex *bottom_right)
{
    if (!(bottom_right->y - top_left->y >= 1))
        return;
    struct ir_vertex bottom_left = extrapolate(top_left, 1, bottom_right, top_right);
    const struct ir_vertex corners[] = {
        *top_left,
        moved(top_right, bottom_right->x, top_left->y),
        moved(&bottom_left, top_left->x, bottom_right->y),
        *bottom_right,
    };
    add_quad(corners, painter->flat ? bottom_right : NULL);
}
