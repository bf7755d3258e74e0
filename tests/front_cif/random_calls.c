/* Seeded sequences of calls with wild values. Each call must give a known code, nothing outside the
 * memory that was named may be written, and a plain scene must draw right afterwards. */
#include "tests/front_cif/rig.h"

FIXTURE(rig_open, rig_close)

enum { ROWS = 16, WIDEST = 32, GUARD = 0x5A };

/* Either holds ROWS rows of any pitch up to WIDEST, or a texture of up to 16x16, and is followed by
 * as many bytes that nothing may write. */
static _Alignas(8) uint8_t memories[2][2][ROWS * WIDEST * 4];
static void *handles[16];
static uint32_t seed;

static uint32_t below(uint32_t limit)
{
    seed = seed * 1664525 + 1013904223;
    return (seed >> 8) % limit;
}

static uint32_t wild_word(uint32_t usual_limit)
{
    static const uint32_t words[] = {0x7FFFFFFF, 0x80000000, 0xFFFFFFFF, 0x10000};
    return below(10) ? below(usual_limit) : words[below(COUNT_OF(words))];
}

static float wild_float(void)
{
    static const float floats[] = {NAN, INFINITY, -INFINITY, 1e30F, -1e9F, 1e-40F, 0, 65536};
    return below(12) ? (float)below(192) / 4 - 8 : floats[below(COUNT_OF(floats))];
}

static void **any_handle(void)
{
    return &handles[below(COUNT_OF(handles))];
}

static void *any_memory(void)
{
    return below(12) ? memories[below(2)][0] : NULL;
}

static C3D_EC set_any_state(void)
{
    C3D_ERSID state = wild_word(C3D_ERS_NUM);
    switch (state) {
    case C3D_ERS_TMAP_SELECT:
    case C3D_ERS_COMPOSITE_SELECT:
        return try_set_pointer(state, *any_handle());
    case C3D_ERS_SURF_DRAW_PTR:
    case C3D_ERS_SURF_Z_PTR:
        return try_set_pointer(state, any_memory());
    case C3D_ERS_SURF_DRAW_PITCH:
        return try_set(state, 4 * below(WIDEST / 4 + 1));
    case C3D_ERS_SURF_Z_PITCH: /* 0 would be the screen's, which is wider than the memory. */
        return try_set(state, 4 + 4 * below(WIDEST / 4));
    case C3D_ERS_SURF_VPORT:
    case C3D_ERS_SURF_SCISSOR:
        return ATI3DCIF_ContextSetState(
            context, state, &(C3D_RECT){wild_word(4), wild_word(4), below(ROWS), wild_word(64)});
    default:
        return try_set(state, wild_word(state == C3D_ERS_SURF_DRAW_PF ? 12 : 6));
    }
}

static C3D_EC draw_anything(void)
{
    float values[8][11];
    void *pointers[8];
    C3D_UINT32 indices[8];
    for (int i = 0; i < 8; i++) {
        for (int j = 0; j < 11; j++)
            values[i][j] = wild_float();
        pointers[i] = below(60) ? values[i] : NULL;
        indices[i] = below(60) ? below(8) : ~0U;
    }
    uint32_t count = below(30) ? below(9) : ~0U;
    uint32_t kind = below(3);
    if (kind == 0)
        return ATI3DCIF_RenderPrimStrip(values, count);
    return kind == 1 ? ATI3DCIF_RenderPrimList(pointers, count)
                     : ATI3DCIF_RenderPrimMesh(pointers, indices, count);
}

static C3D_EC register_anything(void)
{
    static const uint32_t formats[] = {1, 2, 3, 4, 5, 6, 7, 8, 11, 15, 20};
    C3D_TMAP map = map_of(formats[below(COUNT_OF(formats))], 1, 1, NULL);
    for (int level = 0; level < cu32MAX_TMAP_LEV; level++)
        map.apvLevels[level] = any_memory();
    map.u32MaxMapXSizeLg2 = wild_word(5);
    map.u32MaxMapYSizeLg2 = wild_word(5);
    map.bMipMap = below(2);
    map.bClampS = below(2);
    map.eTexTiling = wild_word(3);
    map.htxpalTexPalette = below(3) ? NULL : *any_handle();
    return ATI3DCIF_TextureReg(&map, any_handle());
}

static C3D_EC call_anything(void)
{
    uint32_t choice = below(40);
    switch (choice) {
    case 0:
    case 1:
    case 2:
        return ATI3DCIF_RenderBegin(below(8) ? context : *any_handle());
    case 3:
        return below(2) ? ATI3DCIF_RenderEnd() : ATI3DCIF_RenderSwitch(context);
    case 4:
    case 5:
        return register_anything();
    case 6:
        return below(2) ? ATI3DCIF_TextureUnreg(*any_handle())
                        : ATI3DCIF_TexturePaletteDestroy(*any_handle());
    case 7:
        return ATI3DCIF_TexturePaletteCreate(wild_word(5), any_memory(), any_handle());
    case 8:
        return ATI3DCIF_TexturePaletteAnimate(*any_handle(), wild_word(20), wild_word(300),
                                              any_memory());
    case 9:
        return ATI3DCIF_LoadObject(any_memory(), any_memory(), below(sizeof memories[0][0]));
    default:
        return choice < 15 ? draw_anything() : set_any_state();
    }
}

static void call_at_random(int count)
{
    rig_add_context();
    set_rect(C3D_ERS_SURF_VPORT, 0, 0, WIDEST - 1, ROWS - 1);
    set(C3D_ERS_SURF_DRAW_PITCH, WIDEST);
    set(C3D_ERS_SURF_Z_PITCH, WIDEST);
    set_pointer(C3D_ERS_SURF_DRAW_PTR, memories[0][0]);
    for (int i = 0; i < count; i++) {
        C3D_EC result = call_anything();
        expect(result == C3D_EC_OK || result == C3D_EC_GENFAIL || result == C3D_EC_BADPARAM ||
               result == C3D_EC_BADSTATE);
    }
    if (below(2))
        ATI3DCIF_RenderEnd();
    expect_ok(ATI3DCIF_ContextDestroy(context));
}

static void run_sequences(uint32_t count, int calls, bool draws)
{
    C3D_HRC sane = context;
    use_map(map_of(C3D_ETF_RGB8888, 2, 1, (uint32_t[]){RED, GREEN}));
    memset(memories, GUARD, sizeof memories);
    memset(handles, 0, sizeof handles);
    for (uint32_t sequence = 1; sequence <= count; sequence++) {
        seed = sequence;
        call_at_random(calls);
        for (size_t i = 0; i < sizeof memories[0][1]; i++)
            expect(memories[0][1][i] == GUARD && memories[1][1][i] == GUARD);

        context = sane;
        clear_pixels(BACKGROUND);
        uint64_t triangles = tp_counter_total(TP_COUNTER_TRIANGLES);
        paint(SQUARE(8, WHITE));
        expect_equal(tp_counter_total(TP_COUNTER_TRIANGLES) - triangles, 2);
        if (draws) {
            expect_area(0, 0, 4, 8, RED);
            expect_area(4, 0, 8, 8, GREEN);
        }
    }
}

/* Each new state costs a shader, so the sequences that draw are few. */
TEST(wild_calls_spoil_no_later_drawing)
{
    run_sequences(6, 250, true);
}

TEST(many_more_wild_calls_are_survived_with_nothing_drawing)
{
    rig_reopen("backend", "null");
    run_sequences(200, 600, false);
}
