#include "front_cif/win32/ddraw/clipper.h"

#include "front_cif/win32/desktop/children.h"

enum { MOST_RECTANGLES = 4096 };

HRESULT dd_clipper_create(handle owner, IDirectDrawClipper **out, const IUnknown *outer)
{
    DD_REQUIRE(out, "CreateClipper");
    *out = NULL;
    if (outer)
        return dd_refuse(CLASS_E_NOAGGREGATION, "a clipper cannot be aggregated");
    struct dd_clipper *clipper = dd_create(&dd_clipper_class, sizeof *clipper, owner);
    if (!clipper)
        return DDERR_OUTOFMEMORY;
    *out = dd_interface(clipper, 1);
    return DD_OK;
}

static void finish(void *object)
{
    buffer_free(&((struct dd_clipper *)object)->list);
}

/* Counts the parts of the rectangles within a limit, and writes them unless `out` is NULL. */
static RGNDATAHEADER list_within(const RECT *list, DWORD count, struct rect limit, RECT *out)
{
    RGNDATAHEADER header = {.dwSize = sizeof header, .iType = RDH_RECTANGLES};
    struct rect all = {0};
    for (DWORD i = 0; i < count; i++) {
        struct rect part = rect_intersect(rect_from_windows(&list[i]), limit);
        if (rect_is_empty(part))
            continue;
        if (out)
            out[header.nCount] = rect_to_windows(part);
        header.nCount++;
        all = rect_union(all, part);
    }
    header.nRgnSize = header.nCount * sizeof(RECT);
    header.rcBound = rect_to_windows(all);
    return header;
}

/* A window's list is its whole client area, since what covers it is never drawn over. */
static HRESULT WINAPI get_clip_list(IDirectDrawClipper *self, RECT *within, RGNDATA *region,
                                    DWORD *size)
{
    DD_ENTER(dd_clipper, clipper, self);
    DD_REQUIRE(size, "GetClipList");
    if (!clipper->window && !clipper->has_list)
        return DDERR_NOCLIPLIST;
    if (clipper->window && !IsWindow(clipper->window))
        return dd_refuse(DDERR_GENERIC, "GetClipList: the clipper's window is gone");

    clipper->listed = believed_client_area(clipper->window);
    RECT client = rect_to_windows(clipper->listed);
    const RECT *list = clipper->window ? &client : clipper->list.data;
    DWORD count = clipper->window ? 1 : clipper->count;
    struct rect limit = within ? rect_from_windows(within)
                               : rect_from_edges(INT32_MIN, INT32_MIN, INT32_MAX, INT32_MAX);
    DWORD room = region ? *size : 0;
    *size = sizeof(RGNDATAHEADER) + list_within(list, count, limit, NULL).nRgnSize;
    if (!region)
        return DD_OK;
    if (room < *size)
        return DDERR_REGIONTOOSMALL;
    region->rdh = list_within(list, count, limit, (RECT *)region->Buffer);
    return DD_OK;
}

static HRESULT WINAPI set_clip_list(IDirectDrawClipper *self, RGNDATA *region, DWORD flags)
{
    (void)flags;
    DD_ENTER(dd_clipper, clipper, self);
    if (clipper->window)
        return dd_refuse(DDERR_CLIPPERISUSINGHWND, "SetClipList on a clipper that has a window");
    DWORD count = region ? region->rdh.nCount : 0;
    if (count > MOST_RECTANGLES) {
        return dd_refuse(DDERR_INVALIDCLIPLIST, "a clip list has %lu rectangles; %d is the limit",
                         count, MOST_RECTANGLES);
    }
    if (count && !buffer_reserve(&clipper->list, count * sizeof(RECT)))
        return DDERR_OUTOFMEMORY;
    if (count)
        memcpy(clipper->list.data, region->Buffer, count * sizeof(RECT));
    clipper->count = count;
    clipper->has_list = region != NULL;
    return DD_OK;
}

static HRESULT WINAPI get_window(IDirectDrawClipper *self, HWND *window)
{
    DD_ENTER(dd_clipper, clipper, self);
    DD_REQUIRE(window, "GetHWnd");
    *window = clipper->window;
    return DD_OK;
}

static HRESULT WINAPI set_window(IDirectDrawClipper *self, DWORD flags, HWND window)
{
    (void)flags;
    DD_ENTER(dd_clipper, clipper, self);
    if (window && !IsWindow(window))
        return dd_refuse(DDERR_INVALIDPARAMS, "SetHWnd: %p is not a window", (void *)window);
    clipper->window = window;
    children_note_clipped(window);
    return DD_OK;
}

static HRESULT WINAPI is_clip_list_changed(IDirectDrawClipper *self, BOOL *changed)
{
    DD_ENTER(dd_clipper, clipper, self);
    DD_REQUIRE(changed, "IsClipListChanged");
    struct rect client = believed_client_area(clipper->window);
    *changed = clipper->window && memcmp(&client, &clipper->listed, sizeof client) != 0;
    return DD_OK;
}

/* One that COM made is as ready as any. */
static HRESULT WINAPI initialize(IDirectDrawClipper *self, IDirectDraw *directdraw, DWORD flags)
{
    (void)directdraw, (void)flags;
    DD_ENTER(dd_clipper, clipper, self);
    return clipper->object.owner ? DDERR_ALREADYINITIALIZED : DD_OK;
}

static IDirectDrawClipperVtbl methods = {
    DD_UNKNOWN_METHODS(IDirectDrawClipperVtbl),
    .GetClipList = get_clip_list,
    .GetHWnd = get_window,
    .Initialize = initialize,
    .IsClipListChanged = is_clip_list_changed,
    .SetClipList = set_clip_list,
    .SetHWnd = set_window,
};

const struct dd_class dd_clipper_class = {"clipper", {{&IID_IDirectDrawClipper, &methods}}, finish};
