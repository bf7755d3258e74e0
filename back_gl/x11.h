/* Our own connection to the X server, through a libxcb that is loaded only if it is needed. */
#pragma once

#include "core/base/util.h"

/* An xcb_connection_t to the server that DISPLAY names, or NULL. It is never closed, since EGL
 * keeps using it. */
void *x11_connect(int *screen);

/* Whether that connection has been found broken. It does not ask the server. */
bool x11_is_broken(void);

/* The bits of a window's pixel. 0 if it cannot be copied to. */
int x11_depth_of(uint32_t window);

/* Sends it what window_copy.h holds. */
void x11_copy_to(uint32_t window, int depth);
