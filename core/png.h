/* PNG files, through stb. */
#pragma once

#include "core/color.h"

/* From packed rows. A failure is logged. */
bool png_write(const char *path, const rgba8 *pixels, int width, int height);
