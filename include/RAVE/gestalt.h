/* What an engine can do, and who made it. Part of <RAVE.h>. */
#ifndef RAVE_GESTALT_H
#define RAVE_GESTALT_H

/* The response is a long, but for the name. */
typedef enum TQAGestaltSelector {
    kQAGestalt_OptionalFeatures = 0,
    kQAGestalt_FastFeatures = 1,
    kQAGestalt_VendorID = 2,
    kQAGestalt_EngineID = 3,
    kQAGestalt_Revision = 4,
    kQAGestalt_ASCIINameLength = 5, /* Without the NUL. */
    kQAGestalt_ASCIIName = 6,
    kQAGestalt_TextureMemory = 7, /* Free bytes. */
    kQAGestalt_AvailableTexMem = 7,
    kQAGestalt_FastTextureMemory = 8,
    kQAGestalt_DrawContextPixelTypesAllowed = 9, /* These six give a bit for each pixel type. */
    kQAGestalt_DrawContextPixelTypesPreferred = 10,
    kQAGestalt_TexturePixelTypesAllowed = 11,
    kQAGestalt_TexturePixelTypesPreferred = 12,
    kQAGestalt_BitmapPixelTypesAllowed = 13,
    kQAGestalt_BitmapPixelTypesPreferred = 14,
    kQAGestalt_OptionalFeatures2 = 15,
    kQAGestalt_MultiTextureMax = 16,
    kQAGestalt_NumSelectors = 17,
    kQAGestalt_EngineSpecific_Minimum = 1000
} TQAGestaltSelector;

enum {
    kQAOptional_None = 0,
    kQAOptional_DeepZ = 1 << 0,
    kQAOptional_Texture = 1 << 1,
    kQAOptional_TextureHQ = 1 << 2,
    kQAOptional_TextureColor = 1 << 3,
    kQAOptional_Blend = 1 << 4,
    kQAOptional_BlendAlpha = 1 << 5,
    kQAOptional_Antialias = 1 << 6,
    kQAOptional_ZSorted = 1 << 7,
    kQAOptional_PerspectiveZ = 1 << 8,
    kQAOptional_OpenGL = 1 << 9,
    kQAOptional_NoClear = 1 << 10,
    kQAOptional_CSG = 1 << 11,
    kQAOptional_BoundToDevice = 1 << 12,
    kQAOptional_CL4 = 1 << 13,
    kQAOptional_CL8 = 1 << 14,
    kQAOptional_BufferComposite = 1 << 15,
    kQAOptional_NoDither = 1 << 16,
    kQAOptional_FogAlpha = 1 << 17,
    kQAOptional_FogDepth = 1 << 18,
    kQAOptional_MultiTextures = 1 << 19,
    kQAOptional_MipmapBias = 1 << 20,
    kQAOptional_ChannelMask = 1 << 21,
    kQAOptional_ZBufferMask = 1 << 22,
    kQAOptional_AlphaTest = 1 << 23,
    kQAOptional_AccessTexture = 1 << 24,
    kQAOptional_AccessBitmap = 1 << 25,
    kQAOptional_AccessDrawBuffer = 1 << 26,
    kQAOptional_AccessZBuffer = 1 << 27,
    kQAOptional_ClearDrawBuffer = 1 << 28,
    kQAOptional_ClearZBuffer = 1 << 29,
    kQAOptional_OffscreenDrawContexts = 1 << 30
};

enum {
    kQAOptional2_None = 0,
    kQAOptional2_TextureDrawContexts = 1 << 1,
    kQAOptional2_BitmapDrawContexts = 1 << 2,
    kQAOptional2_Busy = 1 << 3,
    kQAOptional2_SwapBuffers = 1 << 4,
    kQAOptional2_Chromakey = 1 << 5,
    kQAOptional2_NonRelocatable = 1 << 6,
    kQAOptional2_NoCopy = 1 << 7,
    kQAOptional2_PriorityBits = 1 << 8,
    kQAOptional2_FlipOrigin = 1 << 9,
    kQAOptional2_BitmapScale = 1 << 10,
    kQAOptional2_DrawContextScale = 1 << 11,
    kQAOptional2_DrawContextNonRelocatable = 1 << 12
};

enum {
    kQAFast_None = 0,
    kQAFast_Line = 1 << 0,
    kQAFast_Gouraud = 1 << 1,
    kQAFast_Texture = 1 << 2,
    kQAFast_TextureHQ = 1 << 3,
    kQAFast_Blend = 1 << 4,
    kQAFast_Antialiasing = 1 << 5,
    kQAFast_ZSorted = 1 << 6,
    kQAFast_CL4 = 1 << 7,
    kQAFast_CL8 = 1 << 8,
    kQAFast_FogAlpha = 1 << 9,
    kQAFast_FogDepth = 1 << 10,
    kQAFast_MultiTextures = 1 << 11,
    kQAFast_BitmapScale = 1 << 12,
    kQAFast_DrawContextScale = 1 << 13
};

enum {
    kQAVendor_BestChoice = -1,
    kQAVendor_Apple = 0,
    kQAVendor_ATI = 1,
    kQAVendor_Radius = 2,
    kQAVendor_DesignMark = 3,
    kQAVendor_Mentor = 3,
    kQAVendor_Matrox = 4,
    kQAVendor_Yarc = 5,
    kQAVendor_DiamondMM = 6,
    kQAVendor_3DLabs = 7,
    kQAVendor_D3DAdaptor = 8,
    kQAVendor_IXMicro = 9,
    kQAVendor_NumberNine = 10,
    kQAVendor_MicroConversions = 11,
    kQAVendor_PurpleShark = 12,
    kQAVendor_VillageTronic = 14
};

enum {
    kQAEngine_AppleSW = 0,
    kQAEngine_AppleHW = -1,
    kQAEngine_AppleHW2 = 1,
    kQAEngine_AppleHW3 = 2
};

#endif
