/* A spinning, textured cube through ATI3DCIF, drawn into the program's own memory. It is shown in
 * a window, or written to ati3dcif.png when there is no display.
 *
 *     cc ati3dcif.c $(pkg-config --cflags --libs ati3dcif triptych) -lm
 */
#include <ati3dcif.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <triptych/triptych.h>

enum { WIDTH = 640, HEIGHT = 480, TEXTURE_LOG2 = 3, TEXTURE_SIDE = 1 << TEXTURE_LOG2 };

static _Alignas(8) uint16_t pixels[HEIGHT][WIDTH];
static _Alignas(8) uint16_t depths[HEIGHT][WIDTH];
static uint16_t texels[TEXTURE_SIDE][TEXTURE_SIDE];

/* Every state is passed by the address of its value. */
static void set(C3D_HRC context, C3D_ERSID state, C3D_UINT32 value)
{
    ATI3DCIF_ContextSetState(context, state, &value);
}

static void set_pointer(C3D_HRC context, C3D_ERSID state, void *value)
{
    ATI3DCIF_ContextSetState(context, state, &value);
}

static C3D_HTX register_chequerboard(void)
{
    for (int y = 0; y < TEXTURE_SIDE; y++) {
        for (int x = 0; x < TEXTURE_SIDE; x++)
            texels[y][x] = (x + y) % 2 ? 0xFFFF : 0xE0C3;
    }
    C3D_TMAP map = {
        .u32Size = sizeof map,
        .apvLevels = {texels},
        .u32MaxMapXSizeLg2 = TEXTURE_LOG2,
        .u32MaxMapYSizeLg2 = TEXTURE_LOG2,
        .eTexFormat = C3D_ETF_RGB565,
    };
    C3D_HTX texture;
    ATI3DCIF_TextureReg(&map, &texture);
    return texture;
}

static void set_up(C3D_HRC context, C3D_HTX texture)
{
    C3D_RECT viewport = {.top = 0, .left = 0, .bottom = HEIGHT - 1, .right = WIDTH - 1};
    set_pointer(context, C3D_ERS_SURF_DRAW_PTR, pixels);
    set(context, C3D_ERS_SURF_DRAW_PITCH, WIDTH);
    set(context, C3D_ERS_SURF_DRAW_PF, C3D_EPF_RGB565);
    ATI3DCIF_ContextSetState(context, C3D_ERS_SURF_VPORT, &viewport);

    set_pointer(context, C3D_ERS_SURF_Z_PTR, depths);
    set(context, C3D_ERS_SURF_Z_PITCH, WIDTH);
    set(context, C3D_ERS_Z_MODE, C3D_EZMODE_TESTON_WRITEZ);
    set(context, C3D_ERS_Z_CMP_FNC, C3D_EZCMP_LESS);

    set_pointer(context, C3D_ERS_TMAP_SELECT, texture);
    set(context, C3D_ERS_TMAP_EN, TRUE);
    set(context, C3D_ERS_TMAP_LIGHT, C3D_ETL_MODULATE);
    set(context, C3D_ERS_TMAP_FILTER, C3D_ETFILT_MINPNT_MAGPNT);
    set(context, C3D_ERS_PRIM_TYPE, C3D_EPRIM_QUAD);
}

static void rotate(float *a, float *b, float angle)
{
    float turned = *a * cosf(angle) - *b * sinf(angle);
    *b = *a * sinf(angle) + *b * cosf(angle);
    *a = turned;
}

/* ATI3DCIF only rasterises, so the program projects and lights its vertices. */
static C3D_VTCF cube_corner(int face, float u, float v, float angle)
{
    float at[3];
    at[face % 3] = face < 3 ? -1 : 1;
    at[(face + 1) % 3] = 2 * u - 1;
    at[(face + 2) % 3] = 2 * v - 1;
    rotate(&at[0], &at[2], angle);
    rotate(&at[1], &at[2], angle * 0.7F);

    float w = 1 / (at[2] + 5);
    float light = 130 - 70 * at[2];
    return (C3D_VTCF){
        .x = WIDTH / 2.0F + 600 * at[0] * w,
        .y = HEIGHT / 2.0F + 600 * at[1] * w,
        .z = 65535 * (1 - w),
        .s = u * w,
        .t = v * w,
        .w = w,
        .r = light,
        .g = light,
        .b = light,
        .a = 255,
    };
}

static void draw(C3D_HRC context, float angle)
{
    /* There is no call that clears: the memory is the program's. */
    memset(pixels, 0x10, sizeof pixels);
    memset(depths, 0xFF, sizeof depths);

    ATI3DCIF_RenderBegin(context);
    for (int face = 0; face < 6; face++) {
        C3D_VTCF strip[] = {cube_corner(face, 0, 0, angle), cube_corner(face, 1, 0, angle),
                            cube_corner(face, 0, 1, angle), cube_corner(face, 1, 1, angle)};
        ATI3DCIF_RenderPrimStrip(strip, 4);
    }
    ATI3DCIF_RenderEnd();
}

int main(void)
{
    if (ATI3DCIF_Init() != C3D_EC_OK)
        return 1;
    C3D_HRC context = ATI3DCIF_ContextCreate();
    C3D_HTX texture = register_chequerboard();
    set_up(context, texture);

    bool worked = true;
    tp_window *window = tp_window_open("ATI3DCIF", WIDTH, HEIGHT);
    if (window) {
        for (int frame = 0; worked && tp_window_poll(window); frame++) {
            draw(context, (float)frame / 60);
            worked = tp_window_show(window, NULL, 0);
            if (tp_window_next_key(window) == TP_KEY_ESCAPE)
                break;
        }
        tp_window_close(window);
    } else {
        draw(context, 0.7F);
        worked = tp_screenshot("ati3dcif.png", NULL, 0);
        if (worked)
            puts("There is no display, so the picture is in ati3dcif.png.");
    }

    ATI3DCIF_TextureUnreg(texture);
    ATI3DCIF_ContextDestroy(context);
    ATI3DCIF_Term();
    return worked ? 0 : 1;
}
