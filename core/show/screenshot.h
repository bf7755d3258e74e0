#pragma once

#include "core/surface/surface.h"

/* Writes colour surfaces side by side as a PNG, at the GPU's resolution. A failure is logged. */
bool screenshot_save(const char *path, const surface_id *surfaces, size_t count);

/* The same for the screenshot key, under the first free numbered name. */
void screenshot_take(const surface_id *surfaces, size_t count);
