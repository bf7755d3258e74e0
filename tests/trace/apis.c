/* Recording through each API's public calls, as the `trace` setting has it done. */
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/support/stage.h"
#include "tests/trace/replayed.h"

enum { SIDE = 16 };

static const uint32_t own = 0xFF806040, texel = 0xFF40C0FF;

/* The program's own pixels everywhere, and a texel at half brightness on a square of 4x4. */
static void draw_frame(enum scene_api api)
{
    struct scene_target *target =
        scene_open(api, &(struct scene_target_desc){SIDE, SIDE, 0, false});
    ck_assert_ptr_nonnull(target);
    uint32_t *pixels = scene_pixels(target).address;
    for (int i = 0; i < SIDE * SIDE; i++)
        pixels[i] = own;
    struct scene_texture *texture =
        scene_texture_create(target, &(struct scene_texture_desc){1, 1, .levels = {&texel}});
    struct scene_vertex square[4];
    quad_corners(square, (struct scene_rect){0, 0, 4, 4}, 0xFF808080);

    scene_begin_frame(target);
    scene_set_state(target, &(struct scene_state){.texture = texture});
    scene_draw(target, SCENE_TRIANGLE_STRIP, square, 4);
    scene_end_frame(target);
    ck_assert_ptr_null(scene_problem(target));
    assert_rgb(pixels[0], argb_of(0x40 / 510.0, 0xC0 / 510.0, 0.5, 1), 1);
    scene_close(target);
}

TEST_EACH_API(a_replay_has_the_drawing_and_the_programs_own_pixels)
{
    remove(scratch_path("api.trace"));
    tp_set_option("trace", scratch_path("api.trace"));
    draw_frame(_i);

    struct picture picture = replayed("api.trace --scale 2", "");
    ck_assert(picture.width == 2 * SIDE && picture.height == 2 * SIDE);
    assert_argb(picture_at(picture, 7, 7), argb_of(0x40 / 510.0, 0xC0 / 510.0, 0.5, 1), 1);
    assert_argb(picture_at(picture, 8, 7), own, 0);
    assert_argb(picture_at(picture, 2 * SIDE - 1, 2 * SIDE - 1), own, 0);
}

TEST(one_trace_goes_on_through_every_api_and_a_change_of_folder)
{
    int home = open(".", O_RDONLY);
    ck_assert(chdir(scratch_path("")) == 0 && mkdir("elsewhere", 0777) == 0);
    tp_set_option("trace", "all.trace");
    draw_frame(SCENE_CIF);
    ck_assert_int_eq(chdir("elsewhere"), 0);
    draw_frame(SCENE_RAVE);
    draw_frame(SCENE_WARP3D);
    ck_assert(fchdir(home) == 0 && close(home) == 0);
    assert_run(0, "total: frames=3 ", "triptych dump --totals all.trace");
}

TEST_EACH(a_file_that_cannot_be_written_is_logged_once_and_drawing_goes_on, 2)
{
    tp_set_option("trace", _i ? "/dev/full" : scratch_path("no/such.trace"));
    draw_frame(SCENE_WARP3D);
    draw_frame(SCENE_CIF);
    assert_logged(_i ? "No space left on device" : "No such file or directory");
}

TEST(a_second_process_leaves_a_trace_that_is_being_recorded_alone)
{
    tp_set_option("trace", scratch_path("busy.trace"));
    struct scene_target *holder =
        scene_open(SCENE_WARP3D, &(struct scene_target_desc){1, 1, 0, false});
    draw_frame(SCENE_WARP3D);
    assert_run(0, "cannot write busy.trace: Device or resource busy",
               "TRIPTYCH_TRACE=busy.trace triptych demo --frames 1 --output demo.png");
    scene_close(holder);
    assert_argb(picture_at(replayed("busy.trace", ""), SIDE - 1, 0), own, 0);
}
