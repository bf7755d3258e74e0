/* Shows surfaces in windows, straight from the GPU. The device must be held. */
#pragma once

#include "core/ir/ir_commands.h"
#include "core/surface/surface.h"

typedef uint32_t window_id;

enum { PRESENT_MAX_SURFACES = IR_MAX_PANELS - 1 /* One is the overlay's. */ };

/* `native` is an X11 Window, an HWND or an NSView, which must outlive the id. 0, logged, on
 * failure. */
window_id present_open(uintptr_t native);

/* When this returns, the back-end has let go of the native window. */
void present_close(window_id window);

bool present_has_windows(void);

/* Where the `fit` setting puts a picture in a window; for mapping the mouse, too. */
struct rect present_fit(int picture_width, int picture_height, int window_width, int window_height);

/* Where a picture of `width` x `height` of the program's pixels lies in a window. */
struct placement {
    int width, height;
    struct rect frame; /* Empty if nothing was shown. */
};

/* Shows up to PRESENT_MAX_SURFACES colour surfaces side by side in a window of this size, with what
 * the program has written since each was touched. It does not wait. */
struct placement present_show(window_id window, int width, int height, const surface_id *surfaces,
                              size_t count);

/* Sleeps as the `fps_limit` setting asks. Call it once for each frame, without the core lock. */
void present_pace(void);
