/* Texture environments, and V5's stages. */
#include "tests/front_warp3d/stage.h"

FIXTURE(open_stage, close_stage)

/* Red, green, blue and alpha. */
typedef double channels[4];

static const channels incoming = {0.8, 0.4, 0.2, 0.6};
static const channels constant = {0.2, 1, 0.6, 0.4};
static W3D_Color constant_color = {0.2F, 1, 0.6F, 0.4F};

static uint32_t argb(const channels c)
{
    return argb_of(c[0], c[1], c[2], c[3]);
}

/* --- Environments --- */

/* OpenGL 1.1's table, for one channel of a texel that has it. */
static double environment(ULONG mode, ULONG format, int c, const channels texel)
{
    double f = incoming[c];
    double t = texel[c];
    bool is_alpha = c == 3;
    switch (mode) {
    case W3D_REPLACE:
        return t;
    case W3D_DECAL:
        return is_alpha ? f : f * (1 - texel[3]) + t * texel[3];
    case W3D_BLEND:
        return is_alpha && format != W3D_I8 ? f * t : f * (1 - t) + constant[c] * t;
    case W3D_ADD:
        return is_alpha ? f * t : f + t;
    case W3D_SUB:
        return is_alpha ? f * t : f - t;
    case W3D_OFF:
        return f;
    default:
        return f * t;
    }
}

TEST(each_environment_treats_each_kind_of_texture_as_opengl_does)
{
    static struct {
        ULONG format;
        UBYTE image[4];
        bool has_color, has_alpha;
        channels texel;
    } kinds[] = {
        {W3D_R8G8B8, {102, 51, 204}, true, false, {0.4, 0.2, 0.8, 1}},
        {W3D_R8G8B8A8, {102, 51, 204, 51}, true, true, {0.4, 0.2, 0.8, 0.2}},
        {W3D_A8, {51}, false, true, {0, 0, 0, 0.2}},
        {W3D_I8, {51}, true, true, {0.2, 0.2, 0.2, 0.2}},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        W3D_Texture *texture = texture_from(kinds[i].format, 1, 1, kinds[i].image, NULL);
        for (ULONG mode = W3D_REPLACE; mode <= W3D_OFF; mode++) {
            channels expected;
            for (int c = 0; c < 4; c++) {
                bool has = c == 3 ? kinds[i].has_alpha : kinds[i].has_color;
                expected[c] =
                    has ? environment(mode, kinds[i].format, c, kinds[i].texel) : incoming[c];
            }
            ok(W3D_SetTexEnv(context, texture, mode, mode == W3D_BLEND ? &constant_color : NULL));
            show(texture, argb(incoming));
            assert_argb(pixel(1, 1), argb(expected), 1);
        }
    }
}

TEST(the_environment_is_each_textures_own_until_it_is_global)
{
    W3D_Texture *replacing = solid_texture(WHITE);
    W3D_Texture *modulating = solid_texture(WHITE);
    ok(W3D_SetTexEnv(context, modulating, W3D_MODULATE, NULL));
    ok(W3D_SetTexEnv(context, NULL, W3D_BLEND, &(W3D_Color){0, 0, 1, 1}));
    expect(context->globaltexenvmode == W3D_BLEND && context->globaltexenvcolor[2] == 1);
    draw_quad(quad_of(0, 0, 1, 1, RED), replacing);
    draw_quad(quad_of(1, 0, 2, 1, RED), modulating);
    enable(W3D_GLOBALTEXENV);
    draw_quad(quad_of(2, 0, 3, 1, RED), replacing);
    ok(W3D_SetTexEnv(context, modulating, W3D_BLEND, &(W3D_Color){0, 1, 0, 1}));
    draw_quad(quad_of(3, 0, 4, 1, RED), replacing);
    disable(W3D_GLOBALTEXENV);
    draw_quad(quad_of(4, 0, 5, 1, RED), modulating);
    expect_row(0, "WRBGR");
}

TEST(without_gouraud_the_current_colour_enters_the_environment)
{
    W3D_Texture *texture = solid_texture(YELLOW);
    ok(W3D_SetTexEnv(context, texture, W3D_MODULATE, NULL));
    ok(W3D_SetCurrentColor(context, &(W3D_Color){0, 1, 1, 1}));
    disable(W3D_GOURAUD);
    show(texture, RED);
    expect_row(0, "G");
}

/* --- Stages --- */

static const channels specular = {0.4, 0.2, 0.6, 1};
static const channels texels[4] = {
    {0.6, 0.8, 0.4, 0.8}, {0.2, 0.6, 1, 0.4}, {0.2, 0, 0.2, 1}, {0, 0.2, 0.2, 0.8}};

/* Each unit's colour is the one texel of its texture that the unit's own coordinates pick. */
static void bind_units(void)
{
    static float coordinates[4][3];
    for (int unit = 0; unit < 4; unit++) {
        uint32_t row[4] = {0};
        row[unit] = argb(texels[unit]);
        coordinates[unit][0] = (float)unit + 0.5F;
        ok(W3D_BindTexture(context, (ULONG)unit, texture_of(4, 1, row)));
        ok(W3D_TexCoordPointer(context, coordinates[unit], 0, unit, 4, 8, 0));
    }
    enable(W3D_MULTITEXTURE);
}

static uint32_t combined(void)
{
    static float corners[3][3] = {{0, 0, 0}, {9, 0, 0}, {0, 9, 0}};
    W3D_Color colors[] = {color_of(argb(incoming)), color_of(argb(specular))};
    ok(W3D_VertexPointer(context, corners, sizeof corners[0], W3D_VERTEX_F_F_F, 0));
    ok(W3D_ColorPointer(context, &colors[0], 0, W3D_COLOR_FLOAT, W3D_CMODE_RGBA, 0));
    ok(W3D_SecondaryColorPointer(context, &colors[1], 0, W3D_COLOR_FLOAT, W3D_CMODE_RGB, 0));
    ok(W3D_DrawArray(context, W3D_PRIMITIVE_TRIANGLES, 0, 3));
    return pixel(1, 1);
}

static void set_stage(int stage, ULONG operation, ULONG a, ULONG b, ULONG c)
{
    ok(W3D_SetTextureBlendTags(
        context, W3D_BLEND_STAGE, stage, W3D_COLOR_COMBINE, operation, W3D_COLOR_ARG_A, a,
        W3D_COLOR_ARG_B, b, W3D_COLOR_ARG_C, c, W3D_ALPHA_COMBINE, operation, W3D_ALPHA_ARG_A, a,
        W3D_ALPHA_ARG_B, b, W3D_ALPHA_ARG_C, c, W3D_BLEND_FACTOR, &constant_color, W3D_BLEND_STAGE,
        stage + 1, W3D_COLOR_COMBINE, W3D_COMBINE_DISABLED, TAG_DONE));
}

static double operate(ULONG operation, double a, double b, double c)
{
    const double results[] = {
        [W3D_COMBINE_SELECT_A] = a,
        [W3D_COMBINE_SELECT_B] = b,
        [W3D_COMBINE_SELECT_C] = c,
        [W3D_COMBINE_MODULATE] = a * b,
        [W3D_COMBINE_ADD] = a + b,
        [W3D_COMBINE_SUBTRACT] = a - b,
        [W3D_COMBINE_ADDSIGNED] = a + b - 0.5,
        [W3D_COMBINE_INTERPOLATE] = a * c + b * (1 - c),
        [W3D_COMBINE_ACCUM] = a * b + c,
    };
    return results[operation];
}

TEST(each_operation_follows_its_formula)
{
    bind_units();
    for (ULONG operation = W3D_COMBINE_SELECT_A; operation <= W3D_COMBINE_ACCUM; operation++) {
        channels expected;
        for (int c = 0; c < 4; c++)
            expected[c] = operate(operation, texels[0][c], incoming[c], constant[c]);
        set_stage(0, operation, W3D_ARG_TEXTURE, W3D_ARG_PREVIOUS, W3D_ARG_FACTOR);
        assert_argb(combined(), argb(expected), 1);
    }
}

TEST(the_dot_product_fills_the_colour_or_alpha_too)
{
    bind_units();
    double dot = 0;
    for (int c = 0; c < 3; c++)
        dot += 4 * (texels[0][c] - 0.5) * (incoming[c] - 0.5);
    set_stage(0, W3D_COMBINE_SELECT_C, W3D_ARG_TEXTURE, W3D_ARG_DIFFUSE, W3D_ARG_FACTOR);
    ok(W3D_SetTextureBlendTags(context, W3D_COLOR_COMBINE, W3D_COMBINE_DOT3RGB, TAG_DONE));
    assert_argb(combined(), argb_of(dot, dot, dot, constant[3]), 1);
    ok(W3D_SetTextureBlendTags(context, W3D_COLOR_COMBINE, W3D_COMBINE_DOT3RGBA, TAG_DONE));
    assert_argb(combined(), argb_of(dot, dot, dot, dot), 1);
}

TEST(inputs_reach_any_unit_with_alpha_complement_and_scale)
{
    bind_units();
    set_stage(0, W3D_COMBINE_MODULATE, W3D_ARG_TEXTURE1_ALPHA, W3D_ARG_SPECULAR_COLOR, 0);
    set_stage(1, W3D_COMBINE_ACCUM, W3D_ARG_PREVIOUS, W3D_ARG_DIFFUSE | W3D_ARG_COMPLEMENT,
              W3D_ARG_TEXTURE3);
    ok(W3D_SetTextureBlendTags(context, W3D_COLOR_SCALE, 4, W3D_BLEND_STAGE, 1, W3D_ALPHA_COMBINE,
                               W3D_COMBINE_DISABLED, W3D_BLEND_STAGE, 0, W3D_ALPHA_SCALE, 2,
                               TAG_DONE));
    channels expected = {[3] = 2 * texels[1][3]};
    for (int c = 0; c < 3; c++)
        expected[c] = 4 * texels[1][3] * specular[c] * (1 - incoming[c]) + texels[3][c];
    assert_argb(combined(), argb(expected), 1);
}

TEST(four_units_apply_their_environments_in_order_while_multitexture_is_on)
{
    bind_units();
    /* Under W3D_MULTITEXTURE this is the global environment, which stage 1 follows. */
    ok(W3D_SetTexEnv(context, context->CurrentTex[0], W3D_MODULATE, NULL));
    ok(W3D_SetTextureBlendTags(context, W3D_BLEND_STAGE, 0, W3D_ENV_MODE, W3D_REPLACE,
                               W3D_BLEND_STAGE, 2, W3D_COLOR_COMBINE, W3D_COMBINE_DISABLED,
                               W3D_ENV_MODE, W3D_ADD, W3D_BLEND_STAGE, 3, W3D_ENV_MODE, W3D_BLEND,
                               W3D_BLEND_FACTOR, &constant_color, TAG_DONE));
    ok(W3D_SetTextureBlend(context, NULL));
    channels expected = {[3] = texels[0][3] * texels[1][3] * texels[2][3] * texels[3][3]};
    for (int c = 0; c < 3; c++) {
        expected[c] = (texels[0][c] * texels[1][c] + texels[2][c]) * (1 - texels[3][c]) +
                      constant[c] * texels[3][c];
    }
    assert_argb(combined(), argb(expected), 1);
    disable(W3D_MULTITEXTURE);
    assert_argb(combined(), argb(texels[0]), 0);
}

TEST(a_unit_that_is_off_or_past_the_chains_end_needs_no_array)
{
    bind_units();
    ok(W3D_TexCoordPointer(context, NULL, 0, 0, 0, 0, 0));
    ok(W3D_TexCoordPointer(context, NULL, 0, 2, 0, 0, 0));
    ok(W3D_SetTextureBlendTags(context, W3D_ENV_MODE, W3D_OFF, W3D_BLEND_STAGE, 1, W3D_ENV_MODE,
                               W3D_REPLACE, W3D_BLEND_STAGE, 2, W3D_COLOR_COMBINE,
                               W3D_COMBINE_DISABLED, TAG_DONE));
    assert_argb(combined(), argb(texels[1]), 0);
}

TEST(as_many_stages_work_as_are_advertised)
{
    bind_units();
    int stages = (int)W3D_Query(context, W3D_Q_NUM_BLEND, 0);
    for (int stage = 0; stage < stages; stage++) {
        set_stage(stage, W3D_COMBINE_ADD, W3D_ARG_PREVIOUS, W3D_ARG_FACTOR, 0);
        ok(W3D_SetTextureBlendTags(context, W3D_BLEND_STAGE, stage, W3D_BLEND_FACTOR,
                                   &(W3D_Color){.b = (float)(stage + 1) / 255}, TAG_DONE));
    }
    assert_argb(combined(), argb(incoming) + stages * (stages + 1) / 2, 0);
    refused(
        W3D_SetTextureBlendTags(context, W3D_BLEND_STAGE, stages, W3D_ENV_MODE, W3D_ADD, TAG_DONE),
        W3D_UNSUPPORTED);
}

TEST(a_list_with_an_error_changes_nothing)
{
    static const ULONG bad[][2] = {{W3D_BLEND_STAGE, 16}, {W3D_COLOR_COMBINE, 12},
                                   {W3D_ALPHA_ARG_C, 63}, {W3D_COLOR_SCALE, 3},
                                   {W3D_ENV_MODE, 0},     {W3D_BLEND_FACTOR, 0}};
    bind_units();
    set_stage(0, W3D_COMBINE_SELECT_A, W3D_ARG_FACTOR, 0, 0);
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        refused(W3D_SetTextureBlendTags(context, W3D_ENV_MODE, W3D_OFF, bad[i][0], (IPTR)bad[i][1],
                                        TAG_DONE),
                W3D_ILLEGALINPUT);
    }
    refused(W3D_SetTextureBlendTags(context, W3D_COLOR_ARG_A, W3D_ARG_TEXTURE4, TAG_DONE),
            W3D_UNSUPPORTED);
    assert_argb(combined(), argb(constant), 0);
}
