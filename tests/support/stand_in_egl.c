#include "tests/support/stand_in_egl.h"

#include <dlfcn.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

enum {
    GL_RENDERER = 0x1F01,
    GL_SHADER_TYPE = 0x8B4F,
    GL_VERTEX_SHADER = 0x8B31,
    GL_UPPER_LEFT = 0x8CA2,
    GL_NEGATIVE_ONE_TO_ONE = 0x935E,
};

typedef __eglMustCastToProperFunctionPointerType function;

static PFNEGLGETPROCADDRESSPROC find_real;
static EGLDisplay device_display;
static _Thread_local bool is_on_device;

#define REAL(type, name) ((type)find_real(name))

static bool acts(const char *word)
{
    const char *words = getenv("STAND_IN_EGL");
    return words && strstr(words, word);
}

/* Triptych then finds our eglGetProcAddress among the program's names. */
void *dlopen(const char *file, int mode)
{
    void *(*real_dlopen)(const char *, int);
    *(void **)&real_dlopen = dlsym(RTLD_NEXT, "dlopen");
    bool is_egl = file && strcmp(file, "libEGL.so.1") == 0;
    if ((is_egl && acts("no-egl")) || (file && strcmp(file, "libxcb.so.1") == 0 && acts("no-xcb")))
        return NULL;
    void *library = real_dlopen(file, mode);
    if (!is_egl || !library)
        return library;
    *(void **)&find_real = dlsym(library, "eglGetProcAddress");
    return real_dlopen(NULL, mode);
}

static EGLDisplay get_platform_display(EGLenum platform, void *native, const EGLint *attributes)
{
    EGLDisplay display = REAL(PFNEGLGETPLATFORMDISPLAYEXTPROC,
                              "eglGetPlatformDisplayEXT")(platform, native, attributes);
    if (platform == EGL_PLATFORM_DEVICE_EXT)
        device_display = display;
    return display;
}

static const char *query_device_string(EGLDeviceEXT device, EGLint name)
{
    if (acts("-gpu"))
        return name == EGL_EXTENSIONS ? "EGL_EXT_device_drm_render_node" : "/dev/dri/renderD128";
    return REAL(PFNEGLQUERYDEVICESTRINGEXTPROC, "eglQueryDeviceStringEXT")(device, name);
}

static EGLContext create_context(EGLDisplay display, EGLConfig config, EGLContext shared,
                                 const EGLint *attributes)
{
    if (display == device_display && acts("old-gpu"))
        return EGL_NO_CONTEXT;
    return REAL(PFNEGLCREATECONTEXTPROC, "eglCreateContext")(display, config, shared, attributes);
}

/* With y turned over twice, here and in each vertex shader, only Mesa's fill rule changes. */
static EGLBoolean make_current(EGLDisplay display, EGLSurface draw, EGLSurface read,
                               EGLContext context)
{
    EGLBoolean made = REAL(PFNEGLMAKECURRENTPROC, "eglMakeCurrent")(display, draw, read, context);
    is_on_device = display == device_display;
    if (made && context && acts("bottom-edge"))
        REAL(void (*)(unsigned, unsigned), "glClipControl")(GL_UPPER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
    return made;
}

/* Triptych gives a shader as one string. */
static void shader_source(unsigned shader, int count, const char *const *texts, const int *lengths)
{
    static const char opening[] = "void main()";
    int type = 0;
    REAL(void (*)(unsigned, unsigned, int *), "glGetShaderiv")(shader, GL_SHADER_TYPE, &type);
    const char *start = strstr(texts[0], opening);
    char *turned = NULL;
    if (type == GL_VERTEX_SHADER && start && acts("bottom-edge") &&
        asprintf(&turned, "%.*svoid upright()%s\n%s { upright(); gl_Position.y *= -1.0; }\n",
                 (int)(start - texts[0]), texts[0], start + strlen(opening), opening) < 0)
        abort();
    REAL(__typeof__(&shader_source), "glShaderSource")
    (shader, count, turned ? (const char *const *)&turned : texts, lengths);
    free(turned);
}

static const char *get_string(unsigned name)
{
    if (name == GL_RENDERER && is_on_device && acts("hidden-gpu"))
        return STAND_IN_GPU;
    return REAL(__typeof__(&get_string), "glGetString")(name);
}

function eglGetProcAddress(const char *procname)
{
    static const struct {
        const char *name;
        function ours;
    } replaced[] = {
        {"eglCreateContext", (function)create_context},
        {"eglGetPlatformDisplayEXT", (function)get_platform_display},
        {"eglMakeCurrent", (function)make_current},
        {"eglQueryDeviceStringEXT", (function)query_device_string},
        {"glGetString", (function)get_string},
        {"glShaderSource", (function)shader_source},
    };
    if (!find_real)
        dlopen("libEGL.so.1", RTLD_NOW);
    for (size_t i = 0; i < sizeof replaced / sizeof replaced[0]; i++) {
        if (strcmp(procname, replaced[i].name) == 0)
            return replaced[i].ours;
    }
    return find_real(procname);
}
