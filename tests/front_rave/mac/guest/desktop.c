/* Every way to put a context on the screen, each in a window of its own. */
#include "front_rave/mac/programs/toolbox.h"
#include "tests/front_rave/mac/guest/tour.h"

enum { SIDE = 150 };

static TQADevice screen;

static void put_pixel(const TQADeviceMemory *memory, long x, long y, uint32_t color)
{
    char *row = (char *)memory->baseAddr + y * memory->rowBytes;
    if (memory->pixelType == kQAPixel_RGB32)
        ((uint32_t *)row)[x] = color;
    else
        ((uint16_t *)row)[x] = (color >> 9 & 0x7C00) | (color >> 6 & 0x3E0) | (color >> 3 & 0x1F);
}

static void paint(const TQADeviceMemory *memory, TQARect area, uint32_t color, uint32_t other)
{
    for (long y = area.top; y < area.bottom; y++) {
        for (long x = area.left; x < area.right; x++)
            put_pixel(memory, x, y, (x ^ y) & 8 ? color : other);
    }
}

/* As QuickDraw would, behind RAVE's back. */
static void paint_screen(TQARect area, uint32_t color, uint32_t other)
{
    const struct PixMap *map = *(*screen.device.gDevice)->gdPMap;
    const TQADeviceMemory memory = {map->rowBytes & 0x3FFF,
                                    map->pixelSize == 16 ? kQAPixel_RGB16 : kQAPixel_RGB32, 0, 0,
                                    map->baseAddr};
    ShieldCursor(&map->bounds, 0);
    paint(&memory, area, color, other);
    ShowCursor();
}

static TQADrawContext *open_at(long left, long top, const TQAClip *clip, unsigned long flags)
{
    const TQARect rects[] = {{0, 30, 0, 30}, {left, left + SIDE, top, top + SIDE}};
    TQADrawContext *context = NULL;
    SUCCEED(QADrawContextNew(&screen, flags & kQAContext_Scale ? rects : rects + 1, clip,
                             tour_own_engine, flags, &context));
    QASetFloat(context, kQATag_ColorBG_b, 0.4F);
    return context;
}

static void draw_triangle(const TQADrawContext *context, float size, float z, float alpha)
{
    TQAVGouraud v[] = {gouraud(size / 2, 2, RED), gouraud(2, size - 2, GREEN),
                       gouraud(size - 2, size - 2, WHITE)};
    for (int i = 0; i < 3; i++) {
        v[i].z = z;
        v[i].a = alpha;
    }
    QADrawTriGouraud(context, &v[0], &v[1], &v[2], 0);
}

static void draw_frame(TQADrawContext *context, float size, const TQARect *area)
{
    QARenderStart(context, area, NULL);
    draw_triangle(context, size, 0.5F, 1);
    SUCCEED(QARenderEnd(context, area));
    QADrawContextDelete(context);
}

static void clip_to_region(void)
{
    /* A frame with a hole in it, which reaches beyond the context. */
    static const short region[] = {44,     100, 170, 320, 340,    100,   170, 340,
                                   0x7FFF, 130, 201, 290, 0x7FFF, 171,   201, 290,
                                   0x7FFF, 320, 170, 340, 0x7FFF, 0x7FFF};
    static const short *const master_pointer = region;
    const TQAClip clip = {kQAClipRgn, {(RgnHandle)&master_pointer}};
    draw_frame(open_at(161, 60, &clip, kQAContext_DoubleBuffer), SIDE, NULL);
}

static void mix_with_own_drawing(void)
{
    TQADrawContext *context = open_at(250, 220, NULL, kQAContext_None);
    QASetInt(context, (TQATagInt)kATINoDefaultClear, 1);
    paint_screen((TQARect){260, 390, 230, 250}, 0xFF8000, 0);
    QARenderStart(context, NULL, NULL);
    draw_triangle(context, SIDE, 0.5F, 1);
    SUCCEED(QASync(context));
    paint_screen((TQARect){260, 390, 280, 300}, 0xFF00FF, 0);
    draw_triangle(context, SIDE / 2.0F, 0.25F, 1);
    SUCCEED(QAFlush(context));
    paint_screen((TQARect){260, 390, 330, 350}, 0x00FFFF, 0);
    SUCCEED(QARenderEnd(context, NULL));
    QADrawContextDelete(context);
}

static void composite_over_desktop(void)
{
    TQADrawContext *context = open_at(330, 20, NULL, kQAContext_DoubleBuffer);
    paint_screen((TQARect){340, 470, 90, 110}, 0xFFFF00, 0);
    QASetInt(context, kQATag_BufferComposite, kQABufferComposite_Interpolate);
    QARenderStart(context, NULL, NULL);
    draw_triangle(context, SIDE, 0.5F, 0.75F);
    SUCCEED(QARenderEnd(context, NULL));
    QADrawContextDelete(context);
}

/* It writes, draws over that, has the drawing read back, and writes again. */
static void decorate(const TQADrawContext *context, const TQADevice *buffer, const TQARect *dirty,
                     void *top)
{
    long y = (long)(uintptr_t)top;
    TQAPixelBuffer again;
    paint(&buffer->device.memoryDevice, (TQARect){0, dirty->right, y, y + 20}, RED, WHITE);
    draw_triangle(context, (float)y + 30, 1 / (float)y, 1);
    SUCCEED(QAAccessDrawBuffer(context, &again));
    paint(&again, (TQARect){0, 20, y + 20, y + 30}, GREEN, GREEN);
    SUCCEED(QAAccessDrawBufferEnd(context, NULL));
    paint(&buffer->device.memoryDevice, (TQARect){130, 150, y + 20, y + 30}, BLUE, BLUE);
}

static void give_nesting_notices(long left, unsigned long flags)
{
    TQADrawContext *context = open_at(left, 220, NULL, flags);
    const TQANoticeMethod method = {.bufferNoticeMethod = decorate};
    SUCCEED(QASetNoticeMethod(context, kQAMethod_ImageBufferInitialize, method, (void *)10));
    SUCCEED(QASetNoticeMethod(context, kQAMethod_ImageBuffer2DComposite, method, (void *)70));
    draw_frame(context, SIDE, NULL);
}

int main(void)
{
    screen = (TQADevice){kQADeviceGDevice, {.gDevice = GetMainDevice()}};
    tour_own_engine = QADeviceGetFirstEngine(&screen);
    paint_screen((TQARect){0, 640, 0, 480}, 0x606060, 0x808080);
    draw_frame(open_at(-31, -20, NULL, kQAContext_DoubleBuffer), SIDE, NULL);
    draw_frame(open_at(541, 390, NULL, kQAContext_None), SIDE, NULL);
    draw_frame(open_at(485, 20, NULL, kQAContext_DoubleBuffer | kQAContext_Scale), 30, NULL);
    draw_frame(open_at(250, 350, NULL, kQAContext_DoubleBuffer), SIDE,
               &(TQARect){21, 120, 40, 111});
    clip_to_region();
    mix_with_own_drawing();
    composite_over_desktop();
    give_nesting_notices(60, kQAContext_DoubleBuffer);
    give_nesting_notices(430, kQAContext_None);
    return 0;
}
