#include "front_rave/engine/tag_table.h"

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

static bool accepts(const struct tag *tag, uint32_t value)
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
    uint32_t value = (uint32_t)slots[changed];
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
        slots[RAVE_SLOT(kATIFogMode)] = fog_for_ati[value % sizeof fog_for_ati];
    } else if (changed == RAVE_SLOT(kATIFogMode)) {
        slots[kQATag_FogMode] = fog_of_ati[value % sizeof fog_of_ati];
    } else if (changed == kQATag_ZSortedHint || changed == RAVE_SLOT(kATITriCache)) {
        slots[kQATag_ZSortedHint] = slots[RAVE_SLOT(kATITriCache)] = value;
    } else if (changed == kQATag_ChannelMask) {
        for (size_t i = 0; i < sizeof ati_channels; i++)
            slots[RAVE_SLOT(kATIAlphaEnable) + i] = (value & ati_channels[i]) != 0;
    } else if (ati_channel < sizeof ati_channels) {
        slots[kQATag_ChannelMask] &= ~(uint64_t)ati_channels[ati_channel];
        slots[kQATag_ChannelMask] |= value ? ati_channels[ati_channel] : 0;
    }
}

enum tag_outcome rave_tag_write_int(struct rave_tags *tags, unsigned tag, uint32_t value)
{
    struct tag_place place = rave_tag_place(tags, rave_int_tags, tag);
    if (!accepts(place.tag, value))
        return TAG_REFUSED;
    if (!rave_tag_is_writable(place))
        return TAG_IGNORED;
    place.layer[place.slot] = value;
    rave_update_related_tags(place.layer, place.slot);
    return TAG_STORED;
}

/* ATI's alpha reference is a byte, however it is given. */
enum tag_outcome rave_tag_write_float(struct rave_tags *tags, unsigned tag, float value)
{
    if (tag == kATIAlphaTestRef) {
        float unit = value > 0 ? (value < 1 ? value : 1) : 0;
        return rave_tag_write_int(tags, tag, (uint32_t)(unit * 510 + 1) / 2);
    }
    struct tag_place place = rave_tag_place(tags, rave_float_tags, tag);
    if (!rave_tag_is_writable(place))
        return TAG_IGNORED;
    if (__builtin_isnan(value))
        return TAG_REFUSED;
    place.layer[place.slot] = bits_of(value);
    return TAG_STORED;
}

float rave_tag_read_float(struct rave_tags *tags, unsigned tag)
{
    if (tag == kATIAlphaTestRef)
        return (float)(uint32_t)rave_tag_read(tags, rave_int_tags, tag) / UINT8_MAX;
    uint32_t bits = (uint32_t)rave_tag_read(tags, rave_float_tags, tag);
    float value;
    __builtin_memcpy(&value, &bits, sizeof value);
    return value;
}
