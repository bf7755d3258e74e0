/* Random calls with wild values, after which a known scene must still come out right. */
#include "tests/front_cif/win32/support/cif.h"
#include "tests/front_cif/win32/support/stage.h"

enum { ROUNDS = 8, CALLS = 500, POOL = 8 };

/* Released ones stay in it. */
static IDirectDrawSurface *pool[POOL];
static IDirectDrawClipper *clipper;

static LONG wild(void)
{
    static const LONG extremes[] = {-1, 8192, 8193, INT32_MAX, INT32_MIN, 1 << 24, -(1 << 24)};
    return random_below(8) ? (LONG)random_below(40) : extremes[random_below(COUNT_OF(extremes))];
}

static RECT *wild_area(RECT *area)
{
    LONG left = wild() / 4;
    LONG top = wild() / 4;
    *area = (RECT){left, top, random_below(9) ? left + wild() / 2 : wild(), top + wild() / 2};
    return random_below(4) ? area : NULL;
}

static DWORD one_of(const DWORD *choices, size_t count)
{
    return choices[random_below(count)] | (random_below(4) ? 0 : choices[random_below(count)]);
}

static void create_any(IDirectDrawSurface **out)
{
    static const DWORD caps[] = {DDSCAPS_OFFSCREENPLAIN,
                                 DDSCAPS_SYSTEMMEMORY,
                                 DDSCAPS_ZBUFFER,
                                 DDSCAPS_TEXTURE | DDSCAPS_MIPMAP | DDSCAPS_COMPLEX,
                                 DDSCAPS_FLIP | DDSCAPS_COMPLEX,
                                 DDSCAPS_PRIMARYSURFACE};
    DDSURFACEDESC wanted =
        describe_surface(one_of(caps, COUNT_OF(caps)), (DWORD)wild(), 1 + random_below(40));
    if (!random_below(3))
        wanted = with_masks(wanted, 8 * random_below(6), (DWORD)wild(), 0, 0);
    wanted.dwFlags |= DDSD_BACKBUFFERCOUNT;
    wanted.dwBackBufferCount = random_below(3);
    IDirectDrawSurface *surface = NULL;
    if (IDirectDraw_CreateSurface(stage.directdraw, &wanted, &surface, NULL) == DD_OK)
        *out = surface;
}

static void blit_any(IDirectDrawSurface *target, IDirectDrawSurface *source)
{
    static const DWORD flags[] = {
        0, 0, DDBLT_COLORFILL, DDBLT_KEYSRCOVERRIDE, DDBLT_DDFX, DDBLT_KEYDESTOVERRIDE, DDBLT_ROP};
    RECT to;
    RECT from;
    DDBLTFX effects = {.dwDDFX = random_below(32), .dwFillColor = (DWORD)wild()};
    if (random_below(4)) {
        IDirectDrawSurface_Blt(target, wild_area(&to), source, wild_area(&from),
                               one_of(flags, COUNT_OF(flags)), &effects);
    } else {
        IDirectDrawSurface_BltFast(target, (DWORD)wild(), (DWORD)wild(), source, wild_area(&from),
                                   3);
    }
}

static void draw_into(IDirectDrawSurface *surface)
{
    RECT area;
    DDSURFACEDESC locked = {.dwSize = sizeof locked};
    if (IDirectDrawSurface_Lock(surface, wild_area(&area), &locked, 0, NULL) != DD_OK)
        return;
    IDirectDrawSurface_Unlock(surface, NULL);
    bool is_depth = !random_below(3);
    LONG pitch = random_below(3) ? locked.lPitch / 2 : 8 * (LONG)random_below(9);
    cif.ContextSetState(cif.context, is_depth ? C3D_ERS_SURF_Z_PTR : C3D_ERS_SURF_DRAW_PTR,
                        &locked.lpSurface);
    cif.ContextSetState(cif.context, is_depth ? C3D_ERS_SURF_Z_PITCH : C3D_ERS_SURF_DRAW_PITCH,
                        &pitch);
    cif.ContextSetState(cif.context, C3D_ERS_Z_MODE, &(DWORD){2 * random_below(2)});
    C3D_VTCF strip[3] = {{.r = 255}, {.x = 300, .g = 255}, {.y = 300, .b = 255}};
    cif.RenderBegin(cif.context);
    cif.RenderPrimStrip(strip, 3);
    if (random_below(2))
        cif.RenderEnd();
}

static void call_any(void)
{
    IDirectDrawSurface **slot = &pool[random_below(POOL)];
    IDirectDrawSurface *other = pool[random_below(POOL)];
    struct {
        RGNDATAHEADER header;
        RECT list[2];
    } region = {.header.nCount = 2};
    switch (random_below(16)) {
    case 0:
        IDirectDrawSurface_Release(*slot);
        create_any(slot);
        break;
    case 1:
        create_any(slot);
        break;
    case 2:
        IDirectDrawSurface_AddAttachedSurface(*slot, other);
        break;
    case 3:
        IDirectDrawSurface_DeleteAttachedSurface(*slot, 0, random_below(2) ? other : NULL);
        break;
    case 4:
        if (IDirectDrawSurface_GetAttachedSurface(*slot, &(DDSCAPS){0}, &other) == DD_OK)
            pool[random_below(POOL)] = other;
        break;
    case 5:
        IDirectDrawSurface_Flip(*slot, random_below(2) ? other : NULL, 0);
        break;
    case 6:
        wild_area(&region.list[0]);
        wild_area(&region.list[1]);
        IDirectDrawClipper_SetClipList(clipper, (RGNDATA *)&region, 0);
        IDirectDrawSurface_SetClipper(*slot, random_below(2) ? clipper : NULL);
        break;
    case 7:
    case 8:
        draw_into(*slot);
        break;
    default:
        blit_any(*slot, other);
    }
}

static void expect_known_scene(void)
{
    cif_close();
    cif_open();
    IDirectDrawSurface *surface = create_surface(DDSCAPS_OFFSCREENPLAIN, WIDTH, 8);
    fill(surface, NULL, BLUE);
    set_state(C3D_ERS_SURF_DRAW_PTR, (uintptr_t)address_of(surface));
    set_state(C3D_ERS_SURF_DRAW_PITCH, WIDTH);
    begin();
    draw_rectangle(0, 0, 4, 8, 0, 0xFF0000);
    end();
    EXPECT_EQUAL(pixel_at(surface, 3, 3) & WHITE, RED);
    EXPECT_EQUAL(pixel_at(surface, 4, 3), BLUE);
}

static void run_rounds(void)
{
    cif_open();
    EXPECT_OK(IDirectDraw_CreateClipper(stage.directdraw, 0, &clipper, NULL));
    for (int i = 0; i < POOL; i++)
        pool[i] = i % 2 ? stage.front : stage.back;
    for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < CALLS; i++)
            call_any();
        expect_known_scene();
    }
    cif_close();
    stage_close();
}

TEST(wild_calls_leave_everything_usable)
{
    use_setting("LOG_LEVEL", "none");
    use_setting("FPS_LIMIT", "0");
    stage_open_full_screen(16, 1);
    run_rounds();
    stage_open_windowed();
    run_rounds();
}
