/* Counts our own allocations and OpenGL objects, and makes each of them fail in turn. The linker
 * sends the library's calls of malloc and its kin here, and leaves the driver's alone. */
#include <RAVE.h>
#include <ati3dcif.h>
#include <malloc.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "back_gl/gl.h"
#include "tests/support/stage.h"

FIXTURE(NULL, stage_close)

static atomic_long requests, failing_request;

static bool is_refused(void)
{
    return ++requests == failing_request;
}

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names. */
#define WRAP(name, parameters, arguments)                     \
    void *__real_##name parameters;                           \
    void *__wrap_##name parameters;                           \
    void *__wrap_##name parameters                            \
    {                                                         \
        return is_refused() ? NULL : __real_##name arguments; \
    }

WRAP(malloc, (size_t size), (size))
WRAP(calloc, (size_t count, size_t size), (count, size))
WRAP(realloc, (void *memory, size_t size), (memory, size))
/* NOLINTEND(bugprone-reserved-identifier) */

/* glad keeps OpenGL's functions in variables, which these stand in for. */
static struct {
    PFNGLTEXIMAGE2DPROC image_2d;
    PFNGLTEXIMAGE3DPROC image_3d;
    PFNGLTEXIMAGE2DMULTISAMPLEPROC multisampled_image;
    PFNGLBUFFERDATAPROC buffer_data;
    PFNGLGETERRORPROC get_error;
    bool is_out_of_memory;
} driver;

static bool driver_refuses(void)
{
    bool refuses = is_refused();
    driver.is_out_of_memory |= refuses;
    return refuses;
}

static void image_2d(GLenum target, GLint level, GLint internal, GLsizei width, GLsizei height,
                     GLint border, GLenum format, GLenum type, const void *pixels)
{
    if (!driver_refuses())
        driver.image_2d(target, level, internal, width, height, border, format, type, pixels);
}

static void image_3d(GLenum target, GLint level, GLint internal, GLsizei width, GLsizei height,
                     GLsizei depth, GLint border, GLenum format, GLenum type, const void *pixels)
{
    if (!driver_refuses())
        driver.image_3d(target, level, internal, width, height, depth, border, format, type,
                        pixels);
}

static void multisampled_image(GLenum target, GLsizei samples, GLenum internal, GLsizei width,
                               GLsizei height, GLboolean fixed)
{
    if (!driver_refuses())
        driver.multisampled_image(target, samples, internal, width, height, fixed);
}

static void buffer_data(GLenum target, GLsizeiptr size, const void *data, GLenum usage)
{
    if (!driver_refuses())
        driver.buffer_data(target, size, data, usage);
}

static GLenum get_error(void)
{
    GLenum error = driver.get_error();
    if (driver.is_out_of_memory)
        error = GL_OUT_OF_MEMORY;
    driver.is_out_of_memory = false;
    return error;
}

static struct scene_texture *textures[2];
static struct scene_palette *palette;

static void load_level(void)
{
    static const uint32_t colors[256] = {GREEN};
    palette = scene_palette_create(stage, SCENE_INDEX8, colors);
    textures[0] = stage_texture(1, 1, (const uint32_t[]){RED});
    textures[1] = scene_texture_create(
        stage, &(struct scene_texture_desc){
                   1, 1, SCENE_INDEX8, {(const uint8_t[]){0}}, .palette = palette});
}

/* It has a lock, a mesh, single triangles, and a texture that changes. */
static void draw_frame(uint32_t number)
{
    struct scene_vertex corners[4];
    quad_corners(corners, (struct scene_rect){0, 0, 8, 8}, WHITE);
    scene_begin_cleared_frame(stage, BLACK);
    scene_texture_update(textures[0], (struct scene_rect){0, 0, 1, 1}, &number);
    scene_set_state(stage, &(struct scene_state){.texture = textures[0], .depth_test = SCENE_LESS});
    scene_draw_mesh(stage, corners, 4, (const uint32_t[]){0, 1, 2, 1, 2, 3}, 6);
    scene_lock(stage);
    stage_poke(20, 20, number);
    scene_unlock(stage);
    stage_paste(textures[1], SCENE_NEAREST, (struct scene_rect){8, 0, 8, 8});
    scene_end_frame(stage);
}

static bool frame_is_right(uint32_t number)
{
    return (stage_pixel(4, 4) & 0xFFFFFF) == number && (stage_pixel(20, 20) & 0xFFFFFF) == number &&
           (stage_pixel(12, 4) | BLACK) == GREEN;
}

static void open_level(enum scene_api api)
{
    stage_open(api);
    scene_end_frame(stage);
    load_level();
}

/* TEST_ROUNDS=10000 gives the long run. */
TEST_EACH_API(steady_frames_allocate_nothing)
{
    enum { WARM_UP = 4, DRIVERS_SLACK = 4 << 20 };
    const char *wanted = getenv("TEST_ROUNDS");
    uint32_t frames = wanted ? (uint32_t)strtoul(wanted, NULL, 10) : 100;
    open_level(_i);
    for (uint32_t number = 0; number < WARM_UP; number++)
        draw_frame(number);
    long before = requests;
    size_t heap = mallinfo2().uordblks;
    for (uint32_t number = 1; number <= frames; number++)
        draw_frame(number);
    ck_assert_int_eq(requests - before, 0);
    ck_assert_uint_le(mallinfo2().uordblks, heap + DRIVERS_SLACK);
    ck_assert(frame_is_right(frames));
}

/* Fails the first request, then the second, until a run needs no more. Each failure must be told,
 * by an error code or in the log, unless the picture is right all the same. */
static void fail_each_request(enum scene_api api)
{
    for (long request = 1;; request++) {
        long limit = requests + request;
        failing_request = limit;
        stage =
            scene_open(api, &(struct scene_target_desc){.width = STAGE_SIZE, .height = STAGE_SIZE});
        if (stage) {
            load_level();
            draw_frame(7);
        }
        bool refused = !stage || scene_problem(stage);
        bool right = !refused && frame_is_right(7);
        bool reached = requests >= limit;
        failing_request = 0;
        ck_assert_msg(right || (reached && (refused || messages_count())),
                      "request %ld failed in silence", request);
        messages_take();

        /* The wounded target stays open, so that the next one uses the same device. */
        struct scene_target *wounded = stage;
        open_level(api);
        draw_frame(9);
        ck_assert_msg(frame_is_right(9), "request %ld left the device unusable", request);
        stage_close();
        scene_close(wounded);
        messages_take();
        if (!reached)
            return;
    }
}

TEST_EACH_API(any_allocation_may_fail)
{
    fail_each_request(_i);
}

TEST(render_end_tells_of_a_picture_that_could_not_be_read_back)
{
    C3D_VTCF corners[] = {{.x = 0}, {.x = 8}, {.y = 8}};
    ck_assert_int_eq(ATI3DCIF_Init(), C3D_EC_OK);
    C3D_HRC context = ATI3DCIF_ContextCreate();
    for (int block = 0; block < 2; block++) {
        ATI3DCIF_RenderBegin(context);
        ATI3DCIF_RenderPrimStrip(corners, 3);
        failing_request = block ? 0 : requests + 1; /* The first read-back needs room. */
        ck_assert_int_eq(ATI3DCIF_RenderEnd(), block ? C3D_EC_OK : C3D_EC_MEMALLOCFAIL);
    }
    assert_logged("out of memory");
    ATI3DCIF_Term();
}

TEST_EACH_API(so_may_any_image_or_buffer_of_the_drivers)
{
    /* A first frame resolves the functions, and its target keeps them from being loaded again. */
    open_level(_i);
    draw_frame(1);
    scene_texture_destroy(textures[0]);
    scene_texture_destroy(textures[1]);
    struct scene_target *keeper = stage;
    driver.image_2d = glTexImage2D;
    driver.image_3d = glTexImage3D;
    driver.buffer_data = glBufferData;
    driver.get_error = glGetError;
    glTexImage2D = image_2d;
    glTexImage3D = image_3d;
    glBufferData = buffer_data;
    glGetError = get_error;

    fail_each_request(_i);

    scene_close(keeper);
    glTexImage2D = driver.image_2d;
    glTexImage3D = driver.image_3d;
    glBufferData = driver.buffer_data;
    glGetError = driver.get_error;
}

/* Gives the red of the first pixel, after a frame that paints it a quarter red. */
static int paint_red(TQADrawContext *context, const uint32_t *pixels, unsigned long antialias)
{
    const TQAVGouraud corners[] = {
        {0, 0, 0, 1, 0.25F, 0, 0, 1}, {8, 0, 0, 1, 0.25F, 0, 0, 1}, {0, 8, 0, 1, 0.25F, 0, 0, 1}};
    QASetInt(context, kQATag_Antialias, antialias);
    QARenderStart(context, NULL, NULL);
    QADrawTriGouraud(context, &corners[0], &corners[1], &corners[2], kQATriFlags_None);
    QARenderEnd(context, NULL);
    QASync(context);
    return (int)(pixels[0] >> 16 & 0xFF);
}

static TQADrawContext *new_rave_context(void *pixels)
{
    TQADevice device = {.deviceType = kQADeviceMemory,
                        .device.memoryDevice = {8 * 4, kQAPixel_RGB32, 8, 8, pixels}};
    TQADrawContext *context;
    ck_assert_int_eq(QADrawContextNew(&device, &(TQARect){0, 8, 0, 8}, NULL,
                                      QADeviceGetFirstEngine(&device), 0, &context),
                     kQANoErr);
    return context;
}

TEST(making_a_surface_does_not_hide_an_earlier_shortage)
{
    uint32_t pixels[2][8 * 8] = {0};
    TQADrawContext *context = new_rave_context(pixels[0]);
    paint_red(context, pixels[0], kQAAntiAlias_Off);
    driver.get_error = glGetError;
    glGetError = get_error;
    driver.is_out_of_memory = true;

    QARenderStart(context, NULL, NULL);
    TQADrawContext *other = new_rave_context(pixels[1]);
    ck_assert_int_eq(QASync(context), kQAOutOfMemory);
    assert_logged("out of memory");

    QADrawContextDelete(other);
    QADrawContextDelete(context);
    glGetError = driver.get_error;
}

TEST(a_target_that_cannot_get_more_samples_goes_on_without)
{
    uint32_t pixels[8 * 8] = {0};
    TQADrawContext *context = new_rave_context(pixels);
    paint_red(context, pixels, kQAAntiAlias_Best); /* It resolves the functions. */
    paint_red(context, pixels, kQAAntiAlias_Off);
    driver.multisampled_image = glTexImage2DMultisample;
    driver.get_error = glGetError;
    glTexImage2DMultisample = multisampled_image;
    glGetError = get_error;

    /* The program goes on asking, and the second frame may have them. */
    for (long request = 1; request <= 4; request++) {
        failing_request = requests + request;
        paint_red(context, pixels, kQAAntiAlias_Best);
        failing_request = 0;
        messages_take();
        pixels[0] = 0;
        ck_assert_int_eq(paint_red(context, pixels, kQAAntiAlias_Best), 64);
        paint_red(context, pixels, kQAAntiAlias_Off);
    }

    QADrawContextDelete(context);
    glTexImage2DMultisample = driver.multisampled_image;
    glGetError = driver.get_error;
}
