/* `triptych bench`. */
#include <limits.h>
#include <malloc.h>
#include <stdlib.h>
#include <strings.h>
#include <triptych/triptych.h>
#include <unistd.h>

#include "tools/bench/baseline.h"
#include "tools/bench/measures.h"
#include "tools/bench/table.h"
#include "tools/cli/command.h"

static struct bench_options options = {.frames = 50, .contenders = (1 << CONTENDER_COUNT) - 1};
static const char *chosen_part, *chosen_contender, *trace;
static bool as_json;
static bool part_was_found;

static bool wants(const char *part)
{
    bool wanted = !chosen_part || strcmp(part, chosen_part) == 0;
    part_was_found |= wanted;
    if (wanted && isatty(STDERR_FILENO))
        fprintf(stderr, "Measuring %s\n", part);
    return wanted;
}

static bool measure(void)
{
    bool sound = (!wants("start-up") || measure_startup(&options)) &&
                 (!wants("overhead") || measure_overhead(&options));
    for (size_t i = 0; sound && scene_recipe(i); i++)
        sound = !wants(scene_recipe(i)->name) || measure_scene(&options, scene_recipe(i));
    return sound && (!wants("habits") || measure_habits(&options)) &&
           (!wants("growth") || measure_growth(&options));
}

static bool choose_contender(void)
{
    options.contenders = 0;
    for (int kind = 0; kind < CONTENDER_COUNT; kind++)
        options.contenders |= (unsigned)(strcasecmp(chosen_contender, contender_name(kind)) == 0)
                              << kind;
    return options.contenders != 0;
}

static int refuse(const char *what, const char *name)
{
    command_fail("there is no %s named \"%s\"; try `triptych bench --help`", what, name);
    return EXIT_USAGE;
}

/* The baselines know none of these, and the pictures are checked as the program asked for them. */
static void use_plain_settings(void)
{
    static const char *const plain[][2] = {
        {"scale", "1"},    {"msaa", "0"},        {"filter", "program"}, {"anisotropy", "1"},
        {"dither", "off"}, {"texture_pack", ""}, {"texture_dump", ""},
    };
    for (size_t i = 0; i < COUNT_OF(plain); i++)
        tp_set_option(plain[i][0], plain[i][1]);
}

/* A software driver frees megabytes after each frame. Whether glibc then gives them back to the
 * system depends on what was freed before, and it can double the direct baseline's time. */
static void keep_the_heap(void)
{
#ifdef __GLIBC__
    mallopt(M_TRIM_THRESHOLD, INT_MAX);
    mallopt(M_MMAP_THRESHOLD, 16 << 20);
#endif
}

static int run(int operand_count, char **operands)
{
    if (trace)
        return measure_trace(trace, as_json) ? EXIT_SUCCESS : EXIT_FAILURE;
    if (chosen_contender && !choose_contender())
        return refuse("contender", chosen_contender);
    chosen_part = operand_count ? operands[0] : NULL;
    use_plain_settings();
    keep_the_heap();
    if (!measure())
        return EXIT_FAILURE;
    if (!part_was_found)
        return refuse("part", chosen_part);

    char driver[256];
    if (!tp_describe_driver(driver, sizeof driver))
        return EXIT_FAILURE;
    if (!strstr(driver, baseline_renderer()))
        return command_fail("the baselines ran on %s, but Triptych on %s", baseline_renderer(),
                            driver);
    if (as_json) {
        table_print_json(stdout, driver);
    } else {
        printf("Triptych %s on %s, %ld processors\n", tp_version(), driver,
               sysconf(_SC_NPROCESSORS_ONLN));
        table_print(stdout);
    }
    return EXIT_SUCCESS;
}

const struct command bench_command = {
    .name = "bench",
    .operands = "[PART]",
    .most_operands = 1,
    .summary = "Times scenes through each API against hand-written OpenGL.",
    .description =
        "The parts are start-up, overhead, triangles, meshes, sprites, mixed, palette, video,\n"
        "sub-image, status-bar, locks, habits and growth. A wrong picture is a failure; a missed\n"
        "target is marked.",
    .options =
        (const struct command_option[]){
            {"json", NULL, "Print JSON in place of the table.", .flag = &as_json},
            {"frames", "N", "Time this many frames of each scene; 50 by default.",
             .number = &options.frames, .lowest = 1, .highest = 100000},
            {"only", "NAME", "Run one of floor, floor-z, direct, ATI3DCIF, RAVE and Warp3D.",
             .text = &chosen_contender},
            {"small", NULL, "Draw 128x96 in place of 640x480, to check the pictures quickly.",
             .flag = &options.small},
            {"trace", "FILE", "Time a trace in place of the scenes.", .text = &trace},
            {0},
        },
    .run = run,
};
