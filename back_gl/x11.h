/* Our own connection to the X server, through a libxcb that is loaded only if it is needed. */
#pragma once

#include "core/base/util.h"

/* An xcb_connection_t to the server that DISPLAY names, or NULL. It is never closed, since EGL
 * keeps using it. */
void *x11_connect(int *screen);

struct x11_geometry {
    int width, height, depth;
};

/* False if the window or its server has gone. */
bool x11_measure(uint32_t window, struct x11_geometry *geometry);

/* Sends the pixels of the framebuffer that is bound for reading to a window of that geometry. It
 * serves a driver that cannot draw into the server's windows itself. */
void x11_copy_framebuffer(uint32_t window, const struct x11_geometry *geometry);

void x11_free_scratch(void);
