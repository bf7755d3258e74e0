/* A host's WGL context. */
#include "back_gl/host_gl.h"
#include "back_gl/wgl.h"

/* Our context must be current on some window, though it never draws there. */
static HDC hosts_dc;

/* A host that uses the library has loaded it. */
static void *current(void)
{
    return GetModuleHandleA(WGL_LIBRARY) && wgl_load() ? wgl.GetCurrentContext() : NULL;
}

static void *create(int minor, bool is_robust)
{
    hosts_dc = wgl.GetCurrentDC();
    return wgl_create_context(hosts_dc, wgl.GetCurrentContext(), minor, is_robust);
}

static void destroy(void *context)
{
    wgl.DeleteContext(context);
}

static bool make_current(void *context)
{
    return wgl.MakeCurrent(context ? hosts_dc : NULL, context);
}

const struct host_gl *const host_gls[] = {
    &(const struct host_gl){current, create, destroy, make_current, wgl_find_function, NULL},
    NULL,
};
