/* RAVE 1.6 for drawing engines: how one registers with the manager.
 *
 * The manager calls an engine's methods one at a time. Any thread may register. */
#ifndef RAVESYSTEM_H
#define RAVESYSTEM_H

#include <RAVE.h>

#ifdef __cplusplus
extern "C" {
#endif

/* --- An engine's methods. The manager needs the gestalt, and
 * answers kQANotSupported for any other that is missing. --- */

/* Sets the context's `drawPrivate`, and installs its methods with QARegisterDrawMethod. */
typedef TQAError (*TQADrawPrivateNew)(TQADrawContext *newDrawContext, const TQADevice *device,
                                      const TQARect *rect, const TQAClip *clip,
                                      unsigned long flags);

typedef void (*TQADrawPrivateDelete)(TQADrawPrivate *drawPrivate);
typedef TQAError (*TQAEngineCheckDevice)(const TQADevice *device);
typedef TQAError (*TQAEngineGestalt)(TQAGestaltSelector selector, void *response);
typedef TQAError (*TQATextureNew)(unsigned long flags, TQAImagePixelType pixelType,
                                  const TQAImage *images, TQATexture **newTexture);
typedef TQAError (*TQATextureDetach)(TQATexture *texture);
typedef void (*TQATextureDelete)(TQATexture *texture);
typedef TQAError (*TQABitmapNew)(unsigned long flags, TQAImagePixelType pixelType,
                                 const TQAImage *image, TQABitmap **newBitmap);
typedef TQAError (*TQABitmapDetach)(TQABitmap *bitmap);
typedef void (*TQABitmapDelete)(TQABitmap *bitmap);
typedef TQAError (*TQAColorTableNew)(TQAColorTableType pixelType, void *pixelData,
                                     long transparentIndex, TQAColorTable **newTable);
typedef void (*TQAColorTableDelete)(TQAColorTable *colorTable);
typedef TQAError (*TQATextureBindColorTable)(TQATexture *texture, TQAColorTable *colorTable);
typedef TQAError (*TQABitmapBindColorTable)(TQABitmap *bitmap, TQAColorTable *colorTable);
typedef TQAError (*TQAAccessTexture)(TQATexture *texture, long mipmapLevel, long flags,
                                     TQAPixelBuffer *buffer);
typedef TQAError (*TQAAccessTextureEnd)(TQATexture *texture, const TQARect *dirtyRect);
typedef TQAError (*TQAAccessBitmap)(TQABitmap *bitmap, long flags, TQAPixelBuffer *buffer);
typedef TQAError (*TQAAccessBitmapEnd)(TQABitmap *bitmap, const TQARect *dirtyRect);

typedef enum TQAEngineMethodTag {
    kQADrawPrivateNew = 0,
    kQADrawPrivateDelete = 1,
    kQAEngineCheckDevice = 2,
    kQAEngineGestalt = 3,
    kQATextureNew = 4,
    kQATextureDetach = 5,
    kQATextureDelete = 6,
    kQABitmapNew = 7,
    kQABitmapDetach = 8,
    kQABitmapDelete = 9,
    kQAColorTableNew = 10,
    kQAColorTableDelete = 11,
    kQATextureBindColorTable = 12,
    kQABitmapBindColorTable = 13,
    kQAAccessTexture = 14,
    kQAAccessTextureEnd = 15,
    kQAAccessBitmap = 16,
    kQAAccessBitmapEnd = 17
} TQAEngineMethodTag;

typedef union TQAEngineMethod {
    TQADrawPrivateNew drawPrivateNew;
    TQADrawPrivateDelete drawPrivateDelete;
    TQAEngineCheckDevice engineCheckDevice;
    TQAEngineGestalt engineGestalt;
    TQATextureNew textureNew;
    TQATextureDetach textureDetach;
    TQATextureDelete textureDelete;
    TQABitmapNew bitmapNew;
    TQABitmapDetach bitmapDetach;
    TQABitmapDelete bitmapDelete;
    TQAColorTableNew colorTableNew;
    TQAColorTableDelete colorTableDelete;
    TQATextureBindColorTable textureBindColorTable;
    TQABitmapBindColorTable bitmapBindColorTable;
    TQAAccessTexture accessTexture;
    TQAAccessTextureEnd accessTextureEnd;
    TQAAccessBitmap accessBitmap;
    TQAAccessBitmapEnd accessBitmapEnd;
} TQAEngineMethod;

/* Gives an error for a method that the engine lacks. */
typedef TQAError (*TQAEngineGetMethod)(TQAEngineMethodTag methodTag, TQAEngineMethod *method);

/* --- A draw context's methods. The manager breaks vertex arrays and meshes into single primitives
 * for an engine that installs none of its own. The last eleven names have no A. --- */

typedef enum TQADrawMethodTag {
    kQASetFloat = 0,
    kQASetInt = 1,
    kQASetPtr = 2,
    kQAGetFloat = 3,
    kQAGetInt = 4,
    kQAGetPtr = 5,
    kQADrawPoint = 6,
    kQADrawLine = 7,
    kQADrawTriGouraud = 8,
    kQADrawTriTexture = 9,
    kQADrawVGouraud = 10,
    kQADrawVTexture = 11,
    kQADrawBitmap = 12,
    kQARenderStart = 13,
    kQARenderEnd = 14,
    kQARenderAbort = 15,
    kQAFlush = 16,
    kQASync = 17,
    kQASubmitVerticesGouraud = 18,
    kQASubmitVerticesTexture = 19,
    kQADrawTriMeshGouraud = 20,
    kQADrawTriMeshTexture = 21,
    kQASetNoticeMethod = 22,
    kQAGetNoticeMethod = 23,
    kQSubmitMultiTextureParams = 24,
    kQAccessDrawBuffer = 25,
    kQAccessDrawBufferEnd = 26,
    kQAccessZBuffer = 27,
    kQAccessZBufferEnd = 28,
    kQClearDrawBuffer = 29,
    kQClearZBuffer = 30,
    kQTextureNewFromDrawContext = 31,
    kQBitmapNewFromDrawContext = 32,
    kQBusy = 33,
    kQSwapBuffers = 34
} TQADrawMethodTag;

typedef union TQADrawMethod {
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
} TQADrawMethod;

/* An engine stays registered until the process ends. Of two with the same vendor, engine ID and
 * refCon only the higher revision is listed, and registering the lower gives kQAOutOfDate. */
TQAError QARegisterEngine(TQAEngineGetMethod engineGetMethod);

/* The same, once for each accelerator that the engine drives. */
TQAError QARegisterEngineWithRefCon(TQAEngineGetMethod engineGetMethod, long refCon);

/* Inside an engine's method, the refCon of the engine that it was called for. */
long QAGetCurrentEngineRefCon(void);

/* Installs or replaces a method, at any time. NULL restores the manager's own. */
TQAError QARegisterDrawMethod(TQADrawContext *drawContext, TQADrawMethodTag methodTag,
                              TQADrawMethod method);

#ifdef __cplusplus
}
#endif

#endif
