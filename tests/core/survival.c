/* Hosts that exit, fork and lose their streams, each in a process of its own. */
#include <stdlib.h>
#include <string.h>

#include "tests/core/odd_host.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"
#include "tools/scene/scene.h"

/* With Mesa's cache off, each shader really is compiled. A host that exits in mid-frame has freed
 * nothing. */
#define UNCHECKED_HOST "ASAN_OPTIONS=detect_leaks=0:verify_asan_link_order=0 " QUOTED(ODD_HOST)
#define HOST "MESA_SHADER_CACHE_DISABLE=true " UNCHECKED_HOST

TEST_EACH(a_handler_may_shut_down_with_a_draw_pending_and_the_trace_is_whole, SCENE_API_COUNT)
{
    assert_run(0, "", "TRIPTYCH_TRACE=exit.trace " HOST " exit-pending %d", _i);
    assert_run(0, "total:", "triptych dump --totals exit.trace");
    ck_assert_ptr_null(strstr(run_output(), "warning"));
}

TEST_EACH(a_handler_may_draw_read_back_and_take_a_screenshot, SCENE_API_COUNT)
{
    for (int order = 0; order < HANDLER_ORDERS; order++) {
        assert_run(0, "the handler is done", HOST " exit-drawing %d %d", _i, order);
        assert_run(0, "", "cmp before.png last.png");
    }
}

/* A libEGL that is loaded first is unloaded first, so the driver is left alone as a GPU's is. */
TEST_EACH(with_the_driver_gone_a_screenshot_holds_what_was_read_back, SCENE_API_COUNT)
{
    assert_run(0, "", "TRIPTYCH_SCALE=2 " HOST " exit-screenshot %d && mv last.png drawn.png", _i);
    assert_run(0, "the driver has shut down",
               "export LD_PRELOAD=libEGL.so.1 TRIPTYCH_LOG_LEVEL=info TRIPTYCH_SCALE=2; " HOST
               " exit-screenshot %d",
               _i);
    assert_run(0, "", "cmp last.png drawn.png");
}

/* The driver then starts its compiler late, unless Triptych sees to it. */
TEST(a_handler_may_need_a_new_shader_when_the_first_came_from_the_drivers_cache)
{
    const char *host =
        "MESA_SHADER_CACHE_DISABLE=false MESA_SHADER_CACHE_DIR=cache " UNCHECKED_HOST;
    assert_run(0, "", "%s plain 1", host);
    assert_run(0, "the handler is done", "%s exit-drawing 1 %d", host, AFTER_OPENING);
}

/* Sixteen seeds in a row cover each way to shut down with each thread that may exit.
 * TEST_ROUNDS=1000 gives the long run, which spares no moment. */
TEST_EACH(an_exit_at_any_moment_gives_status_0, SCENE_API_COUNT)
{
    const char *wanted = getenv("TEST_ROUNDS");
    int rounds = wanted ? (int)strtol(wanted, NULL, 10) : 6;
    for (int seed = _i * rounds; seed < (_i + 1) * rounds; seed++) {
        int status = run(HOST " %s %d %d", wanted ? "exit-random" : "exit-certain", _i, seed);
        ck_assert_msg(status == 0, "seed %d gave status %d: %.1000s", seed, status, run_output());
    }
}

TEST(the_end_of_a_thread_that_drew_is_no_exit)
{
    assert_run(0, "", HOST " thread-ends 1");
}

TEST_EACH(a_child_of_fork_draws_or_is_refused_and_its_parent_goes_on, SCENE_API_COUNT)
{
    assert_run(0, "this process is a child of fork", HOST " fork %d", _i);
}

TEST(with_the_streams_closed_nothing_that_is_printed_lands_in_the_trace)
{
    assert_run(0, "", "TRIPTYCH_TRACE=closed.trace " HOST " closed-streams 0");
    assert_run(0, "total: frames=2 ", "triptych dump --totals closed.trace");
}

TEST(a_broken_pipe_raises_no_signal)
{
    assert_run(0, "the host's own line", HOST " broken-pipe 2");
}

TEST(a_limit_on_file_size_raises_no_signal_and_leaves_no_torn_picture)
{
    assert_run(
        0, "the host's own line",
        "echo earlier > shot.png; TRIPTYCH_LOG_FILE=limited.log TRIPTYCH_TRACE=limited.trace "
        "TRIPTYCH_TEXTURE_DUMP=limited " HOST " size-limit 1");
    assert_run(0, "earlier", "cat shot.png");
    assert_run(0, "", "find . -name '*.part' -o -path './limited/*'");
}

TEST(a_program_that_does_not_draw_leaves_the_trace_alone)
{
    assert_run(0, "", "TRIPTYCH_TRACE=mine.trace " HOST " plain 0 && cp mine.trace copy");
    assert_run(0, "Driver:", "TRIPTYCH_TRACE=mine.trace triptych info");
    assert_run(0, "", "TRIPTYCH_TRACE=mine.trace triptych replay mine.trace --output x.png");
    assert_run(0, "", "cmp mine.trace copy");
    assert_run(0, "Driver:", "TRIPTYCH_TRACE=new.trace triptych info && test ! -e new.trace");
}
