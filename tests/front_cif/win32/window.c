/* The game's window and its keys. */
#include "tests/front_cif/win32/support/stage.h"

enum { OVERLAY_PROBE = 12 };

static void show_corner(uint32_t pixel)
{
    fill(stage.back, NULL, BLUE);
    fill(stage.back, AREA(WIDTH - 10, HEIGHT - 10, WIDTH, HEIGHT), pixel);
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

TEST(alt_enter_gives_a_frame_and_takes_it_away)
{
    stage_open_full_screen(16, 1);
    show_corner(RED);
    flip();
    press(VK_MENU, VK_RETURN);
    WAIT_UNTIL(!fills_desktop());
    EXPECT(GetWindowLongA(stage.window, GWL_STYLE) & WS_CAPTION);
    EXPECT_EQUAL(stage.system_keys, 0);

    /* Four times the mode is the most that leaves room for the frame. */
    RECT client = real_client_area();
    EXPECT(client.right - client.left == 4 * WIDTH && client.bottom - client.top == 4 * HEIGHT);
    EXPECT_ON_DESKTOP(client.right - 38, client.bottom - 38, SHOWN_RED);
    EXPECT_ON_DESKTOP(client.right - 43, client.bottom - 38, SHOWN_BLUE);
    expect_mouse(client.left + 4 * 25 + 1, client.top + 4 * 50 + 1, 25, 50);

    press(VK_MENU, VK_RETURN);
    WAIT_UNTIL(fills_desktop());
    EXPECT_SHOWN(WIDTH - 1, HEIGHT - 1, SHOWN_RED);
}

static LRESULT CALLBACK refuse_commands(HWND window, UINT message, WPARAM wparam, LPARAM lparam)
{
    return message == WM_SYSCOMMAND ? 0 : stage_procedure(window, message, wparam, lparam);
}

/* A full-screen game refuses to be moved or sized, since it believes that it has no frame. */
TEST(our_frame_obeys_the_player_and_not_the_game)
{
    stage_open();
    SetWindowLongA(stage.window, GWL_WNDPROC, (LONG)refuse_commands);
    stage_take_screen(WIDTH, HEIGHT, 16, 1);
    press(VK_MENU, VK_RETURN);
    WAIT_UNTIL(!fills_desktop());
    SendMessageA(stage.window, WM_SYSCOMMAND, SC_MAXIMIZE, 0);
    EXPECT(IsZoomed(stage.window));
    SendMessageA(stage.window, WM_SYSCOMMAND, SC_RESTORE, 0);
    EXPECT(!IsZoomed(stage.window));
    SendMessageA(stage.window, WM_SYSCOMMAND, SC_CLOSE, 0);
    EXPECT(IsWindow(stage.window));
}

/* Games start DirectDraw anew between a film, a menu and a level. */
TEST(alt_enter_outlasts_the_directdraw_object)
{
    stage_open_full_screen(16, 1);
    press(VK_MENU, VK_RETURN);
    WAIT_UNTIL(!fills_desktop());
    IDirectDraw_Release(stage.directdraw);
    EXPECT_OK(DirectDrawCreate(NULL, &stage.directdraw, NULL));
    stage_take_screen(WIDTH, HEIGHT, 16, 1);
    RECT client = real_client_area();
    EXPECT_EQUAL(client.right - client.left, 4 * WIDTH);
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

    press(VK_MENU, VK_RETURN);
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

    HWND other =
        REAL("user32", CreateWindowExA)(0, "STATIC", "", WS_POPUP | WS_VISIBLE | SS_WHITERECT, BAR,
                                        0, 200, 200, NULL, NULL, NULL, NULL);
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

/* Games answer Alt+Tab by giving the desktop its mode back, and often by minimising themselves. */
TEST(a_change_of_mode_leaves_the_window_in_the_background)
{
    stage_open_full_screen(16, 1);
    HWND other = CreateWindowA("STATIC", "", WS_CAPTION | WS_VISIBLE, 0, 0, 90, 90, stage.window,
                               NULL, NULL, NULL);
    SetForegroundWindow(other);
    EXPECT_OK(IDirectDraw_RestoreDisplayMode(stage.directdraw));
    EXPECT(GetForegroundWindow() == other);

    ShowWindow(stage.window, SW_MINIMIZE);
    EXPECT_OK(IDirectDraw_SetDisplayMode(stage.directdraw, WIDTH, HEIGHT, 16));
    EXPECT(IsIconic(stage.window));
    ShowWindow(stage.window, SW_RESTORE);
    EXPECT_EQUAL(stage.last_size, MAKELPARAM(WIDTH, HEIGHT));
    show_corner(RED);
    flip();
    EXPECT_SHOWN(WIDTH - 1, HEIGHT - 1, SHOWN_RED);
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

TEST(a_hot_key_can_be_changed_or_turned_off)
{
    use_setting("FULLSCREEN_KEY", "ctrl+f");
    stage_open_full_screen(16, 1);
    press(VK_MENU, VK_RETURN);
    WAIT_UNTIL(stage.system_keys == 1);
    press(0, 'F');
    press(VK_SHIFT, 'F');
    EXPECT(fills_desktop());
    press(VK_CONTROL, 'F');
    WAIT_UNTIL(!fills_desktop());
    stage_close();

    use_setting("FULLSCREEN_KEY", "off");
    stage_open_full_screen(16, 1);
    press(VK_MENU, VK_RETURN);
    WAIT_UNTIL(stage.system_keys == 1);
    EXPECT(fills_desktop());
}

TEST(the_overlay_has_a_key)
{
    use_setting("OVERLAY_KEY", "ctrl+o");
    use_setting("FIT", "stretch");
    stage_open_full_screen(16, 1);
    fill(stage.back, NULL, BLUE);
    flip();
    EXPECT_ON_DESKTOP(OVERLAY_PROBE, OVERLAY_PROBE, SHOWN_BLUE);
    press(VK_CONTROL, 'O');
    WAIT_UNTIL(desktop_pixel(OVERLAY_PROBE, OVERLAY_PROBE) != SHOWN_BLUE);
    press(VK_CONTROL, 'O');
    EXPECT_ON_DESKTOP(OVERLAY_PROBE, OVERLAY_PROBE, SHOWN_BLUE);
}

/* The desktop's two halves, as two monitors, of which Windows lists the right one first. */
static const RECT halves[] = {{DESKTOP_WIDTH / 2, 0, DESKTOP_WIDTH, DESKTOP_HEIGHT},
                              {0, 0, DESKTOP_WIDTH / 2, DESKTOP_HEIGHT}};

static BOOL WINAPI list_halves(HDC dc, const RECT *clip, MONITORENUMPROC callback, LPARAM data)
{
    (void)clip;
    for (size_t i = 0; i < COUNT_OF(halves); i++)
        callback((HMONITOR)&halves[i], dc, (RECT *)&halves[i], data);
    return TRUE;
}

static BOOL WINAPI describe_half(HMONITOR monitor, MONITORINFO *info)
{
    info->rcMonitor = info->rcWork = halves[monitor != (HMONITOR)&halves[0]];
    return TRUE;
}

TEST(the_player_chooses_the_monitor)
{
    use_setting("MONITOR", "2");
    STAND_IN("user32", EnumDisplayMonitors, list_halves);
    STAND_IN("user32", GetMonitorInfoA, describe_half);
    stage_open_full_screen(16, 1);
    show_corner(RED);
    flip();
    RECT client = real_client_area();
    EXPECT(EqualRect(&client, &halves[0]));
    /* The picture is 512x384, with 108 rows above it and below. */
    EXPECT_ON_DESKTOP(DESKTOP_WIDTH - 2, 108 + 382, SHOWN_RED);
    EXPECT_ON_DESKTOP(DESKTOP_WIDTH / 2 + 1, 109, SHOWN_BLUE);
    expect_mouse(DESKTOP_WIDTH / 2 + 33, 108 + 65, 10, 20);
}

TEST(a_spare_row_moves_neither_the_picture_nor_the_mouse)
{
    use_setting("SPARE_ROW", "on");
    stage_open_full_screen(16, 1);
    fill(stage.back, NULL, BLUE);
    fill(stage.back, AREA(0, 0, WIDTH, 1), GREEN);
    fill(stage.back, AREA(0, HEIGHT - 1, WIDTH, HEIGHT), RED);
    flip();
    RECT client = real_client_area();
    EXPECT(EqualRect(&client, AREA(0, -1, DESKTOP_WIDTH, DESKTOP_HEIGHT)));
    EXPECT_SHOWN(0, 0, SHOWN_GREEN);
    EXPECT_SHOWN(0, 1, SHOWN_BLUE);
    EXPECT_SHOWN(WIDTH - 1, HEIGHT - 1, SHOWN_RED);
    expect_mouse(BAR + ZOOM, ZOOM - 1, 1, 0);
    expect_mouse(BAR + ZOOM, ZOOM, 1, 1);
}

static volatile bool is_ghosting_off, is_display_kept;

static void WINAPI note_ghosting(void)
{
    is_ghosting_off = true;
}

static EXECUTION_STATE WINAPI note_execution_state(EXECUTION_STATE state)
{
    is_display_kept |= state == ES_DISPLAY_REQUIRED;
    return 0;
}

/* Wine has neither ghosts nor a screen saver, so the test listens in. */
TEST(a_full_screen_is_not_frozen_or_blanked_by_windows)
{
    STAND_IN("user32", DisableProcessWindowsGhosting, note_ghosting);
    STAND_IN("kernel32", SetThreadExecutionState, note_execution_state);
    stage_open_full_screen(16, 1);
    EXPECT(is_ghosting_off);
    WAIT_UNTIL(is_display_kept);
}
