/* Runs the `triptych` command, and other programs, as a user would. */
#pragma once

#include "tests/support/harness.h"
#include "tests/support/picture.h"

#define QUOTED(path) "'" path "'"
#define KEPT_TRACE QUOTED(SOURCE_ROOT "/tests/trace/corpus/version-1.trace")

/* Runs a shell command in the scratch folder and gives its exit status. "triptych" is the one that
 * was just built. */
__attribute__((format(printf, 1, 2))) int run(const char *format, ...);

/* What it wrote to both of its streams. */
const char *run_output(void);

/* Checks the status, and that the output has the text; or, for "", that there is none. */
#define assert_run(status, text, ...) assert_ran(run(__VA_ARGS__), status, text, __FILE__, __LINE__)
void assert_ran(int actual, int expected, const char *text, const char *file, int line);

/* The picture from `triptych replay ARGUMENTS --output`, which must succeed, and print `warning` or
 * nothing. It lasts until the next call. */
struct picture replayed(const char *arguments, const char *warning);

/* Fails unless the picture has this size, and this colour in every pixel. */
void assert_plain(struct picture picture, int width, int height, uint32_t argb);
