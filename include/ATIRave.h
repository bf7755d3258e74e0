/* ATI's additions to RAVE. Cast a tag to TQATagInt, TQATagFloat or TQATagPtr, as its comment says.
 * Tags without a comment are kept and read back, and change no pixel. Threads are as in RAVE.h. */
#ifndef ATIRAVE_H
#define ATIRAVE_H

#include <RAVE.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    kATITriCache = 1000,         /* Int: the same as kQATag_ZSortedHint. */
    kATIClearPreCallback = 1001, /* Int: clear the colours before the initialise notice. */
    kATIFogMode = 1002,          /* Int: one of kQATIFog. The fog tags share RAVE's own state. */
    kATIFogColor_r = 1003,       /* Float, as are the next six. */
    kATIFogColor_g = 1004,
    kATIFogColor_b = 1005,
    kATIFogColor_a = 1006,
    kATIFogDensity = 1007,
    kATIFogStart = 1008,
    kATIFogEnd = 1009,
    kATILodBias = 1010,           /* Float: levels added to the base texture's; more is softer. */
    kATIChipID = 1011,            /* Int, read-only. */
    kATICompositing = 1012,       /* Int: use the second texture, which is RAVE's layer 0. */
    kATICompositingFunc = 1013,   /* Int: one of kQATIComposeFunction. */
    kATICompositingFactor = 1014, /* Float: the second texture's share of a blend. */
    kATISecondTexMin = 1015,      /* Int: kQAGL_Nearest or kQAGL_Linear. */
    kATISecondTexMag = 1016,      /* Int: likewise. */
    kATIVQTexCompresion = 1017,
    kATISecond_Texture = 1018,   /* Pointer: a TQATexture. */
    kATICompositingAlpha = 1019, /* Int: blend by the second texture's alpha, not the factor. */
    kATINoDefaultClear = 1020,   /* Int: QARenderStart clears nothing. */
    kATIRaveExtFuncs = 1021,     /* Pointer, read-only: a RaveExtFuncs. */
    kATIEnableZWrite = 1022,     /* Int: 0 keeps draws, but not clears, from writing Z. */
    kATIRop2 = 1023,
    kATIAlphaTestEnable = 1024, /* Int: the next two replace RAVE's own alpha test. */
    kATIAlphaTestRef = 1025,    /* Int from 0 to 255, or float from 0 to 1. */
    kATIAlphaTestFunc = 1026,   /* Int: one of kQAAlphaTest. */
    kATITexCompress = 1027,
    kATI_TextureContext = 1028,
    kATISecond_TextureContext = 1029,
    kATISecondTextureWrapU = 1030, /* Int: kQAGL_Repeat or kQAGL_Clamp. */
    kATISecondTextureWrapV = 1031, /* Int: likewise. */
    kATISafeCallbacks = 1032,
    kATITextureAddr = 1033,
    kATIAlphaEnable = 1034, /* Int: a bit of kQATag_ChannelMask, as are the next three. */
    kATIRedEnable = 1035,
    kATIGreenEnable = 1036,
    kATIBlueEnable = 1037,
    kATINotifyZBuffer = 1038,
    kATIModulate2x = 1039, /* Int: doubles kQATextureOp_Modulate. */
    kATIDitherMode = 1040, /* Int: one of kQATIDither. */
    kATIChipBusy = 1041,   /* Int, read-only: the same as QABusy. */
    kATIMeshAsStrip = 1042
};

/* Not the numbers of kQAFogMode. */
typedef enum TQATIFogMode {
    kQATIFogDisable = 0,
    kQATIFogExp = 1,
    kQATIFogExp2 = 2,
    kQATIFogAlpha = 3,
    kQATIFogLinear = 4
} TQATIFogMode;

typedef enum TQATIComposeFunction {
    kQATIComposeFunctionBlend = 0,
    kQATIComposeFunctionModulate = 1,
    kQATIComposeFunctionAddSpec = 2
} TQATIComposeFunction;

typedef enum TQATIDitherMode {
    kQATIDitherDisable = 0,
    kQATIDitherErrDiff = 1,
    kQATIDitherLUT = 2
} TQATIDitherMode;

enum { kQAGL_Nearest = 0, kQAGL_Linear = 1 };

/* Pixel types for textures and bitmaps. */
typedef enum TQATIImagePixelType {
    kQATIPixel_RGB4444 = 1000, /* x4 r4 g4 b4 */
    kQATIPixel_ARGB4444 = 1001,
    kQATIPixel_YUV422 = 1002, /* As kQAPixel_YUVS. */
    kQATIPixel_ARGB8 = 1003   /* As kQAPixel_RGB8_332. */
} TQATIImagePixelType;

typedef enum TQATIGestaltSelector {
    kQATIGestalt_CurrentContext = 1000, /* The TQADrawContext pointer that last began a frame. */
    kQATIGestalt_BoardMemory = 1001     /* A long, in bytes. */
} TQATIGestaltSelector;

/* A code names a block of four kQAPixel_RGB16_565 texels, in the order that they would lie in
 * memory.
 */
typedef struct TQAVQCodeBook {
    unsigned short blocks[256][4];
} TQAVQCodeBook;

/* These two ignore the channel and Z masks. A NULL rectangle means all. */
typedef TQAError (*TQATIClearDrawBuffer)(const TQADrawContext *drawContext, const TQARect *rect);
typedef TQAError (*TQATIClearZBuffer)(const TQADrawContext *drawContext, const TQARect *rect);

/* Gives a texture new images, as QATextureNew takes them. It keeps its colour table. */
typedef TQAError (*TQATITextureUpdate)(unsigned long flags, TQAImagePixelType pixelType,
                                       const TQAImage images[], TQATexture *texture);

/* Reads a kQAPixel_CL8 texture's bytes as codes, so that it is twice as wide and high. The
 * TQAVQCodeBook is copied, and may be replaced. */
typedef TQAError (*TQATITextureBindCodeBook)(TQATexture *texture, const void *codeBook);

typedef struct RaveExtFuncs {
    TQATIClearDrawBuffer clearDrawBuffer;
    TQATIClearZBuffer clearZBuffer;
    TQATITextureUpdate textureUpdate;
    TQATITextureBindCodeBook bindCodeBook;

    /* Describes the draw buffer as a memory device. What the program writes there is taken up at
     * its next draw or at the frame's end. */
    TQAError (*getDrawBuffer)(const TQADrawContext *drawContext, TQADevice *device);
} RaveExtFuncs;

/* `table` is what kATIRaveExtFuncs gives. The function's own arguments follow it. */
#define QATIClearDrawBuffer(table, ...) (table)->clearDrawBuffer(__VA_ARGS__)
#define QATIClearZBuffer(table, ...) (table)->clearZBuffer(__VA_ARGS__)
#define QATITextureUpdate(table, ...) (table)->textureUpdate(__VA_ARGS__)
#define QATITextureBindCodeBook(table, ...) (table)->bindCodeBook(__VA_ARGS__)

#ifdef __cplusplus
}
#endif

#endif
