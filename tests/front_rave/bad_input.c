/* Each refusal gives RAVE's error and one log line, and later calls still work. */
#include <limits.h>
#include <stdlib.h>

#include "tests/front_rave/rig.h"

static void tear_down(void)
{
    open_screen(kQAContext_None);
    expect_color(gouraud_frame(whole_quad(0.5F, RED)), RED);
    rig_tear_down();
}

FIXTURE(rig_set_up, tear_down)

static TQAError try_context(TQADevice device, TQARect rect, const TQAClip *clip,
                            unsigned long flags)
{
    const TQARect rects[] = {rect, rect};
    TQADrawContext *made = context;
    TQAError error = QADrawContextNew(&device, rects, clip, engine, flags, &made);
    expect(!made);
    return error;
}

TEST(an_impossible_context_is_refused)
{
    const TQARect all = rect_of(0, 0, SIZE, SIZE);
    const TQADevice devices[] = {
        memory_device(NULL, kQAPixel_RGB32, SIZE, SIZE, 4 * SIZE),
        memory_device(screen, kQAPixel_RGB32, SIZE, SIZE, 4 * SIZE - 1),
        memory_device(screen, kQAPixel_RGB32, SIZE, SIZE, LONG_MIN),
        memory_device(screen, kQAPixel_RGB32, -SIZE, SIZE, 4 * SIZE),
        memory_device(screen, kQAPixel_RGB32, SIZE, LONG_MAX, 4 * SIZE),
    };
    for (size_t i = 0; i < COUNT_OF(devices); i++)
        expect_refusal(try_context(devices[i], all, NULL, 0), kQAParamErr, "impossible");

    TQADevice device = screen_device();
    const TQARect rects[] = {rect_of(4, 4, 4, 9), rect_of(9, 9, 4, 4),
                             rect_of(LONG_MIN, 0, LONG_MAX, 4)};
    for (size_t i = 0; i < COUNT_OF(rects); i++)
        expect_refusal(try_context(device, rects[i], NULL, 0), kQAParamErr, "1 to 8192");
    expect_refusal(try_context(device, rect_of(1, 0, SIZE + 1, 4), NULL, 0), kQAParamErr, "leaves");
    expect_refusal(try_context(device, all, NULL, kQAContext_Scale), kQAParamErr, "double");
    expect_refusal(try_context(device, all, &(TQAClip){.clip.region = screen}, 0), kQAParamErr,
                   "clip");
    device.deviceType = kQADeviceWin32DC;
    expect_refusal(try_context(device, all, NULL, 0), kQANotSupported, "only memory");
    expect_refusal(try_context(memory_device(screen, kQAPixel_CL8, 4, 4, 4), all, NULL, 0),
                   kQANotSupported, "direct colour");
}

TEST(an_impossible_image_is_refused)
{
    const TQAImage images[] = {{0, 1, 4, screen},
                               {1, -1, 4, screen},
                               {4097, 1, 1 << 15, screen},
                               {LONG_MAX, LONG_MAX, 4, screen},
                               {2, 2, 7, screen},
                               {2, 2, LONG_MIN, screen},
                               {1, 1, 4, NULL}};
    for (size_t i = 0; i < COUNT_OF(images); i++) {
        TQATexture *texture = (TQATexture *)screen;
        TQABitmap *bitmap = (TQABitmap *)screen;
        expect_refusal(QATextureNew(engine, 0, kQAPixel_RGB32, &images[i], &texture), kQAParamErr,
                       "QATextureNew");
        expect_refusal(QABitmapNew(engine, 0, kQAPixel_RGB32, &images[i], &bitmap), kQAParamErr,
                       "QABitmapNew");
        expect(!texture && !bitmap);
    }
    TQAColorTable *table = NULL;
    expect_refusal(QAColorTableNew(engine, 2, screen, 0, &table), kQANotSupported, "type");
    expect_refusal(QAColorTableNew(engine, 0, NULL, 0, &table), kQAParamErr, "NULL");
}

TEST(images_stop_at_the_memory_limit)
{
    /* Zeros are never copied, so this touches no memory. */
    enum { SIDE = 4096 };
    void *zeros = calloc(SIDE, 4 * SIDE);
    for (int i = 0; i < 8; i++)
        make_texture(kQAPixel_RGB32, SIDE, SIDE, zeros, kQATexture_None);
    free(zeros);
    expect_equal(gestalt(kQAGestalt_TextureMemory), 0);
    TQATexture *texture = NULL;
    expect_refusal(QATextureNew(engine, 0, kQAPixel_RGB32, &(TQAImage){1, 1, 4, screen}, &texture),
                   kQAOutOfVideoMemory, "512 MiB");
}

TEST(a_null_output_is_an_error)
{
    TQADevice device = screen_device();
    TQARect all = rect_of(0, 0, SIZE, SIZE);
    TQAImage image = {1, 1, 4, screen};
    TQABitmap *bitmap = make_bitmap(kQAPixel_RGB32, 1, 1, screen, 0);
    TQATexture *texture = solid_texture(RED);
    const TQAError errors[] = {
        QADrawContextNew(&device, &all, NULL, engine, 0, NULL),
        QAEngineCheckDevice(engine, NULL),
        QAEngineGestalt(engine, kQAGestalt_VendorID, NULL),
        QATextureNew(engine, 0, kQAPixel_RGB32, &image, NULL),
        QABitmapNew(engine, 0, kQAPixel_RGB32, &image, NULL),
        QAColorTableNew(engine, 0, screen, 0, NULL),
        QAAccessTexture(engine, texture, 0, 0, NULL),
        QAAccessBitmap(engine, bitmap, 0, NULL),
        QAAccessDrawBuffer(context, NULL),
        QAAccessZBuffer(context, NULL),
        QATextureNewFromDrawContext(context, 0, NULL),
        QABitmapNewFromDrawContext(context, 0, NULL),
    };
    for (size_t i = 0; i < COUNT_OF(errors); i++)
        expect_equal(errors[i], kQAParamErr);
    expect(messages_count() == COUNT_OF(errors));
    messages_take();
}

TEST(a_stale_or_mistaken_handle_is_an_error)
{
    TQATexture *texture = NULL;
    expect_ok(QATextureNew(engine, 0, kQAPixel_RGB32, &(TQAImage){1, 1, 4, screen}, &texture));
    expect_refusal(QABitmapDetach(engine, (TQABitmap *)texture), kQAParamErr, "not a bitmap");
    expect_refusal(QATextureDetach(NULL, texture), kQAParamErr, "not an engine");
    QAColorTableDelete(engine, (TQAColorTable *)texture);
    assert_logged("not a colour table");
    QATextureDelete(engine, texture);
    solid_texture(RED);
    expect_refusal(QATextureDetach(engine, texture), kQAParamErr, "not a texture");
    QATextureDelete(engine, texture);
    assert_logged("not a texture");
    draw_bitmap(0, 0, (TQABitmap *)screen);
    assert_logged("not a bitmap");
    expect(!QADeviceGetNextEngine(NULL, (TQAEngine *)screen));
    assert_logged("not an engine");

    QATextureDelete(engine, NULL);
    QABitmapDelete(engine, NULL);
    QAColorTableDelete(engine, NULL);
    QADrawContextDelete(NULL);
}

TEST(every_method_of_a_deleted_context_refuses)
{
    TQADrawContext *gone = context;
    TQADrawContext kept = *context;
    close_context(context);
    open_screen(kQAContext_None);
    QADrawContextDelete(gone);
    assert_logged("not a draw context");

    /* Through the deleted context's own table, and through pointers that were taken from it. */
    const TQADrawContext *tables[] = {gone, &kept};
    for (int i = 0; i < 2; i++) {
        const TQADrawContext *m = tables[i];
        m->setFloat(gone, kQATag_Width, 2);
        m->setInt(gone, kQATag_Blend, 1);
        m->setPtr(gone, kQATag_Texture, screen);
        m->drawPoint(gone, NULL);
        m->drawLine(gone, NULL, NULL);
        m->drawTriGouraud(gone, NULL, NULL, NULL, 0);
        m->drawTriTexture(gone, NULL, NULL, NULL, 0);
        m->drawVGouraud(gone, 0, 0, NULL, NULL);
        m->drawVTexture(gone, 0, 0, NULL, NULL);
        m->drawBitmap(gone, NULL, NULL);
        m->renderStart(gone, NULL, NULL);
        m->submitVerticesGouraud(gone, 0, NULL);
        m->submitVerticesTexture(gone, 0, NULL);
        m->drawTriMeshGouraud(gone, 0, NULL);
        m->drawTriMeshTexture(gone, 0, NULL);
        m->submitMultiTextureParams(gone, 0, NULL);
        expect_equal(m->getFloat(gone, kQATag_Width), 0);
        expect_equal(m->getInt(gone, kQATag_ZFunction) + m->busy(gone), 0);
        expect(!m->getPtr(gone, kQATag_Texture));
        const TQAError errors[] = {
            m->renderEnd(gone, NULL),
            m->renderAbort(gone),
            m->flush(gone),
            m->sync(gone),
            m->setNoticeMethod(gone, 0, (TQANoticeMethod){NULL}, NULL),
            m->getNoticeMethod(gone, 0, NULL, NULL),
            m->accessDrawBuffer(gone, NULL),
            m->accessDrawBufferEnd(gone, NULL),
            m->accessZBuffer(gone, NULL),
            m->accessZBufferEnd(gone, NULL),
            m->clearDrawBuffer(gone, NULL, NULL),
            m->clearZBuffer(gone, NULL, NULL),
            m->textureFromContext(gone, 0, NULL),
            m->bitmapFromContext(gone, 0, NULL),
            m->swapBuffers(gone, NULL),
        };
        for (size_t k = 0; k < COUNT_OF(errors); k++)
            expect_equal(errors[k], kQAParamErr);
        expect_equal(messages_count(), 35);
        messages_take();
    }
}

TEST(a_draw_with_null_or_too_many_vertices_is_dropped)
{
    TQAVGouraud v = vertex(0, 0, 0, RED);
    TQABitmap *bitmap = make_bitmap(kQAPixel_RGB32, 1, 1, screen, 0);
    begin();
    QADrawPoint(context, NULL);
    QADrawLine(context, &v, NULL);
    QADrawTriGouraud(context, &v, &v, NULL, 0);
    QADrawTriTexture(context, NULL, NULL, NULL, 0);
    QADrawBitmap(context, NULL, bitmap);
    QADrawVTexture(context, 3, kQAVertexMode_Tri, NULL, NULL);
    QADrawVGouraud(context, ULONG_MAX, kQAVertexMode_Tri, &v, NULL);
    QADrawVGouraud(context, 1, kQAVertexMode_NumModes, &v, NULL);
    QASubmitVerticesGouraud(context, ULONG_MAX, &v);
    QASubmitMultiTextureParams(context, 3, NULL);
    QADrawTriMeshGouraud(context, 1, NULL);
    expect_equal(messages_count(), 11);
    messages_take();
    finish();
    expect_equal(count_pixels(CLEAR), SIZE * SIZE);
}
