#include "back_gl/fill_rule.h"

#include <stdio.h>

#include "back_gl/compile.h"
#include "back_gl/image.h"
#include "back_gl/state_cache.h"
#include "core/base/log.h"
#include "core/ir/backend.h"

/* OpenGL places a vertex to a sixteenth of a pixel at worst. */
enum { LARGEST_SHIFT = 16 };

int fill_rule_shift[2];

/* Between the four centres of a 2x2 viewport, moved as draw.vert.glsl would move it. */
static const char square[] =
    "uniform vec2 shift;\n"
    "void main() {\n"
    "    vec2 at = vec2(gl_VertexID & 1, gl_VertexID >> 1) + 0.5 - vec2(1.0 / 4096.0, 0.0);\n"
    "    gl_Position = vec4(at - shift / 256.0 - 1.0, 0.0, 1.0);\n"
    "}\n";

static GLuint compile(void)
{
    struct source vertex = source_begin();
    struct source fragment = source_begin();
    source_add(&vertex, "%s", square);
    source_add(&fragment, "out vec4 fragment; void main() { fragment = vec4(1.0); }");
    return compile_program(&vertex, &fragment);
}

/* Gives the pixel that the square takes, in which bit 0 is x and bit 1 is y. */
static int pixel_taken(GLuint program, const int shift[2])
{
    uint32_t pixels[4] = {0};
    glUniform2f(glGetUniformLocation(program, "shift"), (float)shift[0], (float)shift[1]);
    glClearColor(0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glReadPixels(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    int taken = 3;
    while (taken > 0 && pixels[taken] != UINT32_MAX)
        taken--;
    return taken;
}

/* The smallest that survives the driver's rounding. */
static void find_shift(GLuint program)
{
    int shift[2] = {0, 0};
    for (int taken; (taken = pixel_taken(program, shift)) != 0;) {
        for (int axis = 0; axis < 2; axis++) {
            if (taken >> axis & 1)
                shift[axis] = max_int(shift[axis] * 2, 1);
        }
        if (max_int(shift[0], shift[1]) > LARGEST_SHIFT)
            return;
    }
    memcpy(fill_rule_shift, shift, sizeof shift);
    if (shift[0] || shift[1])
        log_info(
            "the driver has another fill rule, so edges on centres are moved by %d and %d 256ths",
            shift[0], shift[1]);
}

void fill_rule_probe(const char *driver)
{
    static char probed[BACKEND_DESCRIPTION_SIZE];
    if (strcmp(probed, driver) == 0)
        return;
    probed[0] = '\0';
    memset(fill_rule_shift, 0, sizeof fill_rule_shift);

    struct image image = {0};
    GLuint program = compile();
    GLuint no_vertices;
    glGenVertexArrays(1, &no_vertices);
    if (program && image_create(&image, IMAGE_RGBA8, 2, 2, 1)) {
        cache_vertex_array(no_vertices);
        cache_viewport((struct rect){0, 0, 2, 2});
        cache_scissor((struct rect){0, 0, 2, 2});
        cache_raster(&RASTER_REPLACE);
        find_shift(program);
        snprintf(probed, sizeof probed, "%s", driver);
    }
    cache_vertex_array(0);
    cache_program(0);
    glDeleteVertexArrays(1, &no_vertices);
    glDeleteProgram(program);
    image_destroy(&image);
}
