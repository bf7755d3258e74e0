/* `triptych replay` and `triptych dump`, on traces that are written by hand. */
#include <stdlib.h>

#include "tests/support/files.h"
#include "tests/support/palette.h"
#include "tests/trace/draft.h"
#include "tests/trace/replayed.h"

enum { SIDE = 8 };

static const struct rect all = {0, 0, SIDE, SIDE};
static const float everywhere[3][2] = {{0, 0}, {2 * SIDE, 0}, {0, 2 * SIDE}};

static void paint(const float points[3][2], uint32_t argb)
{
    draft_triangle(points, color_from_rgba8(rgba8_from_argb(argb)), (struct ir_texcoord){0});
}

static void begin(void)
{
    draft_begin();
    draft_surface(1, SIDE, SIDE, BLACK);
    draft_state(1, SIDE, SIDE);
}

static void save_draft(void)
{
    file_save(scratch_path("t"), draft.file, draft.file_bytes);
}

static void finish(void)
{
    draft_finish();
    save_draft();
}

/* Red then green; blue; and a white draw that ends no frame. All are in one chunk. */
static void save_two_frames(void)
{
    begin();
    paint(everywhere, RED);
    paint(everywhere, GREEN);
    DRAFT(IR_END_FRAME, ir_object, 1);
    paint(everywhere, BLUE);
    DRAFT(IR_END_FRAME, ir_object, 1);
    paint(everywhere, WHITE);
    finish();
}

/* White where x < 2.5. */
static void paint_to_the_middle_of_a_pixel(void)
{
    paint((const float[3][2]){{2.5F, -100}, {2.5F, 100}, {-100, 0}}, WHITE);
}

TEST(replay_stops_at_the_last_frame_or_at_the_frame_or_draw_given)
{
    save_two_frames();
    assert_plain(replayed("t", ""), SIDE, SIDE, BLUE);
    assert_plain(replayed("t --frame 1", ""), SIDE, SIDE, GREEN);
    assert_plain(replayed("t --draw 1", ""), SIDE, SIDE, RED);
    assert_plain(replayed("t --draw 4", ""), SIDE, SIDE, WHITE);
    assert_run(1, "t has no frame 3; it has 2", "triptych replay t --frame 3 --output x.png");
    assert_run(1, "t has no draw 5; it has 4", "triptych replay t --draw 5 --output x.png");
    assert_run(2, "not both", "triptych replay t --draw 1 --frame 1");
}

TEST(a_folder_gets_every_frame)
{
    save_two_frames();
    assert_run(0, "frame-000001.png frame-000002.png\n",
               "triptych replay t --folder new/frames && ls new/frames | xargs");
    struct picture first = picture_load(scratch_path("new/frames/frame-000001.png"));
    assert_plain(first, SIDE, SIDE, GREEN);
    free(first.pixels);
}

TEST(without_an_end_of_frame_each_read_back_is_one)
{
    begin();
    paint(everywhere, RED);
    DRAFT(IR_SURFACE_READ, ir_surface_read, 1, .area = {0, 0, 1, 1});
    paint(everywhere, GREEN);
    finish();
    assert_plain(replayed("t", ""), SIDE, SIDE, RED);
}

TEST(without_either_the_last_change_makes_the_frame)
{
    begin();
    paint(everywhere, RED);
    paint(everywhere, GREEN);
    DRAFT(IR_SURFACE_DESTROY, ir_object, 1);
    finish();
    assert_plain(replayed("t", ""), SIDE, SIDE, GREEN);
}

TEST(a_shown_frame_has_its_panels_side_by_side_and_no_overlay)
{
    begin();
    draft_surface(2, SIDE, SIDE, RED);
    draft_surface(3, SIDE, SIDE, GREEN);
    DRAFT(IR_PRESENT, ir_present, 1, 200, 100, .panel_count = 3,
          .panels = {{2, all, {0, 0, 100, 100}}, {3, all, {100, 0, 200, 100}}, {1, all, all}});
    DRAFT(IR_END_FRAME, ir_object, 1);
    finish();
    struct picture picture = replayed("t", "");
    ck_assert(picture.width == 2 * SIDE && picture.height == SIDE);
    assert_argb(picture_at(picture, SIDE - 1, 0), RED, 0);
    assert_argb(picture_at(picture, SIDE, SIDE - 1), GREEN, 0);
}

TEST(a_larger_scale_draws_finer_and_keeps_that_through_a_capture)
{
    begin();
    paint_to_the_middle_of_a_pixel();
    draft_surface(2, SIDE, SIDE, RED);
    DRAFT(IR_ARRAY_DEFINE, ir_array_define, 1, IR_TEXELS_RGBA, SIDE, SIDE, 1, 1, 1, true);
    DRAFT(IR_ARRAY_CAPTURE, ir_array_capture, 1, 0, 1);
    struct ir_state *state = draft_state(2, SIDE, SIDE);
    state->units[0].texture_array = 1;
    state->pipeline.shading = (struct ir_shading){{{.color.a = IR_TEXTURE0}}, .stage_count = 1};
    draft_triangle(everywhere, (struct color){0}, (struct ir_texcoord){2.4F / SIDE, 0.5F, 1, 0});
    finish();

    struct picture source = replayed("t --scale 4 --draw 1", "");
    assert_argb(picture_at(source, 9, 0), WHITE, 0);
    assert_argb(picture_at(source, 10, 0), BLACK, 0);
    assert_plain(replayed("t --scale 4", ""), 4 * SIDE, 4 * SIDE, WHITE);
}

TEST(msaa_smooths_an_edge_where_the_driver_has_it)
{
    begin();
    paint_to_the_middle_of_a_pixel();
    finish();
    ck_assert_int_eq(run("triptych replay t --msaa 4 --output smooth.png"), 0);
    bool is_lowered = strstr(run_output(), "msaa is lowered from 4 to 1");
    struct picture picture = picture_load(scratch_path("smooth.png"));
    assert_argb(picture_at(picture, 2, 4), is_lowered ? BLACK : argb_of(0.5, 0.5, 0.5, 1), 1);
    free(picture.pixels);
}

TEST(a_new_run_of_the_device_inherits_nothing)
{
    begin();
    DRAFT(IR_ARRAY_DEFINE, ir_array_define, 1, IR_TEXELS_RGBA, 64, 64, 1, 4, 1, false);
    DRAFT(IR_SET_STIPPLE, ir_stipple, {UINT32_MAX});
    draft_end_chunk();
    draft_start_device();
    DRAFT(IR_ARRAY_DEFINE, ir_array_define, 1, IR_TEXELS_INDEX, 1, 1, 1, 1, 1, false);
    draft_surface(1, SIDE, SIDE, BLUE);
    draft_state(1, SIDE, SIDE)->pipeline.shading.stipple = true;
    paint(everywhere, RED);
    finish();
    assert_plain(replayed("t", ""), SIDE, SIDE, BLUE);
}

TEST(a_window_shows_the_frame_until_escape)
{
    save_two_frames();
    ck_assert_int_eq(run("xvfb-run -a triptych replay t"), 0);
    int status = run("xvfb-run -a -s '-screen 0 320x240x24' sh '%s/tests/trace/watch_window.sh' "
                     "00ff00 triptych replay t --frame 1 --scale 8",
                     SOURCE_ROOT);
    ck_assert_msg(status == 0, "%s", run_output());
}

TEST(with_no_display_replay_says_what_to_do)
{
    save_two_frames();
    assert_run(1, "--output FILE.png replays without a window", "DISPLAY= triptych replay t");
}

TEST(an_output_that_cannot_be_written_is_an_error)
{
    save_two_frames();
    assert_run(1, "cannot write no/x.png", "triptych replay t --output no/x.png");
    assert_run(1, "cannot make t/x: Not a directory", "triptych replay t --folder t/x");
}

TEST_EACH(a_file_that_is_no_good_trace_gets_its_cause_and_offset, 2)
{
    const char *command = _i ? "triptych replay --output x.png" : "triptych dump";
    assert_run(1, "cannot open missing: No such file", "%s missing", command);
    assert_run(1, ". is not an ordinary file", "%s .", command);
    assert_run(1, "t: offset 0: not a trace: the file is empty", ": > t; %s t", command);
    assert_run(1, "t: offset 0: not a trace", "echo 'GIF89a and so forth' > t; %s t", command);

    save_two_frames();
    draft.file[offsetof(struct trace_header, version)] = TRACE_VERSION + 1;
    save_draft();
    assert_run(1, "t: offset 8: this trace has version", "%s t", command);
    assert_contains(run_output(), "needs a newer Triptych");

    save_two_frames();
    draft.file[sizeof(struct trace_header) + 5] ^= 1;
    save_draft();
    assert_run(1, "t: offset 12: damaged: a record's header fails its checksum", "%s t", command);
}

TEST(the_frames_before_damage_can_be_asked_for)
{
    begin();
    paint(everywhere, RED);
    DRAFT(IR_END_FRAME, ir_object, 1);
    DRAFT(IR_END_FRAME, ir_object, 9);
    finish();
    assert_run(1, "there is no surface 9; the last whole frame is 1",
               "triptych replay t --output refused.png; status=$?; test ! -e refused.png && exit "
               "$status");
    assert_plain(replayed("t --frame 1", "warning"), SIDE, SIDE, RED);
}

TEST(a_trace_with_no_picture_is_an_error)
{
    draft_begin();
    finish();
    assert_run(1, "holds no picture", "triptych replay t --output x.png");
}

TEST(images_past_the_limit_are_refused_before_any_is_made)
{
    draft_begin();
    for (uint32_t number = 1; number <= 17; number++)
        DRAFT(IR_SURFACE_CREATE, ir_surface_create, number, 0, 8192, 8192, {0}, 1, 1);
    DRAFT(IR_END_FRAME, ir_object, 1);
    finish();
    assert_run(1, "need 4352 MiB at scale 1, and the limit is 4096 MiB",
               "triptych replay t --output x.png");
}

TEST(dump_prints_commands_and_totals)
{
    save_two_frames();
    assert_run(0,
               "  surface_clear surface=1 area=(0,0)-(8,8) pixel=0xff000000 mask=0xffffffff\n"
               "  set_state\n"
               "      output={channel_mask=15 bit_mask=0xff}\n"
               "      clip=(0,0)-(8,8) color_surface=1 attributes=7\n"
               "  draw 1: vertex_count=3 bounds=(0,0)-(8,8)\n",
               "triptych dump t");
    assert_run(0,
               "frame 1: draws=2 triangles=2 states=1 texture_bytes=0 surface_bytes=0 readbacks=0\n"
               "frame 2: draws=1 triangles=1 states=0 texture_bytes=0 surface_bytes=0 readbacks=0\n"
               "stop\n"
               "total: frames=2 draws=4 triangles=4 states=1 ",
               "triptych dump t --totals");
    assert_run(0, "position=(16 0 0 0) diffuse=(0 0 1 1) tex0=(0 0 0 0)\n",
               "triptych dump t --frame 2 --vertices");
    assert_lacks(run_output(), "frame 1");
    assert_run(0, "color={op=interpolate b=tint c=diffuse.a}", "triptych dump " KEPT_TRACE);
}

TEST(names_in_a_trace_cannot_steer_the_terminal)
{
    struct trace_start start = {1, 1, .program = "a\033[2Jb"};
    memset(start.driver, 'x', sizeof start.driver);
    draft_begin();
    draft_record(TRACE_START, &start, sizeof start, NULL, 0);
    finish();
    assert_run(0, "program=\"a?[2Jb\"", "triptych dump t");
}
