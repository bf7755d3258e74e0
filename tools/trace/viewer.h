/* The window of a replay. Space pauses, the right arrow steps and Escape quits. */
#pragma once

#include "host/window/window.h"
#include "tools/trace/player.h"

/* Zeros but for the player make a new one. The window opens with the first picture. */
struct viewer {
    struct player *player;
    struct window *window;
    bool is_paused;
    bool has_failed;
};

/* Shows the player's view for one frame's time, or while paused. False when the user quits, and
 * on a failure, which is logged. */
bool viewer_show(struct viewer *viewer);

/* Shows it until the user quits. */
void viewer_hold(struct viewer *viewer);

/* Before the player. */
void viewer_close(struct viewer *viewer);
