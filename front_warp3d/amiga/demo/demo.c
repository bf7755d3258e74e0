/* A textured cube that turns until the left mouse button is pressed.
 *
 * On a graphics board it draws into the screen's two buffers. Without one, or without Picasso96 or
 * CyberGraphX, it draws pens into its own memory and copies them to an 8-bit screen. */
#include <Warp3D/Warp3D.h>

#include "front_warp3d/amiga/m68k/system.h"

enum { TEXTURE_SIZE = 64, PLAIN_WIDTH = 320, PLAIN_HEIGHT = 200, RETURN_FAIL = 20 };

extern struct Library *Warp3DBase;

static struct Screen *screen;
static struct ScreenBuffer *buffers[2];
static UBYTE pens[PLAIN_HEIGHT][PLAIN_WIDTH];
static W3D_Context *context;
static W3D_Texture *textures[3];

/* The background, then a light and a dark square for each pair of faces. */
static ULONG palette[256] = {0xFF102040, 0xFFF05040, 0xFFA02820, 0xFF50D060,
                             0xFF208830, 0xFFF0D040, 0xFFB08820};

/* A turn, as its cosine and sine. */
struct turn {
    float cosine, sine;
};

static struct turn add_turns(struct turn a, struct turn b)
{
    struct turn sum = {a.cosine * b.cosine - a.sine * b.sine,
                       a.sine * b.cosine + a.cosine * b.sine};
    /* One step of Newton's method keeps rounding errors from growing. */
    float scale = 1.5F - (sum.cosine * sum.cosine + sum.sine * sum.sine) / 2;
    return (struct turn){sum.cosine * scale, sum.sine * scale};
}

static W3D_Vertex project(const float corner[3], struct turn yaw, struct turn pitch)
{
    float x = corner[0] * yaw.cosine + corner[2] * yaw.sine;
    float depth = corner[2] * yaw.cosine - corner[0] * yaw.sine;
    float y = corner[1] * pitch.cosine - depth * pitch.sine;
    float z = corner[1] * pitch.sine + depth * pitch.cosine;
    float w = 1 / (z + 5);
    float light = 0.75F - z / 7;
    float zoom = w * (float)context->height * 1.25F;
    return (W3D_Vertex){
        .x = (float)context->width / 2 + x * zoom,
        .y = (float)context->height / 2 + y * zoom,
        .z = (z + 2) / 4,
        .w = w,
        .color = {light, light, light, 1},
    };
}

static void draw_cube(struct turn yaw, struct turn pitch)
{
    W3D_Double farthest = 1;
    W3D_ClearDrawRegion(context, context->chunky ? 0 : palette[0]);
    W3D_ClearZBuffer(context, &farthest);
    for (int face = 0; face < 6; face++) {
        int axis = face / 2;
        W3D_Vertex vertices[4];
        for (int i = 0; i < 4; i++) {
            float corner[3];
            corner[axis] = face & 1 ? 1 : -1;
            corner[(axis + 1) % 3] = i & 1 ? 1 : -1;
            corner[(axis + 2) % 3] = i & 2 ? 1 : -1;
            vertices[i] = project(corner, yaw, pitch);
            vertices[i].u = i & 1 ? TEXTURE_SIZE : 0;
            vertices[i].v = i & 2 ? TEXTURE_SIZE : 0;
        }
        W3D_DrawTriStrip(context, &(W3D_Triangles){4, vertices, textures[axis], NULL});
    }
}

static bool make_textures(void)
{
    static UBYTE images[COUNT_OF(textures)][TEXTURE_SIZE][TEXTURE_SIZE];
    for (size_t i = 0; i < COUNT_OF(textures); i++) {
        for (int y = 0; y < TEXTURE_SIZE; y++) {
            for (int x = 0; x < TEXTURE_SIZE; x++)
                images[i][y][x] = (UBYTE)(1 + 2 * i + ((x ^ y) >> 4 & 1));
        }
        struct TagItem tags[] = {
            {W3D_ATO_IMAGE, (IPTR)images[i]}, {W3D_ATO_FORMAT, W3D_CHUNKY},
            {W3D_ATO_WIDTH, TEXTURE_SIZE},    {W3D_ATO_HEIGHT, TEXTURE_SIZE},
            {W3D_ATO_PALETTE, (IPTR)palette}, {TAG_DONE, 0},
        };
        textures[i] = W3D_AllocTexObj(context, NULL, tags);
        if (!textures[i])
            return false;
    }
    return true;
}

static bool open_board_screen(ULONG mode)
{
    const struct TagItem screen_tags[] = {
        {SA_DisplayID, mode},  {SA_Depth, 16}, {SA_Quiet, TRUE},
        {SA_ShowTitle, FALSE}, {TAG_DONE, 0},
    };
    screen = OpenScreenTagList(NULL, screen_tags);
    if (!screen)
        return false;
    buffers[0] = AllocScreenBuffer(screen, NULL, SB_SCREEN_BITMAP);
    buffers[1] = AllocScreenBuffer(screen, NULL, 0);
    if (!buffers[0] || !buffers[1])
        return false;

    struct TagItem tags[] = {
        {W3D_CC_BITMAP, (IPTR)buffers[0]->bitmap},
        {W3D_CC_YOFFSET, 0},
        {W3D_CC_DRIVERTYPE, W3D_DRIVER_BEST},
        {W3D_CC_MODEID, mode},
        {TAG_DONE, 0},
    };
    context = W3D_CreateContext(NULL, tags);
    return context != NULL;
}

static bool open_plain_screen(void)
{
    const struct TagItem screen_tags[] = {
        {SA_Width, PLAIN_WIDTH}, {SA_Height, PLAIN_HEIGHT}, {SA_Depth, 3},
        {SA_Quiet, TRUE},        {SA_ShowTitle, FALSE},     {TAG_DONE, 0},
    };
    screen = OpenScreenTagList(NULL, screen_tags);
    if (!screen)
        return false;
    for (ULONG pen = 0; pen < 8; pen++)
        SetRGB32(screen->view_port, pen, palette[pen] << 8, palette[pen] << 16, palette[pen] << 24);

    W3D_Bitmap bitmap = {PLAIN_WIDTH, PLAIN_WIDTH, PLAIN_HEIGHT, W3D_FMT_CLUT, pens};
    struct TagItem tags[] = {{W3D_CC_BITMAP, (IPTR)&bitmap}, {W3D_CC_W3DBM, TRUE}, {TAG_DONE, 0}};
    context = W3D_CreateContext(NULL, tags);
    return context != NULL;
}

static bool mouse_is_pressed(void)
{
    const volatile UBYTE *cia_a_port = (const volatile UBYTE *)0xBFE001;
    return !(*cia_a_port & 0x40);
}

/* Not inlined, so that nothing touches the FPU before the driver has vouched for one. */
__attribute__((noinline)) static void animate(void)
{
    struct turn yaw = {0.8F, 0.6F};
    struct turn pitch = {0.8F, 0.6F};
    for (int back = 1; !mouse_is_pressed(); back = !back) {
        if (buffers[back])
            W3D_SetDrawRegion(context, buffers[back]->bitmap, 0, NULL);
        if (W3D_LockHardware(context) == W3D_SUCCESS) {
            draw_cube(yaw, pitch);
            W3D_FlushFrame(context);
            W3D_UnLockHardware(context);
        }
        if (buffers[back])
            ChangeScreenBuffer(screen, buffers[back]);
        else
            WriteChunkyPixels(&screen->rast_port, 0, 0, PLAIN_WIDTH - 1, PLAIN_HEIGHT - 1, pens[0],
                              PLAIN_WIDTH);
        WaitTOF();
        yaw = add_turns(yaw, (struct turn){0.99980F, 0.020F});
        pitch = add_turns(pitch, (struct turn){0.99992F, 0.013F});
    }
}

/* NULL, or what went wrong. */
static const char *run(void)
{
    if (!Warp3DBase)
        return "Copy Warp3D.library to LIBS: first.\n";
    if (W3D_CheckDriver() & W3D_DRIVER_UNAVAILABLE)
        return "Warp3D has no driver. It needs the emulator's plug-in, uaenative.library, an FPU "
               "and OpenGL 3.1.\n";

    struct TagItem wishes[] = {
        {W3D_BMI_WIDTH, 640}, {W3D_BMI_HEIGHT, 480}, {W3D_BMI_DEPTH, 16}, {TAG_DONE, 0}};
    ULONG mode = W3D_BestModeID(wishes);
    if (!(mode == INVALID_ID ? open_plain_screen() : open_board_screen(mode)))
        return "The screen could not be opened.\n";
    if (!make_textures() || W3D_AllocZBuffer(context) != W3D_SUCCESS)
        return "There is not enough memory.\n";

    W3D_SetState(context, W3D_ZBUFFER, W3D_ENABLE);
    W3D_SetState(context, W3D_PERSPECTIVE, W3D_ENABLE);
    animate();
    return NULL;
}

static void close_screen(void)
{
    if (context)
        W3D_DestroyContext(context);
    if (buffers[0] && buffers[1]) {
        ChangeScreenBuffer(screen, buffers[0]);
        WaitTOF();
    }
    for (size_t i = 0; i < COUNT_OF(buffers); i++) {
        if (buffers[i])
            FreeScreenBuffer(screen, buffers[i]);
    }
    if (screen)
        CloseScreen(screen);
}

int main(void)
{
    DOSBase = OpenLibrary("dos.library", 36);
    GfxBase = OpenLibrary("graphics.library", 40);
    IntuitionBase = OpenLibrary("intuition.library", 39);
    Warp3DBase = OpenLibrary("Warp3D.library", 4);

    const char *fault = GfxBase && IntuitionBase ? run() : "This needs Kickstart 3.1.\n";
    close_screen();
    if (fault && DOSBase)
        PutStr(fault);

    struct Library *libraries[] = {Warp3DBase, IntuitionBase, GfxBase, DOSBase};
    for (size_t i = 0; i < COUNT_OF(libraries); i++) {
        if (libraries[i])
            CloseLibrary(libraries[i]);
    }
    return fault ? RETURN_FAIL : 0;
}
