/* What all the commands share, and `triptych info`. */
#include "tests/trace/replayed.h"

TEST(each_command_has_help)
{
    static const char *const commands[] = {"demo", "info",  "conform", "replay",
                                           "dump", "bench", "serve"};
    assert_run(0, "triptych 0.", "triptych --version");
    assert_run(2, "Usage: triptych COMMAND", "triptych");
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        assert_run(0, "Usage: triptych ", "triptych %s --help", commands[i]);
        ck_assert_ptr_eq(strstr(run_output(), commands[i]),
                         run_output() + strlen("Usage: triptych "));
    }
}

TEST(a_wrong_argument_is_named)
{
    assert_run(2, "unknown command \"dmeo\"", "triptych dmeo");
    assert_run(2, "unknown option --fast", "triptych demo --fast");
    assert_run(2, "unknown option -frames", "triptych demo -frames 3");
    assert_run(2, "unknown option -x", "triptych dump --totals t -x");
    assert_run(2, "unknown option -frame", "triptych dump --totals t -frame 1");
    assert_run(2, "--frames takes a whole number", "triptych demo --frames many");
    assert_run(2, "no value for --output", "triptych demo --output");
}

TEST(info_gives_the_settings_and_each_api)
{
    assert_run(0, "scale = 3", "TRIPTYCH_SCALE=3 triptych info");
    assert_contains(run_output(), "\nATI3DCIF");
    assert_contains(run_output(), "\nRAVE");
    assert_contains(run_output(), "\nWarp3D");
}

TEST(info_gives_the_source_of_each_of_a_programs_settings)
{
    assert_run(
        0, "scale = 4 ; from mine.ini:3",
        "printf 'msaa = 2\\n[game]\\nscale = 4\\n' > mine.ini; "
        "TRIPTYCH_CONFIG=mine.ini triptych info --program GAME.EXE > out && tr -s ' ' < out");
    assert_contains(run_output(), "dither = off ; from the default");
    assert_run(0, "scale = 1", "triptych info --program ''");
    assert_run(0, "; from the preset [agl.library]", "triptych info --program agl.library");
}

TEST(without_opengl_a_command_says_so)
{
    assert_run(1, "no OpenGL", "__EGL_VENDOR_LIBRARY_FILENAMES=/dev/null triptych info");
    assert_run(1, "no OpenGL", "__EGL_VENDOR_LIBRARY_FILENAMES=/dev/null triptych demo");
}

TEST(no_command_overwrites_its_input)
{
    static const char *const commands[] = {
        "triptych replay t --output t",
        "triptych replay t --output link",
        "triptych replay t --folder frames",
        "TRIPTYCH_LOG_FILE=t triptych replay t --scale 8 --msaa 16 --output x.png",
        "triptych dump t >> t",
        "triptych bench --trace t >> t",
    };
    assert_run(0, "",
               "cp " KEPT_TRACE " t; ln -s t link; mkdir frames; ln t frames/frame-000001.png");
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        assert_run(1, "is the trace itself", "%s", commands[i]);
        assert_run(0, "", "cmp t " KEPT_TRACE);
    }
}

TEST(each_command_fails_when_its_output_cannot_be_written)
{
    static const char *const commands[] = {
        "--version",        "--help",
        "demo --help",      "info",
        "info --program x", "bench --trace " KEPT_TRACE,
        "dump " KEPT_TRACE,
    };
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        assert_run(1, "cannot write the output", "triptych %s > /dev/full", commands[i]);
    assert_run(1, "cannot write the output", "triptych info >&-");
    assert_run(1, "No space left", "triptych replay " KEPT_TRACE " --output /dev/full");
    assert_run(1, "File too large", "ulimit -f 0; triptych replay " KEPT_TRACE " --output big.png");
}

TEST(a_picture_goes_through_a_link_or_a_pipe)
{
    assert_run(0, "PNG",
               "touch real.png; ln -s real.png named.png; triptych replay " KEPT_TRACE
               " --output named.png && test -L named.png && head -c 4 real.png");
    assert_run(0, "PNG", "triptych replay " KEPT_TRACE " --output /dev/stdout | cat");
}
