/* The alpha, depth and stencil tests, and the program's own access to the two buffers. */
#include "tests/front_warp3d/stage.h"

FIXTURE(open_stage, close_stage)

#define ONE_STEP (1.0 / 0xFFFFFF)

/* Where an incoming value that is less, equal and greater passes. Alpha has the same numbers. */
static const char *const passes[] = {
    [W3D_Z_NEVER] = "...",  [W3D_Z_LESS] = "W..",    [W3D_Z_GEQUAL] = ".WW",
    [W3D_Z_LEQUAL] = "WW.", [W3D_Z_GREATER] = "..W", [W3D_Z_NOTEQUAL] = "W.W",
    [W3D_Z_EQUAL] = ".W.",  [W3D_Z_ALWAYS] = "WWW",
};

static struct quad column(int x, uint32_t color)
{
    return quad_of((float)x, 0, (float)x + 1, SIZE, color);
}

static double depth_at(ULONG x, ULONG y)
{
    W3D_Double z = -1;
    ok(W3D_ReadZPixel(context, x, y, &z));
    return z;
}

static ULONG stencil_at(ULONG x, ULONG y)
{
    ULONG value = ~0U;
    ok(W3D_ReadStencilPixel(context, x, y, &value));
    return value;
}

static void use_depth(void)
{
    ok(W3D_AllocZBuffer(context));
    enable(W3D_ZBUFFER);
}

static void use_stencil(ULONG value)
{
    ok(W3D_AllocStencilBuffer(context));
    ok(W3D_ClearStencilBuffer(context, &value));
    enable(W3D_STENCILBUFFER);
}

TEST(each_alpha_test_has_the_incoming_value_on_the_left)
{
    enable(W3D_ALPHATEST);
    ok(W3D_SetColorMask(context, TRUE, TRUE, TRUE, FALSE));
    for (ULONG mode = W3D_A_NEVER; mode <= W3D_A_ALWAYS; mode++) {
        clear(BLACK);
        ok(W3D_SetAlphaMode(context, mode, &(W3D_Float){0.4F}));
        for (int x = 0; x < 3; x++)
            draw_quad(column(x, (101U + x) << 24 | 0xFFFFFF), NULL);
        expect_row(0, passes[mode]);
    }
    refused(W3D_SetAlphaMode(context, 9, &(W3D_Float){0}), W3D_ILLEGALINPUT);
    ok(W3D_SetAlphaMode(context, W3D_A_NEVER, &(W3D_Float){0}));
    disable(W3D_ALPHATEST);
    fill(RED);
    expect_row(0, "RRR");
}

/* --- Depth --- */

TEST(each_depth_test_has_the_incoming_value_on_the_left)
{
    use_depth();
    for (ULONG mode = W3D_Z_NEVER; mode <= W3D_Z_ALWAYS; mode++) {
        ok(W3D_SetZCompareMode(context, W3D_Z_ALWAYS));
        fill(BLACK);
        ok(W3D_SetZCompareMode(context, mode));
        for (int x = 0; x < 3; x++)
            draw_quad(at_depth(column(x, WHITE), 0.5 + (x - 1) * 1e-6), NULL);
        expect_row(0, passes[mode]);
    }
    refused(W3D_SetZCompareMode(context, 0), W3D_ILLEGALINPUT);
}

TEST(depth_is_written_only_with_both_states_and_starts_far_with_less)
{
    ok(W3D_AllocZBuffer(context));
    expect(context->zbufferalloc && context->zbuffer && !context->stencilbuffer);
    draw_quad(column(0, RED), NULL);
    enable(W3D_ZBUFFER);
    draw_quad(column(1, RED), NULL);
    disable(W3D_ZBUFFERUPDATE);
    draw_quad(column(2, RED), NULL);
    draw_quad(at_depth(whole_quad(GREEN), 0.75), NULL);
    expect_row(0, "GRGG");
    expect_near(depth_at(1, 0), 0.5, ONE_STEP);
    expect_near(depth_at(2, 0), 1, 0);
}

TEST(depth_is_linear_on_the_screen_and_reads_back_as_doubles)
{
    use_depth();
    struct quad quad = at_depth(whole_quad(RED), 0);
    quad.v[1].z = quad.v[3].z = 0.8;
    quad.v[1].w = 0.1F;
    draw_quad(quad, NULL);
    W3D_Double span[4];
    ok(W3D_ReadZSpan(context, SIZE - 4, SIZE - 1, 4, span));
    for (int i = 0; i < 4; i++)
        expect_near(span[i], 0.8 * (SIZE - 3.5 + i) / SIZE, 1e-4);
}

TEST(a_depth_clear_takes_its_value_or_0)
{
    use_depth();
    ok(W3D_ClearZBuffer(context, &(W3D_Double){0.9}));
    expect_near(depth_at(3, 3), 0.9, ONE_STEP);
    ok(W3D_ClearZBuffer(context, NULL));
    expect_near(depth_at(3, 3), 0, 0);
}

TEST(written_depths_heed_the_mask_and_hide_later_drawing)
{
    use_depth();
    use_stencil(77);
    draw_quad(at_depth(whole_quad(RED), 0.75), NULL);
    W3D_WriteZSpan(context, 1, 2, 3, (W3D_Double[]){0.25, 0.25, -4}, (UBYTE[]){1, 0, 255});
    W3D_WriteZSpan(context, 5, 2, 2, (W3D_Double[]){0.25, 7}, NULL);
    W3D_WriteZPixel(context, 7, 2, &(W3D_Double){0.125});
    expect_near(depth_at(6, 2), 1, 0);
    fill(GREEN);
    expect_row(2, "GRGRGRGRG");
    expect_near(depth_at(7, 2), 0.125, ONE_STEP);
    expect_equal(stencil_at(7, 2), 77);
}

TEST(the_buffers_follow_a_larger_bitmap_and_keep_their_contents)
{
    bitmap.width = bitmap.height = 4;
    ok(W3D_SetDrawRegionWBM(context, &bitmap, NULL));
    use_depth();
    use_stencil(5);
    draw_quad(at_depth(column(0, RED), 0.25), NULL);
    bitmap.width = bitmap.height = SIZE;
    ok(W3D_SetDrawRegionWBM(context, &bitmap, NULL));
    draw_quad(at_depth(column(SIZE - 1, BLUE), 0.25), NULL);
    fill(GREEN);
    expect_row(0, "RGGGGGGGGGGGGGGB");
    expect_row(SIZE - 1, "GGGGGGGGGGGGGGGB");
    expect_equal(stencil_at(3, 3), 5);
}

TEST(a_buffer_that_is_allocated_again_starts_anew_and_spares_the_other)
{
    W3D_Double z;
    ULONG stencil;
    ok(W3D_AllocZBuffer(context));
    ok(W3D_AllocStencilBuffer(context));
    ok(W3D_ClearBuffers(context, NULL, &(W3D_Double){0.25}, &(ULONG){7}));
    ok(W3D_FreeZBuffer(context));
    ok(W3D_AllocZBuffer(context));
    ok(W3D_ReadStencilPixel(context, 1, 1, &stencil));
    expect_equal(stencil, 7);
    ok(W3D_FreeStencilBuffer(context));
    ok(W3D_AllocStencilBuffer(context));
    ok(W3D_ReadZPixel(context, 1, 1, &z));
    ok(W3D_ReadStencilPixel(context, 1, 1, &stencil));
    expect(z == 1 && stencil == 0);
}

TEST(without_a_z_buffer_its_calls_and_the_test_say_so)
{
    use_depth();
    fill(RED);
    ok(W3D_FreeZBuffer(context));
    expect(!context->zbufferalloc && !context->zbuffer);
    W3D_Double z = 0;
    refused(try_quad(whole_quad(GREEN), NULL), W3D_NOZBUFFER);
    refused(W3D_FreeZBuffer(context), W3D_NOZBUFFER);
    refused(W3D_ClearZBuffer(context, &z), W3D_NOZBUFFER);
    refused(W3D_ReadZPixel(context, 0, 0, &z), W3D_NOZBUFFER);
    refused(W3D_ReadZSpan(context, 0, 0, 1, &z), W3D_NOZBUFFER);
    W3D_WriteZPixel(context, 0, 0, &z);
    assert_logged("Z buffer");
    expect_equal(count_of(RED), SIZE * SIZE);
}

TEST(a_span_that_leaves_the_target_is_refused)
{
    use_depth();
    use_stencil(0);
    W3D_Double z[2] = {0};
    ULONG values[2] = {1, 1};
    refused(W3D_ReadZSpan(context, SIZE - 1, 0, 2, z), W3D_ILLEGALINPUT);
    refused(W3D_ReadZPixel(context, 0, SIZE, z), W3D_ILLEGALINPUT);
    refused(W3D_ReadStencilSpan(context, 2, 0, ~0U, values), W3D_ILLEGALINPUT);
    refused(W3D_WriteStencilSpan(context, ~0U, 0, 2, values, NULL), W3D_ILLEGALINPUT);
    refused(W3D_FillStencilBuffer(context, 0, SIZE - 1, 1, 2, 32, values), W3D_ILLEGALINPUT);
    refused(W3D_FillStencilBuffer(context, 0, 0, 1, 1, 24, values), W3D_ILLEGALINPUT);
    ok(W3D_ReadZSpan(context, 0, 0, 0, z));
    expect_equal(stencil_at(0, SIZE - 1), 0);
}

/* --- Stencil --- */

TEST(each_stencil_test_has_the_masked_reference_on_the_left)
{
    static const ULONG as_depth_test[] = {
        [W3D_ST_NEVER] = W3D_Z_NEVER,     [W3D_ST_ALWAYS] = W3D_Z_ALWAYS,
        [W3D_ST_LESS] = W3D_Z_LESS,       [W3D_ST_LEQUAL] = W3D_Z_LEQUAL,
        [W3D_ST_EQUAL] = W3D_Z_EQUAL,     [W3D_ST_GEQUAL] = W3D_Z_GEQUAL,
        [W3D_ST_GREATER] = W3D_Z_GREATER, [W3D_ST_NOTEQUAL] = W3D_Z_NOTEQUAL,
    };
    use_stencil(0);
    ok(W3D_WriteStencilSpan(context, 0, 0, 3, (ULONG[]){0x06, 0x25, 0xF4}, NULL));
    for (ULONG func = W3D_ST_NEVER; func <= W3D_ST_NOTEQUAL; func++) {
        clear(BLACK);
        ok(W3D_SetStencilFunc(context, func, 0x85, 0x0F));
        fill(WHITE);
        expect_row(0, passes[as_depth_test[func]]);
    }
    refused(W3D_SetStencilFunc(context, 9, 0, 0), W3D_ILLEGALINPUT);
}

TEST(each_stencil_operation_follows_its_formula)
{
    static const UBYTE expected[][3] = {
        [W3D_ST_KEEP] = {0, 7, 255},    [W3D_ST_ZERO] = {0, 0, 0},
        [W3D_ST_REPLACE] = {9, 9, 9},   [W3D_ST_INCR] = {1, 8, 255},
        [W3D_ST_DECR] = {0, 6, 254},    [W3D_ST_INVERT] = {255, 248, 0},
        [W3D_ST_INCR_WRAP] = {1, 8, 0}, [W3D_ST_DECR_WRAP] = {255, 6, 254},
    };
    use_stencil(0);
    ok(W3D_SetStencilFunc(context, W3D_ST_ALWAYS, 9, 0xFF));
    for (ULONG op = W3D_ST_KEEP; op <= W3D_ST_DECR_WRAP; op++) {
        ok(W3D_FillStencilBuffer(context, 0, 0, 3, 1, 8, (UBYTE[]){0, 7, 255}));
        ok(W3D_SetStencilOp(context, W3D_ST_KEEP, W3D_ST_KEEP, op));
        fill(WHITE);
        for (ULONG x = 0; x < 3; x++)
            expect_equal(stencil_at(x, 0), expected[op][x]);
    }
    refused(W3D_SetStencilOp(context, 0, W3D_ST_KEEP, W3D_ST_KEEP), W3D_ILLEGALINPUT);
    refused(W3D_SetStencilOp(context, W3D_ST_KEEP, W3D_ST_KEEP, 9), W3D_ILLEGALINPUT);
}

TEST(the_three_outcomes_have_their_own_operations_under_the_write_mask)
{
    use_depth();
    use_stencil(0x44);
    ok(W3D_WriteStencilPixel(context, 0, 0, 0x41));
    W3D_WriteZPixel(context, 1, 0, &(W3D_Double){0});
    ok(W3D_SetStencilFunc(context, W3D_ST_EQUAL, 0x44, ~0U));
    ok(W3D_SetStencilOp(context, W3D_ST_INVERT, W3D_ST_ZERO, W3D_ST_INCR));
    ok(W3D_SetWriteMask(context, 0x0F));
    fill(WHITE);
    expect_row(0, "..W");
    expect(stencil_at(0, 0) == 0x4E && stencil_at(1, 0) == 0x40 && stencil_at(2, 0) == 0x45);

    disable(W3D_STENCILBUFFER | W3D_ZBUFFER);
    fill(RED);
    expect(count_of(RED) == SIZE * SIZE && stencil_at(2, 0) == 0x45);
}

TEST_EACH(a_clear_of_depth_spares_the_stencil_however_it_was_set, 3)
{
    use_depth();
    use_stencil(_i == 0 ? 9 : 0);
    if (_i == 1)
        ok(W3D_WriteStencilPixel(context, 0, 0, 9));
    if (_i == 2) {
        ok(W3D_SetStencilFunc(context, W3D_ST_ALWAYS, 9, 0xFF));
        ok(W3D_SetStencilOp(context, W3D_ST_REPLACE, W3D_ST_REPLACE, W3D_ST_REPLACE));
        fill(WHITE);
    }
    ok(W3D_ClearZBuffer(context, &(W3D_Double){0}));
    expect_near(depth_at(0, 0), 0, 0);
    expect_equal(stencil_at(0, 0), 9);
}

TEST(stencil_is_filled_from_each_depth_and_written_under_a_mask)
{
    use_depth();
    use_stencil(200);
    ok(W3D_FillStencilBuffer(context, 1, 1, 1, 2, 8, (UBYTE[]){1, 2}));
    ok(W3D_FillStencilBuffer(context, 2, 1, 2, 2, 16, (UWORD[]){3, 4, 5, 0x106}));
    ok(W3D_FillStencilBuffer(context, 4, 1, 1, 2, 32, (ULONG[]){7, 8}));
    ok(W3D_WriteStencilSpan(context, 5, 2, 2, (ULONG[]){9, 10}, (UBYTE[]){0, 1}));
    ULONG row[8];
    ok(W3D_ReadStencilSpan(context, 0, 2, 8, row));
    expect_equal(memcmp(row, (ULONG[]){200, 2, 5, 6, 8, 200, 10, 200}, sizeof row), 0);
    expect_near(depth_at(2, 2), 1, 0);
}

TEST(without_a_stencil_buffer_its_calls_say_so_and_the_test_passes)
{
    use_depth();
    use_stencil(0);
    expect(context->stbufferalloc && context->stencilbuffer);
    draw_quad(at_depth(column(0, RED), 0.25), NULL);
    ok(W3D_SetStencilFunc(context, W3D_ST_NEVER, 0, 0));
    ok(W3D_FreeStencilBuffer(context));
    ULONG value = 0;
    refused(W3D_FreeStencilBuffer(context), W3D_NOSTENCILBUFFER);
    refused(W3D_ClearStencilBuffer(context, &value), W3D_NOSTENCILBUFFER);
    refused(W3D_ReadStencilPixel(context, 0, 0, &value), W3D_NOSTENCILBUFFER);
    refused(W3D_WriteStencilPixel(context, 0, 0, 1), W3D_NOSTENCILBUFFER);
    refused(W3D_FillStencilBuffer(context, 0, 0, 1, 1, 32, &value), W3D_NOSTENCILBUFFER);
    fill(GREEN);
    expect_row(0, "RG");
}

TEST(a_few_depths_cost_a_tile_each_and_all_of_them_a_few_waits)
{
    enum { WIDTH = 640, HEIGHT = 480, TILE_BYTES = 32 * 32 * 4 };
    static UBYTE pixels[HEIGHT][WIDTH][4];
    W3D_Bitmap large = {sizeof pixels[0], WIDTH, HEIGHT, W3D_FMT_A8R8G8B8, .dest = pixels};
    W3D_Context *small = context;
    context = context_on(&large);
    ok(W3D_AllocZBuffer(context));
    enable(W3D_ZBUFFER);
    enable(W3D_ZBUFFERUPDATE);
    draw_quad(at_depth(quad_of(0, 0, 4, 4, RED), 0.25), NULL);
    draw_quad(at_depth(quad_of(WIDTH - 4, HEIGHT - 4, WIDTH, HEIGHT, RED), 0.5), NULL);

    uint64_t bytes = tp_counter_total(TP_COUNTER_READBACK_BYTES);
    ck_assert_double_eq_tol(depth_at(1, 1), 0.25, 2 * ONE_STEP);
    ck_assert_double_eq(depth_at(4, 4), 1);
    expect_equal(tp_counter_total(TP_COUNTER_READBACK_BYTES) - bytes, TILE_BYTES);

    W3D_WriteZPixel(context, 2, 2, &(W3D_Double){0});
    draw_quad(at_depth(quad_of(0, 0, 4, 4, RED), 0.125), NULL);
    ck_assert_double_eq_tol(depth_at(1, 1), 0.125, 2 * ONE_STEP);
    ck_assert_double_eq(depth_at(2, 2), 0);

    uint64_t waits = tp_counter_total(TP_COUNTER_READBACKS);
    for (ULONG y = 0; y < HEIGHT; y++)
        ck_assert_double_eq_tol(depth_at(WIDTH - 1, y), y < HEIGHT - 4 ? 1 : 0.5, 2 * ONE_STEP);
    expect(tp_counter_total(TP_COUNTER_READBACKS) - waits <= 5);
    W3D_DestroyContext(context);
    context = small;
}
