/* Fog over w, and V5's over z and arrays. A white quad in blue fog shows the factor in its red. */
#include "tests/front_warp3d/stage.h"

static void open_fog(void)
{
    open_stage();
    enable(W3D_FOGGING);
    ok(W3D_SetParameter(context, W3D_FOG_COLOR, &(W3D_Color){0, 0, 1, 0}));
}

FIXTURE(open_fog, close_stage)

/* Across the quad w falls from 1 to 0.125, and z rises from 0 to 0.5. */
#define ALONG (9.5 / SIZE)
#define W_THERE (1 - 0.875 * ALONG)
#define Z_THERE (0.5 * ALONG)

#define expect_factor(f) assert_argb(pixel(9, 2), argb_of(f, f, 1, 0.8), 1)

static struct quad slope(void)
{
    struct quad quad = at_depth(whole_quad(0xCCFFFFFF), 0);
    for (int i = 1; i < 4; i += 2) {
        quad.v[i].w = 0.125F;
        quad.v[i].z = 0.5;
    }
    return quad;
}

static void draw_in_fog(ULONG mode, float start, float end, float density)
{
    ok(W3D_SetFogParams(context, &(W3D_Fog){start, end, density, {0, 0, 1}}, mode));
    draw_quad(slope(), NULL);
}

static void set_number(ULONG target, W3D_Float value)
{
    ok(W3D_SetParameter(context, target, &value));
}

static void set_mode(ULONG mode)
{
    ok(W3D_SetParameter(context, W3D_FOG_MODE, &mode));
}

TEST(linear_fog_is_linear_in_distance_at_each_pixel)
{
    draw_in_fog(W3D_FOG_LINEAR, 0.8F, 0.25F, 0);
    expect_factor((4 - 1 / W_THERE) / (4 - 1.25));
    expect(context->fog.fog_start == 0.8F && context->fog.fog_end == 0.25F);
    assert_rgb(pixel(0, 0), WHITE, 0);
    assert_rgb(pixel(15, 0), BLUE, 0);
}

TEST(linear_fog_that_never_ends_is_linear_in_w_at_each_pixel)
{
    draw_in_fog(W3D_FOG_LINEAR, 0.8F, 0, 0);
    expect_factor(W_THERE / 0.8);
}

TEST(the_exponential_fogs_follow_distance)
{
    draw_in_fog(W3D_FOG_EXP, 0, 0, 0.3F);
    expect_factor(exp(-0.3 / W_THERE));
    draw_in_fog(W3D_FOG_EXP_2, 0, 0, 0.3F);
    expect_factor(exp(-pow(0.3 / W_THERE, 2)));
}

TEST(interpolated_fog_is_worked_out_at_the_vertices)
{
    draw_in_fog(W3D_FOG_INTERPOLATED, 0.8F, 0.05F, 0);
    expect_factor(1 - ALONG + ALONG * (0.125 - 0.05) / (0.8 - 0.05));
}

TEST(fog_that_starts_where_it_ends_is_a_wall)
{
    draw_in_fog(W3D_FOG_LINEAR, 0.5F, 0.5F, 0);
    assert_rgb(pixel(8, 0), WHITE, 0);
    assert_rgb(pixel(9, 0), BLUE, 0);
}

TEST(a_decal_is_fogged_before_it_is_blended)
{
    W3D_Texture *texture = solid_texture(RED);
    ok(W3D_SetTexEnv(context, texture, W3D_DECAL, NULL));
    ok(W3D_SetFogParams(context, &(W3D_Fog){1, 0, 0, {0, 0, 1}}, W3D_FOG_INTERPOLATED));
    clear(GREEN);
    enable(W3D_BLENDING);
    draw_quad(slope(), texture);
    assert_rgb(pixel(9, 2), argb_of(0.8 * W_THERE, 0.2, 0.8 * (1 - W_THERE), 1), 1);
}

TEST(v5_keeps_separate_parameters_for_z_and_for_w)
{
    set_number(W3D_ZFOG_START, 0.1F);
    set_number(W3D_ZFOG_END, 0.6F);
    set_number(W3D_ZFOG_DENSITY, 2);
    set_number(W3D_WFOG_START, 0.8F);
    set_number(W3D_WFOG_END, 0.25F);
    set_number(W3D_WFOG_DENSITY, 0.3F);
    const double expected[] = {
        [W3D_FOG_Z_LINEAR] = (0.6 - Z_THERE) / 0.5,
        [W3D_FOG_Z_EXP] = exp(-2 * Z_THERE),
        [W3D_FOG_Z_EXP_2] = exp(-pow(2 * Z_THERE, 2)),
        [W3D_FOG_W_LINEAR] = (4 - 1 / W_THERE) / (4 - 1.25),
        [W3D_FOG_W_EXP] = exp(-0.3 / W_THERE),
        [W3D_FOG_W_EXP_2] = exp(-pow(0.3 / W_THERE, 2)),
    };
    for (ULONG mode = W3D_FOG_Z_LINEAR; mode <= W3D_FOG_W_EXP_2; mode++) {
        set_mode(mode);
        draw_quad(slope(), NULL);
        expect_factor(expected[mode]);
    }
    set_mode(W3D_FOG_Z_EXP);
    draw_in_fog(W3D_FOG_EXP, 0, 0, 0.3F);
    expect_factor(expected[W3D_FOG_W_EXP]);
}

static void draw_arrays(void)
{
    ok(W3D_DrawArray(context, W3D_PRIMITIVE_TRISTRIP, 0, 4));
}

TEST(arrays_take_fog_from_unit_0s_w_or_from_the_fog_array)
{
    struct quad quad = slope();
    ok(W3D_SetFogParams(context, &(W3D_Fog){0, 0, 0.3F, {0, 0, 1}}, W3D_FOG_EXP));
    ok(W3D_VertexPointer(context, quad.v, sizeof quad.v[0], W3D_VERTEX_F_F_D, 0));
    ok(W3D_ColorPointer(context, &quad.v[0].color, 0, W3D_COLOR_FLOAT, W3D_CMODE_RGBA, 0));
    draw_arrays();
    expect_factor(exp(-0.3));
    ok(W3D_TexCoordPointer(context, &quad.v[0].u, sizeof quad.v[0], 0, 4, -4, 0));
    ok(W3D_FogCoordPointer(context, (float[]){0.5F}, 0, W3D_FOGCOORD_FLOAT, 0));
    draw_arrays();
    expect_factor(exp(-0.3 / W_THERE));

    enable(W3D_FOG_COORD);
    draw_arrays();
    expect_factor(exp(-0.3 / 0.5));
    set_mode(W3D_FOG_Z_EXP);
    ok(W3D_FogCoordPointer(context, (double[]){0, 3, 0, 3}, 8, W3D_FOGCOORD_DOUBLE, 0));
    draw_arrays();
    expect_factor(exp(-3 * ALONG));
    ok(W3D_FogCoordPointer(context, NULL, 0, 0, 0));
    refused(W3D_DrawArray(context, W3D_PRIMITIVE_TRISTRIP, 0, 4), W3D_ILLEGALINPUT);
}

TEST(an_interleaved_record_may_bring_the_factor_itself)
{
    float records[4][4] = {{0, 0, 0, 1}, {SIZE, 0, 0, 0}, {0, SIZE, 0, 1}, {SIZE, SIZE, 0, 0}};
    ok(W3D_InterleavedArray(context, records, sizeof records[0],
                            W3D_VFORMAT_FOG | W3D_VFORMAT_FOG_FACTOR, 0));
    ok(W3D_SetCurrentColor(context, &(W3D_Color){1, 1, 1, 0.8F}));
    disable(W3D_GOURAUD);
    enable(W3D_FOG_COORD);
    draw_arrays();
    expect_factor(1 - ALONG);
    draw_quad(slope(), NULL);
    expect_factor(W_THERE);
}

TEST(an_impossible_mode_or_parameter_is_refused)
{
    refused(W3D_SetFogParams(context, &context->fog, 0), W3D_ILLEGALINPUT);
    refused(W3D_SetFogParams(context, &context->fog, 5), W3D_ILLEGALINPUT);
    refused(W3D_SetParameter(context, W3D_FOG_MODE, &(ULONG){6}), W3D_ILLEGALINPUT);
    refused(W3D_SetParameter(context, 13, &(ULONG){0}), W3D_ILLEGALINPUT);
    refused(W3D_FogCoordPointer(context, memory, 4, 2, 0), W3D_ILLEGALINPUT);
}
