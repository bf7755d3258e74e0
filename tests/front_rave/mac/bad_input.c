/* Wild pointers, handles, indices and counts. */
#include "tests/front_rave/mac/screen.h"

FIXTURE(screen_open, mock_close)

#define assert_refused(call, text)    \
    do {                              \
        assert_eq(call, kQAParamErr); \
        assert_logged(text);          \
    } while (0)

/* The last is inside memory, but what lies there would run off its end. */
static const uint32_t wild_addresses[] = {WILD, 0xFFFFFFFE, MOCK_SIZE - 2};

TEST_EACH(a_wild_pointer_is_a_parameter_error, COUNT_OF(wild_addresses))
{
    const uint32_t wild = wild_addresses[_i], engine = mock.engine, out = room(32);
    const uint32_t context = new_screen_context(0), rect = WORDS(0, 8, 0, 8);
    const uint32_t image = WORDS(1, 1, 4, out), device = screen.device;
    const struct {
        const char *name;
        uint32_t arguments[8];
    } calls[] = {
        {"QADrawContextNew", {wild, rect, 0, engine, 0, out}},
        {"QADrawContextNew", {device, wild, 0, engine, 0, out}},
        {"QADrawContextNew", {device, rect, wild, engine, 0, out}},
        {"QADrawContextNew", {device, rect, WORDS(kQAClipRgn, WORDS(wild + 1)), engine, 0, out}},
        {"QADrawContextNew", {device, rect, 0, wild, 0, out}},
        {"QADrawContextNew", {device, rect, 0, engine, 0, wild}},
        {"QAEngineCheckDevice", {engine, WORDS(kQADeviceGDevice, wild)}},
        {"QAEngineCheckDevice", {engine, WORDS(kQADeviceGDevice, put_gdevice(wild, 8, 8, 32))}},
        {"QAEngineCheckDevice", {engine, WORDS(kQADeviceMemory, 32, kQAPixel_RGB32, 8, 8, wild)}},
        {"QAEngineGestalt", {engine, kQAGestalt_VendorID, wild}},
        {"QAEngineGestalt", {engine, kQAGestalt_ASCIIName, wild}},
        {"QAEngineGestalt", {wild, kQAGestalt_VendorID, out}},
        {"QAColorTableNew", {engine, kQAColorTable_CL4_RGB32, wild, 0, out}},
        {"QATextureNew", {engine, 0, kQAPixel_RGB32, wild, out}},
        {"QATextureNew", {engine, 0, kQAPixel_RGB32, WORDS(1, 1, 4, wild), out}},
        {"QATextureNew", {engine, 0, kQAPixel_RGB32, image, wild}},
        {"QABitmapNew", {engine, 0, kQAPixel_RGB32, WORDS(1, 2, wild, out), wild}},
        {"QAAccessTexture", {engine, 0, 0, 0, wild}},
        {"QAAccessBitmap", {engine, 0, 0, wild}},
        {"QARegisterDrawNotificationProc", {wild, out, 0, out}},
        {"QARegisterEngine", {wild}},
        {"QARegisterDrawMethod", {context, kQASync, wild}},
        {"sync", {wild}},
        {"setNoticeMethod", {context, kQAMethod_RenderCompletion, wild}},
        {"getNoticeMethod", {context, kQAMethod_RenderCompletion, out, wild}},
        {"accessDrawBuffer", {context, wild}},
        {"accessZBuffer", {context, wild}},
        {"clearDrawBuffer", {context, wild}},
        {"clearZBuffer", {context, 0, wild}},
        {"textureFromContext", {context, 0, wild}},
        {"bitmapFromContext", {context, 0, wild}},
        {"atiClearZBuffer", {context, wild}},
        {"atiTextureUpdate", {0, kQAPixel_RGB32, wild}},
        {"atiBindCodeBook", {0, wild}},
        {"atiGetDrawBuffer", {context, wild}},
    };
    for (size_t i = 0; i < COUNT_OF(calls); i++) {
        uint32_t number = number_of(calls[i].name);
        assert_eq_at(tp_mac_dispatch(mock.bridge, number, calls[i].arguments, &mock.f1),
                     kQAParamErr, calls[i].name, __FILE__, __LINE__);
        assert_logged(calls[i].name);
    }
    assert_eq(fill(context), kQANoErr);
    assert_screen(everywhere);
}

TEST(an_image_is_checked_to_its_last_row_in_either_direction)
{
    uint32_t engine = mock.engine, out = room(4), last_rows = MOCK_SIZE - 16;
    assert_eq(CALL(QABitmapNew, engine, 0, kQAPixel_RGB16, WORDS(4, 2, 8, last_rows), out), 0);
    assert_refused(CALL(QABitmapNew, engine, 0, kQAPixel_RGB16, WORDS(4, 2, 9, last_rows), out),
                   "pixels");
    assert_eq(peek(out, 4), 0);
    assert_refused(CALL(QABitmapNew, engine, 0, kQAPixel_RGB16, WORDS(4, 2, -0x2000, 0x1000), out),
                   "pixels");
    assert_refused(
        CALL(QABitmapNew, engine, 0, kQAPixel_RGB32, WORDS(INT32_MAX, INT32_MAX, 0, out), out),
        "pixels");
}

TEST(a_wild_mipmap_level_is_tolerated)
{
    uint32_t images = WORDS(2, 2, 8, room(16), 1, 1, 4, WILD);
    assert_eq(CALL(QATextureNew, mock.engine, kQATexture_Mipmap, kQAPixel_RGB32, images, room(4)),
              kQANoErr);
    assert_logged("pixels");
}

TEST(wild_geometry_is_dropped)
{
    const uint32_t context = new_screen_context(0), v = put_triangle();
    const struct {
        const char *name;
        uint32_t arguments[8];
    } calls[] = {
        {"drawPoint", {context, WILD}},
        {"drawLine", {context, v, 0}},
        {"drawTriGouraud", {context, v, v + 32, MOCK_SIZE - 31}},
        {"drawTriTexture", {context, WILD, WILD, WILD}},
        {"drawBitmap", {context, WILD}},
        {"drawVGouraud", {context, 0x08000003, kQAVertexMode_Tri, v}},
        {"drawVTexture", {context, MOCK_SIZE / 64, kQAVertexMode_Tri, v}},
        {"submitVerticesTexture", {context, 3, WILD}},
        {"submitMultiTextureParams", {context, -1, v}},
        {"drawTriMeshGouraud", {context, 1, WILD}},
        {"drawTriMeshTexture", {context, -1, v}},
    };
    CALL(renderStart, context);
    for (size_t i = 0; i < COUNT_OF(calls); i++) {
        tp_mac_dispatch(mock.bridge, number_of(calls[i].name), calls[i].arguments, &mock.f1);
        assert_logged(calls[i].name);
    }
    CALL(renderEnd, context);
    assert_eq(screen_at(1, 1), 0);
}

TEST(a_wild_index_drops_only_its_triangle)
{
    uint32_t context = new_screen_context(0);
    CALL(renderStart, context);
    CALL(submitVerticesGouraud, context, 3, put_triangle());
    CALL(drawTriMeshGouraud, context, 2, WORDS(0, 0, 1, -1, 0, 0, 1, 2));
    assert_eq(messages_count(), 1);
    CALL(renderEnd, context);
    assert_screen(everywhere);
}

TEST(a_refused_submission_leaves_no_old_vertices)
{
    uint32_t context = new_screen_context(0);
    CALL(renderStart, context);
    CALL(submitVerticesGouraud, context, 3, put_triangle());
    CALL(submitVerticesGouraud, context, 3, WILD);
    CALL(drawTriMeshGouraud, context, 1, WORDS(0, 0, 1, 2));
    CALL(renderEnd, context);
    assert_eq(screen_at(1, 1), 0);
}

TEST(a_wild_dirty_rectangle_does_not_lose_the_frame)
{
    uint32_t context = new_screen_context(kQAContext_DoubleBuffer), v = put_triangle();
    CALL(renderStart, context, WILD);
    assert_logged("renderStart");
    CALL(drawTriGouraud, context, v, v + 32, v + 64);
    assert_refused(CALL(renderEnd, context, WILD), "the rectangle");
    assert_screen(everywhere);
}

TEST(a_deleted_context_answers_with_zeros)
{
    uint32_t context = new_screen_context(0);
    CALL(QADrawContextDelete, context);
    mock.f1 = 5;
    CALL(getFloat, context, kQATag_Width);
    assert_logged("is not a draw context");
    ck_assert(mock.f1 == 0);
    assert_eq(CALL(getInt, context, kQATag_ZFunction) | CALL(getPtr, context, kATIRaveExtFuncs), 0);
}

TEST(unknown_numbers_are_refused)
{
    uint32_t context = new_screen_context(0);
    assert_eq(tp_mac_dispatch(mock.bridge, -1, (const uint32_t[8]){0}, &mock.f1), kQANotSupported);
    assert_logged("does not exist");
    assert_refused(CALL(QARegisterDrawMethod, context, kQSwapBuffers + 1, room(8)), "tag");
    ck_assert(CALL(setNoticeMethod, context, kQAMethod_NumSelectors, room(8)) != kQANoErr);
    assert_eq(messages_count(), 1);
}

/* Handles are small numbers, so a guest can guess another's. */
TEST(the_hosts_images_cannot_be_drawn_with)
{
    uint32_t red = 0xFFFF0000;
    const TQAImage image = {1, 1, sizeof red, &red};
    const TQAEngine *engine = QADeviceGetFirstEngine(NULL);
    TQATexture *texture;
    TQABitmap *bitmap;
    assert_eq(QATextureNew(engine, 0, kQAPixel_RGB32, &image, &texture), kQANoErr);
    assert_eq(QABitmapNew(engine, 0, kQAPixel_RGB32, &image, &bitmap), kQANoErr);

    uint32_t context = new_screen_context(0);
    uint32_t v = FLOATS(0, 0, 0.5F, 1, 1, 1, 1, 1, 0, 0, 1, 1, 1, 0, 0, 0,   //
                        200, 0, 0.5F, 1, 1, 1, 1, 1, 0, 0, 1, 1, 1, 0, 0, 0, //
                        0, 200, 0.5F, 1, 1, 1, 1, 1, 0, 0, 1, 1, 1, 0, 0, 0);
    CALL(renderStart, context);
    CALL(setInt, context, kQATag_ZFunction, kQAZFunction_True);
    CALL(setPtr, context, kQATag_Texture, (uint32_t)(uintptr_t)texture);
    CALL(drawTriTexture, context, v, v + 64, v + 128);
    assert_logged("without its texture");
    CALL(drawBitmap, context, v, (uint32_t)(uintptr_t)bitmap);
    assert_logged("not a bitmap");
    CALL(renderEnd, context);
    assert_eq(screen_at(0, 0), 0xFFFFFF);

    QATextureDelete(engine, texture);
    QABitmapDelete(engine, bitmap);
}
