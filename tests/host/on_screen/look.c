/* Enlargement, brightness and gamma: every pixel of a window, against the manual's formulas. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "tests/host/on_screen/desktop.h"

FIXTURE(desktop_connect, desktop_clear)

static uint32_t noise[STAGE_SIZE][STAGE_SIZE];
static int width, height;

/* Its first row has every eighth grey. */
static void show_noise(enum scene_api api, int window_width, int window_height)
{
    width = window_width;
    height = window_height;
    tp_set_option("fit", "stretch");
    open_window(api, width, height);
    unsigned seed = 15;
    for (int i = 0; i < STAGE_SIZE * STAGE_SIZE; i++) {
        uint32_t color = BLACK | (i < STAGE_SIZE ? 0x080808U * i : (uint32_t)rand_r(&seed));
        noise[i / STAGE_SIZE][i % STAGE_SIZE] = color;
        stage_poke(i % STAGE_SIZE, i / STAGE_SIZE, color);
    }
}

/* --- Filters: the share that texel `at` has in a pixel, along a side of the window --- */

typedef double filter(int at, int pixel, int side);

static double nearest(int at, int pixel, int side)
{
    return at == (int)((pixel + 0.5) * STAGE_SIZE / side);
}

static double bilinear(int at, int pixel, int side)
{
    double centre = fmin(fmax((pixel + 0.5) * STAGE_SIZE / side, 0.5), STAGE_SIZE - 0.5);
    return fmax(1 - fabs(centre - (at + 0.5)), 0);
}

/* How much of the pixel the texel covers. */
static double box(int at, int pixel, int side)
{
    double size = (double)side / STAGE_SIZE;
    return fmax(fmin((at + 1) * size, pixel + 1) - fmax(at * size, pixel), 0);
}

/* From 0 to 1. Channel 0 is red. */
static double filtered(filter *across, filter *down, int x, int y, int channel)
{
    double sum = 0;
    for (int row = 0; row < STAGE_SIZE; row++) {
        double share = down(row, y, height);
        for (int column = 0; share > 0 && column < STAGE_SIZE; column++)
            sum +=
                share * across(column, x, width) * (noise[row][column] >> (16 - 8 * channel) & 255);
    }
    return sum / 255;
}

static void assert_window(double (*expected)(int x, int y, int channel), int tolerance)
{
    struct picture shown = window_picture();
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            uint32_t color = argb_of(expected(x, y, 0), expected(x, y, 1), expected(x, y, 2), 1);
            if (!argb_is_near(picture_at(shown, x, y), color, tolerance))
                ck_abort_msg("%d,%d is %08X, and not %08X", x, y, picture_at(shown, x, y), color);
        }
    }
    free(shown.pixels);
}

/* The sizes put no pixel's centre on a seam. Filters have eight bits of weight, hence two steps. */
static const struct enlargement {
    const char *name, *scale;
    int width, height;
    filter *filter;
    int tolerance;
} enlargements[] = {
    {"auto", "1", 96, 64, nearest, 0},      {"auto", "1", 101, 75, bilinear, 2},
    {"bilinear", "1", 96, 64, bilinear, 2}, {"nearest", "1", 101, 75, nearest, 0},
    {"sharp", "1", 96, 64, nearest, 0},     {"sharp", "1", 101, 75, box, 2},
    {"sharp", "1", 45, 239, box, 2},        {"sharp", "2", 101, 75, box, 2},
    {"sharp", "1", 16, 16, box, 1},         {"nearest", "1", 8, 16, box, 1},
};
static const struct enlargement *enlargement;

static double enlarged(int x, int y, int channel)
{
    return filtered(enlargement->filter, enlargement->filter, x, y, channel);
}

TEST_EACH(each_enlargement_follows_its_formula, COUNT_OF(enlargements))
{
    enlargement = &enlargements[_i];
    tp_set_option("enlargement", enlargement->name);
    tp_set_option("scale", enlargement->scale);
    show_noise(_i % SCENE_API_COUNT, enlargement->width, enlargement->height);
    assert_window(enlarged, enlargement->tolerance);
}

/* --- The CRT --- */

static double on_crt(int x, int y, int channel)
{
    double light = pow(filtered(bilinear, box, x, y, channel), 2.2);
    double contrast = 1 - light / 2;
    double rows = (double)height / STAGE_SIZE;
    double beam = rows < 2 ? 0 : -cos(2 * M_PI * (y + 1) / rows);
    double stripe = x % 3 == channel ? 2 : -1;
    return pow(light * (1 + 0.8 * contrast * beam) * (1 + 0.25 * contrast * stripe), 1 / 2.2);
}

TEST_EACH(the_crt_follows_its_formula, 3)
{
    tp_set_option("enlargement", "crt");
    show_noise(_i, 101, (const int[]){48, 64, 141}[_i]);
    assert_window(on_crt, 3);
}

TEST(the_crt_has_the_programs_lines_at_any_scale_and_keeps_a_greys_light)
{
    tp_set_option("enlargement", "crt");
    tp_set_option("scale", "2");
    tp_set_option("msaa", "4");
    open_window(SCENE_RAVE, 6 * STAGE_SIZE, 6 * STAGE_SIZE);
    scene_begin_cleared_frame(stage, 0xFF808080);
    scene_end_frame(stage);
    struct picture shown = window_picture();
    double light = 0;
    int dark_rows = 0;
    for (int y = 0; y < shown.height; y++) {
        double row = 0;
        for (int x = 0; x < shown.width; x++)
            row += pow((picture_at(shown, x, y) & 255) / 255.0, 2.2) / pow(128 / 255.0, 2.2);
        light += row / shown.width / shown.height;
        dark_rows += row / shown.width < 0.4;
    }
    free(shown.pixels);
    ck_assert_int_eq(dark_rows, STAGE_SIZE);
    ck_assert_double_eq_tol(light, 1, 0.02);
}

/* --- Levels --- */

static const struct levels {
    const char *brightness_text, *gamma_text;
    double brightness, gamma;
} levels[] = {
    {"2", "1", 2, 1},
    {"1", "2.2", 1, 2.2},
    {"0,75", ".5", 0.75, 0.5},
};
static const struct levels *level;

static double adjusted(int x, int y, int channel)
{
    return pow(level->brightness * filtered(nearest, nearest, x, y, channel), 1 / level->gamma);
}

static double plain(int x, int y, int channel)
{
    return filtered(nearest, nearest, x, y, channel);
}

TEST_EACH(brightness_and_gamma_change_only_the_window, COUNT_OF(levels))
{
    level = &levels[_i];
    show_noise(_i, 64, 64);
    ck_assert(tp_set_option("brightness", level->brightness_text));
    ck_assert(tp_set_option("gamma", level->gamma_text));
    assert_window(adjusted, 1);

    struct picture saved = stage_screenshot();
    ck_assert_int_eq(memcmp(saved.pixels, noise, sizeof noise), 0);
    free(saved.pixels);
    assert_rgb(stage_pixel(9, 0), noise[0][9], 0);

    tp_set_option("brightness", NULL);
    tp_set_option("gamma", NULL);
    assert_window(plain, 0);
}

static double dim_and_sharp(int x, int y, int channel)
{
    return filtered(box, box, x, y, channel) / 2;
}

TEST(levels_and_enlargement_combine)
{
    tp_set_option("brightness", "0.5");
    tp_set_option("enlargement", "sharp");
    show_noise(SCENE_CIF, 101, 75);
    assert_window(dim_and_sharp, 2);
}

TEST(the_overlay_and_the_bars_keep_their_own_look)
{
    tp_set_option("overlay", "on");
    tp_set_option("enlargement", "crt");
    tp_set_option("brightness", "3");
    open_window(SCENE_RAVE, 400, 256);
    assert_shown(100, 1, 0xFF202020);
    assert_shown(399, 200, BLACK);
}
