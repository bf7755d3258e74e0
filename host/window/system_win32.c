#include "host/window/system.h"

#include "core/base/log.h"

#define GLFW_EXPOSE_NATIVE_WIN32
#include <GLFW/glfw3native.h>
#include <mmsystem.h>

static const wchar_t serial_property[] = L"Triptych window";

bool system_start_glfw(void)
{
    if (glfwInit())
        return true;
    log_error("no window: %s", glfw_last_error());
    return false;
}

bool system_adopt(struct native_window *native, GLFWwindow *glfw)
{
    HWND window = glfwGetWin32Window(glfw);
    if (!SetPropW(window, serial_property, (HANDLE)(uintptr_t)native->serial)) {
        log_error("no window: Windows error %lu", GetLastError());
        return false;
    }
    native->handle = (uintptr_t)window;
    timeBeginPeriod(1); /* Or the frame limit would sleep in steps of most of a frame. */
    return true;
}

void system_release(struct native_window *native, enum native_state state)
{
    (void)native, (void)state;
    timeEndPeriod(1);
}

/* No other program can destroy a window here. */
enum native_state system_check(const struct native_window *native)
{
    uintptr_t serial = (uintptr_t)GetPropW((HWND)native->handle, serial_property);
    return serial == native->serial ? NATIVE_ALIVE : NATIVE_ORPHANED;
}

void system_enter(void)
{
}

bool system_leave(void)
{
    return true;
}
