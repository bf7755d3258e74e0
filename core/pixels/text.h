/* Small labels, in stb_easy_font's letters. */
#pragma once

#include "core/base/util.h"

enum { TEXT_LINE_HEIGHT = 12, TEXT_MAX_LENGTH = 160 };

/* Sets the letters' pixels to `color`, within an image of packed rows. The text is ASCII, and may
 * have several lines. */
void text_draw(uint32_t *image, int width, int height, int x, int y, const char *text,
               uint32_t color);

int text_width(const char *text);
