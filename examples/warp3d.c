/* A fogged, textured tunnel through Warp3D, drawn into the program's own memory. It is shown in a
 * window, or written to warp3d.png when there is no display.
 *
 *     cc warp3d.c $(pkg-config --cflags --libs warp3d triptych) -lm
 */
#include <Warp3D/Warp3D.h>
#include <math.h>
#include <stdio.h>
#include <triptych/triptych.h>

enum { WIDTH = 640, HEIGHT = 480, SIDES = 12, RINGS = 24, TEXTURE_SIDE = 64 };

static UBYTE pixels[HEIGHT][WIDTH][4];
static UBYTE texels[TEXTURE_SIDE][TEXTURE_SIDE];

static W3D_Texture *make_bricks(W3D_Context *context)
{
    for (int y = 0; y < TEXTURE_SIDE; y++) {
        for (int x = 0; x < TEXTURE_SIDE; x++)
            texels[y][x] = y % 16 < 2 || (x + y / 16 * 16) % 32 < 2 ? 70 : 255 - 3 * (y % 16);
    }
    W3D_Texture *texture = W3D_AllocTexObjTags(context, NULL, W3D_ATO_IMAGE, texels, W3D_ATO_FORMAT,
                                               W3D_L8, W3D_ATO_WIDTH, TEXTURE_SIDE, W3D_ATO_HEIGHT,
                                               TEXTURE_SIDE, W3D_ATO_MIPMAP, ~0U, TAG_DONE);
    W3D_SetFilter(context, texture, W3D_LINEAR_MIP_LINEAR, W3D_LINEAR);
    return texture;
}

/* Warp3D only rasterises, so the program projects and lights its vertices. */
static W3D_Vertex wall_point(int side, int ring, float travelled)
{
    float along = floorf(travelled) + (float)ring;
    float w = 1 / (along - travelled + 1.1F);
    float angle = (float)side * 6.2831853F / SIDES;
    float bend = 2 * (sinf(along / 4) - sinf(travelled / 4));
    float light = 0.7F + 0.3F * sinf(angle);
    return (W3D_Vertex){
        .x = WIDTH / 2.0F + 400 * w * (1.5F * cosf(angle) + bend),
        .y = HEIGHT / 2.0F + 400 * w * 1.5F * sinf(angle),
        .z = 1 - w / 10,
        .w = w,
        .u = (float)(ring * TEXTURE_SIDE),
        .v = (float)(side * TEXTURE_SIDE),
        .color = {light, 0.6F * light, 0.4F * light, 1},
    };
}

static void draw(W3D_Context *context, W3D_Texture *bricks, float travelled)
{
    W3D_Double farthest = 1;
    W3D_LockHardware(context);
    W3D_ClearDrawRegion(context, 0xFF000000);
    W3D_ClearZBuffer(context, &farthest);
    for (int ring = 0; ring < RINGS; ring++) {
        W3D_Vertex strip[2 * (SIDES + 1)];
        for (int i = 0; i < 2 * (SIDES + 1); i++)
            strip[i] = wall_point(i / 2, ring + i % 2, travelled);
        W3D_DrawTriStrip(context, &(W3D_Triangles){2 * (SIDES + 1), strip, bricks, NULL});
    }
    W3D_UnLockHardware(context);
    W3D_FlushFrame(context);
}

int main(void)
{
    W3D_Bitmap bitmap = {sizeof pixels[0], WIDTH, HEIGHT, W3D_FMT_R8G8B8A8, pixels};
    W3D_Context *context = W3D_CreateContextTags(NULL, W3D_CC_BITMAP, &bitmap, W3D_CC_W3DBM, TRUE,
                                                 W3D_CC_DRIVERTYPE, W3D_DRIVER_BEST, TAG_DONE);
    if (!context)
        return 1;
    W3D_Texture *bricks = make_bricks(context);
    W3D_AllocZBuffer(context);
    W3D_SetState(context, W3D_ZBUFFER, W3D_ENABLE);
    W3D_SetState(context, W3D_PERSPECTIVE, W3D_ENABLE);
    W3D_SetState(context, W3D_FOGGING, W3D_ENABLE);
    W3D_SetFogParams(context, &(W3D_Fog){.fog_start = 1, .fog_end = 1.0F / 14}, W3D_FOG_LINEAR);

    bool worked = true;
    tp_window *window = tp_window_open("Warp3D", WIDTH, HEIGHT);
    if (window) {
        for (int frame = 0; worked && tp_window_poll(window); frame++) {
            draw(context, bricks, (float)frame / 30);
            worked = tp_window_show(window, NULL, 0);
            if (tp_window_next_key(window) == TP_KEY_ESCAPE)
                break;
        }
        tp_window_close(window);
    } else {
        draw(context, bricks, 0);
        worked = tp_screenshot("warp3d.png", NULL, 0);
        if (worked)
            puts("There is no display, so the picture is in warp3d.png.");
    }

    W3D_DestroyContext(context);
    return worked ? 0 : 1;
}
