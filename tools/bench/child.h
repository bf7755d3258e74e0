/* Measures in a process of its own, for whatever needs a driver that has not yet started. */
#pragma once

#include "core/base/util.h"

/* Calls `measure` in a child, which fills in the `size` bytes at `data`, and brings them back.
 * It forks, so it must come before any use of OpenGL. False if the child has failed. */
bool measure_in_child(bool (*measure)(void *data), void *data, size_t size);
