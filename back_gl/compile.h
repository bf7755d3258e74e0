/* Builds the text of a shader, and compiles and links it. */
#pragma once

#include "back_gl/gl.h"
#include "core/base/text_buffer.h"

/* A shortage of memory passes, but a driver that refuses a shader must not be asked at each draw.
 */
enum { COMPILE_ATTEMPTS = 3 };

struct source {
    struct text_buffer lines;
};

/* With the version line. */
struct source source_begin(void);

PRINTF_LIKE(2, 3) void source_add(struct source *source, const char *format, ...);

/* Frees both sources, and points the program's samplers and constants at their fixed places. 0,
 * logged, on failure. */
GLuint compile_program(struct source *vertex, struct source *fragment);
