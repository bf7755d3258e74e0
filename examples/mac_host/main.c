/* A very small Mac: it runs a PowerPC program that draws through RAVE. rave.c is the part that an
 * emulator's author copies, and the rest stands in for their emulator.
 *
 *     cc -o mac-host *.c $(pkg-config --cflags --libs triptych unicorn stb) -lm
 */
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <triptych/mac.h>

#include "process.h"
#include "rave.h"
#include "screen.h"

#ifndef MAC_TRAP
#define MAC_TRAP 0x44000002 /* `sc`, as in the RAVE.bin that is released. */
#endif

static const char usage[] =
    "Usage: mac-host [OPTION...] LIBRARY... PROGRAM\n"
    "Runs a PowerPC Mac program. Each file is a PEF, bare or in MacBinary.\n"
    "\n"
    "  --output FILE  Open no window, and write the screen as a PNG at the end.\n"
    "  --frames N     Press the mouse button after N frames, which ends most demos.\n"
    "  --depth 16|32  The screen's bits for each pixel (32).\n"
    "  --trap WORD    The instruction that the RAVE library was built with.\n"
    "  --list-calls   Print each RAVE call's name.\n";

struct options {
    const char *output;
    unsigned long frames, depth, trap;
    bool list_calls;
};

static bool parse_number(const char *text, unsigned long *number)
{
    char *end;
    *number = strtoul(text, &end, 0);
    return end != text && !*end && *number <= UINT32_MAX;
}

static bool parse(int argc, char **argv, struct options *options)
{
    static const struct option names[] = {
        {"output", required_argument, NULL, 'o'}, {"frames", required_argument, NULL, 'f'},
        {"depth", required_argument, NULL, 'd'},  {"trap", required_argument, NULL, 't'},
        {"list-calls", no_argument, NULL, 'l'},   {NULL, 0, NULL, 0},
    };
    bool good = true;
    for (int option; good && (option = getopt_long(argc, argv, "", names, NULL)) != -1;) {
        if (option == 'o')
            options->output = optarg;
        else if (option == 'l')
            options->list_calls = true;
        else if (option == 'f')
            good = parse_number(optarg, &options->frames);
        else if (option == 'd')
            good = parse_number(optarg, &options->depth);
        else
            good = option == 't' && parse_number(optarg, &options->trap);
    }
    return good && optind < argc && (options->depth == 16 || options->depth == 32);
}

static uint32_t on_trap(struct trap *trap)
{
    return trap->number < TP_MAC_MAX_CALLS ? rave_trap(trap) : process_trap(trap);
}

int main(int argc, char **argv)
{
    struct options options = {.depth = 32, .trap = MAC_TRAP};
    if (!parse(argc, argv, &options)) {
        fputs(usage, stderr);
        return 2;
    }
    bool good = cpu_open(options.trap, on_trap) && rave_open(options.list_calls);
    for (int i = optind; good && i < argc; i++)
        good = process_load(argv[i]);
    good = good && screen_open((int)options.depth, !options.output, options.frames);
    if (good) {
        process_run();
        good = cpu_status() == EXIT_SUCCESS && (!options.output || screen_save(options.output));
    }
    rave_close();
    screen_close();
    process_close();
    cpu_close();
    return good ? EXIT_SUCCESS : EXIT_FAILURE;
}
