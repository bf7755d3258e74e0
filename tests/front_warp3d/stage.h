/* A small context for each test, and short ways to draw into it and look. Colours are 0xAARRGGBB.
 */
#pragma once

#include <Warp3D/Warp3D.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/harness.h"
#include "tests/support/palette.h"

enum { SIZE = 16 };

/* Its target is `bitmap`: SIZE by SIZE pixels of W3D_FMT_A8R8G8B8 in `memory`, black at first. */
extern W3D_Context *context;
extern W3D_Bitmap bitmap;
extern UBYTE memory[SIZE][SIZE][4];

/* For FIXTURE. A test fails if it leaves a line of the log unread. */
void open_stage(void);
void close_stage(void);

/* Opens the stage anew on a device that starts with this option. */
void restage_with(const char *key, const char *value);

/* Destroys every context, so that the device stops. */
void stop_device(void);

W3D_Context *context_on(W3D_Bitmap *target);

/* --- Checks --- */

void expect_row_at(int y, const char *expected, const char *file, int line);

#define ok(call) expect_equal(call, W3D_SUCCESS)

/* The call gives this result and logs one line. That names the function, if the call shows it. */
#define refused(call, result) (expect_equal(call, result), assert_logged(function_in(#call)))
const char *function_in(const char *call);

/* A row from its left edge, as letters: . for black, W, R, G, B, Y, and ? for any other colour. */
#define expect_row(y, expected) expect_row_at(y, expected, __FILE__, __LINE__)

/* Flushes first. */
uint32_t pixel(int x, int y);

/* The number of pixels in this colour. */
int count_of(uint32_t color);

/* --- Drawing --- */

void enable(ULONG state);
void disable(ULONG state);
void clear(uint32_t color);
W3D_Color color_of(uint32_t argb);
uint32_t argb_from(W3D_Color color);

/* At z = 0.5 and w = 1. */
W3D_Vertex vertex(float x, float y, uint32_t color);

/* In strip order, from the top left and across first. */
struct quad {
    W3D_Vertex v[4];
};

struct quad quad_of(float left, float top, float right, float bottom, uint32_t color);
struct quad whole_quad(uint32_t color);

/* Gives the quad texture coordinates, in texels. */
struct quad mapped(struct quad quad, float left, float top, float right, float bottom);
struct quad at_depth(struct quad quad, double z);

ULONG try_quad(struct quad quad, W3D_Texture *texture);
void draw_quad(struct quad quad, W3D_Texture *texture);
void fill(uint32_t color);

/* Stretches a texture over the target. */
void show(W3D_Texture *texture, uint32_t color);

/* --- Textures, point-sampled and with W3D_REPLACE --- */

W3D_Texture *texture_from(ULONG format, int width, int height, void *image, ULONG *palette);

/* In W3D_A8R8G8B8. Its image lasts until the stage closes. */
W3D_Texture *texture_of(int width, int height, const uint32_t *colors);
W3D_Texture *solid_texture(uint32_t color);

/* An image in that format, which lasts as long. */
void *image_of(int count, const uint32_t *colors);
void *solid_image(int count, uint32_t color);
