/* The guest's W3D_Context and W3D_Texture, at the offsets that programs were compiled with. */
#include "tests/front_warp3d/amiga/fixture.h"

FIXTURE(start_bridge, stop_bridge)

enum { RESIDENT_LIST = 80, ABSENT_LIST = 92, CURRENT_TEX = 356 };

/* Walks forwards, and checks each link back. */
static void assert_list(uint32_t offset, uint32_t first, uint32_t second)
{
    const uint32_t wanted[] = {first, second, 0};
    uint32_t previous = context + offset;
    for (size_t i = 0; wanted[i]; previous = wanted[i++]) {
        assert_equal(peek(previous), wanted[i]);
        assert_equal(peek(wanted[i] + 4), previous);
    }
    assert_equal(peek(previous), context + offset + 4);
    assert_equal(peek(context + offset + 4), 0);
    assert_equal(peek(context + offset + 8), previous);
}

TEST(a_new_context_describes_its_target)
{
    const uint32_t fields[][2] = {
        {20, 0},
        {28, 0x1502},
        {36, 0x7FFF},
        {40, W3D_FMT_A8R8G8B8},
        {48, TARGET_PITCH},
        {52, TARGET_SIZE},
        {56, TARGET_SIZE},
        {132, TARGET_SIZE},
        {168, peek(bitmap + 16)},
        {204, W3D_CHIP_UNKNOWN},
        {628, W3D_CCW},
    };
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        assert_equal(peek(context + fields[i][0]), fields[i][1]);
    assert_equal(peek_word(context + 66), W3D_TRUE);
    assert_equal(peek_word(context + 74), W3D_TRUE);
}

TEST(setters_keep_the_context_current)
{
    assert_ok(OP_SetState, .a0 = context, .d0 = W3D_BLENDING, .d1 = W3D_ENABLE);
    assert_equal(peek(context + 28), 0x1502 | W3D_BLENDING);
    assert_ok(OP_LockHardware, .a0 = context);
    assert_equal(peek_word(context + 72), W3D_TRUE);

    uint32_t fog = LONGS(float_bits(0.75F), float_bits(0.25F), float_bits(1), 0, 0, 0);
    assert_ok(OP_SetFogParams, .a0 = context, .a1 = fog, .d1 = W3D_FOG_LINEAR);
    assert_equal(peek(context + 136), float_bits(0.75F));
    assert_equal(peek(context + 140), float_bits(0.25F));

    assert_ok(OP_AllocZBuffer, .a0 = context);
    assert_equal(peek_word(context + 68), W3D_TRUE);
    ck_assert(mock_map(NULL, peek(context + 20), 16));

    assert_ok(OP_TexCoordPointer, .a0 = context, .a1 = 0x1234, .d0 = 64, .d1 = 1, .d2 = 4,
              .d3 = -4U, .d4 = 1);
    const uint32_t unit_one[][2] = {{232, 0x1234}, {296, 64}, {424, 4}, {488, -4U}, {552, 1}};
    for (size_t i = 0; i < COUNT_OF(unit_one); i++)
        assert_equal(peek(context + unit_one[i][0]), unit_one[i][1]);
}

TEST(arrays_written_straight_into_the_context_draw)
{
    uint32_t vertices = mock_triangle(0xFFFFFF, 0);
    const uint32_t fields[][2] = {
        {212, vertices},
        {216, 64},
        {220, W3D_VERTEX_F_F_D},
        {228, vertices + 20},
        {292, 64},
        {420, 4},
        {484, -4U},
        {CURRENT_TEX, four_color_texture()},
        {612, vertices + 32},
        {616, 64},
        {620, W3D_COLOR_FLOAT | W3D_CMODE_RGBA},
    };
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        poke(context + fields[i][0], fields[i][1]);
    /* Other calls must not put the host's old values back. */
    assert_ok(OP_FogCoordPointer, .a0 = context);
    assert_ok(OP_SetState, .a0 = context, .d0 = W3D_PERSPECTIVE, .d1 = W3D_ENABLE);

    assert_ok(OP_DrawElements, .a0 = context, .d0 = W3D_PRIMITIVE_TRIANGLES, .d1 = W3D_INDEX_ULONG,
              .d2 = 3, .a1 = LONGS(0, 1, 2));
    assert_four_colors();
    assert_equal(peek_word(peek(context + CURRENT_TEX) + 14), W3D_TRUE);
}

TEST(a_front_face_written_straight_into_the_context_culls)
{
    assert_ok(OP_SetState, .a0 = context, .d0 = W3D_CULLFACE, .d1 = W3D_ENABLE);
    assert_equal(mock_draw(context, 0xFF0000), W3D_SUCCESS);
    assert_equal(mock_pixel(bitmap, 3, 3), 0);
    poke(context + 628, W3D_CW);
    assert_equal(mock_draw(context, 0xFF0000), W3D_SUCCESS);
    assert_equal(mock_pixel(bitmap, 3, 3), 0xFFFF0000);
}

TEST(a_texture_moves_between_the_lists)
{
    uint32_t first = four_color_texture();
    uint32_t second = four_color_texture();
    assert_equal(peek(first + 98), W3D_R5G6B5);
    assert_equal(peek(first + 118), 2);
    assert_equal(peek(first + 130), 1);
    assert_equal(peek(peek(first + 30)), 0xF80007E0);
    assert_list(ABSENT_LIST, first, second);

    assert_ok(OP_DrawTriangle, .a0 = context, .a1 = mock_triangle(0xFFFFFF, second));
    assert_four_colors();
    assert_equal(peek_word(second + 14), W3D_TRUE);
    assert_list(ABSENT_LIST, first, 0);
    assert_list(RESIDENT_LIST, second, 0);

    assert_ok(OP_FlushTextures, .a0 = context);
    assert_equal(peek_word(second + 14), W3D_FALSE);
    assert_list(ABSENT_LIST, first, second);
    assert_list(RESIDENT_LIST, 0, 0);
}

TEST(freed_textures_are_unbound_and_handed_back_once)
{
    uint32_t first = four_color_texture();
    uint32_t second = four_color_texture();
    assert_ok(OP_BindTexture, .a0 = context, .a1 = first);
    assert_equal(peek(context + CURRENT_TEX), first);
    assert_ok(OP_FreeTexObj, .a0 = context, .a1 = first);
    assert_equal(peek(context + CURRENT_TEX), 0);
    assert_list(ABSENT_LIST, second, 0);
    assert_equal(CALL(OP_TAKE_FREED), first);

    CALL(OP_FreeTexObj, .a0 = context, .a1 = first);
    assert_logged("W3D_FreeTexObj");
    assert_equal(CALL(OP_TAKE_FREED), 0);

    assert_ok(OP_DestroyContext, .a0 = context);
    assert_equal(CALL(OP_TAKE_FREED), second);
    assert_equal(CALL(OP_TAKE_FREED), 0);
}

TEST(mipmaps_point_at_supplied_and_generated_levels)
{
    uint32_t image = LONGS(0x10101010, 0x10101010, 0x10101010, 0x10101010);
    uint32_t supplied = LONGS(0x20406080);
    uint32_t texture =
        mock_texture(context, LONGS(W3D_ATO_IMAGE, image, W3D_ATO_FORMAT, W3D_L8, W3D_ATO_WIDTH, 4,
                                    W3D_ATO_HEIGHT, 4, W3D_ATO_MIPMAP, 2, W3D_ATO_MIPMAPPTRS,
                                    LONGS(supplied, 0), TAG_DONE));
    assert_equal(peek(texture + 34), supplied);
    assert_equal(peek(peek(texture + 38)) >> 24, 0x50);
    assert_equal(peek(texture + 42), 0);

    assert_ok(OP_UpdateTexImage, .a0 = context, .a1 = texture, .a2 = LONGS(0xA0A0C0C0), .d1 = 1);
    assert_equal(peek(peek(texture + 38)) >> 24, 0xB0);
}

TEST(tag_lists_may_skip_and_chain)
{
    uint32_t rest = LONGS(W3D_ATO_HEIGHT, 1, W3D_ATO_FORMAT, W3D_L8, TAG_DONE);
    uint32_t texture =
        mock_texture(context, LONGS(TAG_IGNORE, MOCK_WILD, TAG_SKIP, 1, W3D_ATO_WIDTH, 64,
                                    W3D_ATO_WIDTH, 4, W3D_ATO_IMAGE, LONGS(0), TAG_MORE, rest));
    assert_equal(peek(texture + 118), 4);
    assert_equal(peek(texture + 126), 1);
}

TEST(only_the_low_word_of_a_boolean_counts)
{
    assert_ok(OP_SetColorMask, .a0 = context, .d0 = 0xABCD0000, .d1 = 1, .d2 = 0x10000, .d3 = 1);
    assert_equal(mock_draw(context, 0xFFFFFF), W3D_SUCCESS);
    assert_equal(mock_pixel(bitmap, 3, 3), 0xFF00FF00);
}

TEST(a_tag_list_that_runs_on_into_rubbish_is_taken)
{
    uint32_t tags = LONGS(W3D_ATO_IMAGE, mock_zeros(8), W3D_ATO_FORMAT, W3D_R5G6B5, W3D_ATO_WIDTH,
                          2, W3D_ATO_HEIGHT, 2, MOCK_START, 640, TAG_MORE, MOCK_WILD);
    ck_assert(mock_texture(context, tags));
    assert_nothing_logged();
}
