/* Target formats, pages, the scissor, clears, anti-aliasing and drawing into textures. */
#include "tests/front_warp3d/stage.h"

FIXTURE(open_stage, close_stage)

/* 0x80F86430 is red 31, green 12 or 25, and blue 6. */
#define WORD_BE(word)           \
    2,                          \
    {                           \
        (word) >> 8, (word)&255 \
    }
#define WORD_LE(word)             \
    2,                            \
    {                             \
        (word) & 255, (word) >> 8 \
    }

static const struct {
    ULONG format;
    int depth, size;
    UBYTE bytes[4];
} formats[] = {
    {W3D_FMT_R5G5B5, 15, WORD_BE(31 << 10 | 12 << 5 | 6)},
    {W3D_FMT_B5G5R5, 15, WORD_BE(6 << 10 | 12 << 5 | 31)},
    {W3D_FMT_R5G5B5PC, 15, WORD_LE(31 << 10 | 12 << 5 | 6)},
    {W3D_FMT_B5G5R5PC, 15, WORD_LE(6 << 10 | 12 << 5 | 31)},
    {W3D_FMT_R5G6B5, 16, WORD_BE(31 << 11 | 25 << 5 | 6)},
    {W3D_FMT_B5G6R5, 16, WORD_BE(6 << 11 | 25 << 5 | 31)},
    {W3D_FMT_R5G6B5PC, 16, WORD_LE(31 << 11 | 25 << 5 | 6)},
    {W3D_FMT_B5G6R5PC, 16, WORD_LE(6 << 11 | 25 << 5 | 31)},
    {W3D_FMT_R8G8B8, 24, 3, {0xF8, 0x64, 0x30}},
    {W3D_FMT_B8G8R8, 24, 3, {0x30, 0x64, 0xF8}},
    {W3D_FMT_A8R8G8B8, 32, 4, {0x80, 0xF8, 0x64, 0x30}},
    {W3D_FMT_A8B8G8R8, 32, 4, {0x80, 0x30, 0x64, 0xF8}},
    {W3D_FMT_R8G8B8A8, 32, 4, {0xF8, 0x64, 0x30, 0x80}},
    {W3D_FMT_B8G8R8A8, 32, 4, {0x30, 0x64, 0xF8, 0x80}},
};

TEST(each_format_is_drawn_and_cleared_and_the_rest_keeps_its_bits)
{
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        int size = formats[i].size;
        UBYTE rows[2][19];
        UBYTE expected[2][19];
        memset(rows, 0xA5, sizeof rows);
        memset(expected, 0xA5, sizeof expected);
        memcpy(&expected[0][size], formats[i].bytes, size);
        memcpy(&expected[1][3 * size], formats[i].bytes, size);

        ok(W3D_SetDrawRegionWBM(context, &(W3D_Bitmap){19, 4, 2, formats[i].format, rows}, NULL));
        expect(context->format == formats[i].format && context->depth == formats[i].depth);
        expect_equal(context->destalpha, size == 4);
        draw_quad(quad_of(1, -5, 2, 1, 0x80F86430), NULL);
        W3D_SetScissor(context, &(W3D_Scissor){3, 1, 50, 50});
        clear(0x80F86430);
        ok(W3D_SetDrawRegionWBM(context, &bitmap, NULL));
        expect_equal(memcmp(rows, expected, sizeof rows), 0);
    }
}

TEST(a_16_bit_texture_has_the_same_colours_on_either_byte_order)
{
    UWORD texel = 0xA53C;
    UBYTE big[2] = {0};
    UBYTE little[2] = {0};
    W3D_Texture *texture = texture_from(W3D_R5G6B5, 1, 1, &texel, NULL);
    ok(W3D_SetDrawRegionWBM(context, &(W3D_Bitmap){2, 1, 1, W3D_FMT_R5G6B5, big}, NULL));
    show(texture, WHITE);
    ok(W3D_SetDrawRegionWBM(context, &(W3D_Bitmap){2, 1, 1, W3D_FMT_R5G6B5PC, little}, NULL));
    show(texture, WHITE);
    W3D_WaitIdle(context);
    expect_equal(big[0] << 8 | big[1], texel);
    expect_equal(little[1] << 8 | little[0], texel);
}

TEST(a_bad_target_leaves_the_old_one)
{
    refused(W3D_SetDrawRegionWBM(context, &(W3D_Bitmap){64, 16, 16, 0, memory}, NULL),
            W3D_UNSUPPORTEDFMT);
    refused(W3D_SetDrawRegionWBM(context, &(W3D_Bitmap){1, 16, 16, 2, memory}, NULL),
            W3D_ILLEGALBITMAP);
    refused(W3D_SetDrawRegion(context, NULL, SIZE, NULL), W3D_ILLEGALBITMAP);
    refused(W3D_SetDrawRegion(context, NULL, -1, NULL), W3D_ILLEGALBITMAP);
    fill(RED);
    expect_equal(count_of(RED), SIZE * SIZE);
}

TEST(the_y_offset_moves_vertices_and_scissor_but_not_with_w3dbm)
{
    W3D_Context *other = W3D_CreateContextTags(NULL, W3D_CC_BITMAP, &bitmap, W3D_CC_W3DBM, TRUE,
                                               W3D_CC_YOFFSET, 5, TAG_DONE);
    expect_equal(other->yoffset, 0);
    W3D_DestroyContext(other);

    ok(W3D_SetDrawRegion(context, (struct BitMap *)&bitmap, 5, &(W3D_Scissor){1, 1, 2, 100}));
    expect(context->yoffset == 5 && context->drawregion == (struct BitMap *)&bitmap);
    expect(!context->w3dbitmap && context->drawmem == memory);
    draw_quad(quad_of(0, -9, SIZE, 2, RED), NULL);
    expect_row(6, ".RR.");
    expect_equal(count_of(RED), 2);
}

TEST(the_pages_of_a_double_height_bitmap_share_one_depth_buffer)
{
    W3D_DestroyContext(context);
    context = W3D_CreateContextTags(NULL, W3D_CC_BITMAP, &bitmap, W3D_CC_YOFFSET, SIZE / 2,
                                    W3D_CC_DOUBLEHEIGHT, TRUE, TAG_DONE);
    ok(W3D_AllocZBuffer(context));
    enable(W3D_ZBUFFER);
    draw_quad(at_depth(quad_of(0, 0, 2, SIZE, RED), 0.25), NULL);
    ok(W3D_SetDrawRegion(context, NULL, 0, NULL));
    fill(GREEN);
    expect_row(SIZE / 2 - 1, "..GG");
    expect_row(SIZE / 2, "RR..");
    refused(W3D_ReadZPixel(context, 0, SIZE / 2, &(W3D_Double){0}), W3D_ILLEGALINPUT);

    disable(W3D_DOUBLEHEIGHT);
    fill(BLUE);
    expect_row(SIZE / 2, "BBBB");
}

TEST(a_flip_ends_a_frame_for_programs_that_never_say_so)
{
    uint64_t frames = tp_counter_total(TP_COUNTER_FRAMES);
    fill(RED);
    ok(W3D_SetDrawRegion(context, NULL, 8, NULL));
    fill(RED);
    W3D_FlushFrame(context);
    ok(W3D_SetDrawRegion(context, NULL, 0, NULL));
    expect_equal(tp_counter_total(TP_COUNTER_FRAMES) - frames, 2);
}

TEST(a_smaller_bitmap_at_the_same_address_bounds_the_drawing)
{
    fill(RED);
    bitmap.height = 2;
    ok(W3D_SetDrawRegionWBM(context, &bitmap, &(W3D_Scissor){0, 0, SIZE, SIZE}));
    fill(GREEN);
    expect_equal(count_of(GREEN), 2 * SIZE);
}

TEST(the_scissor_clips_until_it_is_disabled)
{
    W3D_SetScissor(context, &(W3D_Scissor){2, 3, 4, 5});
    expect_equal(context->scissor.top, 3);
    fill(RED);
    expect_row(3, "..RRRR..");
    expect_equal(count_of(RED), 20);
    disable(W3D_SCISSOR);
    W3D_SetScissor(context, &(W3D_Scissor){-1, 0, 2, INT32_MAX});
    fill(GREEN);
    expect_equal(count_of(GREEN), SIZE * SIZE);
    enable(W3D_SCISSOR);
    fill(BLUE);
    expect_equal(count_of(BLUE), SIZE);
    W3D_SetScissor(context, &(W3D_Scissor){4, 4, -2, 2});
    fill(WHITE);
    expect_equal(count_of(WHITE), 0);
    W3D_SetScissor(context, NULL);
    fill(WHITE);
    expect_equal(count_of(WHITE), SIZE * SIZE);
}

TEST(clears_heed_the_scissor_and_no_other_state)
{
    ok(W3D_AllocZBuffer(context));
    ok(W3D_AllocStencilBuffer(context));
    enable(W3D_BLENDING | W3D_ZBUFFER);
    disable(W3D_ZBUFFERUPDATE);
    ok(W3D_SetColorMask(context, FALSE, FALSE, FALSE, FALSE));
    ok(W3D_SetWriteMask(context, 0));
    W3D_SetScissor(context, &(W3D_Scissor){1, 0, 1, 1});
    W3D_Color color = color_of(0x40102030);
    ok(W3D_ClearBuffers(context, &color, &(W3D_Double){0.25}, &(ULONG){9}));
    ok(W3D_ClearBuffers(context, NULL, NULL, NULL));

    W3D_Double depths[2];
    ULONG stencils[2];
    ok(W3D_ReadZSpan(context, 0, 0, 2, depths));
    ok(W3D_ReadStencilSpan(context, 0, 0, 2, stencils));
    expect(pixel(0, 0) == BLACK && pixel(1, 0) == 0x40102030);
    expect_near(depths[0], 1, 0);
    expect_near(depths[1], 0.25, 1e-7);
    expect(stencils[0] == 0 && stencils[1] == 9);
}

TEST(clearing_several_buffers_passes_over_those_that_are_missing)
{
    W3D_Color color = color_of(RED);
    ok(W3D_ClearBuffers(context, &color, &(W3D_Double){1}, &(ULONG){1}));
    expect_equal(count_of(RED), SIZE * SIZE);
}

TEST(full_screen_anti_aliasing_smooths_edges_exactly_when_it_is_advertised)
{
    bool advertised = W3D_Query(context, W3D_Q_ANTI_FULLSCREEN, 0) == W3D_FULLY_SUPPORTED;
    expect_equal(W3D_Query(context, W3D_Q_ANTIALIASING, 0),
                 advertised ? W3D_PARTIALLY_SUPPORTED : W3D_NOT_SUPPORTED);
    ok(W3D_AllocZBuffer(context));
    enable(W3D_ZBUFFER);
    draw_quad(at_depth(quad_of(0, 0, 1, SIZE, RED), 0.25), NULL);
    enable(W3D_ANTI_FULLSCREEN);
    draw_quad(quad_of(0, 0, 2.53F, 4, WHITE), NULL);
    expect_row(1, advertised ? "RW?." : "RWW.");
    assert_rgb(pixel(2, 1), advertised ? 0x808080 : WHITE, 1);
    disable(W3D_ANTI_FULLSCREEN);
    draw_quad(quad_of(0, 4, 2.53F, 8, WHITE), NULL);
    expect_row(5, "RWW.");
}

TEST(lines_and_polygons_are_smoothed_exactly_when_that_is_advertised)
{
    bool lines = W3D_Query(context, W3D_Q_ANTI_LINE, 0) != W3D_NOT_SUPPORTED;
    bool polygons = W3D_Query(context, W3D_Q_ANTI_POLYGON, 0) != W3D_NOT_SUPPORTED;
    expect_equal(W3D_Query(context, W3D_Q_ANTI_LINE, W3D_FMT_CLUT), W3D_NOT_SUPPORTED);
    enable(W3D_ANTI_LINE);
    ok(W3D_DrawLine(
        context, &(W3D_Line){vertex(2.03F, 8, WHITE), vertex(2.03F, 16, WHITE), .linewidth = 1}));
    assert_rgb(pixel(1, 12), lines ? 0x808080 : BLACK, 1);
    assert_rgb(pixel(2, 12), lines ? 0x808080 : WHITE, 1);
    disable(W3D_ANTI_LINE);
    W3D_FlushFrame(context);
    W3D_FlushFrame(context);
    draw_quad(quad_of(0, 0, 2.53F, 4, WHITE), NULL);
    expect_row(1, "WWW.");
    enable(W3D_ANTI_POLYGON);
    draw_quad(quad_of(0, 4, 2.53F, 8, WHITE), NULL);
    assert_rgb(pixel(2, 5), polygons ? 0x808080 : WHITE, 1);
}

TEST(points_are_smooth_discs_exactly_when_that_is_advertised)
{
    bool round = W3D_Query(context, W3D_Q_ANTI_POINT, 0) != W3D_NOT_SUPPORTED;
    expect_equal(W3D_Query(context, W3D_Q_ANTI_POINT, W3D_FMT_CLUT), W3D_NOT_SUPPORTED);
    enable(W3D_ANTI_POINT);
    ok(W3D_DrawPoint(context, &(W3D_Point){vertex(8, 8, WHITE), NULL, 12}));
    assert_rgb(pixel(8, 8), WHITE, 0);
    assert_rgb(pixel(8, 3), WHITE, 0);
    assert_rgb(pixel(8, 1), BLACK, 0);
    assert_rgb(pixel(2, 2), round ? BLACK : WHITE, 0);
    /* The rim passes near this pixel's centre, so it gets one to three of the four samples. */
    assert_rgb(pixel(4, 3), round ? 0x808080 : WHITE, round ? 65 : 0);
}

TEST(switching_anti_aliasing_ends_no_frame_and_reads_nothing_back)
{
    uint64_t frames = tp_counter_total(TP_COUNTER_FRAMES);
    for (int x = 0; x < 3; x++) {
        ULONG state = W3D_ANTI_LINE << x;
        enable(state);
        draw_quad(quad_of((float)x, 0, (float)x + 1, 1, GREEN), NULL);
        disable(state);
    }
    expect_equal(memory[0][0][2], 0);
    expect_equal(tp_counter_total(TP_COUNTER_FRAMES), frames);
    expect_row(0, "GGG.");
}

TEST(dithering_mixes_the_two_nearest_levels_when_the_setting_allows)
{
    UWORD words[4][4];
    expect(tp_set_option("dither", "on"));
    ok(W3D_SetDrawRegionWBM(context, &(W3D_Bitmap){8, 4, 4, W3D_FMT_R5G6B5PC, words}, NULL));
    struct quad quad = whole_quad(BLACK);
    for (W3D_Vertex *corner = quad.v; corner < quad.v + 4; corner++)
        corner->color.b = 10.25F / 31;
    for (int dithered = 0; dithered < 2; dithered++) {
        ok(W3D_SetState(context, W3D_DITHERING, dithered ? W3D_ENABLE : W3D_DISABLE));
        draw_quad(quad, NULL);
        W3D_WaitIdle(context);
        int sum = 0;
        for (int i = 0; i < 16; i++)
            sum += words[i / 4][i % 4];
        expect_equal(sum, dithered ? 16 * 10 + 4 : 16 * 10);
    }
}

/* --- Textures as targets --- */

TEST(a_texture_keeps_what_is_drawn_into_it_without_a_read_back)
{
    W3D_Texture *texture = texture_of(2, 2, (uint32_t[]){RED, RED, BLUE, BLUE});
    W3D_SetScissor(context, &(W3D_Scissor){0, 0, 12, SIZE});
    uint64_t readbacks = tp_counter_total(TP_COUNTER_READBACKS);
    ok(W3D_SetDrawRegionTexture(context, texture, &(W3D_Scissor){1, 0, 1, 1}));
    expect(context->width == 2 && context->orig_width == SIZE && context->orig_scissor.width == 12);
    fill(GREEN);
    ok(W3D_SetDrawRegionTexture(context, NULL, NULL));
    expect(context->width == SIZE && context->drawmem == memory);
    show(texture, WHITE);
    expect_equal(tp_counter_total(TP_COUNTER_READBACKS), readbacks);
    expect_row(0, "RRRRRRRRGGGG....");
    expect_row(8, "BBBBBBBBBBBB....");

    ok(W3D_UpdateTexSubImage(context, texture, solid_image(1, YELLOW), 0, NULL,
                             &(W3D_Scissor){0, 0, 1, 1}, 0));
    show(texture, WHITE);
    expect_row(0, "YYYYYYYYGGGG....");
}

TEST(each_true_colour_format_can_be_drawn_into_and_no_other)
{
    static UBYTE image[16];
    static ULONG palette[256];
    for (ULONG format = W3D_CHUNKY; format <= W3D_COMPRESSED_A8R5G6B5; format++) {
        W3D_Texture *texture = texture_from(format, 1, 1, image, palette);
        if ((format < W3D_A1R5G5B5 || format > W3D_A8R8G8B8) && format != W3D_R8G8B8A8) {
            refused(W3D_SetDrawRegionTexture(context, texture, NULL), W3D_UNSUPPORTEDFMT);
            continue;
        }
        clear(BLACK);
        ok(W3D_SetDrawRegionTexture(context, texture, NULL));
        clear(YELLOW);
        ok(W3D_SetDrawRegionWBM(context, NULL, NULL));
        show(texture, WHITE);
        expect_equal(count_of(YELLOW), SIZE * SIZE);
    }
}

TEST(drawing_into_a_texture_refreshes_its_mipmaps_and_spares_the_bitmaps_depth)
{
    W3D_Texture *texture = W3D_AllocTexObjTags(context, NULL, W3D_ATO_IMAGE, solid_image(16, BLACK),
                                               W3D_ATO_FORMAT, W3D_A8R8G8B8, W3D_ATO_WIDTH, 4,
                                               W3D_ATO_HEIGHT, 4, W3D_ATO_MIPMAP, ~0U, TAG_DONE);
    ok(W3D_SetFilter(context, texture, W3D_NEAREST_MIP_NEAREST, W3D_NEAREST));
    ok(W3D_AllocZBuffer(context));
    enable(W3D_ZBUFFER);
    draw_quad(at_depth(quad_of(0, 0, 1, 1, RED), 0.25), NULL);

    ok(W3D_SetDrawRegionTexture(context, texture, NULL));
    ok(W3D_ClearZBuffer(context, &(W3D_Double){1}));
    draw_quad(quad_of(0, 0, 2, 4, WHITE), NULL);
    draw_quad(at_depth(quad_of(0, 0, 2, 4, BLUE), 0.75), NULL);
    ok(W3D_SetDrawRegionTexture(context, NULL, NULL));
    draw_quad(mapped(whole_quad(WHITE), 0, 0, 4 * SIZE, 4 * SIZE), texture);
    assert_argb(pixel(0, 0), RED, 0);
    assert_argb(pixel(1, 0), 0xFF808080, 1);
}

TEST(freeing_the_target_texture_goes_back_to_the_bitmap)
{
    W3D_Texture *texture = solid_texture(RED);
    ok(W3D_SetDrawRegionTexture(context, texture, NULL));
    fill(BLUE);
    W3D_FreeTexObj(context, texture);
    fill(GREEN);
    expect_equal(count_of(GREEN), SIZE * SIZE);
}
