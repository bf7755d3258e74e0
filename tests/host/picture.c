/* The picture for a host with a window of its own. The host's context is EGL's here; the SDL2
 * example's test has GLX's too. */
#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>
#define GL_GLEXT_PROTOTYPES
#include <GL/glcorearb.h>
#include <string.h>

#include "tests/support/stage.h"

#define GL(name) ((__typeof__(&gl##name))eglGetProcAddress("gl" #name))

enum { SCALE = 2, SIDE = SCALE * STAGE_SIZE };

static uint8_t pixels[SIDE][SIDE][4];
static EGLDisplay display;
static EGLContext context;

static void make_hosts_context(EGLint on_reset)
{
    display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, NULL, NULL);
    ck_assert(eglInitialize(display, NULL, NULL) && eglBindAPI(EGL_OPENGL_API));
    const EGLint attributes[] = {EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, on_reset,
                                 EGL_NONE};
    context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes);
    if (!context) /* softpipe knows no resets. */
        context = eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, NULL);
    ck_assert(context && eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context));
}

static void destroy_hosts_context(void)
{
    if (context) {
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglDestroyContext(display, context);
    }
    context = EGL_NO_CONTEXT;
}

static void set_up(void)
{
    tp_set_option("scale", "2");
}

static void tear_down(void)
{
    stage_close();
    tp_picture_unshare();
    destroy_hosts_context();
}

FIXTURE(set_up, tear_down)

/* A clear quad whose right edge runs down the middle of column 16, and a pixel of the program's. */
static const void *draw(uint32_t background)
{
    struct scene_vertex corners[4];
    quad_corners(corners, (struct scene_rect){0, 0, 16, 8}, RED & 0xFFFFFF);
    corners[1].x = corners[3].x = 16.5F;
    scene_end_frame(stage);
    scene_begin_cleared_frame(stage, background);
    scene_draw(stage, SCENE_TRIANGLE_STRIP, corners, 4);
    scene_end_frame(stage);
    stage_poke(25, 28, WHITE);
    scene_begin_frame(stage);
    scene_end_frame(stage);
    return scene_pixels(stage).address;
}

static void assert_pixels(uint32_t background)
{
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            const uint8_t *p = pixels[y][x];
            uint32_t actual = (uint32_t)p[3] << 24 | p[0] << 16 | p[1] << 8 | p[2];
            bool is_own = x / SCALE == 25 && y / SCALE == 28;
            uint32_t expected = is_own ? WHITE : x < 33 && y < 16 ? RED : background;
            if (actual != expected)
                ck_abort_msg("%d,%d is %08X, and not %08X", x, y, actual, expected);
        }
    }
    memset(pixels, 0, sizeof pixels);
}

static void assert_texture(GLuint texture, uint32_t background)
{
    GL(BindTexture)(GL_TEXTURE_2D, texture);
    GL(GetTexImage)(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    ck_assert_uint_eq(GL(GetError)(), GL_NO_ERROR);
    assert_pixels(background);
}

static GLuint take_texture(const void *target)
{
    GLuint texture = 0;
    struct tp_picture picture;
    uint64_t read_backs = tp_counter_total(TP_COUNTER_READBACKS);
    ck_assert_msg(tp_picture_texture(target, &texture, &picture), "%s", messages_take());
    ck_assert(picture.width == SIDE && picture.height == SIDE && picture.scale == SCALE);
    ck_assert_uint_eq(tp_counter_total(TP_COUNTER_READBACKS), read_backs);
    return texture;
}

/* --- Pixels --- */

TEST_EACH_API(the_pixels_are_scaled_and_opaque_with_the_programs_own_over_them)
{
    stage_open(_i);
    const void *target = draw(GREEN);
    struct tp_picture picture;
    ck_assert(tp_picture_describe(target, &picture));
    ck_assert(picture.width == SIDE && picture.height == SIDE && picture.scale == SCALE);
    ck_assert(tp_picture_pixels(target, pixels, sizeof pixels, NULL));
    assert_pixels(GREEN);
}

TEST(too_little_room_is_refused_with_the_size)
{
    stage_open(SCENE_RAVE);
    const void *target = draw(GREEN);
    struct tp_picture picture;
    expect_refusal(tp_picture_pixels(target, pixels, sizeof pixels - 1, &picture), false, "64x64");
    ck_assert(picture.width == SIDE && pixels[0][0][3] == 0);
    expect_refusal(tp_picture_pixels(target, NULL, sizeof pixels, NULL), false, "does not fit");
}

TEST(asking_about_other_memory_is_no_mistake)
{
    struct tp_picture picture = {1, 1, 1};
    ck_assert(!tp_picture_describe(pixels, &picture) && !tp_picture_describe(NULL, NULL));
    ck_assert_int_eq(picture.width, 0);
    assert_nothing_logged();
    expect_refusal(tp_picture_pixels(pixels, pixels, sizeof pixels, NULL), false, "no context has");
}

/* --- The texture --- */

TEST_EACH_API(the_texture_is_the_picture_and_keeps_it_until_the_next_call)
{
    tp_set_option("msaa", _i == SCENE_RAVE ? "4" : "0");
    make_hosts_context(_i == SCENE_CIF ? EGL_LOSE_CONTEXT_ON_RESET : EGL_NO_RESET_NOTIFICATION);
    ck_assert_msg(tp_picture_share(), "%s", messages_take());
    stage_open(_i);
    GLuint texture = take_texture(draw(GREEN));
    const void *target = draw(BLUE);
    assert_texture(texture, GREEN);
    texture = take_texture(target);
    stage_close();
    assert_texture(texture, BLUE);

    stage_open((_i + 1) % SCENE_API_COUNT);
    assert_texture(take_texture(draw(YELLOW)), YELLOW);
    ck_assert(eglGetCurrentContext() == context && tp_picture_share());
}

TEST(the_texture_follows_the_targets_size_and_goes_with_the_sharing)
{
    make_hosts_context(EGL_NO_RESET_NOTIFICATION);
    ck_assert(tp_picture_share());
    GLuint texture = 0;
    stage_open_as(SCENE_WARP3D, (struct scene_target_desc){.width = 80, .height = 8});
    scene_end_frame(stage);
    ck_assert(tp_picture_texture(NULL, &texture, NULL));
    stage_close();

    stage_open(SCENE_WARP3D);
    texture = take_texture(draw(GREEN));
    assert_texture(texture, GREEN);
    stage_close();
    tp_picture_unshare();
    ck_assert(!GL(IsTexture)(texture));
}

TEST(with_no_current_context_the_log_points_to_the_pixels)
{
    GLuint texture = 1;
    expect_refusal(tp_picture_share(), false, "no current OpenGL context");
    stage_open(SCENE_RAVE);
    const void *target = draw(GREEN);
    expect_refusal(tp_picture_texture(target, &texture, NULL), false, "tp_picture_pixels");
    ck_assert(texture == 0 && tp_picture_pixels(target, pixels, sizeof pixels, NULL));
    assert_pixels(GREEN);
    expect_refusal(tp_picture_texture(target, NULL, NULL), false, "is NULL");
}

TEST(another_context_cannot_have_the_texture)
{
    make_hosts_context(EGL_NO_RESET_NOTIFICATION);
    ck_assert(tp_picture_share());
    stage_open(SCENE_CIF);
    EGLContext first = context;
    make_hosts_context(EGL_NO_RESET_NOTIFICATION);
    eglDestroyContext(display, first);
    const void *target = draw(GREEN);
    expect_refusal(tp_picture_texture(target, &(GLuint){0}, NULL), false, "tp_picture_pixels");
    ck_assert(tp_picture_pixels(target, pixels, sizeof pixels, NULL));
    assert_pixels(GREEN);
}

static void assert_still_textured(struct scene_texture *texture)
{
    scene_begin_cleared_frame(stage, BLACK);
    stage_paste(texture, SCENE_NEAREST, (struct scene_rect){0, 0, 8, 8});
    scene_end_frame(stage);
    assert_rgb(stage_pixel(4, 4), MAGENTA, 0);
}

/* As an emulator does when it makes its window anew. */
TEST_EACH_API(a_running_program_moves_from_one_context_to_another)
{
    stage_open(_i);
    struct scene_texture *texture = stage_texture(1, 1, &(uint32_t){MAGENTA});
    scene_end_frame(stage);
    assert_still_textured(texture);
    for (int round = 0; round < 3; round++) {
        make_hosts_context(EGL_NO_RESET_NOTIFICATION);
        ck_assert_msg(tp_picture_share(), "%s", messages_take());
        GL(BindTexture)(GL_TEXTURE_2D, take_texture(scene_pixels(stage).address));
        GL(GetTexImage)(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
        ck_assert_mem_eq(pixels[4][4], "\xFF\x00\xFF\xFF", 4);
        assert_still_textured(texture);
        scene_begin_frame(stage);
        assert_texture(take_texture(draw(GREEN)), GREEN);
        if (round != 1)
            tp_picture_unshare();
        destroy_hosts_context();
        assert_still_textured(texture);
    }
    assert_nothing_logged();
}
