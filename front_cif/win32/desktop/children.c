#include "front_cif/win32/desktop/children.h"

#include <stdatomic.h>
#include <windowsx.h>

#include "front_cif/win32/desktop/messages.h"
#include "front_cif/win32/desktop/window.h"

/* An enlarged window's place within its parent, as the game gave it, is kept in its properties. */
static const char corner_name[] = "Triptych corner", size_name[] = "Triptych size",
                  clipped_name[] = "Triptych clipped", clear_name[] = "Triptych clear";

static atomic_bool has_enlarged_any;

static void keep_place(HWND window, struct rect place)
{
    SetPropA(window, corner_name, (HANDLE)MAKELPARAM(place.left, place.top));
    /* One more, since no property is 0. */
    SetPropA(window, size_name,
             (HANDLE)MAKELPARAM(clamp_int(rect_width(place), 0, INT16_MAX) + 1,
                                clamp_int(rect_height(place), 0, INT16_MAX) + 1));
    has_enlarged_any = true;
}

static bool has_kept_place(HWND window)
{
    return GetPropA(window, size_name) != NULL;
}

static struct rect kept_place(HWND window)
{
    LPARAM corner = (LPARAM)GetPropA(window, corner_name);
    LPARAM size = (LPARAM)GetPropA(window, size_name);
    return rect_from_size(GET_X_LPARAM(corner), GET_Y_LPARAM(corner), LOWORD(size) - 1,
                          HIWORD(size) - 1);
}

/* NULL for a top-level window. */
static HWND parent_of(HWND window)
{
    HWND parent = GetAncestor(window, GA_PARENT);
    return parent == GetDesktopWindow() ? NULL : parent;
}

/* Within its parent's client area. */
static struct rect real_place(HWND window)
{
    RECT place = {0};
    GetWindowRect(window, &place);
    MapWindowPoints(NULL, parent_of(window), (POINT *)&place, 2);
    return rect_from_windows(&place);
}

static struct rect centred_on(struct rect area, struct rect other)
{
    return rect_moved(area, (other.left + other.right - area.left - area.right) / 2,
                      (other.top + other.bottom - area.top - area.bottom) / 2);
}

/* --- What the game sees --- */

/* NOLINTNEXTLINE(misc-no-recursion): as deep as windows are nested. */
bool believed_place(HWND window, struct believed_place *place)
{
    struct faked_mode mode = faked_mode();
    struct rect screen = {0, 0, mode.screen.width, mode.screen.height};
    if (mode.screen.width && window == GetDesktopWindow()) {
        *place = (struct believed_place){screen, screen, false};
        return true;
    }
    if (window && window == mode.window) {
        *place = (struct believed_place){mode.area, mode.area, true};
        return true;
    }
    WINDOWINFO info = {.cbSize = sizeof info};
    if (!mode.window || !is_own_window(window) || !GetWindowInfo(window, &info))
        return false;

    struct rect real = rect_from_windows(&info.rcWindow);
    struct believed_place outer = {0};
    HWND parent = parent_of(window);
    if (parent && !believed_place(parent, &outer))
        return false;
    place->is_enlarged = has_kept_place(window);
    if (place->is_enlarged || parent) {
        place->whole = rect_moved(place->is_enlarged ? kept_place(window) : real_place(window),
                                  outer.client.left, outer.client.top);
    } else {
        place->whole = centred_on(real, area_from_real(&mode, real));
    }
    /* Borders keep their width. */
    struct rect whole = place->whole;
    place->client = (struct rect){whole.left + info.rcClient.left - real.left,
                                  whole.top + info.rcClient.top - real.top,
                                  whole.right + info.rcClient.right - real.right,
                                  whole.bottom + info.rcClient.bottom - real.bottom};
    place->client.right = max_int(place->client.right, place->client.left);
    place->client.bottom = max_int(place->client.bottom, place->client.top);
    return true;
}

bool is_enlarged(HWND window)
{
    struct believed_place place;
    return believed_place(window, &place) && place.is_enlarged;
}

struct rect believed_client_area(HWND window)
{
    struct believed_place place;
    return believed_place(window, &place) ? place.client : real_view(window);
}

/* --- Where they really go --- */

/* One of Windows' own controls lays out its parts itself. */
static bool can_enlarge(const struct faked_mode *mode, HWND window)
{
    HWND parent = parent_of(window);
    if (!mode->window || window == mode->window || window == window_in_use())
        return false;
    if (!parent) {
        return !(GetWindowLongA(window, GWL_STYLE) & (WS_DLGFRAME | WS_THICKFRAME)) &&
               !is_dialog(window);
    }
    return parent == mode->window ||
           (has_kept_place(parent) && (messages_are_watched(parent) || is_dialog(parent)));
}

static struct rect enlarged_place(const struct faked_mode *mode, HWND window)
{
    HWND parent = parent_of(window);
    if (!parent)
        return area_to_real(mode, kept_place(window));
    struct rect real =
        area_to_real(mode, rect_moved(kept_place(window), mode->area.left, mode->area.top));
    struct rect picture = real_picture(mode);
    POINT origin = {picture.left, picture.top};
    if (parent == mode->window) {
        origin = (POINT){0};
        ClientToScreen(parent, &origin);
    }
    return rect_moved(real, -origin.x, -origin.y);
}

static struct rect dialog_place(const struct faked_mode *mode, struct rect believed)
{
    MONITORINFO monitor = {.cbSize = sizeof monitor};
    GetMonitorInfoA(MonitorFromWindow(mode->window, MONITOR_DEFAULTTOPRIMARY), &monitor);
    RECT edges = monitor.rcMonitor;
    struct rect real = centred_on(believed, area_to_real(mode, believed));
    return rect_from_size(max_int(min_int(real.left, edges.right - rect_width(real)), edges.left),
                          max_int(min_int(real.top, edges.bottom - rect_height(real)), edges.top),
                          rect_width(real), rect_height(real));
}

/* Its thread may be busy, or waiting for this one. */
static void put(HWND window, struct rect real)
{
    SetWindowPos(window, NULL, real.left, real.top, rect_width(real), rect_height(real),
                 SWP_NOZORDER | SWP_NOACTIVATE | SWP_NOCOPYBITS | SWP_ASYNCWINDOWPOS);
}

static void adopt(HWND window, struct rect place)
{
    keep_place(window, place);
    messages_watch_if_games(window);
}

bool children_is_clear(HWND window)
{
    return GetPropA(window, clear_name) != NULL;
}

/* An empty region makes a window invisible, without its being hidden as far as the game knows. */
static void set_clear(HWND window, bool clear)
{
    if (clear == children_is_clear(window))
        return;
    SetPropA(window, clear_name, clear ? window : NULL);
    SetWindowRgn(window, clear ? CreateRectRgn(0, 0, 0, 0) : NULL, TRUE);
}

static BOOL CALLBACK arrange_one(HWND window, LPARAM unused)
{
    (void)unused;
    struct faked_mode mode = faked_mode();
    bool enlarges = can_enlarge(&mode, window);
    if (enlarges && !has_kept_place(window) && parent_of(window))
        adopt(window, real_place(window));
    if (!has_kept_place(window))
        return TRUE;
    set_clear(window, enlarges && mode.is_full_screen && GetPropA(window, clipped_name));
    struct rect place = enlarges ? enlarged_place(&mode, window) : kept_place(window);
    if (!enlarges)
        RemovePropA(window, size_name);
    if (window == window_in_use())
        return TRUE;
    if (!enlarges)
        messages_stop_watching(window);
    put(window, place);
    return TRUE;
}

static BOOL CALLBACK arrange_family(HWND window, LPARAM unused)
{
    if (is_own_window(window)) {
        arrange_one(window, unused);
        EnumChildWindows(window, arrange_one, unused);
    }
    return TRUE;
}

void children_arrange(void)
{
    HWND window = faked_mode().window;
    if (window ? !IsIconic(window) : atomic_exchange(&has_enlarged_any, false))
        EnumWindows(arrange_family, 0);
}

void children_note_clipped(HWND window)
{
    if (is_own_window(window) && !GetPropA(window, clipped_name)) {
        SetPropA(window, clipped_name, window);
        messages_ask_to_settle(faked_mode().window);
    }
}

void children_place_new_dialog(HWND dialog)
{
    struct faked_mode mode = faked_mode();
    if (!mode.window || GetWindow(dialog, GW_OWNER) != mode.window ||
        (GetWindowLongA(dialog, GWL_STYLE) & (DS_ABSALIGN | DS_CENTER | DS_CENTERMOUSE)))
        return;
    POINT corner = {0};
    ClientToScreen(mode.window, &corner);
    put(dialog, dialog_place(&mode, rect_moved(real_place(dialog), mode.area.left - corner.x,
                                               mode.area.top - corner.y)));
}

/* --- The game's calls --- */

static WINDOWPOS translated(WINDOWPOS move)
{
    enum { STAYS = SWP_NOMOVE | SWP_NOSIZE };
    struct faked_mode mode = faked_mode();
    struct believed_place seen;
    HWND window = move.hwnd;
    if ((move.flags & STAYS) == STAYS || !mode.window || !is_own_window(window) ||
        !believed_place(window, &seen))
        return move;
    /* A game that sizes its window to its mode would shrink the picture. */
    if (window == mode.window) {
        move.flags |= STAYS;
        return move;
    }
    bool is_child = parent_of(window) != NULL;
    bool enlarges = can_enlarge(&mode, window);
    if (!enlarges && (is_child || (move.flags & SWP_NOMOVE)))
        return move;

    struct rect place = seen.is_enlarged ? kept_place(window)
                        : is_child       ? real_place(window)
                                         : seen.whole;
    if (!(move.flags & SWP_NOMOVE))
        place = rect_from_size(move.x, move.y, rect_width(place), rect_height(place));
    if (!(move.flags & SWP_NOSIZE))
        place = rect_from_size(place.left, place.top, move.cx, move.cy);
    if (enlarges)
        adopt(window, place);
    if (is_child)
        messages_ask_to_settle(mode.window);
    struct rect real = enlarges ? enlarged_place(&mode, window) : dialog_place(&mode, place);
    /* Debian 12's Wine waits for ever when it copies the pixels of an OpenGL window's child. */
    move.flags |= SWP_NOCOPYBITS;
    return (WINDOWPOS){window,           move.hwndInsertAfter, real.left,          real.top,
                       rect_width(real), rect_height(real),    move.flags & ~STAYS};
}

static BOOL WINAPI set_window_pos(HWND window, HWND after, int x, int y, int width, int height,
                                  UINT flags)
{
    WINDOWPOS real = translated((WINDOWPOS){window, after, x, y, width, height, flags});
    return SetWindowPos(window, after, real.x, real.y, real.cx, real.cy, real.flags);
}

static HDWP WINAPI defer_window_pos(HDWP moves, HWND window, HWND after, int x, int y, int width,
                                    int height, UINT flags)
{
    WINDOWPOS real = translated((WINDOWPOS){window, after, x, y, width, height, flags});
    return DeferWindowPos(moves, window, after, real.x, real.y, real.cx, real.cy, real.flags);
}

static BOOL WINAPI move_window(HWND window, int x, int y, int width, int height, BOOL repaint)
{
    return set_window_pos(window, NULL, x, y, width, height,
                          SWP_NOZORDER | SWP_NOACTIVATE | (repaint ? 0 : SWP_NOREDRAW));
}

/* Unless Windows chose its place, or it has moved itself already. */
static HWND created(HWND window, int x, int y)
{
    if (!window)
        return NULL;
    messages_note_new_window(window);
    struct rect real = real_place(window);
    if (faked_mode().window && !has_kept_place(window) && real.left == x && real.top == y)
        set_window_pos(window, NULL, x, y, 0, 0, SWP_NOSIZE | SWP_NOZORDER | SWP_NOACTIVATE);
    return window;
}

static HWND WINAPI create_window_a(DWORD extended_style, const char *class, const char *title,
                                   DWORD style, int x, int y, int width, int height, HWND parent,
                                   HMENU menu, HINSTANCE module, void *data)
{
    return created(CreateWindowExA(extended_style, class, title, style, x, y, width, height, parent,
                                   menu, module, data),
                   x, y);
}

static HWND WINAPI create_window_w(DWORD extended_style, const wchar_t *class, const wchar_t *title,
                                   DWORD style, int x, int y, int width, int height, HWND parent,
                                   HMENU menu, HINSTANCE module, void *data)
{
    return created(CreateWindowExW(extended_style, class, title, style, x, y, width, height, parent,
                                   menu, module, data),
                   x, y);
}

const struct redirection children_redirections[] = {
    REDIRECT("user32", CreateWindowExA, create_window_a),
    REDIRECT("user32", CreateWindowExW, create_window_w),
    REDIRECT("user32", SetWindowPos, set_window_pos),
    REDIRECT("user32", DeferWindowPos, defer_window_pos),
    REDIRECT("user32", MoveWindow, move_window),
    {0},
};
