/* The fuzzer's kept inputs. Its target aborts if a frame that passed the checker does not play. */
#include "tests/support/harness.h"
#include "tests/support/inputs.h"

static void play(const uint8_t *data, size_t size)
{
    LLVMFuzzerTestOneInput(data, size);
}

TEST(every_kept_input_is_played_or_refused)
{
    for_each_file(SOURCE_ROOT "/tests/trace/corpus/*", play);
    assert_nothing_logged();
}
