/* The `triptych` command. */
#include <stdio.h>
#include <stdlib.h>
#include <triptych/triptych.h>

#include "core/base/os/output.h"
#include "core/base/util.h"
#include "tools/cli/command.h"

extern const struct command demo_command, info_command, conform_command, replay_command,
    dump_command, bench_command, serve_command;

static const struct command *const commands[] = {
    &demo_command, &info_command,  &conform_command, &replay_command,
    &dump_command, &bench_command, &serve_command,
};

static void print_help(FILE *stream)
{
    fputs("Usage: triptych COMMAND [OPTION...]\n\n"
          "Triptych runs software written for ATI3DCIF, RAVE and Warp3D on OpenGL 3.3.\n\n"
          "Commands:\n",
          stream);
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        fprintf(stream, "  %-9s %s\n", commands[i]->name, commands[i]->summary);
    fputs("\n`triptych COMMAND --help` gives a command's options, and `triptych --version` the "
          "release.\n",
          stream);
}

static int run(int argc, char **argv)
{
    if (argc < 2) {
        print_help(stderr);
        return EXIT_USAGE;
    }
    if (strcmp(argv[1], "--help") == 0 || strcmp(argv[1], "-h") == 0) {
        print_help(stdout);
        return EXIT_SUCCESS;
    }
    if (strcmp(argv[1], "--version") == 0) {
        printf("triptych %s\n", tp_version());
        return EXIT_SUCCESS;
    }
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (strcmp(argv[1], commands[i]->name) == 0)
            return command_run(commands[i], argc - 1, argv + 1);
    }
    command_fail("unknown command \"%s\"; try `triptych --help`", argv[1]);
    return EXIT_USAGE;
}

int main(int argc, char **argv)
{
    output_reserve_streams();
    return command_finish(run(argc, argv));
}
