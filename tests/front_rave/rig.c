#include "tests/front_rave/rig.h"

#include <stdlib.h>

enum { MOST_OBJECTS = 600 };

TQAEngine *engine;
TQADrawContext *context;
uint32_t screen[SIZE][SIZE];

const uint32_t four_colors[4] = {RED, GREEN, BLUE, YELLOW};
const uint32_t level_colors[7] = {RED, GREEN, BLUE, YELLOW, 0xFFFF00FF, 0xFF00FFFF, WHITE};

static struct {
    void *objects[MOST_OBJECTS];
    int count;
} contexts, textures, bitmaps;

/* Keeps the device and its compiled shaders from one test to the next. */
static TQADrawContext *keeper;

#define KEEP(list, object) \
    (expect((list).count < MOST_OBJECTS), (list).objects[(list).count++] = (object))

static void delete_objects(void)
{
    while (textures.count)
        QATextureDelete(engine, textures.objects[--textures.count]);
    while (bitmaps.count)
        QABitmapDelete(engine, bitmaps.objects[--bitmaps.count]);
    while (contexts.count)
        QADrawContextDelete(contexts.objects[--contexts.count]);
}

void rig_stop(void)
{
    delete_objects();
    QADrawContextDelete(keeper);
    keeper = NULL;
}

void rig_set_up(void)
{
    delete_objects(); /* A test that failed did not get so far. */
    TQADevice device = screen_device();
    if (!engine) {
        engine = QADeviceGetFirstEngine(&device);
        atexit(rig_stop);
    }
    if (!keeper) {
        TQARect dot = rect_of(0, 0, 1, 1);
        expect_ok(QADrawContextNew(&device, &dot, NULL, engine, kQAContext_Cache, &keeper));
    }
    paint_screen(CLEAR);
    open_screen(kQAContext_None);
    messages_take();
}

void rig_tear_down(void)
{
    /* A warning that a test did not expect is a fault. */
    assert_nothing_logged();
    delete_objects();
}

void rig_restart_with(const char *key, const char *value)
{
    rig_stop();
    expect(tp_set_option(key, value));
    open_screen(kQAContext_None);
}

/* --- Checks --- */

int count_pixels(uint32_t color)
{
    int count = 0;
    for (int at = 0; at < SIZE * SIZE; at++)
        count += argb_is_near(screen[at / SIZE][at % SIZE], color, 2);
    return count;
}

static float channel(uint32_t color, int shift)
{
    return (float)(color >> shift & 0xFF) / 255;
}

/* --- Making things --- */

TQADevice memory_device(void *pixels, TQAImagePixelType type, long width, long height,
                        long row_bytes)
{
    return (TQADevice){kQADeviceMemory, {{row_bytes, type, width, height, pixels}}};
}

TQADevice screen_device(void)
{
    return memory_device(screen, kQAPixel_ARGB32, SIZE, SIZE, sizeof screen[0]);
}

TQARect rect_of(long left, long top, long right, long bottom)
{
    return (TQARect){left, right, top, bottom};
}

TQADrawContext *open_context(TQADevice device, TQARect rect, unsigned long flags)
{
    expect_ok(QADrawContextNew(&device, &rect, NULL, engine, flags, &context));
    return KEEP(contexts, context);
}

TQADrawContext *open_screen(unsigned long flags)
{
    return open_context(screen_device(), rect_of(0, 0, SIZE, SIZE), flags);
}

TQADrawContext *open_offscreen(TQAImagePixelType type, long size, unsigned long flags)
{
    TQADevice device = {kQADeviceOffscreen, {.offscreenDevice = {type}}};
    return open_context(device, rect_of(0, 0, size, size), flags);
}

void close_context(TQADrawContext *made)
{
    for (int i = 0; i < contexts.count; i++) {
        if (contexts.objects[i] == made)
            contexts.objects[i] = NULL;
    }
    QADrawContextDelete(made);
}

TQATexture *make_texture_from(TQAImagePixelType type, const TQAImage *images, unsigned long flags)
{
    TQATexture *texture = NULL;
    expect_ok(QATextureNew(engine, flags, type, images, &texture));
    QASetPtr(context, kQATag_Texture, texture);
    return KEEP(textures, texture);
}

TQATexture *make_texture(TQAImagePixelType type, long width, long height, const void *texels,
                         unsigned long flags)
{
    return make_texture_from(type, &(TQAImage){width, height, 0, (void *)texels}, flags);
}

TQATexture *solid_texture(uint32_t color)
{
    return make_texture(kQAPixel_ARGB32, 1, 1, &color, kQATexture_None);
}

TQABitmap *make_bitmap(TQAImagePixelType type, long width, long height, const void *pixels,
                       unsigned long flags)
{
    TQABitmap *bitmap = NULL;
    expect_ok(
        QABitmapNew(engine, flags, type, &(TQAImage){width, height, 0, (void *)pixels}, &bitmap));
    return KEEP(bitmaps, bitmap);
}

TQATexture *make_level_texture(void)
{
    static uint32_t texels[COUNT_OF(level_colors)][64 * 64];
    TQAImage images[COUNT_OF(level_colors)];
    for (size_t level = 0; level < COUNT_OF(images); level++) {
        long side = 64 >> level;
        for (long i = 0; i < side * side; i++)
            texels[level][i] = level_colors[level];
        images[level] = (TQAImage){side, side, 4 * side, texels[level]};
    }
    return make_texture_from(kQAPixel_RGB32, images, kQATexture_Mipmap);
}

/* --- State --- */

void set_int(int tag, unsigned long value)
{
    QASetInt(context, (TQATagInt)tag, value);
}

void set_float(int tag, float value)
{
    QASetFloat(context, (TQATagFloat)tag, value);
}

void set_pointer(int tag, const void *value)
{
    QASetPtr(context, (TQATagPtr)tag, value);
}

unsigned long get_int(int tag)
{
    return QAGetInt(context, (TQATagInt)tag);
}

float get_float(int tag)
{
    return QAGetFloat(context, (TQATagFloat)tag);
}

void *get_pointer(int tag)
{
    return QAGetPtr(context, (TQATagPtr)tag);
}

void set_color(int alpha_tag, uint32_t color)
{
    for (int i = 0; i < 4; i++)
        set_float(alpha_tag + i, channel(color, 24 - 8 * i));
}

void turn_blending_off(void)
{
    set_int(kQATag_Blend, kQABlend_OpenGL);
}

/* --- Drawing --- */

TQAVGouraud vertex(float x, float y, float z, uint32_t color)
{
    return (TQAVGouraud){
        x, y, z, 1, channel(color, 16), channel(color, 8), channel(color, 0), channel(color, 24)};
}

struct quad quad_of(float left, float top, float right, float bottom, float z, uint32_t color)
{
    struct quad quad = {0};
    for (int i = 0; i < 4; i++) {
        TQAVGouraud corner = vertex(i & 1 ? right : left, i & 2 ? bottom : top, z, color);
        memcpy(&quad.corners[i], &corner, sizeof corner);
        quad.corners[i].uOverW = i & 1 ? 1 : 0;
        quad.corners[i].vOverW = i & 2 ? 0 : 1;
    }
    return quad;
}

struct quad whole_quad(float z, uint32_t color)
{
    return quad_of(0, 0, SIZE, SIZE, z, color);
}

struct quad repeated(struct quad quad, float times)
{
    for (int i = 0; i < 4; i++) {
        quad.corners[i].uOverW *= times;
        quad.corners[i].vOverW *= times;
    }
    return quad;
}

struct quad with_inverse_w(struct quad quad, float inverse_w)
{
    for (int i = 0; i < 4; i++)
        quad.corners[i].invW = inverse_w;
    return repeated(quad, inverse_w);
}

void draw_gouraud(struct quad quad)
{
    TQAVGouraud corners[4];
    for (int i = 0; i < 4; i++)
        memcpy(&corners[i], &quad.corners[i], sizeof corners[i]);
    for (int i = 0; i < 2; i++)
        QADrawTriGouraud(context, &corners[i], &corners[i + 1], &corners[i + 2], kQATriFlags_None);
}

void draw_textured(struct quad quad)
{
    QADrawVTexture(context, 4, kQAVertexMode_Strip, quad.corners, NULL);
}

void fill(float z, uint32_t color)
{
    draw_gouraud(whole_quad(z, color));
}

void draw_bitmap(float x, float y, TQABitmap *bitmap)
{
    TQAVGouraud corner = vertex(x, y, 0.5F, WHITE);
    QADrawBitmap(context, &corner, bitmap);
}

void begin(void)
{
    QARenderStart(context, NULL, NULL);
}

uint32_t finish(void)
{
    expect_ok(QARenderEnd(context, NULL));
    expect_ok(QASync(context));
    return screen[MIDDLE][MIDDLE];
}

uint32_t gouraud_frame(struct quad quad)
{
    begin();
    draw_gouraud(quad);
    return finish();
}

uint32_t textured_frame(struct quad quad)
{
    begin();
    draw_textured(quad);
    return finish();
}

uint32_t texture_frame(void)
{
    return textured_frame(whole_quad(0.5F, WHITE));
}

void paint_screen(uint32_t color)
{
    for (int at = 0; at < SIZE * SIZE; at++)
        screen[at / SIZE][at % SIZE] = color;
}

uint32_t *pixel_in(const TQAPixelBuffer *buffer, long x, long y)
{
    return (uint32_t *)((char *)buffer->baseAddr + y * buffer->rowBytes) + x;
}

long gestalt(int selector)
{
    long answer = -12345;
    expect_ok(QAEngineGestalt(engine, (TQAGestaltSelector)selector, &answer));
    return answer;
}
