/* What a library's user cannot reach of the list of shaders; shader_cache.c has the rest. */
#include <stdlib.h>

#include "back_gl/shader_list.h"
#include "core/device.h"
#include "core/settings/settings.h"
#include "tests/support/stage.h"

/* Each has a right checksum, as a file that was made to do harm would. */
TEST_EACH(a_list_with_a_name_out_of_range_is_ignored, 5)
{
    struct shader_name name = {.variant.shading.stage_count = 1};
    struct ir_shading *shading = &name.variant.shading;
    uint8_t *const fields[] = {&name.kind, &shading->stage_count, &shading->stages[0].color.op,
                               &shading->stages[0].alpha.c, &shading->stages[0].alpha.shift};
    const char *path = scratch_path("list");
    for (int is_wild = 0; is_wild < 2; is_wild++) {
        *fields[_i] |= is_wild ? 0xFF : 0;
        shader_list_open(path);
        shader_list_add(&name);
        shader_list_save();
        shader_list_open(path);
        ck_assert_int_eq(shader_list_get(0) == NULL, is_wild);
    }
    shader_list_open("");
    remove(path);
}

/* Gives the number of shaders that were compiled after its context was made. */
static uint64_t run_guest(const char *name)
{
    settings_name_guest(&name, 1);
    stage_open(SCENE_WARP3D);
    uint64_t before = tp_counter_total(TP_COUNTER_SHADERS);
    stage_fill((struct scene_rect){0, 0, 4, 4}, RED);
    scene_end_frame(stage);
    uint64_t compiled = tp_counter_total(TP_COUNTER_SHADERS) - before;
    stage_close();
    settings_name_guest(NULL, 0);
    return compiled;
}

/* The variables stay set, since the harness turns the cache off again for each test. */
TEST(where_it_is_allowed_each_guest_has_a_list_unasked)
{
    setenv("XDG_CACHE_HOME", scratch_path("cache"), 1);
    unsetenv("TRIPTYCH_SHADER_CACHE");
    device_allow_cache();
    ck_assert_uint_eq(run_guest("../Quake"), 1);
    ck_assert_uint_eq(run_guest("Heretic"), 1);
    ck_assert_uint_eq(run_guest("../Quake"), 0);
    tp_set_option("shader_cache", "off");
    ck_assert_uint_eq(run_guest("../Quake"), 1);
}
