/* `triptych conform`, run as a user would. */
#include "tests/support/harness.h"
#include "tests/support/shell.h"

#define CONFORM "triptych conform "

TEST(it_lists_without_a_driver)
{
    assert_run(0, "fog/exp2 ", "GALLIUM_DRIVER=none " CONFORM "--list fog '*/palette'");
    assert_contains(run_output(), "key/palette ");
    assert_lacks(run_output(), "key/off");
}

TEST(the_table_has_each_outcome)
{
    assert_run(0,
               "ATI3DCIF  RAVE      Warp3D\n"
               "   1/3     fill/boxes                       ok        ok        ok\n"
               "   2/3     primitive/fan                    cannot    ok        ok\n"
               "   3/3     fog/exp                          differs   ok        ok\n",
               CONFORM "fill/boxes primitive/fan fog/exp");
    assert_contains(run_output(), "3 of 3 scenes pass.");
    assert_lacks(run_output(), "triptych:");
}

TEST(it_writes_a_report_into_a_new_folder)
{
    assert_run(0, "new/<b>/index.html", CONFORM "--report 'new/<b>' fog/exp");
    assert_run(0, "1 of 1 scenes pass", "cat 'new/<b>/index.html'");
    assert_contains(run_output(), "Fog is a factor at each vertex");
    assert_lacks(run_output(), "new/");
    assert_run(0, "\"ATI3DCIF\": {\"outcome\": \"differs\"", "cat 'new/<b>/results.json'");
    assert_contains(run_output(), "\"failed\": 0");
}

TEST(a_device_that_draws_nothing_fails)
{
    assert_run(1, "FAIL      FAIL      FAIL",
               "TRIPTYCH_BACKEND=null " CONFORM "--report failed fill/boxes");
    assert_contains(run_output(),
                    "fill/boxes through RAVE: 4096 of 4096 pixels are wrong; (0, 0) is");
    assert_run(0, "1 of 1 scenes fail", "cat failed/index.html");
    assert_run(0, "\"failed\": 1", "cat failed/results.json");
}

TEST(a_random_failure_prints_its_seed)
{
    assert_run(1, "`triptych conform --seed 2147483647`",
               "TRIPTYCH_BACKEND=null " CONFORM "--random 2 --seed 2147483647");
    assert_contains(run_output(), "`triptych conform --seed 0`");
}

TEST(settings_that_are_meant_for_games_are_ignored)
{
    assert_run(0, "5 of 5 scenes pass.",
               "TRIPTYCH_FILTER=trilinear TRIPTYCH_DITHER=on TRIPTYCH_CIF_CHIP=rage "
               "TRIPTYCH_RAVE_SORT=off TRIPTYCH_WARP3D_READBACK=frame " CONFORM
               "texture/upright target/rgb565 depth/less sort/ring mixed/read");
}

TEST(the_settings_of_quality_count)
{
    assert_run(0, "Scale 2 with 4x MSAA", "TRIPTYCH_SCALE=2 TRIPTYCH_MSAA=4 " CONFORM "fill/boxes");
}

TEST(bad_arguments_are_named)
{
    assert_run(2, "no scene is named \"fgo\"", CONFORM "fill/boxes fgo");
    assert_run(2, "--random takes a whole number from 1", CONFORM "--random 0");
    assert_run(1, "cannot write a report in \"\"", CONFORM "--report '' fill/boxes");
    assert_run(2, "--seed", CONFORM "--seed 4 fog");
    assert_run(1, "cannot write a report in \"file/report\": Not a directory",
               "touch file; " CONFORM "--report file/report fill/boxes");
}

TEST(without_opengl_it_says_so)
{
    assert_run(1, "nothing can be drawn without OpenGL",
               "__EGL_VENDOR_LIBRARY_FILENAMES=/dev/null " CONFORM "fill/boxes");
}
