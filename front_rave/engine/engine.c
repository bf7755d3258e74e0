#include "front_rave/engine/engine.h"

TQAError rave_get_engine_method(TQAEngineMethodTag tag, TQAEngineMethod *method)
{
    static const TQAEngineMethod methods[] = {
        [kQADrawPrivateNew] = {.drawPrivateNew = rave_context_new},
        [kQADrawPrivateDelete] = {.drawPrivateDelete = rave_context_delete},
        [kQAEngineCheckDevice] = {.engineCheckDevice = rave_check_device},
        [kQAEngineGestalt] = {.engineGestalt = rave_gestalt},
        [kQATextureNew] = {.textureNew = rave_texture_new},
        [kQATextureDetach] = {.textureDetach = rave_texture_detach},
        [kQATextureDelete] = {.textureDelete = rave_texture_delete},
        [kQABitmapNew] = {.bitmapNew = rave_bitmap_new},
        [kQABitmapDetach] = {.bitmapDetach = rave_bitmap_detach},
        [kQABitmapDelete] = {.bitmapDelete = rave_bitmap_delete},
        [kQAColorTableNew] = {.colorTableNew = rave_color_table_new},
        [kQAColorTableDelete] = {.colorTableDelete = rave_color_table_delete},
        [kQATextureBindColorTable] = {.textureBindColorTable = rave_texture_bind_color_table},
        [kQABitmapBindColorTable] = {.bitmapBindColorTable = rave_bitmap_bind_color_table},
        [kQAAccessTexture] = {.accessTexture = rave_texture_access},
        [kQAAccessTextureEnd] = {.accessTextureEnd = rave_texture_access_end},
        [kQAAccessBitmap] = {.accessBitmap = rave_bitmap_access},
        [kQAAccessBitmapEnd] = {.accessBitmapEnd = rave_bitmap_access_end},
    };
    if ((unsigned)tag >= sizeof methods / sizeof methods[0])
        return kQANotSupported;
    *method = methods[tag];
    return kQANoErr;
}
