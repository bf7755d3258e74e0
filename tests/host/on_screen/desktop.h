/* A window on the test's own X server, as its user sees and works it. */
#pragma once

#include <X11/Xlib.h>

#include "tests/support/stage.h"

#define WINDOW_TITLE "window test"

extern Display *display;
extern tp_window *window;

/* For FIXTURE(). The second closes the window and the stage. */
void desktop_connect(void);
void desktop_clear(void);

/* Opens `window` and the stage, and draws the picture. */
void open_window(enum scene_api api, int width, int height);

/* Green, with a red top left quarter whose right edge runs down the middle of column 16. */
void draw_picture(void);

Window native_window(void);

/* On the screen. */
struct scene_rect window_area(void);

uint32_t window_pixel(int x, int y);

/* Showing does not wait for the server, so this shows again until the pixel has arrived. */
void assert_shown(int x, int y, uint32_t argb);

/* What the window holds once the stage as it is now has arrived. The caller frees the pixels. */
struct picture window_picture(void);

/* Works the server's own keyboard and mouse with xdotool's commands. */
void user_does(const char *commands);

/* The same, and then polls the window. */
void user_did(const char *commands);

/* Polls the window until the condition holds. */
#define poll_until(condition)                                \
    for (int tries = 0; !(condition); tries++) {             \
        ck_assert_msg(tries < 3000, "never %s", #condition); \
        poll_after_a_moment();                               \
    }
void poll_after_a_moment(void);
