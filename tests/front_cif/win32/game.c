/* A program that behaves as the games do, from its menu to its exit. */
#include "tests/front_cif/win32/support/cif.h"
#include "tests/front_cif/win32/support/stage.h"

enum { FRAMES = 12, GREY = 0x4210, SHOWN_GREY = 0x848484, YELLOW = RED | GREEN, KEY = RED | BLUE };

static IDirectDrawSurface *depth, *sprite;

/* What the last frame must hold, and why. */
static const struct {
    int x, y;
    uint32_t pixel, shown;
} probes[] = {
    {2, 2, GREY, SHOWN_GREY}, /* The clear. */
    {25, 25, RED, SHOWN_RED}, /* The texture's four texels. */
    {95, 25, GREEN, SHOWN_GREEN},
    {25, 95, BLUE, SHOWN_BLUE},
    {95, 95, WHITE, SHOWN_WHITE},
    {90, 45, GREEN, SHOWN_GREEN},              /* It hides what is drawn later and behind it, */
    {110, 45, BLUE, SHOWN_BLUE},               /* which shows beside it. */
    {10 + FRAMES, 70, GREEN | BLUE, 0x00FFFF}, /* What moves is in its last place, */
    {8 + FRAMES - 4, 70, GREY, SHOWN_GREY},    /* and has left no trail. */
    {31, 31, YELLOW, 0xFFFF00},                /* The sprite, */
    {34, 34, RED, SHOWN_RED},                  /* and the scene through its hole. */
    {80, 115, RED, SHOWN_RED},                 /* The status bar. */
};

static void show_menu(void)
{
    IDirectDrawSurface *art = create_surface(DDSCAPS_OFFSCREENPLAIN | DDSCAPS_SYSTEMMEMORY, 2, 1);
    set_pixel(art, 0, 0, BLUE);
    set_pixel(art, 1, 0, WHITE);
    EXPECT_OK(blit(stage.back, NULL, art, NULL, DDBLT_WAIT));
    flip();
    IDirectDrawSurface_Release(art);
    EXPECT_SHOWN(10, 60, SHOWN_BLUE);
    EXPECT_SHOWN(150, 60, SHOWN_WHITE);
}

static void load_level(void)
{
    depth = create_surface(DDSCAPS_ZBUFFER | DDSCAPS_VIDEOMEMORY, WIDTH, HEIGHT);
    set_state(C3D_ERS_SURF_Z_PTR, (uintptr_t)address_of(depth));
    set_state(C3D_ERS_Z_MODE, C3D_EZMODE_TESTON_WRITEZ);
    set_state(C3D_ERS_Z_CMP_FNC, C3D_EZCMP_LESS);

    IDirectDrawSurface *texels = create_surface(DDSCAPS_TEXTURE | DDSCAPS_VIDEOMEMORY, 2, 2);
    use_texture(address_of(texels), 1);
    memcpy(lock(texels).lpSurface, (uint16_t[]){RED, GREEN, BLUE, WHITE}, 4 * sizeof(uint16_t));
    unlock(texels);

    sprite = create_surface(DDSCAPS_OFFSCREENPLAIN, 8, 8);
    fill(sprite, NULL, YELLOW);
    fill(sprite, AREA(3, 3, 6, 6), KEY);
    set_key(sprite, DDCKEY_SRCBLT, KEY);
}

static void draw_frame(int number)
{
    fill(stage.back, NULL, GREY);
    fill(depth, NULL, 0xFFFF);
    set_state(C3D_ERS_SURF_DRAW_PTR, (uintptr_t)address_of(stage.back));
    begin();
    set_state(C3D_ERS_TMAP_EN, TRUE);
    draw_rectangle(20, 20, 100, 100, 1000, 0xFFFFFF);
    set_state(C3D_ERS_TMAP_EN, FALSE);
    draw_rectangle(80, 40, 120, 50, 2000, 0x0000FF);
    draw_rectangle((float)(8 + number), 65, (float)(12 + number), 75, 500, 0x00FFFF);
    end();

    EXPECT_OK(IDirectDrawSurface_BltFast(stage.back, 30, 30, sprite, NULL, DDBLTFAST_SRCCOLORKEY));
    DDSURFACEDESC locked = lock(stage.back);
    for (int y = 110; y < HEIGHT; y++) {
        uint16_t *row = (void *)((uint8_t *)locked.lpSurface + y * locked.lPitch);
        for (int x = 0; x < WIDTH; x++)
            row[x] = RED;
    }
    unlock(stage.back);
    flip();
}

static void play(void)
{
    /* The launcher's test for the card. */
    cif_open();
    C3D_3DCIFINFO info = {.u32Size = sizeof info};
    EXPECT_OK(cif.GetInfo(&info));
    EXPECT(info.u32CIFCaps1 & C3D_CAPS1_Z_BUFFER);
    cif_close();

    stage_open_full_screen(16, 1);
    show_menu();
    cif_open();
    load_level();
    for (int number = 1; number <= FRAMES; number++)
        draw_frame(number);

    for (size_t i = 0; i < COUNT_OF(probes); i++) {
        EXPECT_SHOWN(probes[i].x, probes[i].y, probes[i].shown);
        EXPECT_EQUAL(pixel_at(stage.front, probes[i].x, probes[i].y) & WHITE, probes[i].pixel);
    }
    EXPECT_ON_DESKTOP(BAR - 1, 300, 0);
    EXPECT_ON_DESKTOP(DESKTOP_WIDTH - BAR, 300, 0);
    EXPECT_EQUAL(pixel_at(depth, 50, 50), 1000);
    EXPECT_EQUAL(pixel_at(depth, 110, 45), 2000);
    EXPECT_EQUAL(pixel_at(depth, 2, 2), 0xFFFF);
}

TEST(a_game_runs_with_the_defaults)
{
    play();
    EXPECT_EQUAL(take_log()[0], '\0');
}

TEST(a_game_runs_scaled_and_multisampled)
{
    use_setting("SCALE", "fit");
    use_setting("MSAA", "4");
    play();
}

/* replay_trace.sh compares this picture with the trace's. */
TEST(the_screenshot_key_saves_a_picture)
{
    DeleteFileA(beside_program("triptych-0001.png"));
    play();
    PostMessageA(stage.window, WM_KEYDOWN, VK_F12, 0);
    WAIT_UNTIL(GetFileAttributesA(beside_program("triptych-0001.png")) != INVALID_FILE_ATTRIBUTES);
}
