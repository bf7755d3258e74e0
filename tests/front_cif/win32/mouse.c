/* The mouse, by every route that a game has to it. */
#include "tests/front_cif/win32/support/stage.h"

enum { X = 30, Y = 100, REAL_X = BAR + X * ZOOM + 2, REAL_Y = Y * ZOOM + 2 };

#define EXPECT_POINT(point) EXPECT_EQUAL(MAKELPARAM((point).x, (point).y), MAKELPARAM(X, Y))

TEST(the_mouse_is_mapped)
{
    use_setting("MOUSE_LOCK", "off");
    stage_open_full_screen(16, 1);
    expect_mouse(REAL_X, REAL_Y, X, Y);
    expect_mouse(20, 2, 0, 0);
    expect_mouse(DESKTOP_WIDTH - 5, DESKTOP_HEIGHT - 1, WIDTH - 1, HEIGHT - 1);

    POINT real;
    EXPECT(SetCursorPos(80, 60) && REAL("user32", GetCursorPos)(&real));
    EXPECT(real.x == BAR + 80 * ZOOM + 2 && real.y == 60 * ZOOM + 2);
}

static DWORD WINAPI take_screen(void *unused)
{
    (void)unused;
    IDirectDraw_SetCooperativeLevel(stage.directdraw, stage.window,
                                    DDSCL_EXCLUSIVE | DDSCL_FULLSCREEN);
    return (DWORD)IDirectDraw_SetDisplayMode(stage.directdraw, WIDTH, HEIGHT, 16);
}

TEST(the_mode_may_be_set_by_a_thread_that_ends)
{
    stage_open();
    HANDLE thread = CreateThread(NULL, 0, take_screen, NULL, 0, NULL);
    WAIT_UNTIL(WaitForSingleObject(thread, 0) == WAIT_OBJECT_0);
    CloseHandle(thread);
    expect_mouse(REAL_X, REAL_Y, X, Y);
}

static POINT hooked;

static LRESULT CALLBACK hook_mouse(int code, WPARAM message, LPARAM details)
{
    if (code == HC_ACTION)
        hooked = ((const MOUSEHOOKSTRUCT *)details)->pt;
    return CallNextHookEx(NULL, code, message, details);
}

TEST(every_route_gives_the_modes_pixels)
{
    stage_open_full_screen(16, 1);
    expect_mouse(BAR + 2, 2, 0, 0);
    HHOOK hook = SetWindowsHookExA(WH_MOUSE, hook_mouse, NULL, GetCurrentThreadId());
    move_mouse(REAL_X, REAL_Y);
    mouse_event(MOUSEEVENTF_LEFTDOWN | MOUSEEVENTF_LEFTUP, 0, 0, 0, 0);
    MSG peeked = {0};
    MSG taken = {0};
    for (int tries = 0; tries < 1000 && peeked.message != WM_LBUTTONDOWN; tries++, Sleep(5))
        PeekMessageA(&peeked, NULL, WM_LBUTTONDOWN, WM_LBUTTONDOWN, PM_NOREMOVE);
    EXPECT_EQUAL(peeked.lParam, MAKELPARAM(X, Y));
    GetMessageA(&taken, NULL, WM_LBUTTONDOWN, WM_LBUTTONDOWN);
    UnhookWindowsHookEx(hook);
    EXPECT_EQUAL(taken.lParam, MAKELPARAM(X, Y));
    EXPECT_POINT(taken.pt);
    EXPECT_POINT(hooked);
    EXPECT_EQUAL(GetMessagePos(), MAKELPARAM(X, Y));

    CURSORINFO info = {.cbSize = sizeof info};
    EXPECT(GetCursorInfo(&info));
    EXPECT_POINT(info.ptScreenPos);
    POINT point;
    FARPROC found = GetProcAddress(GetModuleHandleA("USER32"), "GetCursorPos");
    EXPECT(((__typeof__(&GetCursorPos))(any_function)found)(&point));
    EXPECT_POINT(point);
    EXPECT_EQUAL(MapWindowPoints(NULL, stage.window, &point, 1), 0);
    EXPECT(WindowFromPoint(point) == stage.window);
}

static RECT real_clip;

static BOOL WINAPI record_clip(const RECT *area)
{
    return area ? CopyRect(&real_clip, area) : SetRectEmpty(&real_clip);
}

#define PICTURE AREA(BAR, 0, DESKTOP_WIDTH - BAR, DESKTOP_HEIGHT)

/* Wine confines no cursor on this display, so these tests listen in. */
TEST(the_pointer_is_locked_in_a_full_screens_picture)
{
    STAND_IN("user32", ClipCursor, record_clip);
    stage_open_full_screen(16, 1);
    EXPECT(EqualRect(&real_clip, PICTURE));
    RECT believed;
    EXPECT(GetClipCursor(&believed) && EqualRect(&believed, AREA(0, 0, WIDTH, HEIGHT)));

    EXPECT(ClipCursor(AREA(10, 20, 30, 40)));
    EXPECT(EqualRect(&real_clip, AREA(BAR + 10 * ZOOM, 20 * ZOOM, BAR + 30 * ZOOM, 40 * ZOOM)));
    EXPECT(GetClipCursor(&believed) && EqualRect(&believed, AREA(10, 20, 30, 40)));
    EXPECT(ClipCursor(NULL) && EqualRect(&real_clip, PICTURE));

    HWND other =
        CreateWindowA("STATIC", "", WS_CAPTION | WS_VISIBLE, 0, 0, 90, 90, NULL, NULL, NULL, NULL);
    SetForegroundWindow(other);
    EXPECT(IsRectEmpty(&real_clip));
    SetForegroundWindow(stage.window);
    DestroyWindow(other);
    WAIT_UNTIL(EqualRect(&real_clip, PICTURE));
    stage_close();
    EXPECT(IsRectEmpty(&real_clip));
}

TEST(a_key_frees_the_pointer_and_a_click_locks_it)
{
    STAND_IN("user32", ClipCursor, record_clip);
    stage_open_full_screen(16, 1);
    expect_mouse(REAL_X, REAL_Y, X, Y);
    press(VK_CONTROL, VK_F10);
    WAIT_UNTIL(IsRectEmpty(&real_clip));
    POINT point;
    EXPECT(ClipCursor(AREA(0, 0, WIDTH, HEIGHT)) && SetCursorPos(1, 1) && GetCursorPos(&point));
    EXPECT_POINT(point);
    EXPECT(IsRectEmpty(&real_clip));
    mouse_event(MOUSEEVENTF_LEFTDOWN | MOUSEEVENTF_LEFTUP, 0, 0, 0, 0);
    WAIT_UNTIL(EqualRect(&real_clip, PICTURE));
}

TEST(a_window_locks_the_pointer_only_if_asked)
{
    STAND_IN("user32", ClipCursor, record_clip);
    stage_open_full_screen(16, 1);
    press(VK_MENU, VK_RETURN);
    WAIT_UNTIL(!fills_desktop() && IsRectEmpty(&real_clip));
    stage_close();

    use_setting("MOUSE_LOCK", "on");
    stage_open_windowed();
    SetForegroundWindow(stage.window);
    WAIT_UNTIL(EqualRect(&real_clip, AREA(40, 60, 40 + WIDTH, 60 + HEIGHT)));
}
