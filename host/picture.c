#include <triptych/picture.h>

#include "back_gl/share.h"
#include "core/base/log.h"
#include "core/base/os/lock.h"
#include "core/show/picture.h"
#include "core/show/present.h"
#include "host/targets.h"

#define USE_PIXELS "; tp_picture_pixels works without sharing"

bool tp_picture_describe(const void *target, struct tp_picture *picture)
{
    CORE_LOCK_SCOPE();
    struct tp_picture found = {0};
    bool exists = picture_describe(surface_find(target), &found);
    if (picture)
        *picture = found;
    return exists;
}

/* 0, logged, if it has no picture. */
static surface_id find(const char *caller, const void *target, struct tp_picture *picture)
{
    surface_id surfaces[TP_MAX_TARGETS];
    *picture = (struct tp_picture){0};
    if (!host_find_targets(caller, &target, 1, surfaces))
        return 0;
    if (!picture_describe(surfaces[0], picture))
        return REFUSE(0, caller,
                      "the target holds palette indices, whose colours only the host knows");
    return surfaces[0];
}

bool tp_picture_pixels(const void *target, void *pixels, size_t size, struct tp_picture *picture)
{
    CORE_LOCK_SCOPE();
    struct tp_picture unwanted;
    picture = picture ? picture : &unwanted;
    surface_id surface = find(__func__, target, picture);
    if (!surface)
        return false;
    size_t count = (size_t)picture->width * (size_t)picture->height;
    if (!pixels || size / sizeof(rgba8) < count) {
        return REFUSE(false, __func__, "a picture of %dx%d does not fit in %zu bytes at %p",
                      picture->width, picture->height, size, pixels);
    }

    const rgba8 *read = surface_picture(surface, &picture->width, &picture->height);
    if (!read)
        return REFUSE(false, __func__, "the back-end gave no pixels");
    for (size_t i = 0; i < count; i++) {
        rgba8 opaque = read[i] | rgba8_make(0, 0, 0, 255);
        memcpy((uint8_t *)pixels + i * sizeof opaque, &opaque, sizeof opaque);
    }
    return true;
}

void tp_picture_unshare(void)
{
    CORE_LOCK_SCOPE();
    if (share_is_wanted())
        picture_change_context(share_withdraw);
    share_end();
}

bool tp_picture_share(void)
{
    CORE_LOCK_SCOPE();
    if (share_check() == NULL)
        return true;
    if (present_has_windows())
        return REFUSE(false, __func__, "a tp_window is open" USE_PIXELS);
    const char *problem = share_find_host();
    if (!problem) {
        tp_picture_unshare();
        problem = share_begin(tp_picture_unshare);
    }
    if (!problem) {
        picture_change_context(share_offer);
        problem = share_check();
    }
    return !problem || REFUSE(false, __func__, "%s" USE_PIXELS, problem);
}

bool tp_picture_texture(const void *target, unsigned *texture, struct tp_picture *picture)
{
    CORE_LOCK_SCOPE();
    struct tp_picture unwanted;
    picture = picture ? picture : &unwanted;
    *picture = (struct tp_picture){0};
    if (!texture)
        return REFUSE(false, __func__, "the texture's address is NULL");
    *texture = 0;
    const char *problem = share_check();
    if (problem)
        return REFUSE(false, __func__, "%s" USE_PIXELS, problem);
    surface_id surface = find(__func__, target, picture);
    if (!surface)
        return false;

    share_take_back_texture();
    picture_share(surface);
    *texture = share_lend_texture();
    return *texture || REFUSE(false, __func__, "the back-end gave no texture" USE_PIXELS);
}
