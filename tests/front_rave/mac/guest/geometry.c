/* Every way to send vertices. */
#include "tests/front_rave/mac/guest/tour.h"

static void draw_primitives(void)
{
    const TQAVGouraud v[] = {
        gouraud(14.5F, 1.5F, RED), gouraud(8, 14.5F, GREEN), gouraud(16, 14.5F, GREEN),
        gouraud(0, 0, RED),        gouraud(13, 1, GREEN),    gouraud(1, 15, BLUE),
    };
    QARenderStart(canvas, &canvas_rect, NULL);
    QADrawPoint(canvas, &v[0]);
    QADrawLine(canvas, &v[1], &v[2]);
    QADrawTriGouraud(canvas, &v[3], &v[4], &v[5], kQATriFlags_Backfacing);
    SUCCEED(QAFlush(canvas));
    canvas_end("primitives");
    EXPECT(canvas_at(14, 1) != 0 && canvas_at(12, 14) != 0 && canvas_at(3, 3) != 0, 1);
    EXPECT(canvas_at(14, 8), 0);
}

static void draw_arrays(void)
{
    const TQAVGouraud v[] = {
        gouraud(1.5F, 1.5F, RED),    gouraud(14.5F, 2.5F, GREEN), gouraud(2.5F, 7.5F, BLUE),
        gouraud(13.5F, 9.5F, WHITE), gouraud(1.5F, 14.5F, RED),   gouraud(12.5F, 14.5F, BLUE),
    };
    const unsigned long flags[4] = {0, 1, 0, 1};
    for (int mode = 0; mode < kQAVertexMode_NumModes; mode++) {
        QARenderStart(canvas, NULL, NULL);
        QADrawVGouraud(canvas, 6, mode, v, flags);
        canvas_end("array");
    }
}

static void draw_meshes(void)
{
    static const TQAIndexedTriangle near_and_far[] = {{0, {0, 1, 2}}, {0, {1, 39, 2}}};
    static TQAVGouraud v[40];
    v[0] = gouraud(0, 0, RED);
    v[1] = gouraud(SIZE, 0, RED);
    v[2] = gouraud(0, SIZE, RED);
    QARenderStart(canvas, NULL, NULL);
    QASubmitVerticesGouraud(canvas, 40, v);
    QADrawTriMeshGouraud(canvas, 1, near_and_far);

    /* Submitting does not copy. */
    v[1] = gouraud(SIZE, 0, BLUE);
    v[2] = gouraud(0, SIZE, BLUE);
    v[39] = gouraud(SIZE, SIZE, BLUE);
    QADrawTriMeshGouraud(canvas, 1, near_and_far + 1);
    canvas_end("mesh");
    EXPECT(canvas_at(2, 2), RED);
    EXPECT(canvas_at(13, 13), BLUE);
}

static void draw_textured(void)
{
    static uint32_t base[4] = {0x800000, 0x008000, 0x000080, 0x404040};
    static uint32_t layer[2] = {0x000000, 0x202020};
    TQATexture *textures[2];
    SUCCEED(QATextureNew(tour_own_engine, 0, kQAPixel_RGB32, &(TQAImage){2, 2, 8, base}, textures));
    SUCCEED(QATextureNew(tour_own_engine, 0, kQAPixel_RGB32, &(TQAImage){2, 1, 8, layer},
                         textures + 1));
    TQAVTexture v[] = {textured(0, 0, 0, 1), textured(SIZE, 0, 1, 1), textured(0, SIZE, 0, 0),
                       textured(SIZE, SIZE, 1, 0)};
    QASetPtr(canvas, kQATag_Texture, textures[0]);
    EXPECT(QAGetPtr(canvas, kQATag_Texture) == textures[0], 1);

    QARenderStart(canvas, NULL, NULL);
    QASubmitVerticesTexture(canvas, 4, v);
    QADrawTriMeshTexture(canvas, 1, (&(TQAIndexedTriangle){0, {1, 3, 2}}));
    QASetInt(canvas, kQATag_MultiTextureEnable, 1);
    QASetPtr(canvas, kQATag_MultiTexture, textures[1]);
    const TQAVMultiTexture params[] = {{1, 0.75F, 0.5F}, {1, 0.75F, 0.5F}, {1, 0.75F, 0.5F}};
    QASubmitMultiTextureParams(canvas, 3, params);
    QADrawTriTexture(canvas, &v[0], &v[1], &v[2], 0);
    canvas_end("layers");
    EXPECT(canvas_at(2, 2), 0xA02020);
    EXPECT(canvas_at(13, 13), 0x404040);

    /* Every field of the vertex counts here. */
    QASetInt(canvas, kQATag_MultiTextureEnable, 0);
    QASetInt(canvas, kQATag_TextureOp, kQATextureOp_Modulate | kQATextureOp_Highlight);
    v[1] = (TQAVTexture){SIZE, 0, 0.25F, 2, 0, 0, 0, 0.5F, 2, 2, 2, 0.5F, 1.5F, 0.1F, 0.2F, 0.3F};
    QARenderStart(canvas, NULL, NULL);
    QADrawVTexture(canvas, 4, kQAVertexMode_Strip, v, NULL);
    canvas_end("lit");
    QATextureDelete(tour_own_engine, textures[0]);
    QATextureDelete(tour_own_engine, textures[1]);
}

void tour_geometry(void)
{
    canvas_open(kQAPixel_RGB16, kQAContext_None);
    draw_primitives();
    EXPECT(canvas_at(14, 1), 0x7C00);
    canvas_close();

    canvas_open(kQAPixel_RGB32, kQAContext_DoubleBuffer);
    draw_primitives();
    draw_arrays();
    draw_meshes();
    draw_textured();
    canvas_close();
}
