/* The Z buffer. */
#include "tests/front_rave/rig.h"

USE_RIG()

TEST(each_z_function_compares_new_with_stored)
{
    /* A bit each for nearer, equal and farther. */
    const unsigned passes[] = {
        [kQAZFunction_None] = 7, [kQAZFunction_LT] = 1,   [kQAZFunction_EQ] = 2,
        [kQAZFunction_LE] = 3,   [kQAZFunction_GT] = 4,   [kQAZFunction_NE] = 5,
        [kQAZFunction_GE] = 6,   [kQAZFunction_True] = 7, [kQAZFunction_False] = 0,
    };
    for (size_t function = 0; function < COUNT_OF(passes); function++) {
        begin();
        set_int(kQATag_ZFunction, kQAZFunction_LT);
        fill(0.5F, RED);
        set_int(kQATag_ZFunction, function);
        for (int i = 0; i < 3; i++)
            draw_gouraud(quad_of((float)i, 0, (float)i + 1, 1, 0.25F * (float)(i + 1), GREEN));
        finish();
        for (int i = 0; i < 3; i++)
            expect_pixel(i, 0, passes[function] >> i & 1 ? GREEN : RED);
    }
}

/* Whether a near quad, drawn under this tag's value, hides a far one. */
static bool writes_depth(int tag, unsigned long value)
{
    unsigned long before = get_int(tag);
    begin();
    set_int(tag, value);
    fill(0.25F, RED);
    set_int(tag, before);
    fill(0.75F, GREEN);
    return argb_is_near(finish(), RED, 2);
}

TEST(none_and_the_masks_write_no_depth)
{
    expect(writes_depth(kQATag_ZFunction, kQAZFunction_True));
    expect(!writes_depth(kQATag_ZFunction, kQAZFunction_None));
    expect(!writes_depth(kQATag_ZBufferMask, kQAZBufferMask_Disable));
    expect(!writes_depth(kATIEnableZWrite, 0));
}

TEST(z_outside_its_range_is_clamped_not_clipped)
{
    expect_color(gouraud_frame(whole_quad(-0.5F, RED)), RED);
    set_int(kQATag_ZFunction, kQAZFunction_None);
    expect_color(gouraud_frame(whole_quad(-0.5F, GREEN)), GREEN);
    expect_color(gouraud_frame(whole_quad(7, BLUE)), BLUE);
}

TEST(without_a_z_buffer_the_last_draw_wins)
{
    open_screen(kQAContext_NoZBuffer);
    expect_equal(get_int(kQATag_ZFunction), kQAZFunction_None);
    set_int(kQATag_ZFunction, kQAZFunction_LT);
    expect(!writes_depth(kQATag_ZFunction, kQAZFunction_LT));
    TQAZBuffer buffer;
    expect_refusal(QAAccessZBuffer(context, &buffer), kQANotSupported, "no Z buffer");
}

static bool is_in_front(float z, float of)
{
    begin();
    fill(of, RED);
    fill(z, GREEN);
    return argb_is_near(finish(), GREEN, 2);
}

TEST(deep_z_tells_close_depths_apart)
{
    open_screen(kQAContext_DeepZ);
    expect(is_in_front(0.4F - 1e-6F, 0.4F));
}

TEST_EACH(the_least_offset_and_scale_bring_z_in_front, 2)
{
    open_screen(_i ? kQAContext_DeepZ : kQAContext_None);
    float offset = get_float(kQATag_ZMinOffset);
    float scale = get_float(kQATag_ZMinScale);
    expect(offset < 0.001F && scale > 0.999F);
    for (int step = 1; step < 10; step++) {
        float z = (float)step * 0.11F;
        expect(is_in_front(z - offset, z));
        expect(is_in_front(z * scale, z));
    }
}

TEST(perspective_z_follows_inverse_w_at_each_pixel)
{
    /* invW runs from 1 to 9 across, so it passes 3 a quarter of the way. z says otherwise. */
    struct quad slope = whole_quad(0.9F, GREEN);
    slope.corners[1].invW = slope.corners[3].invW = 9;
    set_int(kQATag_PerspectiveZ, kQAPerspectiveZ_On);
    begin();
    draw_gouraud(with_inverse_w(whole_quad(0.1F, RED), 3));
    draw_gouraud(slope);
    finish();
    expect_pixel(SIZE / 4 - 1, 4, RED);
    expect_pixel(SIZE / 4, 4, GREEN);
    expect_equal(4 * count_pixels(RED), SIZE * SIZE);
}

TEST(the_depth_background_is_what_a_frame_starts_with)
{
    set_float(kQATagGL_DepthBG, 0.5F);
    expect_color(gouraud_frame(whole_quad(0.6F, RED)), CLEAR);
    expect_color(gouraud_frame(whole_quad(0.4F, RED)), RED);
}

TEST(clearing_z_obeys_its_rectangle_and_the_mask)
{
    TQARect left = rect_of(0, 0, MIDDLE, SIZE);
    begin();
    fill(0.25F, RED);
    expect_ok(QAClearZBuffer(context, &left, NULL));
    set_int(kQATag_ZBufferMask, kQAZBufferMask_Disable);
    expect_ok(QAClearZBuffer(context, NULL, NULL));
    fill(0.75F, GREEN);
    finish();
    expect_quarters(GREEN, RED, GREEN, RED);

    gouraud_frame(whole_quad(0.75F, BLUE));
    expect_quarters(BLUE, CLEAR, BLUE, CLEAR);
}

TEST_EACH(the_z_buffer_can_be_read_and_written, 2)
{
    open_screen(_i ? kQAContext_DeepZ : kQAContext_None);
    begin();
    fill(0.25F, RED);
    TQAZBuffer z;
    expect_ok(QAAccessZBuffer(context, &z));
    expect(z.width == SIZE && z.height == SIZE && !z.isBigEndian);
    expect_equal(z.zDepth, _i ? 32 : 16);
    char *row = (char *)z.zbuffer + 3 * z.rowBytes;
    expect_near(_i ? ((uint32_t *)row)[5] / 0x1p32 : ((uint16_t *)row)[5] / 0x1p16, 0.25, 1e-4);

    memset(row, 0xFF, (size_t)(SIZE * z.zDepth / 8));
    TQARect dirty = rect_of(0, 3, SIZE, 4);
    expect_ok(QAAccessZBufferEnd(context, &dirty));
    fill(0.75F, GREEN);
    finish();
    expect_equal(count_pixels(GREEN), SIZE);
    expect_pixel(9, 3, GREEN);
}
