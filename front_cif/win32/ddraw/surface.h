/* IDirectDrawSurface, versions 1 to 4. They share the last one's methods and its description,
 * whose first 108 bytes are the older one. */
#pragma once

#include "front_cif/win32/ddraw/canvas.h"
#include "front_cif/win32/ddraw/object.h"

enum dd_key { KEY_SOURCE, KEY_TARGET, KEY_COUNT };

struct dd_surface {
    struct dd_object object; /* Its owner is its DirectDraw, or the first of its chain. */
    handle directdraw;
    int directdraw_version; /* Of the interface that made it; 0 for a part of a chain. */
    handle held_directdraw; /* Version 4's surfaces keep theirs alive. */
    DWORD caps;
    struct dd_memory *memory;

    handle next, previous; /* Along a flipping chain or down a mipmap. `next` is counted. */
    handle depth, palette, clipper;
    bool has_key[KEY_COUNT];
    DWORD keys[KEY_COUNT];

    int locks;               /* Its part of its memory's, which other surfaces may share. */
    struct dd_canvas canvas; /* Open between GetDC and ReleaseDC. */
};

extern const struct dd_class dd_surface_class;

typedef IDirectDrawSurface4 surface_pointer;

/* --- surface.c --- */

/* False, logged, unless it has one of the two sizes. */
bool dd_description_is_sized(const DDSURFACEDESC2 *description, const char *method);

/* Whether a description has what a filter names of size and depth. */
bool dd_description_matches(const DDSURFACEDESC2 *description, const DDSURFACEDESC2 *filter);

/* Both fill as much as `out->dwSize` says. */
void dd_describe_layout(struct dd_layout layout, DDSURFACEDESC2 *out);
void dd_surface_describe(const struct dd_surface *surface, DDSURFACEDESC2 *out);

/* Hands the surface to an enumeration's callback. False if that asks to stop. */
bool dd_surface_enumerate(struct dd_surface *surface, int version, void *context,
                          LPDDENUMSURFACESCALLBACK2 callback);

/* A primary surface from before the mode changed. */
bool dd_surface_is_lost(const struct dd_surface *surface);

/* --- surface_create.c --- */

HRESULT dd_surface_create(handle directdraw, const DDSURFACEDESC2 *wanted, struct dd_surface **out);
HRESULT dd_surface_duplicate(const struct dd_surface *original, struct dd_surface **out);
HRESULT WINAPI dd_surface_set_description(surface_pointer *self, DDSURFACEDESC2 *wanted,
                                          DWORD flags);

/* --- surface_chain.c --- */

DWORD dd_surface_count_following(const struct dd_surface *surface);

HRESULT WINAPI dd_surface_attach(surface_pointer *self, surface_pointer *other);
HRESULT WINAPI dd_surface_detach(surface_pointer *self, DWORD flags, surface_pointer *other);
HRESULT WINAPI dd_surface_get_attached(surface_pointer *self, DDSCAPS2 *caps,
                                       surface_pointer **out);
HRESULT WINAPI dd_surface_enumerate_attached(surface_pointer *self, void *context,
                                             LPDDENUMSURFACESCALLBACK2 callback);
HRESULT WINAPI dd_surface_flip(surface_pointer *self, surface_pointer *target, DWORD flags);

/* --- surface_access.c --- */

/* The program, or we on its behalf, wrote to the pixels. */
void dd_pixels_written(const struct dd_memory *memory);

/* Ends the locks and the device context that the program has left open. */
void dd_surface_drop_locks(struct dd_surface *surface);

HRESULT WINAPI dd_surface_lock(surface_pointer *self, RECT *area, DDSURFACEDESC2 *out, DWORD flags,
                               HANDLE event);
HRESULT WINAPI dd_surface_unlock(surface_pointer *self, RECT *area);
HRESULT WINAPI dd_surface_get_dc(surface_pointer *self, HDC *out);
HRESULT WINAPI dd_surface_release_dc(surface_pointer *self, HDC dc);

/* --- surface_blit.c --- */

HRESULT WINAPI dd_surface_blt(surface_pointer *self, RECT *to, surface_pointer *source, RECT *from,
                              DWORD flags, DDBLTFX *effects);
HRESULT WINAPI dd_surface_blt_fast(surface_pointer *self, DWORD x, DWORD y, surface_pointer *source,
                                   RECT *from, DWORD flags);
