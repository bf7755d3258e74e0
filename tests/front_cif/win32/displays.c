/* Cooperative levels and modes, with one DirectDraw object and with several. */
#include "tests/front_cif/win32/support/cif.h"
#include "tests/front_cif/win32/support/stage.h"

enum { EXCLUSIVE = DDSCL_EXCLUSIVE | DDSCL_FULLSCREEN };

#define DESKTOP_MODE MAKELPARAM(DESKTOP_WIDTH, DESKTOP_HEIGHT)

/* A film player's object. */
static IDirectDraw *player;
static HWND second_window;

static void close_player(void)
{
    if (player)
        IDirectDraw_Release(player);
    DestroyWindow(second_window);
    player = NULL;
}

static void open_player(HWND window, DWORD level)
{
    at_test_end(close_player);
    EXPECT_OK(DirectDrawCreate(NULL, &player, NULL));
    EXPECT_OK(IDirectDraw_SetCooperativeLevel(player, window, level));
}

static IDirectDrawSurface *players_primary(HWND clipped_to)
{
    DDSURFACEDESC wanted = describe_surface(DDSCAPS_PRIMARYSURFACE, 0, 0);
    IDirectDrawSurface *primary = NULL;
    IDirectDrawClipper *clipper = NULL;
    EXPECT_OK(IDirectDraw_CreateSurface(player, &wanted, &primary, NULL));
    if (clipped_to) {
        EXPECT_OK(IDirectDraw_CreateClipper(player, 0, &clipper, NULL));
        EXPECT_OK(IDirectDrawClipper_SetHWnd(clipper, 0, clipped_to));
        EXPECT_OK(IDirectDrawSurface_SetClipper(primary, clipper));
    }
    return primary;
}

static LPARAM believed_mode(void)
{
    return MAKELPARAM(GetSystemMetrics(SM_CXSCREEN), GetSystemMetrics(SM_CYSCREEN));
}

static void expect_flip_shows(uint32_t pixel, uint32_t shown)
{
    fill(stage.back, NULL, pixel);
    flip();
    EXPECT_SHOWN(WIDTH - 1, HEIGHT - 1, shown);
}

TEST(a_players_primary_surface_is_the_same_screen)
{
    stage_open_full_screen(16, 1);
    expect_flip_shows(BLUE, SHOWN_BLUE);
    open_player(NULL, DDSCL_NORMAL);
    IDirectDrawSurface *film = players_primary(NULL);
    expect_flip_shows(GREEN, SHOWN_GREEN);

    fill(film, AREA(40, 30, 120, 90), RED);
    EXPECT_SHOWN(80, 60, SHOWN_RED);
    EXPECT_SHOWN(10, 10, SHOWN_GREEN);
    EXPECT_EQUAL(pixel_at(stage.front, 80, 60), RED);
    EXPECT_REFUSAL(IDirectDraw_SetDisplayMode(player, 320, 240, 16), DDERR_NOEXCLUSIVEMODE);
    close_player();
    expect_flip_shows(WHITE, SHOWN_WHITE);
    EXPECT_EQUAL(believed_mode(), MAKELPARAM(WIDTH, HEIGHT));
}

TEST(a_players_lock_is_its_own_and_goes_with_it)
{
    stage_open_full_screen(16, 1);
    open_player(NULL, DDSCL_NORMAL);
    lock(players_primary(NULL));
    EXPECT_REFUSAL(IDirectDrawSurface_Unlock(stage.front, NULL), DDERR_NOTLOCKED);
    close_player();
    expect_flip_shows(GREEN, SHOWN_GREEN);
}

TEST(a_player_may_take_the_screen_and_give_it_back)
{
    stage_open_full_screen(16, 1);
    expect_flip_shows(BLUE, SHOWN_BLUE);
    open_player(stage.window, EXCLUSIVE);
    EXPECT_OK(IDirectDraw_SetDisplayMode(player, 2 * WIDTH, 2 * HEIGHT, 32));
    EXPECT_EQUAL(IDirectDrawSurface_IsLost(stage.front), DDERR_SURFACELOST);
    fill(players_primary(NULL), AREA(WIDTH, HEIGHT, 2 * WIDTH, 2 * HEIGHT), 0x123456);
    EXPECT_SHOWN(WIDTH - 1, HEIGHT - 1, 0x123456);
    EXPECT_SHOWN(10, 10, 0);

    close_player();
    EXPECT_EQUAL(stage.last_mode, MAKELPARAM(WIDTH, HEIGHT));
    EXPECT_OK(IDirectDrawSurface_Restore(stage.front));
    EXPECT_SHOWN(10, 10, SHOWN_BLUE);
    expect_flip_shows(GREEN, SHOWN_GREEN);
}

TEST(a_player_clipped_to_a_child_shows_in_its_place)
{
    stage_open_full_screen(16, 1);
    expect_flip_shows(BLUE, SHOWN_BLUE);
    HWND child = CreateWindowA("STATIC", "", WS_CHILD | WS_VISIBLE | SS_WHITERECT, 40, 30, 80, 60,
                               stage.window, NULL, NULL, NULL);
    open_player(child, DDSCL_NORMAL);
    fill(players_primary(child), NULL, RED);
    EXPECT_SHOWN(40, 30, SHOWN_RED);
    EXPECT_SHOWN(119, 89, SHOWN_RED);
    EXPECT_SHOWN(120, 89, SHOWN_BLUE);
}

TEST(two_windowed_objects_show_in_their_own_windows_or_share_one)
{
    stage_open_windowed();
    second_window = CreateWindowA("stage", "", WS_POPUP | WS_VISIBLE, 500, 300, 100, 100, NULL,
                                  NULL, NULL, NULL);
    open_player(second_window, DDSCL_NORMAL);
    fill(players_primary(second_window), NULL, GREEN);
    fill(stage.back, NULL, BLUE);
    blit_to_window();
    EXPECT_ON_DESKTOP(550, 350, SHOWN_GREEN);
    EXPECT_ON_DESKTOP(100, 100, SHOWN_BLUE);
    close_player();

    open_player(stage.window, DDSCL_NORMAL);
    fill(players_primary(stage.window), AREA(50, 70, 60, 80), RED);
    EXPECT_ON_DESKTOP(55, 75, SHOWN_RED);
    EXPECT_ON_DESKTOP(100, 100, SHOWN_BLUE);
}

TEST(a_mode_needs_no_exclusive_level_and_goes_with_its_object)
{
    stage_open();
    EXPECT_OK(IDirectDraw_SetDisplayMode(stage.directdraw, 800, 600, 16));
    EXPECT_EQUAL(stage.last_mode, MAKELPARAM(800, 600));
    open_player(NULL, DDSCL_NORMAL);
    close_player();
    DEVMODEA mode = {.dmSize = sizeof mode};
    EXPECT(EnumDisplaySettingsA(NULL, ENUM_CURRENT_SETTINGS, &mode));
    EXPECT(mode.dmPelsWidth == 800 && mode.dmBitsPerPel == 16);

    open_player(NULL, DDSCL_NORMAL);
    EXPECT_OK(IDirectDraw_SetDisplayMode(player, 640, 480, 16));
    EXPECT_EQUAL(believed_mode(), MAKELPARAM(640, 480));
    close_player();
    EXPECT(believed_mode() == DESKTOP_MODE && stage.last_mode == DESKTOP_MODE);
}

TEST(only_the_first_version_keeps_its_mode_at_the_normal_level)
{
    stage_open_full_screen(16, 0);
    EXPECT_EQUAL(stage.last_mode, MAKELPARAM(WIDTH, HEIGHT));
    EXPECT_OK(IDirectDraw_SetCooperativeLevel(stage.directdraw, stage.window, DDSCL_NORMAL));
    EXPECT(fills_desktop() && believed_mode() == MAKELPARAM(WIDTH, HEIGHT));

    IDirectDraw2 *second = query(stage.directdraw, &IID_IDirectDraw2);
    EXPECT_OK(IDirectDraw2_SetCooperativeLevel(second, stage.window, EXCLUSIVE));
    EXPECT_OK(IDirectDraw2_SetCooperativeLevel(second, stage.window, DDSCL_NORMAL));
    IDirectDraw2_Release(second);
    EXPECT(!fills_desktop() && believed_mode() == DESKTOP_MODE && stage.last_mode == DESKTOP_MODE);
    EXPECT_EQUAL(IDirectDrawSurface_IsLost(stage.front), DDERR_SURFACELOST);
}

TEST(a_windowed_primary_surface_is_lost_with_the_desktops_mode)
{
    stage_open_windowed();
    EXPECT_EQUAL(IDirectDraw_FlipToGDISurface(stage.directdraw), DDERR_NOTFLIPPABLE);
    EXPECT_OK(IDirectDraw_SetDisplayMode(stage.directdraw, 640, 480, 16));
    EXPECT_EQUAL(IDirectDrawSurface_IsLost(stage.front), DDERR_SURFACELOST);
    EXPECT_OK(IDirectDraw_RestoreDisplayMode(stage.directdraw));
    EXPECT_OK(IDirectDrawSurface_Restore(stage.front));
}

TEST(a_focus_window_serves_as_the_device_window)
{
    stage_open();
    EXPECT_OK(
        IDirectDraw_SetCooperativeLevel(stage.directdraw, stage.window, DDSCL_SETFOCUSWINDOW));
    EXPECT_OK(IDirectDraw_SetCooperativeLevel(stage.directdraw, NULL,
                                              DDSCL_CREATEDEVICEWINDOW | EXCLUSIVE));
    EXPECT(fills_desktop());
    EXPECT_REFUSAL(
        IDirectDraw_SetCooperativeLevel(stage.directdraw, stage.window, DDSCL_SETFOCUSWINDOW),
        DDERR_HWNDALREADYSET);
}

static LRESULT CALLBACK go_normal_when_active(HWND window, UINT message, WPARAM wparam,
                                              LPARAM lparam)
{
    if (message == WM_ACTIVATE && LOWORD(wparam))
        IDirectDraw_SetCooperativeLevel(stage.directdraw, window, DDSCL_NORMAL);
    return stage_procedure(window, message, wparam, lparam);
}

TEST(the_outer_of_two_nested_levels_prevails)
{
    stage_open();
    SetWindowLongA(stage.window, GWL_WNDPROC, (LONG)go_normal_when_active);
    SetForegroundWindow(GetDesktopWindow());
    stage_take_screen(WIDTH, HEIGHT, 16, 1);
    expect_flip_shows(GREEN, SHOWN_GREEN);
}

/* --- The list of modes --- */

static HRESULT WINAPI count_mode(DDSURFACEDESC *mode, void *count)
{
    *(int *)count += mode->ddpfPixelFormat.dwRGBBitCount == 16;
    return DDENUMRET_OK;
}

/* A width of 0 means any size. */
static int times_listed(DWORD width, DWORD height)
{
    int count = 0;
    DDSURFACEDESC filter = describe_surface(0, width, height);
    stage_open();
    EXPECT_OK(IDirectDraw_EnumDisplayModes(stage.directdraw, 0, &filter, &count, count_mode));
    stage_close();
    return count;
}

TEST(the_settings_choose_the_listed_modes)
{
    EXPECT(times_listed(DESKTOP_WIDTH, DESKTOP_HEIGHT) == 1 && times_listed(0, 0) == 10);
    use_setting("DDRAW_MODES", "period");
    EXPECT_EQUAL(times_listed(0, 0), 9);
    use_setting("DDRAW_MODES", "wide");
    EXPECT(times_listed(960, 540) == 1 && times_listed(1280, 720) == 0);

    use_setting("DDRAW_EXTRA_MODE", "1720 x 720");
    EXPECT_EQUAL(times_listed(1720, 720), 1);
    use_setting("DDRAW_EXTRA_MODE", "640x480");
    EXPECT_EQUAL(times_listed(640, 480), 1);
    use_setting("DDRAW_EXTRA_MODE", "1720x99999");
    EXPECT_EQUAL(times_listed(0, 0), 13);
    EXPECT(strstr(take_log(), "ddraw_extra_mode"));
}

TEST(a_wide_mode_fills_a_wide_desktop)
{
    stage_open_in_mode(DESKTOP_WIDTH / 2, DESKTOP_HEIGHT / 2, 16, 1);
    fill(stage.back, NULL, GREEN);
    flip();
    EXPECT_ON_DESKTOP(0, 0, SHOWN_GREEN);
    EXPECT_ON_DESKTOP(DESKTOP_WIDTH - 1, DESKTOP_HEIGHT - 1, SHOWN_GREEN);
}

TEST(video_memory_grows_with_the_mode)
{
    enum { WIDE = 3840, HIGH = 2160 };
    stage_open_in_mode(WIDE, HIGH, 16, 1);
    IDirectDrawSurface *depth = create_surface(DDSCAPS_ZBUFFER | DDSCAPS_VIDEOMEMORY, WIDE, HIGH);
    IDirectDrawSurface *last = NULL;
    for (int i = 0; i < 3; i++)
        last = create_surface(DDSCAPS_OFFSCREENPLAIN | DDSCAPS_VIDEOMEMORY, WIDE, HIGH);
    IDirectDrawSurface *texels = NULL;
    for (int i = 0; i < 32; i++)
        texels = create_surface(DDSCAPS_TEXTURE | DDSCAPS_VIDEOMEMORY, 256, 256);
    fill(texels, NULL, GREEN);
    fill(depth, NULL, 0xFFFF);

    cif_open();
    use_texture(address_of(texels), 8);
    set_state(C3D_ERS_SURF_DRAW_PTR, (uintptr_t)address_of(last));
    begin();
    draw_rectangle(WIDE - 100, HIGH - 100, WIDE, HIGH, 0, 0);
    end();
    EXPECT_OK(blit(stage.back, NULL, last, NULL, 0));
    flip();
    EXPECT_ON_DESKTOP(DESKTOP_WIDTH - 5, 12 + 576 - 5, SHOWN_GREEN);
}
