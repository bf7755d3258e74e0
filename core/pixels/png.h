/* PNG files, through stb. */
#pragma once

#include "core/base/color.h"

/* From packed rows, whole or not at all. A failure is logged. */
bool png_write(const char *path, const rgba8 *pixels, int width, int height);

enum { PNG_MAX_SIZE = 8192 };

/* The caller frees the pixels. NULL, logged, on failure. It takes memory in proportion to the
 * picture's size, whatever the file holds. */
rgba8 *png_read(const char *path, int *width, int *height);

/* Whether the file is the start of a PNG, without its end. */
bool png_is_cut_short(const char *path);
