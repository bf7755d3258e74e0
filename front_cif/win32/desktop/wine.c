#include "front_cif/win32/desktop/wine.h"

#include "front_cif/win32/desktop/children.h"
#include "front_cif/win32/desktop/messages.h"

bool is_wine(void)
{
    return GetProcAddress(GetModuleHandleA("ntdll.dll"), "wine_get_version") != NULL;
}

HDC wine_dc_for_child(HWND child)
{
    HWND parent = faked_mode().window;
    if (!parent || !IsChild(parent, child) || !is_wine() || children_is_clear(child))
        return NULL;
    HRGN visible = CreateRectRgn(0, 0, 0, 0);
    HDC own = GetDC(child);
    GetRandomRgn(own, visible, SYSRGN);
    ReleaseDC(child, own);

    /* It takes the region over. */
    HDC dc = GetDCEx(parent, visible, DCX_CACHE | DCX_INTERSECTRGN);
    POINT corner = {0};
    MapWindowPoints(child, parent, &corner, 1);
    SetViewportOrgEx(dc, corner.x, corner.y, NULL);
    return dc;
}

/* By way of a bitmap, since Wine's controls clip wrongly where the origin has moved. */
static void copy_control(HWND control, HDC target)
{
    RECT client;
    GetClientRect(control, &client);
    HDC dc = CreateCompatibleDC(target);
    HBITMAP bitmap = CreateCompatibleBitmap(target, client.right, client.bottom);
    SelectObject(dc, bitmap);
    SendMessageA(control, WM_ERASEBKGND, (WPARAM)dc, 0);
    SendMessageA(control, WM_PRINTCLIENT, (WPARAM)dc, PRF_CLIENT);
    BitBlt(target, 0, 0, client.right, client.bottom, dc, 0, 0, SRCCOPY);
    DeleteDC(dc);
    DeleteObject(bitmap);
}

void wine_paint_child(HWND child)
{
    HDC dc = wine_dc_for_child(child);
    if (!dc)
        return;
    if (messages_are_watched(child))
        DefWindowProcA(child, WM_ERASEBKGND, (WPARAM)dc, 0);
    else
        copy_control(child, dc);
    ReleaseDC(WindowFromDC(dc), dc);
}
