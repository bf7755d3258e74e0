#include "host/window/window.h"

#include <stdlib.h>

#include "core/base/log.h"
#include "core/base/os/lock.h"
#include "host/window/place.h"
#include "host/window/system.h"

_Static_assert(TP_KEY_ESCAPE == GLFW_KEY_ESCAPE && TP_KEY_END == GLFW_KEY_END &&
                   TP_KEY_PAUSE == GLFW_KEY_PAUSE && TP_KEY_F1 == GLFW_KEY_F1 &&
                   TP_KEY_PAD_ENTER == GLFW_KEY_KP_ENTER && TP_KEY_MENU == GLFW_KEY_LAST &&
                   TP_MOD_SHIFT == GLFW_MOD_SHIFT && TP_MOD_SUPER == GLFW_MOD_SUPER &&
                   TP_BUTTON_RIGHT == 1 << GLFW_MOUSE_BUTTON_RIGHT,
               "codes pass straight through");

struct window {
    struct window *next;
    GLFWwindow *glfw; /* NULL once it is lost. */
    struct native_window native;
    struct rect framed;
    double pixels_per_unit; /* Above 1 where the system counts in points. */
    struct input input;
};

/* The newest first, since GLFW may reuse the address of one whose loss is not yet noticed. */
static struct window *windows;

/* --- GLFW's callbacks, which a host's own glfwPollEvents() runs too --- */

static struct window *window_of(const GLFWwindow *glfw)
{
    static struct window nobody = {.pixels_per_unit = 1};
    struct window *window = windows;
    while (window && window->glfw != glfw)
        window = window->next;
    return window ? window : &nobody;
}

static void on_key(GLFWwindow *glfw, int key, int scancode, int action, int modifiers)
{
    (void)scancode;
    enum tp_event_type type = action == GLFW_PRESS    ? TP_EVENT_KEY_DOWN
                              : action == GLFW_REPEAT ? TP_EVENT_KEY_REPEAT
                                                      : TP_EVENT_KEY_UP;
    input_key(&window_of(glfw)->input, type, key, (unsigned)modifiers);
}

static void on_text(GLFWwindow *glfw, unsigned character)
{
    input_text(&window_of(glfw)->input, character);
}

static void on_move(GLFWwindow *glfw, double x, double y)
{
    struct window *window = window_of(glfw);
    input_move(&window->input, x * window->pixels_per_unit, y * window->pixels_per_unit);
}

static void on_button(GLFWwindow *glfw, int button, int action, int modifiers)
{
    input_button(&window_of(glfw)->input, 1U << button, action == GLFW_PRESS, (unsigned)modifiers);
}

static void on_wheel(GLFWwindow *glfw, double dx, double dy)
{
    input_wheel(&window_of(glfw)->input, dx, dy);
}

static void on_focus(GLFWwindow *glfw, int has_focus)
{
    input_focus(&window_of(glfw)->input, has_focus);
}

/* --- Losing a window --- */

/* Unless it is orphaned, this comes between system_enter() and system_leave(). */
static void let_go(struct window *window, enum native_state state)
{
    if (state != NATIVE_ORPHANED)
        glfwDestroyWindow(window->glfw);
    system_release(&window->native, state);
    window->glfw = NULL;
}

static void lose(struct window *window, enum native_state state)
{
    log_warning("the window is gone: %s; drawing into memory goes on",
                state == NATIVE_DESTROYED
                    ? "another program destroyed it"
                    : "the display went away, or the host terminated GLFW or forked");
    let_go(window, state);
    input_focus(&window->input, false);
    memset(window->input.held, 0, sizeof window->input.held);
    window->input.buttons = 0;
    window->input.is_captured = false;
}

/* Comes before any use of the GLFWwindow. If it gives true, leave() must follow. */
static bool enter(struct window *window)
{
    if (!window->glfw)
        return false;
    enum native_state state = system_check(&window->native);
    if (state != NATIVE_ORPHANED)
        system_enter();
    if (state != NATIVE_ALIVE)
        lose(window, state);
    if (state == NATIVE_DESTROYED)
        system_leave();
    return state == NATIVE_ALIVE;
}

static bool leave(struct window *window)
{
    if (!system_leave())
        lose(window, NATIVE_ORPHANED);
    return window->glfw != NULL;
}

bool window_is_lost(const struct window *window)
{
    return !window->glfw;
}

/* --- Its life --- */

/* So that the next move counts from here. */
static void find_pointer(struct window *window)
{
    struct input *input = &window->input;
    glfwGetCursorPos(window->glfw, &input->motion_x, &input->motion_y);
    input->motion_x *= window->pixels_per_unit;
    input->motion_y *= window->pixels_per_unit;
    input_move(input, input->motion_x, input->motion_y);
}

static bool open_glfw(struct window *window, const char *title, int width, int height)
{
    static uint32_t last_serial;
    GLFWwindow *glfw = place_new_window(title, width, height, &window->framed);
    if (!glfw) {
        log_error("no window: %s", glfw_last_error());
        return false;
    }
    window->native.serial = ++last_serial;
    if (!system_adopt(&window->native, glfw)) {
        glfwDestroyWindow(glfw);
        return false;
    }
    window->glfw = glfw;
    window->pixels_per_unit = 1;
    window->input.has_focus = glfwGetWindowAttrib(glfw, GLFW_FOCUSED);
    find_pointer(window);
    glfwSetKeyCallback(glfw, on_key);
    glfwSetCharCallback(glfw, on_text);
    glfwSetCursorPosCallback(glfw, on_move);
    glfwSetMouseButtonCallback(glfw, on_button);
    glfwSetScrollCallback(glfw, on_wheel);
    glfwSetWindowFocusCallback(glfw, on_focus);
    return true;
}

/* GLFW is never terminated, since the host may be using it too. */
struct window *window_create(const char *title, int width, int height)
{
    if (!system_start_glfw())
        return NULL;
    struct window *window = calloc(1, sizeof *window);
    if (!window) {
        log_error("no window: out of memory");
        return NULL;
    }
    system_enter();
    if (open_glfw(window, title, width, height))
        leave(window);
    else
        system_leave();
    if (!window->glfw) {
        free(window);
        return NULL;
    }
    window->next = windows;
    windows = window;
    return window;
}

void window_destroy(struct window *window)
{
    if (!window)
        return;
    if (window->glfw && system_check(&window->native) == NATIVE_ORPHANED) {
        let_go(window, NATIVE_ORPHANED);
    } else if (window->glfw) {
        system_enter();
        let_go(window, NATIVE_ALIVE);
        system_leave();
    }
    struct window **link = &windows;
    while (*link != window)
        link = &(*link)->next;
    *link = window->next;
    free(window);
}

/* --- Using it --- */

uintptr_t window_native(const struct window *window)
{
    return window->native.handle;
}

struct input *window_input(struct window *window)
{
    return &window->input;
}

bool window_size(struct window *window, int *width, int *height)
{
    if (enter(window)) {
        int units = 0;
        glfwGetWindowSize(window->glfw, &units, NULL);
        glfwGetFramebufferSize(window->glfw, width, height);
        /* Rounded, since the window may be resized between the two. */
        window->pixels_per_unit = units > 0 ? max_int((*width + units / 2) / units, 1) : 1;
        if (leave(window))
            return true;
    }
    *width = *height = 0;
    return false;
}

static void settle_capture(struct window *window)
{
    struct input *input = &window->input;
    bool captures = input->wants_capture && !input->is_freed;
    if (captures == input->is_captured)
        return;
    input->is_captured = captures;
    if (glfwRawMouseMotionSupported())
        glfwSetInputMode(window->glfw, GLFW_RAW_MOUSE_MOTION, GLFW_TRUE);
    glfwSetInputMode(window->glfw, GLFW_CURSOR,
                     captures ? GLFW_CURSOR_DISABLED : GLFW_CURSOR_NORMAL);
    find_pointer(window);
}

void window_capture_mouse(struct window *window, bool capture)
{
    /* A game may ask in every frame, which must not undo the user's key. */
    if (capture == window->input.wants_capture)
        return;
    window->input.wants_capture = capture;
    window->input.is_freed = false;
    if (enter(window)) {
        settle_capture(window);
        leave(window);
    }
}

bool window_poll(struct window *window)
{
    if (!enter(window))
        return false;
    glfwPollEvents();
    struct input *input = &window->input;
    if (input_take_hot_key(input, HOT_KEY_FULLSCREEN))
        place_toggle_fullscreen(window->glfw, &window->framed);
    input->is_freed ^= input_take_hot_key(input, HOT_KEY_MOUSE);
    settle_capture(window);
    bool stays = !glfwWindowShouldClose(window->glfw);
    stays &= leave(window);

    if (input_take_hot_key(input, HOT_KEY_OVERLAY)) {
        CORE_LOCK_SCOPE();
        overlay_toggle();
    }
    return stays;
}
