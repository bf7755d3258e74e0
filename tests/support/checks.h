/* The checks that every API's tests use. A failure names the caller's line. */
#pragma once

#include <stdbool.h>

/* Compares as C's == does, so an unsigned result equals a negative error code. */
#define COMMON_TYPE(a, b) __typeof__((__typeof__(a))0 + (b))
#define expect_equal(actual, expected)                      \
    expect_near_at((COMMON_TYPE(actual, expected))(actual), \
                   (COMMON_TYPE(actual, expected))(expected), 0, #actual, __FILE__, __LINE__)
#define expect_near(actual, expected, tolerance) \
    expect_near_at(actual, expected, tolerance, #actual, __FILE__, __LINE__)
#define expect(condition) expect_near_at(!!(condition), 1, 0, #condition, __FILE__, __LINE__)

/* The call gives this error, and one log line with `text` in it. */
#define expect_refusal(call, error, text) (expect_equal(call, error), assert_logged(text))

void expect_near_at(long double actual, long double expected, double tolerance, const char *what,
                    const char *file, int line);

#define assert_contains(text, part) assert_search_at(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part) assert_search_at(text, part, false, __FILE__, __LINE__)
void assert_search_at(const char *text, const char *part, bool wanted, const char *file, int line);
