/* The steps of the numbered examples in ATI's programmer's guide, by chapter. */
#include "tests/front_cif/rig.h"

FIXTURE(rig_open, rig_close)

/* Two lists and a strip, which fill the columns 0, 1 and 2. */
static void draw_part(int part)
{
    static const uint32_t colors[] = {RED, GREEN, BLUE};
    C3D_VTCF v[4];
    patch_corners(COLUMN(part, colors[part]), v);
    if (part < 2)
        expect_ok(ATI3DCIF_RenderPrimList((void *[]){v, v + 1, v + 2, v + 1, v + 2, v + 3}, 6));
    else
        expect_ok(ATI3DCIF_RenderPrimStrip(v, 4));
}

static void expect_parts(uint32_t first, uint32_t second, uint32_t third)
{
    expect_area(0, 0, 1, SIDE, first);
    expect_area(1, 0, 2, SIDE, second);
    expect_area(2, 0, 3, SIDE, third);
}

TEST(example_2_1_one_block_for_a_frame)
{
    clear_pixels(BLACK);
    begin();
    for (int part = 0; part < 3; part++)
        draw_part(part);
    end();
    expect_parts(RED, GREEN, BLUE);
    expect_pixel(3, 0, BLACK);
}

TEST_EACH(examples_2_2_and_2_3_a_block_for_each_part_with_or_without_2d_between, 2)
{
    for (int part = 0; part < 3; part++) {
        if (_i)
            pixels[0][part] = pixels[0][part + 8] = YELLOW;
        begin();
        draw_part(part);
        end();
    }
    expect_parts(RED, GREEN, BLUE);
    expect_equal(count_pixels(YELLOW), 3 * _i);
}

/* The guide forbids it. Here the writes survive wherever nothing draws. */
TEST(example_2_4_2d_inside_a_block)
{
    begin();
    draw_part(0);
    pixels[4][1] = pixels[4][8] = YELLOW;
    draw_part(2);
    end();
    expect_area(0, 0, 1, SIDE, RED);
    expect_area(2, 0, 3, SIDE, BLUE);
    expect_equal(count_pixels(YELLOW), 2);
}

TEST_EACH(examples_2_5_and_2_6_a_state_set_inside_or_outside_the_block, 2)
{
    C3D_VTCF v[] = {vertex(0, 0, BLACK), vertex(64, 0, BLACK), vertex(0, 64, GREEN)};
    bool is_inside = _i == 0;
    if (is_inside)
        begin();
    set(C3D_ERS_SHADE_MODE, C3D_ESH_FLAT);
    if (!is_inside)
        begin();
    expect_ok(ATI3DCIF_RenderPrimList((void *[]){v, v + 1, v + 2}, 3));
    if (!is_inside)
        end();
    set(C3D_ERS_SHADE_MODE, C3D_ESH_SMOOTH);
    if (is_inside)
        end();
    expect_area(0, 0, SIDE, SIDE, GREEN);
    paint_list(v, 3);
    expect_pixel_near(0, 31, mixed(BLACK, GREEN, 31.5 / 64));
}

static uint16_t *filled(size_t count, uint16_t texel)
{
    uint16_t *texels = malloc(count * sizeof *texels);
    for (size_t i = 0; i < count; i++)
        texels[i] = texel;
    return texels;
}

TEST(examples_2_7_and_2_10_a_plain_texture_registered_and_unregistered)
{
    uint16_t *texels = filled(128 * 128, 0xFC10);
    C3D_HTX texture = use_map(map_of(C3D_ETF_RGB565, 128, 128, texels));
    paint(WHOLE(WHITE));
    expect_ok(ATI3DCIF_TextureUnreg(texture));
    free(texels);
    expect_area(0, 0, SIDE, SIDE, from_565(0xFC10));
}

TEST(example_2_8_a_mipmap_of_nine_levels)
{
    C3D_TMAP map = map_of(C3D_ETF_RGB565, 256, 128, NULL);
    map.bMipMap = TRUE;
    for (int level = 0; level < 9; level++)
        map.apvLevels[level] = filled(level < 8 ? 256 * 128 >> 2 * level : 1, 0x1863 * level);
    use_map(map);
    for (int level = 0; level < 9; level++) {
        paint((struct patch){0, 0, 4, 4, WHITE, .repeats = (float)(4 << level) / 256});
        expect_pixel(1, 1, from_565(0x1863 * level));
    }
    for (int level = 0; level < 9; level++)
        free(map.apvLevels[level]);
}

TEST(example_2_9_two_textures_and_then_none)
{
    C3D_HTX textures[] = {register_map(plain_map(YELLOW)), register_map(plain_map(WHITE))};
    begin();
    set(C3D_ERS_TMAP_EN, TRUE);
    for (int part = 0; part < 2; part++) {
        set_pointer(C3D_ERS_TMAP_SELECT, textures[part]);
        draw_part(part);
    }
    set(C3D_ERS_TMAP_EN, FALSE);
    draw_part(2);
    end();
    expect_parts(YELLOW, WHITE, BLUE);
    assert_nothing_logged();
}

/* Every index is 0x55. */
static void paint_and_destroy(C3D_ETEXFMT format, int side, C3D_HTXPAL palette)
{
    uint16_t *indices = filled(format == C3D_ETF_VQ ? side * side / 8 : side * side / 2, 0x5555);
    C3D_TMAP map = map_of(format, side, side, indices);
    map.htxpalTexPalette = palette;
    C3D_HTX texture = use_map(map);
    paint(SQUARE(side, WHITE));
    expect_ok(ATI3DCIF_TextureUnreg(texture));
    expect_ok(ATI3DCIF_TexturePaletteDestroy(palette));
    free(indices);
}

TEST(examples_3_1_to_3_3_a_palette_and_its_texture)
{
    C3D_PALETTEENTRY entries[256];
    for (int i = 0; i < 256; i++)
        entries[i] = entry(i << 16 | (255 - i));
    paint_and_destroy(C3D_ETF_CI8, 128, create_palette(C3D_ECI_TMAP_8BIT, entries));
    expect_area(0, 0, SIDE, SIDE, 0x5500AA);
}

TEST(example_3_4_a_z_buffer_in_which_greater_is_nearer)
{
    clear_depths(0);
    use_depth(C3D_EZCMP_GREATER);
    begin();
    draw((struct patch){0, 0, 8, 8, GREEN, .z = 900});
    draw((struct patch){0, 0, 8, 16, RED, .z = 800});
    end();
    expect_area(0, 0, 8, 8, GREEN);
    expect_area(0, 8, 8, 16, RED);
}

TEST(examples_4_1_to_4_3_a_code_book_and_its_texture)
{
    C3D_CODEBOOKENTRY book[256] = {[0x55] = {.ul = 0xF800, .ur = 0x07E0, .ll = 0x1F, .lr = 0xFFFF}};
    paint_and_destroy(C3D_ETF_VQ, 64, create_palette(C3D_ECI_TMAP_VQ, book));
    expect_pixel(10, 20, RED);
    expect_pixel(11, 20, GREEN);
    expect_pixel(10, 21, BLUE);
    expect_pixel(11, 21, WHITE);
}
