/* Runs a trace on a back-end, on the caller's thread. There is one player at a time, and the device
 * must not be running beside it. Failures are logged. */
#pragma once

#include "core/ir/backend.h"
#include "tools/trace/survey.h"

struct player_options {
    const struct backend *backend;
    int scale, samples; /* 0 keeps what was recorded. */
    bool reads_back;    /* As the program did, which only costs time. */
};

enum player_stop { PLAYER_FRAME, PLAYER_DRAW, PLAYER_END, PLAYER_FAILED };

struct player;

/* The survey is the file's, and both must outlive the player. NULL on failure. */
struct player *player_open(FILE *file, const struct trace_survey *survey,
                           struct player_options options);
void player_close(struct player *player);

/* Runs to the end of the next frame, or to the draw of this number if that comes first. */
enum player_stop player_run(struct player *player, uint64_t last_draw);

/* Where it has stopped, as the program's window had it. No panels if there is no picture. */
const struct ir_present *player_view(const struct player *player);

/* The view's surfaces side by side at their scale, opaque. The caller frees the pixels. */
rgba8 *player_picture(struct player *player, int *width, int *height);

/* Waits until the driver has drawn the view. */
bool player_wait(struct player *player);

/* Runs one command of the caller's own, such as those for a window. */
bool player_execute(struct player *player, enum ir_op op, const void *body, size_t size);

/* The scale of the view's first surface. */
int player_scale(const struct player *player);
