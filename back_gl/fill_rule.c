#include "back_gl/fill_rule.h"

#include <stdio.h>

#include "back_gl/compile.h"
#include "back_gl/image.h"
#include "back_gl/state_cache.h"
#include "core/base/log.h"
#include "core/base/os/clock.h"
#include "core/ir/backend.h"

static char probed[BACKEND_DESCRIPTION_SIZE];
static bool favours_bottom_edges;

/* A band between the two rows of centres of a 1x2 viewport. */
static const char band[] = "void main() { gl_Position = vec4((gl_VertexID & 1) * 2 - 1, "
                           "(gl_VertexID >> 1) - 0.5, 0, 1); }";

/* LLVM adds handlers of exit() when it first compiles, and core/stream/guard.c needs that to be
 * now. So there the shader's white has a new value each time, which no cache of the driver's holds.
 */
static GLuint compile(const char *driver)
{
    int white = 1 + (strstr(driver, "LLVM") ? (int)(clock_nanoseconds() / 1000 % (1 << 24)) : 0);
    struct source vertex = source_begin();
    struct source fragment = source_begin();
    source_add(&vertex, "%s", band);
    source_add(&fragment, "out vec4 fragment; void main() { fragment = vec4(%d.0); }", white);
    return compile_program(&vertex, &fragment);
}

static bool band_takes_bottom_row(void)
{
    uint32_t pixels[2] = {0};
    cache_viewport((struct rect){0, 0, 1, 2});
    cache_scissor((struct rect){0, 0, 1, 2});
    cache_raster(&RASTER_REPLACE);
    glClearColor(0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    glReadPixels(0, 0, 1, 2, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    return pixels[0] == 0 && pixels[1] == UINT32_MAX;
}

void fill_rule_probe(const char *driver)
{
    if (strcmp(probed, driver) == 0)
        return;
    probed[0] = '\0';
    favours_bottom_edges = false;

    struct image image = {0};
    GLuint program = compile(driver);
    GLuint no_vertices;
    glGenVertexArrays(1, &no_vertices);
    if (program && image_create(&image, IMAGE_RGBA8, 1, 2, 1)) {
        cache_vertex_array(no_vertices);
        favours_bottom_edges = band_takes_bottom_row();
        if (favours_bottom_edges)
            log_info("the driver has another fill rule, so triangles are drawn upside down");
        snprintf(probed, sizeof probed, "%s", driver);
    }
    cache_vertex_array(0);
    cache_program(0);
    glDeleteVertexArrays(1, &no_vertices);
    glDeleteProgram(program);
    image_destroy(&image);
}

bool fill_rule_turns_over(bool multisampled)
{
    return favours_bottom_edges && !multisampled;
}
