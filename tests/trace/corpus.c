/* The fuzzer's kept inputs. Its target aborts if a frame that passed the checker does not play. */
#include <glob.h>
#include <stdio.h>

#include "tests/support/harness.h"
#include "tests/trace/fuzz_trace.h"

TEST(every_kept_input_is_played_or_refused)
{
    glob_t inputs;
    ck_assert_int_eq(glob(SOURCE_ROOT "/tests/trace/corpus/*", 0, NULL, &inputs), 0);
    for (size_t i = 0; i < inputs.gl_pathc; i++) {
        static uint8_t data[1 << 16];
        FILE *file = fopen(inputs.gl_pathv[i], "rb");
        ck_assert_ptr_nonnull(file);
        size_t size = fread(data, 1, sizeof data, file);
        fclose(file);
        LLVMFuzzerTestOneInput(data, size);
    }
    globfree(&inputs);
    assert_nothing_logged();
}
