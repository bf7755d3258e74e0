/* `triptych dump`. */
#include <limits.h>
#include <stdlib.h>

#include "tools/cli/command.h"
#include "tools/trace/input.h"
#include "tools/trace/listing.h"

static struct listing_options options;

static int dump(const struct trace_input *input)
{
    if (!input_reaches(input, "frame", options.frame, input->survey.frames)) {
        input_report(input, true);
        return EXIT_FAILURE;
    }
    if (!listing_print(stdout, input->file, &input->survey, options))
        return command_fail("out of memory");
    return input_report(input, !options.frame) ? EXIT_SUCCESS : EXIT_FAILURE;
}

static int run(int operand_count, char **operands)
{
    (void)operand_count;
    struct trace_input input;
    if (!input_open(&input, operands[0]))
        return EXIT_FAILURE;
    int status = dump(&input);
    input_close(&input);
    return status;
}

const struct command dump_command = {
    .name = "dump",
    .operands = "TRACE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "Prints a trace's commands, with totals for each frame.",
    .description = "Fields that are zero, which means off, are left out.",
    .options =
        (const struct command_option[]){
            {"totals", NULL, "Print the totals without the commands.",
             .flag = &options.totals_only},
            {"frame", "N", "Print this frame only.", .number = &options.frame, .lowest = 1,
             .highest = INT_MAX},
            {"vertices", NULL, "Print each draw's vertices too.", .flag = &options.vertices},
            {0},
        },
    .run = run,
};
