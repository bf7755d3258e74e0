/* After any run of calls with wild values, a known scene still draws right. */
#include <limits.h>

#include "tests/front_rave/rig.h"

USE_RIG()

enum { ROUNDS = 6, CALLS = 250, POOL = 4 };

static uint32_t seed;
static TQATexture *textures[POOL];
static TQABitmap *bitmaps[POOL];
static TQAColorTable *tables[POOL];
static TQADrawContext *contexts[POOL];
static uint32_t noise[64 * 64];

/* Meshes read their vertices later. */
static TQAVTexture mapped[8];
static TQAVGouraud plain[8];

static uint32_t below(uint32_t limit)
{
    seed = seed * 1664525 + 1013904223;
    return (seed >> 8) % limit;
}

#define ANY_OF(array) (array)[below(COUNT_OF(array))]

static long any_long(void)
{
    static const long wild[] = {-1,       9999,     0x302,     0x2703,
                                LONG_MAX, LONG_MIN, INT32_MIN, TP_RESZ_CODE};
    return below(6) ? (long)below(below(2) ? 4 : SIZE) : ANY_OF(wild);
}

static float any_float(void)
{
    static const float wild[] = {NAN, INFINITY, -INFINITY, 1e30F, -1e9F, 1e-40F, 0, -1};
    return below(12) ? (float)below(1000) / (below(2) ? 1000.0F : 25.0F) : ANY_OF(wild);
}

static int any_tag(void)
{
    const int tags[] = {(int)below(60), (int)below(60), 100 + (int)below(56), 1000 + (int)below(45),
                        2000 + (int)below(12)};
    return ANY_OF(tags);
}

static TQAImagePixelType any_type(void)
{
    const uint32_t types[] = {below(20),     below(7),        1000 + below(5), TP_FOURCC_INTZ,
                              TP_FORMAT_D16, TP_FOURCC_ATI2N, TP_FOURCC_NULL};
    return (TQAImagePixelType)(below(3) ? types[below(2)] : ANY_OF(types));
}

static const TQARect *any_rect(void)
{
    static TQARect rect;
    rect = (TQARect){any_long(), any_long(), any_long(), any_long()};
    return below(3) ? &rect : NULL;
}

static void change_state(void)
{
    const int pointer_tags[] = {kQATag_Texture, kQATag_MultiTexture, TP_RAVE_TAG_DEPTH_TEXTURE};
    if (below(3) == 0)
        set_pointer(ANY_OF(pointer_tags), ANY_OF(textures));
    else if (below(2))
        set_int(below(4) ? any_tag() : kQATag_ZSortedHint, (unsigned long)any_long());
    else
        set_float(any_tag(), any_float());
}

static void draw(void)
{
    float values[16 * COUNT_OF(mapped)];
    for (size_t i = 0; i < COUNT_OF(values); i++)
        values[i] = any_float();
    memcpy(mapped, values, sizeof mapped);
    memcpy(plain, values, sizeof plain);
    TQAIndexedTriangle triangle = {0, {below(9), below(9), (unsigned long)any_long()}};
    switch (below(6)) {
    case 0:
        QADrawVGouraud(context, below(9), below(7), plain, NULL);
        break;
    case 1:
        QADrawVTexture(context, below(9), below(7), mapped, NULL);
        break;
    case 2:
        QASubmitVerticesTexture(context, below(9), mapped);
        QADrawTriMeshTexture(context, 1, &triangle);
        break;
    case 3:
        QASubmitMultiTextureParams(context, below(9), (const TQAVMultiTexture *)values);
        break;
    default:
        QADrawBitmap(context, plain, ANY_OF(bitmaps));
    }
}

/* Handles are left in their pools when they go stale. */
static void change_images(const RaveExtFuncs *ati)
{
    TQAImage images[6];
    long width = below(8) ? 1 + (long)below(16) : 0;
    long height = 1 + (long)below(16);
    for (size_t i = 0; i < COUNT_OF(images); i++)
        images[i] = (TQAImage){width >> i | (i > 0), height >> i | (i > 0), 128, noise};
    TQATexture **texture = &ANY_OF(textures);
    TQABitmap **bitmap = &ANY_OF(bitmaps);
    TQAColorTable **table = &ANY_OF(tables);
    TQAPixelBuffer buffer;
    switch (below(8)) {
    case 0:
    case 1:
        QATextureDelete(engine, *texture);
        QATextureNew(engine, below(128), any_type(), images, texture);
        break;
    case 2:
        QABitmapDelete(engine, *bitmap);
        QABitmapNew(engine, below(128), any_type(), images, bitmap);
        break;
    case 3:
        QAColorTableDelete(engine, *table);
        QAColorTableNew(engine, below(3), noise, below(2), table);
        QATextureBindColorTable(engine, *texture, *table);
        break;
    case 4:
        QAAccessTexture(engine, *texture, any_long(), 0, &buffer);
        QAAccessTextureEnd(engine, ANY_OF(textures), any_rect());
        break;
    case 5:
        QATextureDelete(engine, *texture);
        QATextureNewFromDrawContext(context, below(128), texture);
        break;
    case 6:
        ati->bindCodeBook(*texture, noise);
        break;
    default:
        ati->textureUpdate(below(128), any_type(), images, *texture);
    }
}

static void replace_context(TQADrawContext **slot)
{
    TQADevice device = memory_device(screen, any_type(), SIZE, SIZE, sizeof screen[0]);
    if (below(3) == 0)
        device = (TQADevice){kQADeviceOffscreen, {.offscreenDevice = {any_type()}}};
    TQARect rects[2];
    for (int i = 0; i < 2; i++)
        rects[i] = below(2) ? rect_of(0, 0, SIZE, SIZE)
                            : rect_of(below(9), below(9), 9 + below(24), 9 + below(24));
    TQADrawContext *made = NULL;
    if (QADrawContextNew(&device, rects, NULL, engine, below(128), &made) == kQANoErr) {
        QADrawContextDelete(*slot);
        context = *slot = made;
    }
}

static void control_frame(void)
{
    const TQADrawContext *initial = below(2) ? NULL : ANY_OF(contexts);
    TQAError (*const with_area[])(const TQADrawContext *, const TQARect *) = {
        context->renderEnd, context->swapBuffers, context->accessDrawBufferEnd,
        context->accessZBufferEnd};
    const TQAFlush plain_calls[] = {context->flush, context->sync, context->renderAbort};
    TQAZBuffer depths;
    switch (below(6)) {
    case 0:
        QARenderStart(context, any_rect(), initial);
        break;
    case 1:
        (below(2) ? context->clearDrawBuffer : context->clearZBuffer)(context, any_rect(), initial);
        break;
    case 2:
        ANY_OF(plain_calls)(context);
        break;
    case 3:
        QAAccessZBuffer(context, &depths);
        break;
    default:
        ANY_OF(with_area)(context, any_rect());
    }
}

static void call_at_random(const RaveExtFuncs *ati)
{
    TQADrawContext **slot = &contexts[below(8) ? 0 : below(POOL)];
    context = *slot;
    uint32_t choice = below(40);
    if (!context || choice == 0)
        replace_context(slot);
    else if (choice < 18)
        change_state();
    else if (choice < 24)
        draw();
    else if (choice < 33)
        change_images(ati);
    else
        control_frame();
}

TEST_EACH(a_known_scene_draws_after_random_calls, ROUNDS)
{
    TQADrawContext *bystander = context;
    const RaveExtFuncs *ati = get_pointer(kATIRaveExtFuncs);
    make_texture(kQAPixel_RGB32, 2, 2, four_colors, kQATexture_None);
    long memory = gestalt(kQAGestalt_TextureMemory);
    seed = (uint32_t)_i;
    for (size_t i = 0; i < COUNT_OF(noise); i++)
        noise[i] = below(1 << 24) * 251;

    for (int call = 1; call <= CALLS; call++) {
        call_at_random(ati);
        if (call % 50 == 0) {
            context = bystander;
            texture_frame();
            expect_quarters(RED, GREEN, BLUE, YELLOW);
        }
    }
    for (int i = 0; i < POOL; i++) {
        QADrawContextDelete(contexts[i]);
        QATextureDelete(engine, textures[i]);
        QABitmapDelete(engine, bitmaps[i]);
        QAColorTableDelete(engine, tables[i]);
        contexts[i] = NULL;
    }
    expect_equal(gestalt(kQAGestalt_TextureMemory), memory);
    messages_take();
}
