/* A reset of the GPU, by standing in for the function through which a driver tells of one. The
 * context really is destroyed, and another made. */

#include "back_gl/gl.h"
#include "tests/support/stage.h"

FIXTURE(NULL, stage_close)

static const struct scene_rect left = {0, 0, 16, 16}, right = {16, 0, 16, 16};

static GLenum guilty(void)
{
    return 0x8253;
}

/* By the scene layer's rules a target that had an error draws no more, so another one takes it. */
static void reset_under(enum scene_api api)
{
    struct scene_target *victim =
        scene_open(api, &(struct scene_target_desc){.width = 8, .height = 8});
    gl_reset_status = guilty;
    scene_begin_cleared_frame(victim, BLUE);
    scene_end_frame(victim);
    ck_assert_ptr_nonnull(strstr(messages_take(), "the GPU has been reset"));
    scene_close(victim);
}

TEST_EACH(textures_and_targets_come_back_from_our_own_copies, 2 * SCENE_API_COUNT)
{
    enum scene_api api = _i / 2;
    tp_set_option("scale", _i % 2 ? "2" : "1");
    stage_open(api);
    struct scene_texture *texture = stage_texture(1, 1, (const uint32_t[]){RED});
    stage_paste(texture, SCENE_NEAREST, left);
    scene_end_frame(stage);

    for (int round = 0; round < 2; round++) {
        reset_under(api);
        scene_begin_frame(stage);
        stage_paste(texture, SCENE_NEAREST, right);
        scene_set_state(stage, &(struct scene_state){.blend = {SCENE_ONE, SCENE_ONE}});
        stage_fill(left, 0xFF000040);
        scene_end_frame(stage);
        assert_rgb(stage_pixel(4, 4), RED + 0x40 * (round + 1), 0);
        assert_rgb(stage_pixel(20, 4), RED, 0);
    }
}
