#include "back_gl/gl.h"

#define LOAD(name) (glad_##name = (__typeof__(glad_##name))find(#name))

PFNGLGETERRORPROC gl_reset_status;

bool gl_load(GLADloadfunc find)
{
    if (!gladLoadGL(find))
        return false;
    if (!GLAD_GL_VERSION_3_3) {
        LOAD(glBindSampler);
        LOAD(glDeleteSamplers);
        LOAD(glGenSamplers);
        LOAD(glSamplerParameterf);
        LOAD(glSamplerParameterfv);
        LOAD(glSamplerParameteri);
        LOAD(glTexImage2DMultisample);
    }
    if (!GLAD_GL_VERSION_3_2) {
        LOAD(glDeleteSync);
        LOAD(glFenceSync);
        LOAD(glWaitSync);
        if (!gl_offers("GL_ARB_sync"))
            glad_glFenceSync = NULL;
    }
    gl_reset_status = gl_offers("GL_ARB_robustness")
                          ? (PFNGLGETERRORPROC)find("glGetGraphicsResetStatusARB")
                          : NULL;
    return true;
}

bool gl_offers(const char *extension)
{
    GLint count = 0;
    glGetIntegerv(GL_NUM_EXTENSIONS, &count);
    for (GLuint i = 0; i < (GLuint)count; i++) {
        const char *name = (const char *)glGetStringi(GL_EXTENSIONS, i);
        if (name && strcmp(name, extension) == 0)
            return true;
    }
    return false;
}
