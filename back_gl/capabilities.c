#include "back_gl/capabilities.h"

#include <string.h>

struct capabilities gl_has;

bool capabilities_suffice(void)
{
    return GLAD_GL_VERSION_3_3 || (GLAD_GL_VERSION_3_1 && gl_offers("GL_ARB_sampler_objects") &&
                                   gl_offers("GL_ARB_explicit_attrib_location"));
}

/* A driver that is forced to claim 3.3 may still refuse. */
static bool can_draw_into(GLint format)
{
    GLuint texture;
    GLuint framebuffer;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, format, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    bool complete = glCheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
    glDeleteFramebuffers(1, &framebuffer);
    glDeleteTextures(1, &texture);
    return complete;
}

/* Such a driver also refuses these, and the error is the answer. */
static bool has_dual_source(void)
{
    GLint buffers = 0;
    glGetIntegerv(GL_MAX_DUAL_SOURCE_DRAW_BUFFERS, &buffers);
    return glGetError() == GL_NO_ERROR && buffers > 0;
}

static bool enable_depth_clamp(void)
{
    glEnable(GL_DEPTH_CLAMP);
    return glGetError() == GL_NO_ERROR;
}

void capabilities_probe(bool fall_back)
{
    bool core = GLAD_GL_VERSION_3_3;
    gl_has = (struct capabilities){
        .glsl_330 = core, .multisampling = core || gl_offers("GL_ARB_texture_multisample")};
    gl_has.reads_too_early = strncmp((const char *)glGetString(GL_RENDERER), "llvmpipe", 8) == 0;
    if (fall_back)
        return;
    gl_has.dual_source = (core || gl_offers("GL_ARB_blend_func_extended")) && has_dual_source();
    gl_has.depth_clamp = (core || gl_offers("GL_ARB_depth_clamp")) && enable_depth_clamp();
    gl_has.rgba16_targets = core && can_draw_into(GL_RGBA16);
}
