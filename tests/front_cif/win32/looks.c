/* Enlargement, brightness and gamma in a game's window. */
#include <math.h>

#include "tests/front_cif/win32/support/stage.h"

enum { EDGE = 50, REAL_EDGE = BAR + EDGE * ZOOM, LEVEL = 0x40, GREY = LEVEL * 0x010101 };

/* Black, and white from `EDGE` on. */
static void show_edge(const char *enlargement, DWORD width)
{
    stage_close();
    use_setting("ENLARGEMENT", enlargement);
    stage_open_in_mode(width, width * 3 / 4, 32, 1);
    fill(stage.back, AREA(EDGE, 0, (LONG)width, (LONG)width * 3 / 4), SHOWN_WHITE);
    flip();
}

TEST(an_edge_is_enlarged_as_the_setting_says)
{
    /* The last real pixel of a black one is 0.4 of a pixel from its middle. */
    show_edge("bilinear", WIDTH);
    EXPECT_ON_DESKTOP(REAL_EDGE - 1, 300, 102 * 0x010101);
    show_edge("nearest", WIDTH);
    EXPECT_ON_DESKTOP(REAL_EDGE, 300, SHOWN_WHITE);
    EXPECT_ON_DESKTOP(REAL_EDGE - 1, 300, 0);

    /* At 800 / 640, the edge runs through the middle of one real pixel. */
    show_edge("sharp", 640);
    EXPECT_ON_DESKTOP(BAR + 63, 300, SHOWN_WHITE);
    EXPECT_ON_DESKTOP(BAR + 62, 300, 0x808080);
    EXPECT_ON_DESKTOP(BAR + 61, 300, 0);
}

static int brightness_of_row(int y)
{
    int sum = 0;
    for (int x = 600; x < 606; x++) {
        uint32_t pixel = desktop_pixel(x, y);
        sum += (int)((pixel >> 16) + (pixel >> 8 & 0xFF) + (pixel & 0xFF));
    }
    return sum;
}

TEST(the_crt_look_has_a_scan_line_for_each_of_the_games_rows)
{
    use_setting("ENLARGEMENT", "crt");
    stage_open_full_screen(32, 1);
    fill(stage.back, NULL, 0x808080);
    flip();
    WAIT_UNTIL(brightness_of_row(60 * ZOOM + ZOOM / 2) > 0);
    for (int y = 60 * ZOOM; y < 63 * ZOOM; y += ZOOM) {
        EXPECT(brightness_of_row(y + ZOOM / 2) > brightness_of_row(y) * 11 / 10);
        EXPECT(brightness_of_row(y + ZOOM / 2) > brightness_of_row(y + ZOOM - 1) * 11 / 10);
    }
}

static void show_grey(void)
{
    stage_close();
    stage_open_full_screen(32, 1);
    fill(stage.back, NULL, GREY);
    flip();
}

TEST(brightness_and_gamma_leave_the_games_memory_alone)
{
    use_setting("BRIGHTNESS", "2");
    show_grey();
    EXPECT_SHOWN(80, 60, 2 * GREY);
    EXPECT_EQUAL(pixel_at(stage.front, 80, 60), GREY);

    use_setting("BRIGHTNESS", "1");
    use_setting("GAMMA", "1.5");
    show_grey();
    EXPECT_SHOWN(80, 60, (uint32_t)lround(255 * pow(LEVEL / 255.0, 1 / 1.5)) * 0x010101);
    EXPECT_EQUAL(pixel_at(stage.front, 80, 60), GREY);
}

TEST(a_games_gamma_ramp_shows_and_goes_with_its_surface)
{
    show_grey();
    IDirectDrawGammaControl *control = query(stage.front, &IID_IDirectDrawGammaControl);
    DDGAMMARAMP ramp;
    EXPECT_OK(IDirectDrawGammaControl_GetGammaRamp(control, 0, &ramp));
    EXPECT(ramp.red[LEVEL] == LEVEL * 0x101 && ramp.blue[255] == 0xFFFF);
    ramp.red[LEVEL] = 0xFFFF;
    ramp.green[LEVEL] = 0x2020;
    EXPECT_OK(IDirectDrawGammaControl_SetGammaRamp(control, 0, &ramp));
    EXPECT_REFUSAL(IDirectDrawGammaControl_SetGammaRamp(control, 0, NULL), DDERR_INVALIDPARAMS);
    EXPECT_SHOWN(80, 60, 0xFF2000 | LEVEL);
    EXPECT_ON_DESKTOP(BAR - 1, 300, 0);
    EXPECT_EQUAL(pixel_at(stage.front, 80, 60), GREY);
    show_grey();
    EXPECT_SHOWN(80, 60, GREY);
}

TEST(a_ramp_given_to_gdi_changes_only_the_picture)
{
    show_grey();
    HDC dc = GetDC(stage.window);
    DDGAMMARAMP before;
    EXPECT(GetDeviceGammaRamp(dc, &before));
    DDGAMMARAMP ramp = before;
    ramp.blue[LEVEL] = 0;
    EXPECT(SetDeviceGammaRamp(dc, &ramp));
    EXPECT_SHOWN(80, 60, GREY - LEVEL);
    EXPECT(SetDeviceGammaRamp(dc, &before));
    ReleaseDC(stage.window, dc);
    EXPECT_SHOWN(80, 60, GREY);
}
