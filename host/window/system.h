/* What GLFW leaves to the window system: a window's handle, and whether it still exists. The build
 * supplies one implementation for its platform.
 *
 * A process has one GLFW, so a host that terminates it frees our windows too, and nothing tells us.
 */
#pragma once

#include "core/base/util.h"
#include "host/window/glfw.h"

struct native_window {
    uintptr_t handle;  /* An X11 Window, an HWND or a CALayer. */
    uintptr_t witness; /* Something that goes when GLFW does. */
    uint32_t serial;   /* Tells it from a later one with the same handle. */
};

enum native_state {
    NATIVE_ALIVE,
    NATIVE_DESTROYED, /* By another program. GLFW still has its record. */
    NATIVE_ORPHANED,  /* GLFW or the display is gone, and the GLFWwindow must not be used. */
};

/* In place of glfwInit(). False, logged, if GLFW cannot make windows that we can draw into. */
bool system_start_glfw(void);

/* Fills in all but the serial. False, logged, on failure. */
bool system_adopt(struct native_window *native, GLFWwindow *glfw);

/* For one that was adopted, after GLFW has destroyed it or it is orphaned. */
void system_release(struct native_window *native, enum native_state state);

/* It makes no call to GLFW. */
enum native_state system_check(const struct native_window *native);

/* These stand round our calls to a running GLFW, so that a fault of the window system does not end
 * the host. The second gives false if the display has gone meanwhile. */
void system_enter(void);
bool system_leave(void);
