#include "tests/front_rave/mac/screen.h"

struct screen screen;

void assert_eq_at(uint32_t actual, uint32_t expected, const char *what, const char *file, int line)
{
    ck_assert_msg(actual == expected, "%s:%d: %s is 0x%X, not 0x%X", file, line, what, actual,
                  expected);
}

void screen_open(void)
{
    mock_open();
    screen.pixels = room(4 * SCREEN_SIZE * SCREEN_SIZE);
    screen.gdevice = put_gdevice(screen.pixels, SCREEN_SIZE, SCREEN_SIZE, 32);
    screen.device = WORDS(kQADeviceGDevice, screen.gdevice, 0, 0, 0, 0);
    screen_erase();
}

void screen_erase(void)
{
    for (uint32_t i = 0; i < SCREEN_SIZE * SCREEN_SIZE; i++)
        poke(screen.pixels + 4 * i, 4, DESKTOP);
}

uint32_t screen_at(int x, int y)
{
    return peek(screen.pixels + 4 * (y * SCREEN_SIZE + x), 4) & 0xFFFFFF;
}

uint32_t new_context(uint32_t device, uint32_t rect, uint32_t clip, uint32_t flags)
{
    uint32_t output = room(4);
    assert_eq(CALL(QADrawContextNew, device, rect, clip, mock.engine, flags, output), kQANoErr);
    return peek(output, 4);
}

uint32_t put_triangle(void)
{
    const float g = 128 / 255.0F;
    return FLOATS(0, 0, 0.5F, 1, 1, g, 0, 1,   //
                  200, 0, 0.5F, 1, 1, g, 0, 1, //
                  0, 200, 0.5F, 1, 1, g, 0, 1);
}

uint32_t fill(uint32_t context)
{
    uint32_t v = put_triangle();
    CALL(renderStart, context);
    CALL(drawTriGouraud, context, v, v + 32, v + 64);
    return CALL(renderEnd, context);
}

void assert_screen(bool (*inside)(int x, int y))
{
    for (int i = 0; i < SCREEN_SIZE * SCREEN_SIZE; i++) {
        int x = i % SCREEN_SIZE, y = i / SCREEN_SIZE;
        if (screen_at(x, y) != (inside(x, y) ? ORANGE : DESKTOP))
            ck_abort_msg("pixel (%d, %d) is 0x%06X", x, y, screen_at(x, y));
    }
}

bool everywhere(int x, int y)
{
    return x >= 0 && y >= 0;
}

bool nowhere(int x, int y)
{
    return !everywhere(x, y);
}
