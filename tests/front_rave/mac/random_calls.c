/* Whatever a guest does, the next one draws right. */
#include <stdlib.h>

#include "tests/front_rave/mac/calls.h"
#include "tests/front_rave/mac/screen.h"
#include "tests/support/inputs.h"

static void run_then_draw(const uint8_t *data, size_t size)
{
    screen_open();
    run_calls(data, size);
    messages_take();
    /* The input may have scribbled on the mock's screen, so the bridge gets a new guest. */
    mock_close();
    screen_open();
    assert_eq(fill(new_screen_context(kQAContext_DoubleBuffer)), kQANoErr);
    assert_screen(everywhere);
    assert_nothing_logged();
    mock_close();
}

static TQADrawContext *keeper;

static void hold_device(void)
{
    keeper = new_device_keeper();
}

static void release_device(void)
{
    QADrawContextDelete(keeper);
}

FIXTURE(hold_device, release_device)

TEST(random_calls_do_no_harm)
{
    for_each_random_input(100, 600, run_then_draw);
}

TEST(the_fuzzers_inputs_do_no_harm)
{
    for_each_file(TESTS "/corpus/*", run_then_draw);
}
