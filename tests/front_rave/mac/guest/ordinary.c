/* What games do in every frame, until the mouse button goes down. */
#include "front_rave/mac/programs/toolbox.h"
#include "tests/front_rave/mac/guest/tour.h"

int main(void)
{
    static uint32_t colors[256] = {RED, GREEN};
    uint8_t texel = 0;
    const TQAImage image = {1, 1, 1, &texel};
    TQATexture *texture = NULL;
    TQAColorTable *table = NULL;
    tour_own_engine = QADeviceGetFirstEngine(NULL);
    canvas_open(kQAPixel_RGB32, kQAContext_DoubleBuffer);
    const RaveExtFuncs *ati = QAGetPtr(canvas, (TQATagPtr)kATIRaveExtFuncs);
    SUCCEED(QATextureNew(tour_own_engine, 0, kQAPixel_CL8, &image, &texture));
    SUCCEED(QAColorTableNew(tour_own_engine, kQAColorTable_CL8_RGB32, colors, 0, &table));
    for (; !Button(); texel ^= 1) {
        TQADrawContext *current = NULL;
        QARenderStart(canvas, NULL, NULL);
        QAEngineGestalt(tour_own_engine, (TQAGestaltSelector)kQATIGestalt_CurrentContext, &current);
        long features = 0;
        SUCCEED(QAEngineGestalt(tour_own_engine, kQAGestalt_OptionalFeatures, &features));
        QASetInt(current, (TQATagInt)kATIRedEnable, 1);
        EXPECT(QAGetInt(current, kQATag_ChannelMask) & kQAChannelMask_r, kQAChannelMask_r);
        EXPECT(QAGetFloat(current, kQATag_Width) == 1 && !QABusy(current), 1);
        SUCCEED(ati->clearZBuffer(canvas, NULL));
        SUCCEED(ati->textureUpdate(0, kQAPixel_CL8, &image, texture));
        SUCCEED(QATextureBindColorTable(tour_own_engine, texture, table));
        draw_texture(texture);
        SUCCEED(QAFlush(canvas));
        SUCCEED(QARenderEnd(canvas, NULL));
        SUCCEED(QASync(canvas));
        EXPECT(canvas_at(8, 8), colors[texel]);
    }
    return 0;
}
