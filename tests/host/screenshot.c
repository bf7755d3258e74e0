#include <stdlib.h>

#include "tests/support/stage.h"

FIXTURE(NULL, stage_close)

TEST(targets_of_all_three_apis_stand_side_by_side)
{
    const uint32_t colors[SCENE_API_COUNT] = {RED, GREEN, BLUE};
    struct scene_target *targets[SCENE_API_COUNT];
    const void *addresses[SCENE_API_COUNT];
    for (int api = 0; api < SCENE_API_COUNT; api++) {
        stage_open(api);
        stage_fill((struct scene_rect){0, 0, 8, 8}, colors[api]);
        scene_end_frame(stage);
        stage_poke(20, 20, WHITE);
        targets[api] = stage;
        addresses[api] = scene_pixels(stage).address;
    }
    ck_assert(tp_screenshot(scratch_path("row.png"), addresses, SCENE_API_COUNT));
    ck_assert(tp_screenshot(scratch_path("last.png"), NULL, 0));
    scene_close(targets[0]);
    scene_close(targets[1]);

    struct picture row = picture_load(scratch_path("row.png"));
    struct picture last = picture_load(scratch_path("last.png"));
    for (int api = 0; api < SCENE_API_COUNT; api++) {
        assert_argb(picture_at(row, api * STAGE_SIZE + 4, 4), colors[api], 0);
        assert_argb(picture_at(row, api * STAGE_SIZE + 20, 20), WHITE, 0);
    }
    assert_argb(picture_at(last, 4, 4), BLUE, 0);
    free(row.pixels);
    free(last.pixels);
}

TEST(an_unknown_target_is_refused)
{
    const void *stranger = &stage;
    ck_assert(!tp_screenshot(scratch_path("none.png"), &stranger, 1));
    assert_logged("no context has drawn");
}

TEST(a_file_that_cannot_be_written_is_reported)
{
    stage_open(SCENE_RAVE);
    scene_end_frame(stage);
    ck_assert(!tp_screenshot("/dev/full", NULL, 0));
    assert_logged("cannot write /dev/full");
}

TEST(with_no_display_no_window_opens)
{
    ck_assert_ptr_null(tp_window_open("test", 64, 64));
    assert_logged("no window");
}
