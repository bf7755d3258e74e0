#pragma once

#include "core/surface/surface.h"

/* Writes colour surfaces side by side as a PNG, at the GPU's resolution. A failure is logged. */
bool screenshot_save(const char *path, const surface_id *surfaces, size_t count);

/* The same for the screenshot key, under the first free numbered name. The `screenshot_key` setting
 * gives the function key's number, or 0. */
void screenshot_take(const surface_id *surfaces, size_t count);
