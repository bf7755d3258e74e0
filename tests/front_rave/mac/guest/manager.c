/* Engines, gestalts and state. */
#include "tests/front_rave/mac/guest/tour.h"

static long gestalt(TQAGestaltSelector selector)
{
    long response = 0;
    SUCCEED(QAEngineGestalt(tour_own_engine, selector, &response));
    return response;
}

static void ask_gestalts(void)
{
    for (int selector = 0; selector < kQAGestalt_NumSelectors; selector++) {
        if (selector != kQAGestalt_ASCIIName)
            say("gestalt", gestalt(selector));
    }
    char name[128] = {0};
    SUCCEED(QAEngineGestalt(tour_own_engine, kQAGestalt_ASCIIName, name));
    tour_print(name);
    EXPECT(name[gestalt(kQAGestalt_ASCIINameLength) - 1] != 0, 1);
}

static void list_engines(void)
{
    SUCCEED(QAEngineCheckDevice(tour_own_engine, canvas_device));
    EXPECT(QADeviceGetFirstEngine(canvas_device) == tour_own_engine, 1);
    EXPECT(QADeviceGetNextEngine(canvas_device, tour_own_engine), 0);

    long vendor = gestalt(kQAGestalt_VendorID), id = gestalt(kQAGestalt_EngineID);
    SUCCEED(QAEngineDisable(vendor, id));
    EXPECT(QADeviceGetFirstEngine(canvas_device), 0);
    SUCCEED(QAEngineEnable(vendor, id));
    SUCCEED(QAEngineEnable(kQAVendor_Apple, kQAEngine_AppleHW));
}

static void never_called(short left, short top, short right, short bottom, long refcon)
{
    EXPECT(left | top | right | bottom | refcon | 1, 0);
}

static void use_state(void)
{
    EXPECT(canvas->version, kQAVersion_1_6);
    QASetFloat(canvas, kQATag_FogEnd, 12.5F);
    EXPECT(QAGetFloat(canvas, kQATag_FogEnd) == 12.5F, 1);
    QASetInt(canvas, kQATagGL_AreaPattern0, 0x89ABCDEF);
    EXPECT(QAGetInt(canvas, kQATagGL_AreaPattern0), 0x89ABCDEF);
    EXPECT(QAGetInt(canvas, kQATag_CSGTag), 0xFFFFFFFF);
    EXPECT(QAGetPtr(canvas, kQATag_Texture), 0);

    QARenderStart(canvas, NULL, NULL);
    TQADrawContext *current = NULL;
    SUCCEED(QAEngineGestalt(tour_own_engine, (TQAGestaltSelector)kQATIGestalt_CurrentContext,
                            &current));
    EXPECT(current == canvas, 1);
    SUCCEED(QARenderAbort(canvas));
}

void tour_manager(void)
{
    canvas_open(kQAPixel_RGB32, kQAContext_None);
    ask_gestalts();
    list_engines();
    use_state();
    canvas_close();

    Rect area = {0, 0, 10, 10};
    TQADrawNotificationProcRefNum number = 0;
    SUCCEED(QARegisterDrawNotificationProc(&area, never_called, 7, &number));
    SUCCEED(QAUnregisterDrawNotificationProc(number));
}
