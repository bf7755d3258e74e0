/* A host that uses GLFW and X itself, and windows that others destroy. */
#include <sys/wait.h>
#include <unistd.h>

#include "host/window/glfw.h"
#include "tests/host/on_screen/desktop.h"

FIXTURE(desktop_connect, desktop_clear)

static GLFWwindow *open_hosts_window(void)
{
    ck_assert(glfwInit());
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    GLFWwindow *own = glfwCreateWindow(50, 50, "the host's", NULL, NULL);
    ck_assert_ptr_nonnull(own);
    return own;
}

/* Every call still takes the window, drawing goes on, and a new window opens. */
static void assert_lost(const char *cause)
{
    ck_assert(!tp_window_poll(window) && !tp_window_show(window, NULL, 0));
    tp_window_capture_mouse(window, true);
    ck_assert(!tp_window_input(window).has_focus && !tp_window_input(window).mouse_is_captured);
    ck_assert(!tp_window_gamepad(window, 0, &(struct tp_gamepad){0}));
    assert_logged(cause);

    scene_begin_cleared_frame(stage, BLUE);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(4, 4), BLUE, 0);
    tp_window_close(window);
    window = tp_window_open(WINDOW_TITLE, 64, 64);
    assert_shown(4, 4, BLUE);
}

TEST(the_hosts_own_poll_gathers_our_input_and_its_window_stays)
{
    GLFWwindow *own = open_hosts_window();
    open_window(SCENE_RAVE, 64, 64);
    poll_until(tp_window_input(window).has_focus);
    user_does("key Home");
    for (int tries = 0; tp_window_next_key(window) != TP_KEY_HOME; tries++) {
        ck_assert_int_lt(tries, 3000);
        glfwWaitEventsTimeout(0.01);
    }
    desktop_clear();
    int width = 0;
    glfwGetWindowSize(own, &width, NULL);
    ck_assert(width == 50 && glfwGetError(NULL) == GLFW_NO_ERROR);
    glfwDestroyWindow(own);
}

/* The second time, the host's new window may get both the address and the X name of ours. */
TEST_EACH(the_host_may_terminate_glfw_and_start_it_again, 2)
{
    glfwTerminate();
    open_window(SCENE_WARP3D, 64, 64);
    assert_shown(4, 4, RED);
    glfwTerminate();
    GLFWwindow *own = _i ? open_hosts_window() : NULL;
    assert_lost("the host terminated GLFW");
    if (own) {
        ck_assert_int_eq(glfwGetInputMode(own, GLFW_CURSOR), GLFW_CURSOR_NORMAL);
        glfwDestroyWindow(own);
    }
}

TEST(a_window_may_be_closed_after_glfw_and_after_a_newer_one_has_opened)
{
    glfwTerminate();
    tp_window *older = tp_window_open("older", 64, 64);
    glfwTerminate();
    open_window(SCENE_CIF, 64, 64);
    assert_logged("the host terminated GLFW");
    tp_window_close(older);
    assert_shown(4, 4, RED);
}

TEST(another_program_may_destroy_the_window)
{
    open_window(SCENE_CIF, 64, 64);
    assert_shown(4, 4, RED);
    tp_window_capture_mouse(window, true);
    XDestroyWindow(display, native_window());
    XSync(display, False);
    assert_lost("another program destroyed it");
}

TEST(a_child_of_fork_leaves_the_parents_window_alone)
{
    open_window(SCENE_RAVE, 64, 64);
    assert_shown(4, 4, RED);
    pid_t child = fork();
    if (child == 0) {
        bool has_window = tp_window_poll(window) || tp_window_open("the child's", 64, 64);
        tp_window_close(window);
        _exit(has_window);
    }
    int status = -1;
    ck_assert(waitpid(child, &status, 0) == child && status == 0);
    stage_poke(2, 2, BLUE);
    assert_shown(4, 4, BLUE);
}

static int errors_seen;

static int count_error(Display *source, XErrorEvent *error)
{
    (void)source, (void)error;
    return errors_seen++;
}

static int count_io_error(Display *source)
{
    return count_error(source, NULL);
}

TEST(the_hosts_x_handlers_stay_and_see_none_of_our_errors)
{
    XErrorHandler usual = XSetErrorHandler(count_error);
    XIOErrorHandler usual_for_io = XSetIOErrorHandler(count_io_error);
    open_window(SCENE_RAVE, 64, 64);
    XDestroyWindow(display, native_window());
    XSync(display, False);
    assert_lost("another program destroyed it");
    ck_assert(XSetErrorHandler(usual) == count_error);
    ck_assert(XSetIOErrorHandler(usual_for_io) == count_io_error);
    ck_assert_int_eq(errors_seen, 0);
}

static void capture_on_resize(GLFWwindow *own, int width, int height)
{
    (void)own, (void)width, (void)height;
    tp_window_capture_mouse(window, true);
}

TEST(the_hosts_callback_may_call_us_from_inside_our_poll)
{
    XErrorHandler usual = XSetErrorHandler(count_error);
    GLFWwindow *own = open_hosts_window();
    open_window(SCENE_RAVE, 64, 64);
    glfwSetWindowSizeCallback(own, capture_on_resize);
    glfwSetWindowSize(own, 60, 60);
    poll_until(tp_window_input(window).mouse_is_captured);
    glfwDestroyWindow(own);
    ck_assert(XSetErrorHandler(usual) == count_error);
}
