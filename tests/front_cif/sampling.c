/* Filters, mipmaps, LOD bias and clamping. */
#include "tests/front_cif/rig.h"

FIXTURE(rig_open, rig_close)

static const struct {
    bool smooth_min, smooth_mag, blends_levels;
} filters[C3D_ETFILT_NUM] = {
    [C3D_ETFILT_MINPNT_MAGPNT] = {false, false, false},
    [C3D_ETFILT_MINPNT_MAG2BY2] = {false, true, false},
    [C3D_ETFILT_MIN2BY2_MAG2BY2] = {true, true, false},
    [C3D_ETFILT_MIPLIN_MAGPNT] = {false, false, true},
    [C3D_ETFILT_MIPLIN_MAG2BY2] = {false, true, true},
    [C3D_ETFILT_MIPTRI_MAG2BY2] = {true, true, true},
    [C3D_ETFILT_MIN2BY2_MAGPNT] = {true, false, false},
};

static const uint32_t level_colors[] = {RED, GREEN, BLUE, YELLOW, WHITE};
static uint32_t levels[COUNT_OF(level_colors)][16 * 16];

static C3D_TMAP colour_coded_mipmap(void)
{
    C3D_TMAP map = map_of(C3D_ETF_RGB8888, 16, 16, NULL);
    map.bMipMap = TRUE;
    for (size_t level = 0; level < COUNT_OF(levels); level++) {
        map.apvLevels[level] = levels[level];
        for (size_t i = 0; i < COUNT_OF(levels[0]); i++)
            levels[level][i] = level_colors[level];
    }
    return map;
}

/* The colour of a 16x16 texture when a pixel steps over this many texels. */
static uint32_t color_at_stride(float stride)
{
    paint((struct patch){0, 0, 4, 4, WHITE, .repeats = stride / 4});
    return pixels[0][0];
}

/* Black and white columns in turn, 16 texels in all. */
static C3D_TMAP stripes(void)
{
    static uint32_t texels[16 * 16];
    for (size_t i = 0; i < COUNT_OF(texels); i++)
        texels[i] = i % 2 ? WHITE : BLACK;
    return map_of(C3D_ETF_RGB8888, 16, 16, texels);
}

/* Both samples fall a quarter of a texel from the middle of a black one. */
static void expect_filtering(C3D_ETEXFILTER filter)
{
    const uint32_t grey = mixed(BLACK, WHITE, 0.25);
    assert_rgb(color_at_stride(0.5F), filters[filter].smooth_mag ? grey : BLACK, 2);
    assert_rgb(color_at_stride(4.5F), filters[filter].smooth_min ? grey : BLACK, 2);
}

TEST(each_filter_magnifies_and_minifies_a_single_level)
{
    use_map(stripes());
    for (C3D_ETEXFILTER filter = 0; filter < C3D_ETFILT_NUM; filter++) {
        set(C3D_ERS_TMAP_FILTER, filter);
        expect_filtering(filter);
    }
}

TEST(the_composite_texture_has_its_own_filter_and_no_mipmap)
{
    C3D_TMAP map = stripes();
    map.bMipMap = TRUE;
    use_map(plain_map(WHITE));
    set_pointer(C3D_ERS_COMPOSITE_SELECT, register_map(map));
    set(C3D_ERS_COMPOSITE_EN, TRUE);
    set(C3D_ERS_COMPOSITE_FNC, C3D_ETEXCOMPFCN_MOD);
    for (C3D_ETEXFILTER filter = 0; filter < C3D_ETFILT_NUM; filter++) {
        set(C3D_ERS_COMPOSITE_FILTER, filter);
        expect_filtering(filter);
    }
}

TEST(each_filter_picks_or_blends_the_levels_of_a_mipmap)
{
    use_map(colour_coded_mipmap());
    for (C3D_ETEXFILTER filter = 0; filter < C3D_ETFILT_NUM; filter++) {
        set(C3D_ERS_TMAP_FILTER, filter);
        for (int level = 0; level < 5; level++)
            assert_rgb(color_at_stride(1 << level), level_colors[level], 2);
        assert_rgb(color_at_stride(64), WHITE, 0);

        /* OpenGL lets a driver approximate the logarithm. */
        bool blends = filters[filter].blends_levels;
        assert_rgb(color_at_stride(2 * M_SQRT2), blends ? mixed(GREEN, BLUE, 0.5) : BLUE,
                   blends ? 24 : 0);
    }
}

TEST(the_bias_is_the_stride_at_which_the_next_level_begins)
{
    use_map(colour_coded_mipmap());
    for (uint32_t bias = 0; bias < 16; bias++) {
        float threshold = 1 + (float)bias / 16;
        set(C3D_ERS_LOD_BIAS_LEVEL, bias);
        assert_rgb(color_at_stride(threshold * 0.93F), RED, 0);
        assert_rgb(color_at_stride(threshold * 1.07F), GREEN, 0);
        assert_rgb(color_at_stride(threshold * 2.14F), BLUE, 0);
    }
    set(C3D_ERS_LOD_BIAS_LEVEL, 8);
    set(C3D_ERS_TMAP_FILTER, C3D_ETFILT_MIPTRI_MAG2BY2);
    assert_rgb(color_at_stride(3), GREEN, 24);
}

TEST(forced_trilinear_filtering_is_as_sharp_as_the_programs_own)
{
    rig_reopen("filter", "trilinear");
    use_map(colour_coded_mipmap());
    assert_rgb(color_at_stride(2), GREEN, 2);
}

TEST(without_the_mipmap_flag_only_the_first_level_counts)
{
    C3D_TMAP map = colour_coded_mipmap();
    map.bMipMap = FALSE;
    map.apvLevels[1] = (void *)8;
    use_map(map);
    set(C3D_ERS_TMAP_FILTER, C3D_ETFILT_MIPTRI_MAG2BY2);
    assert_rgb(color_at_stride(8), RED, 0);
}

TEST(a_null_or_repeated_level_is_made_from_the_one_before)
{
    C3D_TMAP map = colour_coded_mipmap();
    map.apvLevels[4] = NULL;
    use_map(map);
    assert_rgb(color_at_stride(16), YELLOW, 0);
    map.apvLevels[3] = map.apvLevels[4] = map.apvLevels[2];
    use_map(map);
    assert_rgb(color_at_stride(16), BLUE, 0);
    assert_nothing_logged();
}

TEST(indexed_vq_and_yuv_maps_have_levels_too)
{
    /* Level n is filled with bytes of n + 1 times 0x28, in memory of exactly its size. */
    static const struct {
        C3D_ETEXFMT format;
        size_t sizes[3];
    } kinds[] = {{C3D_ETF_CI8, {16, 4, 1}}, {C3D_ETF_VQ, {4, 1, 1}}, {C3D_ETF_YUV422, {32, 8, 2}}};
    C3D_PALETTENTRY entries[256] = {[0x50] = entry(GREEN)};
    C3D_CODEBOOKENTRY book[256] = {[0x50] = {0x001F, 0x001F, 0x001F, 0x001F}};
    C3D_HTXPAL palettes[] = {create_palette(C3D_ECI_TMAP_8BIT, entries),
                             create_palette(C3D_ECI_TMAP_VQ, book), NULL};
    const uint32_t expected[] = {GREEN, BLUE, argb_of(0, 64 / 219.0 + 48 * 1.2047 / 255, 0, 1)};
    for (size_t k = 0; k < COUNT_OF(kinds); k++) {
        C3D_TMAP map = map_of(kinds[k].format, 4, 4, NULL);
        map.bMipMap = TRUE;
        map.htxpalTexPalette = palettes[k];
        for (int level = 0; level < 3; level++) {
            map.apvLevels[level] = malloc(kinds[k].sizes[level]);
            memset(map.apvLevels[level], 0x28 * (level + 1), kinds[k].sizes[level]);
        }
        use_map(map);
        paint(SQUARE(2, WHITE));
        expect_pixel_near(1, 1, expected[k]);
        for (int level = 0; level < 3; level++)
            free(map.apvLevels[level]);
    }
}

TEST(each_axis_repeats_unless_it_is_clamped)
{
    uint32_t texels[] = {RED, GREEN, BLUE, YELLOW};
    for (int clamps = 0; clamps < 4; clamps++) {
        C3D_TMAP map = map_of(C3D_ETF_RGB8888, 2, 2, texels);
        map.bClampS = clamps & 1;
        map.bClampT = clamps & 2;
        use_map(map);
        paint((struct patch){0, 0, 6, 6, WHITE, .repeats = 3});
        for (int i = 0; i < 36; i++) {
            int s = map.bClampS ? i % 6 > 0 : i % 2;
            int t = map.bClampT ? i / 6 > 0 : i / 6 % 2;
            expect_pixel(i % 6, i / 6, texels[2 * t + s]);
        }
    }
}

TEST(the_keys_colour_does_not_bleed_through_a_bilinear_filter)
{
    uint16_t texels[] = {0xF81F, 0x07E0, 0xF81F, 0x07E0};
    C3D_TMAP map = map_of(C3D_ETF_RGB565, 2, 2, texels);
    map.clrTexChromaKey = cif_color(0xFF00FF);
    use_map(map);
    set(C3D_ERS_TMAP_FILTER, C3D_ETFILT_MIN2BY2_MAG2BY2);
    set(C3D_ERS_TMAP_TEXOP, C3D_ETEXOP_CHROMAKEY);
    paint(WHOLE(WHITE));
    expect_area(16, 0, 32, 32, GREEN);
    expect_equal(count_pixels(BACKGROUND), SIDE * PITCH - 16 * 32);
}

TEST_EACH(tiles_of_an_atlas_meet_without_seams, 4)
{
    static const char *const scales[] = {"1", "2", "3", "4"};
    uint32_t atlas[8 * 8];
    for (int i = 0; i < 64; i++)
        atlas[i] = i % 8 >= 2 && i % 8 < 6 && i / 8 >= 2 && i / 8 < 6 ? GREEN : RED;
    rig_reopen("scale", scales[_i]);
    use_map(map_of(C3D_ETF_RGB8888, 8, 8, atlas));
    begin();
    for (int tile = 0; tile < 4; tile++) {
        C3D_VTCF corners[4];
        patch_corners((struct patch){7 * tile, 0, 7 * tile + 7, 7, WHITE, .repeats = 0.5F},
                      corners);
        for (int i = 0; i < 4; i++) {
            corners[i].s += 0.25F;
            corners[i].t += 0.25F;
        }
        expect_ok(ATI3DCIF_RenderPrimStrip(corners, 4));
    }
    end();
    expect_area(0, 0, 28, 7, GREEN);
}
