/* Clears, access to buffers, notices, and the other kinds of context. */
#include "tests/front_rave/mac/guest/tour.h"

static uint32_t *pixel_in(const TQAPixelBuffer *buffer, int x, int y)
{
    return (uint32_t *)((char *)buffer->baseAddr + y * buffer->rowBytes) + x;
}

static void access_buffers(void)
{
    QARenderStart(canvas, NULL, NULL);
    draw_square(canvas, 0.25F, RED);
    TQAPixelBuffer buffer;
    SUCCEED(QAAccessDrawBuffer(canvas, &buffer));
    EXPECT(*pixel_in(&buffer, 5, 5) & WHITE, RED);
    *pixel_in(&buffer, 1, 2) = GREEN;
    SUCCEED(QAAccessDrawBufferEnd(canvas, (&(TQARect){1, 2, 2, 3})));

    TQAZBuffer z;
    SUCCEED(QAAccessZBuffer(canvas, &z));
    EXPECT(z.zDepth, 16);
    uint16_t *row = (uint16_t *)((char *)z.zbuffer + 4 * z.rowBytes);
    EXPECT(((const uint8_t *)row)[z.isBigEndian ? 0 : 1] == row[0] >> 8, 1);
    EXPECT((row[3] + 8) >> 4, 0x400);
    row[3] = 0xF000;
    SUCCEED(QAAccessZBufferEnd(canvas, NULL));

    draw_square(canvas, 0.5F, BLUE);
    canvas_end("accessed buffers");
    EXPECT(canvas_at(1, 2), GREEN);
    EXPECT(canvas_at(3, 4), BLUE);
    EXPECT(canvas_at(4, 4), RED);
}

static void clear_buffers(void)
{
    const RaveExtFuncs *ati = QAGetPtr(canvas, (TQATagPtr)kATIRaveExtFuncs);
    QARenderStart(canvas, NULL, NULL);
    draw_square(canvas, 0.25F, RED);
    QASetFloat(canvas, kQATag_ColorBG_g, 1);
    SUCCEED(QAClearDrawBuffer(canvas, (&(TQARect){0, 2, 0, 8}), NULL));
    SUCCEED(ati->clearDrawBuffer(canvas, &(TQARect){2, 4, 0, 8}));
    SUCCEED(QAClearZBuffer(canvas, (&(TQARect){4, 6, 0, 8}), NULL));
    SUCCEED(ati->clearZBuffer(canvas, &(TQARect){6, 8, 0, 8}));
    QASetFloat(canvas, kQATag_ColorBG_g, 0);
    draw_square(canvas, 0.5F, BLUE);

    TQADevice device;
    SUCCEED(ati->getDrawBuffer(canvas, &device));
    *pixel_in(&device.device.memoryDevice, 9, 9) = WHITE;
    canvas_end("clears");
    EXPECT(canvas_at(1, 7) == GREEN && canvas_at(3, 7) == GREEN && canvas_at(1, 8) == RED, 1);
    EXPECT(canvas_at(5, 7) == BLUE && canvas_at(7, 7) == BLUE, 1);
    EXPECT(canvas_at(9, 9), WHITE);
}

static void count_frame(const TQADrawContext *context, void *frames)
{
    EXPECT(context == canvas, 1);
    ++*(int *)frames;
}

/* It calls RAVE again, and finds its column in the refcon. */
static void mark_buffer(const TQADrawContext *context, const TQADevice *buffer,
                        const TQARect *dirty, void *column)
{
    EXPECT(QAGetFloat(context, kQATag_Width) == 1, 1);
    EXPECT(buffer->deviceType, kQADeviceMemory);
    say("dirty", dirty->left << 24 | dirty->right << 16 | dirty->top << 8 | dirty->bottom);
    *pixel_in(&buffer->device.memoryDevice, (int)(uintptr_t)column, 0) = GREEN;
}

static void give_notices(void)
{
    int frames = 0;
    TQANoticeMethod counter = {.standardNoticeMethod = count_frame};
    TQANoticeMethod marker = {.bufferNoticeMethod = mark_buffer}, found;
    void *refcon = NULL;
    SUCCEED(QASetNoticeMethod(canvas, kQAMethod_RenderCompletion, counter, &frames));
    SUCCEED(QASetNoticeMethod(canvas, kQAMethod_ImageBufferInitialize, marker, (void *)3));
    SUCCEED(QASetNoticeMethod(canvas, kQAMethod_ImageBuffer2DComposite, marker, (void *)5));
    SUCCEED(QAGetNoticeMethod(canvas, kQAMethod_RenderCompletion, &found, &refcon));
    EXPECT(found.standardNoticeMethod == count_frame && refcon == &frames, 1);

    QARenderStart(canvas, NULL, NULL);
    canvas_end("notices");
    EXPECT(frames, 1);
    EXPECT(canvas_at(3, 0) == GREEN && canvas_at(5, 0) == GREEN, 1);
    for (int selector = 0; selector < kQAMethod_NumSelectors; selector++)
        SUCCEED(QASetNoticeMethod(canvas, selector, (TQANoticeMethod){NULL}, NULL));
}

static void swap_late(void)
{
    QASetInt(canvas, kQATag_DontSwap, 1);
    QARenderStart(canvas, NULL, NULL);
    draw_square(canvas, 0.5F, 0x123456);
    canvas_end("not swapped");
    EXPECT(canvas_at(8, 8) == 0x123456, 0);
    SUCCEED(QASwapBuffers(canvas, NULL));
    canvas_say("swapped");
    EXPECT(canvas_at(8, 8), 0x123456);
    EXPECT(QABusy(canvas), 0);
    QASetInt(canvas, kQATag_DontSwap, 0);
}

static TQADrawContext *filled_context(const TQADevice *device, const TQARect *rects,
                                      unsigned long flags, uint32_t color)
{
    TQADrawContext *context = NULL;
    SUCCEED(QADrawContextNew(device, rects, NULL, tour_own_engine, flags, &context));
    QARenderStart(context, NULL, NULL);
    draw_square(context, 0.75F, color);
    SUCCEED(QARenderEnd(context, NULL));
    SUCCEED(QASync(context));
    return context;
}

static void use_other_contexts(void)
{
    const TQADevice offscreen = {kQADeviceOffscreen, {.offscreenDevice = {kQAPixel_RGB32}}};
    TQADrawContext *cache = filled_context(canvas_device, &canvas_rect, kQAContext_Cache, BLUE);
    TQADrawContext *red = filled_context(&offscreen, &(TQARect){0, 4, 0, 4}, 0, RED);
    TQADrawContext *green = filled_context(&offscreen, &(TQARect){0, 4, 0, 4}, 0, GREEN);
    TQATexture *texture = NULL;
    TQABitmap *bitmap = NULL;
    SUCCEED(QATextureNewFromDrawContext(red, 0, &texture));
    SUCCEED(QABitmapNewFromDrawContext(green, 0, &bitmap));
    QADrawContextDelete(red);

    const TQAVTexture v[] = {textured(0, 0, 0, 0), textured(8, 0, 1, 0), textured(0, 8, 0, 1)};
    const TQAVGouraud corner = gouraud(10, 10, WHITE);
    QARenderStart(canvas, NULL, cache);
    QASetPtr(canvas, kQATag_Texture, texture);
    QADrawTriTexture(canvas, &v[0], &v[1], &v[2], 0);
    QADrawBitmap(canvas, &corner, bitmap);
    canvas_end("from contexts");
    EXPECT(canvas_at(1, 1) == RED && canvas_at(11, 11) == GREEN && canvas_at(1, 12) == BLUE, 1);
    QATextureDelete(tour_own_engine, texture);
    QABitmapDelete(tour_own_engine, bitmap);
    QADrawContextDelete(green);
    QADrawContextDelete(cache);

    const TQARect back_and_front[] = {{0, 2, 0, 2}, {4, 10, 6, 8}};
    QADrawContextDelete(filled_context(canvas_device, back_and_front,
                                       kQAContext_Scale | kQAContext_DoubleBuffer, WHITE));
    canvas_say("scaled");
    EXPECT(canvas_at(9, 7) == WHITE && canvas_at(10, 7) == BLUE, 1);
}

void tour_buffers(void)
{
    for (int buffers = 1; buffers <= 2; buffers++) {
        canvas_open(kQAPixel_RGB32, buffers == 2 ? kQAContext_DoubleBuffer : 0);
        access_buffers();
        clear_buffers();
        give_notices();
        if (buffers == 2) {
            swap_late();
            use_other_contexts();
        }
        canvas_close();
    }
}
