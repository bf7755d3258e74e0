/* Each tile tries a few vectors, with arguments that all show in its pixels or in the transcript.
 * Only numbers that are exact in a float are computed, so that the two FPUs agree. */
#include "tests/front_warp3d/amiga/exercise.h"

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define NOTE(value) note(__LINE__, (ULONG)(value), 0)
#define OK(result) note(__LINE__, (ULONG)(result), 1)

static struct transcript *transcript;
static W3D_Context *context;
static W3D_Texture *words, *chunky, *mipmapped;
static int left, top, frame;
static W3D_Vertex quad[4]; /* The tile, as a strip. */

static UWORD word_texels[8][8];
static UBYTE chunky_texels[8][8];
static ULONG palette[256];
static UBYTE stipple[128];

static void note(ULONG line, ULONG value, ULONG must_be_zero)
{
    if (transcript->count < COUNT_OF(transcript->notes))
        transcript->notes[transcript->count++] = (struct note){line, value, must_be_zero};
}

static void note_depth(W3D_Double depth)
{
    union {
        W3D_Double depth;
        uint64_t bits;
    } value = {depth};
    NOTE(value.bits >> 32);
    NOTE(value.bits);
}

static void set(ULONG state, int on)
{
    OK(W3D_SetState(context, state, on ? W3D_ENABLE : W3D_DISABLE));
    NOTE(W3D_GetState(context, state));
}

static void fill(W3D_Texture *texture)
{
    OK(W3D_DrawTriStrip(context, &(W3D_Triangles){4, quad, texture, NULL}));
}

static W3D_Texture *make_texture(ULONG format, void *image, Tag extra_tag, IPTR extra)
{
    struct TagItem size[] = {{W3D_ATO_WIDTH, 8}, {W3D_ATO_HEIGHT, 8}, {extra_tag, extra}, {0, 0}};
    struct TagItem tags[] = {
        {W3D_ATO_IMAGE, (IPTR)image}, {W3D_ATO_FORMAT, format}, {TAG_MORE, (IPTR)size}};
    ULONG error = 1;
    W3D_Texture *texture = W3D_AllocTexObj(context, &error, tags);
    OK(error);
    NOTE(texture->texwidth + texture->texheightexp * 16 + texture->texfmtsrc * 256);
    OK(texture->texsource != image);
    return texture;
}

static void make_textures(void)
{
    for (int i = 0; i < 64; i++) {
        word_texels[i / 8][i % 8] = (UWORD)(i % 8 << 13 | i / 8 << 8 | (i & 1) * 31);
        chunky_texels[i / 8][i % 8] = (UBYTE)(i * 3);
    }
    for (ULONG i = 0; i < COUNT_OF(palette); i++)
        palette[i] = 0xFF000040 | i << 16 | (255 - i) << 8;
    for (size_t i = 0; i < sizeof stipple; i++)
        stipple[i] = i & 8 ? 0xF1 : 0x3C;
    words = make_texture(W3D_R5G6B5, word_texels, TAG_IGNORE, 0);
    chunky = make_texture(W3D_CHUNKY, chunky_texels, W3D_ATO_PALETTE, (IPTR)palette);
    mipmapped = make_texture(W3D_R5G6B5, word_texels, W3D_ATO_MIPMAP, 0xFFFF);
    NOTE(((UWORD *)mipmapped->mipmaps[0])[5]);
    NOTE(((UWORD *)mipmapped->mipmaps[2])[0]);
}

/* --- Primitives --- */

static void flat(void)
{
    set(W3D_GOURAUD, 0);
    OK(W3D_SetCurrentColor(context, &(W3D_Color){1, frame ? 1 : 0, 0, 1}));
    OK(W3D_SetCurrentPen(context, 7 + frame));
    fill(NULL);
    set(W3D_GOURAUD, 1);
}

static void triangles(void)
{
    OK(W3D_DrawTriangle(context, &(W3D_Triangle){quad[0], quad[1], quad[2], chunky, NULL}));
    OK(W3D_DrawTriangleV(context, &(W3D_TriangleV){&quad[1], &quad[3], &quad[2], words, stipple}));
}

static void fans(void)
{
    OK(W3D_DrawTriFan(context, &(W3D_Triangles){4, quad, chunky, stipple}));
}

static void pointed(void)
{
    W3D_Vertex *vertices[] = {&quad[3], &quad[2], &quad[0], &quad[1]};
    OK(W3D_DrawTriFanV(context, &(W3D_TrianglesV){4, vertices, words, NULL}));
    OK(W3D_DrawTriStripV(context, &(W3D_TrianglesV){3, vertices, chunky, stipple}));
}

static void lines(void)
{
    OK(W3D_DrawLineLoop(context, &(W3D_Lines){3, quad, chunky, 3, W3D_FALSE, 0, 0}));
    OK(W3D_DrawLineStrip(context, &(W3D_Lines){2, quad + 2, NULL, 2, W3D_TRUE, 0x0F31, 2}));
    OK(W3D_DrawLine(context, &(W3D_Line){quad[0], quad[3], words, 4, W3D_TRUE, 0x7F03, 1}));
    OK(W3D_DrawPoint(context, &(W3D_Point){quad[3], chunky, 7}));
}

static void culling(void)
{
    set(W3D_CULLFACE, 1);
    W3D_SetFrontFace(context, W3D_CW);
    NOTE(context->FrontFaceOrder);
    fill(chunky);
    context->FrontFaceOrder = W3D_CCW;
    fill(words);
    set(W3D_CULLFACE, 0);
}

/* --- Textures --- */

static void filters(void)
{
    OK(W3D_SetFilter(context, words, W3D_LINEAR, W3D_NEAREST));
    OK(W3D_SetWrapMode(context, words, W3D_REPEAT, W3D_CLAMP_COLOR, &(W3D_Color){0, 1, 1, 1}));
    quad[1].u = quad[3].u = quad[2].v = quad[3].v = 16;
    fill(words);
}

static void mipmaps(void)
{
    OK(W3D_SetFilter(context, mipmapped, W3D_NEAREST_MIP_NEAREST, W3D_LINEAR));
    quad[1].u = quad[3].u = quad[2].v = quad[3].v = 96;
    fill(mipmapped);
}

static void environment(void)
{
    OK(W3D_SetTexEnv(context, words, W3D_BLEND, &(W3D_Color){0.25F, 1, 0.5F, 1}));
    fill(words);
    OK(W3D_SetTexEnv(context, words, W3D_REPLACE, NULL));
}

static void chroma(void)
{
    set(W3D_CHROMATEST, 1);
    OK(W3D_SetChromaTestBounds(context, words, 0x00404000, 0x00C0FF80, W3D_CHROMATEST_EXCLUSIVE));
    fill(words);
    set(W3D_CHROMATEST, 0);
}

static void updates(void)
{
    static UBYTE image[8][8];
    static UBYTE patch[3][5] = {{1, 250, 3}, {200, 5, 100}, {90, 9, 255}};
    for (int i = 0; i < 64; i++)
        image[i / 8][i % 8] = (UBYTE)(255 - i * 2);
    W3D_Texture *texture = make_texture(W3D_CHUNKY, chunky_texels, W3D_ATO_PALETTE, (IPTR)palette);
    OK(W3D_UpdateTexImage(context, texture, image, 0, NULL));
    OK(W3D_UpdateTexSubImage(context, texture, patch, 0, palette, &(W3D_Scissor){1, 2, 3, 3}, 5));
    NOTE(image[3][1]);
    fill(texture);
    W3D_FreeTexObj(context, texture);
}

static void residency(void)
{
    set(W3D_AUTOTEXMANAGEMENT, 0);
    W3D_FlushTextures(context);
    NOTE(words->resident);
    OK(W3D_UploadTexture(context, words));
    OK(context->restex.mlh_Head != (struct MinNode *)words);
    OK(W3D_PinTexture(context, words, W3D_TRUE));
    NOTE(words->resident + 2 * words->pinned);
    fill(words);
    OK(W3D_PinTexture(context, words, W3D_FALSE));
    W3D_ReleaseTexture(context, words);
    NOTE(words->resident);
    set(W3D_AUTOTEXMANAGEMENT, 1);
    fill(chunky);
    NOTE(chunky->resident);
}

static void into_texture(void)
{
    static ULONG image[8][8];
    W3D_Texture *texture = make_texture(W3D_A8R8G8B8, image, TAG_IGNORE, 0);
    OK(W3D_SetDrawRegionTexture(context, texture, &(W3D_Scissor){0, 0, 8, 5}));
    NOTE(context->width + context->orig_width);
    OK(W3D_ClearDrawRegion(context, 0xFF80C0FF));
    OK(W3D_SetDrawRegionTexture(context, NULL, NULL));
    fill(texture);
    W3D_FreeTexObj(context, texture);
}

/* --- Tests and blending --- */

static void alpha(void)
{
    set(W3D_ALPHATEST, 1);
    set(W3D_BLENDING, 1);
    OK(W3D_SetAlphaMode(context, W3D_A_GREATER, &(W3D_Float){0.375F}));
    OK(W3D_SetBlendMode(context, W3D_SRC_ALPHA, W3D_ONE));
    fill(NULL);
    set(W3D_ALPHATEST, 0);
    set(W3D_BLENDING, 0);
}

static void fog(void)
{
    set(W3D_FOGGING, 1);
    set(W3D_SPECULAR, 1);
    OK(W3D_SetFogParams(context, &(W3D_Fog){1, 0.25F, 0.5F, {0.5F, 0.75F, 1}}, W3D_FOG_LINEAR));
    NOTE(context->fog.fog_end * 64);
    fill(chunky);
    set(W3D_FOGGING, 0);
    set(W3D_SPECULAR, 0);
}

static void masks(void)
{
    set(W3D_LOGICOP, 1);
    OK(W3D_SetLogicOp(context, W3D_LO_XOR));
    OK(W3D_SetColorMask(context, W3D_TRUE, W3D_FALSE, W3D_TRUE, W3D_FALSE));
    OK(W3D_SetPenMask(context, 0x3C));
    fill(chunky);
    OK(W3D_SetColorMask(context, W3D_TRUE, W3D_TRUE, W3D_TRUE, W3D_TRUE));
    OK(W3D_SetPenMask(context, 0xFF));
    set(W3D_LOGICOP, 0);
}

static void scissor(void)
{
    W3D_SetScissor(context, &(W3D_Scissor){left + 12, top + 20, 30, 17});
    NOTE(context->scissor.top - top);
    OK(W3D_ClearBuffers(context, &(W3D_Color){0, 1, 0.5F, 1}, &(W3D_Double){0.75}, &(ULONG){5}));
    W3D_SetScissor(context, NULL);
    W3D_Double depth = 0;
    ULONG stencil = 0;
    OK(W3D_ReadZPixel(context, left + 12, top + 21, &depth));
    OK(W3D_ReadStencilPixel(context, left + 12, top + 21, &stencil));
    note_depth(depth);
    NOTE(stencil);
}

static void depth(void)
{
    W3D_Double span[] = {0.125, 0.0625, 0.875, 0, 0, 0.25};
    UBYTE mask[] = {1, 0, 1, 1, 0, 1};
    W3D_WriteZSpan(context, left + 20, top + 30, COUNT_OF(span), span, mask);
    W3D_WriteZPixel(context, left + 21, top + 30, &(W3D_Double){0.03125});
    OK(W3D_ReadZSpan(context, left + 19, top + 30, COUNT_OF(span), span));
    for (size_t i = 0; i < COUNT_OF(span); i++)
        note_depth(span[i]);
    set(W3D_ZBUFFER, 1);
    OK(W3D_SetZCompareMode(context, W3D_Z_GEQUAL));
    fill(chunky);
    set(W3D_ZBUFFER, 0);
}

static void stencil(void)
{
    UWORD block[3][2] = {{3, 7}, {11, 2}, {3, 3}};
    ULONG span[] = {3, 4, 19, 3};
    OK(W3D_FillStencilBuffer(context, left + 10, top + 12, 2, 3, 16, block));
    OK(W3D_WriteStencilSpan(context, left + 20, top + 13, 4, span, (UBYTE[]){1, 1, 1, 0}));
    OK(W3D_WriteStencilPixel(context, left + 12, top + 13, 35));
    set(W3D_STENCILBUFFER, 1);
    OK(W3D_SetStencilFunc(context, W3D_ST_NOTEQUAL, 3, 7));
    OK(W3D_SetStencilOp(context, W3D_ST_INVERT, W3D_ST_ZERO, W3D_ST_INCR));
    OK(W3D_SetWriteMask(context, 0x1F));
    fill(chunky);
    set(W3D_STENCILBUFFER, 0);
    OK(W3D_ReadStencilSpan(context, left + 10, top + 13, 4, span));
    for (size_t i = 0; i < COUNT_OF(span); i++)
        NOTE(span[i]);
}

/* --- Arrays --- */

static void point_at_quad(void)
{
    OK(W3D_VertexPointer(context, quad, sizeof quad[0], W3D_VERTEX_F_F_D, 0));
    OK(W3D_TexCoordPointer(context, &quad[0].u, sizeof quad[0], 0, 4, -4, 0));
    OK(W3D_ColorPointer(context, &quad[0].color, sizeof quad[0], W3D_COLOR_FLOAT, W3D_CMODE_BGRA,
                        0));
    OK(W3D_BindTexture(context, 0, chunky));
    OK(context->VertexPointer != quad || context->CurrentTex[0] != chunky);
}

static void arrays(void)
{
    point_at_quad();
    set(W3D_PERSPECTIVE, 1);
    OK(W3D_DrawArray(context, W3D_PRIMITIVE_TRIANGLES, 1, 3));
    set(W3D_PERSPECTIVE, 0);
}

/* As MiniGL does it. */
static void written_fields(void)
{
    UWORD indices[] = {0, 1, 2, 3, 2, 1};
    UBYTE colors[4][4] = {{255, 9, 9, 255}, {255, 255, 9, 9}, {255, 9, 255, 9}, {255, 99, 99, 99}};
    point_at_quad();
    context->ColorPointer = colors[3];
    context->CPStride = -4;
    context->CPMode = W3D_COLOR_UBYTE | W3D_CMODE_ARGB;
    context->CurrentTex[0] = mipmapped;
    OK(W3D_DrawElements(context, W3D_PRIMITIVE_TRIANGLES, W3D_INDEX_UWORD, 6, indices));
}

static void combiners(void)
{
    struct TagItem stages[] = {
        {W3D_BLEND_STAGE, 0},
        {W3D_ENV_MODE, W3D_REPLACE},
        {W3D_BLEND_STAGE, 1},
        {W3D_COLOR_ARG_A, W3D_ARG_PREVIOUS},
        {W3D_COLOR_ARG_B, W3D_ARG_TEXTURE},
        {W3D_COLOR_ARG_C, W3D_ARG_FACTOR},
        {W3D_COLOR_COMBINE, W3D_COMBINE_INTERPOLATE},
        {W3D_ALPHA_COMBINE, W3D_COMBINE_SELECT_A},
        {W3D_BLEND_FACTOR, (IPTR) & (W3D_Color){0.25F, 0.5F, 1, 1}},
        {TAG_DONE, 0},
    };
    point_at_quad();
    OK(W3D_TexCoordPointer(context, &quad[0].v, sizeof quad[0], 1, -4, -8, 0));
    OK(W3D_BindTexture(context, 1, mipmapped));
    OK(W3D_SetTextureBlend(context, stages));
    set(W3D_MULTITEXTURE, 1);
    OK(W3D_DrawArray(context, W3D_PRIMITIVE_TRISTRIP, 0, 4));
    set(W3D_MULTITEXTURE, 0);
}

static void more_arrays(void)
{
    static W3D_Double distances[] = {0, 0.5, 0.25, 1};
    point_at_quad();
    OK(W3D_SecondaryColorPointer(context, &quad[0].spec, sizeof quad[0], W3D_COLOR_FLOAT,
                                 W3D_CMODE_BGR, 0));
    OK(W3D_FogCoordPointer(context, distances, sizeof distances[0], W3D_FOGCOORD_DOUBLE, 0));
    OK(W3D_SetParameter(context, W3D_FOG_MODE, &(ULONG){W3D_FOG_Z_LINEAR}));
    OK(W3D_SetParameter(context, W3D_ZFOG_START, &(W3D_Float){0.125F}));
    OK(W3D_SetParameter(context, W3D_ZFOG_END, &(W3D_Float){1.5F}));
    OK(W3D_SetParameter(context, W3D_FOG_COLOR, &(W3D_Color){1, 0.5F, 0.25F, 1}));
    OK(W3D_SetParameter(context, W3D_STIPPLE_POLYGON, stipple));
    const ULONG states[] = {W3D_SPECULAR, W3D_FOGGING, W3D_FOG_COORD, W3D_POLYGON_STIPPLE};
    for (size_t i = 0; i < COUNT_OF(states); i++)
        set(states[i], 1);
    OK(W3D_DrawArray(context, W3D_PRIMITIVE_TRISTRIP, 0, 4));
    for (size_t i = 0; i < COUNT_OF(states); i++)
        set(states[i], 0);
}

static void interleaved(void)
{
    struct {
        W3D_Float x, y, z;
        ULONG color;
        W3D_Float u, v, w;
    } records[4];
    for (int i = 0; i < 4; i++)
        records[i] = (__typeof__(records[0])){
            quad[i].x, quad[i].y, 0, 0xFF0080FFU | 80U * i << 16, (float)i / 4, 0.5F, 1};
    OK(W3D_InterleavedArray(context, records, sizeof records[0],
                            W3D_VFORMAT_PACK_COLOR | W3D_VFORMAT_TCOORD_0,
                            W3D_TEXCOORD_NORMALIZED));
    OK(W3D_SetParameter(context, W3D_LINE_WIDTH, &(W3D_Float){5}));
    OK(W3D_SetParameter(context, W3D_STIPPLE_LINE, &(UWORD){0x1FF3}));
    set(W3D_LINE_STIPPLE, 1);
    OK(W3D_DrawArray(context, W3D_PRIMITIVE_LINELOOP, 0, 4));
    set(W3D_LINE_STIPPLE, 0);
}

/* --- Frames --- */

/* The program's own pixels, between two draws. */
static void own_pixels(void)
{
    fill(chunky);
    W3D_UnLockHardware(context);
    OK(W3D_LockHardware(context));
    UBYTE *row = (UBYTE *)context->drawmem + (top + 24) * context->bprow;
    int pixel_size = context->bprow / context->width;
    for (int i = 0; i < 56 * pixel_size; i++)
        row[left * pixel_size + i] = 0xFF;
    OK(W3D_DrawTriangle(context, &(W3D_Triangle){quad[0], quad[1], quad[2], words, NULL}));
}

static void (*const tiles[EXERCISE_TILES])(void) = {
    flat,      triangles,   fans,        pointed,    lines,     culling,      filters,
    mipmaps,   environment, chroma,      updates,    residency, into_texture, alpha,
    fog,       masks,       scissor,     depth,      stencil,   arrays,       written_fields,
    combiners, more_arrays, interleaved, own_pixels,
};

static void draw_frame(void)
{
    OK(W3D_LockHardware(context));
    NOTE(context->HWlocked);
    OK(W3D_ClearDrawRegion(context, EXERCISE_BACKGROUND));
    OK(W3D_ClearZBuffer(context, &(W3D_Double){0.5}));
    OK(W3D_ClearStencilBuffer(context, &(ULONG){1}));
    for (int tile = 0; tile < EXERCISE_TILES; tile++) {
        left = EXERCISE_MARGIN + tile % EXERCISE_TILES_ACROSS * EXERCISE_TILE;
        top = EXERCISE_MARGIN + tile / EXERCISE_TILES_ACROSS * EXERCISE_TILE;
        for (int i = 0; i < 4; i++) {
            float across = (float)(i & 1);
            float down = (float)(i >> 1);
            quad[i] = (W3D_Vertex){
                .x = (float)left + 8 + 48 * across,
                .y = (float)top + 8 + 48 * down,
                .z = 0.25 + across / 2,
                .w = 1 - across / 2 - down / 8,
                .u = 8 * across,
                .v = 8 * down,
                .color = {1 - down / 2, 0.5F + across / 2, 0.75F, 0.25F + down / 2},
                .spec = {across / 4, 0, down / 2},
            };
        }
        tiles[tile]();
    }
    OK(W3D_Flush(context));
    W3D_WaitIdle(context);
    OK(W3D_CheckIdle(context));
    W3D_FlushFrame(context);
    W3D_UnLockHardware(context);
}

static void ask_questions(void)
{
    W3D_Driver *driver = W3D_GetDrivers()[0];
    NOTE(W3D_CheckDriver());
    NOTE(W3D_GetDestFmt());
    NOTE(driver->ChipID + driver->formats + driver->swdriver + driver->name[1]);
    NOTE(W3D_QueryDriver(driver, W3D_Q_MAXTEXWIDTH, W3D_FMT_R5G6B5));
    NOTE(W3D_QueryDriver(NULL, W3D_Q_BLENDING, W3D_FMT_CLUT));
    NOTE(W3D_GetDriverTexFmtInfo(driver, W3D_R5G6B5, W3D_FMT_CLUT));
    NOTE(W3D_Query(context, W3D_Q_NUM_TMU, W3D_FMT_R5G6B5));
    NOTE(W3D_Query(NULL, W3D_Q_FOGGING, W3D_FMT_CLUT));
    NOTE(W3D_GetTexFmtInfo(context, W3D_CHUNKY, W3D_FMT_B8G8R8A8));
    OK(W3D_Hint(context, W3D_H_ZBUFFER, W3D_H_NICE));
    OK(W3D_GetDriverState(context));

    const ULONG fields[] = {
        context->state,       context->supportedfmt, context->format,      context->bprow,
        context->width,       context->height,       context->depth,       context->chunky,
        context->destalpha,   context->zbufferalloc, context->maxtexwidth, context->EnableMask,
        context->CurrentChip, context->drivertype,   context->envsupmask,  context->w3dbitmap,
    };
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        NOTE(fields[i]);
}

static void draw_in_own_memory(void)
{
    UBYTE pixels[4][4][3] = {0};
    W3D_Bitmap bitmap = {sizeof pixels[0], 4, 4, W3D_FMT_B8G8R8, pixels};
    OK(W3D_SetDrawRegionWBM(context, &bitmap, &(W3D_Scissor){1, 0, 3, 4}));
    OK(W3D_LockHardware(context));
    OK(W3D_ClearDrawRegion(context, 0xFF112233));
    W3D_UnLockHardware(context);
    OK(context->drawmem != pixels || pixels[3][0][0] != 0 || pixels[3][1][0] != 0x33);
}

void exercise(const struct stage *stage, struct transcript *notes)
{
    transcript = notes;
    transcript->count = 0;
    struct TagItem tags[] = {{W3D_CC_BITMAP, (IPTR)stage->buffers[0]},
                             {W3D_CC_YOFFSET, 0},
                             {W3D_CC_DRIVERTYPE, W3D_DRIVER_BEST},
                             {TAG_DONE, 0}};
    ULONG error = 1;
    context = W3D_CreateContext(&error, tags);
    OK(error);
    if (!context)
        return;
    OK(W3D_AllocZBuffer(context));
    OK(W3D_AllocStencilBuffer(context));
    ask_questions();
    draw_in_own_memory();

    for (frame = 0; frame < 2; frame++) {
        int buffer = 1 - frame;
        W3D_Scissor whole = {0, 0, EXERCISE_WIDTH, EXERCISE_HEIGHT};
        OK(W3D_SetDrawRegion(context, stage->buffers[buffer], 0, &whole));
        make_textures();
        draw_frame();
        OK(W3D_FreeAllTexObj(context));
        OK(context->CurrentTex[0] != NULL);

        OK(W3D_LockHardware(context));
        stage->keep(buffer, context->drawmem, (ULONG)(context->bprow * context->height));
        W3D_UnLockHardware(context);
        stage->show(buffer);
    }
    OK(W3D_FreeZBuffer(context));
    OK(W3D_FreeStencilBuffer(context));
    W3D_DestroyContext(context);
}
