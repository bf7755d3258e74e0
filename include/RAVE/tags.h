/* A draw context's state: its tags and their values. An unknown tag is ignored, and reads as 0.
 * Part of <RAVE.h>. */
#ifndef RAVE_TAGS_H
#define RAVE_TAGS_H

typedef enum TQATagInt {
    kQATag_ZFunction = 0,
    kQATag_Antialias = 8,
    kQATag_Blend = 9,
    kQATag_PerspectiveZ = 10,
    kQATag_TextureFilter = 11,
    kQATag_TextureOp = 12,
    kQATag_CSGTag = 14,
    kQATag_CSGEquation = 15,
    kQATag_BufferComposite = 16,
    kQATag_FogMode = 17,
    kQATag_ChannelMask = 27,
    kQATag_ZBufferMask = 28,
    kQATag_ZSortedHint = 29, /* 1, as at first: the engine sorts transparent triangles. */
    kQATag_ChromakeyEnable = 30,
    kQATag_AlphaTestFunc = 31,
    kQATag_DontSwap = 32,
    kQATag_MultiTextureEnable = 33,  /* The number of layers over the base texture. */
    kQATag_MultiTextureCurrent = 34, /* The layer that the other MultiTexture tags speak of. */
    kQATag_MultiTextureOp = 35,
    kQATag_MultiTextureFilter = 36,
    kQATag_MultiTextureWrapU = 37,
    kQATag_MultiTextureWrapV = 38,
    kQATag_MultiTextureMagFilter = 39,
    kQATag_MultiTextureMinFilter = 40,
    kQATag_BitmapFilter = 54,
    kQATag_DrawContextFilter = 55,
    kQATagGL_DrawBuffer = 100,
    kQATagGL_TextureWrapU = 101,
    kQATagGL_TextureWrapV = 102,
    kQATagGL_TextureMagFilter = 103, /* The filters take OpenGL's numbers, or 0 and 1. */
    kQATagGL_TextureMinFilter = 104,
    kQATagGL_ScissorXMin = 105,
    kQATagGL_ScissorYMin = 106,
    kQATagGL_ScissorXMax = 107,
    kQATagGL_ScissorYMax = 108,
    kQATagGL_BlendSrc = 109, /* The factors take OpenGL's numbers. */
    kQATagGL_BlendDst = 110,
    kQATagGL_LinePattern = 111,
    kQATagGL_AreaPattern0 = 117, /* One tag for each of 32 rows. */
    kQATagGL_AreaPattern31 = 148,
    kQATagGL_LinePatternFactor = 149,
    kQATag_EngineSpecific_Minimum = 1000
} TQATagInt;

typedef enum TQATagPtr { kQATag_Texture = 13, kQATag_MultiTexture = 26 } TQATagPtr;

typedef enum TQATagFloat {
    kQATag_ColorBG_a = 1,
    kQATag_ColorBG_r = 2,
    kQATag_ColorBG_g = 3,
    kQATag_ColorBG_b = 4,
    kQATag_Width = 5,      /* Of points and lines, up to kQAMaxWidth. */
    kQATag_ZMinOffset = 6, /* Read-only: z less this is sure to be in front of z. */
    kQATag_ZMinScale = 7,  /* Read-only: so is z times this. */
    kQATag_FogColor_a = 18,
    kQATag_FogColor_r = 19,
    kQATag_FogColor_g = 20,
    kQATag_FogColor_b = 21,
    kQATag_FogStart = 22,
    kQATag_FogEnd = 23,
    kQATag_FogDensity = 24,
    kQATag_FogMaxDepth = 25,
    kQATag_MipmapBias = 41, /* 0 (softer) to 1 (crisper). */
    kQATag_MultiTextureMipmapBias = 42,
    kQATag_Chromakey_r = 43,
    kQATag_Chromakey_g = 44,
    kQATag_Chromakey_b = 45,
    kQATag_AlphaTestRef = 46,
    kQATag_MultiTextureBorder_a = 47,
    kQATag_MultiTextureBorder_r = 48,
    kQATag_MultiTextureBorder_g = 49,
    kQATag_MultiTextureBorder_b = 50,
    kQATag_MultiTextureFactor = 51,
    kQATag_BitmapScale_x = 52,
    kQATag_BitmapScale_y = 53,
    kQATag_MultiTextureEnvColor_a = 56,
    kQATag_MultiTextureEnvColor_r = 57,
    kQATag_MultiTextureEnvColor_g = 58,
    kQATag_MultiTextureEnvColor_b = 59,
    kQATagGL_DepthBG = 112,
    kQATagGL_TextureBorder_a = 113,
    kQATagGL_TextureBorder_r = 114,
    kQATagGL_TextureBorder_g = 115,
    kQATagGL_TextureBorder_b = 116,
    kQATagGL_TextureEnvColor_a = 150,
    kQATagGL_TextureEnvColor_r = 151,
    kQATagGL_TextureEnvColor_g = 152,
    kQATagGL_TextureEnvColor_b = 153
} TQATagFloat;

#define kQAMaxWidth 128.0

/* The new z stands on the left. None neither tests nor writes. */
enum {
    kQAZFunction_None = 0,
    kQAZFunction_LT = 1,
    kQAZFunction_EQ = 2,
    kQAZFunction_LE = 3,
    kQAZFunction_GT = 4,
    kQAZFunction_NE = 5,
    kQAZFunction_GE = 6,
    kQAZFunction_True = 7,
    kQAZFunction_False = 8
};

enum {
    kQAAlphaTest_None = 0,
    kQAAlphaTest_LT = 1,
    kQAAlphaTest_EQ = 2,
    kQAAlphaTest_LE = 3,
    kQAAlphaTest_GT = 4,
    kQAAlphaTest_NE = 5,
    kQAAlphaTest_GE = 6,
    kQAAlphaTest_True = 7
};

enum { kQAAntiAlias_Off = 0, kQAAntiAlias_Fast = 1, kQAAntiAlias_Mid = 2, kQAAntiAlias_Best = 3 };

/* Blending is never off: alpha always means transparency. */
enum {
    kQABlend_PreMultiply = 0, /* S + (1 - Sa) D */
    kQABlend_Interpolate = 1, /* Sa S + (1 - Sa) D */
    kQABlend_OpenGL = 2       /* By kQATagGL_BlendSrc and kQATagGL_BlendDst. */
};

/* How a frame is laid over the buffer's initial contents. */
enum {
    kQABufferComposite_None = 0,
    kQABufferComposite_PreMultiply = 1,
    kQABufferComposite_Interpolate = 2
};

enum { kQAPerspectiveZ_Off = 0, kQAPerspectiveZ_On = 1 };
enum { kQATextureFilter_Fast = 0, kQATextureFilter_Mid = 1, kQATextureFilter_Best = 2 };
enum { kQAFilter_Fast = 0, kQAFilter_Mid = 1, kQAFilter_Best = 2 };

/* Bits that combine. */
enum {
    kQATextureOp_None = 0,
    kQATextureOp_Modulate = 1 << 0,  /* Times kd. */
    kQATextureOp_Highlight = 1 << 1, /* Plus ks. */
    kQATextureOp_Decal = 1 << 2,     /* Over the vertex's colour, by the texel's alpha. */
    kQATextureOp_Shrink = 1 << 3,    /* No wrapping. */
    kQATextureOp_Blend = 1 << 4      /* From kd to the environment colour, by the texel. */
};

enum {
    kQAMultiTexture_Add = 0,
    kQAMultiTexture_Modulate = 1,
    kQAMultiTexture_BlendAlpha = 2, /* By the layer's alpha. */
    kQAMultiTexture_Fixed = 3       /* By kQATag_MultiTextureFactor. */
};

#define kQACSGTag_None 0xFFFFFFFFUL
enum { kQACSGTag_0 = 0, kQACSGTag_1 = 1, kQACSGTag_2 = 2, kQACSGTag_3 = 3, kQACSGTag_4 = 4 };

enum { kQAGL_Repeat = 0, kQAGL_Clamp = 1 };
enum { kQAGL_SourceBlend_XXX = 0 };
enum { kQAGL_DestBlend_XXX = 0 };

enum {
    kQAGL_DrawBuffer_None = 0,
    kQAGL_DrawBuffer_FrontLeft = 1 << 0,
    kQAGL_DrawBuffer_FrontRight = 1 << 1,
    kQAGL_DrawBuffer_BackLeft = 1 << 2,
    kQAGL_DrawBuffer_BackRight = 1 << 3,
    kQAGL_DrawBuffer_Front = 0x3,
    kQAGL_DrawBuffer_Back = 0xC
};

/* The depth modes measure 1 / invW. Alpha fog takes the vertex's alpha away from blending. */
enum {
    kQAFogMode_None = 0,
    kQAFogMode_Alpha = 1,
    kQAFogMode_Linear = 2,
    kQAFogMode_Exponential = 3,
    kQAFogMode_ExponentialSquared = 4
};

enum { kQAChannelMask_r = 1, kQAChannelMask_g = 2, kQAChannelMask_b = 4, kQAChannelMask_a = 8 };
enum { kQAZBufferMask_Disable = 0, kQAZBufferMask_Enable = 1 };

#endif
