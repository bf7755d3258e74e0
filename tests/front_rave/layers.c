/* Multi-texturing. */
#include "tests/front_rave/rig.h"

USE_RIG()

#define BASE 0xCC996633U  /* 0.8, 0.6, 0.4, 0.2 */
#define LAYER 0x9933CC66U /* 0.6, 0.2, 0.8, 0.4 */

static void set_layer(unsigned long layer, const TQATexture *texture, unsigned long op)
{
    set_int(kQATag_MultiTextureEnable, layer + 1);
    set_int(kQATag_MultiTextureCurrent, layer);
    set_pointer(kQATag_MultiTexture, texture);
    set_int(kQATag_MultiTextureOp, op);
}

/* The base is opaque white, so that the picture is the layer's. */
static void show_only(const TQATexture *texture)
{
    set_layer(0, texture, kQAMultiTexture_Modulate);
    set_pointer(kQATag_Texture, NULL);
}

static void submit_coordinates_of(struct quad quad)
{
    TQAVMultiTexture params[4];
    for (int i = 0; i < 4; i++) {
        const TQAVTexture *v = &quad.corners[i];
        params[i] = (TQAVMultiTexture){v->invW, v->uOverW, v->vOverW};
    }
    QASubmitMultiTextureParams(context, 4, params);
}

static uint32_t expected_of(unsigned long op)
{
    const uint32_t colors[] = {
        [kQAMultiTexture_Add] = argb_of(0.8, 1, 0.6, 0.8),
        [kQAMultiTexture_Modulate] = argb_of(0.12, 0.32, 0.08, 0.48),
        [kQAMultiTexture_BlendAlpha] = mixed(BASE, LAYER | BLACK, 0.6) & 0xFFFFFF,
        [kQAMultiTexture_Fixed] = mixed(BASE, LAYER | BLACK, 0.25) & 0xFFFFFF,
    };
    return op >= kQAMultiTexture_BlendAlpha ? colors[op] | 0xCC000000 : colors[op];
}

TEST(each_op_combines_a_layer_with_the_base)
{
    TQATexture *layer = solid_texture(LAYER);
    solid_texture(BASE);
    turn_blending_off();
    set_float(kQATag_MultiTextureFactor, 0.25F);
    for (unsigned long op = kQAMultiTexture_Add; op <= kQAMultiTexture_Fixed; op++) {
        set_layer(0, layer, op);
        expect_color(texture_frame(), expected_of(op));
    }
    set_int(kQATag_MultiTextureEnable, 0);
    expect_color(texture_frame(), BASE);
}

TEST(the_second_texture_of_ati_is_layer_0)
{
    TQATexture *layer = solid_texture(LAYER);
    solid_texture(BASE);
    turn_blending_off();
    set_pointer(kATISecond_Texture, layer);
    set_float(kATICompositingFactor, 0.25F);
    set_int(kATICompositing, 1);
    expect_color(texture_frame(), expected_of(kQAMultiTexture_Fixed));
    set_int(kATICompositingAlpha, 1);
    expect_color(texture_frame(), expected_of(kQAMultiTexture_BlendAlpha));
    set_int(kATICompositingFunc, kQATIComposeFunctionModulate);
    expect_color(texture_frame(), expected_of(kQAMultiTexture_Modulate));
    set_int(kATICompositingFunc, kQATIComposeFunctionAddSpec);
    expect_color(texture_frame(), expected_of(kQAMultiTexture_Add));
}

TEST(three_layers_apply_in_order_between_lighting_and_the_highlight)
{
    expect_equal(gestalt(kQAGestalt_MultiTextureMax), 3);
    set_layer(0, solid_texture(0xFF330000), kQAMultiTexture_Add);
    set_layer(1, solid_texture(0xFF80FF00), kQAMultiTexture_Modulate);
    set_layer(2, solid_texture(BLUE), kQAMultiTexture_Fixed);
    solid_texture(0xFFCCCCCC);
    set_int(kQATag_TextureOp, kQATextureOp_Modulate | kQATextureOp_Highlight);
    struct quad quad = whole_quad(0.5F, WHITE);
    for (int i = 0; i < 4; i++) {
        quad.corners[i].kd_r = quad.corners[i].kd_g = 0.5F;
        quad.corners[i].ks_g = 0.25F;
    }
    expect_color(textured_frame(quad), argb_of(0.15, 0.2 + 0.25, 0.5, 1));

    set_pointer(kQATag_MultiTexture, NULL);
    expect_color(textured_frame(quad), argb_of(0.3, 0.4 + 0.25, 0, 1));
}

TEST(a_layer_has_its_own_coordinates_in_every_kind_of_draw)
{
    show_only(make_texture(kQAPixel_RGB32, 2, 2, four_colors, kQATexture_None));
    struct quad quad = whole_quad(0.5F, WHITE);
    textured_frame(quad);
    expect_quarters(RED, GREEN, BLUE, YELLOW);

    submit_coordinates_of(with_inverse_w(repeated(quad, -1), 4));
    textured_frame(quad);
    expect_quarters(YELLOW, BLUE, GREEN, RED);

    const TQAIndexedTriangle mesh[] = {{0, {2, 0, 1}}, {0, {3, 2, 1}}};
    begin();
    QASubmitVerticesTexture(context, 4, quad.corners);
    QADrawTriMeshTexture(context, 2, mesh);
    finish();
    expect_quarters(YELLOW, BLUE, GREEN, RED);

    begin();
    QADrawTriTexture(context, &quad.corners[0], &quad.corners[1], &quad.corners[2], 0);
    finish();
    expect_pixel(4, 4, YELLOW);
    expect_pixel(20, 4, BLUE);
}

TEST_EACH(a_layer_has_its_own_wrapping_and_filters, 2)
{
    show_only(make_texture(kQAPixel_RGB32, 2, 2, four_colors, kQATexture_None));
    struct quad twice = repeated(whole_quad(0.5F, WHITE), 2);
    set_int(_i ? kATISecondTextureWrapU : kQATag_MultiTextureWrapU, kQAGL_Clamp);
    textured_frame(twice);
    expect_pixel(20, 12, YELLOW);
    set_int(_i ? kATISecondTextureWrapV : kQATag_MultiTextureWrapV, kQAGL_Clamp);
    textured_frame(twice);
    expect_pixel(20, 12, GREEN);

    uint32_t between = mixed(RED, GREEN, 7.5 / 16);
    set_int(_i ? kATISecondTexMag : kQATag_MultiTextureMagFilter, kQAGL_Linear);
    texture_frame();
    expect_pixel(15, 0, between);
    set_int(kQATag_MultiTextureFilter, kQATextureFilter_Fast);
    texture_frame();
    expect_pixel(15, 0, RED);
    set_int(kQATag_MultiTextureFilter, kQATextureFilter_Mid);
    texture_frame();
    expect_pixel(15, 0, between);

    set_int(_i ? kATISecondTexMin : kQATag_MultiTextureMinFilter, kQAGL_Nearest);
    set_color(kQATag_MultiTextureBorder_a, 0xFF336699);
    textured_frame(twice);
    expect_pixel(28, 4, 0xFF336699);
}

TEST(a_layer_has_its_own_mipmap_filter_and_bias)
{
    show_only(make_level_texture());
    struct quad quad = repeated(whole_quad(0.5F, WHITE), exp2f(0.25F));
    expect_color(textured_frame(quad), level_colors[1]);
    set_float(kQATag_MultiTextureMipmapBias, 0);
    expect_color(textured_frame(quad), level_colors[2]);
    set_int(kQATag_MultiTextureMinFilter, 0x2601);
    expect_color(textured_frame(quad), level_colors[0]);
}
