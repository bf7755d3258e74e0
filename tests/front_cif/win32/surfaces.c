/* Surfaces in memory: their kinds, chains, locks, palettes and clippers. */
#include "tests/front_cif/win32/support/stage.h"

static IDirectDrawSurface *plain(void)
{
    return create_surface(DDSCAPS_OFFSCREENPLAIN, 8, 8);
}

static HRESULT try_to_create(DDSURFACEDESC wanted)
{
    IDirectDrawSurface *surface;
    return IDirectDraw_CreateSurface(stage.directdraw, &wanted, &surface, NULL);
}

TEST(a_flip_passes_memory_round_the_chain)
{
    stage_open_full_screen(16, 2);
    IDirectDrawSurface *third = attached_to(stage.back, DDSCAPS_FLIP);
    EXPECT(attached_to(third, DDSCAPS_FLIP) == stage.front);
    EXPECT_EQUAL(lock(stage.front).dwBackBufferCount, 2);
    EXPECT_REFUSAL(IDirectDrawSurface_Flip(stage.front, NULL, 0), DDERR_SURFACEBUSY);
    unlock(stage.front);

    void *addresses[] = {address_of(stage.front), address_of(stage.back), address_of(third)};
    for (int turn = 1; turn <= 3; turn++) {
        flip();
        EXPECT(address_of(stage.front) == addresses[turn % 3]);
        EXPECT(address_of(stage.back) == addresses[(turn + 1) % 3]);
    }
    EXPECT_OK(IDirectDrawSurface_Flip(stage.front, third, 0));
    EXPECT(address_of(stage.front) == addresses[2] && address_of(stage.back) == addresses[1]);
    EXPECT_REFUSAL(IDirectDrawSurface_Flip(stage.front, plain(), 0), DDERR_NOTFLIPPABLE);
    EXPECT_REFUSAL(IDirectDrawSurface_DeleteAttachedSurface(stage.front, 0, stage.back),
                   DDERR_CANNOTDETACHSURFACE);
}

static HRESULT WINAPI count_surface(IDirectDrawSurface *surface, DDSURFACEDESC *description,
                                    void *count)
{
    *(int *)count += description->dwSize == sizeof *description;
    IDirectDrawSurface_Release(surface);
    return DDENUMRET_OK;
}

TEST(a_program_builds_its_own_chain)
{
    stage_open_full_screen(16, 0);
    IDirectDrawSurface *back = create_surface(DDSCAPS_BACKBUFFER, WIDTH, HEIGHT);
    IDirectDrawSurface *depth = create_surface(DDSCAPS_ZBUFFER, WIDTH, HEIGHT);
    EXPECT_REFUSAL(IDirectDrawSurface_AddAttachedSurface(stage.front, plain()),
                   DDERR_CANNOTATTACHSURFACE);
    EXPECT_OK(IDirectDrawSurface_AddAttachedSurface(stage.front, back));
    EXPECT_OK(IDirectDrawSurface_AddAttachedSurface(back, depth));
    EXPECT_REFUSAL(IDirectDrawSurface_AddAttachedSurface(back, stage.front),
                   DDERR_SURFACEALREADYATTACHED);
    fill(back, NULL, GREEN);
    flip();
    EXPECT_SHOWN(80, 60, SHOWN_GREEN);

    int count = 0;
    EXPECT_OK(IDirectDrawSurface_EnumAttachedSurfaces(back, &count, count_surface));
    EXPECT_EQUAL(count, 2);
    DDSURFACEDESC filter = describe_surface(0, WIDTH, HEIGHT);
    EXPECT_OK(IDirectDraw_EnumSurfaces(stage.directdraw,
                                       DDENUMSURFACES_DOESEXIST | DDENUMSURFACES_MATCH, &filter,
                                       &count, count_surface));
    EXPECT_EQUAL(count, 2 + 3);
    EXPECT_EQUAL(IDirectDrawSurface_Release(depth), 1);
    EXPECT(attached_to(back, DDSCAPS_ZBUFFER) == depth);
    EXPECT_OK(IDirectDrawSurface_DeleteAttachedSurface(back, 0, depth));
    EXPECT_EQUAL(IDirectDrawSurface_Release(depth), 0);
}

TEST(mipmap_levels_have_packed_rows)
{
    stage_open();
    DDSURFACEDESC wanted =
        describe_surface(DDSCAPS_TEXTURE | DDSCAPS_MIPMAP | DDSCAPS_COMPLEX, 16, 8);
    IDirectDrawSurface *level = create_described(wanted);
    for (DWORD i = 0; i < 4; i++) {
        if (i > 0)
            level = attached_to(level, DDSCAPS_TEXTURE | DDSCAPS_MIPMAP);
        DDSURFACEDESC locked = lock(level);
        EXPECT(locked.dwWidth == 16U >> i && locked.dwHeight == 8U >> i);
        EXPECT(locked.lPitch == 32 >> i && locked.dwMipMapCount == 4 - i);
    }
    EXPECT_EQUAL(IDirectDrawSurface_GetAttachedSurface(level, &(DDSCAPS){DDSCAPS_MIPMAP}, &level),
                 DDERR_NOTFOUND);
    wanted.dwFlags |= DDSD_MIPMAPCOUNT;
    wanted.dwMipMapCount = 6;
    EXPECT_REFUSAL(try_to_create(wanted), DDERR_INVALIDPARAMS);
}

TEST(a_surface_that_3d_can_draw_into_is_aligned)
{
    stage_open();
    for (DWORD width = 1; width < 12; width++) {
        DDSURFACEDESC locked = lock(create_surface(DDSCAPS_OFFSCREENPLAIN, width, 3));
        EXPECT((uintptr_t)locked.lpSurface % 8 == 0 && locked.lPitch % 16 == 0);
    }
}

TEST(impossible_surfaces_are_refused)
{
    stage_open();
    DDSURFACEDESC good = describe_surface(DDSCAPS_OFFSCREENPLAIN, 8, 8);
    EXPECT_REFUSAL(try_to_create(describe_surface(0, 0, 0)), DDERR_INVALIDPARAMS);
    EXPECT_REFUSAL(try_to_create(describe_surface(0, 8, 0x80000000)), DDERR_INVALIDPARAMS);
    EXPECT_REFUSAL(try_to_create(with_masks(good, 5, 1, 2, 4)), DDERR_INVALIDPIXELFORMAT);
    EXPECT_REFUSAL(try_to_create(describe_surface(DDSCAPS_FLIP, 8, 8)), DDERR_INVALIDCAPS);
    EXPECT_REFUSAL(try_to_create(describe_surface(DDSCAPS_OVERLAY, 8, 8)), DDERR_NOOVERLAYHW);
    DWORD mipmapped_screen = DDSCAPS_PRIMARYSURFACE | DDSCAPS_MIPMAP | DDSCAPS_COMPLEX;
    EXPECT_REFUSAL(try_to_create(describe_surface(mipmapped_screen, 0, 0)), DDERR_INVALIDCAPS);
    EXPECT_OK(try_to_create(good));
}

TEST(locks_are_kept_in_order)
{
    stage_open();
    IDirectDrawSurface *surface = plain();
    IDirectDrawSurface *other = plain();
    DDSURFACEDESC locked = {.dwSize = sizeof locked};
    HDC dc = NULL;
    EXPECT_REFUSAL(IDirectDrawSurface_Unlock(surface, NULL), DDERR_NOTLOCKED);
    EXPECT_REFUSAL(IDirectDrawSurface_ReleaseDC(surface, dc), DDERR_NODC);
    EXPECT_REFUSAL(IDirectDrawSurface_Lock(surface, AREA(0, 0, 9, 8), &locked, 0, NULL),
                   DDERR_INVALIDPARAMS);

    EXPECT_OK(IDirectDrawSurface_Lock(surface, AREA(0, 0, 4, 4), &locked, 0, NULL));
    EXPECT_OK(IDirectDrawSurface_Lock(surface, AREA(4, 4, 8, 8), &locked, 0, NULL));
    EXPECT_REFUSAL(IDirectDrawSurface_Lock(surface, NULL, &locked, 0, NULL), DDERR_SURFACEBUSY);
    unlock(surface);
    EXPECT_REFUSAL(blit(other, NULL, surface, NULL, 0), DDERR_SURFACEBUSY);
    EXPECT_REFUSAL(blit(surface, NULL, other, NULL, 0), DDERR_SURFACEBUSY);
    unlock(surface);

    EXPECT_OK(IDirectDrawSurface_GetDC(surface, &dc));
    EXPECT_REFUSAL(IDirectDrawSurface_GetDC(surface, &dc), DDERR_DCALREADYCREATED);
    EXPECT_OK(IDirectDrawSurface_ReleaseDC(surface, dc));
    EXPECT_OK(blit(surface, NULL, other, NULL, 0));
}

TEST(bad_blits_are_refused)
{
    stage_open();
    IDirectDrawSurface *a = plain();
    IDirectDrawSurface *b = plain();
    DDBLTFX effects = {.dwSize = sizeof effects, .dwROP = SRCINVERT};
    EXPECT_REFUSAL(blit(a, AREA(4, 4, 2, 8), b, NULL, 0), DDERR_INVALIDRECT);
    EXPECT_REFUSAL(blit(a, NULL, b, AREA(-1, 0, 4, 4), 0), DDERR_INVALIDRECT);
    EXPECT_REFUSAL(blit(a, NULL, NULL, NULL, 0), DDERR_INVALIDPARAMS);
    EXPECT_REFUSAL(blit(a, NULL, NULL, NULL, DDBLT_COLORFILL), DDERR_INVALIDPARAMS);
    EXPECT_REFUSAL(blit(a, NULL, b, NULL, DDBLT_KEYSRC), DDERR_INVALIDPARAMS);
    EXPECT_REFUSAL(blit(a, NULL, (void *)stage.directdraw, NULL, 0), DDERR_INVALIDOBJECT);
    EXPECT_REFUSAL(IDirectDrawSurface_Blt(a, NULL, b, NULL, DDBLT_ROP, &effects),
                   DDERR_NORASTEROPHW);
    effects.dwROP = WHITENESS;
    EXPECT_OK(IDirectDrawSurface_Blt(a, NULL, NULL, NULL, DDBLT_ROP, &effects));
    EXPECT_EQUAL(pixel_at(a, 7, 7), 0xFFFF);
    effects.dwROP = BLACKNESS;
    EXPECT_OK(IDirectDrawSurface_Blt(a, NULL, NULL, NULL, DDBLT_ROP, &effects));
    EXPECT_EQUAL(pixel_at(a, 7, 7), 0);
}

TEST(a_blit_between_depths_converts)
{
    stage_open();
    IDirectDrawSurface *target = plain();
    IDirectDrawSurface *deep =
        create_described(with_masks(describe_surface(0, 2, 1), 32, 0xFF0000, 0xFF00, 0xFF));
    set_pixel(deep, 1, 0, 0xFF8008);
    EXPECT_OK(blit(target, NULL, deep, NULL, 0));
    EXPECT_EQUAL(pixel_at(target, 3, 7), 0);
    EXPECT_EQUAL(pixel_at(target, 4, 7), 31 << 10 | 16 << 5 | 1);
}

TEST(a_key_ignores_the_unused_bit)
{
    stage_open();
    IDirectDrawSurface *target = plain();
    IDirectDrawSurface *source = plain();
    DDCOLORKEY key = {0};
    EXPECT_EQUAL(IDirectDrawSurface_GetColorKey(source, DDCKEY_SRCBLT, &key), DDERR_NOCOLORKEY);
    fill(target, NULL, GREEN);
    fill(source, NULL, 0x8000 | RED);
    set_key(source, DDCKEY_SRCBLT, RED);
    EXPECT_OK(IDirectDrawSurface_GetColorKey(source, DDCKEY_SRCBLT, &key));
    EXPECT_EQUAL(key.dwColorSpaceHighValue, RED);
    EXPECT_OK(blit(target, NULL, source, NULL, DDBLT_KEYSRC));
    EXPECT_EQUAL(pixel_at(target, 1, 1), GREEN);
}

TEST(a_surface_may_be_the_programs_memory_or_anothers)
{
    stage_open();
    uint16_t own[2][4] = {{0}};
    IDirectDrawSurface *surface = create_surface(DDSCAPS_SYSTEMMEMORY, 3, 2);
    IDirectDrawSurface3 *third = NULL;
    EXPECT_OK(
        IDirectDrawSurface_QueryInterface(surface, &IID_IDirectDrawSurface3, (void **)&third));
    DDSURFACEDESC given = {sizeof given, DDSD_LPSURFACE | DDSD_PITCH, .lPitch = 4,
                           .lpSurface = own};
    EXPECT_REFUSAL(IDirectDrawSurface3_SetSurfaceDesc(third, &given, 0), DDERR_INVALIDPARAMS);
    given.lPitch = sizeof own[0];
    EXPECT_OK(IDirectDrawSurface3_SetSurfaceDesc(third, &given, 0));

    IDirectDrawSurface *twin = NULL;
    EXPECT_OK(IDirectDraw_DuplicateSurface(stage.directdraw, surface, &twin));
    while (IDirectDrawSurface_Release(surface))
        ;
    fill(twin, NULL, BLUE);
    EXPECT(own[0][0] == BLUE && own[1][2] == BLUE && own[0][3] == 0 && own[1][3] == 0);
}

TEST(a_palette_keeps_its_entries_and_gdi_uses_them)
{
    stage_open();
    PALETTEENTRY entries[256] = {[7] = {255, 0, 0, 0}};
    IDirectDrawPalette *palette = NULL;
    EXPECT_OK(IDirectDraw_CreatePalette(stage.directdraw, DDPCAPS_8BIT | DDPCAPS_ALLOW256, entries,
                                        &palette, NULL));
    EXPECT_OK(IDirectDrawPalette_SetEntries(palette, 0, 255, 1, (&(PALETTEENTRY){0, 0, 255, 0})));
    EXPECT_REFUSAL(IDirectDrawPalette_SetEntries(palette, 0, 255, 2, entries), DDERR_INVALIDPARAMS);
    EXPECT_OK(IDirectDrawPalette_GetEntries(palette, 0, 254, 2, entries));
    EXPECT_EQUAL(entries[1].peBlue, 255);
    EXPECT_REFUSAL(IDirectDrawSurface_SetPalette(plain(), palette), DDERR_INVALIDPIXELFORMAT);

    IDirectDrawSurface *surface =
        create_described(with_masks(describe_surface(0, 5, 5), 8, 0, 0, 0));
    EXPECT_OK(IDirectDrawSurface_SetPalette(surface, palette));
    EXPECT_EQUAL(IDirectDrawPalette_Release(palette), 1);
    set_pixel(surface, 4, 4, 7);
    HDC dc = NULL;
    EXPECT_OK(IDirectDrawSurface_GetDC(surface, &dc));
    EXPECT_EQUAL(GetPixel(dc, 4, 4), RGB(255, 0, 0));
    SetPixel(dc, 2, 3, RGB(0, 0, 255));
    EXPECT_OK(IDirectDrawSurface_ReleaseDC(surface, dc));
    EXPECT_EQUAL(pixel_at(surface, 2, 3), 255);
}

TEST(a_windows_clipper_lists_its_client_area)
{
    stage_open_windowed();
    IDirectDrawClipper *clipper = NULL;
    EXPECT_OK(IDirectDrawSurface_GetClipper(stage.front, &clipper));
    struct {
        RGNDATAHEADER header;
        RECT only;
    } region;
    DWORD size = sizeof region - 1;
    EXPECT_EQUAL(IDirectDrawClipper_GetClipList(clipper, NULL, (RGNDATA *)&region, &size),
                 DDERR_REGIONTOOSMALL);
    EXPECT_EQUAL(size, sizeof region);
    EXPECT_OK(
        IDirectDrawClipper_GetClipList(clipper, AREA(0, 0, 50, 999), (RGNDATA *)&region, &size));
    EXPECT(EqualRect(&region.only, AREA(40, 60, 50, 60 + HEIGHT)));
    EXPECT_REFUSAL(IDirectDrawClipper_SetClipList(clipper, (RGNDATA *)&region, 0),
                   DDERR_CLIPPERISUSINGHWND);
    EXPECT_REFUSAL(IDirectDrawSurface_BltFast(stage.front, 0, 0, stage.back, NULL, 0),
                   DDERR_BLTFASTCANTCLIP);
}

/* A program that writes to the primary surface itself starts again for as long as this says so. */
TEST(a_clip_list_has_changed_only_until_it_is_read)
{
    stage_open_windowed();
    IDirectDrawClipper *clipper = NULL;
    EXPECT_OK(IDirectDrawSurface_GetClipper(stage.front, &clipper));
    for (int x = 100; x <= 200; x += 100) {
        RGNDATA region[2];
        DWORD size = sizeof region;
        BOOL changed = FALSE;
        SetWindowPos(stage.window, NULL, x, 50, 0, 0, SWP_NOSIZE | SWP_NOZORDER);
        EXPECT(IDirectDrawClipper_IsClipListChanged(clipper, &changed) == DD_OK && changed);
        EXPECT_OK(IDirectDrawClipper_GetClipList(clipper, NULL, region, &size));
        EXPECT(IDirectDrawClipper_IsClipListChanged(clipper, &changed) == DD_OK && !changed);
    }
}

/* Y 81, U 90 and V 240 are red by BT.601; Y 235 with no chroma is white. */
TEST(a_blit_from_yuv_converts)
{
    static const struct {
        DWORD code;
        uint8_t bytes[8];
    } films[] = {{MAKEFOURCC('Y', 'U', 'Y', '2'), {81, 90, 81, 240, 235, 128, 16, 128}},
                 {MAKEFOURCC('U', 'Y', 'V', 'Y'), {90, 81, 240, 81, 128, 235, 128, 16}}};
    stage_open();
    DWORD codes[3] = {0};
    DWORD count = COUNT_OF(codes);
    EXPECT_OK(IDirectDraw_GetFourCCCodes(stage.directdraw, &count, codes));
    EXPECT_EQUAL(count, COUNT_OF(films));
    for (size_t i = 0; i < COUNT_OF(films); i++) {
        DDSURFACEDESC wanted =
            with_masks(describe_surface(DDSCAPS_OFFSCREENPLAIN, 4, 1), 0, 0, 0, 0);
        wanted.ddpfPixelFormat.dwFlags = DDPF_FOURCC;
        wanted.ddpfPixelFormat.dwFourCC = codes[i];
        EXPECT_EQUAL(codes[i], films[i].code);
        IDirectDrawSurface *film = create_described(wanted);
        memcpy(lock(film).lpSurface, films[i].bytes, sizeof films[i].bytes);
        unlock(film);

        IDirectDrawSurface *target = plain();
        fill(target, NULL, GREEN);
        EXPECT_OK(blit(target, AREA(0, 0, 6, 2), film, AREA(1, 0, 4, 1), 0));
        EXPECT_EQUAL(pixel_at(target, 1, 1), RED);
        EXPECT_EQUAL(pixel_at(target, 2, 1), WHITE);
        EXPECT_EQUAL(pixel_at(target, 5, 1), 0);
    }
}

TEST(alpha_and_z_flags_give_a_plain_copy)
{
    stage_open();
    IDirectDrawSurface *target = plain();
    IDirectDrawSurface *source = plain();
    static const DWORD flags[] = {DDBLT_ALPHASRCCONSTOVERRIDE, DDBLT_ALPHADEST, DDBLT_ZBUFFER};
    for (DWORD i = 0; i < COUNT_OF(flags); i++) {
        fill(source, NULL, RED + i);
        EXPECT_OK(blit(target, NULL, source, NULL, flags[i]));
        EXPECT_EQUAL(pixel_at(target, 7, 7), RED + i);
    }
}

TEST(a_locked_surface_can_have_a_device_context)
{
    stage_open();
    IDirectDrawSurface *surface = plain();
    uint16_t *pixels = lock(surface).lpSurface;
    HDC dc = NULL;
    EXPECT_OK(IDirectDrawSurface_GetDC(surface, &dc));
    SetPixel(dc, 1, 0, RGB(255, 0, 0));
    pixels[2] = GREEN;
    EXPECT_OK(IDirectDrawSurface_ReleaseDC(surface, dc));
    EXPECT(pixels[1] == RED && pixels[2] == GREEN);
    unlock(surface);
    EXPECT_REFUSAL(IDirectDrawSurface_Unlock(surface, NULL), DDERR_NOTLOCKED);
}

TEST(a_palette_keeps_black_and_white_unless_all_are_claimed)
{
    stage_open();
    PALETTEENTRY entries[256];
    memset(entries, 0x55, sizeof entries);
    IDirectDrawPalette *palette = NULL;
    EXPECT_OK(IDirectDraw_CreatePalette(stage.directdraw, DDPCAPS_8BIT, entries, &palette, NULL));
    EXPECT_OK(IDirectDrawPalette_SetEntries(palette, 0, 200, 56, entries));
    EXPECT_OK(IDirectDrawPalette_GetEntries(palette, 0, 0, 256, entries));
    EXPECT(entries[0].peRed == 0 && entries[254].peRed == 0x55 && entries[255].peRed == 255);
}

TEST(the_primary_surface_may_be_attached_to_its_back_buffer)
{
    stage_open_full_screen(16, 0);
    IDirectDrawSurface *back = create_surface(DDSCAPS_BACKBUFFER, WIDTH, HEIGHT);
    EXPECT_OK(IDirectDrawSurface_AddAttachedSurface(back, stage.front));
    fill(back, NULL, GREEN);
    flip();
    EXPECT_SHOWN(80, 60, SHOWN_GREEN);
    EXPECT_OK(IDirectDrawSurface_DeleteAttachedSurface(back, 0, stage.front));
    EXPECT_REFUSAL(IDirectDrawSurface_Flip(stage.front, NULL, 0), DDERR_NOTFLIPPABLE);
}

static HRESULT WINAPI add_width(IDirectDrawSurface *surface, DDSURFACEDESC *description, void *sum)
{
    *(DWORD *)sum += surface ? 0 : description->dwWidth;
    return DDENUMRET_OK;
}

TEST(a_program_may_ask_what_could_be_created)
{
    enum { POSSIBLE = DDENUMSURFACES_CANBECREATED | DDENUMSURFACES_MATCH };
    stage_open();
    DWORD sum = 0;
    DDSURFACEDESC wanted = describe_surface(DDSCAPS_TEXTURE | DDSCAPS_VIDEOMEMORY, 32, 32);
    EXPECT_OK(IDirectDraw_EnumSurfaces(stage.directdraw, POSSIBLE, &wanted, &sum, add_width));
    wanted.dwWidth = wanted.dwHeight = 8192;
    EXPECT_REFUSAL(IDirectDraw_EnumSurfaces(stage.directdraw, POSSIBLE, &wanted, &sum, add_width),
                   DD_OK);
    EXPECT_EQUAL(sum, 32);
}

TEST(a_surface_names_the_interface_that_made_it)
{
    stage_open();
    IDirectDraw2 *second = query(stage.directdraw, &IID_IDirectDraw2);
    DDSURFACEDESC wanted = describe_surface(DDSCAPS_OFFSCREENPLAIN, 8, 8);
    IDirectDrawSurface *surface = NULL;
    void *maker = NULL;
    EXPECT_OK(IDirectDraw2_CreateSurface(second, &wanted, &surface, NULL));
    EXPECT_OK(IDirectDrawSurface2_GetDDInterface(
        (IDirectDrawSurface2 *)query(surface, &IID_IDirectDrawSurface2), &maker));
    EXPECT(maker == second);
    while (IDirectDraw2_Release(second))
        ;
}
