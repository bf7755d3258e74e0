/* `triptych replay`. */
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>

#include "core/pixels/png.h"
#include "tools/cli/command.h"
#include "tools/cli/portable.h"
#include "tools/trace/input.h"
#include "tools/trace/viewer.h"

static struct {
    const char *trace, *output, *folder;
    int frame, draw;
    int scale, msaa;
    bool hold;
} given = {.msaa = -1};

static bool save(struct player *player, const char *path)
{
    int width;
    int height;
    if (!input_is_apart_from(given.trace, path))
        return false;
    rgba8 *pixels = player_picture(player, &width, &height);
    bool saved = pixels && png_write(path, pixels, width, height);
    free(pixels);
    return saved;
}

static bool save_in_folder(struct player *player, uint64_t frame)
{
    if (frame == 1 && !make_folders(given.folder)) {
        command_fail("cannot make %s: %s", given.folder, strerror(errno));
        return false;
    }
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/frame-%06" PRIu64 ".png", given.folder, frame);
    return save(player, path);
}

/* `viewer` is NULL when the pictures go to files. */
static bool play(struct player *player, uint64_t last_frame, struct viewer *viewer)
{
    enum player_stop stop = PLAYER_FRAME;
    for (uint64_t frame = 1; stop == PLAYER_FRAME && frame <= last_frame; frame++) {
        stop = player_run(player, (uint64_t)given.draw);
        if (stop == PLAYER_END || stop == PLAYER_FAILED) {
            command_fail("frame %" PRIu64 " could not be replayed: %s", frame,
                         stop == PLAYER_END ? "the file has changed" : "the driver has failed");
            return false;
        }
        if (given.folder && !save_in_folder(player, frame))
            return false;
        if (viewer && !viewer_show(viewer))
            return !viewer->has_failed;
    }
    if (!viewer)
        return !given.output || save(player, given.output);
    if (given.hold || given.frame || given.draw)
        viewer_hold(viewer);
    return !viewer->has_failed;
}

static bool can_play(const struct trace_input *input)
{
    const struct trace_survey *survey = &input->survey;
    bool stops_early = (given.frame && (uint64_t)given.frame <= survey->frames) ||
                       (given.draw && (uint64_t)given.draw <= survey->draws);
    return input_report(input, !stops_early) && input_has_picture(input) &&
           input_reaches(input, "frame", given.frame, survey->frames) &&
           input_reaches(input, "draw", given.draw, survey->draws);
}

static bool replay(const struct trace_input *input)
{
    struct player_options options = input_player_options();
    options.scale = given.scale ? given.scale : options.scale;
    options.samples = given.msaa >= 0 ? max_int(given.msaa, 1) : options.samples;
    struct player *player = player_open(input->file, &input->survey, options);
    if (!player)
        return false;

    uint64_t last_frame = given.frame ? (uint64_t)given.frame : input->survey.frames;
    struct viewer viewer = {.player = player};
    bool played = play(player, given.draw ? UINT64_MAX : last_frame,
                       given.output || given.folder ? NULL : &viewer);
    if (viewer.has_failed && !viewer.window)
        command_fail("--output FILE.png replays without a window");
    viewer_close(&viewer);
    player_close(player);
    return played;
}

static int run(int operand_count, char **operands)
{
    (void)operand_count;
    if (given.frame && given.draw) {
        command_fail("give --frame or --draw, not both: draws are numbered through the trace");
        return EXIT_USAGE;
    }
    given.trace = operands[0];
    struct trace_input input;
    if (!input_open(&input, given.trace))
        return EXIT_FAILURE;
    bool played = can_play(&input) && replay(&input);
    input_close(&input);
    return played ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command replay_command = {
    .name = "replay",
    .operands = "TRACE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "Plays a trace in a window, or into PNG files.",
    .description = "TRIPTYCH_TRACE=FILE records one from any program. In the window, Space pauses, "
                   "the right\narrow steps and Escape quits. `triptych dump` gives the numbers of "
                   "frames and draws.",
    .options =
        (const struct command_option[]){
            {"output", "FILE.png", "Write the last picture, with no window.",
             .text = &given.output},
            {"folder", "DIR", "Write every frame there, with no window.", .text = &given.folder},
            {"frame", "N", "Stop at the end of this frame.", .number = &given.frame, .lowest = 1,
             .highest = INT_MAX},
            {"draw", "N", "Stop after this draw, and show its target.", .number = &given.draw,
             .lowest = 1, .highest = INT_MAX},
            {"scale", "N", "Draw at this scale, in place of the recorded one.",
             .number = &given.scale, .lowest = 1, .highest = TRACE_MAX_SCALE},
            {"msaa", "N", "Draw with this many samples, in place of the recorded number.",
             .number = &given.msaa, .highest = TRACE_MAX_SAMPLES},
            {"hold", NULL, "Keep the window open at the end, as --frame and --draw do.",
             .flag = &given.hold},
            {0},
        },
    .run = run,
};
