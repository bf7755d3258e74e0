/* Surfaces attached to each other, and flipping. */
#include "core/show/present.h"
#include "front_cif/video_memory.h"
#include "front_cif/win32/ddraw/screen.h"
#include "front_cif/win32/ddraw/surface.h"

enum { ATTACHMENTS = 2 };

DWORD dd_surface_count_following(const struct dd_surface *surface)
{
    DWORD count = 0;
    while ((surface = dd_get(surface->next)))
        count++;
    return count;
}

static struct dd_surface *first_of_chain(struct dd_surface *surface)
{
    while (dd_get(surface->previous))
        surface = dd_get(surface->previous);
    return surface;
}

static struct dd_surface *last_of_chain(struct dd_surface *surface)
{
    while (dd_get(surface->next))
        surface = dd_get(surface->next);
    return surface;
}

/* NULL where there is none. To the program, a flipping chain is a ring. */
static struct dd_surface *attachment(struct dd_surface *surface, int which)
{
    if (which > 0)
        return dd_get(surface->depth);
    if (dd_get(surface->next) || !(surface->caps & DDSCAPS_FLIP) || !dd_get(surface->previous))
        return dd_get(surface->next);
    return first_of_chain(surface);
}

static bool can_flip_with(const struct dd_surface *front, const struct dd_surface *back)
{
    const struct dd_layout *a = &front->memory->layout;
    const struct dd_layout *b = &back->memory->layout;
    return a->width == b->width && a->height == b->height && a->format == b->format &&
           front->memory->home != HOME_DESKTOP && !(back->caps & DDSCAPS_PRIMARYSURFACE);
}

/* A game may attach the primary surface to its back buffer, since the two make a ring. */
static void put_primary_first(struct dd_surface **first, struct dd_surface **second)
{
    struct dd_surface *primary = *second;
    if (primary && (primary->caps & DDSCAPS_PRIMARYSURFACE)) {
        *second = *first;
        *first = primary;
    }
}

HRESULT WINAPI dd_surface_attach(surface_pointer *self, surface_pointer *other)
{
    DD_ENTER(dd_surface, called, self);
    struct dd_surface *surface = called;
    struct dd_surface *added = dd_find(other, &dd_surface_class);
    if (!added)
        return DDERR_INVALIDOBJECT;
    put_primary_first(&surface, &added);
    if (added->object.id == surface->depth || first_of_chain(added) == first_of_chain(surface))
        return dd_refuse(DDERR_SURFACEALREADYATTACHED, "the surface is attached already");
    if ((added->caps & DDSCAPS_ZBUFFER) && !(surface->caps & DDSCAPS_ZBUFFER)) {
        dd_link(&surface->depth, added);
        return DD_OK;
    }

    bool is_level = surface->caps & added->caps & DDSCAPS_MIPMAP;
    if (dd_get(added->previous) || (!is_level && !can_flip_with(surface, added)))
        return dd_refuse(DDERR_CANNOTATTACHSURFACE, "only a Z buffer, a mipmap level or a back "
                                                    "buffer of the same layout can be attached");
    struct dd_surface *last = last_of_chain(surface);
    dd_link(&last->next, added);
    added->previous = last->object.id;
    if (!is_level) {
        bool is_second = !dd_get(last->previous);
        last->caps |= DDSCAPS_FLIP | (is_second ? DDSCAPS_FRONTBUFFER : 0);
        added->caps |= DDSCAPS_FLIP | (is_second ? DDSCAPS_BACKBUFFER : 0);
    }
    return DD_OK;
}

/* NULL detaches all that the program attached. */
HRESULT WINAPI dd_surface_detach(surface_pointer *self, DWORD flags, surface_pointer *other)
{
    (void)flags;
    DD_ENTER(dd_surface, called, self);
    struct dd_surface *surface = called;
    struct dd_surface *named = other ? dd_find(other, &dd_surface_class) : NULL;
    put_primary_first(&surface, &named);
    struct dd_surface *next = dd_get(surface->next);
    if (other && !named)
        return DDERR_INVALIDOBJECT;
    if (named && named != next && named->object.id != surface->depth)
        return dd_refuse(DDERR_SURFACENOTATTACHED, "the surface to detach is not attached");
    if (named && named->object.is_part)
        return dd_refuse(DDERR_CANNOTDETACHSURFACE, "a chain made as one cannot be taken apart");

    if (next && !next->object.is_part && (!named || named == next)) {
        next->previous = 0;
        dd_link(&surface->next, NULL);
        if (named)
            return DD_OK;
    }
    dd_link(&surface->depth, NULL);
    return DD_OK;
}

HRESULT WINAPI dd_surface_get_attached(surface_pointer *self, DDSCAPS2 *caps, surface_pointer **out)
{
    DD_ENTER(dd_surface, surface, self);
    DD_REQUIRE(caps && out, "GetAttachedSurface");
    *out = NULL;
    for (int which = 0; which < ATTACHMENTS && !*out; which++) {
        struct dd_surface *attached = attachment(surface, which);
        if (attached && (attached->caps & caps->dwCaps) == caps->dwCaps)
            *out = dd_share(attached, dd_version(self));
    }
    return *out ? DD_OK : DDERR_NOTFOUND;
}

HRESULT WINAPI dd_surface_enumerate_attached(surface_pointer *self, void *context,
                                             LPDDENUMSURFACESCALLBACK2 callback)
{
    DD_ENTER(dd_surface, surface, self);
    DD_REQUIRE_CALLBACK(callback, "EnumAttachedSurfaces");
    int version = dd_version(self) == 4 ? 4 : 1;
    handle id = surface->object.id; /* The callback may release it. */
    for (int which = 0; which < ATTACHMENTS && dd_get(id); which++) {
        struct dd_surface *attached = attachment(surface, which);
        if (attached && !dd_surface_enumerate(attached, version, context, callback))
            break;
    }
    return DD_OK;
}

static void exchange_memory(struct dd_surface *a, struct dd_surface *b)
{
    struct dd_memory *memory = a->memory;
    a->memory = b->memory;
    b->memory = memory;
}

static HRESULT flip(surface_pointer *self, surface_pointer *target, bool *was_shown)
{
    DD_ENTER(dd_surface, front, self);
    if (!(front->caps & DDSCAPS_FLIP) || !dd_get(front->next) || dd_get(front->previous))
        return dd_refuse(DDERR_NOTFLIPPABLE, "Flip needs the front of a flipping chain");
    struct dd_surface *chosen = target ? dd_find(target, &dd_surface_class) : NULL;
    if (target && (!chosen || first_of_chain(chosen) != front))
        return dd_refuse(DDERR_NOTFLIPPABLE, "Flip's target is not in the chain");
    for (const struct dd_surface *each = front; each; each = dd_get(each->next)) {
        if (each->memory->locks)
            return dd_refuse(DDERR_SURFACEBUSY, "Flip while a surface of the chain is locked");
    }

    cif_leave_surfaces();
    if (chosen)
        exchange_memory(front, chosen);
    for (struct dd_surface *each = front; !chosen && dd_get(each->next); each = dd_get(each->next))
        exchange_memory(each, dd_get(each->next));
    *was_shown = front->caps & DDSCAPS_PRIMARYSURFACE;
    if (*was_shown)
        screen_show_frame(front);
    return DD_OK;
}

HRESULT WINAPI dd_surface_flip(surface_pointer *self, surface_pointer *target, DWORD flags)
{
    (void)flags;
    bool was_shown = false;
    HRESULT result = flip(self, target, &was_shown);
    if (was_shown)
        present_pace();
    return result;
}
