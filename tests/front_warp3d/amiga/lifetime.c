/* Greeting, resetting and destroying a bridge. */
#include <string.h>
#include <sys/mman.h>

#include "tests/front_warp3d/amiga/fixture.h"

FIXTURE(start_bridge, stop_bridge)

TEST(the_driver_is_described_in_guest_memory)
{
    const W3D_Driver *host = W3D_GetDrivers()[0];
    assert_equal(peek(driver), W3D_CHIP_UNKNOWN);
    assert_equal(peek(driver + 4), 0x7FFF);
    ck_assert_str_eq(mock_map(NULL, peek(driver + 8), 1), host->name);
    assert_equal(peek_word(driver + 12), W3D_FALSE);
    assert_equal(CALL(OP_QueryDriver, .a0 = driver, .d0 = W3D_Q_DRAW_TRIANGLE),
                 W3D_FULLY_SUPPORTED);
    assert_equal(CALL(OP_QueryDriver, .d0 = W3D_Q_DRAW_TRIANGLE), W3D_FULLY_SUPPORTED);
    assert_equal(CALL(OP_Query, .d0 = W3D_Q_DRAW_TRIANGLE), W3D_FULLY_SUPPORTED);
}

TEST(another_protocol_gets_no_driver_until_the_right_one_greets)
{
    assert_equal(CALL(OP_RESET, .d1 = AMIGA_PROTOCOL + 1), W3D_NODRIVER);
    assert_logged("one release");
    assert_equal(CALL(OP_DESCRIBE_DRIVER, .a1 = driver), W3D_NODRIVER);
    assert_equal(mock_draw(context, 0xFF0000), W3D_NODRIVER);

    ck_assert(mock_boot(call_bridge));
    bitmap = mock_bitmap();
    assert_equal(mock_draw(mock_context(bitmap), 0x00FF00), W3D_SUCCESS);
    assert_equal(mock_pixel(bitmap, 3, 3), 0xFF00FF00);
}

TEST(a_reset_in_mid_frame_leaves_guest_memory_alone)
{
    static uint8_t before[MOCK_SIZE];
    assert_ok(OP_LockHardware, .a0 = context);
    assert_ok(OP_DrawTriangle, .a0 = context, .a1 = mock_triangle(0xFFFFFF, four_color_texture()));
    memcpy(before, mock_map(NULL, MOCK_START, MOCK_SIZE), MOCK_SIZE);
    tp_amiga_reset(amiga);
    assert_equal(memcmp(before, mock_map(NULL, MOCK_START, MOCK_SIZE), MOCK_SIZE), 0);

    assert_equal(CALL(OP_LockHardware, .a0 = context), W3D_NODRIVER);
    assert_ok(OP_RESET, .d1 = AMIGA_PROTOCOL);
    assert_refused("is not a context", OP_LockHardware, .a0 = context);
    assert_equal(CALL(OP_TAKE_FREED), 0);
}

/* An emulator's hard reset frees the RAM before the bridge hears of it. */
TEST(a_reset_needs_no_guest_memory)
{
    enum { PAGE = 1 << 16 }; /* The largest that a host has. */
    uint8_t *start = mock_map(NULL, MOCK_START, 1);
    size_t gap = PAGE - (uintptr_t)start % PAGE + PAGE;
    mock_zeros(MOCK_START + (uint32_t)gap - mock_zeros(0));
    uint32_t older = context = mock_context(mock_bitmap());
    uint32_t texture = four_color_texture();
    context = mock_context(mock_bitmap());
    assert_ok(OP_DrawTriangle, .a0 = context, .a1 = mock_triangle(0xFFFFFF, four_color_texture()));
    assert_ok(OP_LockHardware, .a0 = older);
    assert_ok(OP_DrawTriangle, .a0 = older, .a1 = mock_triangle(0xFFFFFF, texture));

    assert_equal(mprotect(start + gap, PAGE, PROT_NONE), 0);
    tp_amiga_reset(amiga);
    assert_equal(mprotect(start + gap, PAGE, PROT_READ | PROT_WRITE), 0);
}

static void *map_unless_gone(void *is_gone, uint32_t address, uint32_t length)
{
    return *(bool *)is_gone && address >= MOCK_END - MOCK_SIZE / 2
               ? NULL
               : mock_map(NULL, address, length);
}

TEST(no_address_is_remembered_across_a_reset)
{
    static bool is_gone;
    tp_amiga_destroy(amiga);
    amiga = tp_amiga_create(map_unless_gone, &is_gone);
    is_gone = false;
    mock_boot(call_bridge);
    assert_ok(OP_SetCurrentColor, .a0 = mock_context(mock_bitmap()), .a1 = MOCK_END - 16);
    is_gone = true;
    mock_boot(call_bridge);
    assert_refused("outside", OP_SetCurrentColor, .a0 = mock_context(mock_bitmap()),
                   .a1 = MOCK_END - 16);
}

TEST(two_bridges_keep_their_contexts_apart)
{
    tp_amiga *first = amiga;
    amiga = tp_amiga_create(mock_map, NULL);
    assert_ok(OP_RESET, .d1 = AMIGA_PROTOCOL);
    assert_refused("is not a context", OP_LockHardware, .a0 = context);
    tp_amiga_destroy(amiga);

    amiga = first;
    assert_equal(mock_draw(context, 0x123456), W3D_SUCCESS);
    assert_equal(mock_pixel(bitmap, 3, 3), 0xFF123456);
}

TEST(null_arguments_from_the_emulator_are_refused)
{
    ck_assert(!tp_amiga_create(NULL, NULL));
    assert_logged("NULL");
    assert_equal(tp_amiga_call(amiga, NULL), W3D_ILLEGALINPUT);
    assert_logged("NULL");
    assert_equal(tp_amiga_call(NULL, &(struct tp_amiga_registers){0}), W3D_ILLEGALINPUT);
    assert_logged("NULL");
    tp_amiga_reset(NULL);
    tp_amiga_destroy(NULL);
}

TEST(modes_are_chosen_among_those_of_the_guest)
{
    uint32_t modes =
        LONGS(11, 320, 240, 16, W3D_FMT_R5G6B5PC, /**/ 22, 640, 400, 16, W3D_FMT_R5G6B5PC,
              /**/ 33, 640, 400, 8, W3D_FMT_CLUT);
    uint32_t best = LONGS(W3D_BMI_DRIVER, driver, W3D_BMI_WIDTH, 630, W3D_BMI_HEIGHT, 410,
                          W3D_BMI_DEPTH, 15, TAG_DONE);
    assert_equal(CALL(OP_BestModeID, .a0 = best, .a3 = modes, .d3 = 3), 22);
    assert_equal(CALL(OP_BestModeID, .a0 = best, .a3 = modes, .d3 = 0), INVALID_ID);
    assert_logged("lacks a graphics board");
    uint32_t request = LONGS(W3D_SMR_DESTFMT, W3D_FMT_CLUT, TAG_DONE);
    assert_equal(CALL(OP_RequestMode, .a0 = request, .a3 = modes, .d3 = 3), 33);

    poke(best + 4, MOCK_WILD);
    assert_equal(CALL(OP_BestModeID, .a0 = best, .a3 = modes, .d3 = 3), INVALID_ID);
    assert_logged("is not a driver");
}
