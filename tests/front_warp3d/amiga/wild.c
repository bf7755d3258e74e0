/* Wild pointers and counts: each gives W3D_ILLEGALINPUT and one line, and the context lives on. */
#include "tests/front_warp3d/amiga/fixture.h"

static void expect_context_to_work(void)
{
    assert_equal(mock_draw(context, 0x336699), W3D_SUCCESS);
    assert_equal(mock_pixel(bitmap, 3, 3), 0xFF336699);
    assert_nothing_logged();
}

FIXTURE(start_bridge, stop_bridge)

/* Far away, across the end of memory, and round the end of the address space. */
static const uint32_t wild_addresses[] = {MOCK_WILD, MOCK_END - 1, 0xFFFFFFFF};

TEST_EACH(every_pointer_argument_is_checked, COUNT_OF(wild_addresses))
{
    uint32_t wild = wild_addresses[_i];
    uint32_t texture = four_color_texture();
    uint32_t room = mock_zeros(256);
    assert_ok(OP_AllocZBuffer, .a0 = context);
    assert_ok(OP_AllocStencilBuffer, .a0 = context);
    const struct mock_call calls[] = {
        {OP_AllocTexObj, .a2 = wild, .a3 = room},
        {OP_AllocTexObj, .a1 = wild, .a3 = room},
        {OP_SetFilter, .a1 = wild, .d0 = W3D_LINEAR, .d1 = W3D_LINEAR},
        {OP_SetTexEnv, .a1 = texture, .d1 = W3D_BLEND, .a2 = wild},
        {OP_SetWrapMode, .a1 = texture, .d0 = W3D_CLAMP, .d1 = W3D_CLAMP, .a2 = wild},
        {OP_UpdateTexImage, .a1 = texture, .a2 = wild},
        {OP_UpdateTexSubImage, .a1 = texture, .a2 = wild, .a4 = LONGS(0, 0, 2, 2)},
        {OP_UpdateTexSubImage, .a1 = texture, .a2 = room, .a4 = wild},
        {OP_DrawPoint, .a1 = wild},
        {OP_DrawLine, .a1 = wild},
        {OP_DrawLineStrip, .a1 = wild},
        {OP_DrawLineLoop, .a1 = LONGS(2, wild, 0, 0, 0, 0)},
        {OP_DrawTriangle, .a1 = wild},
        {OP_DrawTriangle, .a1 = mock_triangle(0, wild)},
        {OP_DrawTriFan, .a1 = wild},
        {OP_DrawTriStrip, .a1 = LONGS(3, wild, 0, 0)},
        {OP_DrawTriangleV, .a1 = wild},
        {OP_DrawTriangleV, .a1 = LONGS(room, wild, wild, 0, 0)},
        {OP_DrawTriFanV, .a1 = wild},
        {OP_DrawTriFanV, .a1 = LONGS(3, wild, 0, 0)},
        {OP_DrawTriStripV, .a1 = LONGS(3, LONGS(room, room, wild), 0, 0)},
        {OP_SetAlphaMode, .d1 = W3D_A_LESS, .a1 = wild},
        {OP_SetFogParams, .d1 = W3D_FOG_EXP, .a1 = wild},
        {OP_SetCurrentColor, .a1 = wild},
        {OP_SetScissor, .a1 = wild},
        {OP_SetDrawRegion, .a2 = wild},
        {OP_SetDrawRegionWBM, .a1 = wild},
        {OP_SetDrawRegionWBM, .a1 = LONGS(64, 16, 16, W3D_FMT_A8R8G8B8, wild)},
        {OP_SetDrawRegionTexture, .a1 = wild},
        {OP_ClearZBuffer, .a1 = wild},
        {OP_ClearStencilBuffer, .a1 = wild},
        {OP_ClearBuffers, .a1 = wild, .a2 = wild, .a3 = wild},
        {OP_ReadZPixel, .a1 = wild},
        {OP_ReadZSpan, .d2 = 4, .a1 = wild},
        {OP_WriteZPixel, .a1 = wild},
        {OP_WriteZSpan, .d2 = 4, .a1 = wild},
        {OP_WriteZSpan, .d2 = 4, .a1 = room, .a2 = wild},
        {OP_ReadStencilPixel, .a1 = wild},
        {OP_ReadStencilSpan, .d2 = 4, .a1 = wild},
        {OP_WriteStencilSpan, .d2 = 4, .a1 = wild},
        {OP_WriteStencilSpan, .d2 = 4, .a1 = room, .a2 = wild},
        {OP_FillStencilBuffer, .d2 = 2, .d3 = 2, .d4 = 8, .a1 = wild},
        {OP_SetTextureBlend, .a1 = wild},
        {OP_SetTextureBlend, .a1 = LONGS(W3D_BLEND_FACTOR, wild, TAG_DONE)},
        {OP_SetParameter, .d0 = W3D_STIPPLE_LINE, .a1 = wild},
        {OP_SetParameter, .d0 = W3D_STIPPLE_POLYGON, .a1 = wild},
        {OP_SetParameter, .d0 = W3D_FOG_COLOR, .a1 = wild},
        {OP_SetParameter, .d0 = W3D_POINT_SIZE, .a1 = wild},
    };
    for (size_t i = 0; i < COUNT_OF(calls); i++) {
        struct mock_call call = calls[i];
        call.a0 = context;
        int32_t result = mock_call(&call);
        ck_assert_msg(result == W3D_ILLEGALINPUT && messages_count() == 1, "call %zu gave %d: %s",
                      i, result, messages_take());
        messages_take();
    }
    expect_context_to_work();
}

TEST(every_vector_refuses_a_wild_context_or_driver)
{
    for (uint32_t operation = OP_DestroyContext; operation <= OP_SetDrawRegionTexture;
         operation++) {
        bool takes_neither = operation == OP_CheckDriver || operation == OP_GetDestFmt ||
                             operation == OP_GetDrivers || operation == OP_RequestMode ||
                             operation == OP_TestMode ||
                             (operation >= OP_GetScreenmodeList && operation <= OP_BestModeID);
        if (!takes_neither)
            assert_refused("0x6a000000 is not a", operation, .a0 = MOCK_WILD);
    }
    assert_refused("no operation", OP_COUNT);
    assert_refused("no operation", 1);
    expect_context_to_work();
}

TEST(counts_are_checked)
{
    uint32_t room = mock_zeros(256);
    assert_ok(OP_AllocZBuffer, .a0 = context);
    assert_refused("outside", OP_DrawTriFan, .a0 = context, .a1 = LONGS(5000, room, 0, 0));
    assert_refused("limit", OP_DrawTriFan, .a0 = context, .a1 = LONGS(0x04000001, room, 0, 0));
    assert_refused("W3D_DrawTriFan", OP_DrawTriFan, .a0 = context, .a1 = LONGS(-1U, room, 0, 0));
    assert_refused("limit", OP_DrawTriFanV, .a0 = context, .a1 = LONGS(0x40000001, room, 0, 0));
    assert_refused("more than", OP_ReadZSpan, .a0 = context, .d2 = 0x20000001, .a1 = room);
    assert_refused("more than", OP_FillStencilBuffer, .a0 = context, .d2 = 0x10000, .d3 = 0x10000,
                   .d4 = 8, .a1 = room);
    expect_context_to_work();
}

TEST(a_fog_colour_may_end_where_memory_does)
{
    poke(MOCK_END - 4, float_bits(0.5F));
    assert_ok(OP_SetParameter, .a0 = context, .d0 = W3D_FOG_COLOR, .a1 = MOCK_END - 12);
    assert_equal(peek(context + 156), float_bits(0.5F));
    assert_refused("outside", OP_SetParameter, .a0 = context, .d0 = W3D_FOG_COLOR,
                   .a1 = MOCK_END - 11);
}

/* While a texture is the target, the context's fields describe it, and its `drawmem` is NULL. */
TEST(a_refused_bitmap_cannot_pass_for_the_texture_that_is_the_target)
{
    assert_ok(OP_SetDrawRegionTexture, .a0 = context, .a1 = four_color_texture());
    assert_refused("outside", OP_SetDrawRegionWBM, .a0 = context,
                   .a1 = LONGS(4, 2, 2, W3D_FMT_A8R8G8B8, MOCK_WILD));
    assert_refused("changed its size", OP_MOVE_BITMAP, .a0 = context,
                   .a4 = LONGS(TARGET_PITCH, 2, 2, W3D_FMT_A8R8G8B8, MOCK_END - 2 * TARGET_PITCH));
    assert_ok(OP_SetDrawRegionTexture, .a0 = context);
    expect_context_to_work();
}

/* Each costs the guest 146 bytes, so its own memory would never stop it. */
TEST(a_program_that_leaks_textures_cannot_exhaust_the_host)
{
    enum { IMAGE_SIZE = 256 * 128 * 4 };
    uint32_t tags = LONGS(W3D_ATO_IMAGE, mock_zeros(IMAGE_SIZE), W3D_ATO_FORMAT, W3D_A8R8G8B8,
                          W3D_ATO_WIDTH, 256, W3D_ATO_HEIGHT, 128, TAG_DONE);
    uint32_t room = mock_zeros(AMIGA_TEXTURE_SIZE);
    for (int i = 0; i < (256 << 20) / IMAGE_SIZE; i++)
        assert_ok(OP_AllocTexObj, .a0 = context, .a2 = tags, .a3 = room);
    assert_equal(CALL(OP_AllocTexObj, .a0 = context, .a2 = tags, .a3 = room), W3D_NOMEMORY);
    assert_logged("256 MiB");

    assert_ok(OP_FreeTexObj, .a0 = context, .a1 = room);
    assert_ok(OP_AllocTexObj, .a0 = context, .a2 = tags, .a3 = room);
    expect_context_to_work();
}

TEST(arrays_are_checked_at_the_draw)
{
    uint32_t vertices = mock_triangle(0xFFFFFF, 0);
    assert_ok(OP_VertexPointer, .a0 = context, .a1 = vertices, .d0 = 64);
    assert_ok(OP_ColorPointer, .a0 = context, .a1 = vertices + 32, .d0 = 64, .d1 = W3D_COLOR_FLOAT,
              .d2 = W3D_CMODE_RGBA);
    assert_ok(OP_TexCoordPointer, .a0 = context, .a1 = vertices + 20, .d0 = 64, .d2 = 4, .d3 = -4U);
    assert_ok(OP_DrawArray, .a0 = context, .d2 = 3);

    assert_refused("W3D_DrawArray", OP_DrawArray, .a0 = context, .d2 = 6000);
    assert_refused("W3D_DrawArray", OP_DrawArray, .a0 = context, .d1 = 0x04000000, .d2 = 3);
    assert_refused("W3D_DrawElements", OP_DrawElements, .a0 = context, .d1 = W3D_INDEX_ULONG,
                   .d2 = 3, .a1 = LONGS(0, 1, 5000));
    assert_refused("W3D_DrawElements", OP_DrawElements, .a0 = context, .d2 = 3, .a1 = MOCK_WILD);
    poke(context + 216, -0x100000U);
    assert_refused("W3D_DrawArray", OP_DrawArray, .a0 = context, .d2 = 3);
    expect_context_to_work();
}

TEST(a_failed_creation_says_why_in_the_error_variable)
{
    uint32_t error = LONGS(0);
    uint32_t room = mock_zeros(AMIGA_CONTEXT_SIZE + AMIGA_BUFFER_SIZE);
    uint32_t endless = LONGS(TAG_MORE, 0);
    poke(endless + 4, endless);
    assert_refused("does not end", OP_CreateContext, .a0 = error, .a1 = endless, .a3 = room);
    assert_equal(peek(error), W3D_ILLEGALINPUT);

    CALL(OP_CreateContext, .a0 = error, .a1 = LONGS(W3D_CC_BITMAP, bitmap, W3D_CC_W3DBM, 1, 0));
    assert_equal(peek(error), W3D_NOMEMORY);

    uint32_t tags = LONGS(W3D_ATO_IMAGE, MOCK_END - 7, W3D_ATO_FORMAT, W3D_R5G6B5, W3D_ATO_WIDTH, 2,
                          W3D_ATO_HEIGHT, 2, TAG_DONE);
    assert_refused("W3D_AllocTexObj", OP_AllocTexObj, .a0 = context, .a1 = error, .a2 = tags,
                   .a3 = room);
    assert_equal(peek(error), W3D_ILLEGALINPUT);
    poke(tags + 4, MOCK_END - 8);
    assert_ok(OP_AllocTexObj, .a0 = context, .a1 = error, .a2 = tags, .a3 = room);
    assert_equal(peek(error), W3D_SUCCESS);
}

/* Cow3D never sets st_pattern, and many programs leave `tex` unset while texturing is off. */
TEST(rubbish_in_unused_fields_is_tolerated)
{
    uint32_t triangle = mock_triangle(0x00FF00, MOCK_WILD);
    poke(triangle + 196, MOCK_WILD);
    assert_ok(OP_SetState, .a0 = context, .d0 = W3D_TEXMAPPING, .d1 = W3D_DISABLE);
    assert_ok(OP_DrawTriangle, .a0 = context, .a1 = triangle);
    assert_equal(flushed_pixel(3, 3), 0xFF00FF00);
    assert_nothing_logged();
}

/* Cow3D's rubbish points into its own code, or at any other memory that can be read. */
TEST(only_a_regular_pattern_stipples_unless_the_state_vouches_for_it)
{
    uint32_t blank = mock_zeros(128);
    uint32_t irregular = mock_zeros(128);
    uint32_t regular = mock_zeros(128);
    for (uint32_t row = 0; row < 32; row++) {
        poke(irregular + 4 * row, 0x4E75 + row);
        poke(regular + 4 * row, row % 2 ? 0xAAAAAAAA : 0x55555555);
    }
    const struct {
        uint32_t pattern;
        bool vouched, stipples;
    } cases[] = {{blank, false, false},
                 {irregular, false, false},
                 {regular, false, true},
                 {irregular, true, true}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        uint32_t triangle = mock_triangle(0x00FF00, 0);
        poke(triangle + 196, cases[i].pattern);
        if (cases[i].vouched)
            assert_ok(OP_SetState, .a0 = context, .d0 = W3D_POLYGON_STIPPLE, .d1 = W3D_ENABLE);
        assert_ok(OP_ClearDrawRegion, .a0 = context);
        assert_ok(OP_DrawTriangle, .a0 = context, .a1 = triangle);
        assert_equal(flushed_pixel(0, 0), cases[i].stipples ? 0 : 0xFF00FF00);
    }
}
