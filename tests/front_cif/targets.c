/* Target formats, clipping, and the program's own pixels among the drawn ones. */
#include <sys/mman.h>

#include "tests/front_cif/rig.h"
#include "tests/support/picture.h"

FIXTURE(rig_open, rig_close)

static uint32_t word_at(size_t size, int x, int y)
{
    uint32_t word = 0;
    memcpy(&word, (uint8_t *)pixels + (y * PITCH + x) * size, size);
    return word;
}

TEST(each_format_takes_the_top_bits_and_leaves_other_pixels_alone)
{
    /* The colour is 0xC86432. The top bit of 1555 and the top byte of 8888 are the program's. */
    static const struct {
        C3D_EPIXFMT format;
        uint32_t size, expected;
    } formats[] = {
        {C3D_EPF_RGB1555, 2, 0x8000 | 25 << 10 | 12 << 5 | 6},
        {C3D_EPF_RGB565, 2, 25 << 11 | 25 << 5 | 6},
        {C3D_EPF_RGB8888, 4, 0xA5C86432},
        {C3D_EPF_RGB332, 1, 6 << 5 | 3 << 2},
        {C3D_EPF_Y8, 1, (299 * 200 + 587 * 100 + 114 * 50 + 500) / 1000},
    };
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        size_t size = formats[i].size;
        memset(pixels, 0xA5, sizeof pixels);
        set(C3D_ERS_SURF_DRAW_PF, formats[i].format);
        paint((struct patch){3, 4, 100, 9, .color = 0x00C86432});
        for (int at = 0; at < SIDE * PITCH; at++) {
            int x = at % PITCH;
            int y = at / PITCH;
            bool inside = x >= 3 && x < SIDE && y >= 4 && y < 9;
            expect_equal(word_at(size, x, y),
                         inside ? formats[i].expected : 0xA5A5A5A5 >> (32 - 8 * size));
        }
    }
}

TEST(a_yuv_target_holds_bt_601_pairs)
{
    const double r = 200 / 255.0;
    const double g = 100 / 255.0;
    const double b = 50 / 255.0;
    const double luma = 0.299 * r + 0.587 * g + 0.114 * b;
    const double y = (16 + 219 * luma) / 255;
    const double u = (128 + 112 * (b - luma) / 0.886) / 255;
    const double v = (128 + 112 * (r - luma) / 0.701) / 255;
    clear_pixels(0xF1F2F3F4);
    set(C3D_ERS_SURF_DRAW_PF, C3D_EPF_YUV422);
    paint((struct patch){2, 0, 6, 1, .color = 0xC86432});
    expect_equal(pixels[0][0], 0xF1F2F3F4);
    assert_argb(pixels[0][1], argb_of(y, u, y, v), 1);
    assert_argb(pixels[0][2], argb_of(y, u, y, v), 1);
    expect_equal(pixels[0][3], 0xF1F2F3F4);
}

TEST(a_bad_address_pitch_or_format_changes_nothing)
{
    expect_refusal(try_set_pointer(C3D_ERS_SURF_DRAW_PTR, &pixels[0][1]), C3D_EC_BADPARAM, "align");
    expect_refusal(try_set_pointer(C3D_ERS_SURF_Z_PTR, &depths[0][1]), C3D_EC_BADPARAM, "align");
    expect_refusal(try_set_pointer(C3D_ERS_SURF_DRAW_PTR, NULL), C3D_EC_BADPARAM, "no surface");
    const uint32_t pitches[] = {0, 36, 8200, 0xFFFFFFF8};
    for (size_t i = 0; i < COUNT_OF(pitches); i++) {
        expect_refusal(try_set(C3D_ERS_SURF_DRAW_PITCH, pitches[i]), C3D_EC_BADPARAM, "multiple");
        if (pitches[i])
            expect_refusal(try_set(C3D_ERS_SURF_Z_PITCH, pitches[i]), C3D_EC_BADPARAM, "multiple");
    }
    const uint32_t formats[] = {0, 2, 5, 15, ~0U};
    for (size_t i = 0; i < COUNT_OF(formats); i++)
        expect_refusal(try_set(C3D_ERS_SURF_DRAW_PF, formats[i]), C3D_EC_BADPARAM, "pixel format");
    paint(SQUARE(8, GREEN));
    expect_area(0, 0, 8, 8, GREEN);
}

static struct picture screenshot(void)
{
    expect(tp_screenshot(scratch_path("target.png"), NULL, 0));
    return picture_load(scratch_path("target.png"));
}

TEST(the_default_target_is_a_black_640_by_480_screen)
{
    context = ATI3DCIF_ContextCreate();
    paint((struct patch){630, 470, 700, 500, .color = GREEN});
    struct picture picture = screenshot();
    expect_equal(picture.width, 640);
    expect_equal(picture.height, 480);
    assert_rgb(picture_at(picture, 639, 479), GREEN, 0);
    assert_rgb(picture_at(picture, 629, 479), BLACK, 0);
    free(picture.pixels);
}

TEST(a_smaller_target_at_the_same_address_is_not_read_past_its_end)
{
    enum { WIDTH = 1024, ROW = 4 * WIDTH, KEPT_ROWS = 16, ROWS = 32 };
    uint32_t *memory =
        mmap(NULL, ROWS * ROW, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    set_pointer(C3D_ERS_SURF_DRAW_PTR, memory);
    set(C3D_ERS_SURF_DRAW_PITCH, WIDTH);
    paint(WHOLE(RED));
    mprotect(memory + KEPT_ROWS * WIDTH, (ROWS - KEPT_ROWS) * ROW, PROT_NONE);
    set_rect(C3D_ERS_SURF_VPORT, 0, 0, SIDE - 1, KEPT_ROWS - 1);
    paint(SQUARE(8, GREEN));
    memory[12 * WIDTH] = BLUE;
    struct picture picture = screenshot();
    assert_rgb(picture_at(picture, 0, 0), GREEN, 0);
    assert_rgb(picture_at(picture, 0, 12), BLUE, 0);
    free(picture.pixels);
    munmap(memory, ROWS * ROW);
}

TEST(the_screen_is_not_overrun_in_a_wider_format)
{
    context = ATI3DCIF_ContextCreate();
    set(C3D_ERS_SURF_DRAW_PF, C3D_EPF_RGB8888);
    paint((struct patch){0, 230, 4, 480, .color = GREEN});
    struct picture picture = screenshot();
    expect_equal(picture.height, 240);
    assert_rgb(picture_at(picture, 0, 239), GREEN, 0);
    free(picture.pixels);
}

TEST(the_default_format_is_555_and_the_default_pitch_640)
{
    static _Alignas(8) uint16_t memory[480][640];
    for (int i = 0; i < 480 * 640; i++)
        memory[i / 640][i % 640] = 0x4210;
    context = ATI3DCIF_ContextCreate();
    set_pointer(C3D_ERS_SURF_DRAW_PTR, memory);
    set_blend(C3D_EASRC_DSTCLR, C3D_EADST_ZERO);
    paint((struct patch){1, 2, 2, 3, .color = RED});
    expect_equal(memory[2][1], 0x4000);
    expect_equal(memory[2][2], 0x4210);
}

TEST(the_viewport_moves_the_origin_and_clips_to_its_inclusive_edges)
{
    set_rect(C3D_ERS_SURF_VPORT, 10, 6, 19, 13);
    paint((struct patch){-50, -50, 50, 50, .color = RED});
    expect_area(10, 6, 20, 14, RED);
    paint(SQUARE(2, GREEN));
    expect_area(10, 6, 12, 8, GREEN);

    set_rect(C3D_ERS_SURF_VPORT, -4, -2, 31, 31);
    paint(SQUARE(6, BLUE));
    expect_area(0, 0, 2, 4, BLUE);
}

TEST(the_scissor_replaces_the_viewports_clip_but_not_its_origin)
{
    begin();
    set_rect(C3D_ERS_SURF_VPORT, 10, 10, 15, 15);
    set_rect(C3D_ERS_SURF_SCISSOR, 4, 12, 24, 27);
    draw((struct patch){-2, -9, 50, 50, .color = RED});
    end();
    expect_area(8, 12, 25, 28, RED);

    set_rect(C3D_ERS_SURF_VPORT, 10, 10, 15, 15);
    paint(WHOLE(GREEN));
    expect_area(10, 10, 16, 16, GREEN);
    set_rect(C3D_ERS_SURF_SCISSOR, 4, 12, 24, 27);
    paint(WHOLE(BLUE));
    expect_area(10, 12, 25, 28, BLUE);
}

TEST(a_clip_may_grow_inside_a_block)
{
    begin();
    set_rect(C3D_ERS_SURF_SCISSOR, 0, 0, 3, 3);
    draw(WHOLE(RED));
    set_rect(C3D_ERS_SURF_SCISSOR, 20, 20, 31, 31);
    draw(WHOLE(GREEN));
    end();
    expect_area(0, 0, 4, 4, RED);
    expect_area(20, 20, 32, 32, GREEN);
}

TEST(an_empty_clip_draws_nothing_and_a_huge_one_ends_at_the_pitch)
{
    set_rect(C3D_ERS_SURF_SCISSOR, 9, 9, 8, 20);
    paint(WHOLE(RED));
    set_rect(C3D_ERS_SURF_SCISSOR, -9, -9, -2, -2);
    paint(WHOLE(RED));
    expect_equal(count_pixels(RED), 0);
    set_rect(C3D_ERS_SURF_SCISSOR, INT32_MIN, INT32_MIN, INT32_MAX, INT32_MAX);
    paint((struct patch){30, 2, 500, 4, .color = GREEN});
    expect_area(30, 2, PITCH, 4, GREEN);
}

TEST(a_block_may_draw_into_parts_of_one_buffer)
{
    begin();
    draw(SQUARE(16, RED));
    set_pointer(C3D_ERS_SURF_DRAW_PTR, &pixels[4][8]);
    set_rect(C3D_ERS_SURF_VPORT, 0, 0, 3, 3);
    set_blend(C3D_EASRC_ONE, C3D_EADST_ONE);
    draw(WHOLE(GREEN));
    set_pointer(C3D_ERS_SURF_DRAW_PTR, pixels);
    set_rect(C3D_ERS_SURF_VPORT, 0, 0, 31, 31);
    draw((struct patch){8, 4, 12, 6, .color = BLUE});
    end();
    expect_area(8, 4, 12, 6, WHITE);
    expect_area(8, 6, 12, 8, YELLOW);
}

TEST(flipping_between_more_targets_than_are_cached_loses_nothing)
{
    static _Alignas(8) uint32_t pages[20][8];
    set(C3D_ERS_SURF_DRAW_PITCH, 8);
    set_rect(C3D_ERS_SURF_VPORT, 0, 0, 7, 0);
    set_blend(C3D_EASRC_ONE, C3D_EADST_ONE);
    for (uint32_t i = 0; i < 2 * COUNT_OF(pages); i++) {
        set_pointer(C3D_ERS_SURF_DRAW_PTR, pages[i % COUNT_OF(pages)]);
        paint(WHOLE(i));
    }
    for (uint32_t i = 0; i < COUNT_OF(pages); i++)
        expect_equal(pages[i][7], 2 * i + COUNT_OF(pages));
}

TEST_EACH(the_programs_own_pixels_survive_between_drawn_ones, 2)
{
    rig_reopen("scale", _i ? "4" : "1");
    paint(SQUARE(8, RED));
    pixels[2][2] = pixels[12][12] = pixels[20][3] = GREEN;
    begin();
    draw((struct patch){16, 16, 24, 24, .color = BLUE});
    draw((struct patch){0, 30, 1, 31, .color = YELLOW});
    end();
    expect_equal(count_pixels(RED), 63);
    expect_equal(count_pixels(GREEN), 3);
    expect_area(16, 16, 24, 24, BLUE);
    expect_equal(pixels[10][10], BACKGROUND);
}

/* Sixteen times the mean of the blue channel of a 4x4 block of RGB565. */
static unsigned blue_sum(void)
{
    unsigned sum = 0;
    for (int i = 0; i < 16; i++)
        sum += word_at(2, i % 4, i / 4) & 31;
    return sum;
}

TEST(dithering_is_on_by_default_and_shows_when_the_setting_allows)
{
    const uint32_t blue = 70; /* 8.5 steps of 31. */
    set(C3D_ERS_SURF_DRAW_PF, C3D_EPF_RGB565);
    paint(WHOLE(blue));
    expect_equal(blue_sum(), 16 * (blue >> 3));

    rig_reopen("dither", "on");
    set(C3D_ERS_SURF_DRAW_PF, C3D_EPF_RGB565);
    paint(WHOLE(blue));
    expect_equal(blue_sum(), lround(16.0 * 31 * blue / 255));
    set(C3D_ERS_DITHER_EN, 2); /* Only the lowest bit counts. */
    paint(WHOLE(blue));
    expect_equal(blue_sum(), 16 * (blue >> 3));
}
