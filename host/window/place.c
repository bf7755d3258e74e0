#include "host/window/place.h"

#include "core/settings/settings.h"
#include "core/show/monitor.h"

enum { FULLSCREEN_ON = 2, MOST_MONITORS = 32 };

struct monitor {
    GLFWmonitor *glfw; /* NULL if there is none. */
    struct rect area;
    bool is_chosen; /* By the setting. */
};

static struct rect area_of(GLFWmonitor *monitor)
{
    int x = 0;
    int y = 0;
    glfwGetMonitorPos(monitor, &x, &y);
    const GLFWvidmode *mode = glfwGetVideoMode(monitor);
    return mode ? rect_from_size(x, y, mode->width, mode->height) : (struct rect){0};
}

/* The setting's, or else the one that has most of `near`, or else the primary one. */
static struct monitor find_monitor(struct rect near)
{
    int count = 0;
    GLFWmonitor **monitors = glfwGetMonitors(&count);
    count = min_int(count, MOST_MONITORS);
    struct rect areas[MOST_MONITORS] = {0};
    int best = 0;
    for (int i = 0; i < count; i++) {
        areas[i] = area_of(monitors[i]);
        if (rect_area(rect_intersect(areas[i], near)) >
            rect_area(rect_intersect(areas[best], near)))
            best = i;
    }
    int chosen = monitor_choose(areas, count);
    best = chosen < 0 ? best : chosen;
    if (rect_is_empty(areas[best]))
        return (struct monitor){0};
    return (struct monitor){monitors[best], areas[best], chosen >= 0};
}

/* Asking for the desktop's own mode gives a borderless window and no change of mode. */
static void fill(GLFWwindow *glfw, struct monitor monitor)
{
    int count = 0;
    glfwGetMonitors(&count);
    /* Or a click on another monitor would take the picture away. */
    glfwSetWindowAttrib(glfw, GLFW_AUTO_ICONIFY, count == 1);
    const GLFWvidmode *mode = glfwGetVideoMode(monitor.glfw);
    glfwSetWindowMonitor(glfw, monitor.glfw, 0, 0, rect_width(monitor.area),
                         rect_height(monitor.area), mode ? mode->refreshRate : GLFW_DONT_CARE);
}

GLFWwindow *place_new_window(const char *title, int width, int height, struct rect *framed)
{
    struct monitor monitor = find_monitor((struct rect){0});
    *framed = rect_from_size(monitor.area.left + max_int(rect_width(monitor.area) - width, 0) / 2,
                             monitor.area.top + max_int(rect_height(monitor.area) - height, 0) / 2,
                             width, height);

    /* GLFW cannot tell the host's hints, so they are left at their defaults. */
    glfwDefaultWindowHints();
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    GLFWwindow *glfw = glfwCreateWindow(width, height, title, NULL, NULL);
    glfwDefaultWindowHints();
    if (!glfw)
        return NULL;
    if (monitor.is_chosen)
        glfwSetWindowPos(glfw, framed->left, framed->top);
    glfwShowWindow(glfw);
    if (monitor.glfw && setting(SETTING_FULLSCREEN) == FULLSCREEN_ON)
        fill(glfw, monitor);
    return glfw;
}

void place_toggle_fullscreen(GLFWwindow *glfw, struct rect *framed)
{
    if (glfwGetWindowMonitor(glfw)) {
        glfwSetWindowMonitor(glfw, NULL, framed->left, framed->top, rect_width(*framed),
                             rect_height(*framed), GLFW_DONT_CARE);
        return;
    }
    int x = 0;
    int y = 0;
    int width = 1;
    int height = 1;
    glfwGetWindowPos(glfw, &x, &y);
    glfwGetWindowSize(glfw, &width, &height);
    *framed = rect_from_size(x, y, width, height);
    struct monitor monitor = find_monitor(*framed);
    if (monitor.glfw)
        fill(glfw, monitor);
}
