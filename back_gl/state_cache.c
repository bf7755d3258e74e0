#include "back_gl/state_cache.h"

static struct cache {
    GLuint program, vertex_array, draw_framebuffer, read_framebuffer;
    GLuint window_stand_in;
    GLuint textures[UNIT_COUNT], samplers[UNIT_COUNT];
    int active_unit;
    struct rect viewport, scissor;
    struct raster raster;
} cache;

/* Stores the value and tells whether it is new. */
static bool changes(void *known, const void *wanted, size_t size)
{
    if (memcmp(known, wanted, size) == 0)
        return false;
    memcpy(known, wanted, size);
    return true;
}

#define CHANGES(known, wanted) changes(&(known), &(wanted), sizeof(known))

void cache_reset(void)
{
    cache = (struct cache){0};
    memset(&cache.raster, 0xFF, sizeof cache.raster);
    glEnable(GL_SCISSOR_TEST);
    glDisable(GL_DITHER);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
}

void cache_program(GLuint program)
{
    if (CHANGES(cache.program, program))
        glUseProgram(program);
}

void cache_vertex_array(GLuint array)
{
    if (CHANGES(cache.vertex_array, array))
        glBindVertexArray(array);
}

void cache_stand_in_for_window(GLuint framebuffer)
{
    cache.window_stand_in = framebuffer;
}

void cache_draw_window(void)
{
    cache_draw_framebuffer(0);
    if (!cache.window_stand_in)
        glDrawBuffer(GL_BACK); /* A context that began with no window draws nowhere until told. */
}

void cache_draw_framebuffer(GLuint framebuffer)
{
    if (!framebuffer)
        framebuffer = cache.window_stand_in;
    if (CHANGES(cache.draw_framebuffer, framebuffer))
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
}

void cache_read_framebuffer(GLuint framebuffer)
{
    if (CHANGES(cache.read_framebuffer, framebuffer))
        glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
}

void cache_viewport(struct rect area)
{
    if (CHANGES(cache.viewport, area))
        glViewport(area.left, area.top, rect_width(area), rect_height(area));
}

void cache_scissor(struct rect area)
{
    if (CHANGES(cache.scissor, area))
        glScissor(area.left, area.top, rect_width(area), rect_height(area));
}

void cache_sampler(int unit, GLuint sampler)
{
    if (CHANGES(cache.samplers[unit], sampler))
        glBindSampler((GLuint)unit, sampler);
}

void cache_texture(int unit, GLenum target, GLuint texture)
{
    if (CHANGES(cache.active_unit, unit))
        glActiveTexture(GL_TEXTURE0 + (GLenum)unit);
    if (CHANGES(cache.textures[unit], texture))
        glBindTexture(target, texture);
}

void cache_delete_texture(GLuint *texture)
{
    for (int unit = 0; unit < UNIT_COUNT; unit++) {
        if (cache.textures[unit] == *texture)
            cache.textures[unit] = 0;
    }
    glDeleteTextures(1, texture);
    *texture = 0;
}

void cache_delete_framebuffer(GLuint *framebuffer)
{
    if (cache.draw_framebuffer == *framebuffer)
        cache.draw_framebuffer = 0;
    if (cache.read_framebuffer == *framebuffer)
        cache.read_framebuffer = 0;
    glDeleteFramebuffers(1, framebuffer);
    *framebuffer = 0;
}

static void set_enabled(GLenum capability, bool enabled)
{
    if (enabled)
        glEnable(capability);
    else
        glDisable(capability);
}

static void apply_tests(const struct ir_depth_stencil *tests)
{
    static const GLenum compares[] = {
        [IR_ALWAYS] = GL_ALWAYS,   [IR_NEVER] = GL_NEVER,       [IR_LESS] = GL_LESS,
        [IR_LEQUAL] = GL_LEQUAL,   [IR_EQUAL] = GL_EQUAL,       [IR_GEQUAL] = GL_GEQUAL,
        [IR_GREATER] = GL_GREATER, [IR_NOTEQUAL] = GL_NOTEQUAL,
    };
    static const GLenum stencil_ops[] = {
        [IR_STENCIL_KEEP] = GL_KEEP,
        [IR_STENCIL_ZERO] = GL_ZERO,
        [IR_STENCIL_REPLACE] = GL_REPLACE,
        [IR_STENCIL_INCREMENT] = GL_INCR,
        [IR_STENCIL_DECREMENT] = GL_DECR,
        [IR_STENCIL_INVERT] = GL_INVERT,
        [IR_STENCIL_INCREMENT_WRAP] = GL_INCR_WRAP,
        [IR_STENCIL_DECREMENT_WRAP] = GL_DECR_WRAP,
    };
    set_enabled(GL_DEPTH_TEST, ir_uses_depth(tests));
    glDepthFunc(compares[tests->depth_test]);
    glDepthMask(tests->depth_write != 0);
    set_enabled(GL_STENCIL_TEST, ir_uses_stencil(tests));
    glStencilFunc(compares[tests->stencil_test], tests->stencil_reference,
                  tests->stencil_read_mask);
    glStencilOp(stencil_ops[tests->on_stencil_fail], stencil_ops[tests->on_depth_fail],
                stencil_ops[tests->on_pass]);
    glStencilMask(tests->stencil_write_mask);
}

static GLenum blend_factor(uint8_t factor, bool second_source)
{
    static const GLenum factors[] = {
        [IR_BLEND_ZERO] = GL_ZERO,
        [IR_BLEND_ONE] = GL_ONE,
        [IR_BLEND_SRC_COLOR] = GL_SRC_COLOR,
        [IR_BLEND_INV_SRC_COLOR] = GL_ONE_MINUS_SRC_COLOR,
        [IR_BLEND_DST_COLOR] = GL_DST_COLOR,
        [IR_BLEND_INV_DST_COLOR] = GL_ONE_MINUS_DST_COLOR,
        [IR_BLEND_SRC_ALPHA] = GL_SRC_ALPHA,
        [IR_BLEND_INV_SRC_ALPHA] = GL_ONE_MINUS_SRC_ALPHA,
        [IR_BLEND_DST_ALPHA] = GL_DST_ALPHA,
        [IR_BLEND_INV_DST_ALPHA] = GL_ONE_MINUS_DST_ALPHA,
        [IR_BLEND_SRC_ALPHA_SATURATE] = GL_SRC_ALPHA_SATURATE,
    };
    if (second_source && factor == IR_BLEND_SRC_ALPHA)
        return GL_SRC1_ALPHA;
    if (second_source && factor == IR_BLEND_INV_SRC_ALPHA)
        return GL_ONE_MINUS_SRC1_ALPHA;
    return factors[factor];
}

static void apply_output(const struct ir_output *output, enum source_alpha source_alpha)
{
    bool second_source = source_alpha != ALPHA_IN_FIRST_OUTPUT;
    bool restores_alpha =
        source_alpha == ALPHA_BEHIND_COVERAGE && output->alpha.src == IR_BLEND_ONE;
    set_enabled(GL_BLEND, output->merge == IR_MERGE_BLEND);
    glBlendFuncSeparate(blend_factor(output->color.src, second_source),
                        blend_factor(output->color.dst, second_source),
                        restores_alpha ? GL_SRC1_ALPHA
                                       : blend_factor(output->alpha.src, second_source),
                        blend_factor(output->alpha.dst, second_source));
    set_enabled(GL_COLOR_LOGIC_OP, output->merge == IR_MERGE_LOGIC);
    glLogicOp(GL_CLEAR + output->logic); /* OpenGL numbers them by truth table too. */
    unsigned mask = output->channel_mask;
    glColorMask(!!(mask & IR_RED), !!(mask & IR_GREEN), !!(mask & IR_BLUE), !!(mask & IR_ALPHA));
}

void cache_raster(const struct raster *raster)
{
    if (CHANGES(cache.raster.tests, raster->tests))
        apply_tests(&raster->tests);
    bool source_changes = CHANGES(cache.raster.source_alpha, raster->source_alpha);
    if (CHANGES(cache.raster.output, raster->output) || source_changes)
        apply_output(&raster->output, raster->source_alpha);
    if (CHANGES(cache.raster.alpha_to_coverage, raster->alpha_to_coverage))
        set_enabled(GL_SAMPLE_ALPHA_TO_COVERAGE, raster->alpha_to_coverage);
    if (CHANGES(cache.raster.one_sample, raster->one_sample))
        set_enabled(GL_MULTISAMPLE, !raster->one_sample);
}
