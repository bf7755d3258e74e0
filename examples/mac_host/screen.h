/* The guest's one display: a GDevice, and what the user sees of it. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { SCREEN_WIDTH = 640, SCREEN_HEIGHT = 480 };

/* `depth` is 16 or 32. The user wants to quit after `frames` refreshes, unless that is 0. */
bool screen_open(int depth, bool in_window, unsigned long frames);
void screen_close(void);

/* The GDHandle. */
uint32_t screen_device(void);

void screen_refresh(void);
bool screen_wants_to_quit(void);

/* Writes the guest's pixels as a PNG. */
bool screen_save(const char *path);
