/* What the probe can see of the library: its calls to the host, and the pages that it marks. */
#include "tests/front_warp3d/amiga/m68k/screen.h"
#include "tests/front_warp3d/amiga/probe.h"

static W3D_Context *context;
static ULONG figures[FIGURE_COUNT];

static ULONG probe(enum probe_query query)
{
    return W3D_QueryDriver(NULL, query, 0);
}

static void draw_square(int x, int y, int side, W3D_Color color)
{
    static UBYTE solid[128];
    memset(solid, 0xFF, sizeof solid);
    W3D_Vertex corners[4];
    for (int i = 0; i < 4; i++)
        corners[i] =
            (W3D_Vertex){(float)(x + side * (i & 1)), (float)(y + side * (i >> 1)), .color = color};
    EXPECT(W3D_DrawTriStrip(context, &(W3D_Triangles){4, corners, NULL, solid}) == W3D_SUCCESS);
}

static UWORD *pixel_at(int x, int y)
{
    return (UWORD *)((UBYTE *)context->drawmem + y * context->bprow) + x;
}

static const W3D_Color red = {1, 0, 0, 1};
static const W3D_Color green = {0, 1, 0, 1};
enum { RED = 0xF800, GREEN = 0x07E0, BLUE = 0x001F };

/* --- Dirty pages --- */

static void expect_pages_marked(void)
{
    ULONG drawn = probe(PROBE_DRAWN_PAGES);
    EXPECT(drawn > 0 && probe(PROBE_MARKED_PAGES) <= drawn + 4);
    EXPECT(probe(PROBE_UNSEEN_PAGES) == 0);
}

static void check_pages(ULONG depth)
{
    struct BitMap *bitmap = open_board_screen(depth)->rast_port.bitmap;
    context = create_context(bitmap, NULL);
    EXPECT(probe(PROBE_TRACK_PAGES) == 0);
    W3D_LockHardware(context);
    W3D_SetCurrentPen(context, 200);
    draw_square(500, 100, 130, red);
    W3D_UnLockHardware(context);
    expect_pages_marked();

    /* From a y offset, without a lock, and published by a change of target. */
    W3D_SetDrawRegion(context, bitmap, 240, &(W3D_Scissor){0, 90, 640, 40});
    EXPECT(probe(PROBE_TRACK_PAGES) == 0);
    W3D_ClearDrawRegion(context, 0xFF00FF77);
    static UWORD elsewhere[4][4];
    W3D_SetDrawRegionWBM(context, &(W3D_Bitmap){8, 4, 4, W3D_FMT_R5G6B5, elsewhere}, NULL);
    expect_pages_marked();
    W3D_DestroyContext(context);
}

/* --- Host calls --- */

static void count_triangles(void)
{
    W3D_Triangle triangle = {.tex = create_texture(context)};
    ULONG before = probe(PROBE_HOST_CALLS);
    W3D_LockHardware(context);
    W3D_ClearDrawRegion(context, 0xFFFFFFFF);
    for (int i = 0; i < 5000; i++) {
        int top = i / 100 * 4;
        triangle.v1.x = triangle.v3.x = (float)(i % 100 * 4);
        triangle.v1.y = triangle.v2.y = (float)top;
        triangle.v2.x = triangle.v1.x + 4;
        triangle.v3.y = triangle.v1.y + 4;
        EXPECT(W3D_DrawTriangle(context, &triangle) == W3D_SUCCESS);
    }
    W3D_UnLockHardware(context);
    figures[TRIANGLE_CALLS] = probe(PROBE_HOST_CALLS) - before;
    for (int i = 0; i < 5000; i++)
        EXPECT(*pixel_at(i % 100 * 4, i / 100 * 4) == 0 &&
               *pixel_at(i % 100 * 4 + 3, i / 100 * 4 + 3) == 0xFFFF);
}

/* What StormMesa does at each change of OpenGL's state. */
static void change_state(bool blends)
{
    static const ULONG queries[] = {
        W3D_Q_DRAW_POINT,    W3D_Q_DRAW_POINT_X,   W3D_Q_DRAW_POINT_FX, W3D_Q_DRAW_LINE,
        W3D_Q_DRAW_LINE_X,   W3D_Q_DRAW_LINE_FX,   W3D_Q_DRAW_TRIANGLE, W3D_Q_TEXMAPPING,
        W3D_Q_LINEAR_REPEAT, W3D_Q_PERSPECTIVE,    W3D_Q_PERSP_REPEAT,  W3D_Q_BILINEARFILTER,
        W3D_Q_ENV_MODULATE,  W3D_Q_GOURAUDSHADING, W3D_Q_ZBUFFER,       W3D_Q_ZCOMPAREMODES,
        W3D_Q_ZBUFFERUPDATE, W3D_Q_BLENDING,       W3D_Q_SCISSOR,       W3D_Q_MASKING};
    static const ULONG states[] = {
        W3D_TEXMAPPING, W3D_PERSPECTIVE, W3D_ZBUFFER,      W3D_ZBUFFERUPDATE, W3D_ALPHATEST,
        W3D_FOGGING,    W3D_ANTI_POINT,  W3D_ANTI_LINE,    W3D_ANTI_POLYGON,  W3D_DITHERING,
        W3D_SCISSOR,    W3D_LOGICOP,     W3D_STENCILBUFFER};
    for (size_t i = 0; i < COUNT_OF(queries); i++)
        EXPECT(W3D_Query(context, queries[i], 0) == W3D_FULLY_SUPPORTED);
    for (size_t i = 0; i < COUNT_OF(states); i++)
        W3D_SetState(context, states[i], W3D_DISABLE);
    W3D_SetState(context, W3D_GOURAUD, W3D_ENABLE);
    W3D_SetState(context, W3D_BLENDING, blends ? W3D_ENABLE : W3D_DISABLE);
    if (blends)
        W3D_SetBlendMode(context, W3D_ONE, W3D_ONE);
    W3D_SetScissor(context, &(W3D_Scissor){0, 0, 640, 480});
    W3D_Flush(context);
}

/* Each green sprite is added to a red one. With `writes`, the program puts a blue pixel on each red
 * sprite first. Gives the number of host calls. */
static ULONG draw_sprites(bool writes)
{
    memset(context->drawmem, 0, 16 * (size_t)context->bprow);
    ULONG before = probe(PROBE_HOST_CALLS);
    for (int i = 0; i < 100; i++) {
        change_state(i % 2);
        if (writes && i % 2)
            *pixel_at(i / 2 * 8, 1) = *pixel_at(i / 2 * 8, 5) = BLUE;
        draw_square(i / 2 * 8, i % 2 * 4, 8, i % 2 ? green : red);
    }
    W3D_Flush(context);
    W3D_FlushFrame(context);
    W3D_SetDrawRegion(context, context->drawregion, 0, NULL);
    for (int x = 0; x < 400; x += 8) {
        EXPECT(*pixel_at(x, 1) == (writes ? BLUE : RED));
        EXPECT(*pixel_at(x + 1, 5) == (RED | GREEN) && *pixel_at(x + 1, 9) == GREEN);
    }
    return probe(PROBE_HOST_CALLS) - before;
}

static void count_sprites(struct BitMap *bitmap)
{
    EXPECT(W3D_Query(context, W3D_Q_DRAW_POLY_ST, 0) == W3D_FULLY_SUPPORTED);
    EXPECT(OpenLibrary("agl.library", 0));
    context = create_context(bitmap, NULL);
    EXPECT(W3D_Query(context, W3D_Q_DRAW_POLY_ST, 0) == W3D_NOT_SUPPORTED);
    W3D_SetState(context, W3D_INDIRECT, W3D_ENABLE);

    figures[FIRST_SPRITE_CALLS] = draw_sprites(false);
    ULONG before = probe(PROBE_READ_BACKS);
    figures[SPRITE_CALLS] = draw_sprites(false);
    figures[SPRITE_READ_BACKS] = probe(PROBE_READ_BACKS) - before;

    /* The first frame with writes keeps them all, and the next has them in their order too. */
    draw_sprites(true);
    draw_sprites(true);
    for (int x = 0; x < 400; x += 8)
        EXPECT(*pixel_at(x, 5) == (BLUE | GREEN));
}

/* The host's settings have a section for this program. Nobody is asked, though somebody could be.
 */
static void check_own_section(void)
{
    ULONG id = W3D_RequestMode(NULL);
    EXPECT(GetCyberIDAttr(CYBRIDATTR_WIDTH, id) == 800 &&
           GetCyberIDAttr(CYBRIDATTR_DEPTH, id) == 8);
}

int main(void)
{
    DOSBase = OpenLibrary("dos.library", 0);
    IntuitionBase = OpenLibrary("intuition.library", 0);
    CyberGfxBase = OpenLibrary("cybergraphics.library", 0);
    Warp3DBase = OpenLibrary("Warp3D.library", 4);
    check_own_section();
    for (ULONG depth = 8; depth <= 32; depth *= 2)
        check_pages(depth);

    struct BitMap *bitmap = open_board_screen(16)->rast_port.bitmap;
    context = create_context(bitmap, NULL);
    count_triangles();
    count_sprites(bitmap);
    write_file("SYS:figures", figures, sizeof figures);
    write_report("SYS:report");
    for (;;)
        Delay(50);
}
