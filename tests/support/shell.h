/* Runs the `triptych` command, and other programs, as a user would. */
#pragma once

#define QUOTED(path) "'" path "'"

/* Runs a shell command in the scratch folder and gives its exit status. "triptych" is the one that
 * was just built. */
__attribute__((format(printf, 1, 2))) int run(const char *format, ...);

/* What it wrote to both of its streams. */
const char *run_output(void);

/* Checks the status, and that the output has the text; or, for "", that there is none. */
#define assert_run(status, text, ...) assert_ran(run(__VA_ARGS__), status, text, __FILE__, __LINE__)
void assert_ran(int actual, int expected, const char *text, const char *file, int line);
