/* Which driver draws, on machines that tests/support/stand_in_egl.c imitates. Each test has a
 * process of its own, and an X display whose driver is software. */
#include <ati3dcif.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/stage.h"
#include "tests/support/stand_in_egl.h"

static void allow_gpus(void)
{
    unsetenv("LIBGL_ALWAYS_SOFTWARE");
}

FIXTURE(allow_gpus, stage_close)

static void imitate(const char *words)
{
    setenv("STAND_IN_EGL", words, 1);
}

static void draw_and_check(void)
{
    stage_open(SCENE_RAVE);
    stage_fill((struct scene_rect){0, 0, 8, 8}, GREEN);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(4, 4), GREEN, 0);
}

static void assert_drawing_with(const char *renderer)
{
    char driver[256] = "";
    draw_and_check();
    tp_describe_driver(driver, sizeof driver);
    ck_assert_msg(strstr(driver, renderer), "the driver is %s", driver);
    stage_close();
}

TEST(a_gpu_is_chosen_over_the_displays_software_driver)
{
    imitate("hidden-gpu");
    assert_drawing_with(STAND_IN_GPU);
    assert_nothing_logged();
}

TEST(a_software_driver_is_reported_once_with_the_cure)
{
    assert_drawing_with("llvmpipe");
    assert_logged("no GPU was found, so the CPU draws, which is slow; install");
    assert_drawing_with("llvmpipe");
    assert_nothing_logged();
}

TEST(software_that_was_asked_for_is_taken_in_silence)
{
    imitate("hidden-gpu");
    setenv("LIBGL_ALWAYS_SOFTWARE", "true", 1);
    assert_drawing_with("llvmpipe");
    assert_nothing_logged();
}

TEST(a_gpu_that_is_too_old_gives_way_to_software)
{
    imitate("old-gpu");
    assert_drawing_with("llvmpipe");
    assert_logged("the GPU does not offer OpenGL 3.1");
}

TEST(the_setting_names_any_part_of_a_drivers_line)
{
    imitate("hidden-gpu");
    static const char *const choices[][2] = {
        {"LLVMpipe", "llvmpipe"},
        {"radeon", STAND_IN_GPU},
        {"x display", "llvmpipe"},
        {"renderD128", STAND_IN_GPU},
    };
    for (size_t i = 0; i < COUNT_OF(choices); i++) {
        tp_set_option("gpu", choices[i][0]);
        assert_drawing_with(choices[i][1]);
        assert_nothing_logged();
    }
}

TEST(a_name_that_matches_nothing_is_reported_and_passed_over)
{
    imitate("hidden-gpu");
    tp_set_option("gpu", "Voodoo");
    assert_drawing_with(STAND_IN_GPU);
    assert_logged("no driver matches gpu = Voodoo");
}

TEST(a_driver_below_3_1_is_refused_with_the_reason)
{
    setenv("MESA_GL_VERSION_OVERRIDE", "3.0", 1);
    ck_assert(!tp_describe_driver(NULL, 0));
    assert_logged("no driver offers version 3.1 or later");
}

TEST(a_missing_egl_is_named_and_a_later_start_works)
{
    imitate("no-egl");
    ck_assert(!tp_describe_driver(NULL, 0));
    assert_logged("libEGL.so.1 could not be loaded; install");
    imitate("hidden-gpu");
    assert_drawing_with(STAND_IN_GPU);
}

TEST(drawing_into_memory_needs_no_xcb)
{
    imitate("no-xcb");
    assert_drawing_with("llvmpipe");
}

/* The scenes run under the other rule too. This shows that the imitation is one. */
TEST_EACH(the_top_edge_owns_its_centres_under_either_fill_rule, 2)
{
    imitate(_i ? "bottom-edge" : "");
    tp_set_option("log_level", "info");
    stage_open(SCENE_RAVE);
    ck_assert_int_eq(strstr(messages_take(), "another fill rule") != NULL, _i);
    struct scene_vertex corners[4];
    quad_corners(corners, (struct scene_rect){0, 2, 8, 3}, GREEN);
    for (int i = 0; i < 4; i++)
        corners[i].y += 0.5F;
    scene_draw(stage, SCENE_TRIANGLE_STRIP, corners, 4);
    scene_end_frame(stage);
    for (int y = 0; y < 8; y++)
        assert_rgb(stage_pixel(4, y), y >= 2 && y < 5 ? GREEN : BLACK, 0);
}

/* ATI3DCIF keeps the larger colour surface when a target shrinks, and then makes a smaller depth.
 */
TEST(colour_and_depth_of_unlike_heights_are_turned_over_together)
{
    enum { SIDE = 16 };
    static uint32_t pixels[SIDE][SIDE];
    static uint16_t depths[SIDE][SIDE];
    imitate("bottom-edge");
    ck_assert_int_eq(ATI3DCIF_Init(), C3D_EC_OK);
    C3D_HRC context = ATI3DCIF_ContextCreate();
    ATI3DCIF_ContextSetState(context, C3D_ERS_SURF_DRAW_PTR, &(void *){pixels});
    ATI3DCIF_ContextSetState(context, C3D_ERS_SURF_DRAW_PITCH, &(uint32_t){SIDE});
    ATI3DCIF_ContextSetState(context, C3D_ERS_SURF_DRAW_PF, &(uint32_t){C3D_EPF_RGB8888});
    ATI3DCIF_ContextSetState(context, C3D_ERS_SHADE_MODE, &(uint32_t){C3D_ESH_SOLID});
    for (int height = SIDE; height >= SIDE / 2; height /= 2) {
        C3D_RECT area = {.right = SIDE - 1, .bottom = height - 1};
        ATI3DCIF_ContextSetState(context, C3D_ERS_SURF_VPORT, &area);
        ATI3DCIF_ContextSetState(context, C3D_ERS_SURF_SCISSOR, &area);
        ATI3DCIF_ContextSetState(context, C3D_ERS_SOLID_CLR, &(C3D_COLOR){.g = (uint8_t)height});
        C3D_VTCF corners[] = {{.x = 0, .y = 0}, {.x = 64, .y = 0}, {.x = 0, .y = 64}};
        ATI3DCIF_RenderBegin(context);
        ATI3DCIF_RenderPrimStrip(corners, 3);
        ATI3DCIF_RenderEnd();
        ATI3DCIF_ContextSetState(context, C3D_ERS_SURF_Z_PTR, &(void *){depths});
        ATI3DCIF_ContextSetState(context, C3D_ERS_SURF_Z_PITCH, &(uint32_t){SIDE});
        ATI3DCIF_ContextSetState(context, C3D_ERS_Z_CMP_FNC, &(uint32_t){C3D_EZCMP_ALWAYS});
        ATI3DCIF_ContextSetState(context, C3D_ERS_Z_MODE, &(uint32_t){C3D_EZMODE_TESTON_WRITEZ});
    }
    ATI3DCIF_ContextDestroy(context);
    ATI3DCIF_Term();
    for (int y = 0; y < SIDE; y++)
        assert_rgb(pixels[y][4], (y < SIDE / 2 ? SIDE / 2 : SIDE) << 8, 0);
}

/* Over 31 pixels, alpha crosses the reference in the middle of column 15. That the edge stays hard
 * is the one sign of the fall-backs in a picture. */
TEST_EACH(the_fall_backs_can_be_forced, 2)
{
    tp_set_option("gl_fallbacks", _i ? "on" : "auto");
    tp_set_option("msaa", "4");
    stage_open(SCENE_WARP3D);
    struct scene_texture *fade = stage_texture(2, 1, (const uint32_t[]){RED, RED & 0xFFFFFF});
    scene_set_state(stage, &(struct scene_state){.texture = fade,
                                                 .filter = SCENE_BILINEAR,
                                                 .alpha_test = SCENE_GEQUAL,
                                                 .alpha_reference = 128});
    stage_fill((struct scene_rect){0, 0, 31, 8}, WHITE);
    scene_end_frame(stage);
    uint32_t red = stage_pixel(15, 4) >> 16 & 0xFF;
    ck_assert_int_eq(red == 0 || red == 0xFF, _i);
}
