#include "front_cif/win32/desktop/faked_mode.h"

#include "core/show/present.h"
#include "front_cif/win32/loader.h"

static SRWLOCK lock = SRWLOCK_INIT;
static struct faked_mode faked;

struct faked_mode faked_mode(void)
{
    if (process_is_ending())
        return (struct faked_mode){0};
    AcquireSRWLockShared(&lock);
    struct faked_mode mode = faked;
    ReleaseSRWLockShared(&lock);
    return mode;
}

void faked_mode_set_screen(struct faked_screen screen)
{
    AcquireSRWLockExclusive(&lock);
    faked.screen = screen;
    ReleaseSRWLockExclusive(&lock);
}

void faked_mode_set_window(struct faked_mode mode)
{
    AcquireSRWLockExclusive(&lock);
    struct faked_screen screen = faked.screen;
    faked = mode.window && !rect_is_empty(mode.area) ? mode : (struct faked_mode){0};
    faked.screen = screen;
    ReleaseSRWLockExclusive(&lock);
}

/* The spare row is at the top, since OpenGL counts rows from the bottom. */
struct rect real_view(HWND window)
{
    RECT client = {0};
    POINT corner = {0};
    GetClientRect(window, &client);
    ClientToScreen(window, &corner);
    struct rect view = rect_from_size(corner.x, corner.y, client.right, client.bottom);
    struct faked_mode mode = faked_mode();
    view.top +=
        window == mode.window && mode.monitor_height && client.bottom == mode.monitor_height + 1;
    return view;
}

struct rect real_picture(const struct faked_mode *mode)
{
    struct rect view = real_view(mode->window);
    return rect_moved(present_fit(rect_width(mode->area), rect_height(mode->area), rect_width(view),
                                  rect_height(view)),
                      view.left, view.top);
}

/* The pixel of `to` under the centre of a pixel of `from`. */
static int map_pixel(LONG at, int from_start, int from_length, int to_start, int to_length)
{
    int64_t mapped =
        (2 * ((int64_t)at - from_start) + 1) * to_length / (2 * max_int(from_length, 1));
    return to_start + clamp_int(mapped, 0, max_int(to_length - 1, 0));
}

static POINT map_point(POINT at, struct rect from, struct rect to)
{
    return (POINT){map_pixel(at.x, from.left, rect_width(from), to.left, rect_width(to)),
                   map_pixel(at.y, from.top, rect_height(from), to.top, rect_height(to))};
}

static int64_t map_edge(int at, int from_start, int from_length, int to_start, int to_length)
{
    return to_start + ((int64_t)at - from_start) * to_length / max_int(from_length, 1);
}

static struct rect map_area(struct rect area, struct rect from, struct rect to)
{
    return rect_from_edges(
        map_edge(area.left, from.left, rect_width(from), to.left, rect_width(to)),
        map_edge(area.top, from.top, rect_height(from), to.top, rect_height(to)),
        map_edge(area.right, from.left, rect_width(from), to.left, rect_width(to)),
        map_edge(area.bottom, from.top, rect_height(from), to.top, rect_height(to)));
}

POINT point_from_real(const struct faked_mode *mode, POINT real)
{
    return map_point(real, real_picture(mode), mode->area);
}

POINT point_to_real(const struct faked_mode *mode, POINT point)
{
    return map_point(point, mode->area, real_picture(mode));
}

struct rect area_from_real(const struct faked_mode *mode, struct rect real)
{
    return map_area(real, real_picture(mode), mode->area);
}

struct rect area_to_real(const struct faked_mode *mode, struct rect area)
{
    return map_area(area, mode->area, real_picture(mode));
}

bool is_own_window(HWND window)
{
    DWORD process = 0;
    GetWindowThreadProcessId(window, &process);
    return process == GetCurrentProcessId();
}
