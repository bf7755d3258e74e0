/* What the scene layer promises beyond the pictures that the scenes check. */
#include "tests/conform/support.h"

static uint32_t first_pixel(const struct scene_target *target)
{
    return *(const uint32_t *)scene_pixels(target).address;
}

TEST(several_targets_of_each_api_are_open_at_once)
{
    struct scene_target *targets[2 * SCENE_API_COUNT];
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        targets[i] = scene_open(i / 2, &(struct scene_target_desc){.width = 5, .height = 3});
        ck_assert_ptr_nonnull(targets[i]);
    }
    /* Each is drawn after the one before has closed. */
    for (uint32_t i = 0; i < COUNT_OF(targets); i++) {
        scene_begin_cleared_frame(targets[i], 0xFF102030 + i);
        scene_end_frame(targets[i]);
        ck_assert_ptr_null(scene_problem(targets[i]));
        assert_rgb(first_pixel(targets[i]), 0x102030 + i, 0);
        scene_close(targets[i]);
    }
}

TEST(a_refusal_is_kept_and_stops_the_drawing)
{
    struct scene_state culled = {.cull = SCENE_CULL_CLOCKWISE};
    ck_assert_str_eq(scene_lacks_state(SCENE_RAVE, &culled), "no culling");
    ck_assert_ptr_null(scene_lacks_state(SCENE_WARP3D, &culled));

    struct scene_target *target =
        scene_open(SCENE_RAVE, &(struct scene_target_desc){.width = 4, .height = 4});
    scene_begin_cleared_frame(target, 0xFF112233);
    scene_set_state(target, &culled);
    scene_clear(target, SCENE_COLOR, 0xFF445566);
    scene_end_frame(target);
    ck_assert(scene_problem(target)->inexpressible);
    assert_contains(scene_problem(target)->text, "no culling");
    assert_rgb(first_pixel(target), 0x112233, 0);
    scene_close(target);
}

TEST(an_error_of_the_api_names_the_call)
{
    static const uint32_t texels[2048];
    struct scene_target *target =
        scene_open(SCENE_CIF, &(struct scene_target_desc){.width = 4, .height = 4});
    struct scene_texture_desc too_wide = {.width = 2048, .height = 1, .levels = {texels}};
    ck_assert_ptr_null(scene_texture_create(target, &too_wide));
    ck_assert(!scene_problem(target)->inexpressible);
    assert_contains(scene_problem(target)->text, "ATI3DCIF_TextureReg gave 3");
    assert_logged("TextureReg");
    scene_close(target);
}

TEST(a_target_that_the_api_lacks_does_not_open)
{
    struct scene_target_desc desc = {.width = 4, .height = 4, .stencil = true};
    ck_assert_ptr_null(scene_open(SCENE_CIF, &desc));
    assert_contains(scene_lacks_target(SCENE_CIF, &desc), "no stencil buffer");
}
