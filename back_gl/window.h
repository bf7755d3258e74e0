/* Native windows and their events, from GLFW. The render thread only draws into them. */
#pragma once

#include "core/base/util.h"

struct window;

/* NULL, logged, on failure. */
struct window *window_create(const char *title, int width, int height);
void window_destroy(struct window *window);

uintptr_t window_native(const struct window *window);
void window_size(const struct window *window, int *width, int *height);

/* False once the user has asked to close it. */
bool window_poll(struct window *window);

/* An enum tp_key. */
int window_next_key(struct window *window);

/* Whether that key has been pressed since this was last asked. */
bool window_took_screenshot_key(struct window *window);
