/* The render thread's OpenGL context and the windows that it can draw into. The build supplies one
 * implementation for its platform, and drivers.c chooses among the drivers that it offers. */
#pragma once

#include "core/ir/backend.h"

enum { CONTEXT_LABEL_SIZE = 64 };

enum context_result {
    CONTEXT_OPEN,
    CONTEXT_TOO_OLD,   /* It offers neither OpenGL 3.3 core nor 3.1. */
    CONTEXT_NO_DRIVER, /* There is none at this place. */
    CONTEXT_NO_MORE,   /* Nor at any later one. */
};

/* What to do about a missing or software driver on this platform, to end a message. */
extern const char context_cure[];

/* Loads the system's libraries. Gives the name of one that is missing, or else NULL. */
const char *context_load(void);

/* Tries one of the places where a driver may be, counting from 0 and the likeliest first. On
 * success its context is current, its functions are loaded, and `label` names the place. */
enum context_result context_open(int place, const struct backend_options *options,
                                 char label[CONTEXT_LABEL_SIZE]);
void context_close(void);

/* False when it is no use to look beyond a software driver. */
bool context_may_find_gpu(void);

/* `window` is below IR_MAX_WINDOWS. A failure is logged. */
bool context_attach_window(uint32_t window, uintptr_t native);
void context_detach_window(uint32_t window);

/* Makes the window's back buffer framebuffer 0. False for one that is not attached. */
bool context_enter_window(uint32_t window, int width, int height);
void context_swap(uint32_t window, bool vsync);
