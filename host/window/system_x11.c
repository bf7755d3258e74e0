/* X11, which on a Wayland desktop is Xwayland. */
#include "host/window/system.h"

#include <X11/Xatom.h>
#include <poll.h>
#include <stdlib.h>
#include <unistd.h>
#include <xcb/xcb.h>

#include "core/base/log.h"
#include "core/base/os/signals.h"

#define GLFW_EXPOSE_NATIVE_X11
#include <GLFW/glfw3native.h>

/* A GLFW that was built for Wayland alone lacks these, and an Xlib before 1.7 lacks the last. */
#pragma weak glfwGetX11Display
#pragma weak glfwGetX11Window
/* NOLINTNEXTLINE(readability-redundant-declaration) */
__attribute__((weak)) void XSetIOErrorExitHandler(Display *, void (*)(Display *, void *), void *);

/* GLFW 3.4's numbers, since the GLFW that runs may be newer than the one that we were built with.
 */
enum { HINT_PLATFORM = 0x00050003, PLATFORM_ANY = 0x00060000, PLATFORM_X11 = 0x00060004 };

/* A connection of our own, which outlives GLFW's, and whose failure xcb only reports. */
static xcb_connection_t *watcher;
static int watched_count;

/* A child of fork() has its parent's sockets, and using one would confuse the parent. */
static pid_t owner;

static bool is_forked(void)
{
    return owner && owner != getpid();
}

static struct {
    int depth; /* A host's own callback may call us from inside a poll. */
    Display *display;
    XErrorHandler on_error;
    XIOErrorHandler on_io_error;
    struct held_signals signals;
    bool display_is_gone;
} guard;

/* --- Xlib's errors, each of which exits by default --- */

static int on_error(Display *display, XErrorEvent *error)
{
    return display == guard.display ? 0 : guard.on_error(display, error);
}

static int on_io_error(Display *display)
{
    return display == guard.display ? 0 : guard.on_io_error(display);
}

static void instead_of_exit(Display *display, void *unused)
{
    (void)display, (void)unused;
    guard.display_is_gone = true;
}

/* The handlers are the whole process's, so ours are in place only during our own calls. */
void system_enter(void)
{
    if (guard.depth++ > 0)
        return;
    guard.display = glfwGetX11Display();
    guard.display_is_gone = false;
    guard.signals = signals_hold();
    guard.on_error = XSetErrorHandler(on_error);
    guard.on_io_error = XSetIOErrorHandler(on_io_error);
    if (XSetIOErrorExitHandler)
        XSetIOErrorExitHandler(guard.display, instead_of_exit, NULL);
}

bool system_leave(void)
{
    if (--guard.depth > 0)
        return !guard.display_is_gone;
    /* An error that came later would go to the host's handler. */
    Display *display = guard.display;
    if (!guard.display_is_gone && LastKnownRequestProcessed(display) != NextRequest(display) - 1)
        XSync(display, False);
    if (XSetIOErrorExitHandler)
        XSetIOErrorExitHandler(display, NULL, NULL);
    XSetIOErrorHandler(guard.on_io_error);
    XSetErrorHandler(guard.on_error);
    signals_release(&guard.signals);
    return !guard.display_is_gone;
}

/* --- Starting --- */

static bool has_hung_up(Display *display)
{
    struct pollfd connection = {ConnectionNumber(display), .events = POLLRDHUP};
    return poll(&connection, 1, 0) > 0;
}

/* Left to itself, GLFW 3.4 prefers Wayland, whose windows our context cannot draw into. */
static bool init_on_x11(void)
{
    int major = 0;
    int minor = 0;
    glfwGetVersion(&major, &minor, NULL);
    bool has_platforms = major > 3 || minor >= 4;
    if (has_platforms)
        glfwInitHint(HINT_PLATFORM, PLATFORM_X11);
    bool started = glfwInit();
    if (has_platforms)
        glfwInitHint(HINT_PLATFORM, PLATFORM_ANY);
    return started;
}

bool system_start_glfw(void)
{
    if (is_forked()) {
        log_error("no window: this is a child of fork, whose parent has opened one");
        return false;
    }
    if (!glfwGetX11Display || !glfwGetX11Window) {
        log_error("no window: this GLFW was built without X11 (on Debian, install libglfw3)");
        return false;
    }
    if (!init_on_x11()) {
        log_error("no window: %s; it needs X11, or Xwayland on a Wayland desktop",
                  glfw_last_error());
        return false;
    }
    owner = getpid();
    Display *display = glfwGetX11Display();
    if (!display) {
        log_error("no window: the host has started GLFW on Wayland; it can give glfwInitHint "
                  "GLFW_PLATFORM_X11, or show <triptych/picture.h> in a window of its own");
    } else if (has_hung_up(display)) {
        log_error("no window: the X server that GLFW started on has gone away");
        return false;
    }
    return display != NULL;
}

/* --- Watching a window --- */

static void let_go_of_watcher(void)
{
    if (--watched_count == 0 && !is_forked()) {
        xcb_disconnect(watcher);
        watcher = NULL;
    }
}

/* The witness is a hidden window, which the server destroys when GLFW's connection closes. */
bool system_adopt(struct native_window *native, GLFWwindow *glfw)
{
    Display *display = guard.display;
    if (watcher && xcb_connection_has_error(watcher)) {
        xcb_disconnect(watcher);
        watcher = NULL;
    }
    if (!watcher)
        watcher = xcb_connect(DisplayString(display), NULL);
    watched_count++;
    if (xcb_connection_has_error(watcher)) {
        log_error("no window: the X server refused a second connection");
        let_go_of_watcher();
        return false;
    }
    native->handle = glfwGetX11Window(glfw);
    native->witness = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
    XChangeProperty(display, native->witness, XA_INTEGER, XA_CARDINAL, 32, PropModeReplace,
                    (const unsigned char *)&(long){native->serial}, 1);
    return true;
}

void system_release(struct native_window *native, enum native_state state)
{
    if (state != NATIVE_ORPHANED)
        XDestroyWindow(guard.display, native->witness);
    let_go_of_watcher();
}

enum native_state system_check(const struct native_window *native)
{
    if (is_forked())
        return NATIVE_ORPHANED;
    struct held_signals signals = signals_hold();
    xcb_get_geometry_cookie_t asked = xcb_get_geometry(watcher, (xcb_window_t)native->handle);
    xcb_generic_error_t *errors[2] = {0};
    xcb_get_property_reply_t *mark =
        xcb_get_property_reply(watcher,
                               xcb_get_property(watcher, false, (xcb_window_t)native->witness,
                                                XA_INTEGER, XA_CARDINAL, 0, 1),
                               &errors[0]);
    xcb_get_geometry_reply_t *geometry = xcb_get_geometry_reply(watcher, asked, &errors[1]);
    signals_release(&signals);

    bool glfw_lives = mark && xcb_get_property_value_length(mark) == sizeof native->serial &&
                      *(const uint32_t *)xcb_get_property_value(mark) == native->serial;
    enum native_state state = !glfw_lives ? NATIVE_ORPHANED
                              : geometry  ? NATIVE_ALIVE
                                          : NATIVE_DESTROYED;
    free(mark);
    free(geometry);
    free(errors[0]);
    free(errors[1]);
    return state;
}
