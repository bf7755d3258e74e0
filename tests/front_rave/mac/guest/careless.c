/* A Mac program that passes wild values, fills the screen's corner all the same, and quits without
 * deleting anything. */
#include <ATIRave.h>
#include <stddef.h>

#include "front_rave/mac/programs/toolbox.h"

int main(void)
{
    void *const wild = (void *)0xDEADBEEF;
    TQADevice device = {kQADeviceGDevice, {.gDevice = GetMainDevice()}};
    TQAEngine *engine = QADeviceGetFirstEngine(&device);
    TQADrawContext *context = NULL;
    TQATexture *texture = NULL;
    if (QADrawContextNew(&device, &(TQARect){-8, 8, -8, 8}, NULL, engine, 0, &context) ||
        QATextureNew(engine, 0, kQAPixel_RGB16, &(TQAImage){2, 2, 4, wild}, &texture) !=
            kQAParamErr)
        return 1;
    TQAError (*const *ati_slots)(void) = QAGetPtr(context, (TQATagPtr)kATIRaveExtFuncs);
    if (ati_slots[40]() != kQANotSupported)
        return 1;

    const TQAVGouraud v[] = {
        {0, 0, 0, 1, 0, 1, 0, 1}, {64, 0, 0, 1, 0, 1, 0, 1}, {0, 64, 0, 1, 0, 1, 0, 1}};
    const TQAIndexedTriangle triangles[] = {{0, {0, 1, 0x7FFFFFFF}}, {0, {0, 1, 2}}};
    QARenderStart(context, NULL, NULL);
    QADrawTriGouraud(context, &v[0], wild, &v[2], 0);
    QADrawVGouraud(context, 0xFFFFFFFF, kQAVertexMode_Tri, v, NULL);
    QASubmitVerticesGouraud(context, 3, v);
    QADrawTriMeshGouraud(context, 2, triangles);
    QARenderEnd(context, NULL);
    ExitToShell();
    return 1;
}
