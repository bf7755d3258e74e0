/* Xvfb has one monitor, so this program's own functions can stand in for GLFW's and list three. */
#include <dlfcn.h>

#include "host/window/glfw.h"
#include "tests/host/on_screen/desktop.h"

#define REAL(name) (__extension__(__typeof__(&(name))) dlsym(RTLD_NEXT, #name))

/* The first is the primary one. */
static struct scene_rect areas[] = {{200, 240, 440, 240}, {200, 0, 400, 200}, {0, 100, 200, 100}};
static bool pretends;

GLFWmonitor **glfwGetMonitors(int *count)
{
    static GLFWmonitor *list[] = {(void *)&areas[0], (void *)&areas[1], (void *)&areas[2]};
    *count = COUNT_OF(list);
    return pretends ? list : REAL(glfwGetMonitors)(count);
}

void glfwGetMonitorPos(GLFWmonitor *monitor, int *xpos, int *ypos)
{
    if (pretends) {
        *xpos = ((const struct scene_rect *)monitor)->x;
        *ypos = ((const struct scene_rect *)monitor)->y;
    } else {
        REAL(glfwGetMonitorPos)(monitor, xpos, ypos);
    }
}

const GLFWvidmode *glfwGetVideoMode(GLFWmonitor *monitor)
{
    static GLFWvidmode mode;
    if (!pretends)
        return REAL(glfwGetVideoMode)(monitor);
    mode.width = ((const struct scene_rect *)monitor)->width;
    mode.height = ((const struct scene_rect *)monitor)->height;
    return &mode;
}

static void stop_pretending(void)
{
    pretends = false;
    desktop_clear();
}

FIXTURE(desktop_connect, stop_pretending)

TEST_EACH(monitors_count_from_the_left_and_then_from_the_top, COUNT_OF(areas))
{
    pretends = true;
    tp_set_option("monitor", (const char *[]){"3", "2", "1"}[_i]);
    open_window(SCENE_CIF, 64, 32);
    ck_assert_int_eq(window_area().x, areas[_i].x + (areas[_i].width - 64) / 2);
    ck_assert_int_eq(window_area().y, areas[_i].y + (areas[_i].height - 32) / 2);
}

TEST(a_monitor_that_is_not_there_is_ignored)
{
    tp_set_option("monitor", "2");
    open_window(SCENE_CIF, 64, 64);
    assert_logged("monitor = 2 is ignored, since the desktop has 1");
    assert_shown(4, 4, RED);
}
