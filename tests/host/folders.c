/* A program that changes its current folder, with settings that name relative paths. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/support/shell.h"
#include "tests/support/stage.h"
#include "tests/support/tiny_png.h"

static char *first_folder;

static void enter_home(void)
{
    first_folder = getcwd(NULL, 0);
    mkdir(scratch_path("elsewhere"), 0777);
    ck_assert_int_eq(chdir(scratch_path(".")), 0);
}

static void go_back(void)
{
    stage_close();
    remove(scratch_path("triptych.ini"));
    setenv("TRIPTYCH_CONFIG", "/dev/null", 1);
    tp_set_option("scale", NULL);
    ck_assert_int_eq(chdir(first_folder), 0);
    free(first_folder);
}

FIXTURE(enter_home, go_back)

static void move_on(void)
{
    ck_assert_int_eq(chdir("elsewhere"), 0);
}

TEST_EACH(the_settings_file_is_not_lost, 2)
{
    assert_run(0, "", "echo 'msaa = 4' > triptych.ini");
    setenv("TRIPTYCH_CONFIG", _i ? "triptych.ini" : "", 1);
    tp_set_option("overlay", "on");
    move_on();
    tp_set_option("overlay", "off");
    assert_option("msaa", "4");
    assert_nothing_logged();
}

TEST(the_log_stays_one_file)
{
    tp_set_option("log_file", "relative.log");
    tp_set_log_callback(NULL, NULL);
    tp_screenshot(NULL, NULL, 0);
    move_on();
    tp_screenshot(NULL, NULL, 0);
    assert_run(0, "2", "grep -c 'the path is NULL' '%s'", scratch_path("relative.log"));
}

static const char *file_of(const char *folder, uint32_t texel)
{
    char name[64];
    snprintf(name, sizeof name, "%s/%016llx.png", folder, pack_hash(1, 1, &texel));
    return scratch_path(name);
}

static uint32_t drawn_with(uint32_t texel)
{
    scene_begin_frame(stage);
    stage_paste(stage_texture(1, 1, &texel), SCENE_NEAREST, (struct scene_rect){0, 0, 8, 8});
    scene_end_frame(stage);
    return stage_pixel(4, 4);
}

TEST(the_pack_and_the_dumps_stay_where_they_were)
{
    mkdir("pack", 0777);
    picture_save(file_of("pack", BLUE), (struct picture){1, 1, (uint32_t[]){GREEN}});
    tp_set_option("texture_pack", "pack");
    tp_set_option("texture_dump", "dump");
    stage_open(SCENE_RAVE);
    scene_end_frame(stage);
    assert_rgb(drawn_with(RED), RED, 0);
    move_on();
    assert_rgb(drawn_with(BLUE), GREEN, 0);
    ck_assert_int_eq(access(file_of("dump", BLUE), F_OK), 0);
}
