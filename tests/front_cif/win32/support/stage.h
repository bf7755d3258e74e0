/* A window with DirectDraw on it, as a game sets them up. It is taken down when the test ends. */
#pragma once

#include <ddraw.h>

#include "tests/front_cif/win32/support/harness.h"

/* The display that under_wine.sh makes, and a mode that fills it five times over, with bars. */
enum { DESKTOP_WIDTH = 1024, DESKTOP_HEIGHT = 600, WIDTH = 160, HEIGHT = 120, ZOOM = 5, BAR = 112 };

/* Pixels of the 555 format, and as they are shown. */
enum { RED = 0x7C00, GREEN = 0x03E0, BLUE = 0x001F, WHITE = 0x7FFF };
enum {
    SHOWN_RED = 0xFF0000,
    SHOWN_GREEN = 0x00FF00,
    SHOWN_BLUE = 0x0000FF,
    SHOWN_WHITE = 0xFFFFFF
};

extern struct stage {
    HWND window;
    IDirectDraw *directdraw;
    IDirectDrawSurface *front, *back;
    LPARAM last_mouse_move, last_size; /* As the window's procedure was told. */
    LPARAM last_mode;
    int system_keys, focus_losses;
    UINT last_message;
} stage;

LRESULT CALLBACK stage_procedure(HWND window, UINT message, WPARAM wparam, LPARAM lparam);

/* A window whose client area is WIDTH by HEIGHT, and an object at the normal level. */
void stage_open(void);

/* The same with a primary surface clipped to the window, and an off-screen back buffer. */
void stage_open_windowed(void);

/* WIDTH by HEIGHT. With no back buffers, the primary surface is a plain one. */
void stage_open_full_screen(DWORD bits, DWORD back_buffers);
void stage_open_in_mode(DWORD width, DWORD height, DWORD bits, DWORD back_buffers);

/* Their second half, for a stage that is open. */
void stage_take_screen(DWORD width, DWORD height, DWORD bits, DWORD back_buffers);

void stage_close(void);

/* Another interface of an object. */
void *query(void *object, const IID *id);

bool fills_desktop(void);

/* Presses and lets go of a key, with a modifier or 0 held. */
void press(BYTE modifier, BYTE key);

DDSURFACEDESC describe_surface(DWORD caps, DWORD width, DWORD height);
DDSURFACEDESC with_masks(DDSURFACEDESC description, DWORD bits, DWORD red, DWORD green, DWORD blue);
IDirectDrawSurface *create_described(DDSURFACEDESC description);
IDirectDrawSurface *create_surface(DWORD caps, DWORD width, DWORD height);
IDirectDrawSurface *attached_to(IDirectDrawSurface *surface, DWORD caps);

DDSURFACEDESC lock(IDirectDrawSurface *surface);
void unlock(IDirectDrawSurface *surface);

/* Locks and unlocks, as games do to learn what to tell ATI3DCIF. */
void *address_of(IDirectDrawSurface *surface);

uint32_t locked_pixel(const DDSURFACEDESC *locked, int x, int y);
uint32_t pixel_at(IDirectDrawSurface *surface, int x, int y);
void set_pixel(IDirectDrawSurface *surface, int x, int y, uint32_t pixel);

/* A NULL area is all of a surface. */
void fill(IDirectDrawSurface *surface, const RECT *area, uint32_t pixel);
HRESULT blit(IDirectDrawSurface *target, const RECT *to, IDirectDrawSurface *source,
             const RECT *from, DWORD flags);
void set_key(IDirectDrawSurface *surface, DWORD which, uint32_t pixel);
void flip(void);

/* A windowed game's way to end a frame. */
void blit_to_window(void);

#define AREA(left, top, right, bottom) (&(RECT){left, top, right, bottom})

/* Puts the real pointer somewhere, as the player's hand would. */
void move_mouse(int real_x, int real_y);

/* The game is then told of this place, by a message and when it asks. */
void expect_mouse(int real_x, int real_y, int x, int y);

/* Where the window's client area really is on the desktop. */
RECT real_client_area(void);

/* From a screenshot, as 0xRRGGBB. */
uint32_t desktop_pixel(int x, int y);

/* Waits until a screenshot of the desktop has this 0xRRGGBB there, give or take 2. */
void expect_on_desktop_at(struct place place, int x, int y, uint32_t color);

#define EXPECT_ON_DESKTOP(x, y, color) expect_on_desktop_at(HERE, x, y, color)

/* The same for the middle of a full-screen game's pixel. */
#define EXPECT_SHOWN(x, y, color) \
    EXPECT_ON_DESKTOP(BAR + (x)*ZOOM + ZOOM / 2, (y)*ZOOM + ZOOM / 2, color)
