/* Native windows, from GLFW. The render thread only draws into them.
 *
 * A window is *lost* when its display goes away, or when something else destroys it, such as a host
 * that terminates GLFW. Every function here still takes it. */
#pragma once

#include "host/window/input.h"

struct window;

/* NULL, logged, on failure. */
struct window *window_create(const char *title, int width, int height);
void window_destroy(struct window *window);

/* For present_open(). */
uintptr_t window_native(const struct window *window);

/* In pixels. False, with zeros, for a lost window. */
bool window_size(struct window *window, int *width, int *height);

/* Gathers input and answers the hot keys. False once the user has asked to close the window, or it
 * is lost. */
bool window_poll(struct window *window);

/* As far as the last call found. */
bool window_is_lost(const struct window *window);

struct input *window_input(struct window *window);

void window_capture_mouse(struct window *window, bool capture);
