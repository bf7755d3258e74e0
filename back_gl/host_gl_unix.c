/* A host's EGL or GLX context. Neither library is linked: a host that uses one has loaded it. */

/* Before glad's header, which changes the macros that EGL's declarations use. */
#include "back_gl/egl.h"
#include "back_gl/host_gl.h"
#include "core/base/os/library.h"

/* The library stays loaded from then on, whatever the host does. */
static bool find_symbol(const char *library, const char *name, void *function)
{
    void *loaded = dlopen(library, RTLD_NOW | RTLD_NOLOAD);
    return loaded && library_find(loaded, name, function);
}

/* --- EGL --- */

static struct {
    PFNEGLGETCURRENTCONTEXTPROC GetCurrentContext;
    PFNEGLGETCURRENTDISPLAYPROC GetCurrentDisplay;
    PFNEGLQUERYAPIPROC QueryAPI;
    EGLDisplay display;
} host_egl;

static void *egl_current(void)
{
    bool is_loaded =
        host_egl.QueryAPI ||
        (find_symbol(EGL_LIBRARY, "eglGetCurrentContext", &host_egl.GetCurrentContext) &&
         find_symbol(EGL_LIBRARY, "eglGetCurrentDisplay", &host_egl.GetCurrentDisplay) &&
         egl_load() && find_symbol(EGL_LIBRARY, "eglQueryAPI", &host_egl.QueryAPI));
    return is_loaded ? host_egl.GetCurrentContext() : NULL;
}

static void *egl_create(int minor, bool is_robust)
{
    const EGLint wanted[] = {EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_SURFACE_TYPE, 0, EGL_NONE};
    const EGLint attributes[][2] = {
        {EGL_CONTEXT_MAJOR_VERSION, 3},
        {EGL_CONTEXT_MINOR_VERSION, minor},
        {is_robust ? EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY : EGL_NONE,
         EGL_LOSE_CONTEXT_ON_RESET},
        {EGL_NONE},
    };
    EGLContext theirs = host_egl.GetCurrentContext();
    EGLenum their_api = host_egl.QueryAPI();
    host_egl.display = host_egl.GetCurrentDisplay();
    EGLConfig config;
    EGLint count = 0;
    EGLContext ours = EGL_NO_CONTEXT;
    if (egl.ChooseConfig(host_egl.display, wanted, &config, 1, &count) && count > 0 &&
        egl.BindAPI(EGL_OPENGL_API))
        ours = egl.CreateContext(host_egl.display, config, theirs, (const EGLint *)attributes);
    egl.BindAPI(their_api);
    return ours;
}

static void egl_destroy(void *context)
{
    egl.DestroyContext(host_egl.display, context);
}

static bool egl_make_current(void *context)
{
    bool made = egl.BindAPI(EGL_OPENGL_API) &&
                egl.MakeCurrent(host_egl.display, EGL_NO_SURFACE, EGL_NO_SURFACE, context);
    if (!made || !context)
        egl.ReleaseThread();
    return made;
}

static GLADapiproc egl_find_function(const char *name)
{
    return egl.GetProcAddress(name);
}

/* --- GLX --- */

enum { GLX_SCREEN = 0x800C };

typedef int (*x_error_handler)(void *display, void *event);

static struct {
    GLADapiproc (*GetProcAddress)(const char *name);
    void *(*GetCurrentContext)(void);
    void *(*GetCurrentDisplay)(void);
    int (*QueryContext)(void *display, void *context, int attribute, int *value);
    void **(*ChooseFBConfig)(void *display, int screen, const int *wanted, int *count);
    void *(*CreateContextAttribsARB)(void *display, void *config, void *shared, int is_direct,
                                     const int *attributes);
    int (*MakeContextCurrent)(void *display, unsigned long draw, unsigned long read, void *context);
    void (*DestroyContext)(void *display, void *context);
    x_error_handler (*XSetErrorHandler)(x_error_handler handler);
    int (*XSync)(void *display, int discard);
    int (*XFree)(void *data);
    const int *(*XAddExtension)(void *display); /* Its number comes first. */
    void *(*XESetCloseDisplay)(void *display, int extension, int (*hook)(void *, void *));
    void *display; /* Of our context. */
    void (*before_closing)(void);
    bool has_erred;
} glx;

#define LOAD_GLX(name) (glx.name = (__typeof__(glx.name))glx.GetProcAddress("glX" #name))
#define LOAD_XLIB(name) find_symbol("libX11.so.6", #name, &glx.name)

static bool glx_load(void)
{
    return (find_symbol("libGL.so.1", "glXGetProcAddressARB", &glx.GetProcAddress) ||
            find_symbol("libGLX.so.0", "glXGetProcAddressARB", &glx.GetProcAddress)) &&
           LOAD_XLIB(XSetErrorHandler) && LOAD_XLIB(XSync) && LOAD_XLIB(XFree) &&
           LOAD_XLIB(XAddExtension) && LOAD_XLIB(XESetCloseDisplay) &&
           LOAD_GLX(GetCurrentDisplay) && LOAD_GLX(QueryContext) && LOAD_GLX(ChooseFBConfig) &&
           LOAD_GLX(CreateContextAttribsARB) && LOAD_GLX(MakeContextCurrent) &&
           LOAD_GLX(DestroyContext) && LOAD_GLX(GetCurrentContext);
}

static void *glx_current(void)
{
    return glx.GetCurrentContext || glx_load() ? glx.GetCurrentContext() : NULL;
}

static int note_error(void *display, void *event)
{
    (void)display, (void)event;
    glx.has_erred = true;
    return 0;
}

/* GLX refuses by an X error, and Xlib's own handler exits. */
static void *glx_create(int minor, bool is_robust)
{
    void *theirs = glx.GetCurrentContext();
    glx.display = glx.GetCurrentDisplay();
    glx.XSync(glx.display, false);
    glx.has_erred = false;
    x_error_handler their_handler = glx.XSetErrorHandler(note_error);

    int screen = 0;
    int count = 0;
    glx.QueryContext(glx.display, theirs, GLX_SCREEN, &screen);
    void **configs = glx.ChooseFBConfig(glx.display, screen, (const int[]){0}, &count);
    void *ours = configs && count > 0
                     ? glx.CreateContextAttribsARB(glx.display, configs[0], theirs, true,
                                                   HOST_GL_ATTRIBUTES(minor, is_robust))
                     : NULL;
    glx.XSync(glx.display, false);
    if (ours && glx.has_erred) {
        glx.DestroyContext(glx.display, ours);
        glx.XSync(glx.display, false);
        ours = NULL;
    }
    if (configs)
        glx.XFree(configs);
    glx.XSetErrorHandler(their_handler);
    return ours;
}

static void glx_destroy(void *context)
{
    glx.DestroyContext(glx.display, context);
    glx.before_closing = NULL;
}

static int on_close_display(void *display, void *codes)
{
    (void)codes;
    if (display == glx.display && glx.before_closing)
        glx.before_closing();
    return 0;
}

/* Xlib runs the newest hook first, so GLX is still whole in ours. */
static void glx_watch_display(void (*before_closing)(void))
{
    const int *extension = glx.XAddExtension(glx.display);
    if (extension)
        glx.XESetCloseDisplay(glx.display, *extension, on_close_display);
    glx.before_closing = before_closing;
}

/* A context of version 3.0 or later needs no drawable. */
static bool glx_make_current(void *context)
{
    return glx.MakeContextCurrent(glx.display, 0, 0, context);
}

static GLADapiproc glx_find_function(const char *name)
{
    return glx.GetProcAddress(name);
}

const struct host_gl *const host_gls[] = {
    &(const struct host_gl){egl_current, egl_create, egl_destroy, egl_make_current,
                            egl_find_function, NULL},
    &(const struct host_gl){glx_current, glx_create, glx_destroy, glx_make_current,
                            glx_find_function, glx_watch_display},
    NULL,
};
