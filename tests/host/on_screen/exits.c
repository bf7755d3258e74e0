/* Handlers of exit in a host that has a window. */
#include "tests/core/odd_host.h"
#include "tests/support/harness.h"
#include "tests/support/shell.h"

TEST_EACH(a_handler_may_show_and_close_a_window_before_its_screenshot, AFTER_A_FRAME + 1)
{
    assert_run(0, "the handler is done",
               "ASAN_OPTIONS=detect_leaks=0 " QUOTED(ODD_HOST) " exit-drawing 1 %d", _i);
    assert_run(0, "", "cmp before.png last.png");
}
