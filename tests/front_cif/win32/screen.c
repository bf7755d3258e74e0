/* What reaches the desktop, judged by screenshots of it. */
#include "tests/front_cif/win32/support/stage.h"

TEST(each_depth_is_shown_in_its_colours)
{
    static const struct {
        DWORD bits;
        const char *layout;
        uint32_t pixel, shown;
    } modes[] = {
        {16, "", 0x4210, 0x848484},   {16, "565", 0x4210, 0x424184}, {15, "565", 0x4210, 0x848484},
        {24, "", 0x123456, 0x123456}, {32, "", 0xFEDCBA, 0xFEDCBA},
    };
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        use_setting("DDRAW_16_BIT", modes[i].layout);
        stage_open_full_screen(modes[i].bits, 1);
        fill(stage.back, AREA(1, 1, WIDTH, HEIGHT), modes[i].pixel);
        flip();
        EXPECT_SHOWN(1, 1, modes[i].shown);
        EXPECT_SHOWN(WIDTH - 1, HEIGHT - 1, modes[i].shown);
        EXPECT_SHOWN(0, 0, 0);
        EXPECT_EQUAL(REAL("user32", GetSystemMetrics)(SM_CXSCREEN), DESKTOP_WIDTH);
        stage_close();
    }
}

TEST(a_palette_change_shows_without_a_flip)
{
    stage_open_full_screen(8, 1);
    PALETTEENTRY entries[256] = {[200] = {0x12, 0x34, 0x56, 0}};
    IDirectDrawPalette *palette = NULL;
    EXPECT_OK(IDirectDraw_CreatePalette(stage.directdraw, DDPCAPS_8BIT, entries, &palette, NULL));
    EXPECT_OK(IDirectDrawSurface_SetPalette(stage.front, palette));
    fill(stage.back, AREA(10, 20, 11, 21), 200);
    flip();
    EXPECT_SHOWN(10, 20, 0x123456);
    EXPECT_OK(IDirectDrawPalette_SetEntries(palette, 0, 200, 1, (&(PALETTEENTRY){255, 0, 0, 0})));
    EXPECT_SHOWN(10, 20, SHOWN_RED);
}

TEST(drawing_straight_onto_the_primary_shows)
{
    stage_open_full_screen(16, 0);
    fill(stage.front, AREA(0, 0, 10, 10), GREEN);
    EXPECT_SHOWN(9, 9, SHOWN_GREEN);
    set_pixel(stage.front, 20, 30, RED);
    EXPECT_SHOWN(20, 30, SHOWN_RED);

    HDC dc = NULL;
    EXPECT_OK(IDirectDrawSurface_GetDC(stage.front, &dc));
    PatBlt(dc, 50, 50, 2, 2, WHITENESS);
    EXPECT_OK(IDirectDrawSurface_ReleaseDC(stage.front, dc));
    uint16_t *kept = address_of(stage.front);
    EXPECT_SHOWN(51, 51, SHOWN_WHITE);
    kept[100 * WIDTH + 70] = BLUE;
    EXPECT_SHOWN(70, 100, SHOWN_BLUE);
    EXPECT_SHOWN(9, 9, SHOWN_GREEN);
}

TEST(the_fit_setting_stretches)
{
    use_setting("FIT", "stretch");
    stage_open_full_screen(16, 1);
    fill(stage.back, NULL, GREEN);
    flip();
    EXPECT_ON_DESKTOP(0, 0, SHOWN_GREEN);
    EXPECT_ON_DESKTOP(DESKTOP_WIDTH - 1, DESKTOP_HEIGHT - 1, SHOWN_GREEN);
}

TEST(a_new_mode_loses_the_old_primary)
{
    stage_open_full_screen(16, 1);
    flip();
    EXPECT_OK(IDirectDraw_SetDisplayMode(stage.directdraw, 2 * WIDTH, 2 * HEIGHT, 32));
    EXPECT_EQUAL(IDirectDrawSurface_IsLost(stage.front), DDERR_SURFACELOST);
    EXPECT_EQUAL(IDirectDrawSurface_Restore(stage.front), DDERR_WRONGMODE);
    IDirectDrawSurface_Release(stage.front);
    stage.front = create_surface(DDSCAPS_PRIMARYSURFACE, 0, 0);
    fill(stage.front, AREA(WIDTH, HEIGHT, 2 * WIDTH, 2 * HEIGHT), 0x654321);
    EXPECT_SHOWN(WIDTH - 1, HEIGHT - 1, 0x654321);
    EXPECT_SHOWN(WIDTH / 2 - 1, HEIGHT / 2 - 1, 0);
}

static DWORD milliseconds_for_flips(int count)
{
    DWORD start = timeGetTime();
    while (count-- > 0)
        flip();
    return timeGetTime() - start;
}

/* However slow the machine, a pace is a least time. With nothing drawn, flips would be faster. */
TEST(flips_are_paced_at_the_refresh_rate)
{
    use_setting("BACKEND", "null");
    stage_open_full_screen(16, 1);
    flip();
    EXPECT(milliseconds_for_flips(120) >= 118 * 1000 / 60);
}

/* Paced, the blanks or the flips would take a minute; lifted, and with nothing to draw them, no
 * machine is slow enough to need half that. */
TEST(the_settings_set_and_lift_the_pace)
{
    use_setting("FPS_LIMIT", "5");
    stage_open_full_screen(16, 1);
    EXPECT(milliseconds_for_flips(4) >= 2 * 200);
    stage_close();

    use_setting("FPS_LIMIT", "0");
    use_setting("BACKEND", "null");
    stage_open_full_screen(16, 1);
    EXPECT(milliseconds_for_flips(3600) < 30000);
    DWORD start = timeGetTime();
    for (int i = 0; i < 3600; i++)
        EXPECT_OK(IDirectDraw_WaitForVerticalBlank(stage.directdraw, DDWAITVB_BLOCKBEGIN, NULL));
    EXPECT(timeGetTime() - start < 30000);
}

static void expect_in_window(int x, int y, uint32_t color)
{
    RECT client = real_client_area();
    EXPECT_ON_DESKTOP(client.left + x, client.top + y, color);
}

static void move_window(int x, int y, int wider)
{
    RECT place;
    GetWindowRect(stage.window, &place);
    MoveWindow(stage.window, x, y, place.right - place.left + wider, place.bottom - place.top,
               TRUE);
}

TEST(a_windowed_game_is_shown_wherever_its_window_goes)
{
    stage_open_windowed();
    fill(stage.back, NULL, RED);
    fill(stage.back, AREA(WIDTH / 2, HEIGHT / 2, WIDTH, HEIGHT), BLUE);
    blit_to_window();
    expect_in_window(WIDTH / 2 - 1, HEIGHT / 2, SHOWN_RED);
    expect_in_window(WIDTH / 2, HEIGHT / 2, SHOWN_BLUE);
    EXPECT_EQUAL(pixel_at(stage.front, 40 + WIDTH - 1, 60 + HEIGHT - 1), BLUE);

    move_window(500, 300, 0);
    fill(stage.front, AREA(550, 0, 551, DESKTOP_HEIGHT), GREEN);
    EXPECT_ON_DESKTOP(550, 400, SHOWN_GREEN);
    EXPECT_EQUAL(pixel_at(stage.front, 550, 10), 0);
    expect_in_window(WIDTH - 1, HEIGHT - 1, SHOWN_BLUE);

    move_window(-50, -40, WIDTH);
    fill(stage.back, AREA(0, 0, WIDTH / 2, HEIGHT), WHITE);
    blit_to_window();
    expect_in_window(WIDTH - 1, HEIGHT / 2, SHOWN_WHITE);
    expect_in_window(WIDTH, HEIGHT / 2, SHOWN_BLUE);
    expect_in_window(WIDTH, HEIGHT / 2 - 1, SHOWN_RED);
}

TEST(the_window_may_go_first)
{
    stage_open_full_screen(16, 1);
    flip();
    DestroyWindow(stage.window);
    EXPECT_EQUAL(stage.last_message, WM_NCDESTROY);
    fill(stage.back, NULL, RED);
    flip();
    EXPECT_EQUAL(pixel_at(stage.front, 1, 1), RED);
    EXPECT_EQUAL(GetSystemMetrics(SM_CXSCREEN), DESKTOP_WIDTH);
}
