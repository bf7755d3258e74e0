#include "back_gl/share.h"

#include "back_gl/capabilities.h"
#include "back_gl/drivers.h"
#include "back_gl/host_gl.h"
#include "back_gl/state_cache.h"
#include "back_gl/targets.h"
#include "core/base/log.h"

/* The context and the image outlive the device, so a host may draw a program's last picture after
 * the program has ended. */
static struct share {
    const struct host_gl *api;
    void *theirs, *ours;
    bool is_wanted, is_open;
    struct image image;
    bool is_fresh; /* The last IR_SURFACE_SHARE has filled it. */
    GLsync host_has_read, image_is_written;
} share;

static const char no_context[] =
    "this thread has no current OpenGL context that Triptych can reach";

static const struct host_gl *current_api(void)
{
    const struct host_gl *const *api = host_gls;
    while (*api && !(*api)->current())
        api++;
    return *api;
}

/* --- The host's thread --- */

const char *share_find_host(void)
{
    return current_api() ? NULL : no_context;
}

/* It is made here, since some drivers refuse to share with a context that is current elsewhere. */
const char *share_begin(void (*before_closing)(void))
{
    const struct host_gl *api = current_api();
    if (!api)
        return no_context;
    if (share.ours)
        return "the process is exiting";
    void *ours = NULL;
    for (int attempt = 0; !ours && attempt < 4; attempt++)
        ours = api->create(attempt < 2 ? 3 : 1, attempt % 2);
    if (!ours)
        return "the driver cannot make an OpenGL 3.1 context that shares with the current one";
    share = (struct share){api, api->current(), .ours = ours};
    if (api->watch_display)
        api->watch_display(before_closing);
    return NULL;
}

void share_end(void)
{
    if (!share.ours || share.is_open)
        return;
    /* Otherwise it goes with the host's context. */
    if (share.image.texture && share.api->current() == share.theirs)
        glDeleteTextures(1, &share.image.texture);
    share.api->destroy(share.ours);
    share = (struct share){0};
}

bool share_is_wanted(void)
{
    return share.is_wanted;
}

void share_offer(void)
{
    share.is_wanted = true;
}

void share_withdraw(void)
{
    share.is_wanted = false;
}

const char *share_check(void)
{
    if (share.ours && share.api->current() == share.theirs)
        return share.is_wanted ? NULL : "the shared context has failed";
    return current_api() ? "tp_picture_share has not been given the current OpenGL context"
                         : no_context;
}

/* Another context may wait only for a fence that has been flushed. */
static GLsync flushed_fence(void)
{
    GLsync fence = glFenceSync ? glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0) : NULL;
    (fence ? glFlush : glFinish)();
    return fence;
}

static void await_on_gpu(GLsync *fence)
{
    if (*fence) {
        glWaitSync(*fence, 0, GL_TIMEOUT_IGNORED);
        glDeleteSync(*fence);
    }
    *fence = NULL;
}

void share_take_back_texture(void)
{
    share.is_fresh = false;
    if (share.is_open && share.image.texture && !share.host_has_read)
        share.host_has_read = flushed_fence();
}

unsigned share_lend_texture(void)
{
    await_on_gpu(&share.image_is_written);
    return share.is_fresh ? share.image.texture : 0;
}

/* --- The render thread --- */

bool share_is_open(void)
{
    return share.is_open;
}

bool share_open(char description[BACKEND_DESCRIPTION_SIZE])
{
    if (!share.is_wanted)
        return false;
    if (!share.api->make_current(share.ours) || !gl_load(share.api->find_function) ||
        !capabilities_suffice()) {
        share.api->make_current(NULL);
        share.is_wanted = false;
        log_error(
            "the context that shares with the host's does not work, so Triptych uses its own");
        return false;
    }
    driver_describe(description);
    share.is_open = true;
    return true;
}

/* It is left as the state cache takes a new context to be. */
bool share_close(void)
{
    if (!share.is_open)
        return false;
    await_on_gpu(&share.host_has_read);
    cache_program(0);
    cache_draw_framebuffer(0);
    cache_read_framebuffer(0);
    cache_texture(UNIT_SOURCE, GL_TEXTURE_2D, 0);
    glActiveTexture(GL_TEXTURE0);
    glFinish();
    share.api->make_current(NULL);
    share.is_open = false;
    return true;
}

static bool fit_image(int width, int height)
{
    if (share.image.width == width && share.image.height == height)
        return true;
    image_destroy(&share.image);
    if (!image_create(&share.image, IMAGE_RGBA8, width, height, 1))
        return false;
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    return true;
}

void share_copy(uint32_t surface)
{
    const struct target *target = target_get(surface);
    if (!share.is_open || !target)
        return;
    await_on_gpu(&share.host_has_read);
    struct rect area = {0, 0, target->shape.width, target->shape.height};
    const struct image *source =
        target->image.samples > 1 ? target_snapshot(target, area) : &target->image;
    struct rect all = {0, 0, target->image.width, target->image.height};
    if (!source || !fit_image(all.right, all.bottom))
        return;
    pass_resample(&(struct resample){source, share.image.framebuffer, all, all, RESAMPLE_NEAREST,
                                     .opaque = true});
    share.image_is_written = flushed_fence();
    share.is_fresh = true;
}
