/* RAVE 1.6, the QuickDraw 3D Rendering Acceleration Virtual Engine, for programs that draw.
 *
 * `long` is the host's. Pixels, texels and colour-table entries are host-order words.
 *
 * Any thread may call, but a draw context belongs to one thread at a time. Notices run on the
 * thread that caused them, and may call RAVE again. */
#ifndef RAVE_H
#define RAVE_H

#ifdef __cplusplus
extern "C" {
#endif

#define kQAMacOS 1
#define kQAGeneric 2
#define kQAWin32 3
#ifndef kQAPlatform
#define kQAPlatform kQAGeneric
#endif

#define RAVE_EXPORT
#define RAVE_CALL
#define RAVE_CALLBACK

/* A port that has its own Toolbox types defines RAVE_HAVE_MAC_TYPES and includes them first. */
#ifndef RAVE_HAVE_MAC_TYPES
typedef struct Rect {
    short top, left, bottom, right;
} Rect;
typedef struct GDevice **GDHandle;
typedef struct MacRegion **RgnHandle;
#endif

typedef unsigned char TQABoolean;
enum { kQAFalse = 0, kQATrue = 1 };

typedef struct TQAEngine TQAEngine;
typedef struct TQATexture TQATexture;
typedef struct TQABitmap TQABitmap;
typedef struct TQAColorTable TQAColorTable;
typedef struct TQADrawPrivate TQADrawPrivate;
typedef struct TQADrawContext TQADrawContext;

typedef enum TQAError {
    kQANoErr = 0,
    kQAError = 1,
    kQAOutOfMemory = 2,
    kQANotSupported = 3,
    kQAOutOfDate = 4,
    kQAParamErr = 5,
    kQAGestaltUnknown = 6,
    kQADisplayModeUnsupported = 7,
    kQAOutOfVideoMemory = 8
} TQAError;

typedef enum TQAVersion {
    kQAVersion_Prerelease = 0,
    kQAVersion_1_0 = 1,
    kQAVersion_1_0_5 = 2,
    kQAVersion_1_1 = 3,
    kQAVersion_1_5 = 3,
    kQAVersion_1_6 = 4
} TQAVersion;

/* --- Pixels and devices --- */

/* Channels are named from the word's top bit down. */
typedef enum TQAImagePixelType {
    kQAPixel_Alpha1 = 0, /* Bitmaps only: 1 draws in the vertex's colour. Leftmost in bit 7. */
    kQAPixel_RGB16 = 1,  /* x1 r5 g5 b5 */
    kQAPixel_ARGB16 = 2, /* a1 r5 g5 b5 */
    kQAPixel_RGB32 = 3,
    kQAPixel_ARGB32 = 4,
    kQAPixel_CL4 = 5, /* The left pixel is the high nibble. */
    kQAPixel_CL8 = 6,
    kQAPixel_RGB16_565 = 7,
    kQAPixel_RGB24 = 8, /* A word of three bytes. */
    kQAPixel_RGB8_332 = 9,
    kQAPixel_ARGB16_4444 = 10,
    kQAPixel_ACL16_88 = 11, /* Alpha above an index. */
    kQAPixel_I8 = 12,       /* Opaque grey. */
    kQAPixel_AI16_88 = 13,
    kQAPixel_YUVS = 14,    /* Bytes Y U Y V, with unsigned chroma. */
    kQAPixel_YUVU = 15,    /* Bytes Y U Y V, with signed chroma. */
    kQAPixel_YVYU422 = 16, /* Bytes Y V Y U. */
    kQAPixel_UYVY422 = 17  /* Bytes U Y V Y. */
} TQAImagePixelType;

typedef enum TQAColorTableType {
    kQAColorTable_CL8_RGB32 = 0, /* 256 words of 32 bits. */
    kQAColorTable_CL4_RGB32 = 1  /* 16 of them. */
} TQAColorTableType;

typedef enum TQADeviceType {
    kQADeviceMemory = 0,
    kQADeviceGDevice = 1, /* Only behind the Mac bridge. */
    kQADeviceWin32DC = 2,
    kQADeviceDDSurface = 3,
    kQADeviceOffscreen = 4, /* The engine owns the pixels. */
    kQADevice_Offscreen = 4
} TQADeviceType;

typedef struct TQADeviceMemory {
    long rowBytes;
    TQAImagePixelType pixelType;
    long width, height;
    void *baseAddr;
} TQADeviceMemory;

typedef TQADeviceMemory TQAPixelBuffer;

typedef struct TQADeviceOffscreen {
    TQAImagePixelType pixelType;
} TQADeviceOffscreen;

typedef union TQAPlatformDevice {
    TQADeviceMemory memoryDevice;
    GDHandle gDevice;
    TQADeviceOffscreen offscreenDevice;
} TQAPlatformDevice;

typedef struct TQADevice {
    TQADeviceType deviceType;
    TQAPlatformDevice device;
} TQADevice;

typedef enum TQAClipType { kQAClipRgn = 0, kQAClipWin32Rgn = 1 } TQAClipType;

typedef union TQAPlatformClip {
    RgnHandle clipRgn;
    void *region;
} TQAPlatformClip;

typedef struct TQAClip {
    TQAClipType clipType;
    TQAPlatformClip clip;
} TQAClip;

/* Mind the order. Right and bottom are exclusive. */
typedef struct TQARect {
    long left, right, top, bottom;
} TQARect;

typedef struct TQAImage {
    long width, height;
    long rowBytes;
    void *pixmap;
} TQAImage;

typedef struct TQAZBuffer {
    long width, height;
    long rowBytes;
    void *zbuffer; /* Unsigned words; the largest is the farthest. */
    long zDepth;   /* Bits in a word. */
    long isBigEndian;
} TQAZBuffer;

/* --- Geometry --- */

/* x and y are pixels from the context's top left, with centres at +0.5. z runs from 0 (near) to 1.
 * invW is read only under kQATag_PerspectiveZ and depth fog. */
typedef struct TQAVGouraud {
    float x, y, z, invW;
    float r, g, b, a;
} TQAVGouraud;

/* v = 0 is the texture's last row in memory, unless it has kQATexture_FlipOrigin. */
typedef struct TQAVTexture {
    float x, y, z, invW;
    float r, g, b, a; /* r, g and b are read under kQATextureOp_Decal. */
    float uOverW, vOverW;
    float kd_r, kd_g, kd_b; /* For kQATextureOp_Modulate; they may exceed 1. */
    float ks_r, ks_g, ks_b; /* For kQATextureOp_Highlight. */
} TQAVTexture;

typedef struct TQAVMultiTexture {
    float invW, uOverW, vOverW;
} TQAVMultiTexture;

typedef struct TQAIndexedTriangle {
    unsigned long triangleFlags;
    unsigned long vertices[3];
} TQAIndexedTriangle;

typedef enum TQAVertexMode {
    kQAVertexMode_Point = 0,
    kQAVertexMode_Line = 1,
    kQAVertexMode_Polyline = 2,
    kQAVertexMode_Tri = 3,
    kQAVertexMode_Strip = 4,
    kQAVertexMode_Fan = 5,
    kQAVertexMode_NumModes = 6
} TQAVertexMode;

/* Backfacing only describes a triangle; it is drawn all the same. */
enum { kQATriFlags_None = 0, kQATriFlags_Backfacing = 1 };

/* --- State. An unknown tag is ignored, and reads as 0. --- */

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
    kQATag_ZSortedHint = 29, /* 1: the engine sorts transparent triangles. */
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

/* --- Flags --- */

enum {
    kQATexture_None = 0,
    kQATexture_Lock = 1 << 0,
    kQATexture_Mipmap = 1 << 1, /* One image for each level down to 1x1, the largest first. */
    kQATexture_NoCompression = 1 << 2,
    kQATexture_HighCompression = 1 << 3,
    kQATexture_NonRelocatable = 1 << 4,
    kQATexture_NoCopy = 1 << 5,    /* The program's pixels stay in use until Detach or Delete. */
    kQATexture_FlipOrigin = 1 << 6 /* The bottom row comes first. */
};

enum {
    kQABitmap_None = 0,
    kQABitmap_Lock = 1 << 1,
    kQABitmap_NoCompression = 1 << 2,
    kQABitmap_HighCompression = 1 << 3,
    kQABitmap_NonRelocatable = 1 << 4,
    kQABitmap_NoCopy = 1 << 5,
    kQABitmap_FlipOrigin = 1 << 6
};

/* Flags with the top bit are macros, since an enumerator must fit an int. */
#define kQATexture_PriorityBits 0xF0000000UL
#define kQABitmap_PriorityBits 0xF0000000UL
#define QACalculatePriorityBits(priority) ((unsigned long)(priority) << 28)

/* For QAAccessTexture and QAAccessBitmap: the program will not read the old pixels. */
enum { kQANoCopyNeeded = 1 };

enum {
    kQAContext_None = 0,
    kQAContext_NoZBuffer = 1 << 0,
    kQAContext_DeepZ = 1 << 1,
    kQAContext_DoubleBuffer = 1 << 2,
    kQAContext_Cache = 1 << 3, /* Never shown; it is other contexts' initial context. */
    kQAContext_NoDither = 1 << 4,
    kQAContext_Scale = 1 << 5, /* `rect` is two: the back buffer's size, then the front's place. */
    kQAContext_NonRelocatable = 1 << 6,
    kQAContext_EngineSpecific1 = 1 << 28,
    kQAContext_EngineSpecific2 = 1 << 29,
    kQAContext_EngineSpecific3 = 1 << 30
};
#define kQAContext_EngineSpecific4 0x80000000UL

/* --- What an engine can do --- */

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

/* --- Notices --- */

typedef enum TQAMethodSelector {
    kQAMethod_RenderCompletion = 0, /* After the frame has reached the device. */
    kQAMethod_DisplayModeChanged = 1,
    kQAMethod_ReloadTextures = 2,
    kQAMethod_ImageBufferInitialize = 3,  /* A buffer notice, in place of the colour clear. */
    kQAMethod_ImageBuffer2DComposite = 4, /* A buffer notice, between drawing and the swap. */
    kQAMethod_BufferInitialize = 3,
    kQAMethod_BufferComposite = 4,
    kQAMethod_NumSelectors = 5
} TQAMethodSelector;

typedef void (*TQAStandardNoticeMethod)(const TQADrawContext *drawContext, void *refCon);

/* `buffer` is a memory device, valid until the notice returns. */
typedef void (*TQABufferNoticeMethod)(const TQADrawContext *drawContext, const TQADevice *buffer,
                                      const TQARect *dirtyRect, void *refCon);

typedef union TQANoticeMethod {
    TQAStandardNoticeMethod standardNoticeMethod;
    TQABufferNoticeMethod bufferNoticeMethod;
} TQANoticeMethod;

typedef long TQADrawNotificationProcRefNum;
typedef void (*TQADrawNotificationProcPtr)(short left, short top, short right, short bottom,
                                           long refCon);

/* --- A draw context's methods. Call them through the macros below. A rectangle is in the
 * context's pixels, and NULL means all of them. --- */

typedef void (*TQASetFloat)(TQADrawContext *drawContext, TQATagFloat tag, float newValue);
typedef void (*TQASetInt)(TQADrawContext *drawContext, TQATagInt tag, unsigned long newValue);
typedef void (*TQASetPtr)(TQADrawContext *drawContext, TQATagPtr tag, const void *newValue);
typedef float (*TQAGetFloat)(const TQADrawContext *drawContext, TQATagFloat tag);
typedef unsigned long (*TQAGetInt)(const TQADrawContext *drawContext, TQATagInt tag);
typedef void *(*TQAGetPtr)(const TQADrawContext *drawContext, TQATagPtr tag);

typedef void (*TQADrawPoint)(const TQADrawContext *drawContext, const TQAVGouraud *v);
typedef void (*TQADrawLine)(const TQADrawContext *drawContext, const TQAVGouraud *v0,
                            const TQAVGouraud *v1);
typedef void (*TQADrawTriGouraud)(const TQADrawContext *drawContext, const TQAVGouraud *v0,
                                  const TQAVGouraud *v1, const TQAVGouraud *v2,
                                  unsigned long flags);
typedef void (*TQADrawTriTexture)(const TQADrawContext *drawContext, const TQAVTexture *v0,
                                  const TQAVTexture *v1, const TQAVTexture *v2,
                                  unsigned long flags);

/* `flags` has a word for each triangle, or is NULL. */
typedef void (*TQADrawVGouraud)(const TQADrawContext *drawContext, unsigned long nVertices,
                                TQAVertexMode vertexMode, const TQAVGouraud *vertices,
                                const unsigned long *flags);
typedef void (*TQADrawVTexture)(const TQADrawContext *drawContext, unsigned long nVertices,
                                TQAVertexMode vertexMode, const TQAVTexture *vertices,
                                const unsigned long *flags);

/* The vertex gives the top left corner and the depth. */
typedef void (*TQADrawBitmap)(const TQADrawContext *drawContext, const TQAVGouraud *v,
                              TQABitmap *bitmap);

/* Clears colour to kQATag_ColorBG and depth to kQATagGL_DepthBG, or loads both from
 * `initialContext`. */
typedef void (*TQARenderStart)(const TQADrawContext *drawContext, const TQARect *dirtyRect,
                               const TQADrawContext *initialContext);

/* Shows the frame. It reports any error since QARenderStart, as do Abort and Flush. */
typedef TQAError (*TQARenderEnd)(const TQADrawContext *drawContext, const TQARect *modifiedRect);

/* Ends the frame without showing it. */
typedef TQAError (*TQARenderAbort)(const TQADrawContext *drawContext);

typedef TQAError (*TQAFlush)(const TQADrawContext *drawContext);
typedef TQAError (*TQASync)(const TQADrawContext *drawContext);

/* The array is read when a mesh is drawn, so it must live until then. */
typedef void (*TQASubmitVerticesGouraud)(const TQADrawContext *drawContext, unsigned long nVertices,
                                         const TQAVGouraud *vertices);
typedef void (*TQASubmitVerticesTexture)(const TQADrawContext *drawContext, unsigned long nVertices,
                                         const TQAVTexture *vertices);
typedef void (*TQADrawTriMeshGouraud)(const TQADrawContext *drawContext, unsigned long nTriangles,
                                      const TQAIndexedTriangle *triangles);
typedef void (*TQADrawTriMeshTexture)(const TQADrawContext *drawContext, unsigned long nTriangles,
                                      const TQAIndexedTriangle *triangles);

typedef TQAError (*TQASetNoticeMethod)(const TQADrawContext *drawContext, TQAMethodSelector method,
                                       TQANoticeMethod completionCallBack, void *refCon);
typedef TQAError (*TQAGetNoticeMethod)(const TQADrawContext *drawContext, TQAMethodSelector method,
                                       TQANoticeMethod *completionCallBack, void **refCon);

/* For the current layer: one element for each vertex of the next draws. It is copied. */
typedef void (*TQASubmitMultiTextureParams)(const TQADrawContext *drawContext,
                                            unsigned long nParams, const TQAVMultiTexture *params);

/* The buffer is valid until the matching End. */
typedef TQAError (*TQAAccessDrawBuffer)(const TQADrawContext *drawContext, TQAPixelBuffer *buffer);
typedef TQAError (*TQAAccessDrawBufferEnd)(const TQADrawContext *drawContext,
                                           const TQARect *dirtyRect);
typedef TQAError (*TQAAccessZBuffer)(const TQADrawContext *drawContext, TQAZBuffer *buffer);
typedef TQAError (*TQAAccessZBufferEnd)(const TQADrawContext *drawContext,
                                        const TQARect *dirtyRect);

/* Both obey the channel and Z masks. */
typedef TQAError (*TQAClearDrawBuffer)(const TQADrawContext *drawContext, const TQARect *rect,
                                       const TQADrawContext *initialContext);
typedef TQAError (*TQAClearZBuffer)(const TQADrawContext *drawContext, const TQARect *rect,
                                    const TQADrawContext *initialContext);

/* The result shows what the context holds, and either may be deleted first. */
typedef TQAError (*TQATextureNewFromDrawContext)(const TQADrawContext *drawContext,
                                                 unsigned long flags, TQATexture **newTexture);
typedef TQAError (*TQABitmapNewFromDrawContext)(const TQADrawContext *drawContext,
                                                unsigned long flags, TQABitmap **newBitmap);

typedef TQABoolean (*TQABusy)(const TQADrawContext *drawContext);
typedef TQAError (*TQASwapBuffers)(const TQADrawContext *drawContext, const TQARect *dirtyRect);

struct TQADrawContext {
    TQADrawPrivate *drawPrivate;
    TQAVersion version;
    TQASetFloat setFloat;
    TQASetInt setInt;
    TQASetPtr setPtr;
    TQAGetFloat getFloat;
    TQAGetInt getInt;
    TQAGetPtr getPtr;
    TQADrawPoint drawPoint;
    TQADrawLine drawLine;
    TQADrawTriGouraud drawTriGouraud;
    TQADrawTriTexture drawTriTexture;
    TQADrawVGouraud drawVGouraud;
    TQADrawVTexture drawVTexture;
    TQADrawBitmap drawBitmap;
    TQARenderStart renderStart;
    TQARenderEnd renderEnd;
    TQARenderAbort renderAbort;
    TQAFlush flush;
    TQASync sync;
    TQASubmitVerticesGouraud submitVerticesGouraud;
    TQASubmitVerticesTexture submitVerticesTexture;
    TQADrawTriMeshGouraud drawTriMeshGouraud;
    TQADrawTriMeshTexture drawTriMeshTexture;
    TQASetNoticeMethod setNoticeMethod;
    TQAGetNoticeMethod getNoticeMethod;
    TQASubmitMultiTextureParams submitMultiTextureParams;
    TQAAccessDrawBuffer accessDrawBuffer;
    TQAAccessDrawBufferEnd accessDrawBufferEnd;
    TQAAccessZBuffer accessZBuffer;
    TQAAccessZBufferEnd accessZBufferEnd;
    TQAClearDrawBuffer clearDrawBuffer;
    TQAClearZBuffer clearZBuffer;
    TQATextureNewFromDrawContext textureFromContext;
    TQABitmapNewFromDrawContext bitmapFromContext;
    TQABusy busy;
    TQASwapBuffers swapBuffers;
};

#define QASetFloat(context, tag, value) (context)->setFloat(context, tag, value)
#define QASetInt(context, tag, value) (context)->setInt(context, tag, value)
#define QASetPtr(context, tag, value) (context)->setPtr(context, tag, value)
#define QAGetFloat(context, tag) (context)->getFloat(context, tag)
#define QAGetInt(context, tag) (context)->getInt(context, tag)
#define QAGetPtr(context, tag) (context)->getPtr(context, tag)
#define QADrawPoint(context, v) (context)->drawPoint(context, v)
#define QADrawLine(context, v0, v1) (context)->drawLine(context, v0, v1)
#define QADrawTriGouraud(context, v0, v1, v2, flags) \
    (context)->drawTriGouraud(context, v0, v1, v2, flags)
#define QADrawTriTexture(context, v0, v1, v2, flags) \
    (context)->drawTriTexture(context, v0, v1, v2, flags)
#define QADrawVGouraud(context, count, mode, vertices, flags) \
    (context)->drawVGouraud(context, count, mode, vertices, flags)
#define QADrawVTexture(context, count, mode, vertices, flags) \
    (context)->drawVTexture(context, count, mode, vertices, flags)
#define QADrawBitmap(context, v, bitmap) (context)->drawBitmap(context, v, bitmap)
#define QARenderStart(context, rect, initial) (context)->renderStart(context, rect, initial)
#define QARenderEnd(context, rect) (context)->renderEnd(context, rect)
#define QARenderAbort(context) (context)->renderAbort(context)
#define QAFlush(context) (context)->flush(context)
#define QASync(context) (context)->sync(context)
#define QASubmitVerticesGouraud(context, count, vertices) \
    (context)->submitVerticesGouraud(context, count, vertices)
#define QASubmitVerticesTexture(context, count, vertices) \
    (context)->submitVerticesTexture(context, count, vertices)
#define QADrawTriMeshGouraud(context, count, triangles) \
    (context)->drawTriMeshGouraud(context, count, triangles)
#define QADrawTriMeshTexture(context, count, triangles) \
    (context)->drawTriMeshTexture(context, count, triangles)
#define QASetNoticeMethod(context, method, callback, refCon) \
    (context)->setNoticeMethod(context, method, callback, refCon)
#define QAGetNoticeMethod(context, method, callback, refCon) \
    (context)->getNoticeMethod(context, method, callback, refCon)
#define QASubmitMultiTextureParams(context, count, params) \
    (context)->submitMultiTextureParams(context, count, params)
#define QAAccessDrawBuffer(context, buffer) (context)->accessDrawBuffer(context, buffer)
#define QAAccessDrawBufferEnd(context, rect) (context)->accessDrawBufferEnd(context, rect)
#define QAAccessZBuffer(context, buffer) (context)->accessZBuffer(context, buffer)
#define QAAccessZBufferEnd(context, rect) (context)->accessZBufferEnd(context, rect)
#define QAClearDrawBuffer(context, rect, initial) (context)->clearDrawBuffer(context, rect, initial)
#define QAClearZBuffer(context, rect, initial) (context)->clearZBuffer(context, rect, initial)
#define QATextureNewFromDrawContext(context, flags, texture) \
    (context)->textureFromContext(context, flags, texture)
#define QABitmapNewFromDrawContext(context, flags, bitmap) \
    (context)->bitmapFromContext(context, flags, bitmap)
#define QABusy(context) (context)->busy(context)
#define QASwapBuffers(context, rect) (context)->swapBuffers(context, rect)

/* --- The manager. A function that makes something sets its output to NULL when it fails. --- */

/* The enabled engines that can draw on `device`, the best first; all of them for NULL. */
TQAEngine *QADeviceGetFirstEngine(const TQADevice *device);
TQAEngine *QADeviceGetNextEngine(const TQADevice *device, const TQAEngine *currentEngine);

TQAError QAEngineCheckDevice(const TQAEngine *engine, const TQADevice *device);
TQAError QAEngineGestalt(const TQAEngine *engine, TQAGestaltSelector selector, void *response);

/* A disabled engine leaves the lists, and goes on working for those who hold it. */
TQAError QAEngineEnable(long vendorID, long engineID);
TQAError QAEngineDisable(long vendorID, long engineID);

/* `rect` is in the device's pixels, and `clip` is NULL for a memory device. The arguments are
 * copied; the device's pixels must outlive the context. */
TQAError QADrawContextNew(const TQADevice *device, const TQARect *rect, const TQAClip *clip,
                          const TQAEngine *engine, unsigned long flags,
                          TQADrawContext **newDrawContext);
void QADrawContextDelete(TQADrawContext *drawContext);

/* The entries are copied. A non-zero flag makes index 0 transparent. */
TQAError QAColorTableNew(const TQAEngine *engine, TQAColorTableType tableType, void *pixelData,
                         long transparentIndexFlag, TQAColorTable **newTable);
void QAColorTableDelete(const TQAEngine *engine, TQAColorTable *colorTable);

/* Textures and bitmaps belong to the engine and serve all its contexts. Portable programs keep
 * the pixels until Detach or Delete; Triptych copies them at once, unless told NoCopy. */
TQAError QATextureNew(const TQAEngine *engine, unsigned long flags, TQAImagePixelType pixelType,
                      const TQAImage images[], TQATexture **newTexture);
TQAError QATextureDetach(const TQAEngine *engine, TQATexture *texture);
void QATextureDelete(const TQAEngine *engine, TQATexture *texture);
TQAError QATextureBindColorTable(const TQAEngine *engine, TQATexture *texture,
                                 TQAColorTable *colorTable);

TQAError QABitmapNew(const TQAEngine *engine, unsigned long flags, TQAImagePixelType pixelType,
                     const TQAImage *image, TQABitmap **newBitmap);
TQAError QABitmapDetach(const TQAEngine *engine, TQABitmap *bitmap);
void QABitmapDelete(const TQAEngine *engine, TQABitmap *bitmap);
TQAError QABitmapBindColorTable(const TQAEngine *engine, TQABitmap *bitmap,
                                TQAColorTable *colorTable);

/* Lends the pixels, in their own type, until the matching End. Its rectangle counts rows as they
 * lie in memory, and must cover what was changed; NULL means all. */
TQAError QAAccessTexture(const TQAEngine *engine, TQATexture *texture, long mipmapLevel, long flags,
                         TQAPixelBuffer *buffer);
TQAError QAAccessTextureEnd(const TQAEngine *engine, TQATexture *texture, const TQARect *dirtyRect);
TQAError QAAccessBitmap(const TQAEngine *engine, TQABitmap *bitmap, long flags,
                        TQAPixelBuffer *buffer);
TQAError QAAccessBitmapEnd(const TQAEngine *engine, TQABitmap *bitmap, const TQARect *dirtyRect);

/* Registrations are kept, but the procedure is never called. */
TQAError QARegisterDrawNotificationProc(Rect *globalRect, TQADrawNotificationProcPtr proc,
                                        long refCon, TQADrawNotificationProcRefNum *refNum);
TQAError QAUnregisterDrawNotificationProc(TQADrawNotificationProcRefNum refNum);

#ifdef __cplusplus
}
#endif

#endif
