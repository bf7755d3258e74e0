/* The tags' defaults. Those that are not named are 0. */
#include "front_rave/engine/context.h"

enum { ATI_CHIP_ID = 0x00021000 /* What Unreal Tournament is said to accept. */ };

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
    slots[kQATag_ZSortedHint] = 1;
    rave_update_related_tags(slots, kQATag_ZSortedHint);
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
