/* Texture objects: their formats, images, updates and residency. */
#include <triptych/radeon.h>

#include "tests/front_warp3d/stage.h"

FIXTURE(open_stage, close_stage)

static ULONG allocation_error(void *image, ULONG format, int width, int height)
{
    ULONG error = 1;
    W3D_Texture *texture = W3D_AllocTexObj(context, &error,
                                           (struct TagItem[]){{W3D_ATO_IMAGE, (IPTR)image},
                                                              {W3D_ATO_FORMAT, format},
                                                              {W3D_ATO_WIDTH, (IPTR)width},
                                                              {W3D_ATO_HEIGHT, (IPTR)height},
                                                              {TAG_DONE, 0}});
    expect((texture != NULL) == (error == W3D_SUCCESS));
    return error;
}

static int length_of(const struct MinList *list)
{
    int length = 0;
    for (const struct MinNode *node = list->mlh_Head; node->mln_Succ; node = node->mln_Succ)
        length++;
    return length;
}

TEST(each_format_gives_its_colour_and_keeps_the_channels_that_it_lacks)
{
    static ULONG palette[256] = {[200] = 0x11223344};
    static struct {
        ULONG format;
        union {
            UBYTE bytes[8];
            UWORD words[2];
        } image; /* Two texels; the second is looked at. */
        uint32_t expected;
    } cases[] = {
        {W3D_CHUNKY, {.bytes = {0, 200}}, 0x11223344},
        {W3D_A1R5G5B5, {.words = {0xFFFF, 31 << 10 | 10 << 5 | 1}}, 0x00FF5208},
        {W3D_R5G6B5, {.words = {0, 1 << 11 | 42 << 5 | 31}}, 0x6608AAFF},
        {W3D_R8G8B8, {.bytes = {0, 0, 0, 1, 2, 3}}, 0x66010203},
        {W3D_A4R4G4B4, {.words = {0, 0x1234}}, 0x11223344},
        {W3D_A8R8G8B8, {.bytes = {0, 0, 0, 0, 1, 2, 3, 4}}, 0x01020304},
        {W3D_A8, {.bytes = {0, 0x42}}, 0x42778899},
        {W3D_L8, {.bytes = {0, 0x42}}, 0x66424242},
        {W3D_L8A8, {.bytes = {0, 0, 0x42, 0x24}}, 0x24424242},
        {W3D_I8, {.bytes = {0, 0x42}}, 0x42424242},
        {W3D_R8G8B8A8, {.bytes = {0, 0, 0, 0, 1, 2, 3, 4}}, 0x04010203},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        show(texture_from(cases[i].format, 2, 1, &cases[i].image, palette), 0x66778899);
        assert_argb(pixel(12, 0), cases[i].expected, 0);
    }
}

/* Red and blue, with the first row's texels at 0, 1, 2 and 3: either end, then the thirds. */
#define COLOR_BLOCK 0x00, 0xF8, 0x1F, 0x00, 0xE4, 0, 0, 0
/* Two ends, with the first row's third texel a seventh of the way along. */
#define RAMP_BLOCK(from, to) from, to, 2 << 6, 0, 0, 0, 0, 0

TEST(each_compressed_format_decodes_its_blocks)
{
    static struct {
        ULONG format;
        UBYTE block[16];
        uint32_t expected;
    } cases[] = {
        {W3D_COMPRESSED_R5G6B5, {COLOR_BLOCK}, 0x66AA0055},
        {W3D_A4_COMPRESSED_R5G6B5, {0, 0x03, 0, 0, 0, 0, 0, 0, COLOR_BLOCK}, 0x33AA0055},
        {W3D_COMPRESSED_A8R5G6B5, {RAMP_BLOCK(140, 70), COLOR_BLOCK}, 0x82AA0055},
        {TP_FOURCC_ATI1N, {RAMP_BLOCK(140, 70)}, 0x66820000},
        {TP_FOURCC_ATI2N, {RAMP_BLOCK(70, 0), RAMP_BLOCK(140, 70)}, 0x66823C00},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        expect(W3D_GetTexFmtInfo(context, cases[i].format, 0) & W3D_TEXFMT_SUPPORTED);
        show(texture_from(cases[i].format, 4, 4, cases[i].block, NULL), 0x66FFFFFF);
        assert_argb(pixel(9, 1), cases[i].expected, 1);
    }
}

TEST(a_texture_describes_itself_and_row_0_is_at_v_0)
{
    uint32_t colors[8] = {RED, GREEN, BLUE, WHITE, YELLOW, RED, RED, BLACK};
    W3D_Texture *texture = texture_of(4, 2, colors);
    expect(texture->texwidth == 4 && texture->texwidthexp == 2);
    expect(texture->texheight == 2 && texture->texheightexp == 1);
    expect(texture->bytesperpix == 4 && texture->bytesperrow == 16 && !texture->mipmap);
    expect(texture->texfmtsrc == W3D_A8R8G8B8 && ((UBYTE *)texture->texsource)[6] == 255);
    show(texture, WHITE);
    expect_row(7, "RRRRGGGGBBBBWWWW");
    expect_row(8, "YYYYRRRRRRRR....");
}

TEST(allocation_says_what_is_wrong)
{
    static UBYTE image[4096];
    ULONG error = 1;
    expect(!W3D_AllocTexObjTags(context, &error, W3D_ATO_IMAGE, image, TAG_DONE));
    refused(error, W3D_ILLEGALINPUT);
    refused(allocation_error(NULL, W3D_L8, 4, 4), W3D_ILLEGALINPUT);
    refused(allocation_error(image, 0, 4, 4), W3D_UNSUPPORTEDTEXFMT);
    refused(allocation_error(image, 15, 4, 4), W3D_UNSUPPORTEDTEXFMT);
    refused(allocation_error(image, W3D_CHUNKY, 4, 4), W3D_NOPALETTE);
    refused(allocation_error(image, W3D_L8, 3, 4), W3D_UNSUPPORTEDTEXSIZE);
    refused(allocation_error(image, W3D_L8, 4, 0), W3D_UNSUPPORTEDTEXSIZE);
    refused(allocation_error(image, W3D_L8, INT32_MIN, 1), W3D_UNSUPPORTEDTEXSIZE);
    refused(allocation_error(image, W3D_L8, 2 * context->maxtexwidth, 1), W3D_UNSUPPORTEDTEXSIZE);
    expect_equal(length_of(&context->tex), 0);
}

TEST(the_largest_advertised_sides_draw)
{
    static UBYTE image[4096] = {[4095] = 255};
    int width = (int)W3D_Query(context, W3D_Q_MAXTEXWIDTH, 0);
    int height = (int)W3D_Query(context, W3D_Q_MAXTEXHEIGHT, 0);
    expect(width == sizeof image && height == sizeof image);
    draw_quad(mapped(quad_of(0, 0, 2, 1, RED), 4094, 0, 4096, 1),
              texture_from(W3D_L8, width, 1, image, NULL));
    draw_quad(mapped(quad_of(2, 0, 3, 1, RED), 0, 4095, 1, 4096),
              texture_from(W3D_L8, 1, height, image, NULL));
    expect_row(0, ".WW.");
}

TEST(five_hundred_textures_from_one_buffer_each_show_their_own_image)
{
    W3D_Texture *textures[500];
    UBYTE *image = malloc(3);
    for (int i = 0; i < 500; i++) {
        memcpy(image, (UBYTE[]){1, (UBYTE)(i >> 8), (UBYTE)i}, 3);
        textures[i] = texture_from(W3D_R8G8B8, 1, 1, image, NULL);
    }
    free(image);
    for (int first = 0; first < 500; first += 250) {
        for (int i = 0; i < 250; i++) {
            int y = i / SIZE;
            draw_quad(quad_of(i % SIZE, y, i % SIZE + 1, y + 1, WHITE), textures[first + i]);
        }
        for (int i = 0; i < 250; i++)
            assert_rgb(pixel(i % SIZE, i / SIZE), 0x010000U + first + i, 0);
    }
    ok(W3D_FreeAllTexObj(context));
    expect_equal(length_of(&context->tex) + length_of(&context->restex), 0);
    refused(try_quad(whole_quad(RED), textures[7]), W3D_ILLEGALINPUT);
}

TEST(an_image_that_is_filled_late_shows_only_with_the_setting)
{
    for (int reread = 0; reread < 2; reread++) {
        expect(tp_set_option("warp3d_reread_textures", reread ? "on" : "off"));
        ULONG palette[256] = {RED};
        UBYTE texel = 0;
        W3D_Texture *texture = texture_from(W3D_CHUNKY, 1, 1, &texel, palette);
        texel = 1;
        palette[1] = GREEN;
        draw_quad(quad_of(0, 0, 1, 1, WHITE), texture);
        texel = 0;
        fill(BLACK);
        draw_quad(quad_of(0, 0, 1, 1, WHITE), texture);
        expect_row(0, reread ? "G" : "R");
    }
}

TEST(earlier_draws_keep_the_texels_of_a_texture_that_is_changed_or_freed)
{
    W3D_Texture *texture = solid_texture(RED);
    ok(W3D_BindTexture(context, 1, texture));
    draw_quad(quad_of(0, 0, 1, 1, WHITE), texture);
    void *green = solid_image(1, GREEN);
    ok(W3D_UpdateTexImage(context, texture, green, 0, NULL));
    expect(texture->texsource == green && texture->dirty);
    draw_quad(quad_of(1, 0, 2, 1, WHITE), texture);
    memcpy(green, solid_image(1, BLUE), 4);
    ok(W3D_UpdateTexImage(context, texture, NULL, 0, NULL));
    draw_quad(quad_of(2, 0, 3, 1, WHITE), texture);
    W3D_FreeTexObj(context, texture);
    expect(!context->CurrentTex[1]);
    refused(try_quad(whole_quad(WHITE), texture), W3D_ILLEGALINPUT);
    draw_quad(quad_of(3, 0, 4, 1, WHITE), solid_texture(YELLOW));
    expect_row(0, "RGBY.");
}

TEST(a_new_palette_is_all_that_is_sent_and_null_keeps_the_old)
{
    static UBYTE texels[64 * 64];
    ULONG first[256] = {RED};
    ULONG second[256] = {GREEN};
    W3D_Texture *texture = texture_from(W3D_CHUNKY, 64, 64, texels, first);
    draw_quad(quad_of(0, 0, 1, 1, WHITE), texture);
    uint64_t sent = tp_counter_total(TP_COUNTER_TEXTURE_BYTES);
    ok(W3D_UpdateTexImage(context, texture, NULL, 0, second));
    expect(texture->palette == second);
    draw_quad(quad_of(1, 0, 2, 1, WHITE), texture);
    second[0] = BLUE;
    ok(W3D_UpdateTexImage(context, texture, NULL, 0, NULL));
    draw_quad(quad_of(2, 0, 3, 1, WHITE), texture);
    ok(W3D_UpdateTexSubImage(context, texture, NULL, 0, second, &(W3D_Scissor){0, 0, 1, 1}, 0));
    draw_quad(quad_of(3, 0, 4, 1, WHITE), texture);
    expect_row(0, "RGGB");
    expect(tp_counter_total(TP_COUNTER_TEXTURE_BYTES) - sent <= 2 * sizeof second);
}

TEST(a_sub_image_lands_in_its_rectangle_and_in_the_kept_image)
{
    void *kept = solid_image(16, BLACK);
    W3D_Texture *texture = texture_from(W3D_A8R8G8B8, 4, 4, kept, NULL);
    void *part = image_of(6, (uint32_t[]){RED, GREEN, YELLOW, BLUE, WHITE, YELLOW});
    ok(W3D_UpdateTexSubImage(context, texture, part, 0, NULL, &(W3D_Scissor){1, 1, 2, 2}, 12));
    ok(W3D_UpdateTexSubImage(context, texture, part, 0, NULL, &(W3D_Scissor){3, 2, 1, 2}, 0));
    expect(texture->texsource == kept);
    for (int pass = 0; pass < 2; pass++) {
        show(texture, WHITE);
        expect_row(4, "....RRRRGGGG....");
        expect_row(8, "....BBBBWWWWRRRR");
        expect_row(12, "............GGGG");
        ok(W3D_UpdateTexImage(context, texture, NULL, 0, NULL));
    }

    memset(kept, 255, 64);
    ok(W3D_UpdateTexSubImage(context, texture, NULL, 0, NULL, &(W3D_Scissor){2, 1, 1, 1}, 0));
    show(texture, WHITE);
    expect_row(4, "....RRRRWWWW....");
}

TEST(a_compressed_sub_image_is_whole_blocks)
{
    UBYTE image[2][8] = {{0}};
    UBYTE green[8] = {0xE0, 0x07};
    W3D_Texture *texture = texture_from(W3D_COMPRESSED_R5G6B5, 4, 8, image, NULL);
    refused(W3D_UpdateTexSubImage(context, texture, green, 0, NULL, &(W3D_Scissor){0, 2, 4, 4}, 0),
            W3D_ILLEGALINPUT);
    ok(W3D_UpdateTexSubImage(context, texture, green, 0, NULL, &(W3D_Scissor){0, 4, 4, 4}, 0));
    show(texture, WHITE);
    expect(pixel(0, 7) == BLACK && pixel(0, 8) == GREEN && image[1][1] == 0x07);
}

TEST(an_impossible_update_is_refused)
{
    W3D_Texture *texture = texture_of(2, 2, (uint32_t[]){RED, RED, RED, RED});
    void *image = solid_image(4, GREEN);
    refused(W3D_UpdateTexImage(context, texture, image, 1, NULL), W3D_NOMIPMAPS);
    refused(W3D_UpdateTexImage(context, texture, image, -1, NULL), W3D_ILLEGALINPUT);
    W3D_Scissor areas[] = {{1, 0, 2, 1}, {-1, 0, 2, 1}, {0, 0, 0, 1}, {1, 1, INT32_MAX, INT32_MAX}};
    for (size_t i = 0; i < COUNT_OF(areas); i++)
        refused(W3D_UpdateTexSubImage(context, texture, image, 0, NULL, &areas[i], 0),
                W3D_ILLEGALINPUT);
    W3D_Scissor all = {0, 0, 2, 2};
    refused(W3D_UpdateTexSubImage(context, texture, image, 1, NULL, &all, 0), W3D_NOMIPMAPS);
    refused(W3D_UpdateTexSubImage(context, texture, image, 0, NULL, &all, 7), W3D_ILLEGALINPUT);
    refused(W3D_UpdateTexSubImage(context, texture, image, 0, NULL, &all, ~0U), W3D_ILLEGALINPUT);
    show(texture, WHITE);
    expect_equal(count_of(RED), SIZE * SIZE);
}

TEST(no_texture_or_no_texturing_draws_the_vertex_colour)
{
    W3D_Texture *texture = solid_texture(RED);
    draw_quad(quad_of(0, 0, 1, 1, GREEN), texture);
    draw_quad(quad_of(1, 0, 2, 1, GREEN), NULL);
    disable(W3D_TEXMAPPING);
    draw_quad(quad_of(2, 0, 3, 1, BLUE), texture);
    expect_row(0, "RGB");
    W3D_FreeTexObj(context, NULL);
    W3D_ReleaseTexture(context, NULL);
}

/* --- Residency --- */

TEST(automatic_management_uploads_at_first_use)
{
    W3D_Texture *texture = solid_texture(RED);
    ok(W3D_UploadTexture(context, texture));
    expect(!texture->resident && context->tex.mlh_Head == (struct MinNode *)texture);
    show(texture, WHITE);
    W3D_ReleaseTexture(context, texture);
    expect(texture->resident && !texture->dirty);
    expect(context->restex.mlh_TailPred == (struct MinNode *)texture &&
           length_of(&context->tex) == 0);

    W3D_FlushTextures(context);
    expect(!texture->resident && length_of(&context->restex) == 0);
    clear(BLACK);
    show(texture, WHITE);
    expect(texture->resident && count_of(RED) == SIZE * SIZE);
}

TEST(manual_management_draws_only_what_is_uploaded_or_pinned)
{
    disable(W3D_AUTOTEXMANAGEMENT);
    W3D_Texture *texture = solid_texture(RED);
    refused(try_quad(whole_quad(WHITE), texture), W3D_TEXNOTRESIDENT);
    ok(W3D_UploadTexture(context, texture));
    draw_quad(quad_of(0, 0, 1, 1, WHITE), texture);
    W3D_ReleaseTexture(context, texture);
    refused(try_quad(whole_quad(WHITE), texture), W3D_TEXNOTRESIDENT);

    ok(W3D_PinTexture(context, texture, TRUE));
    expect(texture->pinned);
    W3D_FlushTextures(context);
    draw_quad(quad_of(1, 0, 2, 1, WHITE), texture);
    ok(W3D_PinTexture(context, texture, FALSE));
    W3D_FlushTextures(context);
    refused(try_quad(whole_quad(WHITE), texture), W3D_TEXNOTRESIDENT);
    expect_row(0, "RR.");
}
