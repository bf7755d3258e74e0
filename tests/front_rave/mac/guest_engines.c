/* Engines that the guest registers. guest/engine.c has one that behaves. */
#include "tests/front_rave/mac/screen.h"

static uint32_t methods[kQAAccessBitmapEnd + 1], get_method;
static int triangles;

static uint32_t offer_method(const uint32_t arguments[5])
{
    poke(arguments[1], 4, methods[arguments[0]]);
    return methods[arguments[0]] ? kQANoErr : kQANotSupported;
}

static uint32_t answer_zero(const uint32_t arguments[5])
{
    poke(arguments[1], 4, 0);
    return kQANoErr;
}

/* Either call would free the vertices that the manager is reading. */
static uint32_t meddle(const uint32_t arguments[5])
{
    if (triangles++ == 0) {
        CALL(submitVerticesGouraud, arguments[0], 1000, room(32000));
        assert_logged("the context that is drawing one");
        CALL(QADrawContextDelete, arguments[0]);
    }
    assert_eq(peek(arguments[2], 4), peek(FLOATS(200), 4));
    return 0;
}

static uint32_t install_methods(const uint32_t arguments[5])
{
    return CALL(QARegisterDrawMethod, arguments[0], kQADrawTriGouraud, put_function(meddle));
}

static void setup(void)
{
    screen_open();
    get_method = put_function(offer_method);
    methods[kQAEngineGestalt] = put_function(answer_zero);
    methods[kQADrawPrivateNew] = put_function(install_methods);
    triangles = 0;
}

FIXTURE(setup, mock_close)

TEST(they_are_limited_and_leave_with_the_guest)
{
    CALL(libraryOpen, 0);
    for (uint32_t refcon = 0; refcon < 16; refcon++)
        assert_eq(CALL(QARegisterEngineWithRefCon, get_method, refcon), kQANoErr);
    assert_eq(CALL(QARegisterEngineWithRefCon, get_method, 16), kQAOutOfMemory);
    assert_logged("16 engines at most");
    ck_assert(CALL(QADeviceGetNextEngine, 0, mock.engine) != 0);

    CALL(libraryClose, 0);
    assert_eq(CALL(QADeviceGetNextEngine, 0, mock.engine), 0);
    ck_assert(!QADeviceGetNextEngine(NULL, QADeviceGetFirstEngine(NULL)));
}

TEST(one_cannot_pull_a_mesh_from_under_the_manager)
{
    assert_eq(CALL(QARegisterEngine, get_method), kQANoErr);
    mock.engine = CALL(QADeviceGetNextEngine, 0, mock.engine);
    uint32_t context = new_screen_context(0);
    CALL(submitVerticesGouraud, context, 3, put_triangle());
    CALL(drawTriMeshGouraud, context, 2, WORDS(0, 0, 1, 2, 0, 0, 1, 2));
    assert_eq(triangles, 2);
    assert_eq(mock.live_blocks, 0);
}

TEST(a_method_that_has_been_overwritten_is_not_called)
{
    assert_eq(CALL(QARegisterEngine, get_method), kQANoErr);
    mock.engine = CALL(QADeviceGetNextEngine, 0, mock.engine);
    uint32_t context = new_screen_context(0);
    poke(context + 8 + 4 * kQADrawTriGouraud, 4, WILD);
    CALL(drawVGouraud, context, 3, kQAVertexMode_Tri, put_triangle());
    assert_logged("is not in the guest's memory");
    assert_eq(triangles, 0);
}

TEST(the_host_cannot_draw_with_one)
{
    assert_eq(CALL(QARegisterEngine, get_method), kQANoErr);
    const TQAEngine *engine = QADeviceGetNextEngine(NULL, QADeviceGetFirstEngine(NULL));
    const TQADevice device = {.deviceType = kQADeviceOffscreen};
    TQADrawContext *context = NULL;
    assert_eq(QADrawContextNew(&device, &(TQARect){0, 1, 0, 1}, NULL, engine, 0, &context),
              kQANotSupported);
}
