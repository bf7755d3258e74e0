#include "tests/support/checks.h"

#include <check.h>
#include <string.h>

void expect_near_at(long double actual, long double expected, double tolerance, const char *what,
                    const char *file, int line)
{
    if (!(actual - expected <= tolerance && expected - actual <= tolerance))
        ck_abort_msg("%s:%d: %s is %.12Lg, not %.12Lg", file, line, what, actual, expected);
}

void assert_search_at(const char *text, const char *part, bool wanted, const char *file, int line)
{
    ck_assert_msg((strstr(text, part) != NULL) == wanted, "%s:%d: \"%s\" is %s:\n%.1500s", file,
                  line, part, wanted ? "missing from" : "in", text);
}
