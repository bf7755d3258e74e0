/* A bridge over the mock Amiga, with one context. */
#pragma once

#include "tests/front_warp3d/amiga/mock_amiga.h"
#include "tests/support/harness.h"

extern tp_amiga *amiga;
extern uint32_t driver, bitmap, context;

void start_bridge(void);
void stop_bridge(void);
uint32_t call_bridge(const struct tp_amiga_registers *registers);

#define assert_equal(actual, expected) \
    assert_equal_at((uint32_t)(actual), (uint32_t)(expected), #actual, __FILE__, __LINE__)
void assert_equal_at(uint32_t actual, uint32_t expected, const char *what, const char *file,
                     int line);

#define assert_ok(...) assert_equal(CALL(__VA_ARGS__), W3D_SUCCESS)

/* The call gives W3D_ILLEGALINPUT and one line with `text` in it. */
#define assert_refused(text, ...) \
    (assert_equal(CALL(__VA_ARGS__), W3D_ILLEGALINPUT), assert_logged(text))

/* A pixel of the bitmap after a flush. */
uint32_t flushed_pixel(int x, int y);

/* A 2x2 R5G6B5 texture, unfiltered: red and green above blue and white. */
uint32_t four_color_texture(void);
void assert_four_colors(void);
