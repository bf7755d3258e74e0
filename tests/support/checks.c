#include "tests/support/checks.h"

#include <check.h>

void expect_near_at(long double actual, long double expected, double tolerance, const char *what,
                    const char *file, int line)
{
    if (!(actual - expected <= tolerance && expected - actual <= tolerance))
        ck_abort_msg("%s:%d: %s is %.12Lg, not %.12Lg", file, line, what, actual, expected);
}
