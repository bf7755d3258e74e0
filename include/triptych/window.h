/* Windows and screenshots for programs that have no display code of their own. <triptych/input.h>
 * has a window's input, and <triptych/picture.h> serves a host with a window of its own.
 *
 * A *target* is named by the address of the pixels that the program gave to its API:
 * C3D_ERS_SURF_DRAW_PTR, a memory device's baseAddr or a W3D_Bitmap's dest. NULL names the target
 * that was drawn into last. A target is known from its first draw or clear until its context is
 * destroyed, and its memory must still exist. What is shown is the GPU's picture, at the `scale`
 * setting, with the program's own pixels laid over it. */
#ifndef TRIPTYCH_WINDOW_H
#define TRIPTYCH_WINDOW_H

#include <stdbool.h>
#include <stddef.h>
#include <triptych/input.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Call every tp_window function from one thread, the main one on macOS or if the program uses GLFW
 * too. */
typedef struct tp_window tp_window;

/* The most targets in one picture. */
#define TP_MAX_TARGETS 8

/* Opens a resizable window, before or after any context. With no display or no usable OpenGL it
 * logs the cause and returns NULL. */
tp_window *tp_window_open(const char *title, int width, int height);

/* NULL is allowed. */
void tp_window_close(tp_window *window);

/* Shows `count` targets side by side, fitted to the window and paced by the `vsync` and `fps_limit`
 * settings. A count of 0 shows the target that was drawn into last. An unknown target is logged
 * and gives false. So does a window that has gone, which is logged once. */
bool tp_window_show(tp_window *window, const void *const *targets, size_t count);

/* Gathers the window's input, and answers the hot keys. False once the user has asked to close it,
 * or it has gone: its display may stop, or the host may terminate GLFW. It must still be closed. */
bool tp_window_poll(tp_window *window);

/* Takes the oldest key press that tp_window_poll has seen, or TP_KEY_NONE. This is the short way to
 * read a menu's keys, and leaves tp_window_next_event its own copy of them. */
int tp_window_next_key(tp_window *window);

/* Writes the picture that tp_window_show would make of `targets` as a PNG, before its fit and look.
 * It needs no window and may be called from any thread. A failure is logged and gives false. */
bool tp_screenshot(const char *path, const void *const *targets, size_t count);

#ifdef __cplusplus
}
#endif

#endif
