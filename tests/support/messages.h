/* What Triptych has logged during a test. */
#pragma once

#include <check.h>
#include <stdbool.h>

/* The number of lines since the test began or they were last taken. */
int messages_count(void);

/* Those lines, each ending in a newline, and then forgets them. Valid until the next call. */
const char *messages_take(void);

/* Takes the messages: there must be exactly one line, with `text` in it. */
#define assert_logged(text) assert_logged_at(text, __FILE__, __LINE__)
void assert_logged_at(const char *text, const char *file, int line);

#define assert_nothing_logged() ck_assert_str_eq(messages_take(), "")

/* For the harness. */
void messages_begin_test(void);
void messages_end_test(void);
