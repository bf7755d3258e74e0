/* The exports that only pass their arguments on to an engine. */
#include "front_rave/manager/manager.h"

#define RETURN_FROM_ENGINE(tag, member, ...)                     \
    ENGINE_SCOPE();                                              \
    TQAError refusal = rave_engine_enter(engine, tag, __func__); \
    return refusal ? refusal : engine->methods[tag].member(__VA_ARGS__)

/* Deleting NULL does nothing, as clean-up code expects. */
#define DELETE_IN_ENGINE(tag, member, object)                             \
    ENGINE_SCOPE();                                                       \
    if ((object) && rave_engine_enter(engine, tag, __func__) == kQANoErr) \
    engine->methods[tag].member(object)

static TQAError no_output(const char *caller)
{
    return REFUSE(kQAParamErr, caller, "the output pointer is NULL");
}

TQAError QAEngineGestalt(const TQAEngine *engine, TQAGestaltSelector selector, void *response)
{
    if (!response)
        return no_output(__func__);
    RETURN_FROM_ENGINE(kQAEngineGestalt, engineGestalt, selector, response);
}

TQAError QAColorTableNew(const TQAEngine *engine, TQAColorTableType tableType, void *pixelData,
                         long transparentIndexFlag, TQAColorTable **newTable)
{
    if (!newTable)
        return no_output(__func__);
    *newTable = NULL;
    RETURN_FROM_ENGINE(kQAColorTableNew, colorTableNew, tableType, pixelData, transparentIndexFlag,
                       newTable);
}

void QAColorTableDelete(const TQAEngine *engine, TQAColorTable *colorTable)
{
    DELETE_IN_ENGINE(kQAColorTableDelete, colorTableDelete, colorTable);
}

TQAError QATextureNew(const TQAEngine *engine, unsigned long flags, TQAImagePixelType pixelType,
                      const TQAImage images[], TQATexture **newTexture)
{
    if (!newTexture)
        return no_output(__func__);
    *newTexture = NULL;
    RETURN_FROM_ENGINE(kQATextureNew, textureNew, (uint32_t)flags, pixelType, images, newTexture);
}

TQAError QATextureDetach(const TQAEngine *engine, TQATexture *texture)
{
    RETURN_FROM_ENGINE(kQATextureDetach, textureDetach, texture);
}

void QATextureDelete(const TQAEngine *engine, TQATexture *texture)
{
    DELETE_IN_ENGINE(kQATextureDelete, textureDelete, texture);
}

TQAError QATextureBindColorTable(const TQAEngine *engine, TQATexture *texture,
                                 TQAColorTable *colorTable)
{
    RETURN_FROM_ENGINE(kQATextureBindColorTable, textureBindColorTable, texture, colorTable);
}

TQAError QAAccessTexture(const TQAEngine *engine, TQATexture *texture, long mipmapLevel, long flags,
                         TQAPixelBuffer *buffer)
{
    if (!buffer)
        return no_output(__func__);
    RETURN_FROM_ENGINE(kQAAccessTexture, accessTexture, texture, mipmapLevel, flags, buffer);
}

TQAError QAAccessTextureEnd(const TQAEngine *engine, TQATexture *texture, const TQARect *dirtyRect)
{
    RETURN_FROM_ENGINE(kQAAccessTextureEnd, accessTextureEnd, texture, dirtyRect);
}

TQAError QABitmapNew(const TQAEngine *engine, unsigned long flags, TQAImagePixelType pixelType,
                     const TQAImage *image, TQABitmap **newBitmap)
{
    if (!newBitmap)
        return no_output(__func__);
    *newBitmap = NULL;
    RETURN_FROM_ENGINE(kQABitmapNew, bitmapNew, (uint32_t)flags, pixelType, image, newBitmap);
}

TQAError QABitmapDetach(const TQAEngine *engine, TQABitmap *bitmap)
{
    RETURN_FROM_ENGINE(kQABitmapDetach, bitmapDetach, bitmap);
}

void QABitmapDelete(const TQAEngine *engine, TQABitmap *bitmap)
{
    DELETE_IN_ENGINE(kQABitmapDelete, bitmapDelete, bitmap);
}

TQAError QABitmapBindColorTable(const TQAEngine *engine, TQABitmap *bitmap,
                                TQAColorTable *colorTable)
{
    RETURN_FROM_ENGINE(kQABitmapBindColorTable, bitmapBindColorTable, bitmap, colorTable);
}

TQAError QAAccessBitmap(const TQAEngine *engine, TQABitmap *bitmap, long flags,
                        TQAPixelBuffer *buffer)
{
    if (!buffer)
        return no_output(__func__);
    RETURN_FROM_ENGINE(kQAAccessBitmap, accessBitmap, bitmap, flags, buffer);
}

TQAError QAAccessBitmapEnd(const TQAEngine *engine, TQABitmap *bitmap, const TQARect *dirtyRect)
{
    RETURN_FROM_ENGINE(kQAAccessBitmapEnd, accessBitmapEnd, bitmap, dirtyRect);
}
