/* Where a window lies: on which monitor, and whether it fills it. */
#pragma once

#include "core/base/rect.h"
#include "host/window/glfw.h"

/* Makes a window as the `fullscreen` and `monitor` settings say, or gives NULL. `framed` gets the
 * area that it has, or would have, with a frame. */
GLFWwindow *place_new_window(const char *title, int width, int height, struct rect *framed);

void place_toggle_fullscreen(GLFWwindow *glfw, struct rect *framed);
