/* The DirectDraw object, COM's rules, and what the card says about itself. */
#include "tests/front_cif/win32/support/stage.h"

TEST(every_version_is_one_object)
{
    stage_open();
    IDirectDraw2 *second = query(stage.directdraw, &IID_IDirectDraw2);
    IDirectDraw4 *fourth = query(second, &IID_IDirectDraw4);
    EXPECT(query(fourth, &IID_IUnknown) == stage.directdraw);
    EXPECT_OK(IDirectDraw2_SetDisplayMode(second, 400, 300, 32, 0, 0));
    DDSURFACEDESC2 mode = {.dwSize = sizeof mode};
    EXPECT_OK(IDirectDraw4_GetDisplayMode(fourth, &mode));
    EXPECT_EQUAL(mode.dwWidth, 400);
    EXPECT_EQUAL(mode.ddpfPixelFormat.dwRBitMask, 0xFF0000);

    IDirectDrawSurface *surface = create_surface(DDSCAPS_OFFSCREENPLAIN, 8, 8);
    IDirectDrawSurface3 *third =
        query(query(surface, &IID_IDirectDrawSurface2), &IID_IDirectDrawSurface3);
    IDirectDrawSurface4 *last = query(third, &IID_IDirectDrawSurface4);
    set_pixel(surface, 3, 2, 0x123456);
    DDSURFACEDESC2 locked = {.dwSize = sizeof locked};
    EXPECT_OK(IDirectDrawSurface4_Lock(last, AREA(3, 2, 4, 3), &locked, 0, NULL));
    EXPECT_EQUAL(*(uint32_t *)locked.lpSurface, 0x123456);
    EXPECT_OK(IDirectDrawSurface4_Unlock(last, AREA(3, 2, 4, 3)));
    void *parent = NULL;
    EXPECT_OK(IDirectDrawSurface3_GetDDInterface(third, &parent));
    EXPECT(parent == stage.directdraw);

    EXPECT_REFUSAL(IDirectDraw_QueryInterface(stage.directdraw, &IID_IDirectDraw7, &parent),
                   E_NOINTERFACE);
    EXPECT(!parent);
    IDirectDraw2_Release(second);
    IDirectDraw4_Release(fourth);
}

TEST(each_interface_has_its_own_count)
{
    stage_open();
    IDirectDraw2 *second = query(stage.directdraw, &IID_IDirectDraw2);
    IDirectDrawSurface *surface = create_surface(DDSCAPS_OFFSCREENPLAIN, 8, 8);
    IDirectDrawSurface2 *later = query(surface, &IID_IDirectDrawSurface2);
    for (int i = 0; i < 2; i++) {
        EXPECT_EQUAL(IDirectDraw_Release(stage.directdraw), 0);
        EXPECT_EQUAL(IDirectDrawSurface_Release(surface), 0);
    }
    EXPECT_EQUAL(IDirectDraw2_AddRef(second), 2);
    EXPECT_EQUAL(IDirectDraw2_Release(second), 1);
    EXPECT_OK(IDirectDrawSurface2_IsLost(later));
    EXPECT_EQUAL(IDirectDrawSurface2_Release(later), 0);
    EXPECT_REFUSAL(IDirectDrawSurface2_IsLost(later), DDERR_INVALIDOBJECT);
    EXPECT_EQUAL(IDirectDraw2_Release(second), 0);
    EXPECT_REFUSAL(IDirectDraw2_Compact(second), DDERR_INVALIDOBJECT);
}

TEST(an_old_structure_is_not_overrun)
{
    stage_open();
    IDirectDrawSurface *surface = create_surface(DDSCAPS_OFFSCREENPLAIN, 8, 8);
    DDSURFACEDESC descriptions[2] = {{.dwSize = sizeof(DDSURFACEDESC)}, {.dwSize = 77}};
    DDSCAPS surface_caps[2] = {{0}, {77}};
    DDCAPS_DX3 caps[2] = {{.dwSize = sizeof(DDCAPS_DX3)}, {.dwSize = 77}};
    EXPECT_OK(IDirectDrawSurface_GetSurfaceDesc(surface, descriptions));
    EXPECT_OK(IDirectDraw_GetDisplayMode(stage.directdraw, descriptions));
    EXPECT_OK(IDirectDrawSurface_GetCaps(surface, surface_caps));
    EXPECT_OK(IDirectDraw_GetCaps(stage.directdraw, (DDCAPS *)caps, NULL));
    EXPECT(descriptions[1].dwSize == 77 && surface_caps[1].dwCaps == 77 && caps[1].dwSize == 77);
    EXPECT(caps[0].dwCaps & DDCAPS_BLTSTRETCH && caps[0].ddsCaps.dwCaps & DDSCAPS_ZBUFFER);

    EXPECT_REFUSAL(IDirectDrawSurface_GetSurfaceDesc(surface, &descriptions[1]),
                   DDERR_INVALIDPARAMS);
    EXPECT_REFUSAL(IDirectDrawSurface_Lock(surface, NULL, &descriptions[1], 0, NULL),
                   DDERR_INVALIDPARAMS);
    EXPECT_REFUSAL(IDirectDraw_GetCaps(stage.directdraw, (DDCAPS *)&caps[1], NULL),
                   DDERR_INVALIDPARAMS);
}

TEST(objects_that_went_with_their_parent_can_still_be_called)
{
    stage_open_full_screen(16, 1);
    while (IDirectDrawSurface_Release(stage.back))
        ;
    fill(stage.back, NULL, RED);
    EXPECT_EQUAL(IDirectDraw_Release(stage.directdraw), 0);
    EXPECT_REFUSAL(IDirectDrawSurface_Flip(stage.front, NULL, 0), DDERR_INVALIDOBJECT);
    EXPECT_EQUAL(IDirectDrawSurface_Release(stage.back), 0);
    EXPECT_EQUAL(IDirectDrawSurface_Release(stage.front), 0);
}

TEST(a_version_4_surface_keeps_its_parent)
{
    stage_open();
    IDirectDraw4 *fourth = query(stage.directdraw, &IID_IDirectDraw4);
    DDSURFACEDESC2 wanted = {sizeof wanted, DDSD_WIDTH | DDSD_HEIGHT, .dwWidth = 4, .dwHeight = 4};
    IDirectDrawSurface4 *surface = NULL;
    EXPECT_OK(IDirectDraw4_CreateSurface(fourth, &wanted, &surface, NULL));
    IDirectDraw4_Release(fourth);
    EXPECT_EQUAL(IDirectDraw_Release(stage.directdraw), 1);
    EXPECT_OK(IDirectDrawSurface4_IsLost(surface));
    EXPECT_EQUAL(IDirectDrawSurface4_Release(surface), 0);
    EXPECT_REFUSAL(IDirectDraw_Compact(stage.directdraw), DDERR_INVALIDOBJECT);
}

TEST(com_makes_an_object_and_a_clipper)
{
    IClassFactory *factory = NULL;
    IDirectDraw2 *directdraw = NULL;
    IDirectDrawClipper *clipper = NULL;
    __typeof__(&DllGetClassObject) get = REAL(beside_program("ddraw.dll"), DllGetClassObject);
    EXPECT_OK(get(&CLSID_DirectDraw, &IID_IClassFactory, (void **)&factory));
    EXPECT_OK(
        factory->lpVtbl->CreateInstance(factory, NULL, &IID_IDirectDraw2, (void **)&directdraw));
    EXPECT_OK(IDirectDraw2_Initialize(directdraw, NULL));
    EXPECT_EQUAL(IDirectDraw2_Initialize(directdraw, NULL), DDERR_ALREADYINITIALIZED);
    EXPECT_EQUAL(IDirectDraw2_Release(directdraw), 0);

    EXPECT_OK(get(&CLSID_DirectDrawClipper, &IID_IClassFactory, (void **)&factory));
    EXPECT_OK(
        factory->lpVtbl->CreateInstance(factory, NULL, &IID_IDirectDrawClipper, (void **)&clipper));
    EXPECT_OK(IDirectDrawClipper_Initialize(clipper, NULL, 0));
    EXPECT_EQUAL(IDirectDrawClipper_Release(clipper), 0);
    EXPECT_OK(DirectDrawCreateClipper(0, &clipper, NULL));
    EXPECT_EQUAL(IDirectDrawClipper_Release(clipper), 0);
}

TEST(version_7_comes_from_the_system)
{
    IDirectDraw7 *seventh = NULL;
    EXPECT_REFUSAL(DirectDrawCreateEx(NULL, (void **)&seventh, &IID_IDirectDraw7, NULL), DD_OK);
    EXPECT_OK(IDirectDraw7_SetCooperativeLevel(seventh, NULL, DDSCL_NORMAL));
    EXPECT_EQUAL(IDirectDraw7_Release(seventh), 0);
}

static BOOL WINAPI count_driver(GUID *id, char *description, char *name, void *count)
{
    *(int *)count += !id && description[0] && strcmp(name, "display") == 0;
    return TRUE;
}

static BOOL WINAPI count_wide_driver(GUID *id, WCHAR *description, WCHAR *name, void *count,
                                     HMONITOR monitor)
{
    *(int *)count += !id && !monitor && description[0] && lstrcmpW(name, L"display") == 0;
    return TRUE;
}

TEST(there_is_one_driver)
{
    int count = 0;
    EXPECT_OK(DirectDrawEnumerateA(count_driver, &count));
    EXPECT_OK(DirectDrawEnumerateExW(count_wide_driver, &count, DDENUM_ATTACHEDSECONDARYDEVICES));
    EXPECT_EQUAL(count, 2);
}

TEST(a_callback_that_is_no_code_is_refused)
{
    const uintptr_t wild = 0xDEADBEEF;
    stage_open_full_screen(16, 1);
    EXPECT_REFUSAL(DirectDrawEnumerateA((LPDDENUMCALLBACKA)wild, NULL), DDERR_INVALIDPARAMS);
    EXPECT_REFUSAL(DirectDrawEnumerateExW((LPDDENUMCALLBACKEXW)wild, NULL, 0), DDERR_INVALIDPARAMS);
    EXPECT_REFUSAL(
        IDirectDraw_EnumDisplayModes(stage.directdraw, 0, NULL, NULL, (LPDDENUMMODESCALLBACK)wild),
        DDERR_INVALIDPARAMS);
    EXPECT_REFUSAL(IDirectDraw_EnumSurfaces(stage.directdraw,
                                            DDENUMSURFACES_DOESEXIST | DDENUMSURFACES_ALL, NULL,
                                            NULL, (LPDDENUMSURFACESCALLBACK)wild),
                   DDERR_INVALIDPARAMS);
    EXPECT_REFUSAL(
        IDirectDrawSurface_EnumAttachedSurfaces(stage.front, NULL, (LPDDENUMSURFACESCALLBACK)wild),
        DDERR_INVALIDPARAMS);
}

TEST(the_tables_of_methods_can_be_written)
{
    stage_open_windowed();
    IDirectDrawClipper *clipper = NULL;
    IDirectDrawPalette *palette = NULL;
    PALETTEENTRY entries[2] = {{0}};
    EXPECT_OK(IDirectDrawSurface_GetClipper(stage.front, &clipper));
    EXPECT_OK(IDirectDraw_CreatePalette(stage.directdraw, DDPCAPS_1BIT, entries, &palette, NULL));
    IDirectDraw2 *second = query(stage.directdraw, &IID_IDirectDraw2);
    IDirectDraw2_Release(second);
    IDirectDrawGammaControl *gamma = query(stage.front, &IID_IDirectDrawGammaControl);
    void *objects[] = {stage.directdraw, second, stage.front, gamma, clipper, palette};
    for (size_t i = 0; i < COUNT_OF(objects); i++)
        EXPECT(!IsBadWritePtr(*(void **)objects[i], sizeof(IUnknownVtbl)));
}

static HRESULT WINAPI add_depth(DDSURFACEDESC *mode, void *sum)
{
    if (mode->dwSize == sizeof *mode &&
        mode->lPitch == 80 * (LONG)mode->ddpfPixelFormat.dwRGBBitCount)
        *(DWORD *)sum += mode->ddpfPixelFormat.dwRGBBitCount;
    return DDENUMRET_OK;
}

static HRESULT WINAPI count_one_mode(DDSURFACEDESC *mode, void *count)
{
    *(DWORD *)count += mode->dwRefreshRate == 60;
    return DDENUMRET_CANCEL;
}

TEST(modes_are_listed)
{
    stage_open();
    DWORD sum = 0;
    DDSURFACEDESC filter = describe_surface(0, 640, 480);
    EXPECT_OK(IDirectDraw_EnumDisplayModes(stage.directdraw, 0, &filter, &sum, add_depth));
    EXPECT_EQUAL(sum, 8 + 16 + 32);
    sum = 0;
    EXPECT_OK(IDirectDraw_EnumDisplayModes(stage.directdraw, DDEDM_REFRESHRATES, NULL, &sum,
                                           count_one_mode));
    EXPECT_EQUAL(sum, 1);
    EXPECT_REFUSAL(IDirectDraw_SetDisplayMode(stage.directdraw, 640, 480, 12), DDERR_INVALIDMODE);
    EXPECT_REFUSAL(IDirectDraw_SetDisplayMode(stage.directdraw, 0, 480, 16), DDERR_INVALIDMODE);
}

static DWORD free_video_memory(void)
{
    DDCAPS caps = {.dwSize = sizeof caps};
    DWORD total = 0;
    DWORD unused = 0;
    IDirectDraw2 *second = query(stage.directdraw, &IID_IDirectDraw2);
    EXPECT_OK(IDirectDraw2_GetCaps(second, &caps, NULL));
    EXPECT_OK(
        IDirectDraw2_GetAvailableVidMem(second, &(DDSCAPS){DDSCAPS_TEXTURE}, &total, &unused));
    EXPECT(total == 16 << 20 && caps.dwVidMemTotal == total && caps.dwVidMemFree == unused);
    IDirectDraw2_Release(second);
    return unused;
}

TEST(video_memory_runs_out_as_its_figures_say)
{
    stage_open();
    DDSURFACEDESC wanted = describe_surface(DDSCAPS_TEXTURE | DDSCAPS_VIDEOMEMORY, 1024, 1024);
    IDirectDrawSurface *surfaces[8];
    for (DWORD i = 0; i < COUNT_OF(surfaces); i++) {
        EXPECT_EQUAL(free_video_memory(), (16 - 2 * i) << 20);
        surfaces[i] = create_described(wanted);
        fill(surfaces[i], NULL, i);
    }
    IDirectDrawSurface *more = NULL;
    EXPECT_REFUSAL(IDirectDraw_CreateSurface(stage.directdraw, &wanted, &more, NULL),
                   DDERR_OUTOFVIDEOMEMORY);
    EXPECT(lock(create_surface(DDSCAPS_TEXTURE, 8, 8)).ddsCaps.dwCaps & DDSCAPS_SYSTEMMEMORY);

    IDirectDrawSurface_Release(surfaces[3]);
    surfaces[3] = create_described(wanted);
    EXPECT_EQUAL(pixel_at(surfaces[3], 5, 5), 0);
    fill(surfaces[3], NULL, 3);
    for (DWORD i = 0; i < COUNT_OF(surfaces); i++)
        EXPECT(pixel_at(surfaces[i], 0, 0) == i && pixel_at(surfaces[i], 1023, 1023) == i);
}

static BOOL is_blank(void)
{
    BOOL blank = FALSE;
    EXPECT_OK(IDirectDraw_GetVerticalBlankStatus(stage.directdraw, &blank));
    return blank;
}

TEST(the_beam_moves)
{
    stage_open();
    DWORD line = 0;
    WAIT_UNTIL(is_blank());
    WAIT_UNTIL(!is_blank());
    WAIT_UNTIL(IDirectDraw_GetScanLine(stage.directdraw, &line) == DD_OK && line > 0);
    DWORD start = timeGetTime();
    for (int i = 0; i < 13; i++)
        EXPECT_OK(IDirectDraw_WaitForVerticalBlank(stage.directdraw, DDWAITVB_BLOCKBEGIN, NULL));
    EXPECT(timeGetTime() - start >= 12 * 1000 / 60 - 2);
}

TEST(a_lacking_method_says_so_once)
{
    stage_open();
    IDirectDrawSurface *surface = create_surface(DDSCAPS_OFFSCREENPLAIN, 8, 8);
    EXPECT_EQUAL(IDirectDrawSurface_SetOverlayPosition(surface, 1, 2), DDERR_UNSUPPORTED);
    EXPECT_REFUSAL(IDirectDrawSurface_SetOverlayPosition(surface, 1, 2), DDERR_UNSUPPORTED);
}

TEST(calls_out_of_order_are_refused)
{
    IDirectDraw *early = NULL;
    IDirectDrawSurface *surface = NULL;
    DDSURFACEDESC wanted = describe_surface(DDSCAPS_PRIMARYSURFACE, 0, 0);
    EXPECT_OK(DirectDrawCreate(NULL, &early, NULL));
    HRESULT result = IDirectDraw_CreateSurface(early, &wanted, &surface, NULL);
    IDirectDraw_Release(early);
    EXPECT_REFUSAL(result, DDERR_NOCOOPERATIVELEVELSET);

    stage_open();
    EXPECT_REFUSAL(IDirectDraw_SetCooperativeLevel(stage.directdraw, NULL, DDSCL_EXCLUSIVE),
                   DDERR_INVALIDPARAMS);
    wanted.ddsCaps.dwCaps |= DDSCAPS_FLIP | DDSCAPS_COMPLEX;
    EXPECT_REFUSAL(IDirectDraw_CreateSurface(stage.directdraw, &wanted, &surface, NULL),
                   DDERR_NOEXCLUSIVEMODE);
    stage.front = create_surface(DDSCAPS_PRIMARYSURFACE, 0, 0);
    EXPECT_REFUSAL(IDirectDraw_CreateSurface(stage.directdraw, &wanted, &surface, NULL),
                   DDERR_PRIMARYSURFACEALREADYEXISTS);
    EXPECT_REFUSAL(IDirectDrawSurface_Flip(stage.front, NULL, 0), DDERR_NOTFLIPPABLE);
}
