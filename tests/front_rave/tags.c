/* Tags as values: defaults, reading back, and what is refused. */
#include "tests/front_rave/rig.h"

USE_RIG()

/* A tag, or a run of them. `other` is a value that it takes and does not start with. */
static const struct {
    int first, last;
    unsigned long initial, other;
} ints[] = {
    {kQATag_ZFunction, 0, kQAZFunction_LT, kQAZFunction_GE},
    {kQATag_Antialias, 0, kQAAntiAlias_Fast, kQAAntiAlias_Best},
    {kQATag_Blend, kQATag_TextureOp, 0, 1},
    {kQATag_CSGTag, 0, kQACSGTag_None, kQACSGTag_4},
    {kQATag_CSGEquation, kQATag_FogMode, 0, 2},
    {kQATag_ChannelMask, 0, 0xF, 5},
    {kQATag_ZBufferMask, 0, kQAZBufferMask_Enable, kQAZBufferMask_Disable},
    {kQATag_ZSortedHint, 0, 1, 0},
    {kQATag_ChromakeyEnable, kQATag_MultiTextureMinFilter, 0, 1},
    {kQATag_BitmapFilter, kQATag_DrawContextFilter, kQAFilter_Fast, kQAFilter_Best},
    {kQATagGL_DrawBuffer, 0, kQAGL_DrawBuffer_Front, kQAGL_DrawBuffer_None},
    {kQATagGL_TextureWrapU, kQATagGL_ScissorYMin, 0, 1},
    {kQATagGL_ScissorXMax, kQATagGL_ScissorYMax, SIZE, 7},
    {kQATagGL_BlendSrc, 0, 1, 0x302},
    {kQATagGL_BlendDst, 0, 0, 0x303},
    {kQATagGL_LinePattern, 0, 0xFFFF, 0xF0F0},
    {kQATagGL_AreaPattern0, kQATagGL_AreaPattern31, 0xFFFFFFFF, 0x80000001},
    {kQATagGL_LinePatternFactor, 0, 1, 3},
    {kATITriCache, 0, 1, 0},
    {kATIClearPreCallback, kATIFogMode, 0, 1},
    {kATICompositing, kATICompositingFunc, 0, 1},
    {kATISecondTexMin, kATIVQTexCompresion, 0, 1},
    {kATICompositingAlpha, kATINoDefaultClear, 0, 1},
    {kATIEnableZWrite, 0, 1, 0},
    {kATIRop2, kATITextureAddr, 0, 1},
    {kATIAlphaEnable, kATIBlueEnable, 1, 0},
    {kATINotifyZBuffer, kATIModulate2x, 0, 1},
    {kATIDitherMode, 0, kQATIDitherLUT, kQATIDitherDisable},
    {kATIMeshAsStrip, 0, 0, 1},
    {TP_RAVE_TAG_MAGIC, 0, TP_ALPHA_TO_COVERAGE_DISABLE, TP_ALPHA_TO_COVERAGE_ENABLE},
    {TP_RAVE_TAG_FETCH4, TP_RAVE_TAG_FETCH4 + 3, TP_FETCH4_DISABLE, TP_FETCH4_ENABLE},
    {TP_RAVE_TAG_STENCIL_FUNCTION, TP_RAVE_TAG_STENCIL_PASS, 0, 2},
};

static const struct {
    int first, last;
    float initial;
} floats[] = {
    {kQATag_ColorBG_a, kQATag_ColorBG_b, 0},
    {kQATag_Width, 0, 1},
    {kQATag_FogColor_a, kQATag_FogStart, 0},
    {kQATag_FogEnd, kQATag_FogMaxDepth, 1},
    {kQATag_MipmapBias, kQATag_MultiTextureMipmapBias, 0.5F},
    {kQATag_Chromakey_r, kQATag_MultiTextureBorder_b, 0},
    {kQATag_MultiTextureFactor, 0, 0.5F},
    {kQATag_BitmapScale_x, kQATag_BitmapScale_y, 1},
    {kQATag_MultiTextureEnvColor_a, kQATag_MultiTextureEnvColor_b, 0},
    {kQATagGL_DepthBG, 0, 1},
    {kQATagGL_TextureBorder_a, kQATagGL_TextureBorder_b, 0},
    {kQATagGL_TextureEnvColor_a, kQATagGL_TextureEnvColor_b, 0},
    {kATIFogColor_r, kATIFogColor_a, 0},
    {kATIFogDensity, 0, 1},
    {kATIFogStart, 0, 0},
    {kATIFogEnd, 0, 1},
    {kATILodBias, 0, 0},
    {kATICompositingFactor, 0, 0.5F},
};

TEST(every_integer_has_its_default_and_reads_back)
{
    for (size_t i = 0; i < COUNT_OF(ints); i++) {
        for (int tag = ints[i].first; tag == ints[i].first || tag <= ints[i].last; tag++) {
            expect_equal(get_int(tag), ints[i].initial);
            set_int(tag, ints[i].other);
            expect_equal(get_int(tag), ints[i].other);
            set_int(tag, ints[i].initial);
        }
    }
    open_screen(kQAContext_DoubleBuffer);
    expect_equal(get_int(kQATagGL_DrawBuffer), kQAGL_DrawBuffer_Back);
}

TEST(every_float_has_its_default_and_reads_back)
{
    for (size_t i = 0; i < COUNT_OF(floats); i++) {
        for (int tag = floats[i].first; tag == floats[i].first || tag <= floats[i].last; tag++) {
            expect_equal(get_float(tag), floats[i].initial);
            set_float(tag, 0.375F);
            expect_equal(get_float(tag), 0.375F);
            set_float(tag, floats[i].initial);
        }
    }
}

TEST(each_layer_keeps_its_own_tags)
{
    expect(!get_pointer(kQATag_Texture) && !get_pointer(kQATag_MultiTexture));
    for (unsigned long layer = 0; layer < 3; layer++) {
        set_int(kQATag_MultiTextureCurrent, layer);
        expect_equal(get_float(kQATag_MultiTextureFactor), 0.5F);
        set_int(kQATag_MultiTextureOp, layer + 1);
        set_float(kQATag_MultiTextureEnvColor_g, (float)layer);
        set_pointer(kQATag_MultiTexture, screen[layer]);
    }
    expect(get_pointer(kATISecond_Texture) == screen[0]);
    for (unsigned long layer = 0; layer < 3; layer++) {
        set_int(kQATag_MultiTextureCurrent, layer);
        expect_equal(get_int(kQATag_MultiTextureOp), layer + 1);
        expect_equal(get_float(kQATag_MultiTextureEnvColor_g), layer);
        expect(get_pointer(kQATag_MultiTexture) == screen[layer]);
    }
}

TEST(an_unknown_tag_or_one_of_another_type_does_nothing_and_reads_0)
{
    const int unknown[] = {60, 99, 154, 159, 160, 999, 1043, 1048, 2011, 2016, -1, INT32_MAX};
    for (size_t i = 0; i < COUNT_OF(unknown); i++) {
        set_int(unknown[i], 1);
        set_float(unknown[i], 1);
        set_pointer(unknown[i], screen);
        expect(!get_int(unknown[i]) && get_float(unknown[i]) == 0 && !get_pointer(unknown[i]));
    }
    set_int(kQATag_Width, 7);
    set_float(kQATag_ZFunction, 7);
    set_int(kQATag_Texture, 7);
    expect(!get_int(kQATag_Width) && get_float(kQATag_ZFunction) == 0);
    expect(get_float(kQATag_Width) == 1 && get_int(kQATag_ZFunction) == kQAZFunction_LT);
    expect_color(texture_frame(), WHITE);
}

TEST(read_only_tags_cannot_be_set)
{
    float offset = get_float(kQATag_ZMinOffset);
    const void *functions = get_pointer(kATIRaveExtFuncs);
    set_float(kQATag_ZMinOffset, 1);
    set_int(kATIChipID, 1);
    set_pointer(kATIRaveExtFuncs, NULL);
    expect(get_float(kQATag_ZMinOffset) == offset && get_pointer(kATIRaveExtFuncs) == functions);
    expect_equal(get_int(kATIChipID), 0x00021000);
}

TEST(a_value_without_a_meaning_is_logged_and_the_old_one_stays)
{
    const int tags[] = {kQATag_ZFunction,
                        kQATag_Blend,
                        kQATag_FogMode,
                        kQATag_MultiTextureEnable,
                        kQATag_MultiTextureCurrent,
                        kQATagGL_TextureWrapU,
                        kQATagGL_TextureMinFilter,
                        kQATagGL_BlendSrc,
                        kATIFogMode,
                        TP_RAVE_TAG_MAGIC,
                        TP_RAVE_TAG_FETCH4};
    for (size_t i = 0; i < COUNT_OF(tags); i++) {
        unsigned long before = get_int(tags[i]);
        set_int(tags[i], 9);
        assert_logged("cannot be 9");
        expect_equal(get_int(tags[i]), before);
    }
    set_float(kQATag_FogEnd, NAN);
    assert_logged("NaN");
    expect_equal(get_float(kQATag_FogEnd), 1);
}
