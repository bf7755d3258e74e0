/* The mock's screen, and contexts on it. */
#pragma once

#include "tests/front_rave/mac/mock.h"
#include "tests/support/harness.h"

/* Untouched pixels are DESKTOP, and fill() draws in ORANGE. */
enum { SCREEN_SIZE = 32, DESKTOP = 0x123456, ORANGE = 0xFF8000 };

extern struct screen {
    uint32_t pixels, gdevice, device;
} screen;

/* Opens the mock too. The screen has 32 bits a pixel. */
void screen_open(void);
void screen_erase(void);
uint32_t screen_at(int x, int y);

/* `rect` and `clip` are addresses. It fails the test unless the context is made. */
uint32_t new_context(uint32_t device, uint32_t rect, uint32_t clip, uint32_t flags);

static inline uint32_t new_screen_context(uint32_t flags)
{
    return new_context(screen.device, WORDS(0, SCREEN_SIZE, 0, SCREEN_SIZE), 0, flags);
}

/* Three TQAVGouraud that cover any context. */
uint32_t put_triangle(void);

/* Draws a frame that covers the context, and gives QARenderEnd's result. */
uint32_t fill(uint32_t context);

/* Fails the test unless each pixel is ORANGE where `inside` says, and DESKTOP elsewhere. */
void assert_screen(bool (*inside)(int x, int y));
bool everywhere(int x, int y);
bool nowhere(int x, int y);

#define assert_eq(actual, expected) assert_eq_at(actual, expected, #actual, __FILE__, __LINE__)
void assert_eq_at(uint32_t actual, uint32_t expected, const char *what, const char *file, int line);
