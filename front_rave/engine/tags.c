/* Which tags exist, what each accepts, and their defaults. */
#include "front_rave/engine/tag_table.h"

enum { ATI_CHIP_ID = 0x00021000 /* What Unreal Tournament is said to accept. */ };

#define TAG(tag, ...) [RAVE_SLOT(tag)] = {__VA_ARGS__}
#define PLAIN(tag) TAG(tag, .traits = KNOWN)
#define RUN(first, last, ...) [RAVE_SLOT(first)... RAVE_SLOT(last)] = {__VA_ARGS__}
#define CHOICE(tag, last) TAG(tag, KNOWN, 0, UP_TO_HIGHEST, last)
#define ALIAS(tag, of, accepted) TAG(tag, .traits = KNOWN, .alias = (of), .values = (accepted))

__extension__ const struct tag rave_int_tags[RAVE_SLOTS] = {
    CHOICE(kQATag_ZFunction, kQAZFunction_False),
    CHOICE(kQATag_Antialias, kQAAntiAlias_Best),
    CHOICE(kQATag_Blend, kQABlend_OpenGL),
    PLAIN(kQATag_PerspectiveZ),
    CHOICE(kQATag_TextureFilter, kQATextureFilter_Best),
    PLAIN(kQATag_TextureOp),
    PLAIN(kQATag_CSGTag),
    PLAIN(kQATag_CSGEquation),
    CHOICE(kQATag_BufferComposite, kQABufferComposite_Interpolate),
    CHOICE(kQATag_FogMode, kQAFogMode_ExponentialSquared),
    PLAIN(kQATag_ChannelMask),
    PLAIN(kQATag_ZBufferMask),
    PLAIN(kQATag_ZSortedHint),
    PLAIN(kQATag_ChromakeyEnable),
    CHOICE(kQATag_AlphaTestFunc, kQAAlphaTest_True),
    PLAIN(kQATag_DontSwap),
    CHOICE(kQATag_MultiTextureEnable, RAVE_LAYERS),
    CHOICE(kQATag_MultiTextureCurrent, RAVE_LAYERS - 1),
    TAG(kQATag_MultiTextureOp, KNOWN | PER_LAYER, 0, UP_TO_HIGHEST, kQAMultiTexture_Fixed),
    TAG(kQATag_MultiTextureFilter, KNOWN | PER_LAYER, 0, UP_TO_HIGHEST, kQATextureFilter_Best),
    RUN(kQATag_MultiTextureWrapU, kQATag_MultiTextureWrapV, KNOWN | PER_LAYER, 0, GL_WRAP, 0),
    RUN(kQATag_MultiTextureMagFilter, kQATag_MultiTextureMinFilter, KNOWN | PER_LAYER, 0, GL_FILTER,
        0),
    CHOICE(kQATag_BitmapFilter, kQAFilter_Best),
    CHOICE(kQATag_DrawContextFilter, kQAFilter_Best),
    PLAIN(kQATagGL_DrawBuffer),
    RUN(kQATagGL_TextureWrapU, kQATagGL_TextureWrapV, KNOWN, 0, GL_WRAP, 0),
    RUN(kQATagGL_TextureMagFilter, kQATagGL_TextureMinFilter, KNOWN, 0, GL_FILTER, 0),
    RUN(kQATagGL_ScissorXMin, kQATagGL_ScissorYMax, .traits = KNOWN),
    RUN(kQATagGL_BlendSrc, kQATagGL_BlendDst, KNOWN, 0, GL_FACTOR, 0),
    PLAIN(kQATagGL_LinePattern),
    RUN(kQATagGL_AreaPattern0, kQATagGL_AreaPattern31, .traits = KNOWN),
    PLAIN(kQATagGL_LinePatternFactor),

    PLAIN(kATITriCache),
    PLAIN(kATIClearPreCallback),
    CHOICE(kATIFogMode, kQATIFogLinear),
    TAG(kATIChipID, .traits = KNOWN | READ_ONLY),
    PLAIN(kATICompositing),
    CHOICE(kATICompositingFunc, kQATIComposeFunctionAddSpec),
    ALIAS(kATISecondTexMin, kQATag_MultiTextureMinFilter, GL_FILTER),
    ALIAS(kATISecondTexMag, kQATag_MultiTextureMagFilter, GL_FILTER),
    PLAIN(kATIVQTexCompresion),
    RUN(kATICompositingAlpha, kATINoDefaultClear, .traits = KNOWN),
    RUN(kATIEnableZWrite, kATIAlphaTestRef, .traits = KNOWN),
    CHOICE(kATIAlphaTestFunc, kQAAlphaTest_True),
    RUN(kATITexCompress, kATISecond_TextureContext, .traits = KNOWN),
    ALIAS(kATISecondTextureWrapU, kQATag_MultiTextureWrapU, GL_WRAP),
    ALIAS(kATISecondTextureWrapV, kQATag_MultiTextureWrapV, GL_WRAP),
    RUN(kATISafeCallbacks, kATIDitherMode, .traits = KNOWN),
    TAG(kATIChipBusy, .traits = KNOWN | READ_ONLY),
    PLAIN(kATIMeshAsStrip),

    TAG(TP_RAVE_TAG_MAGIC, KNOWN, 0, MAGIC, 0),
    RUN(TP_RAVE_TAG_FETCH4, TP_RAVE_TAG_FETCH4 + RAVE_LAYERS, KNOWN, 0, FETCH4, 0),
    CHOICE(TP_RAVE_TAG_STENCIL_FUNCTION, kQAZFunction_False),
    CHOICE(TP_RAVE_TAG_STENCIL_REFERENCE, UINT8_MAX),
    RUN(TP_RAVE_TAG_STENCIL_FAIL, TP_RAVE_TAG_STENCIL_PASS, KNOWN, 0, UP_TO_HIGHEST,
        TP_STENCIL_INVERT),
};

__extension__ const struct tag rave_float_tags[RAVE_SLOTS] = {
    RUN(kQATag_ColorBG_a, kQATag_Width, .traits = KNOWN),
    RUN(kQATag_ZMinOffset, kQATag_ZMinScale, .traits = KNOWN | READ_ONLY),
    RUN(kQATag_FogColor_a, kQATag_FogMaxDepth, .traits = KNOWN),
    PLAIN(kQATag_MipmapBias),
    TAG(kQATag_MultiTextureMipmapBias, .traits = KNOWN | PER_LAYER),
    RUN(kQATag_Chromakey_r, kQATag_AlphaTestRef, .traits = KNOWN),
    RUN(kQATag_MultiTextureBorder_a, kQATag_MultiTextureFactor, .traits = KNOWN | PER_LAYER),
    RUN(kQATag_BitmapScale_x, kQATag_BitmapScale_y, .traits = KNOWN),
    RUN(kQATag_MultiTextureEnvColor_a, kQATag_MultiTextureEnvColor_b, .traits = KNOWN | PER_LAYER),
    RUN(kQATagGL_DepthBG, kQATagGL_TextureBorder_b, .traits = KNOWN),
    RUN(kQATagGL_TextureEnvColor_a, kQATagGL_TextureEnvColor_b, .traits = KNOWN),

    ALIAS(kATIFogColor_r, kQATag_FogColor_r, ANY_VALUE),
    ALIAS(kATIFogColor_g, kQATag_FogColor_g, ANY_VALUE),
    ALIAS(kATIFogColor_b, kQATag_FogColor_b, ANY_VALUE),
    ALIAS(kATIFogColor_a, kQATag_FogColor_a, ANY_VALUE),
    ALIAS(kATIFogDensity, kQATag_FogDensity, ANY_VALUE),
    ALIAS(kATIFogStart, kQATag_FogStart, ANY_VALUE),
    ALIAS(kATIFogEnd, kQATag_FogEnd, ANY_VALUE),
    PLAIN(kATILodBias),
    ALIAS(kATICompositingFactor, kQATag_MultiTextureFactor, ANY_VALUE),
};

const struct tag rave_pointer_tags[RAVE_SLOTS] = {
    PLAIN(kQATag_Texture),
    TAG(kQATag_MultiTexture, .traits = KNOWN | PER_LAYER),
    ALIAS(kATISecond_Texture, kQATag_MultiTexture, ANY_VALUE),
    TAG(kATIRaveExtFuncs, .traits = KNOWN | READ_ONLY),
    PLAIN(TP_RAVE_TAG_DEPTH_TEXTURE),
};

bool rave_tag_accepts(const struct tag *tag, uint32_t value)
{
    switch (tag->values) {
    case UP_TO_HIGHEST:
        return value <= tag->highest;
    case GL_FILTER:
        return value <= kQAGL_Linear || value == OPENGL_NEAREST || value == OPENGL_LINEAR ||
               (value >= OPENGL_NEAREST_MIPMAP_NEAREST && value <= OPENGL_LINEAR_MIPMAP_LINEAR);
    case GL_WRAP:
        return value <= kQAGL_Clamp || value == OPENGL_CLAMP || value == OPENGL_REPEAT ||
               value == OPENGL_CLAMP_TO_BORDER || value == OPENGL_CLAMP_TO_EDGE;
    case GL_FACTOR:
        return value <= 1 || (value >= OPENGL_SRC_COLOR && value <= OPENGL_SRC_ALPHA_SATURATE);
    case MAGIC:
        return value == TP_ALPHA_TO_COVERAGE_ENABLE || value == TP_ALPHA_TO_COVERAGE_DISABLE;
    case FETCH4:
        return value == TP_FETCH4_ENABLE || value == TP_FETCH4_DISABLE;
    default:
        return true;
    }
}

void rave_update_related_tags(uint64_t *slots, unsigned changed)
{
    static const uint8_t fog_of_ati[] = {kQAFogMode_None, kQAFogMode_Exponential,
                                         kQAFogMode_ExponentialSquared, kQAFogMode_Alpha,
                                         kQAFogMode_Linear};
    static const uint8_t fog_for_ati[] = {kQATIFogDisable, kQATIFogAlpha, kQATIFogLinear,
                                          kQATIFogExp, kQATIFogExp2};
    static const uint8_t ati_channels[] = {kQAChannelMask_a, kQAChannelMask_r, kQAChannelMask_g,
                                           kQAChannelMask_b};
    uint64_t value = slots[changed];
    unsigned ati_channel = changed - RAVE_SLOT(kATIAlphaEnable);

    if (changed == kQATag_TextureFilter) {
        slots[kQATagGL_TextureMagFilter] |= RAVE_OVERRULED;
        slots[kQATagGL_TextureMinFilter] |= RAVE_OVERRULED;
    } else if (changed == kQATagGL_TextureMagFilter || changed == kQATagGL_TextureMinFilter) {
        slots[kQATag_TextureFilter] |= RAVE_OVERRULED;
    } else if (changed == kQATag_MultiTextureFilter) {
        slots[kQATag_MultiTextureMagFilter] |= RAVE_OVERRULED;
        slots[kQATag_MultiTextureMinFilter] |= RAVE_OVERRULED;
    } else if (changed == kQATag_MultiTextureMagFilter || changed == kQATag_MultiTextureMinFilter) {
        slots[kQATag_MultiTextureFilter] |= RAVE_OVERRULED;
    } else if (changed == kQATag_FogMode) {
        slots[RAVE_SLOT(kATIFogMode)] = fog_for_ati[value];
    } else if (changed == RAVE_SLOT(kATIFogMode)) {
        slots[kQATag_FogMode] = fog_of_ati[value];
    } else if (changed == kQATag_ChannelMask) {
        for (size_t i = 0; i < COUNT_OF(ati_channels); i++)
            slots[RAVE_SLOT(kATIAlphaEnable) + i] = (value & ati_channels[i]) != 0;
    } else if (ati_channel < COUNT_OF(ati_channels)) {
        slots[kQATag_ChannelMask] &= ~(uint64_t)ati_channels[ati_channel];
        slots[kQATag_ChannelMask] |= value ? ati_channels[ati_channel] : 0;
    }
}

/* --- Defaults; the rest are 0 --- */

static void reset_layer(uint64_t *slots)
{
    slots[kQATag_MultiTextureMagFilter] = slots[kQATag_MultiTextureMinFilter] = RAVE_OVERRULED;
    slots[kQATag_MultiTextureMipmapBias] = slots[kQATag_MultiTextureFactor] = bits_of(0.5F);
}

void rave_tags_reset(struct rave_context *context, unsigned long flags)
{
    for (int layer = 0; layer < RAVE_LAYERS; layer++)
        reset_layer(context->tags.slots[layer]);

    uint64_t *slots = context->tags.slots[0];
    slots[kQATag_ZFunction] = flags & kQAContext_NoZBuffer ? kQAZFunction_None : kQAZFunction_LT;
    slots[kQATag_Antialias] = kQAAntiAlias_Fast;
    slots[kQATag_CSGTag] = kQACSGTag_None;
    slots[kQATag_ChannelMask] = IR_ALL_CHANNELS;
    rave_update_related_tags(slots, kQATag_ChannelMask);
    slots[kQATag_ZBufferMask] = kQAZBufferMask_Enable;
    slots[kQATagGL_DrawBuffer] =
        flags & kQAContext_DoubleBuffer ? kQAGL_DrawBuffer_Back : kQAGL_DrawBuffer_Front;
    rave_update_related_tags(slots, kQATag_TextureFilter);
    slots[kQATagGL_ScissorXMax] = (uint32_t)context->width;
    slots[kQATagGL_ScissorYMax] = (uint32_t)context->height;
    slots[kQATagGL_BlendSrc] = slots[kQATagGL_LinePatternFactor] = 1;
    slots[kQATagGL_LinePattern] = UINT16_MAX;
    for (int tag = kQATagGL_AreaPattern0; tag <= kQATagGL_AreaPattern31; tag++)
        slots[tag] = UINT32_MAX;

    static const uint8_t ones[] = {kQATag_Width,       kQATag_FogEnd,        kQATag_FogDensity,
                                   kQATag_FogMaxDepth, kQATag_BitmapScale_x, kQATag_BitmapScale_y,
                                   kQATagGL_DepthBG};
    for (size_t i = 0; i < COUNT_OF(ones); i++)
        slots[ones[i]] = bits_of(1);
    slots[kQATag_MipmapBias] = bits_of(0.5F);

    /* Some steps of the Z buffer, to outweigh rounding. The scale gives one from z = 1/16 on. */
    float offset = flags & kQAContext_DeepZ ? 0x1p-20F : 0x1p-14F;
    slots[kQATag_ZMinOffset] = bits_of(offset);
    slots[kQATag_ZMinScale] = bits_of(1 - 4 * offset);

    slots[RAVE_SLOT(kATIChipID)] = ATI_CHIP_ID;
    slots[RAVE_SLOT(kATIRaveExtFuncs)] = (uintptr_t)&rave_ati_functions;
    slots[RAVE_SLOT(kATIEnableZWrite)] = 1;
    slots[RAVE_SLOT(kATIDitherMode)] =
        flags & kQAContext_NoDither ? kQATIDitherDisable : kQATIDitherLUT;
    slots[RAVE_SLOT(TP_RAVE_TAG_MAGIC)] = TP_ALPHA_TO_COVERAGE_DISABLE;
    for (int unit = 0; unit < IR_UNITS; unit++)
        slots[RAVE_SLOT(TP_RAVE_TAG_FETCH4) + unit] = TP_FETCH4_DISABLE;
}
