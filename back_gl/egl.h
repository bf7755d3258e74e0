/* EGL's functions. The library is loaded by name, so that its absence is a line in the log, and not
 * a host that cannot start. */
#pragma once

#include <stdbool.h>

#define EGL_NO_X11
#define EGL_EGL_PROTOTYPES 0
#include <EGL/egl.h>
#include <EGL/eglext.h>

#define EGL_LIBRARY "libEGL.so.1"

#define EGL_REQUIRED_FUNCTIONS(F)                 \
    F(PFNEGLBINDAPIPROC, BindAPI)                 \
    F(PFNEGLCHOOSECONFIGPROC, ChooseConfig)       \
    F(PFNEGLCREATECONTEXTPROC, CreateContext)     \
    F(PFNEGLDESTROYCONTEXTPROC, DestroyContext)   \
    F(PFNEGLDESTROYSURFACEPROC, DestroySurface)   \
    F(PFNEGLGETCONFIGATTRIBPROC, GetConfigAttrib) \
    F(PFNEGLGETERRORPROC, GetError)               \
    F(PFNEGLINITIALIZEPROC, Initialize)           \
    F(PFNEGLMAKECURRENTPROC, MakeCurrent)         \
    F(PFNEGLQUERYSTRINGPROC, QueryString)         \
    F(PFNEGLRELEASETHREADPROC, ReleaseThread)     \
    F(PFNEGLSWAPBUFFERSPROC, SwapBuffers)         \
    F(PFNEGLSWAPINTERVALPROC, SwapInterval)

/* NULL when no driver offers them. */
#define EGL_EXTENSION_FUNCTIONS(F)                                              \
    F(PFNEGLCREATEPLATFORMWINDOWSURFACEEXTPROC, CreatePlatformWindowSurfaceEXT) \
    F(PFNEGLGETPLATFORMDISPLAYEXTPROC, GetPlatformDisplayEXT)                   \
    F(PFNEGLQUERYDEVICESEXTPROC, QueryDevicesEXT)                               \
    F(PFNEGLQUERYDEVICESTRINGEXTPROC, QueryDeviceStringEXT)

extern struct egl_functions {
    PFNEGLGETPROCADDRESSPROC GetProcAddress;
#define EGL_MEMBER(type, name) type name;
    EGL_REQUIRED_FUNCTIONS(EGL_MEMBER)
    EGL_EXTENSION_FUNCTIONS(EGL_MEMBER)
#undef EGL_MEMBER
} egl;

/* Fills `egl`. The library then stays loaded, since drivers leave threads behind. */
bool egl_load(void);

/* Whether some driver offers a client extension with this in its name. */
bool egl_offers(const char *name);
