/* The render thread's OpenGL context and the windows that it can draw into. The build supplies one
 * implementation for its platform. Failures are logged with their cause and cure. */
#pragma once

#include "core/ir/ir_commands.h"

/* Makes a 3.3 core context current, with its functions loaded. */
bool context_open(void);
void context_close(void);

/* `window` is below IR_MAX_WINDOWS. */
bool context_attach_window(uint32_t window, uintptr_t native);
void context_detach_window(uint32_t window);

/* Makes the window's back buffer framebuffer 0. False for one that is not attached. */
bool context_enter_window(uint32_t window);
void context_swap(uint32_t window, bool vsync);
