#pragma once

#include "core/surface.h"

/* Writes colour surfaces side by side as a PNG, at the GPU's resolution. A failure is logged. */
bool screenshot_save(const char *path, const surface_id *surfaces, size_t count);
