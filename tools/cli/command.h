/* What the commands of `triptych` share: their description, and the parsing of their options. */
#pragma once

#include "core/base/util.h"

enum { EXIT_USAGE = 2 };

/* --name, or --name VALUE. One of the three destinations is set, and keeps its value by default. */
struct command_option {
    const char *name;
    const char *placeholder; /* For the value, in the help. */
    const char *help;
    bool *flag;
    const char **text;
    int *number;
    int lowest, highest;
};

struct command {
    const char *name;
    const char *operands; /* As the usage line shows them; NULL for none. */
    int fewest_operands, most_operands;
    const char *summary;                  /* One short sentence. */
    const char *description;              /* Optional paragraphs, with their line breaks. */
    const struct command_option *options; /* Ends with a NULL name. May be NULL. */
    int (*run)(int operand_count, char **operands); /* Gives the exit status. */
};

/* Parses the arguments after the command's name, answers --help, and runs it. */
int command_run(const struct command *command, int argc, char **argv);

/* Gives the exit status: `status`, or a failure if standard output could not be written. */
int command_finish(int status);

/* Prints "triptych: ", the message and a newline on standard error. Gives EXIT_FAILURE. */
PRINTF_LIKE(1, 2) int command_fail(const char *format, ...);
