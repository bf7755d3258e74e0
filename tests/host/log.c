/* Where messages go, and how many. */
#include <stdio.h>
#include <string.h>

#include "tests/support/harness.h"

static void make_a_mistake(void)
{
    tp_screenshot(NULL, NULL, 0);
}

TEST(the_level_holds_back_lesser_messages)
{
    tp_set_option("log_level", "error");
    make_a_mistake();
    assert_nothing_logged();
    tp_set_option("log_level", "warning");
    make_a_mistake();
    assert_logged("the path is NULL");
}

TEST(a_mistake_in_every_frame_falls_silent)
{
    for (int frame = 0; frame < 500; frame++)
        make_a_mistake();
    ck_assert_int_eq(messages_count(), 100);
}

TEST(without_a_callback_messages_go_to_the_file)
{
    tp_set_option("log_file", scratch_path("log"));
    tp_set_log_callback(NULL, NULL);
    make_a_mistake();
    char line[128] = "";
    FILE *file = fopen(scratch_path("log"), "r");
    ck_assert(file && fgets(line, sizeof line, file));
    fclose(file);
    ck_assert_str_eq(line, "triptych: warning: tp_screenshot: the path is NULL\n");
}
