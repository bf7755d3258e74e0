#include "front_cif/win32/desktop/messages.h"

#include <stdatomic.h>

#include "core/base/os/lock.h"
#include "core/base/os/thread.h"
#include "core/settings/settings.h"
#include "front_cif/win32/ddraw/screen.h"
#include "front_cif/win32/desktop/children.h"
#include "front_cif/win32/desktop/hooks.h"
#include "front_cif/win32/desktop/mouse.h"
#include "front_cif/win32/desktop/window.h"
#include "front_cif/win32/game_modules.h"

enum { COMMAND_BITS = 0xFFF0 };

/* A window's property that holds the game's procedure, and the name of our own message. */
static const char our_name[] = "Triptych";

/* The last main window, which keeps the focus as far as the game knows. */
static _Atomic(HWND) focus_window;

static LRESULT CALLBACK procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam);

static LONG procedure_of(HWND window)
{
    return (IsWindowUnicode(window) ? GetWindowLongW : GetWindowLongA)(window, GWL_WNDPROC);
}

/* The message may itself have ended our watch, and the window then has its own procedure again. */
static LRESULT pass_to_game(const MSG *m)
{
    WNDPROC game = (WNDPROC)(uintptr_t)GetPropA(m->hwnd, our_name);
    if (!game && procedure_of(m->hwnd) != (LONG)procedure)
        game = (WNDPROC)procedure_of(m->hwnd);
    return (IsWindowUnicode(m->hwnd) ? CallWindowProcW : CallWindowProcA)(
        game ? game : DefWindowProcA, m->hwnd, m->message, m->wParam, m->lParam);
}

static LRESULT pass_to_windows(const MSG *m)
{
    return (IsWindowUnicode(m->hwnd) ? DefWindowProcW : DefWindowProcA)(m->hwnd, m->message,
                                                                        m->wParam, m->lParam);
}

void messages_ask_to_settle(HWND window)
{
    if (window)
        PostMessageA(window, RegisterWindowMessageA(our_name), 0, 0);
}

/* --- Messages that are sent while the game is inside one of our calls --- */

static _Thread_local struct {
    MSG messages[32];
    size_t count, told;
} held;

/* The game expects no message there, and would call DirectDraw from within DirectDraw. So Windows
 * answers, and the game hears the news later. */
static LRESULT hold_back(const MSG *m)
{
    bool is_command = m->message == WM_CLOSE || m->message == WM_SYSCOMMAND;
    bool is_news = m->message == WM_ACTIVATEAPP || m->message == WM_ACTIVATE ||
                   m->message == WM_SETFOCUS || m->message == WM_KILLFOCUS ||
                   m->message == WM_SIZE || m->message == WM_MOVE || m->message == WM_COMMAND ||
                   m->message == WM_DISPLAYCHANGE;
    if ((is_command || is_news) && held.count < COUNT_OF(held.messages)) {
        held.messages[held.count++] = *m;
        messages_ask_to_settle(m->hwnd);
    }
    return is_command ? 0 : pass_to_windows(m);
}

/* --- The main window's own life --- */

static void follow(const MSG *m)
{
    switch (m->message) {
    case WM_SIZE:
    case WM_MOVE:
        children_arrange();
        mouse_update_lock();
        screen_repaint();
        break;
    case WM_PAINT:
        screen_repaint();
        break;
    case WM_PARENTNOTIFY:
        if (LOWORD(m->wParam) == WM_CREATE)
            messages_ask_to_settle(m->hwnd);
        break;
    case WM_ACTIVATE:
        /* After a click on the frame, the pointer waits for one in the picture. */
        mouse_suspend_lock(LOWORD(m->wParam) != WA_ACTIVE);
        break;
    case WM_ENTERMENULOOP:
    case WM_ENTERSIZEMOVE:
    case WM_EXITMENULOOP:
    case WM_EXITSIZEMOVE:
        mouse_suspend_lock(m->message == WM_ENTERMENULOOP || m->message == WM_ENTERSIZEMOVE);
        break;
    case WM_DISPLAYCHANGE:
        window_follow_desktop();
        break;
    case WM_NCDESTROY:
        window_forget(m->hwnd);
        core_lock();
        screen_lose_window(m->hwnd);
        core_unlock();
        break;
    default:
        break;
    }
}

static bool is_hidden_focus_loss(const MSG *m)
{
    bool is_activation =
        m->message == WM_ACTIVATE || m->message == WM_NCACTIVATE || m->message == WM_ACTIVATEAPP;
    return (m->message == WM_KILLFOCUS || (is_activation && !LOWORD(m->wParam))) &&
           setting(SETTING_HIDE_FOCUS_LOSS);
}

/* --- Sizes and places --- */

static bool tells_of_place(UINT message)
{
    return message == WM_SIZE || message == WM_MOVE || message == WM_WINDOWPOSCHANGING ||
           message == WM_WINDOWPOSCHANGED;
}

static LRESULT tell_of_place(MSG m, struct believed_place place)
{
    struct rect parent = {0};
    if (GetWindowLongA(m.hwnd, GWL_STYLE) & WS_CHILD)
        parent = believed_client_area(GetParent(m.hwnd));
    if (m.message == WM_SIZE && m.wParam != SIZE_MINIMIZED)
        m.lParam = MAKELPARAM(rect_width(place.client), rect_height(place.client));
    if (m.message == WM_MOVE)
        m.lParam = MAKELPARAM(place.client.left - parent.left, place.client.top - parent.top);
    if (m.message == WM_SIZE || m.message == WM_MOVE)
        return pass_to_game(&m);

    /* The game sees a copy, so it has no say in the real place. */
    WINDOWPOS seen = *(const WINDOWPOS *)m.lParam;
    seen.x = place.whole.left - parent.left;
    seen.y = place.whole.top - parent.top;
    seen.cx = rect_width(place.whole);
    seen.cy = rect_height(place.whole);
    m.lParam = (LPARAM)&seen;
    return pass_to_game(&m);
}

static LRESULT answer_command(const MSG *m, bool is_borderless)
{
    switch (m->wParam & COMMAND_BITS) {
    case SC_KEYMENU:
        /* Alt alone would stop the game in a menu that cannot be seen. */
        return m->lParam || GetMenu(m->hwnd) ? pass_to_game(m) : 0;
    case SC_SCREENSAVE:
    case SC_MONITORPOWER:
        return is_borderless ? 0 : pass_to_game(m);
    case SC_MOVE:
    case SC_SIZE:
    case SC_MAXIMIZE:
    case SC_RESTORE:
        /* Full-screen games refuse these, but the frame is there for the player. */
        return is_borderless ? pass_to_game(m) : pass_to_windows(m);
    default:
        return pass_to_game(m);
    }
}

/* For a main window whose frame is ours, and which the game believes to have none. */
static LRESULT answer_for_frame(MSG m, const struct faked_mode *mode)
{
    switch (m.message) {
    case WM_GETMINMAXINFO:
    case WM_NCHITTEST:
    case WM_NCPAINT:
    case WM_MOVING:
    case WM_SIZING:
        return pass_to_windows(&m);
    case WM_SETCURSOR:
        return LOWORD(m.lParam) == HTCLIENT ? pass_to_game(&m) : pass_to_windows(&m);
    case WM_SYSCOMMAND:
        return answer_command(&m, mode->monitor_height != 0);
    case WM_DISPLAYCHANGE:
        if (mode->screen.width) {
            m.wParam = (WPARAM)mode->screen.bits;
            m.lParam = MAKELPARAM(mode->screen.width, mode->screen.height);
        }
        return pass_to_game(&m);
    default:
        return pass_to_game(&m);
    }
}

static BOOL CALLBACK invalidate(HWND window, LPARAM unused)
{
    (void)unused;
    RedrawWindow(window, NULL, NULL, RDW_INVALIDATE | RDW_ERASE | RDW_FRAME);
    return TRUE;
}

/* A frame that was on its way when a child came or moved has been drawn over it. And Wine
 * loses the first frame after a window's first child. */
static void repaint_children(HWND window)
{
    if (!GetWindow(window, GW_CHILD))
        return;
    core_lock();
    screen_repaint_and_wait();
    core_unlock();
    EnumChildWindows(window, invalidate, 0);
    screen_repaint();
}

static LRESULT deliver(const MSG *m)
{
    if (m->hwnd == window_in_use())
        follow(m);
    if (is_hidden_focus_loss(m))
        return pass_to_windows(m);
    struct believed_place place;
    if (tells_of_place(m->message) && believed_place(m->hwnd, &place) && place.is_enlarged)
        return tell_of_place(*m, place);
    struct faked_mode mode = faked_mode();
    return m->hwnd == mode.window ? answer_for_frame(*m, &mode) : pass_to_game(m);
}

static LRESULT CALLBACK procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam)
{
    MSG m = {.hwnd = window, .message = message, .wParam = wparam, .lParam = lparam};
    if (process_is_ending())
        return pass_to_game(&m);
    if (message == WM_WINDOWPOSCHANGING && window == faked_mode().window)
        window_keep_place((WINDOWPOS *)lparam);
    /* The game's own messages may come from a thread that needs its answer. */
    if (thread_is_waiting())
        return message < WM_USER && message != WM_COPYDATA ? hold_back(&m) : pass_to_game(&m);

    while (held.told < held.count) {
        MSG news = held.messages[held.told++];
        if (IsWindow(news.hwnd))
            deliver(&news);
    }
    held.count = held.told = 0;
    if (message <= WM_APP || message != RegisterWindowMessageA(our_name))
        return deliver(&m);
    hooks_renew();
    window_settle();
    children_arrange();
    repaint_children(window);
    return 0;
}

/* --- Watching a window --- */

static void set_procedure(HWND window, LONG address)
{
    (IsWindowUnicode(window) ? SetWindowLongW : SetWindowLongA)(window, GWL_WNDPROC, address);
}

bool messages_are_watched(HWND window)
{
    return GetPropA(window, our_name) != NULL;
}

static void watch(HWND window)
{
    if (!messages_are_watched(window) && SetPropA(window, our_name, (HANDLE)procedure_of(window)))
        set_procedure(window, (LONG)procedure);
}

void messages_watch_if_games(HWND window)
{
    if (game_modules_hold((const void *)procedure_of(window)))
        watch(window);
}

/* Ours stays in the chain, passing everything on, when another has been put in front of it. */
void messages_stop_watching(HWND window)
{
    bool hides_focus = window == focus_window && setting(SETTING_HIDE_FOCUS_LOSS);
    if (procedure_of(window) == (LONG)procedure && !hides_focus) {
        set_procedure(window, (LONG)GetPropA(window, our_name));
        RemovePropA(window, our_name);
    }
}

void messages_move_to(HWND from, HWND to)
{
    if (!is_own_window(to))
        to = NULL;
    if (to) {
        focus_window = to;
        watch(to);
    }
    if (from)
        messages_stop_watching(from);
    hooks_renew();
}

/* --- The focus --- */

/* A film may take the focus before DirectDraw has been told of any window. */
void messages_note_new_window(HWND window)
{
    if (setting(SETTING_HIDE_FOCUS_LOSS) && !IsWindow(focus_window) && !GetParent(window)) {
        focus_window = window;
        watch(window);
    }
}

static HWND or_game(HWND real)
{
    HWND game = focus_window;
    return setting(SETTING_HIDE_FOCUS_LOSS) && IsWindow(game) && !IsChild(game, real) ? game : real;
}

static HWND WINAPI get_foreground_window(void)
{
    return or_game(GetForegroundWindow());
}

static HWND WINAPI get_active_window(void)
{
    return or_game(GetActiveWindow());
}

static HWND WINAPI get_focus(void)
{
    return or_game(GetFocus());
}

const struct redirection focus_redirections[] = {
    REDIRECT("user32", GetForegroundWindow, get_foreground_window),
    REDIRECT("user32", GetActiveWindow, get_active_window),
    REDIRECT("user32", GetFocus, get_focus),
    {0},
};
