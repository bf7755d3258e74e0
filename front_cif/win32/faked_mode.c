#include "front_cif/win32/faked_mode.h"

#include "core/show/present.h"
#include "front_cif/win32/ddraw/formats.h"
#include "front_cif/win32/ddraw/screen.h"
#include "front_cif/win32/imports.h"

struct faked_mode {
    HWND window;
    struct rect area;
};

static struct faked_mode faked;

void faked_mode_set(HWND window, struct rect area)
{
    faked = (struct faked_mode){rect_is_empty(area) ? NULL : window, area};
}

bool faked_mode_covers(HWND window)
{
    return window && window == faked.window;
}

struct rect faked_mode_area(void)
{
    return faked.area;
}

/* For the game's calls, which come from any thread. */
static struct faked_mode current(void)
{
    if (process_is_ending())
        return (struct faked_mode){0};
    CORE_LOCK_SCOPE();
    return faked;
}

/* Where the picture is in the real client area. */
static struct rect picture_of(struct faked_mode p)
{
    RECT client = {0};
    GetClientRect(p.window, &client);
    return present_fit(rect_width(p.area), rect_height(p.area), client.right, client.bottom);
}

/* The pixel of `to` under the centre of a pixel of `from`. */
static int map_pixel(LONG at, int from_start, int from_length, int to_start, int to_length)
{
    int64_t mapped =
        (2 * ((int64_t)at - from_start) + 1) * to_length / (2 * max_int(from_length, 1));
    return to_start + clamp_int(mapped, 0, max_int(to_length - 1, 0));
}

static POINT map_point(POINT at, struct rect from, struct rect to)
{
    return (POINT){map_pixel(at.x, from.left, rect_width(from), to.left, rect_width(to)),
                   map_pixel(at.y, from.top, rect_height(from), to.top, rect_height(to))};
}

POINT faked_mode_from_client(POINT point)
{
    struct rect client = {0, 0, rect_width(faked.area), rect_height(faked.area)};
    return map_point(point, picture_of(faked), client);
}

static POINT to_real_screen(struct faked_mode p, POINT point)
{
    point = map_point(point, p.area, picture_of(p));
    ClientToScreen(p.window, &point);
    return point;
}

static BOOL WINAPI get_cursor_pos(POINT *point)
{
    struct faked_mode p = current();
    BOOL known = GetCursorPos(point);
    if (known && p.window) {
        ScreenToClient(p.window, point);
        *point = map_point(*point, picture_of(p), p.area);
    }
    return known;
}

/* A game that steers by centring the cursor must leave it alone after Alt+Tab. */
static BOOL WINAPI set_cursor_pos(int x, int y)
{
    struct faked_mode p = current();
    if (!p.window)
        return SetCursorPos(x, y);
    POINT real = to_real_screen(p, (POINT){x, y});
    return GetForegroundWindow() != p.window || SetCursorPos(real.x, real.y);
}

static BOOL WINAPI clip_cursor(const RECT *area)
{
    struct faked_mode p = current();
    if (!p.window || !area)
        return ClipCursor(area);
    POINT first = to_real_screen(p, (POINT){area->left, area->top});
    POINT last = to_real_screen(p, (POINT){area->right - 1, area->bottom - 1});
    return GetForegroundWindow() != p.window ||
           ClipCursor(&(RECT){first.x, first.y, last.x + 1, last.y + 1});
}

static int WINAPI get_system_metrics(int which)
{
    if ((which != SM_CXSCREEN && which != SM_CYSCREEN) || !current().window)
        return GetSystemMetrics(which);
    CORE_LOCK_SCOPE();
    return which == SM_CXSCREEN ? screen_mode().width : screen_mode().height;
}

static BOOL WINAPI get_client_rect(HWND window, RECT *area)
{
    struct faked_mode p = current();
    if (!window || window != p.window || !area)
        return GetClientRect(window, area);
    return SetRect(area, 0, 0, rect_width(p.area), rect_height(p.area));
}

static BOOL WINAPI get_window_rect(HWND window, RECT *area)
{
    struct faked_mode p = current();
    if (!window || window != p.window || !area)
        return GetWindowRect(window, area);
    *area = rect_to_windows(p.area);
    return TRUE;
}

static BOOL shift(HWND window, POINT *point, int sign, BOOL(WINAPI *otherwise)(HWND, POINT *))
{
    struct faked_mode p = current();
    if (!window || window != p.window || !point)
        return otherwise(window, point);
    point->x += sign * p.area.left;
    point->y += sign * p.area.top;
    return TRUE;
}

static BOOL WINAPI client_to_screen(HWND window, POINT *point)
{
    return shift(window, point, 1, ClientToScreen);
}

static BOOL WINAPI screen_to_client(HWND window, POINT *point)
{
    return shift(window, point, -1, ScreenToClient);
}

/* A windowed game asks GDI what DirectDraw's surfaces will hold, as BRender does. */
static int WINAPI get_device_caps(HDC dc, int which)
{
    bool is_about_mode = which == BITSPIXEL || which == HORZRES || which == VERTRES;
    if (!is_about_mode || GetDeviceCaps(dc, TECHNOLOGY) != DT_RASDISPLAY || process_is_ending())
        return GetDeviceCaps(dc, which);
    if (which != BITSPIXEL)
        return get_system_metrics(which == HORZRES ? SM_CXSCREEN : SM_CYSCREEN);
    CORE_LOCK_SCOPE();
    return 8 * dd_format_pixel_bytes(screen_mode().format);
}

void faked_mode_redirect_imports(void)
{
    static const struct redirection redirections[] = {
        {"GetCursorPos", (any_function)get_cursor_pos},
        {"SetCursorPos", (any_function)set_cursor_pos},
        {"ClipCursor", (any_function)clip_cursor},
        {"GetSystemMetrics", (any_function)get_system_metrics},
        {"GetClientRect", (any_function)get_client_rect},
        {"GetWindowRect", (any_function)get_window_rect},
        {"ClientToScreen", (any_function)client_to_screen},
        {"ScreenToClient", (any_function)screen_to_client},
    };
    imports_redirect_in_game("user32.dll", redirections, COUNT_OF(redirections));
    imports_redirect_in_game(
        "gdi32.dll", &(struct redirection){"GetDeviceCaps", (any_function)get_device_caps}, 1);
}
