/* An X server that goes away. Each test has a server and a process of its own. */
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/host/on_screen/desktop.h"

static pid_t server;

static void start_server(void)
{
    int ends[2];
    ck_assert_int_eq(pipe(ends), 0);
    server = fork();
    if (server == 0) {
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        dup2(ends[1], STDOUT_FILENO);
        execlp("Xvfb", "Xvfb", "-displayfd", "1", "-screen", "0", "64x64x24", "-noreset", NULL);
        _exit(EXIT_FAILURE);
    }
    close(ends[1]);
    char name[16] = ":";
    size_t length = 1;
    while (length + 1 < sizeof name && read(ends[0], &name[length], 1) == 1 && name[length] != '\n')
        length++;
    name[length] = '\0';
    close(ends[0]);
    setenv("DISPLAY", name, 1);
    tp_set_option("fps_limit", "0");
    /* A test takes about a second, so this ends one in which the driver spins. */
    setrlimit(RLIMIT_CPU, &(struct rlimit){20, 20});
}

static void stop_server(void)
{
    kill(server, SIGTERM);
    waitpid(server, NULL, 0);
}

FIXTURE(start_server, NULL)

static void assert_drawing_goes_on(void)
{
    ck_assert(!tp_window_poll(window) && !tp_window_show(window, NULL, 0));
    assert_logged("the display went away");
    for (uint32_t color = BLUE; color > BLUE - 3; color--) {
        scene_begin_cleared_frame(stage, BLACK);
        stage_fill((struct scene_rect){0, 0, 8, 8}, color);
        scene_end_frame(stage);
        assert_rgb(stage_pixel(4, 4), color, 0);
    }
    tp_window_close(window);
    window = tp_window_open(WINDOW_TITLE, 64, 64);
    ck_assert_ptr_null(window);
    assert_logged("has gone away");
    stage_close();

    stage_open(SCENE_RAVE);
    scene_end_frame(stage);
    draw_picture();
    assert_rgb(stage_pixel(4, 4), RED, 0);
    stage_close();
}

TEST_EACH_API(between_two_frames)
{
    open_window(_i, 64, 64);
    ck_assert(tp_window_poll(window) && tp_window_show(window, NULL, 0));
    stop_server();
    assert_drawing_goes_on();
}

static void *stop_server_after(void *microseconds)
{
    usleep(*(unsigned *)microseconds);
    stop_server();
    return NULL;
}

static long rounds(void)
{
    const char *asked = getenv("TEST_ROUNDS");
    return asked ? strtol(asked, NULL, 10) : 6;
}

/* Odd rounds only poll, so that the server mostly goes inside a call to Xlib. */
TEST_EACH(at_any_moment, rounds())
{
    open_window(_i % SCENE_API_COUNT, 64, 64);
    tp_window_capture_mouse(window, _i % 4 > 1);
    unsigned seed = _i;
    unsigned delay = rand_r(&seed) % 50000;
    pthread_t thread;
    pthread_create(&thread, NULL, stop_server_after, &delay);
    for (bool captures = true; tp_window_poll(window); captures = !captures) {
        if (_i % 2) {
            tp_window_capture_mouse(window, captures);
        } else {
            draw_picture();
            tp_window_show(window, NULL, 0);
        }
    }
    pthread_join(thread, NULL);
    assert_drawing_goes_on();
}

TEST(before_the_window_is_closed)
{
    open_window(SCENE_CIF, 64, 64);
    ck_assert(tp_window_show(window, NULL, 0));
    stop_server();
    desktop_clear();
    assert_nothing_logged();
}

/* As xkill does. */
TEST(for_the_windows_connection_alone)
{
    open_window(SCENE_CIF, 64, 64);
    desktop_connect();
    assert_shown(4, 4, RED);
    XKillClient(display, native_window());
    XSync(display, False);
    assert_drawing_goes_on();
    XCloseDisplay(display);
    stop_server();
}
