/* The library's queue, as the host runs it. */
#include "tests/front_warp3d/amiga/fixture.h"

static uint32_t link;

static void start(void)
{
    start_bridge();
    link = mock_link(context);
    ck_assert(link);
}

FIXTURE(start, stop_bridge)

enum { FRONT_FACE = 628 };

static uint32_t queue_triangle(uint32_t rgb)
{
    return QUEUE(link, OP_DrawTriangle, .a1 = mock_triangle(rgb, 0));
}

static uint32_t drawn(void)
{
    assert_ok(OP_LINKED + OP_Flush, .a0 = context);
    assert_equal(peek(LINK_AT(link, used)), 0);
    return mock_pixel(bitmap, 3, 3);
}

TEST(entries_run_in_order_before_the_call_that_brings_them)
{
    queue_triangle(0xFF0000);
    QUEUE(link, OP_SetState, .d0 = W3D_BLENDING, .d1 = W3D_ENABLE);
    QUEUE(link, OP_SetBlendMode, .d0 = W3D_ONE, .d1 = W3D_ONE);
    queue_triangle(0x0000FF);
    assert_equal(drawn(), 0xFFFF00FF);
}

TEST(an_entry_has_the_front_face_of_its_own_time)
{
    assert_ok(OP_SetState, .a0 = context, .d0 = W3D_CULLFACE, .d1 = W3D_ENABLE);
    poke(queue_triangle(0xFF0000) + offsetof(struct amiga_entry, front_face), W3D_CW);
    queue_triangle(0x0000FF);
    poke(context + FRONT_FACE, W3D_CW);
    assert_equal(drawn(), 0xFFFF0000);
    assert_equal(peek(context + FRONT_FACE), W3D_CW);
}

TEST_EACH(a_wild_entry_is_dropped_and_the_next_one_runs, 4)
{
    const uint32_t operations[] = {OP_DrawTriangle, OP_DestroyContext, OP_LINKED + OP_DrawTriangle,
                                   OP_RESET};
    QUEUE(link, operations[_i], .a1 = MOCK_WILD);
    queue_triangle(0x00FF00);
    assert_equal(drawn(), 0xFF00FF00);
    assert_logged(_i ? "cannot be queued" : "outside the Amiga's memory");
}

TEST_EACH(a_wild_size_ends_the_queue, 3)
{
    const uint32_t sizes[] = {0, sizeof(struct amiga_entry) + 1, UINT32_MAX};
    queue_triangle(0x00FF00);
    poke(queue_triangle(0xFF0000), sizes[_i]);
    assert_equal(drawn(), 0xFF00FF00);
    assert_logged("are no calls");

    poke(LINK_AT(link, used), AMIGA_QUEUE_SIZE + 1);
    drawn();
    assert_logged("are no calls");
    assert_refused("outside", OP_LINK, .a0 = context, .a1 = MOCK_END - AMIGA_QUEUE_SIZE);
    queue_triangle(0x0000FF);
    assert_equal(drawn(), 0xFF0000FF);
}

TEST(the_library_hears_which_bytes_were_written_once)
{
    assert_ok(OP_SetScissor, .a0 = context, .a1 = LONGS(2, 3, 4, 5));
    assert_ok(OP_ClearDrawRegion, .a0 = context, .d0 = 0xFF00FF00);
    assert_equal(drawn(), 0xFF00FF00);
    assert_equal(peek(LINK_AT(link, written.address)),
                 peek(bitmap + 16) + 3 * TARGET_PITCH + 2 * 4);
    assert_equal(peek(LINK_AT(link, written.row_size)), 4 * 4);
    assert_equal(peek(LINK_AT(link, written.rows)), 5);
    assert_equal(peek(LINK_AT(link, written.pitch)), TARGET_PITCH);
    drawn();
    assert_equal(peek(LINK_AT(link, written.rows)), 0);
}
