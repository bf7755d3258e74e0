/* Contexts, and what ContextSetState accepts. */
#include <sys/mman.h>

#include "tests/front_cif/rig.h"

FIXTURE(rig_open, rig_close)

TEST(a_switch_draws_with_the_other_contexts_states)
{
    C3D_HRC first = context;
    rig_add_context();
    set(C3D_ERS_SHADE_MODE, C3D_ESH_SOLID);
    set_color(C3D_ERS_SOLID_CLR, BLUE);

    expect_ok(ATI3DCIF_RenderBegin(first));
    set_rect(C3D_ERS_SURF_VPORT, 8, 0, 31, 31);
    draw(COLUMN(0, RED));
    expect_refusal(ATI3DCIF_RenderSwitch(NULL), C3D_EC_BADPARAM, "not a context");
    expect_ok(ATI3DCIF_RenderSwitch(context));
    expect_area(0, 0, 1, SIDE, RED);
    draw(COLUMN(0, RED));
    expect_ok(ATI3DCIF_RenderSwitch(first));
    draw(COLUMN(1, GREEN));
    end();
    expect_area(8, 0, 9, SIDE, BLUE);
    expect_area(1, 0, 2, SIDE, GREEN);
}

TEST(a_stale_or_invented_context_is_refused)
{
    void *handles[] = {context, NULL, pixels, (void *)1, use_map(plain_map(RED))};
    expect_ok(ATI3DCIF_ContextDestroy(context));
    expect_ok(ATI3DCIF_ContextDestroy(NULL));
    rig_add_context();
    uint32_t pitch = PITCH;
    for (size_t i = 0; i < COUNT_OF(handles); i++) {
        expect_refusal(ATI3DCIF_ContextSetState(handles[i], C3D_ERS_SURF_DRAW_PITCH, &pitch),
                       C3D_EC_BADPARAM, "not a context");
        expect_refusal(ATI3DCIF_RenderBegin(handles[i]), C3D_EC_BADPARAM, "not a context");
    }
    expect_refusal(ATI3DCIF_ContextDestroy(handles[0]), C3D_EC_OK, "not a context");
    paint(WHOLE(GREEN));
    expect_pixel(5, 5, GREEN);
}

/* In one mode, the Z buffer is entered but no draw needs it. */
TEST_EACH(a_context_destroyed_in_its_block_leaves_freed_memory_alone, C3D_EZMODE_MAX)
{
    C3D_HRC survivor = context;
    uint8_t *memory =
        mmap(NULL, 2 * sizeof pixels, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    rig_add_context();
    use_depth(C3D_EZCMP_ALWAYS);
    set(C3D_ERS_Z_MODE, _i);
    set_pointer(C3D_ERS_SURF_DRAW_PTR, memory);
    set_pointer(C3D_ERS_SURF_Z_PTR, memory + sizeof pixels);
    begin();
    draw(WHOLE(RED));
    expect_equal(munmap(memory, 2 * sizeof pixels), 0);
    expect_ok(ATI3DCIF_ContextDestroy(context));
    expect_refusal(ATI3DCIF_RenderEnd(), C3D_EC_BADSTATE, "RenderBegin");

    context = survivor;
    paint(SQUARE(8, GREEN));
    expect_area(0, 0, 8, 8, GREEN);
}

TEST(there_may_be_256_contexts)
{
    C3D_HRC first = context;
    for (int i = 1; i < 256; i++) {
        rig_add_context();
        set(C3D_ERS_SHADE_MODE, C3D_ESH_SOLID);
    }
    expect_refusal((uintptr_t)ATI3DCIF_ContextCreate(), 0, "256");
    expect_ok(ATI3DCIF_ContextDestroy(context));
    rig_add_context();
    paint(COLUMN(0, RED));
    context = first;
    paint(COLUMN(1, GREEN));
    expect_pixel(0, 0, RED);
    expect_pixel(1, 0, GREEN);
}

TEST(an_unknown_state_or_a_missing_value_is_refused)
{
    expect_refusal(try_set(C3D_ERS_NUM, 0), C3D_EC_BADPARAM, "no state 37");
    expect_refusal(try_set((C3D_ERSID)-1, 0), C3D_EC_BADPARAM, "no state");
    for (C3D_ERSID state = 0; state < C3D_ERS_NUM; state++)
        expect_refusal(ATI3DCIF_ContextSetState(context, state, NULL), C3D_EC_BADPARAM, "NULL");
}

/* A scene that each state below can change, given the `before` states. */
static void paint_busy_scene(void)
{
    C3D_VTCF corners[4];
    patch_corners((struct patch){0, 0, 24, 24, 0x90C0A060, 1000, .repeats = 2}, corners);
    corners[1].r = 20;
    corners[3].w = 8;
    corners[3].s *= 8;
    corners[3].t *= 8;
    clear_pixels(BACKGROUND);
    clear_depths(500);
    paint_strip(corners, 4);
}

struct setting {
    C3D_ERSID state;
    uint32_t value;
};

static void use_two_textures(void)
{
    static uint32_t texels[16 * 16];
    for (uint32_t i = 0; i < COUNT_OF(texels); i++)
        texels[i] = i * 2654435761U;
    texels[0] = 0;
    C3D_TMAP map = map_of(C3D_ETF_RGB8888, 16, 16, texels);
    map.bMipMap = TRUE;
    set_pointer(C3D_ERS_TMAP_SELECT, register_map(map));
    set_pointer(C3D_ERS_COMPOSITE_SELECT, register_map(map_of(C3D_ETF_RGB8888, 4, 4, texels + 9)));
    set_pointer(C3D_ERS_SURF_Z_PTR, depths);
    set(C3D_ERS_SURF_Z_PITCH, PITCH);
}

#define NOTHING C3D_ERS_ENHANCED_COLOR_RANGE_EN, TRUE
#define TEXTURED C3D_ERS_TMAP_EN, TRUE
#define COMPOSITE C3D_ERS_COMPOSITE_EN, TRUE
#define ALPHA_TESTED C3D_ERS_ALPHA_DST_TEST_ENABLE, TRUE

/* `wild` is out of range, and the state then draws as with `becomes`. */
static const struct {
    C3D_ERSID state;
    uint32_t initial, other, wild, becomes;
    struct setting before[2];
} defaults[] = {
    {C3D_ERS_FG_CLR, 0, 0xFF, 0, 0, {{C3D_ERS_FOG_EN, TRUE}, {NOTHING}}},
    {C3D_ERS_VERTEX_TYPE, C3D_EV_VTCF, C3D_EV_VF, 5, C3D_EV_VF, {{NOTHING}, {NOTHING}}},
    {C3D_ERS_PRIM_TYPE, C3D_EPRIM_TRI, C3D_EPRIM_LINE, 5, C3D_EPRIM_LINE, {{NOTHING}, {NOTHING}}},
    {C3D_ERS_SOLID_CLR, 0, 0xFF, 0, 0, {{C3D_ERS_SHADE_MODE, C3D_ESH_SOLID}, {NOTHING}}},
    {C3D_ERS_SHADE_MODE, C3D_ESH_SMOOTH, C3D_ESH_FLAT, 4, C3D_ESH_FLAT, {{NOTHING}, {NOTHING}}},
    {C3D_ERS_TMAP_EN, FALSE, TRUE, 0x100, FALSE, {{NOTHING}, {NOTHING}}},
    {C3D_ERS_TMAP_LIGHT, C3D_ETL_NONE, C3D_ETL_MODULATE, 3, C3D_ETL_NONE, {{TEXTURED}, {NOTHING}}},
    {C3D_ERS_TMAP_PERSP_COR, C3D_ETPC_THREE, 0, 10, 0, {{TEXTURED}, {NOTHING}}},
    {C3D_ERS_TMAP_FILTER, C3D_ETFILT_MINPNT_MAG2BY2, 2, 7, 2, {{TEXTURED}, {NOTHING}}},
    {C3D_ERS_TMAP_TEXOP, C3D_ETEXOP_NONE, 3, 4, 3, {{TEXTURED}, {NOTHING}}},
    {C3D_ERS_ALPHA_SRC, C3D_EASRC_ONE, C3D_EASRC_ZERO, 8, C3D_EASRC_ONE, {{NOTHING}, {NOTHING}}},
    {C3D_ERS_ALPHA_DST, C3D_EADST_ZERO, C3D_EADST_ONE, 8, C3D_EADST_ZERO, {{NOTHING}, {NOTHING}}},
    {C3D_ERS_FOG_EN, FALSE, TRUE, 0xFF00, FALSE, {{NOTHING}, {NOTHING}}},
    {C3D_ERS_Z_CMP_FNC, C3D_EZCMP_ALWAYS, 1, 8, C3D_EZCMP_ALWAYS, {{C3D_ERS_Z_MODE, 1}, {NOTHING}}},
    {C3D_ERS_Z_MODE, C3D_EZMODE_OFF, 1, 3, 1, {{C3D_ERS_Z_CMP_FNC, C3D_EZCMP_LESS}, {NOTHING}}},
    {C3D_ERS_COMPOSITE_EN, FALSE, TRUE, 0, FALSE, {{TEXTURED}, {NOTHING}}},
    {C3D_ERS_COMPOSITE_FNC, C3D_ETEXCOMPFCN_BLEND, 1, 3, 0, {{TEXTURED}, {COMPOSITE}}},
    {C3D_ERS_COMPOSITE_FACTOR, 8, 7, 16, 15, {{TEXTURED}, {COMPOSITE}}},
    {C3D_ERS_COMPOSITE_FILTER, C3D_ETFILT_MIN2BY2_MAG2BY2, 0, 7, 0, {{TEXTURED}, {COMPOSITE}}},
    {C3D_ERS_COMPOSITE_FACTOR_ALPHA, FALSE, TRUE, 0, FALSE, {{TEXTURED}, {COMPOSITE}}},
    {C3D_ERS_LOD_BIAS_LEVEL, 0, 8, 99, 15, {{TEXTURED}, {NOTHING}}},
    {C3D_ERS_ALPHA_DST_TEST_ENABLE, FALSE, TRUE, 0, FALSE, {{NOTHING}, {NOTHING}}},
    {C3D_ERS_ALPHA_DST_TEST_FNC, C3D_EACMP_ALWAYS, 0, 8, 7, {{ALPHA_TESTED}, {NOTHING}}},
    {C3D_ERS_ALPHA_DST_WRITE_SELECT, C3D_EASEL_ZERO, 1, 2, 1, {{ALPHA_TESTED}, {NOTHING}}},
    {C3D_ERS_ALPHA_DST_REFERENCE,
     0,
     1,
     256,
     255,
     {{ALPHA_TESTED}, {C3D_ERS_ALPHA_DST_TEST_FNC, C3D_EACMP_EQUAL}}},
};

static bool draws_the_same_with(C3D_ERSID state, uint32_t value)
{
    static uint32_t before[SIDE][PITCH];
    paint_busy_scene();
    memcpy(before, pixels, sizeof before);
    set(state, value);
    paint_busy_scene();
    return memcmp(before, pixels, sizeof before) == 0;
}

TEST(each_state_starts_at_its_default_and_tolerates_a_wild_value)
{
    for (size_t i = 0; i < COUNT_OF(defaults); i++) {
        C3D_ERSID state = defaults[i].state;
        rig_add_context();
        use_two_textures();
        for (int j = 0; j < 2; j++)
            set(defaults[i].before[j].state, defaults[i].before[j].value);

        /* Each comparison gives the state's number, for the report of a failure. */
        expect_equal(draws_the_same_with(state, defaults[i].initial) ? -1 : (int)state, -1);
        expect_equal(draws_the_same_with(state, defaults[i].other) ? (int)state : -1, -1);
        set(state, defaults[i].wild);
        expect_equal(draws_the_same_with(state, defaults[i].becomes) ? -1 : (int)state, -1);
    }
}

TEST(a_wild_value_is_logged)
{
    expect_refusal(try_set(C3D_ERS_TMAP_LIGHT, 77), C3D_EC_OK, "77 is no value of C3D_ERS_TMAP_L");
    expect_refusal(try_set(C3D_ERS_ALPHA_DST_WRITE_SELECT, 3), C3D_EC_OK, "3 is no value");
}

TEST(the_enhanced_colour_range_changes_nothing)
{
    expect(draws_the_same_with(C3D_ERS_ENHANCED_COLOR_RANGE_EN, TRUE));
    assert_nothing_logged();
}
