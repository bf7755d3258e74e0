/* A small target in any of the three APIs, through the scene layer. */
#pragma once

#include "tests/support/harness.h"
#include "tests/support/palette.h"
#include "tests/support/picture.h"
#include "tools/scene/scene.h"

enum { STAGE_SIZE = 32 };

/* A test that runs once for each API, as `_i`. */
#define TEST_EACH_API(name) TEST_EACH(name, SCENE_API_COUNT)

extern struct scene_target *stage;

/* Opens `stage` and begins a black frame. */
void stage_open(enum scene_api api);
void stage_open_as(enum scene_api api, struct scene_target_desc desc);

/* Fails if any call on the stage did. For FIXTURE(). */
void stage_close(void);

/* The corners of an upright rectangle, in strip order, with the whole texture on it. */
void quad_corners(struct scene_vertex corners[4], struct scene_rect area, uint32_t argb);

void stage_fill(struct scene_rect area, uint32_t argb);

/* Of ARGB8888 texels, and clamped. */
struct scene_texture *stage_texture(int width, int height, const uint32_t *texels);

/* Sets a state that has only these, and draws the whole texture on the area. */
void stage_paste(struct scene_texture *texture, enum scene_filter filter, struct scene_rect area);

/* In the program's memory. */
uint32_t stage_pixel(int x, int y);
void stage_poke(int x, int y, uint32_t argb);

/* What a window would show, at the `scale` setting. */
struct picture stage_screenshot(void);
