/* What the game believes about the screen and its windows, and how that lies on the real desktop.
 *
 * Nothing in this folder's headers needs the core lock unless it says so. A window procedure must
 * not wait for it, since its holder may be waiting for a driver that has sent the message. */
#pragma once

#include <windows.h>

#include "core/base/rect.h"

struct faked_screen {
    int width, height; /* 0 while the desktop's own size holds. */
    int bits;          /* 0 until DirectDraw is used. */
};

struct faked_mode {
    struct faked_screen screen;
    HWND window;      /* NULL unless we choose its size. */
    struct rect area; /* The window's client area, as the game believes. */
    bool is_full_screen;
    int monitor_height; /* While the window is borderless. */
};

struct faked_mode faked_mode(void);
void faked_mode_set_screen(struct faked_screen screen);

/* Sets all but `screen`. */
void faked_mode_set_window(struct faked_mode mode);

/* On the real desktop: the part of a client area that shows a frame, and the picture within that of
 * the mode's window. */
struct rect real_view(HWND window);
struct rect real_picture(const struct faked_mode *mode);

/* These need a mode with a window. A point is a pixel and stays within the picture; an area may
 * leave it. */
POINT point_from_real(const struct faked_mode *mode, POINT real);
POINT point_to_real(const struct faked_mode *mode, POINT point);
struct rect area_from_real(const struct faked_mode *mode, struct rect real);
struct rect area_to_real(const struct faked_mode *mode, struct rect area);

bool is_own_window(HWND window);

static inline bool is_dialog(HWND window)
{
    return GetClassLongA(window, GCW_ATOM) == (DWORD)(uintptr_t)WC_DIALOG;
}

static inline struct rect rect_from_windows(const RECT *r)
{
    return rect_from_edges(r->left, r->top, r->right, r->bottom);
}

static inline RECT rect_to_windows(struct rect r)
{
    return (RECT){r.left, r.top, r.right, r.bottom};
}
