#include "front_cif/win32/desktop/mouse.h"

#include <stdatomic.h>
#include <windowsx.h>

#include "core/settings/settings.h"
#include "front_cif/win32/desktop/children.h"
#include "front_cif/win32/desktop/messages.h"
#include "front_cif/win32/desktop/window.h"

enum { LOCK_AUTO, LOCK_OFF, LOCK_ON };

static atomic_bool is_freed, is_suspended, is_confined;

/* The game's own limit. It lasts as long as the area that it was given for. */
static SRWLOCK clip_lock = SRWLOCK_INIT;
static struct rect clip, clipped_area;

/* --- Where it is --- */

/* A dialog is not enlarged, so over one the pointer keeps its distance from the dialog's corner. */
static POINT believed_point(POINT real)
{
    struct faked_mode mode = faked_mode();
    if (!mode.window)
        return real;
    HWND front = GetForegroundWindow();
    struct believed_place place;
    RECT whole;
    if (front == mode.window || !believed_place(front, &place) || place.is_enlarged ||
        !GetWindowRect(front, &whole) || !PtInRect(&whole, real))
        return point_from_real(&mode, real);
    return (POINT){real.x - whole.left + place.whole.left, real.y - whole.top + place.whole.top};
}

void mouse_translate(MSG *message)
{
    struct faked_mode mode = faked_mode();
    HWND window = message->hwnd;
    struct believed_place place = {0};
    if (!mode.window || (window && (!messages_are_watched(window) ||
                                    !believed_place(window, &place) || !place.is_enlarged)))
        return;
    message->pt = point_from_real(&mode, message->pt);
    if (!window || message->message < WM_MOUSEFIRST || message->message > WM_MOUSELAST)
        return;

    bool is_on_screen = message->message == WM_MOUSEWHEEL || message->message == WM_MOUSEHWHEEL;
    POINT point = {GET_X_LPARAM(message->lParam), GET_Y_LPARAM(message->lParam)};
    if (!is_on_screen)
        ClientToScreen(window, &point);
    point = point_from_real(&mode, point);
    struct rect origin = is_on_screen ? (struct rect){0} : place.client;
    message->lParam = MAKELPARAM(point.x - origin.left, point.y - origin.top);
}

static BOOL WINAPI get_cursor_pos(POINT *point)
{
    BOOL known = GetCursorPos(point);
    if (known)
        *point = believed_point(*point);
    return known;
}

static BOOL WINAPI get_cursor_info(CURSORINFO *info)
{
    BOOL known = GetCursorInfo(info);
    if (known)
        info->ptScreenPos = believed_point(info->ptScreenPos);
    return known;
}

static DWORD WINAPI get_message_pos(void)
{
    DWORD real = GetMessagePos();
    POINT point = believed_point((POINT){GET_X_LPARAM(real), GET_Y_LPARAM(real)});
    return (DWORD)MAKELONG(point.x, point.y);
}

static HWND WINAPI window_from_point(POINT point)
{
    struct faked_mode mode = faked_mode();
    return WindowFromPoint(mode.window ? point_to_real(&mode, point) : point);
}

static _Thread_local HOOKPROC games_hook;

static LRESULT CALLBACK call_games_hook(int code, WPARAM message, LPARAM details)
{
    if (code < 0)
        return games_hook(code, message, details);
    MOUSEHOOKSTRUCTEX event = *(const MOUSEHOOKSTRUCTEX *)details;
    POINT *point = &((MOUSEHOOKSTRUCT *)&event)->pt;
    *point = believed_point(*point);
    return games_hook(code, message, (LPARAM)&event);
}

/* One that is for every program would take this DLL into them all. */
static HHOOK WINAPI set_windows_hook(int kind, HOOKPROC hook, HINSTANCE module, DWORD thread)
{
    if (kind != WH_MOUSE || !hook || thread != GetCurrentThreadId() ||
        (games_hook && games_hook != hook))
        return SetWindowsHookExA(kind, hook, module, thread);
    games_hook = hook;
    return SetWindowsHookExA(kind, call_games_hook, NULL, thread);
}

/* --- Where it may go --- */

static bool is_playing_in(HWND window)
{
    return window && !is_freed && !is_suspended && GetForegroundWindow() == window &&
           !IsIconic(window);
}

/* A game that steers by centring the pointer must leave it alone while the player needs it. */
static BOOL WINAPI set_cursor_pos(int x, int y)
{
    struct faked_mode mode = faked_mode();
    if (!mode.window)
        return is_freed || SetCursorPos(x, y);
    POINT real = point_to_real(&mode, (POINT){x, y});
    return !is_playing_in(mode.window) || SetCursorPos(real.x, real.y);
}

/* Empty if there is none. */
static struct rect games_clip(const struct faked_mode *mode)
{
    AcquireSRWLockShared(&clip_lock);
    bool holds = mode->window && memcmp(&clipped_area, &mode->area, sizeof clipped_area) == 0;
    struct rect area = holds ? rect_intersect(clip, mode->area) : (struct rect){0};
    ReleaseSRWLockShared(&clip_lock);
    return area;
}

static void set_games_clip(const struct faked_mode *mode, struct rect area)
{
    AcquireSRWLockExclusive(&clip_lock);
    clip = area;
    clipped_area = mode->area;
    ReleaseSRWLockExclusive(&clip_lock);
}

void mouse_update_lock(void)
{
    struct faked_mode mode = faked_mode();
    HWND window = window_in_use();
    int choice = setting(SETTING_MOUSE_LOCK);
    struct rect area = games_clip(&mode);
    if (!mode.window)
        set_games_clip(&mode, (struct rect){0});
    if (!window) {
        is_freed = false;
        is_suspended = false;
    }

    if (!rect_is_empty(area))
        area = area_to_real(&mode, area);
    else if (choice == LOCK_ON || (choice == LOCK_AUTO && mode.monitor_height))
        area = mode.window ? real_picture(&mode) : real_view(window);
    bool confines =
        !rect_is_empty(area) && is_playing_in(window ? GetAncestor(window, GA_ROOT) : NULL);
    RECT limit = rect_to_windows(area);
    if (atomic_exchange(&is_confined, confines) || confines || is_freed)
        ClipCursor(confines ? &limit : NULL);
}

void mouse_suspend_lock(bool suspended)
{
    is_suspended = suspended;
    mouse_update_lock();
}

void mouse_set_free(bool is_free)
{
    if (atomic_exchange(&is_freed, is_free) != is_free)
        mouse_update_lock();
}

bool mouse_is_free(void)
{
    return is_freed;
}

static BOOL WINAPI clip_cursor(const RECT *area)
{
    struct faked_mode mode = faked_mode();
    if (mode.window)
        set_games_clip(&mode, area ? rect_from_windows(area) : (struct rect){0});
    else if (!is_freed && !is_confined)
        return ClipCursor(area);
    mouse_update_lock();
    return TRUE;
}

static BOOL WINAPI get_clip_cursor(RECT *out)
{
    struct faked_mode mode = faked_mode();
    struct rect area = games_clip(&mode);
    if (rect_is_empty(area))
        area = (struct rect){0, 0, mode.screen.width, mode.screen.height};
    if (rect_is_empty(area) || !out)
        return GetClipCursor(out);
    *out = rect_to_windows(area);
    return TRUE;
}

const struct redirection mouse_redirections[] = {
    REDIRECT("user32", GetCursorPos, get_cursor_pos),
    REDIRECT("user32", GetCursorInfo, get_cursor_info),
    REDIRECT("user32", GetMessagePos, get_message_pos),
    REDIRECT("user32", WindowFromPoint, window_from_point),
    REDIRECT("user32", SetWindowsHookExA, set_windows_hook),
    REDIRECT("user32", SetCursorPos, set_cursor_pos),
    REDIRECT("user32", ClipCursor, clip_cursor),
    REDIRECT("user32", GetClipCursor, get_clip_cursor),
    {0},
};
