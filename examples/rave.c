/* A spinning, textured, fogged floor and a translucent triangle, drawn by RAVE into the program's
 * own memory. It is shown in a window, or written to rave.png when there is no display.
 *
 *     cc rave.c $(pkg-config --cflags --libs rave triptych) -lm
 */
#include <RAVE.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <triptych/triptych.h>

enum { WIDTH = 640, HEIGHT = 480 };

static uint32_t screen[HEIGHT][WIDTH];

static TQATexture *make_checkers(const TQAEngine *engine)
{
    uint32_t texels[] = {0xF0E0C0, 0xA04020, 0xA04020, 0xF0E0C0};
    TQAImage image = {2, 2, 2 * sizeof texels[0], texels};
    TQATexture *texture = NULL;
    if (QATextureNew(engine, kQATexture_None, kQAPixel_RGB32, &image, &texture) == kQANoErr)
        QATextureDetach(engine, texture); /* From here on the engine has its own copy. */
    return texture;
}

/* RAVE takes screen coordinates, so the program does the perspective. */
static TQAVTexture floor_corner(float angle, float u, float v)
{
    float inverse_w = 1 / (5 + 4 * sinf(angle));
    return (TQAVTexture){
        .x = WIDTH / 2.0F + 1600 * cosf(angle) * inverse_w,
        .y = 100 + 600 * inverse_w,
        .z = 1 - 0.9F * inverse_w,
        .invW = inverse_w,
        .a = 1,
        .uOverW = u * inverse_w,
        .vOverW = v * inverse_w,
    };
}

static void set_up(TQADrawContext *context, const TQATexture *texture)
{
    const float sky[] = {0.5F, 0.7F, 0.9F};
    for (int i = 0; i < 3; i++) {
        QASetFloat(context, (TQATagFloat)(kQATag_ColorBG_r + i), sky[i]);
        QASetFloat(context, (TQATagFloat)(kQATag_FogColor_r + i), sky[i]);
    }
    QASetInt(context, kQATag_FogMode, kQAFogMode_Linear);
    QASetFloat(context, kQATag_FogStart, 3);
    QASetFloat(context, kQATag_FogEnd, 10);
    QASetInt(context, kQATag_Blend, kQABlend_Interpolate);
    QASetPtr(context, kQATag_Texture, texture);
}

static void draw(const TQADrawContext *context, float angle)
{
    const float quarter = 1.5707963F;
    const TQAVTexture floor[] = {floor_corner(angle, 0, 0), floor_corner(angle + quarter, 4, 0),
                                 floor_corner(angle + 2 * quarter, 4, 4),
                                 floor_corner(angle + 3 * quarter, 0, 4)};
    const TQAVGouraud glass[] = {{320, 60, 0.1F, 1, 1, 0, 0, 0.7F},
                                 {440, 320, 0.1F, 1, 0, 1, 0, 0.7F},
                                 {200, 320, 0.1F, 1, 0, 0, 1, 0.7F}};
    QARenderStart(context, NULL, NULL);
    QADrawVTexture(context, 4, kQAVertexMode_Fan, floor, NULL);
    QADrawTriGouraud(context, &glass[0], &glass[1], &glass[2], kQATriFlags_None);
    QARenderEnd(context, NULL);
    QASync(context); /* Now `screen` holds the picture. */
}

static bool show(const TQADrawContext *context)
{
    const void *target = screen;
    tp_window *window = tp_window_open("RAVE", WIDTH, HEIGHT);
    if (!window) {
        draw(context, 0.3F);
        return tp_screenshot("rave.png", &target, 1) && puts("Wrote rave.png") >= 0;
    }
    for (int frame = 0; tp_window_poll(window) && tp_window_next_key(window) != TP_KEY_ESCAPE;
         frame++) {
        draw(context, (float)frame / 100);
        tp_window_show(window, &target, 1);
    }
    tp_window_close(window);
    return true;
}

int main(void)
{
    TQADevice device = {kQADeviceMemory,
                        {{sizeof screen[0], kQAPixel_RGB32, WIDTH, HEIGHT, screen}}};
    TQARect all = {.right = WIDTH, .bottom = HEIGHT};
    TQAEngine *engine = QADeviceGetFirstEngine(&device);
    TQADrawContext *context = NULL;
    if (!engine || QADrawContextNew(&device, &all, NULL, engine, kQAContext_DoubleBuffer, &context))
        return 1; /* The log has said why. */

    TQATexture *texture = make_checkers(engine);
    set_up(context, texture);
    bool shown = show(context);
    QATextureDelete(engine, texture);
    QADrawContextDelete(context);
    return !shown;
}
