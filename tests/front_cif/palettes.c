/* Palettes: load flags, animation and their life. */
#include "tests/front_cif/rig.h"

FIXTURE(rig_open, rig_close)

static uint8_t indices[] = {0, 1, 2, 255};

static C3D_HTXPAL plain_palette(uint32_t argb)
{
    C3D_PALETTENTRY entries[256];
    for (int i = 0; i < 256; i++)
        entries[i] = entry(argb);
    return create_palette(C3D_ECI_TMAP_8BIT, entries);
}

static C3D_HTX use_palette(C3D_HTXPAL palette)
{
    C3D_TMAP map = map_of(C3D_ETF_CI8, 4, 1, indices);
    map.htxpalTexPalette = palette;
    return use_map(map);
}

static void draw_row(float y)
{
    draw((struct patch){0, y, 4, y + 1, .color = WHITE});
}

static void expect_row(int y, uint32_t a, uint32_t b, uint32_t c, uint32_t d)
{
    const uint32_t colors[] = {a, b, c, d};
    for (int x = 0; x < 4; x++)
        expect_pixel(x, y, colors[x]);
}

TEST(an_entry_that_is_not_flagged_keeps_the_colour_loaded_before)
{
    C3D_PALETTENTRY entries[256] = {entry(GREEN), entry(GREEN), entry(GREEN)};
    entries[1].flags = C3D_NO_LOAD_PALETTE_ENTRY;
    entries[2].flags = 0x41;
    begin();
    C3D_HTX partial = use_palette(create_palette(C3D_ECI_TMAP_8BIT, entries));
    draw_row(0);
    use_palette(plain_palette(RED));
    draw_row(1);
    set_pointer(C3D_ERS_TMAP_SELECT, partial);
    draw_row(2);
    use_palette(plain_palette(BLUE)); /* Selecting loads it, even with no draw. */
    set_pointer(C3D_ERS_TMAP_SELECT, partial);
    draw_row(3);
    end();
    expect_row(0, GREEN, BLACK, BLACK, BLACK);
    expect_row(1, RED, RED, RED, RED);
    expect_row(2, GREEN, RED, RED, RED);
    expect_row(3, GREEN, BLUE, BLUE, BLUE);
}

TEST(animation_changes_later_drawing_and_uploads_only_the_palette)
{
    static uint8_t large[64 * 64];
    C3D_HTXPAL palette = plain_palette(RED);
    C3D_PALETTENTRY entries[] = {entry(GREEN), entry(BLUE), entry(YELLOW)};
    entries[2].flags = C3D_NO_LOAD_PALETTE_ENTRY;
    use_palette(palette);
    begin();
    draw_row(0);
    expect_ok(ATI3DCIF_TexturePaletteAnimate(palette, 1, 2, entries));
    draw_row(1);
    expect_ok(ATI3DCIF_TexturePaletteAnimate(palette, 255, 1, entries));
    expect_ok(ATI3DCIF_TexturePaletteAnimate(palette, 0, 2, entries + 1));
    draw_row(2);
    end();
    expect_row(0, RED, RED, RED, RED);
    expect_row(1, RED, GREEN, BLUE, RED);
    expect_row(2, BLUE, GREEN, BLUE, GREEN);

    C3D_TMAP map = map_of(C3D_ETF_CI8, 64, 64, large);
    map.htxpalTexPalette = palette;
    use_map(map);
    paint(WHOLE(WHITE));
    expect_ok(ATI3DCIF_TexturePaletteAnimate(palette, 0, 1, entries));
    paint(WHOLE(WHITE));
    expect_area(0, 0, SIDE, SIDE, GREEN);
    expect(tp_counter_last_frame(TP_COUNTER_TEXTURE_BYTES) <= 1024);
}

TEST(a_partial_palette_is_animated_too)
{
    use_palette(plain_palette(RED));
    C3D_HTXPAL partial = create_palette(C3D_ECI_TMAP_8BIT, (C3D_PALETTENTRY[256]){entry(GREEN)});
    use_palette(partial);
    begin();
    draw_row(0);
    expect_ok(ATI3DCIF_TexturePaletteAnimate(partial, 2, 1, (C3D_PALETTENTRY[]){entry(BLUE)}));
    draw_row(1);
    end();
    expect_row(0, GREEN, RED, RED, RED);
    expect_row(1, GREEN, RED, BLUE, RED);
}

TEST(a_texture_without_a_palette_shows_what_the_chip_holds)
{
    C3D_HTXPAL palette = plain_palette(RED);
    use_palette(palette);
    begin();
    draw_row(0);
    expect_ok(ATI3DCIF_TexturePaletteDestroy(palette));
    draw_row(1);
    use_palette(plain_palette(GREEN));
    use_palette(NULL);
    draw_row(2);
    end();
    expect_area(0, 0, 4, 2, RED);
    expect_area(0, 2, 4, 3, GREEN);
}

TEST(bad_palette_calls_are_refused)
{
    C3D_PALETTENTRY entries[512] = {0};
    C3D_HTXPAL made = pixels;
    expect_refusal(ATI3DCIF_TexturePaletteCreate(C3D_ECI_TMAP_TRUE_COLOR, entries, &made),
                   C3D_EC_BADPARAM, "no kind");
    expect(made == NULL);
    expect_refusal(ATI3DCIF_TexturePaletteCreate(C3D_ECI_TMAP_NUM, entries, &made), C3D_EC_BADPARAM,
                   "no kind");
    expect_refusal(ATI3DCIF_TexturePaletteCreate(C3D_ECI_TMAP_8BIT, NULL, &made), C3D_EC_BADPARAM,
                   "NULL");
    expect_refusal(ATI3DCIF_TexturePaletteCreate(C3D_ECI_TMAP_8BIT, entries, NULL), C3D_EC_BADPARAM,
                   "NULL");

    C3D_HTXPAL small = create_palette(C3D_ECI_TMAP_4BIT_LOW, entries);
    C3D_HTXPAL book = create_palette(C3D_ECI_TMAP_VQ, entries);
    expect_refusal(ATI3DCIF_TexturePaletteAnimate(small, 0, 1, NULL), C3D_EC_BADPARAM, "NULL");
    expect_refusal(ATI3DCIF_TexturePaletteAnimate(small, 15, 2, entries), C3D_EC_BADPARAM, "fit");
    expect_refusal(ATI3DCIF_TexturePaletteAnimate(small, ~0U, 2, entries), C3D_EC_BADPARAM, "fit");
    expect_refusal(ATI3DCIF_TexturePaletteAnimate(book, 0, 1, entries), C3D_EC_BADPARAM, "colours");
    expect_ok(ATI3DCIF_TexturePaletteDestroy(small));
    expect_refusal(ATI3DCIF_TexturePaletteAnimate(small, 0, 1, entries), C3D_EC_BADPARAM, "not a");
    expect_refusal(ATI3DCIF_TexturePaletteDestroy(small), C3D_EC_GENFAIL, "not a palette");
}

TEST(a_palette_must_fit_the_texel_format)
{
    static const C3D_ETEXFMT fitting[] = {0, C3D_ETF_CI4, C3D_ETF_CI4, C3D_ETF_CI8, C3D_ETF_VQ};
    static C3D_CODEBOOKENTRY entries[256];
    C3D_HTX texture;
    for (C3D_ECI_TMAP_TYPE kind = C3D_ECI_TMAP_4BIT_HI; kind < C3D_ECI_TMAP_NUM; kind++) {
        C3D_TMAP map = map_of(C3D_ETF_RGB332, 2, 2, indices);
        map.htxpalTexPalette = create_palette(kind, entries);
        register_map(map);
        for (size_t i = 2; i < COUNT_OF(fitting); i++) {
            map.eTexFormat = fitting[i];
            if (fitting[i] == fitting[kind])
                register_map(map);
            else
                expect_refusal(ATI3DCIF_TextureReg(&map, &texture), C3D_EC_BADPARAM, "not fit");
        }
        expect_ok(ATI3DCIF_TexturePaletteDestroy(map.htxpalTexPalette));
        expect_refusal(ATI3DCIF_TextureReg(&map, &texture), C3D_EC_BADPARAM, "not a palette");
    }
}
