/* What the bridge keeps in the guest, and when it lets go. */
#include "tests/front_rave/mac/screen.h"

FIXTURE(screen_open, mock_close)

TEST(call_numbers_never_change)
{
    ck_assert_str_eq(tp_mac_call_name(0), "QADrawContextNew");
    ck_assert_str_eq(tp_mac_call_name(TP_MAC_EXPORT_COUNT - 1), "QARegisterDrawMethod");
    assert_eq(number_of("QAEngineGestalt"), 15);
    assert_eq(number_of("libraryClose"), 70);
    ck_assert(!tp_mac_call_name(TP_MAC_MAX_CALLS));
}

TEST(a_host_needs_every_service_but_dirty)
{
    struct tp_mac_host host = mock.host;
    host.call = NULL;
    ck_assert(!tp_mac_create(&host));
    assert_logged("needs the services");
    tp_mac_destroy(NULL);

    tp_mac_destroy(mock.bridge);
    mock.host.dirty = NULL;
    mock.bridge = tp_mac_create(&mock.host);
    fill(new_screen_context(0));
    assert_screen(everywhere);
}

TEST(a_context_holds_a_vector_for_each_method)
{
    uint32_t context = new_screen_context(0);
    assert_eq(peek(context + 4, 4), kQAVersion_1_6);
    for (uint32_t tag = 0; tag <= kQSwapBuffers; tag++)
        assert_eq(peek(peek(context + 8 + 4 * tag, 4) + 4, 4), number_of("setFloat") + tag);
}

static uint32_t new_texture(void)
{
    uint32_t output = room(4), image = WORDS(1, 1, 4, WORDS(ORANGE));
    assert_eq(CALL(QATextureNew, mock.engine, 0, kQAPixel_RGB32, image, output), kQANoErr);
    return peek(output, 4);
}

/* It would die, or go on reading the guest's memory after the guest had gone. */
TEST(a_wild_handle_cannot_reach_a_texture_of_the_host)
{
    uint32_t texel = ORANGE;
    const TQAEngine *engine = QADeviceGetFirstEngine(NULL);
    TQATexture *texture = NULL;
    assert_eq(QATextureNew(engine, 0, kQAPixel_RGB32, &(TQAImage){1, 1, 4, &texel}, &texture), 0);
    uint32_t handle = (uint32_t)(uintptr_t)texture, image = WORDS(1, 1, 4, WORDS(DESKTOP));
    assert_eq(CALL(atiTextureUpdate, 0, kQAPixel_RGB32, image, handle), kQAParamErr);
    assert_logged("is not one of the guest's textures");
    assert_eq(CALL(QAAccessTexture, mock.engine, handle, 0, 0, room(20)), kQAParamErr);
    assert_eq(CALL(QATextureDelete, mock.engine, handle), kQAParamErr);
    messages_take();

    TQAPixelBuffer buffer;
    assert_eq(QAAccessTexture(engine, texture, 0, 0, &buffer), kQANoErr);
    assert_eq(*(const uint32_t *)buffer.baseAddr, ORANGE);
    QATextureDelete(engine, texture);
}

/* A game may call ExitToShell from anywhere. */
static uint32_t quit(const uint32_t arguments[5])
{
    (void)arguments;
    return CALL(libraryClose, 0);
}

TEST(a_program_that_quits_inside_a_notice_leaves_nothing)
{
    CALL(libraryOpen, 0);
    uint32_t context = new_screen_context(0);
    CALL(setNoticeMethod, context, kQAMethod_RenderCompletion, put_function(quit));
    fill(context);
    assert_eq(mock.live_blocks, 0);
}

TEST(buffers_take_guest_memory_only_when_they_are_lent)
{
    uint32_t context = new_screen_context(kQAContext_DoubleBuffer), buffer = room(24);
    fill(context);
    assert_eq(mock.live_blocks, 1);
    assert_eq(CALL(accessDrawBuffer, context, buffer), kQANoErr);
    assert_eq(peek(peek(buffer + 16, 4), 4) & 0xFFFFFF, ORANGE);
    assert_eq(CALL(accessDrawBufferEnd, context), kQANoErr);
    assert_eq(mock.live_blocks, 2);
    CALL(QADrawContextDelete, context);
    assert_eq(mock.live_blocks, 0);
}

TEST(a_full_guest_gives_out_of_memory_and_recovers)
{
    uint32_t context = new_screen_context(kQAContext_DoubleBuffer), texture = new_texture();
    uint32_t output = room(24);
    mock.allocations_left = 0;
    assert_eq(CALL(QADrawContextNew, screen.device, WORDS(0, 1, 0, 1), 0, mock.engine, 0, output),
              kQAOutOfMemory);
    assert_logged("no room");
    assert_eq(CALL(accessDrawBuffer, context, output), kQAOutOfMemory);
    assert_eq(CALL(accessZBuffer, context, output), kQAOutOfMemory);
    assert_eq(CALL(QAAccessTexture, mock.engine, texture, 0, 0, output), kQAOutOfMemory);
    assert_eq(CALL(getPtr, context, kATIRaveExtFuncs), 0);
    messages_take();

    mock.allocations_left = -1;
    assert_eq(CALL(QAAccessTexture, mock.engine, texture, 0, 0, output), kQANoErr);
    assert_eq(peek(peek(output + 16, 4), 4), ORANGE);
    fill(context);
    assert_screen(everywhere);
}

TEST(the_last_program_to_quit_takes_the_leftovers_with_it)
{
    CALL(libraryOpen, 0);
    CALL(libraryOpen, 0);
    uint32_t context = new_screen_context(0), texture = new_texture();
    CALL(getPtr, context, kATIRaveExtFuncs);
    CALL(libraryClose, 0);
    assert_eq(fill(context), kQANoErr);

    CALL(libraryClose, 0);
    assert_eq(mock.live_blocks, 0);
    assert_eq(CALL(sync, context), kQAParamErr);
    assert_eq(CALL(QATextureDetach, mock.engine, texture), kQAParamErr);
    screen_erase();
    fill(new_screen_context(0));
    assert_screen(everywhere);
}

TEST(a_program_that_disabled_the_engine_does_not_rob_the_next)
{
    uint32_t ids = room(8);
    CALL(libraryOpen, 0);
    CALL(QAEngineGestalt, mock.engine, kQAGestalt_VendorID, ids);
    CALL(QAEngineGestalt, mock.engine, kQAGestalt_EngineID, ids + 4);
    CALL(QAEngineDisable, peek(ids, 4), peek(ids + 4, 4));
    assert_eq(CALL(QADeviceGetFirstEngine, screen.device), 0);
    CALL(libraryClose, 0);
    assert_eq(CALL(QADeviceGetFirstEngine, screen.device), mock.engine);
}

static uint32_t delete_own_context(const uint32_t arguments[5])
{
    CALL(QADrawContextDelete, arguments[0]);
    assert_eq(CALL(sync, arguments[0]), kQAParamErr);
    return 0;
}

TEST(a_notice_may_delete_its_context)
{
    static const uint32_t selectors[] = {kQAMethod_RenderCompletion,
                                         kQAMethod_ImageBufferInitialize,
                                         kQAMethod_ImageBuffer2DComposite};
    for (size_t i = 0; i < COUNT_OF(selectors); i++) {
        uint32_t context = new_screen_context(kQAContext_DoubleBuffer);
        CALL(setNoticeMethod, context, selectors[i], put_function(delete_own_context));
        fill(context);
        assert_eq(mock.live_blocks, 0);
    }
}

static int notices;

/* Its refcon is its own vector. */
static uint32_t draw_in_another_context(const uint32_t arguments[5])
{
    notices++;
    uint32_t context = new_screen_context(0);
    CALL(setNoticeMethod, context, kQAMethod_RenderCompletion, arguments[1], arguments[1]);
    return fill(context);
}

TEST(callbacks_cannot_nest_without_end)
{
    notices = 0;
    draw_in_another_context((const uint32_t[5]){0, put_function(draw_in_another_context)});
    assert_eq(notices, 1 + 16);
    assert_logged("nested more than 16 deep");
    assert_screen(everywhere);
}
