/* Which samples a triangle, a line or a point covers, and its attributes there. */
#include "tools/conform/reference/stages.h"

/* OpenGL may put a vertex on a grid of sixteenths of a pixel. */
#define SNAP (1.0 / 32)

static bool is_in_target(const struct reference *reference, int x, int y)
{
    return x >= 0 && y >= 0 && x < reference->target.desc.width &&
           y < reference->target.desc.height;
}

static void mark_edge(struct reference *reference, int x, int y)
{
    if (is_in_target(reference, x, y))
        reference->on_edge[y * reference->target.desc.width + x] = true;
}

/* --- Triangles --- */

/* a x + b y + c, which is positive inside. */
struct edge {
    double a, b, c;
};

struct triangle {
    struct edge edges[3];
    struct point origin, across, down; /* A corner, and the change for each pixel. */
    double doubt; /* How far its edges may move, since clipping makes new vertices. */
};

static double edge_at(struct edge edge, double x, double y)
{
    return edge.a * x + edge.b * y + edge.c;
}

/* A centre that lies on an edge belongs to the triangle if that is a top or a left edge. */
static enum verdict covers(const struct triangle *triangle, double x, double y)
{
    enum verdict verdict = YES;
    for (int i = 0; i < 3; i++) {
        struct edge edge = triangle->edges[i];
        double side = edge_at(edge, x, y);
        bool owned = edge.a > 0 || (edge.a == 0 && edge.b > 0);
        if (fabs(side) < triangle->doubt * (fabs(edge.a) + fabs(edge.b)))
            verdict = MAYBE;
        else if (side < 0 || (side == 0 && !owned))
            return NO;
    }
    return verdict;
}

static bool covers_part_of(const struct triangle *triangle, int x, int y)
{
    bool whole = true;
    for (int i = 0; i < 3; i++) {
        struct edge edge = triangle->edges[i];
        double centre = edge_at(edge, x + 0.5, y + 0.5);
        double reach = (fabs(edge.a) + fabs(edge.b)) / 2;
        if (centre + reach <= 0)
            return false;
        whole = whole && centre - reach >= 0;
    }
    return !whole;
}

static void triangle_pixel(struct reference *reference, const struct triangle *triangle, int x,
                           int y)
{
    int scale = reference->options.scale;
    if (covers_part_of(triangle, x, y))
        mark_edge(reference, x, y);
    for (int n = 0; n < scale * scale; n++) {
        int column = x * scale + n % scale;
        int row = y * scale + n / scale;
        double centre_x = (column + 0.5) / scale;
        double centre_y = (row + 0.5) / scale;
        enum verdict covered = covers(triangle, centre_x, centre_y);
        if (covered == NO)
            continue;
        struct fragment fragment;
        for (int i = 0; i < AT_COUNT; i++) {
            fragment.value.at[i] = triangle->origin.at[i] +
                                   triangle->across.at[i] * (centre_x - triangle->origin.at[AT_X]) +
                                   triangle->down.at[i] * (centre_y - triangle->origin.at[AT_Y]);
            fragment.across.at[i] = triangle->across.at[i] / scale;
            fragment.down.at[i] = triangle->down.at[i] / scale;
        }
        merge(reference, column, row, &fragment, covered);
    }
}

/* `area` is twice the triangle's, and positive if it is clockwise on the screen. */
static struct triangle set_up(const struct point corners[3], double area)
{
    const double *a = corners[0].at;
    const double *b = corners[1].at;
    const double *c = corners[2].at;
    struct triangle triangle = {.origin = corners[0]};
    for (int i = 0; i < AT_COUNT; i++) {
        double to_b = b[i] - a[i];
        double to_c = c[i] - a[i];
        triangle.across.at[i] = (to_b * (c[AT_Y] - a[AT_Y]) - to_c * (b[AT_Y] - a[AT_Y])) / area;
        triangle.down.at[i] = (to_c * (b[AT_X] - a[AT_X]) - to_b * (c[AT_X] - a[AT_X])) / area;
    }
    for (int i = 0; i < 3; i++) {
        const double *from = corners[area > 0 ? i : (i + 1) % 3].at;
        const double *to = corners[area > 0 ? (i + 1) % 3 : i].at;
        triangle.edges[i] = (struct edge){from[AT_Y] - to[AT_Y], to[AT_X] - from[AT_X],
                                          from[AT_X] * to[AT_Y] - from[AT_Y] * to[AT_X]};
    }
    return triangle;
}

static struct range extent(const struct point corners[3], enum attribute axis)
{
    return either(exactly(corners[0].at[axis]),
                  either(exactly(corners[1].at[axis]), exactly(corners[2].at[axis])));
}

void raster_triangle(struct reference *reference, const struct point corners[3])
{
    const double *a = corners[0].at;
    double area = (corners[1].at[AT_X] - a[AT_X]) * (corners[2].at[AT_Y] - a[AT_Y]) -
                  (corners[2].at[AT_X] - a[AT_X]) * (corners[1].at[AT_Y] - a[AT_Y]);
    enum scene_cull winding = area > 0 ? SCENE_CULL_CLOCKWISE : SCENE_CULL_COUNTERCLOCKWISE;
    if (!isfinite(area) || area == 0 || reference->target.state.cull == winding)
        return;

    struct triangle triangle = set_up(corners, area);
    struct range columns = extent(corners, AT_X);
    struct range rows = extent(corners, AT_Y);
    struct range width = {0, reference->target.desc.width};
    struct range height = {0, reference->target.desc.height};
    if (columns.low < 0 || rows.low < 0 || columns.high > width.high || rows.high > height.high)
        triangle.doubt = SNAP;
    columns = limited(columns, width);
    rows = limited(rows, height);
    reference->serial++;
    for (int y = (int)rows.low; y < rows.high; y++) {
        for (int x = (int)columns.low; x < columns.high; x++)
            triangle_pixel(reference, &triangle, x, y);
    }
}

/* --- Points and lines, by OpenGL's rules. They cover whole pixels at any scale. --- */

/* `fragment` is the one at the pixel's centre. */
static void fill_pixel(struct reference *reference, int x, int y, const struct fragment *fragment,
                       enum verdict covered)
{
    int scale = reference->options.scale;
    for (int n = 0; n < scale * scale && is_in_target(reference, x, y); n++) {
        int column = n % scale;
        int row = n / scale;
        struct fragment moved = *fragment;
        for (int i = 0; i < AT_COUNT; i++)
            moved.value.at[i] += fragment->across.at[i] * (column - (scale - 1) / 2.0) +
                                 fragment->down.at[i] * (row - (scale - 1) / 2.0);
        merge(reference, x * scale + column, y * scale + row, &moved, covered);
    }
}

void raster_point(struct reference *reference, const struct point *point)
{
    int size = scene_thickness(&reference->target.state);
    double to_grid = size % 2 ? 0 : 0.5;
    int left = (int)floor(point->at[AT_X] + to_grid) - size / 2;
    int top = (int)floor(point->at[AT_Y] + to_grid) - size / 2;
    reference->serial++;
    for (int n = 0; n < size * size; n++)
        fill_pixel(reference, left + n % size, top + n / size, &(struct fragment){.value = *point},
                   YES);
}

/* One step of a line: a run of pixels across it. A step that is not drawn may still be grazed. */
static void line_step(struct reference *reference, const struct fragment *fragment, bool steep,
                      double slope, bool drawn)
{
    int major = (int)floor(fragment->value.at[steep ? AT_Y : AT_X]);
    double minor = fragment->value.at[steep ? AT_X : AT_Y];
    double half = scene_thickness(&reference->target.state) / 2.0;
    for (int i = (int)floor(minor - half) - 1; i < minor + half + 1; i++) {
        double outside = fabs(i + 0.5 - minor) - half;
        int x = steep ? i : major;
        int y = steep ? major : i;
        if (fabs(outside) < 0.5 + fabs(slope) / 2 + SNAP || (!drawn && outside < 0))
            mark_edge(reference, x, y);
        if (drawn && outside < SNAP)
            fill_pixel(reference, x, y, fragment, outside < -SNAP ? YES : MAYBE);
    }
}

/* The ends are taken to the centres of their pixels, and the last pixel is left out. */
void raster_line(struct reference *reference, const struct point ends[2], int *phase)
{
    const struct scene_state *state = &reference->target.state;
    struct point from = ends[0];
    struct point to = ends[1];
    for (int i = AT_X; i <= AT_Y; i++) {
        from.at[i] = floor(from.at[i]) + 0.5;
        to.at[i] = floor(to.at[i]) + 0.5;
    }
    double across = to.at[AT_X] - from.at[AT_X];
    double down = to.at[AT_Y] - from.at[AT_Y];
    bool steep = fabs(down) > fabs(across);
    double run = steep ? down : across;
    int length = (int)fabs(run);
    int repeat = scene_pattern_repeat(state);

    reference->serial++;
    for (int k = -1; k <= length && length; k++) {
        struct fragment fragment = {0};
        struct point *along = steep ? &fragment.down : &fragment.across;
        for (int i = 0; i < AT_COUNT; i++) {
            fragment.value.at[i] = from.at[i] + (to.at[i] - from.at[i]) * k / length;
            along->at[i] = (to.at[i] - from.at[i]) / run / reference->options.scale;
        }
        bool drawn =
            k >= 0 && k < length &&
            (!state->line_pattern || state->line_pattern >> (*phase + k) / repeat % 16 & 1);
        line_step(reference, &fragment, steep, (steep ? across : down) / run, drawn);
    }
    *phase += length;
}
