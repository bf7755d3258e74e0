/* Cocoa, through the Objective-C runtime that GLFW has loaded, so that it builds with no SDK. */
#include "host/window/system.h"

#include "core/base/log.h"
#include "core/base/os/library.h"

/* As in glfw3native.h, which includes the SDK's headers. */
void *glfwGetCocoaWindow(GLFWwindow *window);

static void *(*selector_named)(const char *name);
static void *(*send_message)(void *object, void *selector, uintptr_t argument);
static void *(*class_named)(const char *name);

static void *tell(void *object, const char *name, uintptr_t argument)
{
    return send_message(object, selector_named(name), argument);
}

static void *ask(uintptr_t object, const char *name)
{
    return tell((void *)object, name, 0);
}

bool system_start_glfw(void)
{
    /* The current folder is the host's business. */
    glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
    bool started = library_find(RTLD_DEFAULT, "sel_registerName", &selector_named) &&
                   library_find(RTLD_DEFAULT, "objc_msgSend", &send_message) &&
                   library_find(RTLD_DEFAULT, "objc_getClass", &class_named) && glfwInit();
    glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_TRUE);
    if (!started)
        log_error("no window: %s", glfw_last_error());
    return started;
}

/* The witness is the NSWindow. Both are retained, so that they can be asked after GLFW is gone. */
bool system_adopt(struct native_window *native, GLFWwindow *glfw)
{
    native->witness = (uintptr_t)ask((uintptr_t)glfwGetCocoaWindow(glfw), "retain");
    native->handle = (uintptr_t)tell(class_named("CALayer"), "new", 0);
    /* In this order, the view leaves the layer's contents to the render thread. */
    void *view = ask(native->witness, "contentView");
    tell(view, "setLayer:", native->handle);
    tell(view, "setWantsLayer:", true);
    return true;
}

void system_release(struct native_window *native, enum native_state state)
{
    (void)state;
    ask(native->handle, "release");
    ask(native->witness, "release");
}

/* GLFW takes its delegate from a window that it destroys. */
enum native_state system_check(const struct native_window *native)
{
    return ask(native->witness, "delegate") ? NATIVE_ALIVE : NATIVE_ORPHANED;
}

void system_enter(void)
{
}

bool system_leave(void)
{
    return true;
}
