/* The game's window, its mouse and its keys. */
#include "front_cif/win32/imports.h"
#include "tests/front_cif/win32/support/stage.h"

static bool fills_desktop(void)
{
    RECT client = real_client_area();
    return EqualRect(&client, AREA(0, 0, DESKTOP_WIDTH, DESKTOP_HEIGHT));
}

static void press_alt_enter(void)
{
    PostMessageA(stage.window, WM_SYSKEYDOWN, VK_RETURN, KF_ALTDOWN << 16);
}

static void show_corner(uint32_t pixel)
{
    fill(stage.back, NULL, BLUE);
    fill(stage.back, AREA(WIDTH - 10, HEIGHT - 10, WIDTH, HEIGHT), pixel);
}

static void expect_mouse(int real_x, int real_y, int x, int y)
{
    stage.last_mouse_move = -1;
    REAL("user32", SetCursorPos)(real_x - 1, real_y);
    mouse_event(MOUSEEVENTF_MOVE, 1, 0, 0, 0);
    WAIT_UNTIL(stage.last_mouse_move == MAKELPARAM(x, y));
    POINT cursor;
    EXPECT(GetCursorPos(&cursor) && ScreenToClient(stage.window, &cursor));
    EXPECT_EQUAL(MAKELPARAM(cursor.x, cursor.y), MAKELPARAM(x, y));
}

TEST(a_full_screen_game_believes_in_its_mode)
{
    stage_open_full_screen(16, 1);
    EXPECT(fills_desktop());
    EXPECT(GetWindowLongA(stage.window, GWL_STYLE) & WS_CLIPCHILDREN);
    MoveWindow(stage.window, 0, 0, WIDTH, HEIGHT, TRUE);
    EXPECT(fills_desktop());

    RECT client;
    RECT whole;
    EXPECT(GetClientRect(stage.window, &client) && GetWindowRect(stage.window, &whole));
    EXPECT(EqualRect(&client, AREA(0, 0, WIDTH, HEIGHT)) && EqualRect(&client, &whole));
    EXPECT_EQUAL(stage.last_size, MAKELPARAM(WIDTH, HEIGHT));
    EXPECT(GetSystemMetrics(SM_CXSCREEN) == WIDTH && GetSystemMetrics(SM_CYSCREEN) == HEIGHT);
}

static int screen_cap(int which)
{
    HDC dc = CreateDCA("DISPLAY", NULL, NULL, NULL);
    int value = GetDeviceCaps(dc, which);
    DeleteDC(dc);
    return value;
}

/* BRender takes a window's pixel format from GDI, and knows no 32-bit one. */
TEST(gdi_agrees_with_directdraw_about_the_screen)
{
    stage_open_windowed();
    EXPECT_EQUAL(screen_cap(BITSPIXEL), lock(stage.back).ddpfPixelFormat.dwRGBBitCount);
    EXPECT(screen_cap(BITSPIXEL) == 16 && screen_cap(HORZRES) == DESKTOP_WIDTH);
    stage_close();
    stage_open_full_screen(8, 0);
    EXPECT(screen_cap(BITSPIXEL) == 8 && screen_cap(VERTRES) == HEIGHT);
}

TEST(the_mouse_is_mapped)
{
    stage_open_full_screen(16, 1);
    expect_mouse(BAR + 30 * ZOOM + 2, 100 * ZOOM + 2, 30, 100);
    expect_mouse(20, 2, 0, 0);
    expect_mouse(DESKTOP_WIDTH - 5, DESKTOP_HEIGHT - 1, WIDTH - 1, HEIGHT - 1);

    POINT real;
    EXPECT(SetCursorPos(80, 60) && REAL("user32", GetCursorPos)(&real));
    EXPECT(real.x == BAR + 80 * ZOOM + 2 && real.y == 60 * ZOOM + 2);
}

static RECT real_clip;

static BOOL WINAPI record_clip(const RECT *area)
{
    return CopyRect(&real_clip, area);
}

/* Wine confines no cursor on this display, so the test listens in. */
TEST(the_cursor_is_confined_to_the_picture)
{
    stage_open_full_screen(16, 1);
    imports_redirect(GetModuleHandleA("ati3dcif.dll"), "user32.dll",
                     (struct redirection){"ClipCursor", (any_function)record_clip});
    EXPECT(ClipCursor(AREA(0, 0, WIDTH, HEIGHT)));
    EXPECT(EqualRect(&real_clip, AREA(BAR + 2, 2, DESKTOP_WIDTH - BAR - 2, DESKTOP_HEIGHT - 2)));
}

TEST(alt_enter_gives_a_frame_and_takes_it_away)
{
    stage_open_full_screen(16, 1);
    show_corner(RED);
    flip();
    press_alt_enter();
    WAIT_UNTIL(!fills_desktop());
    EXPECT(GetWindowLongA(stage.window, GWL_STYLE) & WS_CAPTION);
    EXPECT_EQUAL(stage.system_keys, 0);

    /* Four times the mode is the most that leaves room for the frame. */
    RECT client = real_client_area();
    EXPECT(client.right - client.left == 4 * WIDTH && client.bottom - client.top == 4 * HEIGHT);
    EXPECT_ON_DESKTOP(client.right - 38, client.bottom - 38, SHOWN_RED);
    EXPECT_ON_DESKTOP(client.right - 43, client.bottom - 38, SHOWN_BLUE);
    expect_mouse(client.left + 4 * 25 + 1, client.top + 4 * 50 + 1, 25, 50);

    press_alt_enter();
    WAIT_UNTIL(fills_desktop());
    EXPECT_SHOWN(WIDTH - 1, HEIGHT - 1, SHOWN_RED);
}

TEST(a_windowed_game_can_fill_the_screen)
{
    use_setting("FULLSCREEN", "on");
    stage_open_windowed();
    show_corner(GREEN);
    blit_to_window();
    WAIT_UNTIL(fills_desktop());
    EXPECT_SHOWN(WIDTH - 10, HEIGHT - 10, SHOWN_GREEN);
    show_corner(RED);
    blit_to_window();
    EXPECT_SHOWN(WIDTH - 10, HEIGHT - 10, SHOWN_RED);
    EXPECT_SHOWN(WIDTH - 11, HEIGHT - 10, SHOWN_BLUE);
    expect_mouse(BAR + 7 * ZOOM + 2, 9 * ZOOM + 2, 7, 9);

    press_alt_enter();
    WAIT_UNTIL(!fills_desktop());
    EXPECT_ON_DESKTOP(40 + WIDTH - 1, 60 + HEIGHT - 1, SHOWN_RED);
}

/* Alt+Tab itself belongs to the desktop; this does what it does. */
TEST(another_window_can_come_in_front_and_nothing_is_lost)
{
    stage_open_full_screen(16, 1);
    SetWindowPos(stage.window, HWND_TOPMOST, 0, 0, 0, 0, SWP_NOMOVE | SWP_NOSIZE);
    show_corner(RED);
    flip();
    EXPECT_SHOWN(20, 20, SHOWN_BLUE);

    HWND other = CreateWindowA("STATIC", "", WS_POPUP | WS_VISIBLE | SS_WHITERECT, BAR, 0, 200, 200,
                               NULL, NULL, NULL, NULL);
    SetForegroundWindow(other);
    EXPECT_SHOWN(20, 20, SHOWN_WHITE);
    POINT real;
    REAL("user32", SetCursorPos)(150, 150);
    EXPECT(SetCursorPos(80, 60) && REAL("user32", GetCursorPos)(&real) && real.x == 150);

    ShowWindow(stage.window, SW_MINIMIZE);
    show_corner(GREEN);
    flip();
    DestroyWindow(other);
    ShowWindow(stage.window, SW_RESTORE);
    WAIT_UNTIL(fills_desktop());
    EXPECT_OK(IDirectDrawSurface_IsLost(stage.front));
    EXPECT_SHOWN(WIDTH - 1, HEIGHT - 1, SHOWN_GREEN);
    EXPECT_SHOWN(20, 20, SHOWN_BLUE);
}

TEST(the_window_is_given_back_as_it_was)
{
    stage_open_full_screen(16, 1);
    flip();
    IDirectDraw_Release(stage.directdraw);
    RECT client = real_client_area();
    EXPECT(EqualRect(&client, AREA(40, 60, 40 + WIDTH, 60 + HEIGHT)));
    EXPECT_EQUAL(GetWindowLongA(stage.window, GWL_WNDPROC), stage_procedure);
    EXPECT_EQUAL(GetSystemMetrics(SM_CXSCREEN), DESKTOP_WIDTH);
}

TEST(a_second_object_leaves_the_screen_alone)
{
    stage_open_full_screen(16, 1);
    IDirectDraw *player = NULL;
    EXPECT_OK(DirectDrawCreate(NULL, &player, NULL));
    EXPECT_OK(IDirectDraw_SetCooperativeLevel(player, NULL, DDSCL_NORMAL));
    IDirectDraw_Release(player);
    show_corner(GREEN);
    flip();
    EXPECT_SHOWN(WIDTH - 1, HEIGHT - 1, SHOWN_GREEN);
}
