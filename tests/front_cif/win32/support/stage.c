#include "tests/front_cif/win32/support/stage.h"

#include <stdio.h>
#include <stdlib.h>

struct stage stage;

LRESULT CALLBACK stage_procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam)
{
    stage.last_message = message;
    if (message == WM_MOUSEMOVE)
        stage.last_mouse_move = lparam;
    if (message == WM_SIZE)
        stage.last_size = lparam;
    if (message == WM_DISPLAYCHANGE)
        stage.last_mode = lparam;
    stage.focus_losses += message == WM_KILLFOCUS || (message == WM_ACTIVATE && !LOWORD(wparam));
    stage.system_keys += message == WM_SYSKEYDOWN && wparam != VK_MENU;
    return DefWindowProcA(window, message, wparam, lparam);
}

void stage_close(void)
{
    while (stage.directdraw && IDirectDraw_Release(stage.directdraw))
        ;
    DestroyWindow(stage.window);
    stage = (struct stage){0};
}

void stage_open(void)
{
    at_test_end(stage_close);
    RegisterClassA(&(WNDCLASSA){.lpfnWndProc = stage_procedure, .lpszClassName = "stage"});
    RECT place = {40, 60, 40 + WIDTH, 60 + HEIGHT};
    AdjustWindowRect(&place, WS_OVERLAPPEDWINDOW, FALSE);
    stage.window =
        CreateWindowA("stage", "Test", WS_OVERLAPPEDWINDOW | WS_VISIBLE, place.left, place.top,
                      place.right - place.left, place.bottom - place.top, NULL, NULL, NULL, NULL);
    EXPECT(stage.window);
    EXPECT_OK(DirectDrawCreate(NULL, &stage.directdraw, NULL));
    EXPECT_OK(IDirectDraw_SetCooperativeLevel(stage.directdraw, stage.window, DDSCL_NORMAL));
}

void stage_open_windowed(void)
{
    stage_open();
    stage.front = create_surface(DDSCAPS_PRIMARYSURFACE, 0, 0);
    stage.back = create_surface(DDSCAPS_OFFSCREENPLAIN | DDSCAPS_3DDEVICE, WIDTH, HEIGHT);
    IDirectDrawClipper *clipper = NULL;
    EXPECT_OK(IDirectDraw_CreateClipper(stage.directdraw, 0, &clipper, NULL));
    EXPECT_OK(IDirectDrawClipper_SetHWnd(clipper, 0, stage.window));
    EXPECT_OK(IDirectDrawSurface_SetClipper(stage.front, clipper));
    IDirectDrawClipper_Release(clipper);
}

void stage_open_full_screen(DWORD bits, DWORD back_buffers)
{
    stage_open_in_mode(WIDTH, HEIGHT, bits, back_buffers);
}

void stage_open_in_mode(DWORD width, DWORD height, DWORD bits, DWORD back_buffers)
{
    stage_open();
    stage_take_screen(width, height, bits, back_buffers);
}

void stage_take_screen(DWORD width, DWORD height, DWORD bits, DWORD back_buffers)
{
    EXPECT_OK(IDirectDraw_SetCooperativeLevel(stage.directdraw, stage.window,
                                              DDSCL_EXCLUSIVE | DDSCL_FULLSCREEN));
    EXPECT_OK(IDirectDraw_SetDisplayMode(stage.directdraw, width, height, bits));
    DDSURFACEDESC description = describe_surface(DDSCAPS_PRIMARYSURFACE, 0, 0);
    if (back_buffers) {
        description.dwFlags |= DDSD_BACKBUFFERCOUNT;
        description.dwBackBufferCount = back_buffers;
        description.ddsCaps.dwCaps |= DDSCAPS_FLIP | DDSCAPS_COMPLEX;
    }
    stage.front = create_described(description);
    if (back_buffers)
        stage.back = attached_to(stage.front, DDSCAPS_BACKBUFFER);
}

DDSURFACEDESC describe_surface(DWORD caps, DWORD width, DWORD height)
{
    return (DDSURFACEDESC){.dwSize = sizeof(DDSURFACEDESC),
                           .dwFlags = DDSD_CAPS | (width ? DDSD_WIDTH | DDSD_HEIGHT : 0),
                           .dwWidth = width,
                           .dwHeight = height,
                           .ddsCaps.dwCaps = caps};
}

DDSURFACEDESC with_masks(DDSURFACEDESC description, DWORD bits, DWORD red, DWORD green, DWORD blue)
{
    description.dwFlags |= DDSD_PIXELFORMAT;
    description.ddpfPixelFormat = (DDPIXELFORMAT){
        .dwSize = sizeof(DDPIXELFORMAT),
        .dwFlags = DDPF_RGB | (red ? 0 : DDPF_PALETTEINDEXED8),
        .dwRGBBitCount = bits,
        .dwRBitMask = red,
        .dwGBitMask = green,
        .dwBBitMask = blue,
    };
    return description;
}

IDirectDrawSurface *create_described(DDSURFACEDESC description)
{
    IDirectDrawSurface *surface = NULL;
    EXPECT_OK(IDirectDraw_CreateSurface(stage.directdraw, &description, &surface, NULL));
    return surface;
}

IDirectDrawSurface *create_surface(DWORD caps, DWORD width, DWORD height)
{
    return create_described(describe_surface(caps, width, height));
}

IDirectDrawSurface *attached_to(IDirectDrawSurface *surface, DWORD caps)
{
    IDirectDrawSurface *attached = NULL;
    EXPECT_OK(IDirectDrawSurface_GetAttachedSurface(surface, &(DDSCAPS){caps}, &attached));
    return attached;
}

DDSURFACEDESC lock(IDirectDrawSurface *surface)
{
    DDSURFACEDESC locked = {.dwSize = sizeof locked};
    EXPECT_OK(IDirectDrawSurface_Lock(surface, NULL, &locked, DDLOCK_WAIT, NULL));
    return locked;
}

void unlock(IDirectDrawSurface *surface)
{
    EXPECT_OK(IDirectDrawSurface_Unlock(surface, NULL));
}

void *address_of(IDirectDrawSurface *surface)
{
    void *address = lock(surface).lpSurface;
    unlock(surface);
    return address;
}

static uint8_t *pixel_address(const DDSURFACEDESC *locked, int x, int y)
{
    return (uint8_t *)locked->lpSurface + y * locked->lPitch +
           x * locked->ddpfPixelFormat.dwRGBBitCount / 8;
}

uint32_t locked_pixel(const DDSURFACEDESC *locked, int x, int y)
{
    uint32_t pixel = 0;
    memcpy(&pixel, pixel_address(locked, x, y), locked->ddpfPixelFormat.dwRGBBitCount / 8);
    return pixel;
}

uint32_t pixel_at(IDirectDrawSurface *surface, int x, int y)
{
    DDSURFACEDESC locked = lock(surface);
    uint32_t pixel = locked_pixel(&locked, x, y);
    unlock(surface);
    return pixel;
}

void set_pixel(IDirectDrawSurface *surface, int x, int y, uint32_t pixel)
{
    DDSURFACEDESC locked = lock(surface);
    memcpy(pixel_address(&locked, x, y), &pixel, locked.ddpfPixelFormat.dwRGBBitCount / 8);
    unlock(surface);
}

void fill(IDirectDrawSurface *surface, const RECT *area, uint32_t pixel)
{
    DDSCAPS caps = {0};
    EXPECT_OK(IDirectDrawSurface_GetCaps(surface, &caps));
    DWORD kind = caps.dwCaps & DDSCAPS_ZBUFFER ? DDBLT_DEPTHFILL : DDBLT_COLORFILL;
    DDBLTFX effects = {.dwSize = sizeof effects, .dwFillColor = pixel};
    EXPECT_OK(IDirectDrawSurface_Blt(surface, (RECT *)area, NULL, NULL, kind, &effects));
}

HRESULT blit(IDirectDrawSurface *target, const RECT *to, IDirectDrawSurface *source,
             const RECT *from, DWORD flags)
{
    return IDirectDrawSurface_Blt(target, (RECT *)to, source, (RECT *)from, flags, NULL);
}

void set_key(IDirectDrawSurface *surface, DWORD which, uint32_t pixel)
{
    EXPECT_OK(IDirectDrawSurface_SetColorKey(surface, which, (&(DDCOLORKEY){pixel, pixel})));
}

void flip(void)
{
    EXPECT_OK(IDirectDrawSurface_Flip(stage.front, NULL, DDFLIP_WAIT));
}

void blit_to_window(void)
{
    RECT to;
    POINT corner = {0};
    GetClientRect(stage.window, &to);
    ClientToScreen(stage.window, &corner);
    OffsetRect(&to, corner.x, corner.y);
    EXPECT_OK(blit(stage.front, &to, stage.back, NULL, DDBLT_WAIT));
}

RECT real_client_area(void)
{
    WINDOWINFO info = {.cbSize = sizeof info};
    GetWindowInfo(stage.window, &info);
    return info.rcClient;
}

void *query(void *object, const IID *id)
{
    void *other = NULL;
    EXPECT_OK(((IUnknown *)object)->lpVtbl->QueryInterface(object, id, &other));
    return other;
}

bool fills_desktop(void)
{
    RECT client = real_client_area();
    return EqualRect(&client, AREA(0, 0, DESKTOP_WIDTH, DESKTOP_HEIGHT));
}

void press(BYTE modifier, BYTE key)
{
    if (modifier)
        keybd_event(modifier, 0, 0, 0);
    keybd_event(key, 0, 0, 0);
    keybd_event(key, 0, KEYEVENTF_KEYUP, 0);
    if (modifier)
        keybd_event(modifier, 0, KEYEVENTF_KEYUP, 0);
    keep_waiting(GetTickCount());
}

/* From the X server's own file, in XWD's format. GetPixel would share a connection with the render
 * thread, and Xlib can then deadlock over an error. */
uint32_t desktop_pixel(int x, int y)
{
    enum { HEADER_BYTES = 0, ROW_BYTES = 12, COLOR_COUNT = 19, COLOR_BYTES = 12 };
    char path[2 * MAX_PATH];
    const char *prefix = getenv("WINEPREFIX");
    snprintf(path, sizeof path, "Z:%s/Xvfb_screen0", prefix ? prefix : "");
    FILE *file = fopen(path, "rb");
    EXPECT(file);
    uint32_t header[COLOR_COUNT + 1] = {0};
    uint32_t pixel = 0;
    fread(header, sizeof header, 1, file);
    for (size_t i = 0; i < COUNT_OF(header); i++)
        header[i] = __builtin_bswap32(header[i]);
    uint32_t start = header[HEADER_BYTES] + header[COLOR_COUNT] * COLOR_BYTES;
    fseek(file, (long)start + y * (long)header[ROW_BYTES] + x * (long)sizeof pixel, SEEK_SET);
    size_t count = fread(&pixel, sizeof pixel, 1, file);
    fclose(file);
    EXPECT_EQUAL(count, 1);
    return pixel & 0xFFFFFF;
}

static bool is_near(uint32_t a, uint32_t b)
{
    for (int shift = 0; shift < 24; shift += 8) {
        if (abs((int)(a >> shift & 0xFF) - (int)(b >> shift & 0xFF)) > 2)
            return false;
    }
    return true;
}

void expect_on_desktop_at(struct place place, int x, int y, uint32_t color)
{
    DWORD start = GetTickCount();
    for (uint32_t seen; !is_near(seen = desktop_pixel(x, y), color);) {
        if (!keep_waiting(start))
            fail_at(place, "the desktop has %06X at (%d, %d), not %06X", seen, x, y, color);
    }
}

void move_mouse(int real_x, int real_y)
{
    REAL("user32", SetCursorPos)(real_x - 1, real_y);
    mouse_event(MOUSEEVENTF_MOVE, 1, 0, 0, 0);
}

void expect_mouse(int real_x, int real_y, int x, int y)
{
    stage.last_mouse_move = -1;
    move_mouse(real_x, real_y);
    WAIT_UNTIL(stage.last_mouse_move == MAKELPARAM(x, y));
    POINT cursor;
    EXPECT(GetCursorPos(&cursor) && ScreenToClient(stage.window, &cursor));
    EXPECT_EQUAL(MAKELPARAM(cursor.x, cursor.y), MAKELPARAM(x, y));
}
