/* A tour of every RAVE call, built both natively and for the Mac. Each build prints what it sees,
 * pixels included, and the two transcripts must be the same. */
#pragma once

#include <ATIRave.h>
#include <RAVESystem.h>
#include <stddef.h>
#include <stdint.h>

enum { SIZE = 16, RED = 0xFF0000, GREEN = 0x00FF00, BLUE = 0x0000FF, WHITE = 0xFFFFFF };

/* The platform's. A line is shorter than 256 characters. */
void tour_print(const char *line);

void tour_run(void);

void tour_manager(void);
void tour_geometry(void);
void tour_images(void);
void tour_buffers(void);
void tour_engine(void);

void say(const char *what, uint32_t value);

/* Says the value, with the word WRONG unless it is as expected. */
void expect_value(const char *what, uint32_t value, uint32_t expected);
#define EXPECT(value, expected) expect_value(#value, (uint32_t)(uintptr_t)(value), expected)
#define SUCCEED(call) expect_value(#call, call, kQANoErr)

/* A memory context, SIZE pixels square, that clears to black. */
extern TQAEngine *tour_own_engine;
extern TQADrawContext *canvas;
extern const TQARect canvas_rect;
extern const TQADevice *const canvas_device;

void canvas_open(TQAImagePixelType type, unsigned long flags);
void canvas_close(void);

/* Says every pixel, once drawing has finished. */
void canvas_say(const char *what);
void canvas_end(const char *what);

/* As 0xRRGGBB, or as a 555 word. */
uint32_t canvas_at(int x, int y);

TQAVGouraud gouraud(float x, float y, uint32_t color);
TQAVTexture textured(float x, float y, float u, float v);

/* Covers the canvas, with the first row of the texture at the top. */
void draw_texture(const TQATexture *texture);
void draw_square(const TQADrawContext *context, float z, uint32_t color);
