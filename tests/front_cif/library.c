/* Start-up, GetInfo, the three chips, and calls out of order. */
#include "tests/front_cif/rig.h"

FIXTURE(rig_open, rig_close)

_Static_assert(sizeof(C3D_VF) == 12 && sizeof(C3D_VCF) == 28 && sizeof(C3D_VTF) == 24 &&
                   sizeof(C3D_VTCF) == 40 && sizeof(C3D_TLVERTEX) == 44,
               "the vertices are ATI's");
_Static_assert(sizeof(C3D_3DCIFINFO) == 48 && sizeof(C3D_CODEBOOKENTRY) == 8 &&
                   sizeof(C3D_PALETTENTRY) == 4 && sizeof(C3D_EC) == 4,
               "so are the other structures");

static C3D_3DCIFINFO get_info(uint32_t size)
{
    C3D_3DCIFINFO info;
    memset(&info, 0xAB, sizeof info);
    info.u32Size = size;
    expect_ok(ATI3DCIF_GetInfo(&info));
    return info;
}

TEST(the_default_chip_is_a_rage_pro_with_every_capability)
{
    C3D_3DCIFINFO info = get_info(sizeof info);
    expect_equal(info.u32Size, 48);
    expect_equal(info.u32ASICID, 0x409);
    expect_equal(info.u32ASICRevision, 0x47FF);
    expect_equal(info.u32CIFCaps1, 0xFFF);
    expect_equal(info.u32CIFCaps2, 0xF);
    expect_equal(info.u32CIFCaps3 | info.u32CIFCaps4 | info.u32CIFCaps5, 0);
    expect_equal(info.u32FrameBuffBase | info.u32OffScreenHeap, 0);
    expect_equal(info.u32TotalRAM, 8 << 20);
    expect_equal(info.u32OffScreenSize, (8 << 20) - 640 * 480 * 2);
}

TEST(an_older_info_structure_is_not_overrun)
{
    expect_equal(get_info(28).u32ASICRevision, 0x47FF);
    expect_equal(get_info(28).u32CIFCaps1, 0xABABABAB);
    expect_equal(get_info(32).u32CIFCaps, 0xFFF);
    expect_equal(get_info(32).u32CIFCaps2, 0xABABABAB);
}

TEST(an_info_structure_whose_size_was_left_at_0_counts_as_the_oldest)
{
    expect_equal(get_info(0).u32ASICRevision, 0x47FF);
    expect_equal(get_info(0).u32CIFCaps1, 0xABABABAB);
}

TEST(a_bad_info_structure_is_refused)
{
    expect_refusal(ATI3DCIF_GetInfo(NULL), C3D_EC_BADPARAM, "NULL");
    expect_refusal(ATI3DCIF_GetInfo(&(C3D_3DCIFINFO){.u32Size = 52}), C3D_EC_BADPARAM, "u32Size");
}

static void expect_no_rage_pro(void)
{
    static C3D_CODEBOOKENTRY book[256];
    C3D_HTXPAL palette;
    expect_equal(get_info(48).u32CIFCaps2, 0);
    for (C3D_ERSID state = C3D_ERS_COMPOSITE_EN; state < C3D_ERS_NUM; state++)
        expect_refusal(try_set_pointer(state, NULL), C3D_EC_CHIPCAPABILITY, "Rage Pro");
    expect_refusal(try_set(C3D_ERS_TMAP_FILTER, C3D_ETFILT_MIPTRI_MAG2BY2), C3D_EC_NOTIMPYET,
                   "trilinear");
    expect_refusal(ATI3DCIF_TexturePaletteCreate(C3D_ECI_TMAP_VQ, book, &palette),
                   C3D_EC_CHIPCAPABILITY, "cif_chip");
}

TEST(a_rage_ii_has_depth_and_palettes)
{
    rig_reopen("cif_chip", "rage_ii");
    expect_equal(get_info(48).u32ASICID, 0x201);
    expect_equal(get_info(48).u32CIFCaps1, 0x3BF);
    expect_no_rage_pro();

    C3D_TMAP map = map_of(C3D_ETF_CI4, 1, 1, &(uint8_t){0});
    map.htxpalTexPalette = create_palette(C3D_ECI_TMAP_4BIT_LOW, (C3D_PALETTENTRY[16]){entry(RED)});
    use_map(map);
    use_depth(C3D_EZCMP_LESS);
    paint(WHOLE(WHITE));
    expect_pixel(3, 3, RED);
    expect_equal(depths[3][3], 0);
}

TEST(a_rage_has_neither)
{
    rig_reopen("cif_chip", "rage");
    expect(get_info(48).u32ASICID < 0x201);
    expect_equal(get_info(48).u32CIFCaps1, 0x387);
    expect_no_rage_pro();

    C3D_PALETTENTRY entries[256] = {0};
    C3D_TMAP map = map_of(C3D_ETF_CI8, 1, 1, entries);
    void *made;
    for (C3D_ERSID state = C3D_ERS_Z_CMP_FNC; state <= C3D_ERS_SURF_Z_PITCH; state++)
        expect_refusal(try_set_pointer(state, NULL), C3D_EC_CHIPCAPABILITY, "Rage II");
    expect_refusal(ATI3DCIF_TexturePaletteCreate(C3D_ECI_TMAP_8BIT, entries, &made),
                   C3D_EC_CHIPCAPABILITY, "Rage II");
    expect_refusal(ATI3DCIF_TexturePaletteDestroy(NULL), C3D_EC_CHIPCAPABILITY, "Rage II");
    expect_refusal(ATI3DCIF_TexturePaletteAnimate(NULL, 0, 1, entries), C3D_EC_CHIPCAPABILITY,
                   "Rage II");
    expect_refusal(ATI3DCIF_TextureReg(&map, &made), C3D_EC_CHIPCAPABILITY, "Rage II");
    paint(WHOLE(GREEN));
    expect_pixel(3, 3, GREEN);
}

TEST(nothing_works_before_init)
{
    C3D_HRC old = context;
    C3D_TMAP map = plain_map(RED);
    C3D_PALETTENTRY entries[16] = {0};
    uint32_t format = C3D_EPF_RGB8888;
    void *made;
    rig_close();

    const C3D_EC results[] = {
        ATI3DCIF_Term(),
        ATI3DCIF_GetInfo(&(C3D_3DCIFINFO){.u32Size = 48}),
        ATI3DCIF_ContextDestroy(old),
        ATI3DCIF_ContextSetState(old, C3D_ERS_SURF_DRAW_PF, &format),
        ATI3DCIF_TextureReg(&map, &made),
        ATI3DCIF_TextureUnreg(NULL),
        ATI3DCIF_TexturePaletteCreate(C3D_ECI_TMAP_4BIT_HI, entries, &made),
        ATI3DCIF_TexturePaletteDestroy(NULL),
        ATI3DCIF_TexturePaletteAnimate(NULL, 0, 1, entries),
        ATI3DCIF_LoadObject(entries, pixels, 4),
        ATI3DCIF_RenderBegin(old),
        ATI3DCIF_RenderEnd(),
        ATI3DCIF_RenderSwitch(old),
        ATI3DCIF_RenderPrimStrip(NULL, 0),
        ATI3DCIF_RenderPrimList(NULL, 0),
        ATI3DCIF_RenderPrimMesh(NULL, NULL, 0),
    };
    for (size_t i = 0; i < COUNT_OF(results); i++)
        expect_equal(results[i], C3D_EC_BADSTATE);
    expect_equal(messages_count(), COUNT_OF(results));
    messages_take();
    expect_refusal((uintptr_t)ATI3DCIF_ContextCreate(), 0, "ATI3DCIF_Init has not been called");
    rig_open();
}

TEST(calls_out_of_order_leave_the_block_as_it_was)
{
    C3D_VTCF corners[4];
    void *pointers[] = {&corners[0], &corners[1], &corners[2]};
    patch_corners(WHOLE(RED), corners);
    expect_refusal(ATI3DCIF_Init(), C3D_EC_BADSTATE, "already");
    paint(SQUARE(4, GREEN));
    expect_refusal(ATI3DCIF_RenderEnd(), C3D_EC_BADSTATE, "RenderBegin has not");
    expect_refusal(ATI3DCIF_RenderSwitch(context), C3D_EC_BADSTATE, "RenderBegin has not");
    expect_refusal(ATI3DCIF_RenderPrimStrip(corners, 3), C3D_EC_BADSTATE, "RenderBegin has not");
    expect_refusal(ATI3DCIF_RenderPrimList(pointers, 3), C3D_EC_BADSTATE, "RenderBegin has not");
    expect_refusal(ATI3DCIF_RenderPrimMesh(pointers, (C3D_UINT32[]){0, 1, 2}, 3), C3D_EC_BADSTATE,
                   "RenderBegin has not");

    begin();
    expect_refusal(ATI3DCIF_RenderBegin(context), C3D_EC_BADSTATE, "already");
    draw(SQUARE(8, GREEN));
    end();
    expect_area(0, 0, 8, 8, GREEN);
    expect_equal(count_pixels(RED), 0);
}

TEST(term_ends_every_handle_and_an_open_block)
{
    C3D_HRC old = context;
    C3D_HTXPAL palette = create_palette(C3D_ECI_TMAP_4BIT_HI, (C3D_PALETTENTRY[16]){0});
    C3D_HTX texture = use_map(plain_map(RED));
    begin();
    draw(WHOLE(WHITE));
    rig_close();

    rig_open();
    expect_refusal(ATI3DCIF_RenderBegin(old), C3D_EC_BADPARAM, "not a context");
    expect_refusal(ATI3DCIF_TextureUnreg(texture), C3D_EC_GENFAIL, "not a texture");
    expect_refusal(ATI3DCIF_TexturePaletteDestroy(palette), C3D_EC_GENFAIL, "not a palette");
    paint(SQUARE(8, GREEN));
    expect_area(0, 0, 8, 8, GREEN);
}

TEST(indexed_primitives_are_not_implemented_and_say_so_once)
{
    expect_equal(ATI3DCIF_RenderIndexedPrim(NULL, NULL, 0), C3D_EC_NOTIMPYET);
    expect_refusal(ATI3DCIF_RenderIndexedPrim(pixels, pixels, 3), C3D_EC_NOTIMPYET, "IndexedPrim");
}
