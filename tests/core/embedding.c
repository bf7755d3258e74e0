/* Living inside someone else's process. */
#include <dirent.h>
#include <fenv.h>
#include <pthread.h>
#include <stdlib.h>

#include "tests/support/stage.h"

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

FIXTURE(NULL, stage_close)

static const struct scene_rect whole = {0, 0, STAGE_SIZE, STAGE_SIZE};

static void draw_and_check(enum scene_api api)
{
    stage_open(api);
    stage_paste(stage_texture(1, 1, (const uint32_t[]){0x336699}), SCENE_BILINEAR, whole);
    scene_end_frame(stage);
    assert_rgb(stage_pixel(9, 9), 0x336699, 0);
    stage_close();
}

static int count_entries(const char *path)
{
    DIR *folder = opendir(path);
    ck_assert_ptr_nonnull(folder);
    int count = 0;
    while (readdir(folder))
        count++;
    closedir(folder);
    return count;
}

/* A joined thread may stay listed for a moment, so this waits for the count to fall. */
static int settled_thread_count(int expected)
{
    for (int tries = 0; tries < 500 && count_entries("/proc/self/task") > expected; tries++)
        nanosleep(&(struct timespec){.tv_nsec = 10000000}, NULL);
    return count_entries("/proc/self/task");
}

/* TEST_ROUNDS=1000 gives the long run. The sanitized build checks memory. */
TEST(starting_and_stopping_leaks_no_thread_or_file)
{
    const char *wanted = getenv("TEST_ROUNDS");
    long rounds = wanted ? strtol(wanted, NULL, 10) : 12;
    draw_and_check(SCENE_CIF);
    int threads = count_entries("/proc/self/task");
    int files = count_entries("/proc/self/fd");
    for (long round = 0; round < rounds; round++)
        draw_and_check(round % SCENE_API_COUNT);
    ck_assert_int_le(settled_thread_count(threads), threads);
    ck_assert_int_eq(count_entries("/proc/self/fd"), files);
}

struct job {
    struct scene_target *target;
    struct scene_texture *texture;
    pthread_t thread;
    int wrong_frames;
};

static void *draw_frames(void *argument)
{
    struct job *job = argument;
    struct scene_vertex corners[4];
    quad_corners(corners, whole, WHITE);
    for (uint32_t frame = 1; frame <= 40; frame++) {
        scene_texture_update(job->texture, (struct scene_rect){0, 0, 1, 1}, &frame);
        scene_begin_cleared_frame(job->target, RED);
        scene_set_state(job->target, &(struct scene_state){.texture = job->texture});
        scene_draw_triangle(job->target, &corners[0], &corners[1], &corners[2]);
        scene_end_frame(job->target);
        const uint32_t *pixels = scene_pixels(job->target).address;
        job->wrong_frames += (pixels[0] & 0xFFFFFF) != frame;
    }
    return NULL;
}

TEST(all_three_apis_draw_at_once_from_threads_with_small_stacks)
{
    struct job jobs[SCENE_API_COUNT] = {0};
    for (int api = 0; api < SCENE_API_COUNT; api++) {
        stage_open(api);
        jobs[api] = (struct job){stage, .texture = stage_texture(1, 1, (const uint32_t[]){0})};
        scene_end_frame(stage);
    }
    stage = NULL;

    pthread_attr_t small;
    pthread_attr_init(&small);
    pthread_attr_setstacksize(&small, 64 << 10);
    for (struct job *job = jobs; job < jobs + SCENE_API_COUNT; job++)
        ck_assert_int_eq(pthread_create(&job->thread, &small, draw_frames, job), 0);
    pthread_attr_destroy(&small);
    int wrong_frames = 0;
    for (struct job *job = jobs; job < jobs + SCENE_API_COUNT; job++) {
        pthread_join(job->thread, NULL);
        wrong_frames += job->wrong_frames;
        scene_close(job->target);
    }
    ck_assert_int_eq(wrong_frames, 0);
}

TEST(the_hosts_own_gl_context_stays_current_and_usable)
{
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    ck_assert(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    EGLContext context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, NULL);
    ck_assert(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
    for (int api = 0; api < SCENE_API_COUNT; api++)
        draw_and_check(api);
    ck_assert_ptr_eq(eglGetCurrentContext(), context);
    ck_assert(eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT));
    ck_assert(eglDestroyContext(display, context));
}

TEST_EACH_API(the_callers_rounding_mode_changes_nothing_and_is_kept)
{
    fesetround(FE_TOWARDZERO);
    draw_and_check(_i);
    int mode = fegetround();
    fesetround(FE_TONEAREST);
    ck_assert_int_eq(mode, FE_TOWARDZERO);
}
