#include "tests/front_warp3d/amiga/fixture.h"

tp_amiga *amiga;
uint32_t driver, bitmap, context;

uint32_t call_bridge(const struct tp_amiga_registers *registers)
{
    return tp_amiga_call(amiga, registers);
}

void start_bridge(void)
{
    amiga = tp_amiga_create(mock_map, NULL);
    driver = mock_boot(call_bridge);
    bitmap = mock_bitmap();
    context = mock_context(bitmap);
    ck_assert(driver && context);
}

void stop_bridge(void)
{
    tp_amiga_destroy(amiga);
    amiga = NULL;
}

void assert_equal_at(uint32_t actual, uint32_t expected, const char *what, const char *file,
                     int line)
{
    if (actual != expected)
        ck_abort_msg("%s:%d: %s is 0x%x (%d), not 0x%x (%d)", file, line, what, actual, (int)actual,
                     expected, (int)expected);
}

uint32_t flushed_pixel(int x, int y)
{
    assert_ok(OP_Flush, .a0 = context);
    return mock_pixel(bitmap, x, y);
}

uint32_t four_color_texture(void)
{
    uint32_t image = LONGS(0xF80007E0, 0x001FFFFF);
    uint32_t texture = mock_texture(context, LONGS(W3D_ATO_IMAGE, image, W3D_ATO_FORMAT, W3D_R5G6B5,
                                                   W3D_ATO_WIDTH, 2, W3D_ATO_HEIGHT, 2, TAG_DONE));
    assert_ok(OP_SetFilter, .a0 = context, .a1 = texture, .d0 = W3D_NEAREST, .d1 = W3D_NEAREST);
    return texture;
}

void assert_four_colors(void)
{
    assert_equal(flushed_pixel(4, 4), 0xFFFF0000);
    assert_equal(flushed_pixel(12, 4), 0xFF00FF00);
    assert_equal(flushed_pixel(4, 12), 0xFF0000FF);
    assert_equal(flushed_pixel(12, 12), 0xFFFFFFFF);
}
