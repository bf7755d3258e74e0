/* Whatever a guest does, the next one draws right. */
#include <stdlib.h>

#include "tests/front_rave/mac/calls.h"
#include "tests/front_rave/mac/corpus.h"
#include "tests/front_rave/mac/screen.h"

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
    unsigned seed = 1;
    for (int round = 0; round < 100; round++) {
        uint8_t data[600];
        for (size_t i = 0; i < sizeof data; i++)
            data[i] = (uint8_t)rand_r(&seed);
        run_then_draw(data, sizeof data);
    }
}

TEST(the_fuzzers_inputs_do_no_harm)
{
    for_each_file(TESTS "/corpus/*", run_then_draw);
}
