/* A host whose own window has a GLX context. */
#include "host/window/glfw.h"
#include "tests/host/on_screen/desktop.h"

static void end_sharing(void)
{
    desktop_clear();
    tp_picture_unshare();
    glfwTerminate();
}

FIXTURE(desktop_connect, end_sharing)

static void open_hosts_window(void)
{
    ck_assert(glfwInit());
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    GLFWwindow *own = glfwCreateWindow(50, 50, "the host's", NULL, NULL);
    ck_assert_ptr_nonnull(own);
    glfwMakeContextCurrent(own);
}

TEST(sharing_and_a_window_of_ours_refuse_each_other)
{
    open_hosts_window();
    open_window(SCENE_RAVE, 64, 64);
    expect_refusal(tp_picture_share(), false, "a tp_window is open");
    assert_shown(4, 4, RED);
    tp_window_close(window);

    ck_assert(tp_picture_share());
    window = tp_window_open(WINDOW_TITLE, 64, 64);
    ck_assert_ptr_null(window);
    assert_logged("tp_picture_unshare");
    tp_picture_unshare();
    window = tp_window_open(WINDOW_TITLE, 64, 64);
    assert_shown(4, 4, RED);
}

TEST(a_host_that_closes_its_display_without_ending_the_sharing_lives)
{
    open_hosts_window();
    ck_assert(tp_picture_share());
    stage_open(SCENE_WARP3D);
    scene_end_frame(stage);
    ck_assert(tp_picture_texture(NULL, &(unsigned){0}, NULL));
    glfwTerminate();
    draw_picture();
    assert_rgb(stage_pixel(4, 4), RED, 0);
    expect_refusal(tp_picture_texture(NULL, &(unsigned){0}, NULL), false, "no current");
}
