#include "tools/conform/cases/drawings.h"

const struct conform_case *case_at(size_t index)
{
    static const struct conform_case *const tables[] = {
        triangle_cases, line_cases,     format_cases,  sampling_cases, shading_cases,
        test_cases,     blending_cases, sorting_cases, frame_cases,
    };
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const struct conform_case *row = tables[i]; row->name; row++) {
            if (index-- == 0)
                return row;
        }
    }
    return NULL;
}

uint32_t nth_color(int n)
{
    static const uint32_t colors[] = {RED, GREEN, BLUE, YELLOW, 0xFFB060E0, 0xFF30C8C8, 0xFFF09050};
    return colors[n % COUNT_OF(colors)];
}

static void paint(struct scene_vertex *vertex, uint32_t color)
{
    vertex->r = scene_fraction_of(color, SCENE_RED);
    vertex->g = scene_fraction_of(color, SCENE_GREEN);
    vertex->b = scene_fraction_of(color, SCENE_BLUE);
    vertex->a = scene_fraction_of(color, SCENE_ALPHA);
}

struct scene_vertex corner(float x, float y, uint32_t color)
{
    struct scene_vertex vertex = {.x = x, .y = y, .z = 0.5F, .rhw = 1};
    paint(&vertex, color);
    return vertex;
}

struct box box_at(float x, float y, float width, float height, uint32_t color)
{
    struct box box;
    for (int i = 0; i < 4; i++)
        box.corners[i] = corner(i % 2 ? x + width : x, i / 2 ? y + height : y, color);
    return box_tiled(box, 0, 1);
}

struct box box_panel(void)
{
    return box_at(4.0625F, 4.0625F, 56, 56, WHITE);
}

struct box box_tiled(struct box box, float from, float to)
{
    for (int i = 0; i < 4; i++) {
        box.corners[i].u = box.corners[i].v2 = i % 2 ? to : from;
        box.corners[i].v = box.corners[i].u2 = i / 2 ? to : from;
    }
    return box;
}

struct box box_at_depth(struct box box, float left, float right)
{
    for (int i = 0; i < 4; i++)
        box.corners[i].z = i % 2 ? right : left;
    return box;
}

struct box box_lit(struct box box)
{
    static const uint32_t colors[] = {0xFFFFFFFF, 0xE0FF9040, 0x5040E0A0, 0x205060FF};
    static const uint32_t highlights[] = {0x000000, 0x102080, 0xA02000, 0x60C060};
    for (int i = 0; i < 4; i++) {
        paint(&box.corners[i], colors[i]);
        for (int c = 0; c < 3; c++)
            box.corners[i].specular[c] = scene_fraction_of(highlights[i], c);
    }
    return box;
}

void draw_box(const struct stage *stage, struct box box)
{
    scene_draw(stage->target, SCENE_TRIANGLE_STRIP, box.corners, 4);
}

void draw_backdrop(const struct stage *stage)
{
    /* ATI3DCIF stores alpha only through its alpha test. */
    scene_set_state(stage->target, &(struct scene_state){.alpha_test = SCENE_ALWAYS});
    for (int i = 0; i < 4; i++) {
        struct box stripe = box_at(16 * (float)i, 0, 16, CASE_SIZE, nth_color(i));
        stripe.corners[2].a = stripe.corners[3].a = 0;
        draw_box(stage, stripe);
    }
    scene_set_state(stage->target, &stage->state);
}

void draw_panel(struct stage *stage)
{
    draw_box(stage, box_panel());
}

void draw_lit_panel(struct stage *stage)
{
    draw_box(stage, box_lit(box_panel()));
}

void draw_over_backdrop(struct stage *stage)
{
    draw_backdrop(stage);
    draw_lit_panel(stage);
}

void draw_floor(struct stage *stage)
{
    struct box floor = box_lit(box_at(0, 4, CASE_SIZE, 58, WHITE));
    for (int i = 0; i < 4; i++) {
        struct scene_vertex *vertex = &floor.corners[i];
        vertex->rhw = i / 2 ? 1 : 0.125F;
        vertex->x = 32 + (vertex->x - 32) * (i / 2 ? 1 : 0.5F);
        vertex->v *= 3;
    }
    draw_box(stage, floor);
}
