#include "back_gl/window.h"

#include <stdlib.h>
#include <triptych/window.h>

#include "core/base/log.h"
#include "core/settings/settings.h"

#define GLFW_INCLUDE_NONE
#define GLFW_EXPOSE_NATIVE_X11
#include <GLFW/glfw3.h>
#include <GLFW/glfw3native.h>

_Static_assert(TP_KEY_ESCAPE == GLFW_KEY_ESCAPE && TP_KEY_UP == GLFW_KEY_UP &&
                   TP_KEY_F1 == GLFW_KEY_F1,
               "key codes pass straight through");

enum { KEY_QUEUE = 64, FULLSCREEN_ON = 2 };

struct window {
    GLFWwindow *glfw;
    int keys[KEY_QUEUE];
    unsigned keys_seen, keys_taken;
    bool wants_screenshot;
};

static void on_key(GLFWwindow *glfw, int key, int scancode, int action, int modifiers)
{
    (void)scancode;
    (void)modifiers;
    struct window *window = glfwGetWindowUserPointer(glfw);
    int function_key = setting(SETTING_SCREENSHOT_KEY);
    if (action == GLFW_PRESS && function_key && key == GLFW_KEY_F1 + function_key - 1)
        window->wants_screenshot = true;
    if (action == GLFW_PRESS && key > 0 && window->keys_seen - window->keys_taken < KEY_QUEUE)
        window->keys[window->keys_seen++ % KEY_QUEUE] = key;
}

/* GLFW is never terminated, since the host may be using it too. */
static GLFWwindow *create_glfw_window(const char *title, int width, int height)
{
#ifdef GLFW_PLATFORM_X11
    glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
#endif
    if (!glfwInit())
        return NULL;
    glfwDefaultWindowHints();
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);

    /* Asking for the desktop's own mode gives a borderless window and no change of mode. */
    GLFWmonitor *monitor =
        setting(SETTING_FULLSCREEN) == FULLSCREEN_ON ? glfwGetPrimaryMonitor() : NULL;
    const GLFWvidmode *mode = monitor ? glfwGetVideoMode(monitor) : NULL;
    if (mode) {
        glfwWindowHint(GLFW_REFRESH_RATE, mode->refreshRate);
        width = mode->width;
        height = mode->height;
    }
    GLFWwindow *glfw = glfwCreateWindow(width, height, title, mode ? monitor : NULL, NULL);
    if (glfw) {
        glfwDefaultWindowHints();
        /* A round trip, so that the window exists before another connection names it. */
        glfwGetFramebufferSize(glfw, &width, &height);
    }
    return glfw;
}

struct window *window_create(const char *title, int width, int height)
{
    struct window *window = calloc(1, sizeof *window);
    GLFWwindow *glfw = window ? create_glfw_window(title, width, height) : NULL;
    if (!glfw) {
        const char *why = NULL;
        glfwGetError(&why);
        log_error("no window: %s", why ? why : "out of memory");
        free(window);
        return NULL;
    }
    window->glfw = glfw;
    glfwSetWindowUserPointer(glfw, window);
    glfwSetKeyCallback(glfw, on_key);
    return window;
}

void window_destroy(struct window *window)
{
    if (window)
        glfwDestroyWindow(window->glfw);
    free(window);
}

uintptr_t window_native(const struct window *window)
{
    return glfwGetX11Window(window->glfw);
}

void window_size(const struct window *window, int *width, int *height)
{
    glfwGetFramebufferSize(window->glfw, width, height);
}

bool window_poll(struct window *window)
{
    glfwPollEvents();
    return !glfwWindowShouldClose(window->glfw);
}

int window_next_key(struct window *window)
{
    if (window->keys_taken == window->keys_seen)
        return TP_KEY_NONE;
    return window->keys[window->keys_taken++ % KEY_QUEUE];
}

bool window_took_screenshot_key(struct window *window)
{
    bool wanted = window->wants_screenshot;
    window->wants_screenshot = false;
    return wanted;
}
