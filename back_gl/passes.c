#include "back_gl/passes.h"

#include "back_gl/compile.h"
#include "back_gl/samplers.h"
#include "back_gl/shader_list.h"
#include "back_gl/state_cache.h"
#include "shaders/embedded.h"

enum { MOST_TAPS = 8 };

enum pass {
    PASS_COPY,
    PASS_AVERAGE,
    PASS_COLOR,
    PASS_DEPTH16,
    PASS_DEPTH24,
    PASS_PICK,
    PASS_PICK_SAMPLE,
    PASS_COUNT,
};

static const struct {
    const char *macros, *fragment;
} pass_sources[PASS_COUNT] = {
    [PASS_COPY] = {"#define AVERAGE 0\n", shader_resample_frag},
    [PASS_AVERAGE] = {"#define AVERAGE 1\n", shader_resample_frag},
    [PASS_COLOR] = {"#define DEPTH_BITS 0\n", shader_overlay_frag},
    [PASS_DEPTH16] = {"#define DEPTH_BITS 16\n", shader_overlay_frag},
    [PASS_DEPTH24] = {"#define DEPTH_BITS 24\n", shader_overlay_frag},
    [PASS_PICK] = {"#define MULTISAMPLED 0\n", shader_depth_frag},
    [PASS_PICK_SAMPLE] = {"#define MULTISAMPLED 1\n", shader_depth_frag},
};

static struct program {
    int attempts;
    GLuint name;
    GLint area, taps, least_alpha, required_bits;
} programs[PASS_COUNT];

static GLuint empty_vertex_array;
static struct image staged_pixels, staged_marks;

void pass_compile(unsigned pass)
{
    if (pass >= PASS_COUNT || programs[pass].name || programs[pass].attempts >= COMPILE_ATTEMPTS)
        return;
    struct source vertex = source_begin();
    struct source fragment = source_begin();
    source_add(&vertex, "%s", shader_pass_vert);
    source_add(&fragment, "%s%s", pass_sources[pass].macros, pass_sources[pass].fragment);

    struct program *program = &programs[pass];
    *program = (struct program){program->attempts + 1, .name = compile_program(&vertex, &fragment)};
    if (program->name) {
        shader_list_add(&(struct shader_name){SHADER_PASS, .number = (uint8_t)pass});
        program->area = glGetUniformLocation(program->name, "area");
        program->taps = glGetUniformLocation(program->name, "taps");
        program->least_alpha = glGetUniformLocation(program->name, "least_alpha");
        program->required_bits = glGetUniformLocation(program->name, "required_bits");
    }
}

static void aim_at(struct rect to)
{
    if (!empty_vertex_array)
        glGenVertexArrays(1, &empty_vertex_array);
    cache_vertex_array(empty_vertex_array);
    cache_viewport(to);
    cache_scissor(to);
}

/* NULL if the pass has no program. */
static const struct program *begin(enum pass pass, struct rect to)
{
    pass_compile(pass);
    if (!programs[pass].name || rect_is_empty(to))
        return NULL;
    cache_program(programs[pass].name);
    aim_at(to);
    return &programs[pass];
}

static void cover(const struct raster *raster)
{
    cache_raster(raster);
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

void pass_cover(struct rect to)
{
    aim_at(to);
    cover(&RASTER_REPLACE);
}

static int taps_between(int from, int to, enum resample_filter filter)
{
    return filter == RESAMPLE_AREA && to > 0 ? clamp_int((from + to - 1) / to, 1, MOST_TAPS) : 1;
}

/* On llvmpipe this takes half a pass's time. A window's alpha is not shown. */
static bool blit_to_window(const struct resample *resample)
{
    struct rect from = resample->from;
    struct rect to = resample->to;
    if (resample->framebuffer || resample->filter != RESAMPLE_NEAREST || !resample->upside_down)
        return false;
    cache_draw_framebuffer(0);
    GLint is_multisampled = 0; /* A driver's control panel can make it so. */
    glGetIntegerv(GL_SAMPLE_BUFFERS, &is_multisampled);
    if (is_multisampled)
        return false;
    cache_raster(&RASTER_REPLACE);
    cache_read_framebuffer(resample->source->framebuffer);
    cache_scissor(to);
    glBlitFramebuffer(from.left, from.top, from.right, from.bottom, to.left, to.bottom, to.right,
                      to.top, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    return true;
}

void pass_resample(const struct resample *resample)
{
    if (blit_to_window(resample))
        return;
    struct rect from = resample->from;
    struct rect to = resample->to;
    int across = taps_between(rect_width(from), rect_width(to), resample->filter);
    int down = taps_between(rect_height(from), rect_height(to), resample->filter);
    const struct program *program = begin(across * down > 1 ? PASS_AVERAGE : PASS_COPY, to);
    if (!program)
        return;

    /* Where every tap is a texel's centre, filtering could only add error. */
    bool aligned =
        rect_width(from) == across * rect_width(to) && rect_height(from) == down * rect_height(to);
    bool nearest = aligned || resample->filter == RESAMPLE_NEAREST;
    cache_draw_framebuffer(resample->framebuffer);
    cache_texture(UNIT_SOURCE, GL_TEXTURE_2D, resample->source->texture);
    cache_sampler(UNIT_SOURCE, sampler_plain(nearest ? IR_NEAREST : IR_LINEAR));
    glUniform4f(program->area, (float)from.left,
                (float)(resample->upside_down ? from.bottom : from.top), (float)from.right,
                (float)(resample->upside_down ? from.top : from.bottom));
    glUniform2i(program->taps, across, down);
    glUniform1f(program->least_alpha, resample->opaque ? 1 : 0);
    cover(&RASTER_REPLACE);
}

void pass_pick_depth(GLuint framebuffer, struct rect to, const struct image *source,
                     struct rect from)
{
    const struct program *program = begin(source->samples > 1 ? PASS_PICK_SAMPLE : PASS_PICK, to);
    if (!program)
        return;
    cache_draw_framebuffer(framebuffer);
    cache_texture(UNIT_SOURCE, image_target(source), source->texture);
    cache_sampler(UNIT_SOURCE, sampler_plain(IR_NEAREST));
    glUniform4f(program->area, (float)from.left, (float)from.top, (float)from.right,
                (float)from.bottom);
    struct raster raster = RASTER_REPLACE;
    raster.tests.depth_write = true;
    cover(&raster);
}

/* Sets each stencil bit that any pixel has, after the first pass has zeroed them. */
static void overlay_stencil(const struct program *program, const uint32_t *pixels, size_t count)
{
    uint32_t present = 0;
    for (size_t i = 0; i < count; i++)
        present |= pixels[i];
    for (unsigned bit = 1; bit <= 0x80; bit <<= 1) {
        if (!(present & bit))
            continue;
        glUniform1ui(program->required_bits, bit);
        cover(&(struct raster){.tests = {.stencil_reference = 0xFF,
                                         .stencil_write_mask = (uint8_t)bit,
                                         .on_pass = IR_STENCIL_REPLACE}});
    }
}

static bool stage(int width, int height, const uint32_t *pixels, const uint8_t *marks)
{
    if (!image_reserve(&staged_pixels, IMAGE_WORDS, width, height) ||
        !image_reserve(&staged_marks, IMAGE_BYTES, width, height))
        return false;
    image_upload(&staged_pixels, UNIT_SOURCE, width, height, pixels);
    image_upload(&staged_marks, UNIT_MARKS, width, height, marks);
    cache_sampler(UNIT_SOURCE, sampler_plain(IR_NEAREST));
    cache_sampler(UNIT_MARKS, sampler_plain(IR_NEAREST));
    return true;
}

void pass_overlay(const struct image *target, struct rect to, int width, int height,
                  const uint32_t *pixels, const uint8_t *marks)
{
    enum pass pass = target->format == IMAGE_RGBA8     ? PASS_COLOR
                     : target->format == IMAGE_DEPTH16 ? PASS_DEPTH16
                                                       : PASS_DEPTH24;
    const struct program *program = stage(width, height, pixels, marks) ? begin(pass, to) : NULL;
    if (!program)
        return;
    cache_draw_framebuffer(target->framebuffer);
    glUniform4f(program->area, 0, 0, (float)width, (float)height);
    glUniform1ui(program->required_bits, 0);
    if (pass == PASS_COLOR) {
        cover(&RASTER_REPLACE);
        return;
    }
    cover(&(struct raster){
        .tests = {.depth_write = true, .stencil_write_mask = 0xFF, .on_pass = IR_STENCIL_ZERO}});
    if (pass == PASS_DEPTH24)
        overlay_stencil(program, pixels, (size_t)width * (size_t)height);
}

void passes_close(void)
{
    for (int pass = 0; pass < PASS_COUNT; pass++) {
        glDeleteProgram(programs[pass].name);
        programs[pass] = (struct program){0};
    }
    glDeleteVertexArrays(1, &empty_vertex_array);
    empty_vertex_array = 0;
    image_destroy(&staged_pixels);
    image_destroy(&staged_marks);
}
