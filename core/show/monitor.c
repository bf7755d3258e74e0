#include "core/show/monitor.h"

#include "core/base/log.h"
#include "core/settings/settings.h"

/* Systems list monitors in orders of their own, which the user cannot see. */
static bool comes_before(const struct rect *areas, int a, int b)
{
    if (areas[a].left != areas[b].left)
        return areas[a].left < areas[b].left;
    return areas[a].top != areas[b].top ? areas[a].top < areas[b].top : a < b;
}

int monitor_choose(const struct rect *areas, int count)
{
    int wanted = setting(SETTING_MONITOR);
    if (wanted > count)
        log_once("monitor = %d is ignored, since the desktop has %d", wanted, count);
    for (int candidate = 0; candidate < count; candidate++) {
        int number = 1;
        for (int other = 0; other < count; other++)
            number += comes_before(areas, other, candidate);
        if (number == wanted)
            return candidate;
    }
    return -1;
}
