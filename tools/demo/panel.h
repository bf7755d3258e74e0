/* One API's part of the demo: the scene in a border that the program draws itself. */
#pragma once

#include "tools/demo/frame.h"

enum { PANEL_WIDTH = 416, PANEL_HEIGHT = 496 };

/* Where the scene goes. */
#define PANEL_SCREEN ((struct scene_rect){8, 8, PANEL_WIDTH - 16, PANEL_HEIGHT - 56})

struct panel {
    struct scene_target *target;
    struct scene_texture *textures[ART_COUNT];
};

/* False if the API cannot start. Close `target` when done. */
bool panel_open(struct panel *panel, enum scene_api api);

void panel_draw(const struct panel *panel, const struct frame *frame);
