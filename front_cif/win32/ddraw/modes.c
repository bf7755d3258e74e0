#include "front_cif/win32/ddraw/modes.h"

#include <stdlib.h>

#include "core/base/log.h"
#include "core/settings/settings.h"
#include "core/surface/surface.h"

enum { MODES_PERIOD, MODES_DESKTOP, MODES_WIDE };

/* Few by default, since games keep the list in arrays of a fixed size. */
static const SIZE period_sizes[] = {{320, 200}, {320, 240}, {400, 300},  {512, 384},  {640, 400},
                                    {640, 480}, {800, 600}, {1024, 768}, {1280, 1024}};
static const SIZE wide_sizes[] = {{640, 360},   {848, 480},   {960, 540},   {1280, 720},
                                  {1280, 800},  {1600, 900},  {1600, 1200}, {1920, 1080},
                                  {1920, 1200}, {2560, 1080}, {2560, 1440}, {3840, 2160}};

_Static_assert(COUNT_OF(period_sizes) + COUNT_OF(wide_sizes) + 2 <= MOST_MODE_SIZES, "no room");

static bool is_possible(SIZE size)
{
    return min_int(size.cx, size.cy) >= 1 && max_int(size.cx, size.cy) <= SURFACE_MAX_SIZE;
}

/* In its place, unless it is there. Gives the new count. */
static int insert(SIZE *sizes, int count, SIZE size)
{
    int at = 0;
    while (at < count &&
           (sizes[at].cx < size.cx || (sizes[at].cx == size.cx && sizes[at].cy < size.cy)))
        at++;
    if (!is_possible(size) || (at < count && sizes[at].cx == size.cx && sizes[at].cy == size.cy))
        return count;
    memmove(sizes + at + 1, sizes + at, (size_t)(count - at) * sizeof *sizes);
    sizes[at] = size;
    return count + 1;
}

static SIZE extra_size(void)
{
    const char *text = setting_text(SETTING_DDRAW_EXTRA_MODE);
    char *end;
    SIZE size = {strtol(text, &end, 10), 0};
    end += strspn(end, " ");
    if (*end == 'x' || *end == 'X')
        size.cy = strtol(end + 1, &end, 10);
    if (!*end && is_possible(size))
        return size;
    if (text[0]) {
        log_once("%s: ddraw_extra_mode is a size such as 1720x720, up to %d a side, not \"%s\"",
                 setting_origin(SETTING_DDRAW_EXTRA_MODE), SURFACE_MAX_SIZE, text);
    }
    return (SIZE){0};
}

int dd_mode_sizes(SIZE sizes[MOST_MODE_SIZES])
{
    int choice = setting(SETTING_DDRAW_MODES);
    SIZE desktop = {GetSystemMetrics(SM_CXSCREEN), GetSystemMetrics(SM_CYSCREEN)};
    memcpy(sizes, period_sizes, sizeof period_sizes);
    int count = insert(sizes, COUNT_OF(period_sizes), extra_size());
    if (choice != MODES_PERIOD)
        count = insert(sizes, count, desktop);
    for (size_t i = 0; choice == MODES_WIDE && i < COUNT_OF(wide_sizes); i++) {
        if (wide_sizes[i].cx <= desktop.cx && wide_sizes[i].cy <= desktop.cy)
            count = insert(sizes, count, wide_sizes[i]);
    }
    return count;
}
