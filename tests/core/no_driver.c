/* Runs with no EGL driver to be found. */
#include <string.h>
#include <triptych/radeon.h>

#include "tests/support/stage.h"

static void assert_cause_and_cure_logged(void)
{
    const char *log = messages_take();
    ck_assert_msg(strstr(log, "no OpenGL") && strstr(log, "install"), "the log has: %s", log);
}

TEST_EACH_API(start_up_fails_with_the_cause_and_the_cure)
{
    ck_assert_ptr_null(scene_open(_i, &(struct scene_target_desc){.width = 8, .height = 8}));
    assert_cause_and_cure_logged();
}

TEST(so_does_the_host_api)
{
    ck_assert(!tp_describe_driver(NULL, 0));
    assert_cause_and_cure_logged();
    ck_assert_ptr_null(tp_window_open("", 8, 8));
    assert_cause_and_cure_logged();
    ck_assert(!tp_radeon_supports(TP_FOURCC_INTZ, TP_RADEON_TEXTURE));
    assert_cause_and_cure_logged();
}
