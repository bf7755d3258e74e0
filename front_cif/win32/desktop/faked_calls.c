#include "front_cif/win32/desktop/faked_calls.h"

#include "front_cif/win32/desktop/children.h"

/* --- The screen --- */

static int WINAPI get_system_metrics(int which)
{
    struct faked_screen screen = faked_mode().screen;
    if (!screen.width)
        return GetSystemMetrics(which);
    switch (which) {
    case SM_CXSCREEN:
    case SM_CXFULLSCREEN:
    case SM_CXVIRTUALSCREEN:
        return screen.width;
    case SM_CYSCREEN:
    case SM_CYVIRTUALSCREEN:
        return screen.height;
    case SM_CYFULLSCREEN:
        return screen.height - GetSystemMetrics(SM_CYCAPTION);
    case SM_XVIRTUALSCREEN:
    case SM_YVIRTUALSCREEN:
        return 0;
    default:
        return GetSystemMetrics(which);
    }
}

/* A windowed game asks GDI what DirectDraw's surfaces will hold, as BRender does. */
static int WINAPI get_device_caps(HDC dc, int which)
{
    struct faked_screen screen = faked_mode().screen;
    int faked = which == BITSPIXEL ? screen.bits
                : which == HORZRES ? screen.width
                : which == VERTRES ? screen.height
                                   : 0;
    return faked && GetDeviceCaps(dc, TECHNOLOGY) == DT_RASDISPLAY ? faked
                                                                   : GetDeviceCaps(dc, which);
}

static void describe_mode(DWORD number, DWORD *width, DWORD *height, DWORD *bits)
{
    struct faked_screen screen = faked_mode().screen;
    if (number == ENUM_CURRENT_SETTINGS && screen.width) {
        *width = (DWORD)screen.width;
        *height = (DWORD)screen.height;
        *bits = (DWORD)screen.bits;
    }
}

static BOOL WINAPI enumerate_settings_a(const char *device, DWORD number, DEVMODEA *mode)
{
    BOOL exists = EnumDisplaySettingsA(device, number, mode);
    if (exists)
        describe_mode(number, &mode->dmPelsWidth, &mode->dmPelsHeight, &mode->dmBitsPerPel);
    return exists;
}

static BOOL WINAPI enumerate_settings_w(const wchar_t *device, DWORD number, DEVMODEW *mode)
{
    BOOL exists = EnumDisplaySettingsW(device, number, mode);
    if (exists)
        describe_mode(number, &mode->dmPelsWidth, &mode->dmPelsHeight, &mode->dmBitsPerPel);
    return exists;
}

/* --- Windows --- */

static BOOL WINAPI get_client_rect(HWND window, RECT *area)
{
    struct believed_place place;
    if (!area || !believed_place(window, &place))
        return GetClientRect(window, area);
    return SetRect(area, 0, 0, rect_width(place.client), rect_height(place.client));
}

static BOOL WINAPI get_window_rect(HWND window, RECT *area)
{
    struct believed_place place;
    if (!area || !believed_place(window, &place))
        return GetWindowRect(window, area);
    *area = rect_to_windows(place.whole);
    return TRUE;
}

static int WINAPI map_window_points(HWND from, HWND to, POINT *points, UINT count)
{
    if (!faked_mode().window || !points)
        return MapWindowPoints(from, to, points, count);
    struct rect source = from ? believed_client_area(from) : (struct rect){0};
    struct rect target = to ? believed_client_area(to) : (struct rect){0};
    for (UINT i = 0; i < count; i++) {
        points[i].x += source.left - target.left;
        points[i].y += source.top - target.top;
    }
    return MAKELONG(source.left - target.left, source.top - target.top);
}

static BOOL WINAPI client_to_screen(HWND window, POINT *point)
{
    if (!point || !believed_place(window, &(struct believed_place){0}))
        return ClientToScreen(window, point);
    map_window_points(window, NULL, point, 1);
    return TRUE;
}

static BOOL WINAPI screen_to_client(HWND window, POINT *point)
{
    if (!point || !believed_place(window, &(struct believed_place){0}))
        return ScreenToClient(window, point);
    map_window_points(NULL, window, point, 1);
    return TRUE;
}

const struct redirection faked_calls_redirections[] = {
    REDIRECT("user32", GetSystemMetrics, get_system_metrics),
    REDIRECT("user32", EnumDisplaySettingsA, enumerate_settings_a),
    REDIRECT("user32", EnumDisplaySettingsW, enumerate_settings_w),
    REDIRECT("user32", GetClientRect, get_client_rect),
    REDIRECT("user32", GetWindowRect, get_window_rect),
    REDIRECT("user32", MapWindowPoints, map_window_points),
    REDIRECT("user32", ClientToScreen, client_to_screen),
    REDIRECT("user32", ScreenToClient, screen_to_client),
    REDIRECT("gdi32", GetDeviceCaps, get_device_caps),
    {0},
};
