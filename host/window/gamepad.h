#pragma once

#include <triptych/input.h>

/* GLFW must be running. False, and nothing is written, if there is no such gamepad. */
bool gamepad_read(int index, struct tp_gamepad *gamepad);
