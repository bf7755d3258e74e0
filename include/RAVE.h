/* RAVE 1.6, the QuickDraw 3D Rendering Acceleration Virtual Engine, for programs that draw.
 *
 * `long` is the host's. Pixels, texels and colour-table entries are host-order words.
 *
 * Any thread may call, but a draw context belongs to one thread at a time. Notices run on the
 * thread that caused them, and may call RAVE again. */
#ifndef RAVE_H
#define RAVE_H

#include <RAVE/gestalt.h>
#include <RAVE/tags.h>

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

/* Apple's manager loads and unloads its engines in these two. Here neither call is needed, and
 * everything goes on working after QAExit. */
TQAError QAInit(void);
void QAExit(void);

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
