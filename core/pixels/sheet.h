/* Pictures side by side in one opaque picture, for screenshots and replays. */
#pragma once

#include "core/base/color.h"

struct sheet {
    int width, height;
    int used_width;
    rgba8 *pixels; /* The caller frees them. */
};

/* Makes the sheet wide and high enough for one more picture. This comes before any pasting. */
void sheet_plan(struct sheet *sheet, int width, int height);

/* Pastes a planned picture beside the last. False if it is NULL or there is no memory. */
bool sheet_paste(struct sheet *sheet, const rgba8 *picture, int width, int height);
