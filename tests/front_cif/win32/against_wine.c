/* The same random calls on our DirectDraw and on the system's give the same codes and pixels. */
#include <stdio.h>

#include "tests/front_cif/win32/support/stage.h"

enum { OURS, THEIRS, SIDES, SURFACES = 3, SIDE = 24, CALLS = 400 };

static IDirectDraw *their_directdraw;
static IDirectDrawSurface *surfaces[SIDES][SURFACES];
static IDirectDrawClipper *clippers[SIDES];
static uint32_t colors[4], color_bits;

struct call {
    int target, source;
    RECT to, from;
    DWORD flags;
    DDBLTFX effects;
    bool is_fast, is_clipped;
};

static void close_theirs(void)
{
    IDirectDraw_Release(their_directdraw);
}

static void open_both(void)
{
    stage_open();
    char path[2 * MAX_PATH];
    GetSystemDirectoryA(path, MAX_PATH);
    HMODULE module = LoadLibraryA(strcat(path, "\\ddraw.dll"));
    EXPECT(module && !GetProcAddress(module, "IsTriptych"));
    FARPROC create = GetProcAddress(module, "DirectDrawCreate");
    EXPECT_OK(
        ((__typeof__(&DirectDrawCreate))(void (*)(void))create)(NULL, &their_directdraw, NULL));
    at_test_end(close_theirs);
    EXPECT_OK(IDirectDraw_SetCooperativeLevel(their_directdraw, NULL, DDSCL_NORMAL));
}

static void create_on_side(int side, DDSURFACEDESC description)
{
    IDirectDraw *directdraw = side == OURS ? stage.directdraw : their_directdraw;
    for (int i = 0; i < SURFACES; i++) {
        EXPECT_OK(IDirectDraw_CreateSurface(directdraw, &description, &surfaces[side][i], NULL));
        set_key(surfaces[side][i], DDCKEY_SRCBLT, colors[0]);
        set_key(surfaces[side][i], DDCKEY_DESTBLT, colors[1]);
    }
    struct {
        RGNDATAHEADER header;
        RECT list[2];
    } region = {{sizeof region.header, RDH_RECTANGLES, 2, 0, {2, 1, 22, 20}},
                {{2, 1, 15, 9}, {6, 12, 22, 20}}};
    EXPECT_OK(IDirectDraw_CreateClipper(directdraw, 0, &clippers[side], NULL));
    EXPECT_OK(IDirectDrawClipper_SetClipList(clippers[side], (RGNDATA *)&region, 0));
}

/* Few colours, so that keys often match. */
static void scramble(int which)
{
    DDSURFACEDESC locked[SIDES] = {lock(surfaces[OURS][which]), lock(surfaces[THEIRS][which])};
    size_t size = locked[OURS].ddpfPixelFormat.dwRGBBitCount / 8;
    for (int i = 0; i < SIDE * SIDE; i++) {
        uint32_t pixel = random_below(2) ? colors[random_below(4)] : random_below(color_bits);
        for (int side = 0; side < SIDES; side++) {
            uint8_t *row = (uint8_t *)locked[side].lpSurface + i / SIDE * locked[side].lPitch;
            memcpy(row + i % SIDE * size, &pixel, size);
        }
    }
    unlock(surfaces[OURS][which]);
    unlock(surfaces[THEIRS][which]);
}

/* One in twelve leaves the surface. */
static RECT random_area(int width, int height)
{
    int left = (int)random_below(SIDE - width + 1) + (random_below(12) ? 0 : SIDE - 1);
    int top = (int)random_below(SIDE - height + 1);
    return (RECT){left, top, left + width, top + height};
}

static struct call random_call(DWORD bits)
{
    static const DWORD kinds[] = {0,
                                  DDBLT_COLORFILL,
                                  DDBLT_KEYSRC,
                                  DDBLT_KEYSRCOVERRIDE,
                                  DDBLT_KEYDESTOVERRIDE,
                                  DDBLT_KEYDEST,
                                  DDBLT_DDFX};
    static const DWORD turns[] = {DDBLTFX_MIRRORLEFTRIGHT, DDBLTFX_MIRRORUPDOWN, DDBLTFX_ROTATE180};
    int width = 2 + (int)random_below(SIDE - 1);
    int height = 1 + (int)random_below(SIDE);
    struct call call = {.target = (int)random_below(SURFACES),
                        .source = (int)random_below(SURFACES)};
    call.from = random_area(width, height);
    call.flags = kinds[random_below(COUNT_OF(kinds))];
    /* Wine ignores a target's key in 24 bits. */
    if (bits == 24)
        call.flags &= ~(DDBLT_KEYDEST | DDBLT_KEYDESTOVERRIDE);
    call.effects = (DDBLTFX){.dwSize = sizeof call.effects,
                             .dwDDFX = turns[random_below(COUNT_OF(turns))],
                             .dwFillColor = random_below(color_bits),
                             .ddckSrcColorkey = {colors[2], colors[2]},
                             .ddckDestColorkey = {colors[3], colors[3]}};

    /* What an overlapping blit gives is defined only for a plain copy. Where a clipped one that
     * stretches or mirrors takes its pixels from differs from one DirectDraw to the next. */
    int variant = (int)random_below(4);
    if (call.source == call.target && (call.flags || variant > 1))
        call.source = (call.source + 1) % SURFACES;
    call.is_fast = variant == 1 && !(call.flags & ~DDBLT_KEYSRC);
    call.is_clipped = variant == 2 && call.flags != DDBLT_DDFX;
    if (variant == 3) {
        width = 2 + (int)random_below(SIDE - 1);
        height = 1 + (int)random_below(SIDE);
    }
    call.to = random_area(width, height);
    if (call.is_clipped && call.from.right > SIDE)
        OffsetRect(&call.from, 1 - SIDE, 0);
    return call;
}

static HRESULT make_call(int side, struct call call)
{
    IDirectDrawSurface *target = surfaces[side][call.target];
    IDirectDrawSurface *source = call.flags & DDBLT_COLORFILL ? NULL : surfaces[side][call.source];
    IDirectDrawSurface_SetClipper(target, call.is_clipped ? clippers[side] : NULL);
    if (call.is_fast) {
        return IDirectDrawSurface_BltFast(target, call.to.left, call.to.top, source, &call.from,
                                          call.flags ? DDBLTFAST_SRCCOLORKEY : 0);
    }
    return IDirectDrawSurface_Blt(target, &call.to, source, source ? &call.from : NULL,
                                  call.flags | DDBLT_WAIT, &call.effects);
}

static void expect_same_pixels(int which, const char *after)
{
    DDSURFACEDESC ours = lock(surfaces[OURS][which]);
    DDSURFACEDESC theirs = lock(surfaces[THEIRS][which]);
    for (int i = 0; i < SIDE * SIDE; i++) {
        uint32_t our = locked_pixel(&ours, i % SIDE, i / SIDE) & color_bits;
        uint32_t their = locked_pixel(&theirs, i % SIDE, i / SIDE) & color_bits;
        if (our != their)
            fail_at(HERE, "(%d, %d) is %X, not %X, after %s", i % SIDE, i / SIDE, our, their,
                    after);
    }
    unlock(surfaces[OURS][which]);
    unlock(surfaces[THEIRS][which]);
}

static void compare_call(struct call call, DWORD bits)
{
    char text[200];
    snprintf(
        text, sizeof text,
        "%lu bits, flags %lX, turn %lX, fast %d, clipped %d, %ld %ld %ld %ld to %ld %ld %ld %ld",
        bits, call.flags, call.effects.dwDDFX, call.is_fast, call.is_clipped, call.from.left,
        call.from.top, call.from.right, call.from.bottom, call.to.left, call.to.top, call.to.right,
        call.to.bottom);
    HRESULT ours = make_call(OURS, call);
    expect_equal_at(HERE, text, (uint32_t)ours, (uint32_t)make_call(THEIRS, call));
    expect_same_pixels(call.target, text);
}

static void compare_gdi(void)
{
    for (int side = 0; side < SIDES; side++) {
        HDC dc = NULL;
        EXPECT_OK(IDirectDrawSurface_GetDC(surfaces[side][0], &dc));
        SelectObject(dc, GetStockObject(DC_BRUSH));
        SetDCBrushColor(dc, RGB(200, 100, 50));
        Ellipse(dc, 2, 3, 21, 19);
        PatBlt(dc, 0, 10, SIDE, 4, DSTINVERT);
        EXPECT_OK(IDirectDrawSurface_ReleaseDC(surfaces[side][0], dc));
    }
    expect_same_pixels(0, "GDI");
}

TEST(blits_fills_and_gdi_equal_the_systems)
{
    static const DWORD formats[][4] = {
        {8, 0, 0, 0},
        {16, 0x7C00, 0x03E0, 0x001F},
        {16, 0xF800, 0x07E0, 0x001F},
        {24, 0xFF0000, 0x00FF00, 0x0000FF},
        {32, 0xFF0000, 0x00FF00, 0x0000FF},
    };
    use_setting("LOG_LEVEL", "none");
    open_both();
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        const DWORD *format = formats[i];
        color_bits = format[1] | format[2] | format[3] | 0xFF;
        for (size_t c = 0; c < COUNT_OF(colors); c++)
            colors[c] = random_below(color_bits);
        DDSURFACEDESC plain =
            describe_surface(DDSCAPS_OFFSCREENPLAIN | DDSCAPS_SYSTEMMEMORY, SIDE, SIDE);
        for (int side = 0; side < SIDES; side++)
            create_on_side(side, with_masks(plain, format[0], format[1], format[2], format[3]));

        for (int call = 0; call < CALLS; call++) {
            for (int which = 0; call % 8 == 0 && which < SURFACES; which++)
                scramble(which);
            compare_call(random_call(format[0]), format[0]);
        }
        if (format[0] > 8)
            compare_gdi();
    }
}
