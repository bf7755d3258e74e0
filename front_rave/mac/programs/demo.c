/* A Mac program that spins a textured cube in a window, until the mouse button is pressed. */
#include <stddef.h>

#include "front_rave/mac/programs/window.h"

/* Weak, as in games: its address is null on a Mac without RAVE. */
#pragma weak QADrawContextNew

enum { WIDTH = 400, HEIGHT = 300, TEXTURE_SIZE = 64 };

struct angle {
    float cos, sin;
};

struct point {
    float x, y, z;
};

/* A small step needs no maths library. */
static void turn(struct angle *angle, float step)
{
    angle->cos -= step * angle->sin;
    angle->sin += step * angle->cos;
}

static struct point rotate(struct point p, struct angle yaw, struct angle pitch)
{
    float z = p.z * yaw.cos - p.x * yaw.sin;
    return (struct point){p.x * yaw.cos + p.z * yaw.sin, p.y * pitch.cos - z * pitch.sin,
                          p.y * pitch.sin + z * pitch.cos};
}

/* Face 0 to 5 of a cube of side 2, at (u, v) from -1 to 1. */
static struct point on_face(int face, float u, float v)
{
    float side = face & 1 ? 1 : -1;
    const struct point points[] = {{side, u, v}, {v, side, u}, {u, v, side}};
    return points[face / 2];
}

static void draw_cube(const TQADrawContext *context, struct angle yaw, struct angle pitch)
{
    static const float tints[3][3] = {{1, 0.45F, 0.3F}, {0.4F, 0.9F, 0.5F}, {0.4F, 0.6F, 1}};
    for (int face = 0; face < 6; face++) {
        float light = 0.6F - 0.5F * rotate(on_face(face, 0, 0), yaw, pitch).z;
        TQAVTexture corners[4];
        for (int i = 0; i < 4; i++) {
            float u = i & 1 ? 1 : 0, v = i & 2 ? 1 : 0;
            struct point p = rotate(on_face(face, 2 * u - 1, 2 * v - 1), yaw, pitch);
            float inverse_w = 1 / (p.z + 5);
            corners[i] = (TQAVTexture){
                .x = WIDTH / 2.0F + 380 * p.x * inverse_w,
                .y = HEIGHT / 2.0F - 380 * p.y * inverse_w,
                .z = 1 - 3 * inverse_w,
                .invW = inverse_w,
                .a = 1,
                .uOverW = u * inverse_w,
                .vOverW = v * inverse_w,
                .kd_r = light * tints[face / 2][0],
                .kd_g = light * tints[face / 2][1],
                .kd_b = light * tints[face / 2][2],
            };
        }
        QADrawVTexture(context, 4, kQAVertexMode_Strip, corners, NULL);
    }
}

static TQATexture *new_chequers(const TQAEngine *engine)
{
    static unsigned short texels[TEXTURE_SIZE][TEXTURE_SIZE];
    for (int y = 0; y < TEXTURE_SIZE; y++) {
        for (int x = 0; x < TEXTURE_SIZE; x++)
            texels[y][x] = (x ^ y) & 16 ? 0x7FFF : 0x4210;
    }
    TQAImage image = {TEXTURE_SIZE, TEXTURE_SIZE, sizeof texels[0], texels};
    TQATexture *texture = NULL;
    QATextureNew(engine, kQATexture_None, kQAPixel_RGB16, &image, &texture);
    return texture;
}

int main(void)
{
    TQADevice device = {kQADeviceGDevice, {.gDevice = GetMainDevice()}};
    TQARect rect = window_open("\11RAVE Demo", WIDTH, HEIGHT);
    TQAEngine *engine = QADrawContextNew ? QADeviceGetFirstEngine(&device) : NULL;
    TQADrawContext *context = NULL;
    if (!engine ||
        QADrawContextNew(&device, &rect, NULL, engine, kQAContext_DoubleBuffer, &context)) {
        SysBeep(30);
        return 1;
    }
    TQATexture *texture = new_chequers(engine);
    QASetPtr(context, kQATag_Texture, texture);
    QASetInt(context, kQATag_TextureOp, kQATextureOp_Modulate);
    QASetInt(context, kQATag_TextureFilter, kQATextureFilter_Mid);
    QASetFloat(context, kQATag_ColorBG_b, 0.2F);

    for (struct angle yaw = {1, 0}, pitch = {1, 0}; !Button();) {
        QARenderStart(context, NULL, NULL);
        draw_cube(context, yaw, pitch);
        QARenderEnd(context, NULL);
        turn(&yaw, 0.02F);
        turn(&pitch, 0.013F);
    }
    QATextureDelete(engine, texture);
    QADrawContextDelete(context);
    return 0;
}
