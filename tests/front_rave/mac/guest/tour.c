#include "tests/front_rave/mac/guest/tour.h"

TQAEngine *tour_own_engine;
TQADrawContext *canvas;
const TQARect canvas_rect = {0, SIZE, 0, SIZE};

static TQADevice device;
const TQADevice *const canvas_device = &device;

static union {
    uint32_t deep[SIZE][SIZE];
    uint16_t shallow[SIZE][SIZE];
} pixels;

static char line[256];
static size_t line_length;

static void add_text(const char *text)
{
    while (*text && line_length < sizeof line - 1)
        line[line_length++] = *text++;
}

static void add_number(uint32_t value)
{
    char digits[10] = " ";
    for (int i = 8; i > 0; i--, value >>= 4)
        digits[i] = "0123456789ABCDEF"[value & 15];
    add_text(digits);
}

static void end_line(void)
{
    line[line_length] = 0;
    tour_print(line);
    line_length = 0;
}

void expect_value(const char *what, uint32_t value, uint32_t expected)
{
    add_text(value == expected ? "" : "WRONG ");
    add_text(what);
    add_number(value);
    end_line();
}

void say(const char *what, uint32_t value)
{
    expect_value(what, value, value);
}

void canvas_open(TQAImagePixelType type, unsigned long flags)
{
    for (int i = 0; i < SIZE * SIZE; i++)
        pixels.deep[i / SIZE][i % SIZE] = 0;
    long row_bytes = type == kQAPixel_RGB16 ? 2 * SIZE : 4 * SIZE;
    device = (TQADevice){kQADeviceMemory, {{row_bytes, type, SIZE, SIZE, &pixels}}};
    SUCCEED(QADrawContextNew(&device, &canvas_rect, NULL, tour_own_engine, flags, &canvas));
}

void canvas_close(void)
{
    QADrawContextDelete(canvas);
}

static uint32_t raw_pixel(int x, int y)
{
    return device.device.memoryDevice.pixelType == kQAPixel_RGB16 ? pixels.shallow[y][x]
                                                                  : pixels.deep[y][x];
}

uint32_t canvas_at(int x, int y)
{
    return raw_pixel(x, y) & WHITE;
}

void canvas_say(const char *what)
{
    SUCCEED(QASync(canvas));
    for (int y = 0; y < SIZE; y++) {
        add_text(what);
        for (int x = 0; x < SIZE; x++)
            add_number(raw_pixel(x, y));
        end_line();
    }
}

void canvas_end(const char *what)
{
    SUCCEED(QARenderEnd(canvas, NULL));
    canvas_say(what);
}

TQAVGouraud gouraud(float x, float y, uint32_t color)
{
    float r = (float)(color >> 16) / 255, g = (float)(color >> 8 & 255) / 255;
    return (TQAVGouraud){x, y, 0.5F, 1, r, g, (float)(color & 255) / 255, 1};
}

TQAVTexture textured(float x, float y, float u, float v)
{
    return (TQAVTexture){x, y, 0.5F, 1, 1, 1, 1, 1, u, v, 1, 1, 1, 0, 0, 0};
}

void draw_texture(const TQATexture *texture)
{
    const TQAVTexture corners[] = {textured(0, 0, 0, 1), textured(SIZE, 0, 1, 1),
                                   textured(0, SIZE, 0, 0), textured(SIZE, SIZE, 1, 0)};
    QASetPtr(canvas, kQATag_Texture, texture);
    QADrawVTexture(canvas, 4, kQAVertexMode_Strip, corners, NULL);
}

void draw_square(const TQADrawContext *context, float z, uint32_t color)
{
    TQAVGouraud corners[4];
    for (int i = 0; i < 4; i++) {
        corners[i] = gouraud(i & 1 ? SIZE : 0, i & 2 ? SIZE : 0, color);
        corners[i].z = z;
    }
    QADrawVGouraud(context, 4, kQAVertexMode_Strip, corners, NULL);
}
