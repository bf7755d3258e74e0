#include "front_cif/win32/window.h"

#include <windowsx.h>

#include "core/settings/settings.h"
#include "front_cif/win32/ddraw/screen.h"
#include "front_cif/win32/faked_mode.h"

/* WGL asks for these, or it may draw over a child such as a video player's window. */
#define CLIPPING_STYLES (WS_CLIPCHILDREN | WS_CLIPSIBLINGS)
#define FRAME_STYLES (WS_OVERLAPPEDWINDOW | WS_POPUP | CLIPPING_STYLES)
#define EDGE_STYLES (WS_EX_CLIENTEDGE | WS_EX_DLGMODALFRAME | WS_EX_STATICEDGE | WS_EX_WINDOWEDGE)

enum { FULLSCREEN_AUTO, FULLSCREEN_OFF, FULLSCREEN_ON };
enum { KEY_WAS_DOWN = KF_REPEAT << 16, ALT_IS_DOWN = KF_ALTDOWN << 16 };

/* A window's property that holds the game's procedure, and the name of our own message. */
static const char our_name[] = "Triptych";

enum frame { AS_THE_GAME_MADE_IT, FRAMED, BORDERLESS };

struct appearance {
    HWND window;
    enum frame frame;
    int mode_width, mode_height;
};

/* What to go back to. */
struct original {
    LONG style, extended_style;
    RECT place;
};

static struct appearance wanted, applied;
static struct original original;
static bool is_toggled; /* By Alt+Enter. */

static struct rect real_client_area(HWND window)
{
    RECT client = {0};
    POINT corner = {0};
    GetClientRect(window, &client);
    ClientToScreen(window, &corner);
    return rect_from_size(corner.x, corner.y, client.right, client.bottom);
}

struct rect window_client_area(HWND window)
{
    return faked_mode_covers(window) ? faked_mode_area() : real_client_area(window);
}

static enum frame choose_frame(void)
{
    if (!wanted.window || (GetWindowLongA(wanted.window, GWL_STYLE) & WS_CHILD))
        return AS_THE_GAME_MADE_IT;
    int choice = setting(SETTING_FULLSCREEN);
    bool has_mode = wanted.mode_width > 0;
    bool fills = choice == FULLSCREEN_AUTO ? has_mode : choice == FULLSCREEN_ON;
    return fills != is_toggled ? BORDERLESS : has_mode ? FRAMED : AS_THE_GAME_MADE_IT;
}

/* --- Placing it --- */

static MONITORINFO monitor_of(HWND window)
{
    MONITORINFO monitor = {.cbSize = sizeof monitor};
    GetMonitorInfoA(MonitorFromWindow(window, MONITOR_DEFAULTTOPRIMARY), &monitor);
    return monitor;
}

/* Centred, at the largest whole multiple of the mode that fits. */
static RECT framed_place(const struct appearance *look)
{
    RECT work = monitor_of(look->window).rcWork;
    RECT frame = {0};
    AdjustWindowRect(&frame, WS_OVERLAPPEDWINDOW, GetMenu(look->window) != NULL);
    int across = (work.right - work.left) - (frame.right - frame.left);
    int down = (work.bottom - work.top) - (frame.bottom - frame.top);
    int multiple = max_int(min_int(across / look->mode_width, down / look->mode_height), 1);
    int spare_across = across - multiple * look->mode_width;
    int spare_down = down - multiple * look->mode_height;
    RECT place = {work.left, work.top, work.right - spare_across, work.bottom - spare_down};
    OffsetRect(&place, max_int(spare_across / 2, 0), max_int(spare_down / 2, 0));
    return place;
}

/* Never topmost, so that Alt+Tab can bring another window over it. */
static void restyle(HWND window, struct original look, UINT flags)
{
    LONG kept = GetWindowLongA(window, GWL_STYLE) & ~FRAME_STYLES;
    SetWindowLongA(window, GWL_STYLE, kept | (look.style & FRAME_STYLES));
    kept = GetWindowLongA(window, GWL_EXSTYLE) & ~EDGE_STYLES;
    SetWindowLongA(window, GWL_EXSTYLE, kept | (look.extended_style & EDGE_STYLES));
    RECT r = look.place;
    SetWindowPos(window, HWND_NOTOPMOST, r.left, r.top, r.right - r.left, r.bottom - r.top,
                 SWP_FRAMECHANGED | flags);
}

static void apply(const struct appearance *look)
{
    faked_mode_redirect_imports();
    if (IsZoomed(look->window) || IsIconic(look->window))
        ShowWindow(look->window, SW_RESTORE);
    struct original styled = {WS_POPUP | WS_SYSMENU, 0, monitor_of(look->window).rcMonitor};
    if (look->frame == FRAMED)
        styled = (struct original){WS_OVERLAPPEDWINDOW, 0, framed_place(look)};
    styled.style |= CLIPPING_STYLES;
    restyle(look->window, styled, SWP_SHOWWINDOW);
    SetForegroundWindow(look->window);
    /* A new mode is a new size to the game, though the window's own may not have changed. */
    SendMessageA(look->window, WM_SIZE, SIZE_RESTORED, 0);
}

void window_settle(void)
{
    core_lock();
    struct appearance before = applied;
    struct appearance after = wanted;
    struct original undone = original;
    bool changes = memcmp(&before, &after, sizeof after) != 0;
    bool was_ours = before.frame != AS_THE_GAME_MADE_IT;
    bool is_ours = after.frame != AS_THE_GAME_MADE_IT;
    bool stays_ours = was_ours && is_ours && before.window == after.window;
    if (changes) {
        applied = after;
        if (is_ours && !stays_ours) {
            original.style = GetWindowLongA(after.window, GWL_STYLE);
            original.extended_style = GetWindowLongA(after.window, GWL_EXSTYLE);
            GetWindowRect(after.window, &original.place);
        }
        struct rect mode = {0, 0, after.mode_width, after.mode_height};
        faked_mode_set(is_ours ? after.window : NULL,
                       rect_is_empty(mode) ? window_client_area(after.window) : mode);
    }
    core_unlock();

    if (changes && was_ours && !stays_ours && IsWindow(before.window))
        restyle(before.window, undone, SWP_NOACTIVATE);
    if (changes && is_ours)
        apply(&after);
}

/* --- Its messages --- */

static void want_frame(void)
{
    wanted.frame = choose_frame();
    if (wanted.frame != applied.frame && wanted.window)
        PostMessageA(wanted.window, RegisterWindowMessageA(our_name), 0, 0);
}

/* True if the key is ours. */
static bool take_key(UINT message, WPARAM key, LPARAM details)
{
    bool toggles = message == WM_SYSKEYDOWN && key == VK_RETURN && (details & ALT_IS_DOWN);
    int function_key = setting(SETTING_SCREENSHOT_KEY);
    bool shoots = function_key && key == VK_F1 - 1 + (WPARAM)function_key;
    if (toggles && !(details & KEY_WAS_DOWN)) {
        is_toggled = !is_toggled;
        want_frame();
    } else if (shoots && !(details & KEY_WAS_DOWN)) {
        screen_take_screenshot();
    }
    return toggles; /* The game may have a use for the function key too. */
}

/* A game that sizes its window to its mode would shrink it to a corner of the monitor. */
static void keep_place(WINDOWPOS *place)
{
    if (place->hwndInsertAfter == HWND_TOPMOST)
        place->hwndInsertAfter = HWND_NOTOPMOST;
    if (applied.frame != BORDERLESS || IsIconic(place->hwnd))
        return;
    RECT r = monitor_of(place->hwnd).rcMonitor;
    *place = (WINDOWPOS){place->hwnd,      place->hwndInsertAfter, r.left,      r.top,
                         r.right - r.left, r.bottom - r.top,       place->flags};
}

enum taker { TAKEN_BY_GAME, TAKEN_BY_WINDOWS, TAKEN_BY_US };

static enum taker translate(HWND window, UINT message, WPARAM wparam, LPARAM *lparam)
{
    POINT point = {GET_X_LPARAM(*lparam), GET_Y_LPARAM(*lparam)};
    struct rect area = faked_mode_area();
    switch (message) {
    case WM_WINDOWPOSCHANGING:
        keep_place((WINDOWPOS *)*lparam);
        return TAKEN_BY_WINDOWS;
    case WM_GETMINMAXINFO:
    case WM_NCHITTEST:
    case WM_NCPAINT:
        return TAKEN_BY_WINDOWS;
    case WM_SETCURSOR:
        return LOWORD(*lparam) == HTCLIENT ? TAKEN_BY_GAME : TAKEN_BY_WINDOWS;
    case WM_SIZE:
        if (wparam != SIZE_MINIMIZED)
            *lparam = MAKELPARAM(rect_width(area), rect_height(area));
        return TAKEN_BY_GAME;
    case WM_MOVE:
        *lparam = MAKELPARAM(area.left, area.top);
        return TAKEN_BY_GAME;
    case WM_MOUSEWHEEL:
    case WM_MOUSEHWHEEL:
        ScreenToClient(window, &point);
        point = faked_mode_from_client(point);
        *lparam = MAKELPARAM(area.left + point.x, area.top + point.y);
        return TAKEN_BY_GAME;
    default:
        if (message >= WM_MOUSEFIRST && message <= WM_MOUSELAST) {
            point = faked_mode_from_client(point);
            *lparam = MAKELPARAM(point.x, point.y);
        }
        return TAKEN_BY_GAME;
    }
}

static enum taker inspect(HWND window, UINT message, WPARAM wparam, LPARAM *lparam)
{
    if (process_is_ending())
        return TAKEN_BY_GAME;
    CORE_LOCK_SCOPE();
    if (window != wanted.window)
        return TAKEN_BY_GAME;
    if (message == WM_NCDESTROY) {
        screen_lose_window(window);
        applied = (struct appearance){0};
        faked_mode_set(NULL, (struct rect){0});
    }
    if (message == WM_PAINT || message == WM_SIZE || message == WM_MOVE)
        screen_repaint();
    if ((message == WM_KEYDOWN || message == WM_SYSKEYDOWN) && take_key(message, wparam, *lparam))
        return TAKEN_BY_US;
    if (message == WM_SYSCHAR && wparam == VK_RETURN)
        return TAKEN_BY_US;
    return faked_mode_covers(window) ? translate(window, message, wparam, lparam) : TAKEN_BY_GAME;
}

static LRESULT CALLBACK procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam)
{
    WNDPROC game = (WNDPROC)(uintptr_t)GetPropA(window, our_name);
    if (message > WM_APP && message == RegisterWindowMessageA(our_name)) {
        window_settle();
        return 0;
    }
    enum taker taker = inspect(window, message, wparam, &lparam);
    if (taker == TAKEN_BY_US)
        return 0;
    if (taker == TAKEN_BY_WINDOWS || !game)
        return DefWindowProcA(window, message, wparam, lparam);
    return (IsWindowUnicode(window) ? CallWindowProcW : CallWindowProcA)(game, window, message,
                                                                         wparam, lparam);
}

static LONG procedure_of(HWND window)
{
    return (IsWindowUnicode(window) ? GetWindowLongW : GetWindowLongA)(window, GWL_WNDPROC);
}

static void set_procedure(HWND window, LONG address)
{
    (IsWindowUnicode(window) ? SetWindowLongW : SetWindowLongA)(window, GWL_WNDPROC, address);
}

/* Ours stays in the chain, passing everything on, when another has been put in front of it. */
static void move_procedure(HWND from, HWND to)
{
    if (from && procedure_of(from) == (LONG)procedure) {
        set_procedure(from, (LONG)GetPropA(from, our_name));
        RemovePropA(from, our_name);
    }
    if (to && !GetPropA(to, our_name) && SetPropA(to, our_name, (HANDLE)procedure_of(to)))
        set_procedure(to, (LONG)procedure);
}

void window_use(HWND window, int mode_width, int mode_height)
{
    if (window == wanted.window && mode_width == wanted.mode_width &&
        mode_height == wanted.mode_height)
        return;
    if (window != wanted.window) {
        move_procedure(wanted.window, window);
        is_toggled = false;
    }
    wanted = (struct appearance){window, .mode_width = mode_width, .mode_height = mode_height};
    want_frame();
}
