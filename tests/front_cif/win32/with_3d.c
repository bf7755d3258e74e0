/* DirectDraw and ATI3DCIF in the same surfaces. */
#include <stdlib.h>

#include "tests/front_cif/win32/support/cif.h"
#include "tests/front_cif/win32/support/stage.h"

static void open_both(void)
{
    stage_open_full_screen(16, 1);
    cif_open();
    set_state(C3D_ERS_SURF_DRAW_PTR, (uintptr_t)address_of(stage.back));
}

static void draw_block(float left, float top, float right, float bottom, uint32_t color)
{
    begin();
    draw_rectangle(left, top, right, bottom, 0, color);
    end();
}

static uint32_t color_at(IDirectDrawSurface *surface, int x, int y)
{
    return pixel_at(surface, x, y) & WHITE;
}

/* The log gives the total when the last DirectDraw object goes. */
static long close_and_count_read_backs(void)
{
    static const char label[] = "read-backs so far: ";
    cif_close();
    stage_close();
    const char *figure = strstr(take_log(), label);
    EXPECT(figure);
    return strtol(figure + strlen(label), NULL, 10);
}

static long read_backs_so_far(void)
{
    use_setting("LOG_LEVEL", "info");
    stage_open();
    return close_and_count_read_backs();
}

TEST(a_frame_that_is_never_locked_is_never_read_back)
{
    long before = read_backs_so_far();
    open_both();
    IDirectDrawSurface *depth = create_surface(DDSCAPS_ZBUFFER, WIDTH, HEIGHT);
    IDirectDrawSurface *sprite = create_surface(DDSCAPS_SYSTEMMEMORY, 4, 4);
    fill(sprite, AREA(0, 0, 2, 4), BLUE);
    set_key(sprite, DDCKEY_SRCBLT, 0);
    set_state(C3D_ERS_Z_MODE, C3D_EZMODE_TESTON_WRITEZ);
    for (int frame = 0; frame < 4; frame++) {
        fill(stage.back, NULL, BLUE);
        fill(depth, NULL, 0xFFFF);
        set_state(C3D_ERS_SURF_DRAW_PTR, (uintptr_t)address_of(stage.back));
        set_state(C3D_ERS_SURF_Z_PTR, (uintptr_t)address_of(depth));
        draw_block(0, 0, 100, 100, frame < 3 ? 0xFFFFFF : 0xFF0000);
        /* Blue is what the memory still holds there, so no comparison could find these. */
        EXPECT_OK(blit(stage.back, AREA(10, 10, 14, 14), sprite, NULL, DDBLT_KEYSRC));
        EXPECT_OK(blit(stage.back, AREA(20, 10, 22, 14), sprite, AREA(0, 0, 2, 4), 0));
        fill(stage.back, AREA(30, 10, 32, 14), BLUE);
        flip();
    }
    EXPECT_SHOWN(12, 10, SHOWN_RED);
    EXPECT_SHOWN(11, 10, SHOWN_BLUE);
    EXPECT_SHOWN(21, 10, SHOWN_BLUE);
    EXPECT_SHOWN(31, 10, SHOWN_BLUE);
    EXPECT_EQUAL(color_at(stage.front, 50, 50), RED);
    EXPECT_EQUAL(close_and_count_read_backs() - before, 1);
}

TEST(a_window_shows_3d_without_reading_it_back)
{
    long before = read_backs_so_far();
    stage_open_windowed();
    cif_open();
    set_state(C3D_ERS_SURF_DRAW_PTR, (uintptr_t)address_of(stage.back));
    set_state(C3D_ERS_SURF_DRAW_PITCH, WIDTH);
    draw_block(10, 20, 30, 40, 0x00FF00);
    blit_to_window();
    EXPECT_ON_DESKTOP(40 + 29, 60 + 39, SHOWN_GREEN);
    EXPECT_ON_DESKTOP(40 + 30, 60 + 39, 0);
    EXPECT_EQUAL(close_and_count_read_backs() - before, 0);
}

TEST(a_blit_from_the_primary_holds_the_last_frame)
{
    open_both();
    fill(stage.back, NULL, BLUE);
    draw_block(10, 10, 50, 50, 0xFF0000);
    flip();
    static const DWORD homes[] = {DDSCAPS_VIDEOMEMORY, DDSCAPS_SYSTEMMEMORY};
    for (size_t i = 0; i < COUNT_OF(homes); i++) {
        IDirectDrawSurface *copy = create_surface(homes[i], WIDTH / 2, HEIGHT / 2);
        EXPECT_OK(blit(copy, NULL, stage.front, NULL, 0));
        EXPECT_EQUAL(color_at(copy, 24, 24), RED);
        EXPECT_EQUAL(color_at(copy, 25, 24), BLUE);
    }
}

TEST(the_programs_pixels_lie_over_sharp_3d)
{
    use_setting("SCALE", "5");
    open_both();
    draw_block(0, 0, 20.5F, 40, 0xFF0000);
    set_pixel(stage.back, 10, 10, GREEN);
    draw_block(60, 0, 80, 40, 0x0000FF);
    IDirectDrawSurface *paused = create_surface(DDSCAPS_OFFSCREENPLAIN, WIDTH, HEIGHT);
    EXPECT_OK(blit(paused, NULL, stage.back, NULL, 0));
    fill(stage.back, NULL, WHITE);
    EXPECT_OK(blit(stage.back, NULL, paused, NULL, 0));
    flip();
    EXPECT_SHOWN(10, 10, SHOWN_GREEN);
    EXPECT_SHOWN(70, 10, SHOWN_BLUE);
    EXPECT_ON_DESKTOP(BAR + 20 * ZOOM + 1, 50, SHOWN_RED);
    EXPECT_ON_DESKTOP(BAR + 20 * ZOOM + 3, 50, 0);
}

TEST(the_default_target_is_the_visible_screen)
{
    cif_open();
    stage_open_full_screen(32, 1);
    draw_block(WIDTH - 10, HEIGHT - 10, WIDTH + 50, HEIGHT + 50, 0x123456);
    EXPECT_SHOWN(WIDTH - 1, HEIGHT - 1, 0x123456);
    flip();
    draw_block(0, 0, 10, 10, 0x654321);
    EXPECT_SHOWN(0, 0, 0x654321);
    EXPECT_EQUAL(pixel_at(stage.back, WIDTH - 1, HEIGHT - 1) & 0xFFFFFF, 0x123456);

    C3D_3DCIFINFO info = {.u32Size = sizeof info};
    EXPECT_OK(cif.GetInfo(&info));
    EXPECT((uintptr_t)address_of(stage.front) - info.u32FrameBuffBase < info.u32TotalRAM);
}

TEST(a_game_that_draws_565_in_a_555_mode_is_shown_as_it_meant)
{
    open_both();
    set_state(C3D_ERS_SURF_DRAW_PF, C3D_EPF_RGB565);
    draw_block(0, 0, 10, 10, 0xFF0000);
    set_pixel(stage.back, 20, 20, 0x07E0);
    flip();
    EXPECT_SHOWN(5, 5, SHOWN_RED);
    EXPECT_SHOWN(20, 20, SHOWN_GREEN);
}

TEST(an_8_bit_screen_shows_3d_as_332)
{
    stage_open_full_screen(8, 0);
    cif_open();
    draw_block(0, 0, 10, 10, 0x00FF00);
    EXPECT_SHOWN(5, 5, SHOWN_GREEN);
    EXPECT_EQUAL(pixel_at(stage.front, 5, 5), 0x1C);
}

TEST(texels_refilled_inside_a_block_show_after_unlock)
{
    open_both();
    IDirectDrawSurface *texels = create_surface(DDSCAPS_TEXTURE, 1, 1);
    use_texture(address_of(texels), 0);
    begin();
    set_pixel(texels, 0, 0, RED);
    draw_rectangle(0, 0, 10, 10, 0, 0);
    set_pixel(texels, 0, 0, GREEN);
    draw_rectangle(10, 0, 20, 10, 0, 0);
    fill(texels, NULL, BLUE);
    draw_rectangle(20, 0, 30, 10, 0, 0);
    EXPECT_OK(cif.LoadObject(&(uint16_t){WHITE}, address_of(texels), sizeof(uint16_t)));
    draw_rectangle(30, 0, 40, 10, 0, 0);
    end();
    static const uint32_t expected[] = {RED, GREEN, BLUE, WHITE};
    for (int i = 0; i < 4; i++)
        EXPECT_EQUAL(color_at(stage.back, 5 + 10 * i, 5), expected[i]);
}

TEST(what_3d_drew_can_be_a_texture)
{
    open_both();
    IDirectDrawSurface *texels = create_surface(DDSCAPS_TEXTURE, 8, 8);
    void *address = address_of(texels);
    draw_block(0, 0, 4, 8, 0x00FF00);
    EXPECT_OK(blit(texels, NULL, stage.back, AREA(0, 0, 8, 8), 0));
    use_texture(address, 3);
    draw_block(40, 40, 80, 80, 0);
    EXPECT_EQUAL(color_at(stage.back, 59, 60), GREEN);
    EXPECT_EQUAL(color_at(stage.back, 60, 60), 0);
}

TEST(locks_fills_and_flips_work_inside_a_block)
{
    open_both();
    begin();
    draw_rectangle(0, 0, 30, 10, 0, 0xFF0000);
    EXPECT_EQUAL(color_at(stage.back, 5, 5), RED);
    fill(stage.back, AREA(10, 0, 30, 10), GREEN);
    draw_rectangle(20, 0, 30, 10, 0, 0x0000FF);
    flip();
    draw_rectangle(30, 0, 40, 10, 0, 0xFFFFFF);
    end();
    EXPECT_SHOWN(35, 5, SHOWN_WHITE);
    EXPECT_SHOWN(5, 5, SHOWN_RED);
    EXPECT_SHOWN(15, 5, SHOWN_GREEN);
    EXPECT_SHOWN(25, 5, SHOWN_BLUE);
}

TEST(a_surface_held_locked_has_the_drawing_after_the_block)
{
    open_both();
    DDSURFACEDESC locked = lock(stage.back);
    draw_block(0, 0, 10, 10, 0xFF0000);
    EXPECT_EQUAL(locked_pixel(&locked, 5, 5) & WHITE, RED);
}

static void use_depth(void *address, int pitch)
{
    set_state(C3D_ERS_SURF_Z_PTR, (uintptr_t)address);
    set_state(C3D_ERS_SURF_Z_PITCH, (uintptr_t)pitch);
    set_state(C3D_ERS_Z_MODE, C3D_EZMODE_TESTON_WRITEZ);
    set_state(C3D_ERS_Z_CMP_FNC, C3D_EZCMP_LESS);
}

static void draw_near_then_far(void)
{
    begin();
    draw_rectangle(0, 0, 4, 4, 100, 0xFF0000);
    draw_rectangle(0, 0, 8, 4, 200, 0x00FF00);
    end();
}

/* BRender's sub-pixelmaps move the colour's address and leave the Z buffer's. */
TEST(an_address_inside_a_surface_moves_the_origin)
{
    open_both();
    uint16_t *inside = (uint16_t *)address_of(stage.back) + 30 * WIDTH + 40;
    set_state(C3D_ERS_SURF_DRAW_PTR, (uintptr_t)inside);
    draw_block(0, 10, 500, 500, 0x0000FF);
    IDirectDrawSurface *depth = create_surface(DDSCAPS_ZBUFFER, WIDTH, HEIGHT);
    fill(depth, NULL, 0xFFFF);
    use_depth(address_of(depth), WIDTH);
    draw_near_then_far();
    flip();
    EXPECT_SHOWN(40, 30, SHOWN_RED);
    EXPECT_SHOWN(47, 33, SHOWN_GREEN);
    EXPECT_SHOWN(40, 40, SHOWN_BLUE);
    EXPECT_SHOWN(39, 30, 0);
    EXPECT_EQUAL(pixel_at(depth, 7, 3), 200);
}

TEST(one_surface_can_be_carved_into_colour_and_depth)
{
    open_both();
    IDirectDrawSurface *both = create_surface(DDSCAPS_OFFSCREENPLAIN, 16, 16);
    uint16_t *start = address_of(both);
    set_state(C3D_ERS_SURF_DRAW_PTR, (uintptr_t)start);
    set_state(C3D_ERS_SURF_DRAW_PITCH, 16);
    use_depth(start + 8 * 16, 16);
    for (int round = 0; round < 2; round++) {
        fill(both, NULL, 0xFFFF);
        draw_near_then_far();
        EXPECT(color_at(both, 3, 3) == RED && color_at(both, 4, 3) == GREEN);
        EXPECT(pixel_at(both, 3, 11) == 100 && pixel_at(both, 4, 11) == 200);
    }
}

TEST(another_pitch_lays_the_memory_out_anew)
{
    open_both();
    set_state(C3D_ERS_SURF_DRAW_PITCH, WIDTH / 2);
    draw_block(0, 1, 4, 2, 0xFF0000);
    flip();
    EXPECT_SHOWN(WIDTH / 2, 0, SHOWN_RED);
    EXPECT_SHOWN(0, 1, 0);
}

TEST(an_address_of_no_surface_is_refused)
{
    static uint64_t elsewhere[64];
    open_both();
    void *address = elsewhere;
    EXPECT_REFUSAL(cif.ContextSetState(cif.context, C3D_ERS_SURF_DRAW_PTR, &address),
                   C3D_EC_BADPARAM);
    EXPECT_REFUSAL(cif.ContextSetState(cif.context, C3D_ERS_SURF_Z_PTR, &address), C3D_EC_BADPARAM);
    draw_block(0, 0, 10, 10, 0xFF0000);
    EXPECT_EQUAL(color_at(stage.back, 5, 5), RED);
}

TEST(surfaces_may_go_while_3d_uses_them)
{
    open_both();
    IDirectDrawSurface *target = create_surface(DDSCAPS_SYSTEMMEMORY, WIDTH, 2000);
    IDirectDrawSurface *texels = create_surface(DDSCAPS_TEXTURE | DDSCAPS_SYSTEMMEMORY, 1024, 1024);
    fill(texels, NULL, GREEN);
    use_texture(address_of(texels), 10);
    set_state(C3D_ERS_SURF_DRAW_PTR, (uintptr_t)address_of(target));
    begin();
    draw_rectangle(0, 0, 10, 10, 0, 0);
    IDirectDrawSurface_Release(texels);
    IDirectDrawSurface_Release(target);
    C3D_VTCF strip[3] = {{.w = 1}, {.x = 9, .w = 1}, {.y = 9, .w = 1}};
    EXPECT_REFUSAL(cif.RenderPrimStrip(strip, 3), C3D_EC_BADPARAM);
    set_state(C3D_ERS_SURF_DRAW_PTR, (uintptr_t)address_of(stage.back));
    draw_rectangle(0, 0, 10, 10, 0, 0);
    end();
    EXPECT_EQUAL(color_at(stage.back, 5, 5), GREEN);
}

TEST(the_picture_outlives_ati3dcif)
{
    open_both();
    draw_block(0, 0, 10, 10, 0xFF0000);
    cif_close();
    flip();
    EXPECT_SHOWN(5, 5, SHOWN_RED);
}

TEST(texels_may_be_on_the_heap_while_it_can_be_read)
{
    open_both();
    uint16_t *texels = VirtualAlloc(NULL, 4 * sizeof *texels, MEM_COMMIT, PAGE_READWRITE);
    EXPECT(texels);
    use_texture(texels, 1);
    texels[0] = GREEN;
    draw_block(0, 0, 10, 10, 0);
    VirtualFree(texels, 0, MEM_DECOMMIT);
    draw_block(20, 0, 30, 10, 0);
    EXPECT(color_at(stage.back, 2, 2) == GREEN && color_at(stage.back, 22, 2) == GREEN);

    C3D_HTX texture;
    C3D_TMAP map = {.u32Size = sizeof map, .apvLevels = {texels}, .eTexFormat = C3D_ETF_RGB1555};
    EXPECT_REFUSAL(cif.TextureReg(&map, &texture), C3D_EC_BADPARAM);
    VirtualFree(texels, 0, MEM_RELEASE);
}
