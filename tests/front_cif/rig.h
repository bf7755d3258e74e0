/* A context that draws into a small target of the tests' own. Colours are 0xAARRGGBB. */
#pragma once

#include <ati3dcif.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/harness.h"
#include "tests/support/palette.h"

enum { SIDE = 32, PITCH = 40 };

#define BACKGROUND 0x80123456U

extern C3D_HRC context;
extern uint32_t pixels[SIDE][PITCH];
extern uint16_t depths[SIDE][PITCH];

/* Only the target's four states are set. It is RGB8888 and holds BACKGROUND. */
void rig_open(void);
void rig_close(void);

/* Starts again with another setting. */
void rig_reopen(const char *key, const char *value);

/* Makes another context with the same target, which the functions below then use. */
void rig_add_context(void);

void clear_pixels(uint32_t argb);
void clear_depths(uint16_t depth);

/* --- Calls that must succeed --- */

void begin(void);
void end(void);
void set(C3D_ERSID state, uint32_t value);
void set_pointer(C3D_ERSID state, void *value);
void set_color(C3D_ERSID state, uint32_t argb);
void set_rect(C3D_ERSID state, int left, int top, int right, int bottom);
void set_blend(C3D_EASRC source, C3D_EADST destination);

/* Tests and writes `depths`. */
void use_depth(C3D_EZCMP function);

C3D_EC try_set(C3D_ERSID state, uint32_t value);
C3D_EC try_set_pointer(C3D_ERSID state, void *value);

/* --- Drawing --- */

C3D_VTCF vertex(float x, float y, uint32_t argb);
C3D_TLVERTEX tl_vertex(float x, float y, uint32_t argb);

/* An upright rectangle, with texture coordinates from 0 to `repeats`, or to 1 if that is 0. */
struct patch {
    float left, top, right, bottom;
    uint32_t color;
    float z, repeats;
};

#define WHOLE(argb) ((struct patch){0, 0, SIDE, SIDE, .color = (argb)})
#define SQUARE(side, argb) ((struct patch){0, 0, side, side, .color = (argb)})
#define COLUMN(x, argb) ((struct patch){x, 0, (x) + 1, SIDE, .color = (argb)})

/* In the order of a triangle strip. */
void patch_corners(struct patch patch, C3D_VTCF corners[4]);

/* draw_ is for inside a block, and paint_ makes a block of its own. */
void draw(struct patch patch);
void paint(struct patch patch);
void paint_strip(void *vertices, unsigned count);
void paint_list(C3D_VTCF *vertices, unsigned count);

/* --- Textures --- */

C3D_COLOR cif_color(uint32_t argb);
C3D_PALETTENTRY entry(uint32_t argb);
C3D_TMAP map_of(uint32_t format, int width, int height, void *texels);
C3D_HTX register_map(C3D_TMAP map);
C3D_HTXPAL create_palette(C3D_ECI_TMAP_TYPE kind, void *entries);

/* Registers, selects and enables it, with no filtering. */
C3D_HTX use_map(C3D_TMAP map);

/* A texture of one RGB8888 texel. The last 16 stay valid. */
C3D_TMAP plain_map(uint32_t argb);

/* --- Expectations --- */

/* 0 is blue and 3 is alpha; from 0 to 1. */
double channel(uint32_t argb, int number);

/* a x b, in every channel. */
uint32_t modulated(uint32_t a, uint32_t b);

/* The top bits of each channel of a packed pixel, widened. */
uint32_t from_565(unsigned pixel);

/* The pixels of the target's memory, padding too, whose RGB is that of `argb`. */
int count_pixels(uint32_t argb);

#define expect_ok(call) expect_equal(call, C3D_EC_OK)

#define expect_pixel(x, y, argb) assert_rgb(pixels[y][x], argb, 0)
#define expect_pixel_near(x, y, argb) assert_rgb(pixels[y][x], argb, 2)

/* Drivers round an interpolated depth in their own ways, so it may be one step off. */
#define expect_depth(x, y, z) expect_equal(abs(depths[y][x] - (z)) <= 1 ? (z) : depths[y][x], z)

/* Exactly these pixels have the colour. Right and bottom are exclusive. */
#define expect_area(left, top, right, bottom, argb) \
    expect_area_at(left, top, right, bottom, argb, __FILE__, __LINE__)

void expect_area_at(int left, int top, int right, int bottom, uint32_t argb, const char *file,
                    int line);
