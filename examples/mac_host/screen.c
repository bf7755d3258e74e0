#include "screen.h"

#include <stb_image_write.h>
#include <stdio.h>
#include <triptych/window.h>

#include "memory.h"

static struct {
    uint32_t device, pixels;
    unsigned pixel_bytes;
    tp_window *window;
    unsigned long frames_left;
    bool wants_to_quit;
} screen;

static uint32_t new_handle(uint32_t record)
{
    uint32_t handle = memory_alloc(4);
    memory_write(handle, 4, record);
    return handle;
}

static uint32_t new_pixmap(int depth)
{
    uint32_t pixmap = memory_alloc(50);
    memory_write(pixmap, 4, screen.pixels);                                  /* baseAddr */
    memory_write(pixmap + 4, 2, 0x8000 | SCREEN_WIDTH * screen.pixel_bytes); /* rowBytes */
    memory_write(pixmap + 10, 4, SCREEN_HEIGHT << 16 | SCREEN_WIDTH);        /* bounds */
    memory_write(pixmap + 30, 2, 16);                                        /* pixelType: direct */
    memory_write(pixmap + 32, 2, depth);                                     /* pixelSize */
    memory_write(pixmap + 34, 2, 3);                                         /* cmpCount */
    memory_write(pixmap + 36, 2, depth == 16 ? 5 : 8);                       /* cmpSize */
    return pixmap;
}

bool screen_open(int depth, bool in_window, unsigned long frames)
{
    screen.frames_left = frames;
    screen.pixel_bytes = depth / 8;
    screen.pixels = memory_alloc(SCREEN_WIDTH * SCREEN_HEIGHT * screen.pixel_bytes);

    uint32_t device = memory_alloc(62);
    memory_write(device + 4, 2, 2);                                   /* gdType: direct */
    memory_write(device + 20, 2, 0xA801);                             /* gdFlags: the main screen */
    memory_write(device + 22, 4, new_handle(new_pixmap(depth)));      /* gdPMap */
    memory_write(device + 38, 4, SCREEN_HEIGHT << 16 | SCREEN_WIDTH); /* gdRect */
    screen.device = new_handle(device);

    if (in_window)
        screen.window = tp_window_open("Triptych Mac host", SCREEN_WIDTH, SCREEN_HEIGHT);
    return !in_window || screen.window;
}

void screen_close(void)
{
    tp_window_close(screen.window);
}

uint32_t screen_device(void)
{
    return screen.device;
}

/* An emulator would redraw its own display from the guest's pixels. Having none, this borrows
 * Triptych's window, which shows the device that RAVE drew on last. */
void screen_refresh(void)
{
    if (screen.frames_left && --screen.frames_left == 0)
        screen.wants_to_quit = true;
    if (!screen.window)
        return;
    tp_window_show(screen.window, NULL, 0);
    if (!tp_window_poll(screen.window) || tp_window_next_key(screen.window) == TP_KEY_ESCAPE)
        screen.wants_to_quit = true;
}

bool screen_wants_to_quit(void)
{
    return screen.wants_to_quit;
}

bool screen_save(const char *path)
{
    static uint8_t picture[SCREEN_HEIGHT * SCREEN_WIDTH][3];
    const unsigned bits = screen.pixel_bytes == 2 ? 5 : 8, most = (1U << bits) - 1;
    for (uint32_t i = 0; i < SCREEN_HEIGHT * SCREEN_WIDTH; i++) {
        uint32_t pixel = memory_read(screen.pixels + i * screen.pixel_bytes, screen.pixel_bytes);
        for (int channel = 2; channel >= 0; channel--, pixel >>= bits)
            picture[i][channel] = (uint8_t)((pixel & most) * 255 / most);
    }
    if (stbi_write_png(path, SCREEN_WIDTH, SCREEN_HEIGHT, 3, picture, 0))
        return true;
    fprintf(stderr, "mac-host: cannot write %s\n", path);
    return false;
}
