/* `triptych conform`, run as a user would. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>

#include "tests/conform/support.h"

static char *output;

static void teardown(void)
{
    free(output);
    output = NULL;
}

FIXTURE(NULL, teardown)

static void read_output(const char *name)
{
    free(output);
    output = read_text(scratch_path(name));
}

/* Runs it in the scratch folder, and leaves both its streams in `output`. */
static void run(const char *environment, const char *arguments, int status)
{
    char line[2048];
    snprintf(line, sizeof line, "cd '%s' && %s '%s' conform %s >output 2>&1", scratch_path(""),
             environment, TRIPTYCH_COMMAND, arguments);
    int result = system(line);
    read_output("output");
    ck_assert_msg(WIFEXITED(result) && WEXITSTATUS(result) == status, "%s gave %#x:\n%.1500s", line,
                  result, output);
}

TEST(it_lists_without_a_driver)
{
    run("GALLIUM_DRIVER=none", "--list fog '*/palette'", 0);
    assert_contains(output, "fog/exp2 ");
    assert_contains(output, "key/palette ");
    assert_lacks(output, "key/off");
}

TEST(the_table_has_each_outcome)
{
    run("", "fill/boxes primitive/fan fog/exp", 0);
    assert_contains(output, "ATI3DCIF  RAVE      Warp3D\n"
                            "   1/3     fill/boxes                       ok        ok        ok\n"
                            "   2/3     primitive/fan                    cannot    ok        ok\n"
                            "   3/3     fog/exp                          differs   ok        ok\n");
    assert_contains(output, "3 of 3 scenes pass.");
    assert_lacks(output, "triptych:");
}

TEST(it_writes_a_report_into_a_new_folder)
{
    run("", "--report 'new/<b>' fog/exp", 0);
    read_output("new/<b>/index.html");
    assert_contains(output, "1 of 1 scenes pass");
    assert_contains(output, "Fog is a factor at each vertex");
    assert_lacks(output, "new/");
    read_output("new/<b>/results.json");
    assert_contains(output, "\"ATI3DCIF\": {\"outcome\": \"differs\"");
    assert_contains(output, "\"failed\": 0");
}

TEST(a_device_that_draws_nothing_fails)
{
    run("TRIPTYCH_BACKEND=null", "--report failed fill/boxes", 1);
    assert_contains(output, "FAIL      FAIL      FAIL");
    assert_contains(output, "fill/boxes through RAVE: 4096 of 4096 pixels are wrong; (0, 0) is");
    read_output("failed/index.html");
    assert_contains(output, "1 of 1 scenes fail");
    read_output("failed/results.json");
    assert_contains(output, "\"failed\": 1");
}

TEST(a_random_failure_prints_its_seed)
{
    run("TRIPTYCH_BACKEND=null", "--random 2 --seed 2147483647", 1);
    assert_contains(output, "`triptych conform --seed 2147483647`");
    assert_contains(output, "`triptych conform --seed 0`");
}

TEST(settings_that_change_the_picture_are_overridden)
{
    run("TRIPTYCH_FILTER=trilinear TRIPTYCH_DITHER=on TRIPTYCH_CIF_CHIP=rage",
        "texture/upright target/rgb565 depth/less", 0);
}

TEST(bad_arguments_are_named)
{
    run("", "fill/boxes fgo", 2);
    assert_contains(output, "no scene is named \"fgo\"");
    run("", "--random 0", 2);
    assert_contains(output, "--random takes a whole number from 1");
    run("", "--seed 4 fog", 2);
    assert_contains(output, "--seed");
    run("", "--report output/report fill/boxes", 1);
    assert_contains(output, "cannot write a report in \"output/report\": Not a directory");
}

TEST(without_opengl_it_says_so)
{
    run("__EGL_VENDOR_LIBRARY_FILENAMES=/dev/null", "fill/boxes", 1);
    assert_contains(output, "nothing can be drawn without OpenGL 3.3");
}
