/* PNG files, through stb. */
#pragma once

#include "core/base/color.h"

/* From packed rows. A failure is logged. */
bool png_write(const char *path, const rgba8 *pixels, int width, int height);

enum { PNG_MAX_SIZE = 8192 };

/* The caller frees the pixels. NULL for a missing file, and, logged, for one that is broken. */
rgba8 *png_read(const char *path, int *width, int *height);
