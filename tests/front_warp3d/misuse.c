/* Missing and stale pointers, and random calls with wild values. */
#include "tests/front_warp3d/stage.h"

FIXTURE(open_stage, close_stage)

static void expect_illegal(ULONG result)
{
    refused(result, W3D_ILLEGALINPUT);
}

/* Every function that takes a data pointer which may not be NULL. */
static void call_with_data(W3D_Context *c, W3D_Texture *texture, void *data)
{
    expect_illegal(W3D_DrawPoint(c, data));
    expect_illegal(W3D_DrawLine(c, data));
    expect_illegal(W3D_DrawLineStrip(c, data));
    expect_illegal(W3D_DrawLineLoop(c, data));
    expect_illegal(W3D_DrawTriangle(c, data));
    expect_illegal(W3D_DrawTriFan(c, data));
    expect_illegal(W3D_DrawTriStrip(c, data));
    expect_illegal(W3D_DrawTriangleV(c, data));
    expect_illegal(W3D_DrawTriFanV(c, data));
    expect_illegal(W3D_DrawTriStripV(c, data));
    expect_illegal(W3D_DrawElements(c, W3D_PRIMITIVE_POINTS, W3D_INDEX_UBYTE, 1, data));
    expect_illegal(W3D_SetCurrentColor(c, data));
    expect_illegal(W3D_SetFogParams(c, data, W3D_FOG_EXP));
    expect_illegal(W3D_SetAlphaMode(c, W3D_A_LESS, data));
    expect_illegal(W3D_SetParameter(c, W3D_POINT_SIZE, data));
    expect_illegal(W3D_UpdateTexSubImage(c, texture, NULL, 0, NULL, data, 0));
    expect_illegal(W3D_ReadZPixel(c, 0, 0, data));
    expect_illegal(W3D_ReadZSpan(c, 0, 0, 1, data));
    expect_illegal(W3D_ClearStencilBuffer(c, data));
    expect_illegal(W3D_FillStencilBuffer(c, 0, 0, 1, 1, 8, data));
    expect_illegal(W3D_ReadStencilPixel(c, 0, 0, data));
    expect_illegal(W3D_ReadStencilSpan(c, 0, 0, 1, data));
    expect_illegal(W3D_WriteStencilSpan(c, 0, 0, 1, data, NULL));
    W3D_WriteZPixel(c, 0, 0, data);
    assert_logged("W3D_WriteZPixel");
    W3D_WriteZSpan(c, 0, 0, 1, data, NULL);
    assert_logged("W3D_WriteZSpan");
}

static void call_with_texture(W3D_Context *c, W3D_Texture *texture)
{
    expect_illegal(W3D_UpdateTexImage(c, texture, NULL, 0, NULL));
    expect_illegal(W3D_UpdateTexSubImage(c, texture, NULL, 0, NULL, &(W3D_Scissor){0, 0, 1, 1}, 0));
    expect_illegal(W3D_UploadTexture(c, texture));
    expect_illegal(W3D_PinTexture(c, texture, TRUE));
    expect_illegal(W3D_SetFilter(c, texture, W3D_LINEAR, W3D_LINEAR));
    expect_illegal(W3D_SetMaxAnisotropy(c, texture, W3D_ANISOTROPY_2_TO_1));
    expect_illegal(W3D_SetWrapMode(c, texture, W3D_CLAMP, W3D_CLAMP, NULL));
    expect_illegal(W3D_SetChromaTestBounds(c, texture, 0, 0, W3D_CHROMATEST_NONE));
    if (!texture)
        return;
    expect_illegal(W3D_SetTexEnv(c, texture, W3D_DECAL, NULL));
    expect_illegal(W3D_SetDrawRegionTexture(c, texture, NULL));
    W3D_ReleaseTexture(c, texture);
    assert_logged("W3D_ReleaseTexture");
    W3D_FreeTexObj(c, texture);
    assert_logged("W3D_FreeTexObj");
}

static void call_the_rest(W3D_Context *c)
{
    static ULONG (*const with_result[])(W3D_Context *) = {
        W3D_LockHardware, W3D_GetDriverState,     W3D_Flush,
        W3D_CheckIdle,    W3D_FreeAllTexObj,      W3D_AllocZBuffer,
        W3D_FreeZBuffer,  W3D_AllocStencilBuffer, W3D_FreeStencilBuffer};
    static void (*const without[])(W3D_Context *) = {
        W3D_DestroyContext, W3D_UnLockHardware, W3D_FlushFrame, W3D_WaitIdle, W3D_FlushTextures};
    static ULONG (*const with_number[])(W3D_Context *, ULONG) = {
        W3D_ClearDrawRegion, W3D_SetCurrentPen,   W3D_SetLogicOp,
        W3D_SetPenMask,      W3D_SetZCompareMode, W3D_SetWriteMask};
    for (size_t i = 0; i < COUNT_OF(with_result); i++)
        expect_illegal(with_result[i](c));
    for (size_t i = 0; i < COUNT_OF(with_number); i++)
        expect_illegal(with_number[i](c, 1));
    for (size_t i = 0; i < COUNT_OF(without); i++) {
        without[i](c);
        assert_logged("not a live context");
    }
    refused(W3D_GetState(c, W3D_GOURAUD), W3D_DISABLED);
    expect_illegal(W3D_SetState(c, W3D_GOURAUD, W3D_ENABLE));
    expect_illegal(W3D_Hint(c, 1, 1));
    expect_illegal(W3D_SetDrawRegion(c, NULL, 0, NULL));
    expect_illegal(W3D_SetDrawRegionWBM(c, &bitmap, NULL));
    expect_illegal(W3D_ClearBuffers(c, NULL, NULL, NULL));
    expect_illegal(W3D_ClearZBuffer(c, NULL));
    expect_illegal(W3D_SetTextureBlend(c, NULL));
    expect_illegal(W3D_VertexPointer(c, NULL, 0, 0, 0));
    expect_illegal(W3D_ColorPointer(c, NULL, 0, 0, 0, 0));
    expect_illegal(W3D_SecondaryColorPointer(c, NULL, 0, 0, 0, 0));
    expect_illegal(W3D_TexCoordPointer(c, NULL, 0, 0, 0, 0, 0));
    expect_illegal(W3D_FogCoordPointer(c, NULL, 0, 0, 0));
    expect_illegal(W3D_InterleavedArray(c, NULL, 0, 0, 0));
    expect_illegal(W3D_BindTexture(c, 0, NULL));
    expect_illegal(W3D_DrawArray(c, 0, 0, 3));
    expect_illegal(W3D_SetBlendMode(c, 1, 1));
    expect_illegal(W3D_SetColorMask(c, 1, 1, 1, 1));
    expect_illegal(W3D_SetStencilFunc(c, 1, 1, 1));
    expect_illegal(W3D_SetStencilOp(c, 1, 1, 1));
    expect_illegal(W3D_WriteStencilPixel(c, 0, 0, 0));
    ULONG error = 0;
    expect(!W3D_AllocTexObj(c, &error, NULL));
    expect_illegal(error);
    W3D_SetScissor(c, NULL);
    assert_logged("W3D_SetScissor");
    W3D_SetFrontFace(c, W3D_CW);
    assert_logged("W3D_SetFrontFace");
}

TEST(a_null_stale_or_invented_context_is_refused_by_every_function)
{
    W3D_Texture *texture = solid_texture(RED);
    W3D_Context *stale = context_on(&bitmap);
    ok(W3D_Flush(stale));
    W3D_DestroyContext(stale);
    W3D_Context *contexts[] = {stale, NULL, (W3D_Context *)8};
    for (size_t i = 0; i < COUNT_OF(contexts); i++) {
        call_with_data(contexts[i], texture, memory);
        call_with_texture(contexts[i], texture);
        call_the_rest(contexts[i]);
    }
    refused(W3D_Query(stale, W3D_Q_DRAW_LINE, 0), W3D_NOT_SUPPORTED);
    show(texture, WHITE);
    expect_equal(count_of(RED), SIZE * SIZE);
}

TEST(null_data_and_a_null_stale_or_foreign_texture_are_refused)
{
    W3D_Texture *stale = solid_texture(GREEN);
    W3D_Texture *texture = solid_texture(RED);
    W3D_Context *other = context_on(&bitmap);
    W3D_FreeTexObj(context, stale);
    call_with_data(context, texture, NULL);
    call_with_texture(context, NULL);
    call_with_texture(context, stale);
    call_with_texture(other, texture);
    W3D_DestroyContext(other);
    show(texture, WHITE);
    expect_equal(count_of(RED), SIZE * SIZE);
}

/* --- Random calls --- */

static uint32_t seed;
static W3D_Texture *textures[4];
static W3D_Vertex vertices[8];
static ULONG data[1024]; /* Large enough for any image, palette or span that is accepted. */

static ULONG below(ULONG limit)
{
    seed = seed * 1664525 + 1013904223;
    return (seed >> 8) % limit;
}

/* Mostly in range. */
static ULONG number(ULONG limit)
{
    static const ULONG wild[] = {0, 0x7FFFFFFF, 0x80000000, 0xFFFFFFFF, 0x1000000};
    return below(8) ? below(limit) : wild[below(COUNT_OF(wild))];
}

static float real(float limit)
{
    static const float wild[] = {NAN, INFINITY, -INFINITY, 1e30F, -1e9F, 0, 1e-40F};
    return below(12) ? (float)below(1000) * limit / 1000 : wild[below(COUNT_OF(wild))];
}

static W3D_Texture *some_texture(void)
{
    return textures[below(COUNT_OF(textures))];
}

static W3D_Scissor some_area(void)
{
    W3D_Scissor area;
    area.left = (int)number(3);
    area.top = (int)number(3);
    area.width = (int)number(SIZE);
    area.height = (int)number(SIZE);
    return area;
}

static void random_draw(ULONG a, ULONG b, ULONG c)
{
    for (size_t i = 0; i < COUNT_OF(vertices); i++) {
        vertices[i].x = real(SIZE);
        vertices[i].y = real(SIZE);
        vertices[i].z = vertices[i].w = vertices[i].color.a = real(1);
        vertices[i].u = vertices[i].v = vertices[i].spec.r = real(8);
    }
    W3D_Texture *texture = some_texture();
    float size = real(4);
    switch (below(5)) {
    case 0:
        W3D_DrawTriFan(context, &(W3D_Triangles){(int)number(8), vertices, texture, NULL});
        break;
    case 1:
        W3D_DrawLineLoop(context, &(W3D_Lines){(int)number(8), vertices, texture, size,
                                               (W3D_Bool)(a % 2), (UWORD)b, (int)c});
        break;
    case 2:
        W3D_DrawPoint(context, &(W3D_Point){vertices[0], texture, size});
        break;
    default:
        W3D_BindTexture(context, a % 5, texture);
        W3D_InterleavedArray(context, vertices, (int)below(16), a << 5 | b, c);
        W3D_DrawArray(context, c % 8, 0, number(8));
    }
}

static void random_texture_call(ULONG a, ULONG b, ULONG c)
{
    W3D_Texture **slot = &textures[below(COUNT_OF(textures))];
    W3D_Scissor area = some_area();
    switch (below(8)) {
    case 0:
        W3D_FreeTexObj(context, *slot);
        break;
    case 1:
        W3D_UpdateTexSubImage(context, *slot, c % 2 ? data + 1 : NULL, a % 3, data, &area, b);
        break;
    case 2:
        W3D_UpdateTexImage(context, *slot, c % 2 ? data : NULL, (int)a, NULL);
        break;
    case 3:
        W3D_SetFilter(context, *slot, a, b % 3);
        W3D_SetWrapMode(context, *slot, b % 4, c % 4, NULL);
        W3D_SetTexEnv(context, *slot, c, &vertices[0].color);
        W3D_SetChromaTestBounds(context, *slot, b, c << 20, a % 4);
        break;
    case 4:
        W3D_SetDrawRegionTexture(context, *slot, a % 2 ? &area : NULL);
        break;
    default:
        *slot = W3D_AllocTexObjTags(context, NULL, W3D_ATO_IMAGE, data, W3D_ATO_FORMAT, a,
                                    W3D_ATO_WIDTH, 1 << b % 4, W3D_ATO_HEIGHT, 1 << c % 4,
                                    W3D_ATO_PALETTE, data, b % 2 ? W3D_ATO_MIPMAP : TAG_IGNORE, c,
                                    TAG_DONE);
    }
}

static void random_call(void)
{
    ULONG a = number(16);
    ULONG b = number(16);
    ULONG c = number(16);
    W3D_Scissor area = some_area();
    W3D_Float value = real(2);
    W3D_Bitmap other = {4 * SIZE, area.width, area.height, 1U << below(16), memory};
    switch (below(16)) {
    case 0:
    case 1:
        W3D_SetState(context, 1U << below(32), 1 + a % 2);
        break;
    case 2:
        W3D_SetBlendMode(context, a, b);
        W3D_SetStencilOp(context, a, b, c);
        W3D_SetAlphaMode(context, c, &value);
        W3D_SetPenMask(context, c);
        break;
    case 3:
        W3D_SetFogParams(context, &(W3D_Fog){value, real(1), value, {value, 0, 1}}, a % 5);
        W3D_SetParameter(context, b, (W3D_Float[32]){value});
        break;
    case 4:
        W3D_SetTextureBlendTags(context, W3D_BLEND_STAGE, a % 3, W3D_COLOR_COMBINE, b,
                                W3D_COLOR_ARG_A, c, TAG_DONE);
        break;
    case 5:
        W3D_SetDrawRegion(context, (struct BitMap *)&other, (int)(a % 3), b % 2 ? &area : NULL);
        break;
    case 6:
        (a % 3 ? W3D_AllocZBuffer : W3D_FreeZBuffer)(context);
        (b % 3 ? W3D_AllocStencilBuffer : W3D_FreeStencilBuffer)(context);
        break;
    case 7:
        W3D_FillStencilBuffer(context, a % 4, b % 4, (ULONG)area.width, (ULONG)area.height,
                              8 << c % 3, data);
        W3D_ClearBuffers(context, &vertices[1].color, &vertices[1].z, data);
        break;
    case 8:
    case 9:
    case 10:
    case 11:
        random_texture_call(a, b, c);
        break;
    default:
        random_draw(a, b, c);
    }
}

static void run_random_calls(uint32_t first_seed, int rounds, int calls, bool draws)
{
    for (int round = 0; round < rounds; round++) {
        seed = first_seed + (uint32_t)round;
        memset(textures, 0, sizeof textures);
        for (int i = 0; i < calls; i++)
            random_call();
        expect(!strstr(messages_take(), "out of memory"));

        disable(~(W3D_AUTOTEXMANAGEMENT | 1));
        enable(W3D_AUTOTEXMANAGEMENT | W3D_TEXMAPPING | W3D_GOURAUD);
        ok(W3D_FreeAllTexObj(context));
        ok(W3D_SetDrawRegionWBM(context, &bitmap, NULL));
        show(texture_of(2, 1, (uint32_t[]){RED, GREEN}), WHITE);
        if (draws)
            expect(count_of(RED) == SIZE * SIZE / 2 && count_of(GREEN) == SIZE * SIZE / 2);
    }
}

TEST(a_known_scene_draws_after_any_calls)
{
    run_random_calls(1, 6, 60, true);
}

/* Without shaders to compile, far more calls fit. */
TEST(long_runs_of_any_calls_leave_the_context_usable)
{
    restage_with("backend", "null");
    run_random_calls(100, 100, 1000, false);
}
