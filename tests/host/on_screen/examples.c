/* The examples that have windows, run as programs and worked as a user would. */
#include <X11/Xutil.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/host/on_screen/desktop.h"

static pid_t example;

static void end_example(void)
{
    if (example > 0) {
        kill(example, SIGKILL);
        waitpid(example, NULL, 0);
    }
    example = 0;
}

FIXTURE(desktop_connect, end_example)

/* Its window fills the screen. */
static void start_example(const char *command)
{
    char line[2048];
    snprintf(line, sizeof line, "exec env %s >'%s' 2>&1", command, scratch_path("output"));
    remove(scratch_path("output"));
    example = fork();
    if (example == 0) {
        execl("/bin/sh", "sh", "-c", line, NULL);
        _exit(EXIT_FAILURE);
    }
}

static const char *output(void)
{
    static char text[1024];
    FILE *file = fopen(scratch_path("output"), "r");
    text[file ? fread(text, 1, sizeof text - 1, file) : 0] = '\0';
    if (file)
        fclose(file);
    return text;
}

#define wait_until(condition)                                                       \
    for (int tries = 0; !(condition); tries++) {                                    \
        ck_assert_msg(tries < 6000, "never %s; it said: %s", #condition, output()); \
        usleep(10000);                                                              \
    }

static void assert_ends_saying(const char *text)
{
    int status = -1;
    wait_until(waitpid(example, &status, WNOHANG) == example);
    example = 0;
    ck_assert_str_eq(output(), text);
    ck_assert_int_eq(status, 0);
}

static uint32_t screen_pixel(int x, int y)
{
    XImage *image = XGetImage(display, DefaultRootWindow(display), x, y, 1, 1, AllPlanes, ZPixmap);
    uint32_t pixel = (uint32_t)XGetPixel(image, 0, 0) | BLACK;
    XDestroyImage(image);
    return pixel;
}

/* --- The game --- */

/* 500 of the mouse's steps are a quarter turn. A pillar is 1 wide and 6 away, so through a lens of
 * 400 it reaches 33 pixels from the middle, and through one of 600 it reaches 50. */
TEST(the_game_is_won_with_keys_and_mouse)
{
    start_example("'" GAME_EXAMPLE "'");
    wait_until(screen_pixel(320, 200) == RED);
    user_does("mousemove_relative 250 0 mousemove_relative 250 0");
    wait_until(screen_pixel(288, 200) == GREEN && screen_pixel(352, 200) == GREEN);
    ck_assert(screen_pixel(365, 200) != GREEN);
    user_does("click --repeat 4 --delay 0 4");
    wait_until(screen_pixel(365, 200) == GREEN);

    user_does("click 1");
    wait_until(screen_pixel(320, 200) != GREEN);
    for (int turn = 0; turn < 3; turn++) {
        user_does("mousemove_relative 250 0 mousemove_relative 250 0");
        wait_until(screen_pixel(320, 200) == ((const uint32_t[]){BLUE, YELLOW, RED}[turn]));
        user_does(turn < 2 ? "click 1" : "keydown w");
    }
    wait_until(strstr(output(), "4 of 4"));
    user_does("keyup w");
    assert_ends_saying("Shot the green pillar: 1 of 4\nShot the blue pillar: 2 of 4\n"
                       "Shot the yellow pillar: 3 of 4\nRan into the red pillar: 4 of 4\n"
                       "You win. Frames read back: 0\n");
}

/* --- The SDL2 host --- */

#ifdef SDL2_EXAMPLE
/* At a place in the program's pixels. 0 too near an edge to tell. */
static uint32_t expected_in_sdl2(double x, double y)
{
    if (y >= 224)
        return BLACK | (int)x * 255 / 319 << 16 | ((int)x + (int)y) % 2 * 0xFF00;
    double red = (162 - y) / 150;
    double green = (1 - red + (x - 160) / (50 * sqrt(3))) / 2;
    double blue = 1 - red - green;
    double inside = fmin(red, fmin(green, blue));
    return fabs(inside) < 1e-4 ? 0 : inside < 0 ? 0xFF203040 : argb_of(red, green, blue, 1);
}

/* SDL leaks even in a program that only opens a window, in libraries that it has unloaded by the
 * time that a suppression could name them. */
#define SDL2_COMMAND "ASAN_OPTIONS=detect_leaks=0 '" SDL2_EXAMPLE "' --still"

/* SDL makes its context by GLX unless it is told otherwise. */
TEST_EACH(the_sdl2_host_shows_the_scaled_picture_and_reads_nothing_back, 2)
{
    start_example(_i ? "SDL_VIDEO_X11_FORCE_EGL=1 " SDL2_COMMAND : SDL2_COMMAND);
    wait_until(screen_pixel(639, 479) == expected_in_sdl2(319.75, 239.75));
    XImage *image =
        XGetImage(display, DefaultRootWindow(display), 0, 0, 640, 480, AllPlanes, ZPixmap);
    for (int y = 0; y < 480; y++) {
        for (int x = 0; x < 640; x++) {
            uint32_t expected = expected_in_sdl2((x + 0.5) / 2, (y + 0.5) / 2);
            uint32_t actual = (uint32_t)XGetPixel(image, x, y) | BLACK;
            if (expected && !argb_is_near(actual, expected, 1))
                ck_abort_msg("%d,%d is %08X, and not %08X", x, y, actual, expected);
        }
    }
    XDestroyImage(image);

    user_does("search --name 'SDL2 host' windowfocus --sync");
    user_does("key space");
    wait_until(screen_pixel(320, 40) == 0xFF203040);
    user_does("key Escape");
    assert_ends_saying("Frames read back: 0\n");
}
#endif
