/* The five vertex types, shading and perspective. */
#include "tests/front_cif/rig.h"

FIXTURE(rig_open, rig_close)

static uint32_t quarters[] = {RED, GREEN, BLUE, YELLOW};

/* The whole target in a type of vertex, in memory of exactly its size. */
static void paint_as(C3D_EVERTEX type, uint32_t argb)
{
    static const size_t sizes[] = {sizeof(C3D_VF), sizeof(C3D_VCF), sizeof(C3D_VTF),
                                   sizeof(C3D_VTCF), sizeof(C3D_TLVERTEX)};
    uint8_t *strip = malloc(4 * sizes[type]);
    C3D_VTCF corners[4];
    patch_corners((struct patch){0, 0, SIDE, SIDE, argb, .z = 1234}, corners);
    for (int i = 0; i < 4; i++) {
        C3D_VTCF v = corners[i];
        C3D_TLVERTEX tl = {
            .x = v.x, .y = v.y, .z = v.z, .w = 0.5F, .color = argb, .s = v.s, .t = v.t};
        const void *forms[] = {&(C3D_VF){v.x, v.y, v.z},
                               &(C3D_VCF){v.x, v.y, v.z, v.r, v.g, v.b, v.a},
                               &(C3D_VTF){v.x, v.y, v.z, v.s / 2, v.t / 2, 0.5F}, &v, &tl};
        memcpy(strip + i * sizes[type], forms[type], sizes[type]);
    }
    set(C3D_ERS_VERTEX_TYPE, type);
    paint_strip(strip, 4);
    free(strip);
}

TEST(each_type_gives_what_it_has_and_the_solid_colour_gives_the_rest)
{
    const uint32_t own = 0xFFC08040;
    const uint32_t solid = 0xFF4080C0;
    use_map(map_of(C3D_ETF_RGB8888, 2, 2, quarters));
    use_depth(C3D_EZCMP_LESS);
    set(C3D_ERS_TMAP_LIGHT, C3D_ETL_MODULATE);
    set_color(C3D_ERS_SOLID_CLR, solid);
    for (C3D_EVERTEX type = 0; type < C3D_EV_NUM; type++) {
        clear_depths(0xFFFF);
        paint_as(type, own);
        uint32_t shade = type == C3D_EV_VF || type == C3D_EV_VTF ? solid : own;
        for (int i = 0; i < 4; i++) {
            expect_pixel_near(8 + i % 2 * 16, 8 + i / 2 * 16,
                              modulated(shade, type >= C3D_EV_VTF ? quarters[i] : WHITE));
        }
        expect_depth(9, 20, 1234);
    }
}

TEST(each_shading_mode_has_its_colour)
{
    C3D_VTCF corners[] = {vertex(0, 0, RED), vertex(32, 0, GREEN), vertex(0, 32, BLUE)};
    corners[1].w = 0.1F; /* Colours take no perspective. */
    const uint32_t smooth = argb_of(1 - 8.5 / 32 - 4.5 / 32, 8.5 / 32, 4.5 / 32, 1);
    const uint32_t expected[] = {smooth, YELLOW, BLUE, smooth};
    set_color(C3D_ERS_SOLID_CLR, YELLOW);
    for (C3D_ESHADE mode = 0; mode < C3D_ESH_NUM; mode++) {
        set(C3D_ERS_SHADE_MODE, mode);
        paint_list(corners, 3);
        expect_pixel_near(8, 4, expected[mode]);
    }
}

TEST(colours_beyond_their_range_are_clamped)
{
    C3D_VTCF corners[4];
    patch_corners(WHOLE(WHITE), corners);
    for (int i = 0; i < 4; i++) {
        corners[i].r = -3;
        corners[i].g = 300;
        corners[i].b = 64;
    }
    paint_strip(corners, 4);
    expect_area(0, 0, SIDE, SIDE, 0x00FF40);
}

TEST(rubbish_in_unused_fields_moves_nothing)
{
    const float rubbish[] = {0, -5000, NAN, INFINITY, 1e30F};
    for (size_t i = 0; i < COUNT_OF(rubbish); i++) {
        C3D_VTCF corners[4];
        patch_corners((struct patch){3, 4, 20, 9, .color = GREEN}, corners);
        for (int j = 0; j < 4; j++)
            corners[j].z = corners[j].s = corners[j].t = corners[j].w = corners[j].a = rubbish[i];
        clear_pixels(BACKGROUND);
        paint_strip(corners, 4);
        expect_area(3, 4, 20, 9, GREEN);
    }
}

TEST(a_texture_is_mapped_plainly_when_w_is_unset)
{
    const float unset[] = {0, -0.0F, NAN, INFINITY};
    use_map(map_of(C3D_ETF_RGB8888, 2, 2, quarters));
    for (size_t i = 0; i < COUNT_OF(unset); i++) {
        C3D_VTCF corners[4];
        patch_corners(WHOLE(WHITE), corners);
        for (int j = 0; j < 4; j++)
            corners[j].w = unset[i];
        clear_pixels(BACKGROUND);
        paint_strip(corners, 4);
        expect_area(16, 0, 32, 16, GREEN);
    }
}

/* The right edge is three times as far as the left, so the texture's middle falls at 3/4. */
static void paint_receding(C3D_EVERTEX type)
{
    C3D_VTCF corners[4];
    C3D_TLVERTEX tl[4];
    patch_corners(WHOLE(WHITE), corners);
    for (int i = 0; i < 4; i++) {
        C3D_VTCF *v = &corners[i];
        v->w = i % 2 ? 0.1F : 0.3F;
        tl[i] = (C3D_TLVERTEX){.sx = v->x, .sy = v->y, .rhw = v->w, .tu = v->s};
        v->s *= v->w;
    }
    set(C3D_ERS_VERTEX_TYPE, type);
    paint_strip(type == C3D_EV_VTCF ? (void *)corners : tl, 4);
}

TEST(level_0_is_affine_and_the_others_are_exact)
{
    use_map(map_of(C3D_ETF_RGB8888, 2, 1, quarters));
    for (C3D_ETPERSPCOR level = 0; level < C3D_ETPC_NUM; level++) {
        set(C3D_ERS_TMAP_PERSP_COR, level);
        for (C3D_EVERTEX type = C3D_EV_VTCF; type <= C3D_EV_TLVERTEX; type++) {
            paint_receding(type);
            expect_area(0, 0, level == C3D_ETPC_NONE ? 16 : 24, SIDE, RED);
        }
    }
}

static void paint_tl(C3D_TLVERTEX model)
{
    C3D_TLVERTEX corners[4];
    for (int i = 0; i < 4; i++) {
        corners[i] = model;
        corners[i].sx = i % 2 ? SIDE : 0;
        corners[i].sy = i < 2 ? 0 : SIDE;
    }
    set(C3D_ERS_VERTEX_TYPE, C3D_EV_TLVERTEX);
    paint_strip(corners, 4);
}

TEST(a_tl_vertex_has_its_depth_in_either_scale)
{
    use_depth(C3D_EZCMP_ALWAYS);
    paint_tl((C3D_TLVERTEX){.sz = 0.2F});
    expect_depth(5, 5, 65535 / 5);
    paint_tl((C3D_TLVERTEX){.sz = 40000});
    expect_depth(5, 5, 40000);
}

TEST(specular_is_added_after_the_texture_and_before_fog)
{
    const C3D_TLVERTEX model = {.color = 0x80808080, .specular = 0x001040E0};
    use_map(plain_map(0xFF804080));
    set(C3D_ERS_TMAP_LIGHT, C3D_ETL_MODULATE);
    paint_tl(model);
    expect_pixel_near(5, 5, 0x402040);

    set(C3D_ERS_SPECULAR_EN, TRUE);
    paint_tl(model);
    expect_pixel_near(5, 5, 0x5060FF);

    set_color(C3D_ERS_FG_CLR, RED);
    set(C3D_ERS_FOG_EN, TRUE);
    paint_tl(model);
    expect_pixel_near(5, 5, mixed(RED, 0x5060FF, 128 / 255.0));

    set(C3D_ERS_VERTEX_TYPE, C3D_EV_VTCF);
    paint(WHOLE(WHITE));
    expect_pixel_near(5, 5, 0x804080);
}

TEST(a_flat_triangle_takes_its_last_specular_colour)
{
    C3D_TLVERTEX corners[] = {tl_vertex(0, 0, WHITE), tl_vertex(32, 0, WHITE),
                              tl_vertex(0, 32, RED)};
    corners[2].spec_b = 0x80;
    set(C3D_ERS_VERTEX_TYPE, C3D_EV_TLVERTEX);
    set(C3D_ERS_SPECULAR_EN, TRUE);
    set(C3D_ERS_SHADE_MODE, C3D_ESH_FLAT);
    paint_strip(corners, 3);
    expect_pixel(20, 2, 0xFF0080);
}

TEST(a_tl_vertex_may_place_the_composite_texture_apart)
{
    use_map(plain_map(WHITE));
    set_pointer(C3D_ERS_COMPOSITE_SELECT, register_map(map_of(C3D_ETF_RGB8888, 2, 2, quarters)));
    set(C3D_ERS_COMPOSITE_EN, TRUE);
    set(C3D_ERS_COMPOSITE_FNC, C3D_ETEXCOMPFCN_MOD);
    C3D_TLVERTEX model = {.rhw = 0.5F, .tu = 0.75F, .tv = 0.25F};
    paint_tl(model);
    expect_pixel_near(5, 5, GREEN);

    model.composite.tu = 0.25F;
    model.composite.tv = 0.75F;
    paint_tl(model);
    expect_pixel_near(5, 5, BLUE);
    model.composite.rhw = 0.25F;
    model.composite.tu = 0.75F;
    paint_tl(model);
    expect_pixel_near(5, 5, YELLOW);
}
