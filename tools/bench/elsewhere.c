/* `triptych bench` away from Linux. The baselines need EGL, and the measures need glibc's heap. */
#include "tools/cli/command.h"

static int run(int operand_count, char **operands)
{
    (void)operand_count, (void)operands;
    return command_fail("the benchmarks run only on Linux");
}

const struct command bench_command = {
    .name = "bench",
    .summary = "Runs the benchmarks, on Linux only.",
    .options = (const struct command_option[]){{0}},
    .run = run,
};
