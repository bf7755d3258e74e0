/* What the RAVE tests share: a small context over `screen`, and short ways to draw and to look.
 * Colours are 0xAARRGGBB. What is made through the rig is deleted after each test. */
#pragma once

#include <ATIRave.h>
#include <RAVESystem.h>
#include <math.h>
#include <string.h>
#include <triptych/radeon.h>

#include "tests/support/harness.h"
#include "tests/support/palette.h"

enum { SIZE = 32, MIDDLE = SIZE / 2 };

#define CLEAR 0x00000000U

extern TQAEngine *engine;
extern TQADrawContext *context; /* Single-buffered, over `screen`, unless the test changes it. */
extern uint32_t screen[SIZE][SIZE];

void rig_set_up(void);
void rig_tear_down(void);
#define USE_RIG() FIXTURE(rig_set_up, rig_tear_down)

/* Deletes everything, which stops the device. */
void rig_stop(void);

/* Starts again under a setting that is read when the device starts. */
void rig_restart_with(const char *key, const char *value);

/* --- Checks --- */

#define expect_ok(call) expect_equal(call, kQANoErr)
#define expect_color(actual, expected) assert_argb(actual, expected, 2)
#define expect_pixel(x, y, expected) expect_color(screen[y][x], expected)

int count_pixels(uint32_t color);

/* --- Making things --- */

TQADevice memory_device(void *pixels, TQAImagePixelType type, long width, long height,
                        long row_bytes);
TQADevice screen_device(void);
TQARect rect_of(long left, long top, long right, long bottom);

/* These make the new context the current one. */
TQADrawContext *open_context(TQADevice device, TQARect rect, unsigned long flags);
TQADrawContext *open_screen(unsigned long flags);
TQADrawContext *open_offscreen(TQAImagePixelType type, long size, unsigned long flags);
void close_context(TQADrawContext *made);

/* Rows are packed. A texture is also bound. */
TQATexture *make_texture(TQAImagePixelType type, long width, long height, const void *texels,
                         unsigned long flags);
TQATexture *make_texture_from(TQAImagePixelType type, const TQAImage *images, unsigned long flags);
TQATexture *solid_texture(uint32_t color);
TQABitmap *make_bitmap(TQAImagePixelType type, long width, long height, const void *pixels,
                       unsigned long flags);

/* Red and green in the first row, blue and yellow in the second. */
extern const uint32_t four_colors[4];

/* 64x64 and down, with the colours of `level_colors`. */
extern const uint32_t level_colors[7];
TQATexture *make_level_texture(void);

/* --- State; these take ATI's and the Radeon's tags without a cast --- */

void set_int(int tag, unsigned long value);
void set_float(int tag, float value);
void set_pointer(int tag, const void *value);
unsigned long get_int(int tag);
float get_float(int tag);
void *get_pointer(int tag);

/* Four tags that run a, r, g, b. */
void set_color(int alpha_tag, uint32_t color);

/* What is drawn replaces what was there, alpha included. */
void turn_blending_off(void);

/* --- Drawing --- */

TQAVGouraud vertex(float x, float y, float z, uint32_t color);

/* In the order of a strip, with invW 1. v is 1 at the top, so that the picture lies as in memory.
 */
struct quad {
    TQAVTexture corners[4];
};

struct quad quad_of(float left, float top, float right, float bottom, float z, uint32_t color);
struct quad whole_quad(float z, uint32_t color);
struct quad with_inverse_w(struct quad quad, float inverse_w);

/* Multiplies u and v. */
struct quad repeated(struct quad quad, float times);

void draw_gouraud(struct quad quad);
void draw_textured(struct quad quad);
void fill(float z, uint32_t color);
void draw_bitmap(float x, float y, TQABitmap *bitmap);

void begin(void);

/* Ends the frame, waits, and gives the middle pixel. */
uint32_t finish(void);

/* A frame of one quad. */
uint32_t gouraud_frame(struct quad quad);
uint32_t textured_frame(struct quad quad);

/* A frame of the bound texture over the whole context. */
uint32_t texture_frame(void);

/* The screen's quarters, in reading order. */
#define expect_quarters(a, b, c, d)                                                     \
    (expect_pixel(4, 4, a), expect_pixel(SIZE - 4, 4, b), expect_pixel(4, SIZE - 4, c), \
     expect_pixel(SIZE - 4, SIZE - 4, d))

void paint_screen(uint32_t color);
uint32_t *pixel_in(const TQAPixelBuffer *buffer, long x, long y);
long gestalt(int selector);
