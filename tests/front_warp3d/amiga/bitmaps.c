/* The graphics system's bitmaps, which the 68k locks and describes, and which may move. */
#include "tests/front_warp3d/amiga/fixture.h"

FIXTURE(start_bridge, stop_bridge)

enum { SYSTEM_BITMAP = 0x00123456, DRAW_REGION = 32, DRAW_MEMORY = 168 };

static uint32_t create_on_system_bitmap(uint32_t described, uint32_t yoffset)
{
    uint32_t tags = LONGS(W3D_CC_BITMAP, SYSTEM_BITMAP, W3D_CC_YOFFSET, yoffset, TAG_DONE);
    assert_equal(CALL(OP_FIND_BITMAP, .a1 = tags), SYSTEM_BITMAP);
    uint32_t error = LONGS(1);
    context = mock_zeros(AMIGA_CONTEXT_SIZE + AMIGA_BUFFER_SIZE);
    CALL(OP_CreateContext, .a0 = error, .a1 = tags, .a3 = context, .a4 = described);
    return peek(error);
}

TEST(the_y_offset_counts_on_a_system_bitmap)
{
    assert_equal(create_on_system_bitmap(bitmap, 8), W3D_SUCCESS);
    assert_equal(peek(context + DRAW_REGION), SYSTEM_BITMAP);
    assert_equal(peek(context + 44), 8);
    assert_equal(mock_draw(context, 0xFF0000), W3D_SUCCESS);
    assert_equal(mock_pixel(bitmap, 3, 7), 0);
    assert_equal(mock_pixel(bitmap, 3, 8), 0xFFFF0000);
}

TEST(the_hosts_picture_starts_at_the_y_offset)
{
    enum { BITMAP_DEST = 16 };
    static uint8_t pixels[2 * (TARGET_SIZE - 8)][2 * TARGET_SIZE][4];
    stop_bridge();
    tp_set_option("scale", "2");
    start_bridge();
    assert_equal(create_on_system_bitmap(bitmap, 8), W3D_SUCCESS);
    assert_equal(mock_draw(context, 0xFF8000), W3D_SUCCESS);
    uint32_t page = peek(bitmap + BITMAP_DEST) + 8 * TARGET_PITCH;
    poke(page + 4, 0x000000FF);

    struct tp_picture picture;
    ck_assert(tp_picture_pixels(mock_map(NULL, page, 4), pixels, sizeof pixels, &picture));
    ck_assert(picture.width == 2 * TARGET_SIZE && picture.height == 2 * (TARGET_SIZE - 8));
    ck_assert_mem_eq(pixels[1][1], "\xFF\x80\x00\xFF", 4);
    ck_assert_mem_eq(pixels[1][2], "\x00\x00\xFF\xFF", 4);
}

TEST(a_bitmap_that_could_not_be_locked_is_illegal)
{
    uint32_t zeros = mock_zeros(20);
    assert_equal(CALL(OP_SetDrawRegion, .a0 = context, .a1 = SYSTEM_BITMAP, .a4 = zeros),
                 W3D_ILLEGALBITMAP);
    assert_logged("can lock");
    assert_equal(create_on_system_bitmap(zeros, 0), W3D_ILLEGALBITMAP);
    assert_logged("can lock");
}

TEST(a_w3d_bitmap_needs_no_lock)
{
    assert_equal(CALL(OP_FIND_BITMAP, .a1 = LONGS(W3D_CC_BITMAP, bitmap, W3D_CC_W3DBM, 1, 0)), 0);
}

TEST(pending_drawing_follows_a_bitmap_that_moves)
{
    assert_equal(create_on_system_bitmap(bitmap, 0), W3D_SUCCESS);
    assert_equal(mock_draw(context, 0x0000FF), W3D_SUCCESS);
    assert_equal(CALL(OP_IS_AHEAD, .a0 = context), 0);
    assert_ok(OP_SetState, .a0 = context, .d0 = W3D_INDIRECT, .d1 = W3D_ENABLE);
    assert_ok(OP_SetScissor, .a0 = context, .a1 = LONGS(0, 0, 4, 4));
    assert_ok(OP_ClearDrawRegion, .a0 = context, .d0 = 0xFF00FF00);
    assert_equal(CALL(OP_IS_AHEAD, .a0 = context), 1);

    uint32_t old = bitmap;
    bitmap = mock_bitmap();
    for (uint32_t at = 0; at < TARGET_PITCH * TARGET_SIZE; at += 4)
        poke(peek(bitmap + 16) + at, peek(peek(old + 16) + at));
    assert_ok(OP_MOVE_BITMAP, .a0 = context, .a4 = bitmap);
    assert_equal(peek(context + DRAW_MEMORY), peek(bitmap + 16));
    assert_equal(flushed_pixel(3, 3), 0xFF00FF00);
    assert_equal(flushed_pixel(4, 4), 0xFF0000FF);
    assert_equal(mock_pixel(old, 3, 3), 0xFF0000FF);
}

TEST(a_move_cannot_change_the_size_or_leave_memory)
{
    uint32_t pixels = peek(bitmap + 16);
    assert_refused("changed its size", OP_MOVE_BITMAP, .a0 = context,
                   .a4 = LONGS(TARGET_PITCH, TARGET_SIZE, 2, W3D_FMT_A8R8G8B8, pixels));
    assert_refused("changed its size", OP_MOVE_BITMAP, .a0 = context,
                   .a4 = LONGS(2, TARGET_SIZE, TARGET_SIZE, W3D_FMT_A8R8G8B8, MOCK_END - 32));
    assert_refused("outside", OP_MOVE_BITMAP, .a0 = context,
                   .a4 = LONGS(TARGET_PITCH, TARGET_SIZE, TARGET_SIZE, W3D_FMT_A8R8G8B8,
                               MOCK_END - TARGET_PITCH));
    assert_equal(mock_draw(context, 0xFF0000), W3D_SUCCESS);
    assert_equal(mock_pixel(bitmap, 3, 3), 0xFFFF0000);
}

TEST(destroying_a_context_leaves_its_bitmap_alone)
{
    assert_ok(OP_LockHardware, .a0 = context);
    assert_ok(OP_ClearDrawRegion, .a0 = context, .d0 = 0xFF00FF00);
    assert_ok(OP_DestroyContext, .a0 = context);
    assert_equal(mock_pixel(bitmap, 3, 3), 0);
}
