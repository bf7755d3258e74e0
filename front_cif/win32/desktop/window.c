#include "front_cif/win32/desktop/window.h"

#include <stdatomic.h>

#include "core/settings/settings.h"
#include "core/show/monitor.h"
#include "front_cif/win32/desktop/children.h"
#include "front_cif/win32/desktop/messages.h"
#include "front_cif/win32/desktop/mouse.h"
#include "front_cif/win32/desktop/wine.h"

/* WGL asks for these, or it may draw over a child such as a video player's window. */
#define CLIPPING_STYLES (WS_CLIPCHILDREN | WS_CLIPSIBLINGS)
#define FRAME_STYLES (WS_OVERLAPPEDWINDOW | WS_POPUP | CLIPPING_STYLES)
#define EDGE_STYLES (WS_EX_CLIENTEDGE | WS_EX_DLGMODALFRAME | WS_EX_STATICEDGE | WS_EX_WINDOWEDGE)

enum { CHOICE_AUTO, CHOICE_OFF, CHOICE_ON };
enum { MOST_MONITORS = 16 };

enum frame { AS_THE_GAME_MADE_IT, FRAMED, BORDERLESS };

struct appearance {
    HWND window;
    enum frame frame;
    BOOL is_full_screen;
    struct faked_screen screen;
};

/* What to go back to. */
struct original {
    LONG style, extended_style;
    RECT place;
};

/* Never held while a message is sent. */
static SRWLOCK lock = SRWLOCK_INIT;
static struct appearance wanted, applied;
static struct original original;

/* What the game wanted when the player turned it round with the key. That choice holds whenever the
 * game wants the same of the same window, since games start DirectDraw anew for a film or a level.
 */
static struct appearance toggled;

static _Atomic(HWND) in_use;

HWND window_in_use(void)
{
    return in_use;
}

static bool is_toggled(void)
{
    return toggled.window == wanted.window && toggled.is_full_screen == wanted.is_full_screen;
}

static enum frame choose_frame(void)
{
    if (!wanted.window || (GetWindowLongA(wanted.window, GWL_STYLE) & WS_CHILD))
        return AS_THE_GAME_MADE_IT;
    int choice = setting(SETTING_FULLSCREEN);
    bool fills = choice == CHOICE_AUTO ? wanted.is_full_screen : choice == CHOICE_ON;
    if (fills != is_toggled())
        return BORDERLESS;
    return wanted.is_full_screen ? FRAMED : AS_THE_GAME_MADE_IT;
}

/* --- Its place --- */

struct monitors {
    HMONITOR handles[MOST_MONITORS];
    struct rect areas[MOST_MONITORS];
    int count;
};

/* NOLINTNEXTLINE(readability-non-const-parameter): Windows gives the type. */
static BOOL CALLBACK add_monitor(HMONITOR monitor, HDC dc, RECT *area, LPARAM list)
{
    (void)dc;
    struct monitors *monitors = (struct monitors *)list;
    monitors->handles[monitors->count] = monitor;
    monitors->areas[monitors->count] = rect_from_windows(area);
    return ++monitors->count < MOST_MONITORS;
}

static MONITORINFO monitor_for(HWND window)
{
    struct monitors monitors = {0};
    EnumDisplayMonitors(NULL, NULL, add_monitor, (LPARAM)&monitors);
    int chosen = monitor_choose(monitors.areas, monitors.count);
    MONITORINFO monitor = {.cbSize = sizeof monitor};
    GetMonitorInfoA(chosen < 0 ? MonitorFromWindow(window, MONITOR_DEFAULTTOPRIMARY)
                               : monitors.handles[chosen],
                    &monitor);
    return monitor;
}

/* An OpenGL driver takes the display over for a window that is just its size, and other windows
 * then flicker or stay hidden. Wine's window manager needs just that size to call it full screen.
 */
static RECT borderless_place(HWND window)
{
    int choice = setting(SETTING_SPARE_ROW);
    RECT place = monitor_for(window).rcMonitor;
    place.top -= choice == CHOICE_AUTO ? !is_wine() : choice == CHOICE_ON;
    return place;
}

/* Centred, at the largest whole multiple of the mode that fits. */
static RECT framed_place(const struct appearance *look)
{
    RECT work = monitor_for(look->window).rcWork;
    RECT frame = {0};
    AdjustWindowRect(&frame, WS_OVERLAPPEDWINDOW, GetMenu(look->window) != NULL);
    int across = (work.right - work.left) - (frame.right - frame.left);
    int down = (work.bottom - work.top) - (frame.bottom - frame.top);
    int multiple = max_int(min_int(across / look->screen.width, down / look->screen.height), 1);
    int spare_across = max_int(across - multiple * look->screen.width, 0);
    int spare_down = max_int(down - multiple * look->screen.height, 0);
    RECT place = {work.left, work.top, work.right - spare_across, work.bottom - spare_down};
    OffsetRect(&place, spare_across / 2, spare_down / 2);
    return place;
}

void window_keep_place(WINDOWPOS *place)
{
    if (place->hwndInsertAfter == HWND_TOPMOST)
        place->hwndInsertAfter = HWND_NOTOPMOST;
    if (!faked_mode().monitor_height || IsIconic(place->hwnd))
        return;
    RECT r = borderless_place(place->hwnd);
    *place = (WINDOWPOS){place->hwnd,      place->hwndInsertAfter, r.left,      r.top,
                         r.right - r.left, r.bottom - r.top,       place->flags};
}

/* --- Changing it --- */

/* Never topmost, so that Alt+Tab can bring another window over it. */
static void restyle(HWND window, struct original look, UINT flags)
{
    LONG kept = GetWindowLongA(window, GWL_STYLE) & ~FRAME_STYLES;
    SetWindowLongA(window, GWL_STYLE, kept | (look.style & FRAME_STYLES));
    kept = GetWindowLongA(window, GWL_EXSTYLE) & ~EDGE_STYLES;
    SetWindowLongA(window, GWL_EXSTYLE, kept | (look.extended_style & EDGE_STYLES));
    RECT r = look.place;
    SetWindowPos(window, HWND_NOTOPMOST, r.left, r.top, r.right - r.left, r.bottom - r.top,
                 SWP_FRAMECHANGED | SWP_NOACTIVATE | flags);
}

/* Games answer Alt+Tab with a change of mode, so only a new window is brought to the front. */
static void apply(const struct appearance *look, bool is_new)
{
    if (!is_new && IsIconic(look->window))
        return;
    /* A game reads no messages while it loads, and Windows would put a frozen copy in its place. */
    DisableProcessWindowsGhosting();
    if (IsZoomed(look->window) || IsIconic(look->window))
        ShowWindow(look->window, SW_RESTORE);
    struct original styled = {WS_POPUP | WS_SYSMENU, 0, borderless_place(look->window)};
    if (look->frame == FRAMED)
        styled = (struct original){WS_OVERLAPPEDWINDOW, 0, framed_place(look)};
    styled.style |= CLIPPING_STYLES;
    restyle(look->window, styled, SWP_SHOWWINDOW);
    /* A new mode is a new size to the game, though the window's own may not have changed. */
    SendMessageA(look->window, WM_SIZE, SIZE_RESTORED, 0);
    if (is_new)
        SetForegroundWindow(look->window);
}

static void fake(const struct appearance *look)
{
    struct faked_mode mode = {.is_full_screen = look->is_full_screen};
    if (look->frame != AS_THE_GAME_MADE_IT) {
        mode.window = look->window;
        mode.area = look->is_full_screen
                        ? (struct rect){0, 0, look->screen.width, look->screen.height}
                        : believed_client_area(look->window);
    }
    if (look->frame == BORDERLESS) {
        RECT monitor = monitor_for(look->window).rcMonitor;
        mode.monitor_height = monitor.bottom - monitor.top;
    }
    faked_mode_set_window(mode);
}

static struct faked_screen whole_screen(struct faked_screen screen)
{
    if (screen.width)
        return screen;
    return (struct faked_screen){GetSystemMetrics(SM_CXSCREEN), GetSystemMetrics(SM_CYSCREEN),
                                 screen.bits};
}

static BOOL CALLBACK announce_mode(HWND window, LPARAM mode)
{
    const struct faked_screen *screen = (const struct faked_screen *)mode;
    if (is_own_window(window)) {
        SendNotifyMessageA(window, WM_DISPLAYCHANGE, (WPARAM)screen->bits,
                           MAKELPARAM(screen->width, screen->height));
    }
    return TRUE;
}

void window_settle(void)
{
    AcquireSRWLockExclusive(&lock);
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
        fake(&after);
    }
    ReleaseSRWLockExclusive(&lock);
    if (!changes)
        return;

    if (was_ours && !stays_ours && IsWindow(before.window))
        restyle(before.window, undone, 0);
    if (is_ours)
        apply(&after, !stays_ours);
    children_arrange();
    mouse_update_lock();
    struct faked_screen old = whole_screen(before.screen);
    struct faked_screen now = whole_screen(after.screen);
    if (old.bits && memcmp(&old, &now, sizeof now) != 0)
        EnumWindows(announce_mode, (LPARAM)&now);
}

void window_use(HWND window, bool is_full_screen, struct faked_screen screen)
{
    faked_mode_set_screen(screen);
    AcquireSRWLockExclusive(&lock);
    struct appearance look = {window, wanted.frame, is_full_screen, screen};
    if (memcmp(&look, &wanted, sizeof look) != 0) {
        in_use = window;
        if (window != wanted.window)
            messages_move_to(wanted.window, window);
        wanted = look;
        wanted.frame = choose_frame();
        messages_ask_to_settle(window);
    }
    ReleaseSRWLockExclusive(&lock);
}

void window_toggle_full_screen(void)
{
    AcquireSRWLockExclusive(&lock);
    toggled = is_toggled() ? (struct appearance){0} : wanted;
    wanted.frame = choose_frame();
    messages_ask_to_settle(wanted.window);
    ReleaseSRWLockExclusive(&lock);
}

void window_follow_desktop(void)
{
    AcquireSRWLockExclusive(&lock);
    struct appearance look = applied;
    if (look.frame == BORDERLESS)
        fake(&look);
    ReleaseSRWLockExclusive(&lock);
    if (look.frame == BORDERLESS)
        SetWindowPos(look.window, NULL, 0, 0, 0, 0, SWP_NOZORDER | SWP_NOACTIVATE);
}

void window_forget(HWND window)
{
    AcquireSRWLockExclusive(&lock);
    if (applied.window == window) {
        applied = (struct appearance){.screen = applied.screen};
        fake(&applied);
    }
    ReleaseSRWLockExclusive(&lock);
    mouse_update_lock();
}

void window_keep_display_awake(void)
{
    enum { PERIOD_MILLISECONDS = 10000 };
    static _Atomic DWORD last;
    DWORD now = GetTickCount();
    struct faked_mode mode = faked_mode();
    if (!mode.window)
        last = now - PERIOD_MILLISECONDS;
    if (mode.window && now - last >= PERIOD_MILLISECONDS && GetForegroundWindow() == mode.window) {
        SetThreadExecutionState(ES_DISPLAY_REQUIRED);
        last = now;
    }
}
