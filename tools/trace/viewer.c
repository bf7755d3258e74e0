#include "tools/trace/viewer.h"

#include <triptych/window.h>

#include "core/base/os/clock.h"
#include "core/settings/settings.h"
#include "core/show/look.h"
#include "core/show/present.h"

enum { WINDOW = 1, LARGEST_WIDTH = 1920, LARGEST_HEIGHT = 1200, PAUSED_FRAMES_PER_SECOND = 30 };

static bool open_window(struct viewer *viewer)
{
    const struct ir_present *view = player_view(viewer->player);
    int scale = view->window ? 1 : player_scale(viewer->player); /* A window had its size. */
    viewer->window =
        window_create("Triptych replay", clamp_int(view->width * scale, 1, LARGEST_WIDTH),
                      clamp_int(view->height * scale, 1, LARGEST_HEIGHT));
    if (!viewer->window)
        return false;
    uint64_t native = window_native(viewer->window);
    struct ir_window_open open = {WINDOW, (uint32_t)native, (uint32_t)(native >> 32)};
    return player_execute(viewer->player, IR_WINDOW_OPEN, &open, sizeof open);
}

/* From the program's window to the part of ours that stands for it. */
static struct rect move_into(struct rect frame, struct rect area, const struct ir_present *view)
{
    int64_t width = rect_width(frame);
    int64_t height = rect_height(frame);
    return rect_from_edges(frame.left + area.left * width / view->width,
                           frame.top + area.top * height / view->height,
                           frame.left + area.right * width / view->width,
                           frame.top + area.bottom * height / view->height);
}

static bool present(struct viewer *viewer)
{
    const struct ir_present *view = player_view(viewer->player);
    struct ir_present command = *view;
    command.window = WINDOW;
    command.vsync = (uint32_t)setting(SETTING_VSYNC);
    window_size(viewer->window, &command.width, &command.height);
    if (command.width < 1 || command.height < 1)
        return true;

    struct rect frame = present_fit(view->width, view->height, command.width, command.height);
    for (uint32_t i = 0; i < command.panel_count; i++)
        command.panels[i].to = move_into(frame, view->panels[i].to, view);
    struct ir_look look;
    if (look_describe(&look, command.panel_count))
        player_execute(viewer->player, IR_SET_LOOK, &look, sizeof look);
    return player_execute(viewer->player, IR_PRESENT, &command, sizeof command);
}

bool viewer_show(struct viewer *viewer)
{
    viewer->has_failed = !viewer->window && !open_window(viewer);
    while (!viewer->has_failed) {
        present_pace();
        viewer->has_failed = !present(viewer);
        int key = window_poll(viewer->window) ? input_next_key(window_input(viewer->window))
                                              : TP_KEY_ESCAPE;
        if (viewer->has_failed || key == TP_KEY_ESCAPE)
            break;
        viewer->is_paused ^= key == ' ';
        if (!viewer->is_paused || key == TP_KEY_RIGHT)
            return true;
        clock_sleep(NANOSECONDS_PER_SECOND / PAUSED_FRAMES_PER_SECOND);
    }
    return false;
}

void viewer_hold(struct viewer *viewer)
{
    do
        viewer->is_paused = true;
    while (viewer_show(viewer));
}

void viewer_close(struct viewer *viewer)
{
    if (!viewer->window)
        return;
    player_execute(viewer->player, IR_WINDOW_CLOSE, &(struct ir_object){WINDOW},
                   sizeof(struct ir_object));
    window_destroy(viewer->window);
    viewer->window = NULL;
}
