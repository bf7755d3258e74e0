/* `triptych demo`. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <triptych/triptych.h>

#include "core/base/os/clock.h"
#include "core/base/os/desktop.h"
#include "core/base/util.h"
#include "tools/cli/command.h"
#include "tools/demo/panel.h"

static int frame_count;
static const char *output;

static struct panel panels[SCENE_API_COUNT];
static const void *targets[SCENE_API_COUNT];

static bool draw(int number)
{
    const struct frame *frame = frame_compose(number, PANEL_SCREEN);
    for (int api = 0; api < SCENE_API_COUNT; api++) {
        panel_draw(&panels[api], frame);
        const struct scene_problem *problem = scene_problem(panels[api].target);
        if (problem) {
            command_fail("%s: %s", scene_api_name(api), problem->text);
            return false;
        }
    }
    return true;
}

static bool write_picture(const char *path)
{
    for (int number = 0; number < max_int(frame_count, 1); number++) {
        if (!draw(number))
            return false;
    }
    return tp_screenshot(path, targets, SCENE_API_COUNT);
}

static bool wants_to_leave(tp_window *window)
{
    bool leaves = !tp_window_poll(window);
    for (int key; (key = tp_window_next_key(window)) != TP_KEY_NONE;)
        leaves |= key == TP_KEY_ESCAPE || key == 'Q';
    return leaves;
}

/* With no count of frames, a slow machine skips some, so that the scene keeps its pace. */
static bool play(tp_window *window)
{
    int64_t start = clock_nanoseconds();
    for (int number = 0; !wants_to_leave(window) && (!frame_count || number < frame_count);) {
        if (!draw(number) || !tp_window_show(window, targets, SCENE_API_COUNT))
            return false;
        number = frame_count ? number + 1
                             : (int)((clock_nanoseconds() - start) / (NANOSECONDS_PER_SECOND / 60));
    }
    return true;
}

static bool show(void)
{
    tp_window *window = NULL;
    if (!output && desktop_may_exist())
        window =
            tp_window_open("Triptych (Esc leaves)", SCENE_API_COUNT * PANEL_WIDTH, PANEL_HEIGHT);
    if (window) {
        bool played = play(window);
        tp_window_close(window);
        return played;
    }

    const char *path = output ? output : "triptych-demo.png";
    bool written = write_picture(path);
    if (written)
        printf(output ? "Wrote %s.\n" : "There is no display, so the demo is in %s.\n", path);
    return written;
}

static int run(int operand_count, char **operands)
{
    (void)operand_count;
    (void)operands;
    int opened = 0;
    for (; opened < SCENE_API_COUNT && panel_open(&panels[opened], opened); opened++)
        targets[opened] = scene_pixels(panels[opened].target).address;
    int status = EXIT_FAILURE;
    if (opened < SCENE_API_COUNT)
        command_fail("%s could not start", scene_api_name(opened));
    else if (show())
        status = EXIT_SUCCESS;
    while (opened-- > 0)
        scene_close(panels[opened].target);
    return status;
}

const struct command demo_command = {
    .name = "demo",
    .summary = "Shows one animated scene through all three APIs, side by side.",
    .description =
        "With no display it writes triptych-demo.png. A frame depends only on its number\n"
        "and on the settings: try TRIPTYCH_SCALE=2 TRIPTYCH_MSAA=4.",
    .options =
        (const struct command_option[]){
            {"frames", "N", "Stop after N frames.", .number = &frame_count, 1, INT_MAX},
            {"output", "FILE.png", "Open no window, and write the last frame.", .text = &output},
            {0},
        },
    .run = run,
};
