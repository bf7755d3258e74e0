/* The workload as a full-screen game draws it: fills, a call for each triangle, and Flip. */
#include "tests/front_cif/win32/bench/presenter.h"

#include "tests/front_cif/win32/support/cif.h"
#include "tests/front_cif/win32/support/stage.h"

enum { BACKGROUND_565 = 0x220C };

static IDirectDrawSurface *depth, *fence;
static C3D_HTX *textures;

static void load_textures(const struct workload *workload)
{
    DWORD side = (DWORD)workload->recipe.texture_side;
    textures = bench_allocate((size_t)workload->recipe.textures, sizeof *textures);
    for (int i = 0; i < workload->recipe.textures; i++) {
        IDirectDrawSurface *surface = create_surface(DDSCAPS_TEXTURE, side, side);
        C3D_TMAP map = {.u32Size = sizeof map,
                        .apvLevels = {lock(surface).lpSurface},
                        .u32MaxMapXSizeLg2 = log2_int(side),
                        .u32MaxMapYSizeLg2 = log2_int(side),
                        .eTexFormat = C3D_ETF_RGB565};
        memcpy(map.apvLevels[0], workload->texels + (size_t)i * workload->texture_bytes,
               workload->texture_bytes);
        unlock(surface);
        EXPECT_OK(cif.TextureReg(&map, &textures[i]));
    }
}

/* In a frame, so that the picture has the floor's size and both windows are seen whole. */
static HWND open_dlls(const struct workload *workload)
{
    use_setting("FPS_LIMIT", "0");
    use_setting("VSYNC", "off");
    use_setting("FULLSCREEN", "off");
    use_setting("DDRAW_16_BIT", "565");
    use_setting("CONFIG", "NUL");
    stage_open_in_mode(VIEW_WIDTH, VIEW_HEIGHT, 16, 1);
    depth = create_surface(DDSCAPS_ZBUFFER, VIEW_WIDTH, VIEW_HEIGHT);
    fence = create_surface(DDSCAPS_OFFSCREENPLAIN, 1, 1);
    cif_open();
    load_textures(workload);
    set_state(C3D_ERS_SURF_Z_PTR, (uintptr_t)address_of(depth));
    return stage.window;
}

/* Every state is set again for each run, though only the texture changes. */
static void draw_run(const struct run *run, const struct scene_vertex *v)
{
    set_state(C3D_ERS_SHADE_MODE, C3D_ESH_SMOOTH);
    set_state(C3D_ERS_TMAP_EN, TRUE);
    set_state(C3D_ERS_TMAP_SELECT, (uintptr_t)textures[run->texture]);
    set_state(C3D_ERS_TMAP_LIGHT, C3D_ETL_MODULATE);
    set_state(C3D_ERS_TMAP_FILTER, C3D_ETFILT_MIN2BY2_MAG2BY2);
    set_state(C3D_ERS_Z_MODE, C3D_EZMODE_TESTON_WRITEZ);
    set_state(C3D_ERS_Z_CMP_FNC, C3D_EZCMP_LESS);
    for (const struct scene_vertex *last = v + run->vertex_count; v < last;) {
        C3D_VTCF corners[3];
        for (int i = 0; i < 3; i++, v++) {
            corners[i] = (C3D_VTCF){v->x,   v->y,       v->z * 65535, v->u * v->rhw, v->v * v->rhw,
                                    v->rhw, v->r * 255, v->g * 255,   v->b * 255,    255};
        }
        EXPECT_OK(cif.RenderPrimStrip(corners, 3));
    }
}

static void show_frame(const struct workload *workload, int pose)
{
    fill(stage.back, NULL, BACKGROUND_565);
    fill(depth, NULL, 0xFFFF);
    set_state(C3D_ERS_SURF_DRAW_PTR, (uintptr_t)address_of(stage.back));
    begin();
    for (const struct run *run = workload->runs; run < workload->runs + workload->run_count; run++)
        draw_run(run, workload->vertices[pose] + run->first_vertex);
    end();
    flip();
}

/* Flip returns before its frame is drawn. A pixel that is drawn later cannot be read before it. */
static void finish(void)
{
    fill(fence, NULL, 0);
    DDSURFACEDESC locked = lock(fence);
    unlock(fence);
    set_state(C3D_ERS_SURF_DRAW_PTR, (uintptr_t)locked.lpSurface);
    set_state(C3D_ERS_SURF_DRAW_PITCH, (uintptr_t)locked.lPitch / sizeof(uint16_t));
    set_state(C3D_ERS_TMAP_EN, FALSE);
    set_state(C3D_ERS_Z_MODE, C3D_EZMODE_OFF);
    begin();
    draw_rectangle(0, 0, 1, 1, 0, 0xFFFFFF);
    end();
    EXPECT_EQUAL(pixel_at(fence, 0, 0), 0xFFFF);
    set_state(C3D_ERS_SURF_DRAW_PITCH, VIEW_WIDTH);
}

const struct presenter dll_presenter = {open_dlls, show_frame, finish};
