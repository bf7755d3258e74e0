#include "tools/cli/command.h"

#include <errno.h>
#include <getopt.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_OPTIONS = 16, FIRST_OPTION = 256 };

int command_fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fflush(stdout);
    fputs("triptych: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    return EXIT_FAILURE;
}

static void print_help(const struct command *command)
{
    printf("Usage: triptych %s [OPTION...]%s%s\n\n%s\n", command->name,
           command->operands ? " " : "", command->operands ? command->operands : "",
           command->summary);
    if (command->description)
        printf("\n%s\n", command->description);
    printf("\nOptions:\n");
    for (const struct command_option *option = command->options; option && option->name; option++) {
        char usage[64];
        snprintf(usage, sizeof usage, "--%s %s", option->name,
                 option->placeholder ? option->placeholder : "");
        printf("  %-20s  %s\n", usage, option->help);
    }
    printf("  %-20s  Show this help.\n", "--help");
}

static bool store(const struct command_option *option, const char *value)
{
    if (option->flag) {
        *option->flag = true;
    } else if (option->text) {
        *option->text = value;
    } else {
        char *end;
        long long number = strtoll(value, &end, 10);
        if (end == value || *end || number < option->lowest || number > option->highest) {
            command_fail("--%s takes a whole number from %d to %d, not \"%s\"", option->name,
                         option->lowest, option->highest, value);
            return false;
        }
        *option->number = (int)number;
    }
    return true;
}

static int refuse(const struct command *command, const char *problem, const char *subject)
{
    command_fail("%s %s; try `triptych %s --help`", problem, subject, command->name);
    return EXIT_USAGE;
}

/* In the middle of a word such as -frames, getopt has not yet stepped past it. */
static const char *refused_word(char **argv, int before)
{
    bool is_past = optind > before && argv[optind - 1][0] == '-';
    return argv[is_past ? optind - 1 : optind];
}

int command_finish(int status)
{
    errno = 0;
    if ((fflush(stdout) == 0 && !ferror(stdout)) || status != EXIT_SUCCESS)
        return status;
    /* The cause of an earlier write's failure is no longer known. */
    return command_fail("cannot write the output%s%s", errno ? ": " : "",
                        errno ? strerror(errno) : "");
}

int command_run(const struct command *command, int argc, char **argv)
{
    struct option known[MOST_OPTIONS + 2] = {{"help", no_argument, NULL, 'h'}};
    for (int i = 0; i < MOST_OPTIONS && command->options && command->options[i].name; i++) {
        const struct command_option *option = &command->options[i];
        known[i + 1] = (struct option){option->name, option->flag ? no_argument : required_argument,
                                       NULL, FIRST_OPTION + i};
    }

#ifdef SIGXFSZ
    signal(SIGXFSZ, SIG_IGN); /* The write then fails, and the command can say why. */
#endif
    opterr = 0;
    for (int found, before = optind; (found = getopt_long(argc, argv, ":h", known, NULL)) != -1;
         before = optind) {
        if (found == 'h') {
            print_help(command);
            return EXIT_SUCCESS;
        }
        if (found < FIRST_OPTION || !command->options)
            return refuse(command, found == ':' ? "no value for" : "unknown option",
                          refused_word(argv, before));
        if (!store(&command->options[found - FIRST_OPTION], optarg))
            return EXIT_USAGE;
    }

    int count = argc - optind;
    if (count < command->fewest_operands)
        return refuse(command, "missing", command->operands);
    if (count > command->most_operands)
        return refuse(command, "unexpected argument", argv[optind + command->most_operands]);
    return command->run(count, argv + optind);
}
