/* Random transparent triangles, against each pixel's own list of layers. */
#include <stdlib.h>

#include "tests/front_rave/rig.h"

USE_RIG()

enum { TRIANGLES = 16, SEEDS = 12 };

struct layer {
    double depth;
    const TQAVGouraud *vertex;
};

static uint32_t seed;

static float random_below(float limit)
{
    seed = seed * 1664525 + 1013904223;
    return (float)(seed >> 8) / (1 << 24) * limit;
}

static int by_depth(const void *a, const void *b)
{
    return ((const struct layer *)a)->depth < ((const struct layer *)b)->depth ? 1 : -1;
}

/* How far inside the triangle a point is, in pixels, and the depth there. */
static double distance_inside(const TQAVGouraud v[3], double x, double y, double *depth)
{
    double area = (v[1].x - v[0].x) * (v[2].y - v[0].y) - (v[2].x - v[0].x) * (v[1].y - v[0].y);
    double least = INFINITY;
    *depth = 0;
    for (int i = 0; i < 3; i++) {
        TQAVGouraud a = v[(i + 1) % 3];
        TQAVGouraud b = v[(i + 2) % 3];
        double share = ((a.x - x) * (b.y - y) - (b.x - x) * (a.y - y)) / area;
        least = fmin(least, share * fabs(area) / hypot((double)b.x - a.x, (double)b.y - a.y));
        *depth += share * v[i].z;
    }
    return least;
}

/* False where an edge or a crossing is too near to tell. */
static bool color_at(TQAVGouraud triangles[][3], int x, int y, uint32_t *color)
{
    struct layer layers[TRIANGLES];
    size_t count = 0;
    for (int i = 0; i < TRIANGLES; i++) {
        layers[count].vertex = triangles[i];
        double inside = distance_inside(triangles[i], x + 0.5, y + 0.5, &layers[count].depth);
        if (fabs(inside) < 0.0625)
            return false;
        count += inside > 0;
    }
    qsort(layers, count, sizeof layers[0], by_depth);
    *color = BLACK;
    for (size_t i = 0; i < count; i++) {
        const TQAVGouraud *v = layers[i].vertex;
        if (i && layers[i - 1].depth - layers[i].depth < 0.005)
            return false;
        *color = mixed(*color, argb_of(v->r, v->g, v->b, 1), v->a);
    }
    return true;
}

TEST_EACH(crossing_triangles_of_mixed_states_blend_from_back_to_front_at_each_pixel, SEEDS)
{
    seed = 7919U * (uint32_t)_i;
    TQAVGouraud triangles[TRIANGLES][3];
    set_color(kQATag_ColorBG_a, BLACK);
    set_int(kQATag_Blend, kQABlend_Interpolate);
    begin();
    for (int i = 0; i < TRIANGLES; i++) {
        uint32_t color = 0x80000000 | (uint32_t)random_below(1 << 24);
        TQAVGouraud *v = triangles[i];
        for (int corner = 0; corner < 3; corner++) {
            float x = floorf(random_below(16 * SIZE)) / 16;
            float y = floorf(random_below(16 * SIZE)) / 16;
            v[corner] = vertex(x, y, random_below(0.99F), color);
        }
        /* A state that changes no pixel here, but ends a batch. */
        set_int(kQATagGL_ScissorXMax, SIZE + (unsigned long)(i % 2));
        set_int(kQATag_ZFunction, i % 3 ? kQAZFunction_LT : kQAZFunction_LE);
        QADrawTriGouraud(context, &v[0], &v[1], &v[2], kQATriFlags_None);
    }
    finish();

    int compared = 0;
    for (int at = 0; at < SIZE * SIZE; at++) {
        uint32_t color;
        if (color_at(triangles, at % SIZE, at / SIZE, &color)) {
            assert_argb(screen[at / SIZE][at % SIZE], color, 4);
            compared++;
        }
    }
    expect(compared > SIZE * SIZE * 3 / 4);
}

/* Far more crossings than the engine will cut. All are red, so any order gives the same. */
TEST(a_tangle_beyond_the_work_limit_still_draws_each_triangle_once)
{
    enum { PANES = 1500 };
    set_color(kQATag_ColorBG_a, BLACK);
    set_int(kQATag_Blend, kQABlend_Interpolate);
    seed = 1;
    begin();
    for (int i = 0; i < PANES; i++) {
        /* All but every 150th are wholly clear. */
        uint32_t color = i % 150 ? CLEAR : 0x20FF0000;
        TQAVGouraud v[] = {vertex(0, 0, random_below(0.9F), color),
                           vertex(SIZE, 0, random_below(0.9F), color),
                           vertex(0, SIZE, random_below(0.9F), color)};
        QADrawTriGouraud(context, &v[0], &v[1], &v[2], kQATriFlags_None);
    }
    finish();
    assert_argb(screen[5][7], mixed(RED, BLACK, pow(1 - 32.0 / 255, 10)), 5);
}
