/* `triptych info`. */
#include <stdio.h>
#include <stdlib.h>
#include <triptych/triptych.h>

#include "tools/cli/command.h"

static void print_settings(void)
{
    printf("\nSettings\n");
    for (size_t i = 0; tp_option_key(i); i++) {
        char value[1024];
        tp_get_option(tp_option_key(i), value, sizeof value);
        printf("  %s = %s\n", tp_option_key(i), value);
    }
}

static int run(int operand_count, char **operands)
{
    (void)operand_count;
    (void)operands;
    char driver[256] = "none";
    bool has_driver = tp_describe_driver(driver, sizeof driver);
    printf("Triptych %s\nDriver: %s\n", tp_version(), driver);
    print_settings();
    return has_driver ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command info_command = {
    .name = "info",
    .summary = "Prints the OpenGL driver, the settings in force and what each API offers.",
    .run = run,
};
