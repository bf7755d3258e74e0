/* A host that does awkward things while it draws. It must always live, and exit with status 0.
 *
 * Usage: odd_host HABIT API [SEED]     with the API as 0, 1 or 2 */
#include <Warp3D/Warp3D.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <triptych/triptych.h>
#include <unistd.h>

#include "core/base/os/desktop.h"
#include "tests/core/odd_host.h"
#include "tools/scene/scene.h"

enum { SIDE = 64, FAILED = 3, HUNG_SECONDS = 120 };

static enum scene_api api;
static unsigned seed;
static struct scene_target *target;
static struct scene_texture *texture;
static pthread_t drawer;
static atomic_bool has_drawer, should_stop;
static atomic_long calls_left = -1, calls_made;

#define REQUIRE(condition) ((condition) ? (void)0 : fail(#condition))

static void fail(const char *condition)
{
    fprintf(stderr, "odd_host: not true: %s\n", condition);
    _exit(FAILED);
}

/* --- Drawing --- */

static void after_call(void)
{
    calls_made++;
    if (calls_left-- == 0)
        exit(EXIT_SUCCESS);
}

static bool open_target(void)
{
    static uint32_t noise[32 * 32];
    for (size_t i = 0; i < sizeof noise / sizeof *noise; i++)
        noise[i] = (uint32_t)i * 2654435761U * (uint32_t)(i + 7);
    target = scene_open(api, &(struct scene_target_desc){.width = SIDE, .height = SIDE});
    if (target)
        texture =
            scene_texture_create(target, &(struct scene_texture_desc){32, 32, .levels = {noise}});
    return target != NULL;
}

static void draw_square(struct scene_state state, float side)
{
    struct scene_vertex corners[4];
    for (int i = 0; i < 4; i++) {
        corners[i] =
            (struct scene_vertex){i & 1 ? side : 0, i & 2 ? side : 0,    .rhw = 1,          .g = 1,
                                  .a = 1,           .u = (float)(i & 1), .v = i & 2 ? 1 : 0};
    }
    scene_set_state(target, &state);
    scene_draw(target, SCENE_TRIANGLE_STRIP, corners, 4);
    after_call();
}

/* Each number needs a shader of its own. */
static void draw_variant(unsigned number)
{
    draw_square((struct scene_state){.texture = number & 1 ? texture : NULL,
                                     .filter = number & 2 ? SCENE_BILINEAR : SCENE_NEAREST,
                                     .depth_test = number & 4 ? SCENE_LEQUAL : SCENE_NO_TEST,
                                     .combine = number & 8 ? SCENE_DECAL : SCENE_MODULATE},
                SIDE);
}

/* True if the picture arrived. */
static bool draw_frame(unsigned number)
{
    uint32_t *corner = scene_pixels(target).address;
    *corner = 0;
    scene_begin_frame(target);
    after_call();
    draw_variant(number);
    draw_square((struct scene_state){0}, 2);
    scene_end_frame(target);
    after_call();
    return !scene_problem(target) && (*corner & 0xFFFFFF) == 0x00FF00;
}

/* Every other frame starts the device again. */
static void *play(void *unused)
{
    for (unsigned frame = 0; !should_stop; frame++) {
        if (frame % 2 == 0) {
            struct scene_target *old = target;
            target = NULL;
            scene_close(old);
            after_call();
            if (!open_target())
                break;
        }
        draw_frame(seed + frame);
    }
    return unused;
}

static void start_drawer(void)
{
    REQUIRE(pthread_create(&drawer, NULL, play, NULL) == 0);
    has_drawer = true;
}

/* --- Exits --- */

static void shut_down(void)
{
    calls_left = -1;
    should_stop = true;
    if (has_drawer && !pthread_equal(drawer, pthread_self()))
        pthread_join(drawer, NULL);
    scene_close(target);
    target = NULL;
}

static void (*in_destructor)(void);

__attribute__((destructor)) static void destructor(void)
{
    if (in_destructor)
        in_destructor();
}

static tp_window *window;

/* Only while the driver is whole can a frame need a new shader. Otherwise that frame fails. */
static void take_last_picture(void)
{
    enum handler_order order = seed;
    REQUIRE(order == ALL_IN_HANDLER ? open_target() : tp_screenshot("before.png", NULL, 0));
    REQUIRE(draw_frame(1) && (!window || tp_window_show(window, NULL, 0)));
    tp_window_close(window);
    REQUIRE(tp_screenshot("last.png", NULL, 0));
    bool is_whole = order != BEFORE_ANY_CALL && order != IN_A_DESTRUCTOR;
    REQUIRE(draw_frame(3) == is_whole && draw_frame(15) == is_whole);
    shut_down();
    REQUIRE(open_target() == is_whole && (!is_whole || draw_frame(6)));
    puts("the handler is done");
}

static void draw_in_a_handler(void)
{
    enum handler_order order = seed;
    in_destructor = order == IN_A_DESTRUCTOR ? take_last_picture : NULL;
    if (order == BEFORE_ANY_CALL || order == ALL_IN_HANDLER)
        atexit(take_last_picture);
    if (order == ALL_IN_HANDLER)
        return;
    REQUIRE(open_target());
    if (desktop_may_exist()) {
        window = tp_window_open("odd host", SIDE, SIDE);
        REQUIRE(window);
    }
    if (order == AFTER_OPENING)
        atexit(take_last_picture);
    REQUIRE(draw_frame(0));
    if (order == AFTER_A_FRAME)
        atexit(take_last_picture);
    for (int frame = 0; frame < 5; frame++)
        REQUIRE(draw_frame(1));
}

static void take_screenshot(void)
{
    REQUIRE(tp_screenshot("last.png", NULL, 0));
}

static void exit_with_a_screenshot(void)
{
    atexit(take_screenshot);
    REQUIRE(open_target() && draw_frame(0));
    scene_begin_cleared_frame(target, 0xFF0000FF);
    draw_square((struct scene_state){0}, 20);
    scene_end_frame(target);
}

static void exit_with_a_draw_pending(void)
{
    atexit(shut_down);
    REQUIRE(open_target() && draw_frame(0));
    scene_begin_frame(target);
    draw_variant(15);
}

/* Soon after some call of the drawer's has returned, so the moments suit a machine of any speed. */
static void *exit_at_some_moment(void *earliest_call)
{
    long calls = *(const long *)earliest_call + rand_r(&seed) % 12;
    while (calls_made < calls)
        usleep(200);
    usleep((unsigned)rand_r(&seed) % (1U << rand_r(&seed) % 17));
    exit(EXIT_SUCCESS);
}

static long strangers_earliest_call;

static void exit_at_random(void)
{
    enum { NEVER, REGISTERED_FIRST, REGISTERED_LATER, IN_DESTRUCTOR } shutdown = seed % 4;
    enum { MAIN_ALONE, DRAWER, MAIN_BESIDE_DRAWER, STRANGER } who_exits = seed / 4 % 4;
    in_destructor = shutdown == IN_DESTRUCTOR ? shut_down : NULL;
    if (shutdown == REGISTERED_LATER)
        REQUIRE(open_target());
    if (shutdown == REGISTERED_FIRST || shutdown == REGISTERED_LATER)
        atexit(shut_down);
    if (who_exits == MAIN_ALONE || who_exits == DRAWER)
        calls_left = rand_r(&seed) % 16;
    if (who_exits == MAIN_ALONE)
        play(NULL);

    start_drawer();
    pthread_t stranger;
    if (who_exits == MAIN_BESIDE_DRAWER)
        exit_at_some_moment(&(long){0});
    if (who_exits == STRANGER)
        REQUIRE(pthread_create(&stranger, NULL, exit_at_some_moment, &strangers_earliest_call) ==
                0);
    for (;;)
        pause();
}

/* A thread that Triptych has never seen waits for the first frame, before which the driver itself
 * may crash; docs/embedding.md says why. */
static void exit_when_it_is_certain(void)
{
    strangers_earliest_call = 5;
    exit_at_random();
}

static void *draw_one_frame(void *unused)
{
    REQUIRE(open_target() && draw_frame(0));
    return unused;
}

static void outlive_a_thread(void)
{
    pthread_t thread;
    REQUIRE(pthread_create(&thread, NULL, draw_one_frame, NULL) == 0);
    pthread_join(thread, NULL);
    REQUIRE(draw_frame(1));
    shut_down();
}

/* --- Forks --- */

static void in_child(void (*work)(void))
{
    pid_t child = fork();
    if (child == 0) {
        alarm(HUNG_SECONDS);
        has_drawer = false;
        work();
        _exit(EXIT_SUCCESS); /* The other threads' memory would count as leaked. */
    }
    int status = -1;
    REQUIRE(waitpid(child, &status, 0) == child && status == 0);
}

static void draw_afresh(void)
{
    REQUIRE(open_target() && draw_frame(0));
    shut_down();
}

static void be_refused(void)
{
    REQUIRE(!open_target());
}

static void fail_to_draw(void)
{
    REQUIRE(!draw_frame(3));
    shut_down();
    be_refused();
}

static void ask_questions(void)
{
    tp_set_option("scale", "2");
    tp_screenshot(NULL, NULL, 0);
}

static void leave_by_exit(void)
{
    atexit(shut_down);
    exit(EXIT_SUCCESS);
}

static void fork_at_each_stage(void)
{
    in_child(draw_afresh);
    REQUIRE(W3D_CheckDriver());
    in_child(be_refused);
    REQUIRE(open_target() && draw_frame(0));
    in_child(fail_to_draw);
#ifndef __SANITIZE_ADDRESS__
    in_child(leave_by_exit);
#else
    (void)leave_by_exit;
#endif
    REQUIRE(draw_frame(1));
    start_drawer();
    for (int i = 0; i < 5; i++)
        in_child(ask_questions);
    shut_down();
}

/* --- Streams and files --- */

static void draw_and_complain(void)
{
    REQUIRE(open_target() && draw_frame(1));
    tp_screenshot(NULL, NULL, 0);
    puts("the host's own line");
    fflush(stdout);
    REQUIRE(draw_frame(3));
}

static void close_the_streams(void)
{
    for (int stream = 0; stream < 3; stream++)
        close(stream);
    draw_and_complain();
    shut_down();
}

static void break_the_logs_pipe(void)
{
    int ends[2];
    REQUIRE(pipe(ends) == 0 && dup2(ends[1], STDERR_FILENO) >= 0 && close(ends[0]) == 0);
    signal(SIGPIPE, SIG_DFL);
    draw_and_complain();
    REQUIRE(!tp_screenshot("/dev/stderr", NULL, 0));
    shut_down();

    sigset_t blocked;
    pthread_sigmask(SIG_BLOCK, NULL, &blocked);
    REQUIRE(!sigismember(&blocked, SIGPIPE));
}

static void limit_file_size(void)
{
    signal(SIGXFSZ, SIG_DFL);
    REQUIRE(setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, 100}) == 0);
    draw_and_complain();
    REQUIRE(!tp_screenshot("shot.png", NULL, 0));
    shut_down();
}

int main(int argc, char **argv)
{
    static const struct {
        const char *name;
        void (*run)(void);
    } habits[] = {
        {"exit-pending", exit_with_a_draw_pending},
        {"exit-drawing", draw_in_a_handler},
        {"exit-screenshot", exit_with_a_screenshot},
        {"exit-random", exit_at_random},
        {"exit-certain", exit_when_it_is_certain},
        {"thread-ends", outlive_a_thread},
        {"fork", fork_at_each_stage},
        {"closed-streams", close_the_streams},
        {"broken-pipe", break_the_logs_pipe},
        {"size-limit", limit_file_size},
        {"plain", draw_afresh},
    };
    REQUIRE(argc >= 3);
    api = (enum scene_api)strtol(argv[2], NULL, 10);
    seed = argc > 3 ? (unsigned)strtoul(argv[3], NULL, 10) : 0;
    alarm(HUNG_SECONDS);
    for (size_t i = 0; i < sizeof habits / sizeof *habits; i++) {
        if (strcmp(argv[1], habits[i].name) == 0) {
            habits[i].run();
            return EXIT_SUCCESS;
        }
    }
    return FAILED;
}
