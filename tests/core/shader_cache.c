/* The list of shaders that one run leaves for the next. */
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/support/stage.h"

static char *old_cache;
static char cache[1024];

static void use_own_cache(void)
{
    static int tests;
    const char *old = getenv("XDG_CACHE_HOME");
    old_cache = old ? strdup(old) : NULL;
    snprintf(cache, sizeof cache, "%s-%d", scratch_path("cache"), tests++);
    setenv("XDG_CACHE_HOME", cache, 1);
    tp_set_option("shader_cache", "on");
}

static void restore_cache(void)
{
    if (old_cache)
        setenv("XDG_CACHE_HOME", old_cache, 1);
    else
        unsetenv("XDG_CACHE_HOME");
    free(old_cache);
}

FIXTURE(use_own_cache, restore_cache)

/* Gives the number of shaders that were compiled after the device had started. */
static uint64_t run_program(enum scene_api api)
{
    static const uint32_t colors[256] = {GREEN};
    struct scene_target *holder = scene_open(api, &(struct scene_target_desc){8, .height = 8});
    uint64_t before = tp_counter_total(TP_COUNTER_SHADERS);
    stage_open(api);
    scene_lock(stage);
    stage_poke(9, 9, BLUE);
    scene_unlock(stage);
    scene_set_state(stage, &(struct scene_state){.blend = {SCENE_ONE, SCENE_ONE}});
    stage_fill((struct scene_rect){8, 8, 4, 4}, RED);
    struct scene_texture_desc desc = {1,
                                      1,
                                      SCENE_INDEX8,
                                      {&(uint8_t){0}},
                                      .palette = scene_palette_create(stage, SCENE_INDEX8, colors)};
    stage_paste(scene_texture_create(stage, &desc), SCENE_BILINEAR,
                (struct scene_rect){0, 0, 4, 4});
    scene_end_frame(stage);
    assert_rgb(stage_pixel(9, 9), MAGENTA, 0);
    assert_rgb(stage_pixel(1, 1), GREEN, 0);
    uint64_t compiled = tp_counter_total(TP_COUNTER_SHADERS) - before;
    stage_close();
    scene_close(holder);
    return compiled;
}

/* NULL if there is none. */
static const char *list_file(void)
{
    static char path[2048];
    snprintf(path, sizeof path, "%s/triptych/*", cache);
    glob_t found = {0};
    glob(path, 0, NULL, &found);
    size_t count = found.gl_pathc;
    ck_assert_uint_le(count, 1);
    snprintf(path, sizeof path, "%s", count ? found.gl_pathv[0] : "");
    globfree(&found);
    return count ? path : NULL;
}

TEST_EACH_API(a_second_run_compiles_nothing_in_a_frame)
{
    ck_assert_uint_ge(run_program(_i), 3);
    ck_assert_uint_eq(run_program(_i), 0);
    assert_nothing_logged();
}

TEST(a_library_writes_no_list_unasked)
{
    unsetenv("TRIPTYCH_SHADER_CACHE");
    tp_set_option("shader_cache", NULL);
    assert_option("shader_cache", "auto");
    uint64_t compiled = run_program(SCENE_RAVE);
    ck_assert_ptr_null(list_file());
    ck_assert_uint_eq(run_program(SCENE_RAVE), compiled);
}

TEST_EACH(a_damaged_list_is_made_again, 4)
{
    uint64_t compiled = run_program(SCENE_RAVE);
    if (_i < 2) {
        ck_assert_int_eq(truncate(list_file(), _i ? 200 : 0), 0);
    } else {
        FILE *file = fopen(list_file(), _i == 2 ? "r+b" : "ab");
        for (int i = 0; i < (_i == 2 ? 10 : 100000); i++)
            fputc(0xFF, file);
        fclose(file);
    }
    ck_assert_uint_eq(run_program(SCENE_RAVE), compiled);
    ck_assert_uint_eq(run_program(SCENE_RAVE), 0);
    assert_nothing_logged();
}

TEST(a_cache_that_cannot_be_written_is_done_without)
{
    uint64_t compiled = run_program(SCENE_RAVE);
    const char *file = list_file();
    ck_assert(unlink(file) == 0 && mkfifo(file, 0600) == 0);
    ck_assert_uint_eq(run_program(SCENE_RAVE), compiled);
    setenv("XDG_CACHE_HOME", "/dev/null", 1);
    ck_assert_uint_eq(run_program(SCENE_RAVE), compiled);
    assert_nothing_logged();
}
