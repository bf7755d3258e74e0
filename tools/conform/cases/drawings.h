/* The shapes that many scenes share. */
#pragma once

#include "core/base/util.h"
#include "tools/conform/case.h"

/* Each file of scenes ends its table with a row that has no name. */
extern const struct conform_case triangle_cases[], line_cases[], format_cases[], sampling_cases[],
    shading_cases[], test_cases[], blending_cases[], sorting_cases[], frame_cases[];

#define WHITE 0xFFFFFFFFU
#define RED 0xFFE84C3CU
#define GREEN 0xFF40C060U
#define BLUE 0xFF3C78E8U
#define YELLOW 0xFFF0C830U

/* Bright, distinct and opaque. */
uint32_t nth_color(int n);

/* At depth 0.5 and distance 1. */
struct scene_vertex corner(float x, float y, uint32_t color);

/* An upright rectangle as a strip: top left, top right, bottom left, bottom right. */
struct box {
    struct scene_vertex corners[4];
};

/* The texture covers it once, and the layer once with its axes swapped. */
struct box box_at(float x, float y, float width, float height, uint32_t color);

/* Most of the target, moved a little so that no pixel's centre lies between two texels. */
struct box box_panel(void);

/* Its texture coordinates run from `from` to `to` on both axes. */
struct box box_tiled(struct box box, float from, float to);

struct box box_at_depth(struct box box, float left, float right);

/* Gives each corner another colour, alpha and specular colour. */
struct box box_lit(struct box box);

void draw_box(const struct stage *stage, struct box box);

/* Stripes of colour, with alpha falling downwards. It leaves the stage's state set. */
void draw_backdrop(const struct stage *stage);

/* These are whole drawings. */
void draw_panel(struct stage *stage);
void draw_lit_panel(struct stage *stage);
void draw_over_backdrop(struct stage *stage);

/* A tiled plane from distance 1 at the bottom to 8 at the top. */
void draw_floor(struct stage *stage);
