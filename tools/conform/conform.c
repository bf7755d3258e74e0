/* `triptych conform`. */
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <triptych/triptych.h>

#include "core/base/text_buffer.h"
#include "core/device.h"
#include "core/settings/values.h"
#include "tools/cli/command.h"
#include "tools/cli/portable.h"
#include "tools/conform/report.h"

enum { NAME_WIDTH = 30, NO_SEED = -1 };

static struct {
    bool list;
    const char *report;
    int random, seed;
} options = {.seed = NO_SEED};

struct run {
    char **patterns;
    int pattern_count;
    int count;
    struct sampling sampling;
    struct report *report;
    struct totals totals;
    struct text_buffer failures; /* Gathers the lines that follow the table. */
};

static bool is_seeded(void)
{
    return options.random || options.seed != NO_SEED;
}

static bool is_chosen(const struct run *run, const struct conform_case *of)
{
    for (int i = 0; i < run->pattern_count; i++) {
        if (pattern_matches(run->patterns[i], of->name))
            return true;
    }
    return run->pattern_count == 0;
}

/* Counts the scenes to run. False if the arguments choose none. */
static bool choose(struct run *run)
{
    if (is_seeded()) {
        run->count = options.random ? options.random : 1;
        if (run->pattern_count || options.list)
            command_fail("--random and --seed go with neither --list nor the name of a scene");
        return !run->pattern_count && !options.list;
    }
    for (int i = 0; i < run->pattern_count; i++) {
        size_t n = 0;
        while (case_at(n) && !pattern_matches(run->patterns[i], case_at(n)->name))
            n++;
        if (!case_at(n)) {
            command_fail("no scene is named \"%s\"; try `triptych conform --list`",
                         run->patterns[i]);
            return false;
        }
    }
    for (size_t n = 0; case_at(n); n++)
        run->count += is_chosen(run, case_at(n));
    return true;
}

static void print_row(const char *first, const char *const cells[SCENE_API_COUNT])
{
    printf("%-*s  %-8s  %-8s  %s\n", NAME_WIDTH + 12, first, cells[0], cells[1], cells[2]);
    fflush(stdout);
}

static void record(struct run *run, const struct trial *trial)
{
    const char *cells[SCENE_API_COUNT];
    for (int api = 0; api < SCENE_API_COUNT; api++) {
        const struct judgement *judgement = &trial->apis[api];
        cells[api] = outcome_name(judgement->outcome);
        run->totals.outcomes[api][judgement->outcome]++;
        if (judgement->outcome != OUTCOME_FAILS)
            continue;
        text_buffer_add(&run->failures, "%s through %s: ", trial->of->name, scene_api_name(api));
        if (judgement->wrong)
            text_buffer_add(&run->failures, "%d of %d pixels are wrong; ", judgement->wrong,
                            judgement->compared);
        text_buffer_add(&run->failures, "%s\n", judgement->note);
    }
    if (trial_failed(trial) && is_seeded())
        text_buffer_add(&run->failures, "  Repeat it with `triptych conform --seed %u`.\n",
                        trial->of->variant);
    run->totals.failed += trial_failed(trial);

    char first[80];
    snprintf(first, sizeof first, "%4d/%-4d  %s", ++run->totals.scenes, run->count,
             trial->of->name);
    print_row(first, cells);
    if (run->report)
        report_add(run->report, trial);
}

static bool run_case(struct run *run, const struct conform_case *of)
{
    static struct trial trial;
    if (!trial_run(&trial, of, run->sampling))
        return false;
    record(run, &trial);
    return true;
}

static bool run_cases(struct run *run)
{
    bool good = true;
    for (int i = 0; is_seeded() && good && i < run->count; i++) {
        char name[RANDOM_NAME_SIZE];
        uint32_t seed = ((uint32_t)(options.seed == NO_SEED ? 1 : options.seed) + i) & INT_MAX;
        struct conform_case of = random_case(seed, name);
        good = run_case(run, &of);
    }
    for (size_t n = 0; !is_seeded() && good && case_at(n); n++)
        good = !is_chosen(run, case_at(n)) || run_case(run, case_at(n));
    return good;
}

static void print_totals(const struct totals *totals)
{
    static const char *const meanings[OUTCOME_COUNT] = {
        "ok       matches the reference",
        "differs  matches its own, as defined",
        "cannot   cannot express the scene",
        "FAIL",
    };
    putchar('\n');
    for (int outcome = 0; outcome < OUTCOME_COUNT; outcome++) {
        char counts[SCENE_API_COUNT][12];
        for (int api = 0; api < SCENE_API_COUNT; api++)
            snprintf(counts[api], sizeof counts[api], "%d", totals->outcomes[api][outcome]);
        print_row(meanings[outcome], (const char *[]){counts[0], counts[1], counts[2]});
    }
}

static int run_table(struct run *run)
{
    putchar('\n');
    print_row("", (const char *[]){scene_api_name(SCENE_CIF), scene_api_name(SCENE_RAVE),
                                   scene_api_name(SCENE_WARP3D)});
    bool finished = run_cases(run) && !run->failures.out_of_memory;
    if (finished) {
        print_totals(&run->totals);
        if (run->failures.length)
            printf("\n%s", (const char *)run->failures.text.data);
        printf("\n%d of %d scenes pass.\n", run->totals.scenes - run->totals.failed,
               run->totals.scenes);
    }
    buffer_free(&run->failures.text);
    if (!finished)
        return command_fail("out of memory");
    return run->totals.failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int run_on_device(struct run *run)
{
    char driver[256] = "an unknown driver";
    tp_describe_driver(driver, sizeof driver);
    run->sampling = (struct sampling){device_info()->scale, max_int(device_info()->samples, 1)};
    if (options.report && !(run->report = report_open(options.report, driver, run->sampling)))
        return command_fail("cannot write a report in \"%s\": %s", options.report, strerror(errno));

    printf("Driver: %s\n", driver);
    if (run->sampling.scale > 1 || run->sampling.samples > 1)
        printf("Scale %d with %dx MSAA: only interior pixels are compared.\n", run->sampling.scale,
               run->sampling.samples);
    int status = run_table(run);
    if (!run->report)
        return status;
    if (!report_close(run->report, &run->totals))
        return command_fail("cannot write a report in \"%s\": %s", options.report, strerror(errno));
    printf("The report is %s/index.html\n", options.report);
    return status;
}

/* The others are meant for games: they change the picture on purpose, or take features away. */
static void ignore_games_settings(void)
{
    static const bool counts[SETTING_COUNT] = {
        [SETTING_SCALE] = true,        [SETTING_MSAA] = true,
        [SETTING_GPU] = true,          [SETTING_GL_FALLBACKS] = true,
        [SETTING_BACKEND] = true,      [SETTING_MEMORY_BUDGET] = true,
        [SETTING_SHADER_CACHE] = true, [SETTING_LOG_LEVEL] = true,
        [SETTING_LOG_FILE] = true,     [SETTING_TRACE] = true,
        [SETTING_TEXTURE_DUMP] = true,
    };
    for (int which = 0; which < SETTING_COUNT; which++) {
        struct value usual;
        value_reset(&usual, which);
        if (!counts[which] && setting_is_given(which))
            tp_set_option(setting_key(which), usual.text);
    }
}

static int run_command(int operand_count, char **operands)
{
    struct run run = {.patterns = operands, .pattern_count = operand_count};
    if (!choose(&run))
        return EXIT_USAGE;
    if (options.list) {
        for (size_t n = 0; case_at(n); n++) {
            if (is_chosen(&run, case_at(n)))
                printf("%-*s  %s\n", NAME_WIDTH, case_at(n)->name, case_at(n)->about);
        }
        return EXIT_SUCCESS;
    }

    ignore_games_settings();
    /* An open target keeps the device, and so its compiled shaders, from scene to scene. */
    struct scene_target *keeper =
        scene_open(SCENE_CIF, &(struct scene_target_desc){.width = 1, .height = 1});
    if (!keeper)
        return command_fail("nothing can be drawn without OpenGL");
    int status = run_on_device(&run);
    scene_close(keeper);
    return status;
}

const struct command conform_command = {
    .name = "conform",
    .operands = "[SCENE...]",
    .most_operands = INT_MAX,
    .summary = "Checks all three APIs, and your OpenGL driver, against a reference rasteriser.",
    .description =
        "A SCENE is a name, a group such as fog, or a pattern such as '*/palette'; the default is\n"
        "all of them. With the scale or msaa setting on, only interior pixels are compared.\n"
        "The exit status is 1 if a scene fails.",
    .options =
        (const struct command_option[]){
            {"list", .help = "Print the scenes, and draw nothing.", .flag = &options.list},
            {"report", "DIR", "Write the pictures to DIR/index.html, with results.json beside it.",
             .text = &options.report},
            {"random", "N", "Draw N random scenes instead.", .number = &options.random, .lowest = 1,
             .highest = 1000000},
            {"seed", "N", "Start the random scenes at this seed, not at 1. Alone, draw that one.",
             .number = &options.seed, .highest = INT_MAX},
            {0},
        },
    .run = run_command,
};
