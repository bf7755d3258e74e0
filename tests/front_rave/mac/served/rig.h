/* QEMU and `triptych serve`, as processes of the test's. */
#pragma once

#include "tests/front_rave/mac/served/boot_image.h"
#include "tests/support/picture.h"

/* BY_TCP is the hard case too: the Mac's pages are scattered, and it has another controller. */
enum way { BY_SOCKET, BY_FILE, BY_TCP, NO_WAY };

/* `settings` is the text of its triptych.ini, and `option` one more argument or NULL. It returns
 * when the server is ready for a guest. */
void server_start(enum way way, const char *settings, const char *option);
void server_signal(int number);

/* Sends the signal, and gives the exit status, or -1 if it was killed. */
int server_stop(int number);

/* Each gives all that has been printed, once that includes `text`. It lasts until the next call. */
const char *server_await(const char *text);
const char *qemu_await(const char *text);

/* The Mac starts at once, unless a server runs: then it starts when that has connected. */
void qemu_start(enum way way, int depth, int frames,
                const struct mac_program programs[MAX_PROCESSES]);
struct picture qemu_screen(void);
void qemu_stop(void);

/* An X server for the next server's window. The second waits until so many pixels are 0xRRGGBB. */
void display_start(void);
void display_await(uint32_t color, int count);

/* A fixture's teardown. */
void rig_stop(void);
