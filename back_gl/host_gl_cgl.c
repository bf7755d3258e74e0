#include "back_gl/cgl.h"
#include "back_gl/host_gl.h"

static void *current(void)
{
    return cgl_load() ? cgl.GetCurrentContext() : NULL;
}

/* Only contexts of one pixel format can share, and that fixes the version. */
static void *create(int minor, bool is_robust)
{
    (void)minor, (void)is_robust;
    void *context = NULL;
    void *hosts = cgl.GetCurrentContext();
    return cgl.CreateContext(cgl.GetPixelFormat(hosts), hosts, &context) == 0 ? context : NULL;
}

static void destroy(void *context)
{
    cgl.DestroyContext(context);
}

static bool make_current(void *context)
{
    return cgl.SetCurrentContext(context) == 0;
}

static const struct host_gl host_cgl = {current,           create, destroy, make_current,
                                        cgl_find_function, NULL};

const struct host_gl *const host_gls[] = {&host_cgl, NULL};
