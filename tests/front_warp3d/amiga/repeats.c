#include "tests/front_warp3d/amiga/repeats.h"

#include <stdbool.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define ONE_OF(...) ((const ULONG[]){__VA_ARGS__})[pick(COUNT_OF(((const ULONG[]){__VA_ARGS__})))]

enum { SIDE = 32, TEXTURES = 3 };

static W3D_Context *context;
static W3D_Texture *textures[TEXTURES + 1]; /* The last stays NULL. */
static UBYTE pixels[SIDE][SIDE][4];
static ULONG seed, checksum;

/* Each call fills these anew, so a queue that did not copy them would draw the wrong thing. */
static W3D_Vertex v[5], *pointers[5];
static UBYTE texels[2][2][4], pattern[130];
static W3D_Color color;

static ULONG pick(ULONG count)
{
    seed = seed * 1664525 + 1013904223;
    return (seed >> 16) % count;
}

static float fraction(ULONG parts)
{
    return (float)pick(parts + 1) / (float)parts;
}

static void add_words(const void *first, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        ULONG word;
        __builtin_memcpy(&word, (const ULONG *)first + i, sizeof word);
        checksum = checksum * 31 + word;
    }
}

static ULONG renew_texture(ULONG which)
{
    for (int i = 0; i < 16; i++)
        texels[i / 8][i / 4 % 2][i % 4] = (UBYTE)pick(256);
    struct TagItem tags[] = {{W3D_ATO_IMAGE, (IPTR)texels},
                             {W3D_ATO_FORMAT, W3D_A8R8G8B8},
                             {W3D_ATO_WIDTH, 2},
                             {W3D_ATO_HEIGHT, 2},
                             {TAG_DONE, 0}};
    W3D_FreeTexObj(context, textures[which]);
    ULONG error;
    textures[which] = W3D_AllocTexObj(context, &error, tags);
    return error;
}

static ULONG draw(ULONG a, ULONG b, W3D_Texture *texture)
{
    for (size_t i = 0; i < COUNT_OF(v); i++) {
        v[i] = (W3D_Vertex){.w = 1, .u = (float)(i & 2), .v = (float)(i & 1)};
        v[i].x = SIDE * fraction(16);
        v[i].y = SIDE * fraction(16);
        v[i].z = fraction(4);
        v[i].color = (W3D_Color){fraction(8), 1, (float)(i & 1), 0.5F};
        pointers[i] = &v[(i + a) % COUNT_OF(v)];
    }
    for (size_t i = 0; i < sizeof pattern; i++)
        pattern[i] = (UBYTE)(b ? 0x33 << (i / 4 + a) % 2 : 0xFF);
    UBYTE *stipple = pick(4) ? NULL : pattern + a % 2;
    int count = (int)ONE_OF(0, 2, 3, 3, 4, 5);
    switch (pick(8)) {
    case 0:
        return W3D_DrawTriangle(context, &(W3D_Triangle){v[0], v[1], v[2], texture, stipple});
    case 1:
        return W3D_DrawTriangleV(context, &(W3D_TriangleV){v, v + 3, v + 2, texture, stipple});
    case 2:
        return W3D_DrawTriFan(context, &(W3D_Triangles){count, v, texture, stipple});
    case 3:
        return W3D_DrawTriStripV(context, &(W3D_TrianglesV){count, pointers, texture, stipple});
    case 4:
        return W3D_DrawLine(context, &(W3D_Line){v[0], v[1], texture, .linewidth = 2});
    case 5:
        return W3D_DrawLineLoop(context, &(W3D_Lines){count, v, texture, .linewidth = 1});
    case 6:
        return W3D_DrawPoint(context, &(W3D_Point){v[0], texture, 3});
    default:
        return W3D_DrawArray(context, W3D_PRIMITIVE_TRIFAN, 0, (ULONG)count);
    }
}

static ULONG change_seldom(ULONG a, ULONG b)
{
    W3D_Bitmap bitmap = {sizeof pixels[0], SIDE >> b, SIDE, W3D_FMT_A8R8G8B8, pixels};
    switch (pick(12)) {
    case 0:
        return renew_texture(a);
    case 1:
        return b ? W3D_FreeZBuffer(context) : W3D_AllocZBuffer(context);
    case 2:
        return W3D_SetDrawRegionWBM(context, &bitmap, NULL);
    case 3:
        return W3D_UpdateTexImage(context, textures[a], NULL, 0, NULL);
    case 4:
        return W3D_FlushTextures(context), 0;
    case 5:
        return W3D_ClearZBuffer(context, &(W3D_Double){1});
    default:
        checksum += W3D_Flush(context);
        for (size_t i = 0; i < sizeof pixels; i++)
            checksum = checksum * 31 + ((const UBYTE *)pixels)[i];
        pixels[pick(SIDE)][a][1] = 77;
        return 0;
    }
}

static ULONG make_call(ULONG kind)
{
    ULONG a = pick(3);
    ULONG b = pick(2);
    W3D_Texture *texture = textures[pick(TEXTURES + 1)];
    ULONG state =
        ONE_OF(W3D_TEXMAPPING, W3D_GOURAUD, W3D_ZBUFFER, W3D_BLENDING, W3D_SCISSOR, W3D_CULLFACE,
               W3D_GLOBALTEXENV, W3D_AUTOTEXMANAGEMENT, W3D_INDIRECT, W3D_TEXMAPPING3D);
    color = (W3D_Color){(float)b, 0.5F, (float)a / 2, 1};
    switch (kind) {
    case 0:
    case 1:
        return W3D_SetState(context, state, b ? W3D_ENABLE : W3D_DISABLE);
    case 2:
        return W3D_GetState(context, state) + 4 * W3D_Query(context, W3D_Q_BLENDING + a, b);
    case 3:
        return W3D_SetTexEnv(context, texture, W3D_REPLACE + 3 * a, b ? &color : NULL);
    case 4:
        return W3D_SetFilter(context, texture, 2 * a + b, W3D_NEAREST);
    case 5:
        return W3D_SetCurrentColor(context, &color) + W3D_SetBlendMode(context, W3D_SRC_ALPHA, a);
    case 6:
        return W3D_SetScissor(context, a ? &(W3D_Scissor){(int)a, 4 * (int)b, 24, 24} : NULL), 0;
    case 7:
        return W3D_SetFogParams(context, &(W3D_Fog){1, 0, 1, {color.r, 0, color.b}}, a);
    case 8:
        return a ? W3D_SetFrontFace(context, b), 0 : (context->FrontFaceOrder = b);
    case 9:
        return W3D_BindTexture(context, b, texture) +
               W3D_TexCoordPointer(context, &v[0].u, sizeof v[0], (int)b, 4 * (int)a, -4, 0);
    case 10:
        return W3D_VertexPointer(context, v, sizeof v[0], a + 2 * b == 4 ? 9 : W3D_VERTEX_F_F_D,
                                 a) +
               W3D_ColorPointer(context, &v[0].color, sizeof v[0], W3D_COLOR_FLOAT, 1U << a, 0);
    case 11:
        return change_seldom(a, b);
    default:
        return draw(a, b, texture);
    }
}

static void add_fields(void)
{
    const W3D_Context *c = context;
    const ULONG fields[] = {c->state, c->FrontFaceOrder, c->VPFlags, c->CPMode,
                            (ULONG)c->TPVOffs[1]};
    add_words(fields, COUNT_OF(fields));
    add_words(&c->scissor, 4);
    add_words(&c->fog, 6);
    add_words(&c->globaltexenvmode, 1);
    add_words(c->globaltexenvcolor, 4);
    for (int i = 0; i < TEXTURES; i++) {
        const W3D_Texture *texture = textures[i];
        checksum = checksum * 31 + texture->resident + 2 * texture->dirty +
                   4 * (c->CurrentTex[1] == texture);
    }
}

void repeat_calls(struct history *history)
{
    W3D_Bitmap bitmap = {sizeof pixels[0], SIDE, SIDE, W3D_FMT_A8R8G8B8, pixels};
    struct TagItem tags[] = {{W3D_CC_BITMAP, (IPTR)&bitmap}, {W3D_CC_W3DBM, TRUE}, {TAG_DONE, 0}};
    context = W3D_CreateContext(NULL, tags);
    for (ULONG i = 0; i < TEXTURES; i++)
        renew_texture(i);
    for (size_t i = 0; i < REPEATED_CALLS; i++) {
        ULONG kind = pick(20);
        /* Now and then a long run fills the queue. */
        bool is_calm = i / 1000 % 4 == 3;
        history->steps[i].kind = kind = is_calm && kind == 11 ? 12 : kind;
        history->steps[i].result = make_call(kind);
        add_fields();
        history->steps[i].checksum = checksum;
    }
    W3D_DestroyContext(context);
}
