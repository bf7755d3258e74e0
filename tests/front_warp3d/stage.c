#include "tests/front_warp3d/stage.h"

#include <stdio.h>

W3D_Context *context;
W3D_Bitmap bitmap;
UBYTE memory[SIZE][SIZE][4];

/* Holds the device between tests, and with it the compiled shaders. */
static W3D_Context *keeper;
static bool device_has_options;

static UBYTE images[1 << 16];
static size_t images_used;

W3D_Context *context_on(W3D_Bitmap *target)
{
    ULONG error = 1;
    W3D_Context *made = W3D_CreateContextTags(&error, W3D_CC_BITMAP, target, W3D_CC_W3DBM, TRUE,
                                              W3D_CC_DRIVERTYPE, W3D_DRIVER_BEST, TAG_DONE);
    ok(error);
    return made;
}

void stop_device(void)
{
    if (context)
        W3D_DestroyContext(context);
    if (keeper)
        W3D_DestroyContext(keeper);
    context = keeper = NULL;
    device_has_options = false;
}

void open_stage(void)
{
    static bool has_opened;
    if (!has_opened)
        atexit(stop_device);
    has_opened = true;

    for (int i = 0; i < SIZE * SIZE; i++)
        memcpy(memory[i / SIZE][i % SIZE], (UBYTE[]){255, 0, 0, 0}, 4);
    bitmap = (W3D_Bitmap){sizeof memory[0], SIZE, SIZE, W3D_FMT_A8R8G8B8, memory};
    images_used = 0;
    if (!keeper)
        keeper = context_on(&bitmap);
    context = context_on(&bitmap);
}

void close_stage(void)
{
    if (device_has_options)
        stop_device();
    if (context)
        W3D_DestroyContext(context);
    context = NULL;
    assert_nothing_logged();
}

void restage_with(const char *key, const char *value)
{
    stop_device();
    expect(tp_set_option(key, value));
    open_stage();
    device_has_options = true;
}

/* --- Checks --- */

const char *function_in(const char *call)
{
    static char name[64];
    if (strncmp(call, "W3D_", 4) != 0)
        return "W3D_";
    size_t length = strcspn(call, "(");
    length -= strncmp(call + length - 4, "Tags", 4) == 0 ? 4 : 0;
    snprintf(name, sizeof name, "%.*s: ", (int)length, call);
    return name;
}

uint32_t pixel(int x, int y)
{
    ok(W3D_Flush(context));
    const UBYTE *bytes = memory[y][x];
    uint32_t color = (uint32_t)bytes[0] << 24 | bytes[1] << 16 | bytes[2] << 8 | bytes[3];
    /* Otherwise the log would advise against so many flushes in one frame. */
    W3D_WaitIdle(context);
    return color;
}

int count_of(uint32_t color)
{
    int count = 0;
    for (int i = 0; i < SIZE * SIZE; i++)
        count += pixel(i % SIZE, i / SIZE) == color;
    return count;
}

void expect_row_at(int y, const char *expected, const char *file, int line)
{
    static const uint32_t colors[] = {BLACK, WHITE, RED, GREEN, BLUE, YELLOW};
    char row[SIZE + 1] = "";
    for (int x = 0; x < SIZE && expected[x]; x++) {
        size_t i = 0;
        while (i < COUNT_OF(colors) && !argb_is_near(pixel(x, y), colors[i], 1))
            i++;
        row[x] = ".WRGBY?"[i];
    }
    if (strcmp(row, expected) != 0)
        ck_abort_msg("%s:%d: row %d is %s, not %s", file, line, y, row, expected);
}

/* --- Drawing --- */

void enable(ULONG state)
{
    ok(W3D_SetState(context, state, W3D_ENABLE));
}

void disable(ULONG state)
{
    ok(W3D_SetState(context, state, W3D_DISABLE));
}

void clear(uint32_t color)
{
    ok(W3D_ClearDrawRegion(context, color));
}

W3D_Color color_of(uint32_t argb)
{
    return (W3D_Color){(float)(argb >> 16 & 255) / 255, (float)(argb >> 8 & 255) / 255,
                       (float)(argb & 255) / 255, (float)(argb >> 24) / 255};
}

uint32_t argb_from(W3D_Color color)
{
    return argb_of(color.r, color.g, color.b, color.a);
}

W3D_Vertex vertex(float x, float y, uint32_t color)
{
    return (W3D_Vertex){.x = x, .y = y, .z = 0.5, .w = 1, .color = color_of(color)};
}

struct quad quad_of(float left, float top, float right, float bottom, uint32_t color)
{
    return (struct quad){{vertex(left, top, color), vertex(right, top, color),
                          vertex(left, bottom, color), vertex(right, bottom, color)}};
}

struct quad whole_quad(uint32_t color)
{
    return quad_of(0, 0, SIZE, SIZE, color);
}

struct quad mapped(struct quad quad, float left, float top, float right, float bottom)
{
    for (int i = 0; i < 4; i++) {
        quad.v[i].u = i % 2 ? right : left;
        quad.v[i].v = i / 2 ? bottom : top;
    }
    return quad;
}

struct quad at_depth(struct quad quad, double z)
{
    for (W3D_Vertex *corner = quad.v; corner < quad.v + 4; corner++)
        corner->z = z;
    return quad;
}

ULONG try_quad(struct quad quad, W3D_Texture *texture)
{
    return W3D_DrawTriStrip(context, &(W3D_Triangles){4, quad.v, texture, NULL});
}

void draw_quad(struct quad quad, W3D_Texture *texture)
{
    ok(try_quad(quad, texture));
}

void fill(uint32_t color)
{
    draw_quad(whole_quad(color), NULL);
}

void show(W3D_Texture *texture, uint32_t color)
{
    draw_quad(mapped(whole_quad(color), 0, 0, (float)texture->texwidth, (float)texture->texheight),
              texture);
}

/* --- Textures --- */

W3D_Texture *texture_from(ULONG format, int width, int height, void *image, ULONG *palette)
{
    ULONG error = 1;
    W3D_Texture *texture = W3D_AllocTexObjTags(
        context, &error, W3D_ATO_IMAGE, image, W3D_ATO_FORMAT, format, W3D_ATO_WIDTH, width,
        W3D_ATO_HEIGHT, height, W3D_ATO_PALETTE, palette, TAG_DONE);
    ok(error);
    ok(W3D_SetFilter(context, texture, W3D_NEAREST, W3D_NEAREST));
    if (W3D_GetState(context, W3D_GLOBALTEXENV) == W3D_DISABLED)
        ok(W3D_SetTexEnv(context, texture, W3D_REPLACE, NULL));
    return texture;
}

void *image_of(int count, const uint32_t *colors)
{
    UBYTE *image = &images[images_used];
    images_used += 4 * (size_t)count;
    expect(images_used <= sizeof images);
    for (int i = 0; i < 4 * count; i++)
        image[i] = (UBYTE)(colors[i / 4] >> (24 - i % 4 * 8));
    return image;
}

void *solid_image(int count, uint32_t color)
{
    void *image = image_of(1, &color);
    for (int i = 1; i < count; i++)
        image_of(1, &color);
    return image;
}

W3D_Texture *texture_of(int width, int height, const uint32_t *colors)
{
    return texture_from(W3D_A8R8G8B8, width, height, image_of(width * height, colors), NULL);
}

W3D_Texture *solid_texture(uint32_t color)
{
    return texture_of(1, 1, &color);
}
