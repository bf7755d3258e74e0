/* The 16-bit Z buffer in the program's memory. */
#include "tests/front_cif/rig.h"

FIXTURE(rig_open, rig_close)

static struct patch at_depth(float z, uint32_t argb)
{
    return (struct patch){0, 0, SIDE, SIDE, argb, .z = z};
}

TEST(each_comparison_tells_one_step_of_depth)
{
    /* For a new z that is less than, equal to and greater than the buffer's. */
    static const char *const passes[] = {"---", "x--", "xx-", "-x-", "-xx", "--x", "x-x", "xxx"};
    for (C3D_EZCMP function = 0; function < C3D_EZCMP_MAX; function++) {
        clear_pixels(BACKGROUND);
        for (int x = 0; x < 3; x++)
            depths[0][x] = 40001 - x;
        use_depth(function);
        paint(at_depth(40000, GREEN));
        for (int x = 0; x < 3; x++) {
            bool passed = passes[function][x] == 'x';
            expect_pixel(x, 0, passed ? GREEN : BACKGROUND);
            expect_equal(depths[0][x], passed ? 40000 : 40001 - x);
        }
    }
}

TEST(each_mode_tests_and_writes_as_it_says)
{
    use_depth(C3D_EZCMP_LESS);
    for (C3D_EZMODE mode = 0; mode < C3D_EZMODE_MAX; mode++) {
        clear_pixels(BACKGROUND);
        depths[0][0] = 100;
        depths[0][1] = 900;
        set(C3D_ERS_Z_MODE, mode);
        paint(at_depth(500, GREEN));
        expect_pixel(0, 0, mode == C3D_EZMODE_OFF ? GREEN : BACKGROUND);
        expect_pixel(1, 0, GREEN);
        expect_equal(depths[0][0], 100);
        expect_equal(depths[0][1], mode == C3D_EZMODE_TESTON_WRITEZ ? 500 : 900);
    }
}

TEST(depth_is_linear_on_the_screen_and_clamped_to_its_range)
{
    C3D_VTCF corners[4];
    patch_corners(WHOLE(GREEN), corners);
    corners[1].z = corners[3].z = 64000;
    corners[1].w = corners[3].w = 0.1F;
    use_depth(C3D_EZCMP_ALWAYS);
    paint_strip(corners, 4);
    for (int x = 0; x < PITCH; x++)
        expect_depth(x, 7, x < SIDE ? 2000 * x + 1000 : 0xFFFF);

    paint(at_depth(-300, RED));
    expect_equal(depths[7][7], 0);
    paint(at_depth(70000, BLUE));
    expect_equal(depths[7][7], 0xFFFF);
    expect_pixel(7, 7, BLUE);
}

TEST(the_nearest_surface_wins_in_any_order)
{
    use_depth(C3D_EZCMP_LEQUAL);
    begin();
    draw((struct patch){0, 0, 8, 8, RED, .z = 100});
    draw(at_depth(200, GREEN));
    set(C3D_ERS_Z_MODE, C3D_EZMODE_OFF);
    draw((struct patch){30, 30, 32, 32, YELLOW, .z = 60000});
    set(C3D_ERS_Z_MODE, C3D_EZMODE_TESTON_WRITEZ);
    draw(at_depth(300, BLUE));
    end();
    expect_area(0, 0, 8, 8, RED);
    expect_area(30, 30, 32, 32, YELLOW);
    expect_equal(count_pixels(BLUE), 0);
}

TEST(a_buffer_has_its_own_pitch_or_else_the_screens)
{
    set_pointer(C3D_ERS_SURF_Z_PTR, depths);
    set(C3D_ERS_Z_MODE, C3D_EZMODE_TESTON_WRITEZ);
    paint((struct patch){1, 1, 2, 2, RED, .z = 11});
    expect_depth(1, 640 / PITCH, 11);
    set(C3D_ERS_SURF_Z_PITCH, SIDE);
    paint((struct patch){1, 1, 2, 2, RED, .z = 22});
    expect_depth(SIDE + 1, 0, 22);
    expect_depth(1, 640 / PITCH, 11);
}

TEST(two_targets_share_a_buffer)
{
    static _Alignas(8) uint32_t other[SIDE][PITCH];
    use_depth(C3D_EZCMP_LESS);
    begin();
    draw((struct patch){0, 0, 8, 8, RED, .z = 100});
    set_pointer(C3D_ERS_SURF_DRAW_PTR, other);
    draw(at_depth(200, GREEN));
    end();
    assert_rgb(other[7][7], 0, 0);
    assert_rgb(other[8][8], GREEN, 0);
}

TEST(a_buffer_outlasts_any_number_of_targets_in_one_block)
{
    static _Alignas(8) uint32_t pages[40][PITCH];
    use_depth(C3D_EZCMP_LESS);
    set_rect(C3D_ERS_SURF_VPORT, 0, 0, SIDE - 1, 0);
    begin();
    draw((struct patch){0, 0, 8, 1, RED, .z = 100});
    for (size_t i = 0; i < COUNT_OF(pages); i++) {
        set_pointer(C3D_ERS_SURF_DRAW_PTR, pages[i]);
        draw(at_depth(200, GREEN));
    }
    end();
    expect_depth(7, 0, 100);
    for (size_t i = 0; i < COUNT_OF(pages); i++)
        assert_rgb(pages[i][7], 0, 0);
}

TEST(without_a_buffer_everything_draws)
{
    use_depth(C3D_EZCMP_NEVER);
    set_pointer(C3D_ERS_SURF_Z_PTR, NULL);
    set(C3D_ERS_SURF_Z_PITCH, 0);
    paint(at_depth(5, GREEN));
    paint(at_depth(5, GREEN));
    assert_logged("C3D_ERS_SURF_Z_PTR is NULL");
    expect_pixel(5, 5, GREEN);
    expect_equal(depths[5][5], 0xFFFF);
}

TEST(a_keyed_texel_writes_no_depth)
{
    uint32_t texels[] = {BLACK, GREEN};
    use_map(map_of(C3D_ETF_RGB8888, 2, 1, texels));
    set(C3D_ERS_TMAP_TEXOP, C3D_ETEXOP_CHROMAKEY);
    use_depth(C3D_EZCMP_LESS);
    paint(at_depth(77, WHITE));
    expect_equal(depths[5][15], 0xFFFF);
    expect_depth(16, 5, 77);
}

/* The program's clear equals what it last read in pixels that a triangle only grazed. */
TEST_EACH(a_buffer_that_the_program_clears_keeps_nothing_between_its_pixels, 2)
{
    rig_reopen(_i ? "msaa" : "scale", _i ? "4" : "3");
    messages_take(); /* A driver may lack msaa. */
    use_depth(C3D_EZCMP_LESS);
    paint((struct patch){4.7F, 4.7F, 12.3F, 12.3F, RED, .z = 100});
    clear_pixels(BLACK);
    clear_depths(0xFFFF);
    paint(at_depth(200, GREEN));
    expect_area(0, 0, SIDE, SIDE, GREEN);
}

TEST(a_target_that_the_program_clears_keeps_nothing_below_its_lowest_bit)
{
    set(C3D_ERS_SURF_DRAW_PF, C3D_EPF_RGB565);
    set_blend(C3D_EASRC_ONE, C3D_EADST_ONE);
    for (int frame = 0; frame < 4; frame++) {
        clear_pixels(0);
        begin();
        draw(SQUARE(2, WHITE));
        draw(WHOLE(0x000003));
        end();
        expect_equal(pixels[2][2], 0);
    }
}
