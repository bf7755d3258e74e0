/* What the engine says of itself. */
#include <ATIRave.h>

#include "core/device.h"
#include "core/settings/settings.h"
#include "front_rave/engine/context.h"
#include "front_rave/engine/image.h"
#include "front_rave/engine/pixel_types.h"

enum {
    /* WaterRace warns of ATI's drivers below 0x41, and of 0x5F. */
    REVISION = 0x60,

    FEATURES = kQAOptional_DeepZ | kQAOptional_Texture | kQAOptional_TextureHQ |
               kQAOptional_TextureColor | kQAOptional_Blend | kQAOptional_BlendAlpha |
               kQAOptional_Antialias | kQAOptional_ZSorted | kQAOptional_PerspectiveZ |
               kQAOptional_OpenGL | kQAOptional_CL4 | kQAOptional_CL8 |
               kQAOptional_BufferComposite | kQAOptional_NoDither | kQAOptional_FogAlpha |
               kQAOptional_FogDepth | kQAOptional_MultiTextures | kQAOptional_MipmapBias |
               kQAOptional_ChannelMask | kQAOptional_ZBufferMask | kQAOptional_AlphaTest |
               kQAOptional_AccessTexture | kQAOptional_AccessBitmap | kQAOptional_AccessDrawBuffer |
               kQAOptional_AccessZBuffer | kQAOptional_ClearDrawBuffer | kQAOptional_ClearZBuffer |
               kQAOptional_OffscreenDrawContexts,

    MORE_FEATURES = kQAOptional2_TextureDrawContexts | kQAOptional2_BitmapDrawContexts |
                    kQAOptional2_Busy | kQAOptional2_SwapBuffers | kQAOptional2_Chromakey |
                    kQAOptional2_NonRelocatable | kQAOptional2_NoCopy | kQAOptional2_PriorityBits |
                    kQAOptional2_FlipOrigin | kQAOptional2_BitmapScale |
                    kQAOptional2_DrawContextScale | kQAOptional2_DrawContextNonRelocatable,

    FAST_FEATURES = kQAFast_Line | kQAFast_Gouraud | kQAFast_Texture | kQAFast_TextureHQ |
                    kQAFast_Blend | kQAFast_Antialiasing | kQAFast_ZSorted | kQAFast_CL4 |
                    kQAFast_CL8 | kQAFast_FogAlpha | kQAFast_FogDepth | kQAFast_MultiTextures |
                    kQAFast_BitmapScale | kQAFast_DrawContextScale,
};

/* In the order of the `rave_engine` setting's choices. */
static const struct identity {
    long vendor, engine;
    const char *name;
} identities[] = {
    {kQAVendor_ATI, 4, "Triptych (Rage Pro)"},
    {kQAVendor_ATI, 5, "Triptych (Rage 128)"},
    {kQAVendor_ATI, 6, "Triptych (Radeon)"},
    {kQAVendor_Apple, kQAEngine_AppleHW, "Triptych"},
};

static long features(long all, long antialiasing, long sorting)
{
    bool multisamples = device_is_available() && device_info()->backend.max_samples > 1;
    return all & ~(multisamples ? 0 : antialiasing) & ~(rave_can_sort() ? 0 : sorting);
}

static long pixel_types_with(unsigned traits)
{
    long types = 0;
    for (TQAImagePixelType type = kQAPixel_Alpha1; type <= kQAPixel_UYVY422; type++)
        types |= (long)rave_pixel_type_has(type, traits) << type;
    return types;
}

static bool find_number(unsigned selector, const struct identity *identity, long *number)
{
    const long numbers[kQAGestalt_NumSelectors] = {
        [kQAGestalt_VendorID] = identity->vendor,
        [kQAGestalt_EngineID] = identity->engine,
        [kQAGestalt_Revision] = REVISION,
        [kQAGestalt_ASCIINameLength] = (long)strlen(identity->name),
        [kQAGestalt_TextureMemory] = (long)rave_free_image_memory(),
        [kQAGestalt_FastTextureMemory] = (long)rave_free_image_memory(),
        [kQAGestalt_DrawContextPixelTypesAllowed] = pixel_types_with(PIXEL_IN_CONTEXT),
        [kQAGestalt_DrawContextPixelTypesPreferred] = pixel_types_with(PIXEL_IN_CONTEXT),
        [kQAGestalt_TexturePixelTypesAllowed] = pixel_types_with(PIXEL_IN_TEXTURE),
        [kQAGestalt_TexturePixelTypesPreferred] =
            pixel_types_with(PIXEL_IN_TEXTURE | PIXEL_KEPT_AS_IS),
        [kQAGestalt_BitmapPixelTypesAllowed] = pixel_types_with(PIXEL_IN_BITMAP),
        [kQAGestalt_BitmapPixelTypesPreferred] =
            pixel_types_with(PIXEL_IN_BITMAP | PIXEL_KEPT_AS_IS),
        [kQAGestalt_OptionalFeatures2] = MORE_FEATURES,
        [kQAGestalt_MultiTextureMax] = RAVE_LAYERS,
    };
    /* Only these two ask the driver, which is slow the first time. */
    if (selector == kQAGestalt_OptionalFeatures)
        *number = features(FEATURES, kQAOptional_Antialias, kQAOptional_ZSorted);
    else if (selector == kQAGestalt_FastFeatures)
        *number = features(FAST_FEATURES, kQAFast_Antialiasing, kQAFast_ZSorted);
    else if (selector == kQATIGestalt_BoardMemory)
        *number = RAVE_IMAGE_MEMORY;
    else if (selector < COUNT_OF(numbers))
        *number = numbers[selector];
    else
        return false;
    return true;
}

TQAError rave_gestalt(TQAGestaltSelector selector, void *response)
{
    const struct identity *identity = &identities[setting(SETTING_RAVE_ENGINE)];
    if (selector == kQAGestalt_ASCIIName)
        memcpy(response, identity->name, strlen(identity->name) + 1);
    else if ((unsigned)selector == kQATIGestalt_CurrentContext)
        *(const TQADrawContext **)response = rave_last_started;
    else if (!find_number(selector, identity, response))
        return kQANotSupported;
    return kQANoErr;
}
