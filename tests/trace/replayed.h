/* The pictures that `triptych replay` writes. */
#pragma once

#include "tests/support/harness.h"
#include "tests/support/picture.h"
#include "tests/support/shell.h"

#define KEPT_TRACE QUOTED(SOURCE_ROOT "/tests/trace/corpus/version-1.trace")

/* The picture from `triptych replay ARGUMENTS --output`, which must succeed, and print `warning` or
 * nothing. It lasts until the next call. */
struct picture replayed(const char *arguments, const char *warning);

/* Fails unless the picture has this size, and this colour in every pixel. */
void assert_plain(struct picture picture, int width, int height, uint32_t argb);
