#include "tests/support/colors.h"

#include <check.h>
#include <math.h>
#include <stdlib.h>

static uint32_t to_byte(double value)
{
    return (uint32_t)lround(255 * fmin(fmax(value, 0), 1));
}

uint32_t argb_of(double red, double green, double blue, double alpha)
{
    return to_byte(alpha) << 24 | to_byte(red) << 16 | to_byte(green) << 8 | to_byte(blue);
}

bool argb_is_near(uint32_t a, uint32_t b, int tolerance)
{
    for (int shift = 0; shift < 32; shift += 8) {
        if (abs((int)(a >> shift & 0xFF) - (int)(b >> shift & 0xFF)) > tolerance)
            return false;
    }
    return true;
}

/* Silent on success: Check writes to a file for each assertion, which is slow for every pixel. */
void assert_argb_at(uint32_t actual, uint32_t expected, int tolerance, const char *what,
                    const char *file, int line)
{
    if (!argb_is_near(actual, expected, tolerance)) {
        ck_abort_msg("%s:%d: %s is %08X, not within %d of %08X", file, line, what, actual,
                     tolerance, expected);
    }
}

uint32_t mixed(uint32_t from, uint32_t to, double share)
{
    double sum[4];
    for (int i = 0; i < 4; i++)
        sum[i] = ((from >> 8 * i & 0xFF) * (1 - share) + (to >> 8 * i & 0xFF) * share) / 255;
    return argb_of(sum[2], sum[1], sum[0], sum[3]);
}
