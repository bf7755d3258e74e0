/* A program written as the games were: DirectDraw for the screen and the memory, ATI3DCIF for the
 * triangles, and GDI for the text. If it runs, a game's DLLs are in order. */
#include <ati3dcif.h>
#include <ddraw.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>

enum {
    WIDTH = 640,
    HEIGHT = 480,
    BAR_HEIGHT = 24,
    TEXTURE_LOG2 = 6,
    TEXTURE_SIDE = 1 << TEXTURE_LOG2
};

static IDirectDraw *directdraw;
static IDirectDrawSurface *front, *back, *depth, *status_bar;
static C3D_HRC context;

static IDirectDrawSurface *create_surface(DWORD caps, DWORD width, DWORD height)
{
    DDSURFACEDESC wanted = {.dwSize = sizeof wanted,
                            .dwFlags = DDSD_CAPS |
                                       (width ? DDSD_WIDTH | DDSD_HEIGHT : DDSD_BACKBUFFERCOUNT),
                            .dwWidth = width,
                            .dwHeight = height,
                            .dwBackBufferCount = 1,
                            .ddsCaps.dwCaps = caps};
    IDirectDrawSurface *surface = NULL;
    IDirectDraw_CreateSurface(directdraw, &wanted, &surface, NULL);
    return surface;
}

/* The address stays good after Unlock, and ATI3DCIF takes it in place of the surface. */
static void *address_of(IDirectDrawSurface *surface)
{
    DDSURFACEDESC locked = {.dwSize = sizeof locked};
    IDirectDrawSurface_Lock(surface, NULL, &locked, DDLOCK_WAIT, NULL);
    IDirectDrawSurface_Unlock(surface, NULL);
    return locked.lpSurface;
}

static void set_state(C3D_ERSID state, uintptr_t value)
{
    ATI3DCIF_ContextSetState(context, state, &value);
}

static void fill(IDirectDrawSurface *surface, DWORD kind, DWORD value)
{
    DDBLTFX effects = {.dwSize = sizeof effects, .dwFillColor = value};
    IDirectDrawSurface_Blt(surface, NULL, NULL, NULL, kind | DDBLT_WAIT, &effects);
}

static bool load_texture(void)
{
    IDirectDrawSurface *surface = create_surface(DDSCAPS_TEXTURE, TEXTURE_SIDE, TEXTURE_SIDE);
    if (!surface)
        return false;
    uint16_t *texels = address_of(surface);
    for (int i = 0; i < TEXTURE_SIDE * TEXTURE_SIDE; i++)
        texels[i] = (i ^ i / TEXTURE_SIDE) & 8 ? 0x7FFF : 0x56B5;
    C3D_TMAP map = {.u32Size = sizeof map,
                    .apvLevels = {texels},
                    .u32MaxMapXSizeLg2 = TEXTURE_LOG2,
                    .u32MaxMapYSizeLg2 = TEXTURE_LOG2,
                    .eTexFormat = C3D_ETF_RGB1555};
    C3D_HTX texture = NULL;
    ATI3DCIF_TextureReg(&map, &texture);
    set_state(C3D_ERS_TMAP_SELECT, (uintptr_t)texture);
    set_state(C3D_ERS_TMAP_EN, TRUE);
    set_state(C3D_ERS_TMAP_LIGHT, C3D_ETL_MODULATE);
    return texture != NULL;
}

static bool paint_status_bar(void)
{
    HDC dc;
    status_bar = create_surface(DDSCAPS_OFFSCREENPLAIN, WIDTH, BAR_HEIGHT);
    if (!status_bar || IDirectDrawSurface_GetDC(status_bar, &dc) != DD_OK)
        return false;
    RECT all = {0, 0, WIDTH, BAR_HEIGHT};
    FillRect(dc, &all, GetStockObject(DKGRAY_BRUSH));
    SetBkMode(dc, TRANSPARENT);
    SetTextColor(dc, RGB(255, 255, 255));
    DrawTextA(dc, "Triptych works.    Alt+Enter: window    F12: screenshot    Esc: quit", -1, &all,
              DT_CENTER | DT_VCENTER | DT_SINGLELINE);
    return IDirectDrawSurface_ReleaseDC(status_bar, dc) == DD_OK;
}

static bool start(HWND window)
{
    if (DirectDrawCreate(NULL, &directdraw, NULL) != DD_OK ||
        IDirectDraw_SetCooperativeLevel(directdraw, window, DDSCL_EXCLUSIVE | DDSCL_FULLSCREEN) ||
        IDirectDraw_SetDisplayMode(directdraw, WIDTH, HEIGHT, 15) || ATI3DCIF_Init() != C3D_EC_OK)
        return false;
    context = ATI3DCIF_ContextCreate();
    front = create_surface(DDSCAPS_PRIMARYSURFACE | DDSCAPS_FLIP | DDSCAPS_COMPLEX, 0, 0);
    depth = create_surface(DDSCAPS_ZBUFFER, WIDTH, HEIGHT);
    if (!context || !front || !depth ||
        IDirectDrawSurface_GetAttachedSurface(front, &(DDSCAPS){DDSCAPS_BACKBUFFER}, &back))
        return false;
    set_state(C3D_ERS_SURF_Z_PTR, (uintptr_t)address_of(depth));
    set_state(C3D_ERS_Z_MODE, C3D_EZMODE_TESTON_WRITEZ);
    set_state(C3D_ERS_Z_CMP_FNC, C3D_EZCMP_LESS);
    return load_texture() && paint_status_bar();
}

/* ATI3DCIF takes vertices on the screen, with texture coordinates divided by the distance. */
static C3D_VTCF project(const float corner[3], float angle, float s, float t, float light)
{
    const float tilt = 0.5F;
    float x = corner[0] * cosf(angle) + corner[2] * sinf(angle);
    float turned = corner[2] * cosf(angle) - corner[0] * sinf(angle);
    float y = corner[1] * cosf(tilt) + turned * sinf(tilt);
    float w = 1 / (5 + turned * cosf(tilt) - corner[1] * sinf(tilt));
    return (C3D_VTCF){0.5F * WIDTH + 560 * x * w,
                      0.44F * HEIGHT - 560 * y * w,
                      65535 * (1 - 2 * w),
                      s * w,
                      t * w,
                      w,
                      255 * light,
                      150 * light,
                      60 * light,
                      255};
}

static void draw_cube(float angle)
{
    for (int face = 0; face < 6; face++) {
        C3D_VTCF strip[4];
        for (int i = 0; i < 4; i++) {
            float s = (float)(i & 1);
            float t = (float)(i >> 1);
            float corner[3];
            corner[face % 3] = face < 3 ? 1 : -1;
            corner[(face + 1) % 3] = 2 * s - 1;
            corner[(face + 2) % 3] = 2 * t - 1;
            strip[i] =
                project(corner, angle, s, t, face % 3 == 1 ? 1 : 0.6F + 0.1F * (float)(face % 3));
        }
        ATI3DCIF_RenderPrimStrip(strip, 4);
    }
}

static void draw_frame(void)
{
    fill(back, DDBLT_COLORFILL, 2 << 10 | 4 << 5 | 8);
    fill(depth, DDBLT_DEPTHFILL, 0xFFFF);
    set_state(C3D_ERS_SURF_DRAW_PTR, (uintptr_t)address_of(back));
    ATI3DCIF_RenderBegin(context);
    draw_cube((float)(GetTickCount() % 6283) / 1000);
    ATI3DCIF_RenderEnd();
    IDirectDrawSurface_BltFast(back, 0, HEIGHT - BAR_HEIGHT, status_bar, NULL, DDBLTFAST_WAIT);
    IDirectDrawSurface_Flip(front, NULL, DDFLIP_WAIT);
}

static bool handle_messages(void)
{
    for (MSG message; PeekMessageA(&message, NULL, 0, 0, PM_REMOVE);) {
        if (message.message == WM_KEYDOWN && message.wParam == VK_ESCAPE)
            return false;
        DispatchMessageA(&message);
    }
    return true;
}

static int fail(const char *why)
{
    MessageBoxA(NULL, why, "Triptych", MB_ICONERROR);
    return 1;
}

int main(void)
{
    if (!GetProcAddress(GetModuleHandleA("ddraw.dll"), "IsTriptych")) {
        return fail("The system's ddraw.dll was loaded in place of Triptych's.\n\nPut ours beside "
                    "the program. Under Wine, also set WINEDLLOVERRIDES=ddraw=n,b");
    }
    RegisterClassA(&(WNDCLASSA){.lpfnWndProc = DefWindowProcA,
                                .hCursor = LoadCursor(NULL, IDC_ARROW),
                                .lpszClassName = "TriptychDemo"});
    HWND window = CreateWindowA("TriptychDemo", "Triptych", WS_POPUP, 0, 0, WIDTH, HEIGHT, NULL,
                                NULL, NULL, NULL);
    bool started = start(window);
    while (started && handle_messages() && IsWindow(window))
        draw_frame();
    if (context) {
        ATI3DCIF_ContextDestroy(context);
        ATI3DCIF_Term();
    }
    if (directdraw)
        IDirectDraw_Release(directdraw);
    DestroyWindow(window);
    return started ? 0 : fail("It could not start. triptych.log, beside the program, says why.");
}
