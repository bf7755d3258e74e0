/* The manager, with a small engine of the test's own beside ours. */
#include <stdarg.h>
#include <stdio.h>

#include "tests/front_rave/rig.h"

enum { VENDOR = 77 };

/* An engine cannot be unregistered, so each test takes another ID and disables it afterwards. A
 * refCon is that ID times 10, plus a digit: 1 is bound to its device, and 2 refuses devices. */
static long test_id;
static long revision;
static char calls[256];

__attribute__((format(printf, 1, 2))) static void record(const char *format, ...)
{
    size_t used = strlen(calls);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(calls + used, sizeof calls - used, format, arguments);
    va_end(arguments);
}

#define expect_calls(expected) (expect(strcmp(calls, expected) == 0), calls[0] = 0)

static void set_up(void)
{
    rig_set_up();
    test_id++;
    revision = 1;
    calls[0] = 0;
}

static void tear_down(void)
{
    rig_tear_down();
    QAEngineDisable(VENDOR, test_id);
}

FIXTURE(set_up, tear_down)

#define ANSWERS(name, level)                                          \
    static TQAError name(TQAGestaltSelector selector, void *response) \
    {                                                                 \
        return answer(selector, response, level);                     \
    }

static TQAError answer(TQAGestaltSelector selector, long *response, long own_revision)
{
    long refcon = QAGetCurrentEngineRefCon();
    const long answers[] = {
        [kQAGestalt_OptionalFeatures] = refcon % 10 == 1 ? kQAOptional_BoundToDevice : 0,
        [kQAGestalt_FastFeatures] = kQAFast_Line,
        [kQAGestalt_VendorID] = VENDOR,
        [kQAGestalt_EngineID] = refcon / 10,
        [kQAGestalt_Revision] = own_revision,
        [kQAGestalt_ASCIINameLength] = refcon,
    };
    if (selector >= COUNT_OF(answers))
        return kQANotSupported;
    *response = answers[selector];
    return kQANoErr;
}

ANSWERS(first_gestalt, 1)
ANSWERS(second_gestalt, 2)

static TQAError check_device(const TQADevice *device)
{
    return device && QAGetCurrentEngineRefCon() % 10 == 2 ? kQANotSupported : kQANoErr;
}

/* Each primitive is recorded by its vertices' x, then its flags. */
static void point(const TQADrawContext *from, const TQAVGouraud *a)
{
    expect(from == context);
    record("%d ", (int)a->x);
}

static void line(const TQADrawContext *from, const TQAVGouraud *a, const TQAVGouraud *b)
{
    expect(from == context);
    record("%d%d ", (int)a->x, (int)b->x);
}

static void gouraud(const TQADrawContext *from, const TQAVGouraud *a, const TQAVGouraud *b,
                    const TQAVGouraud *c, unsigned long flags)
{
    expect(from == context);
    record("%d%d%d:%d ", (int)a->x, (int)b->x, (int)c->x, (int)flags);
}

static void textured(const TQADrawContext *from, const TQAVTexture *a, const TQAVTexture *b,
                     const TQAVTexture *c, unsigned long flags)
{
    expect(from == context);
    record("t%d%d%d:%d ", (int)a->x, (int)b->x, (int)c->x, (int)flags);
}

static TQAError new_private(TQADrawContext *made, const TQADevice *device, const TQARect *rect,
                            const TQAClip *clip, unsigned long flags)
{
    if (!device || clip || rect->right != SIZE || flags)
        return kQADisplayModeUnsupported;
    made->drawPrivate = (TQADrawPrivate *)calls;
    expect_ok(QARegisterDrawMethod(made, kQADrawPoint, (TQADrawMethod){.drawPoint = point}));
    expect_ok(QARegisterDrawMethod(made, kQADrawLine, (TQADrawMethod){.drawLine = line}));
    expect_ok(
        QARegisterDrawMethod(made, kQADrawTriGouraud, (TQADrawMethod){.drawTriGouraud = gouraud}));
    return QARegisterDrawMethod(made, kQADrawTriTexture,
                                (TQADrawMethod){.drawTriTexture = textured});
}

static void delete_private(TQADrawPrivate *private_half)
{
    record("deleted %d %d", (char *)private_half == calls, (int)QAGetCurrentEngineRefCon() % 10);
}

static TQAError get_method(TQAEngineMethodTag tag, TQAEngineMethod *method)
{
    const TQAEngineMethod methods[] = {
        [kQADrawPrivateNew] = {.drawPrivateNew = new_private},
        [kQADrawPrivateDelete] = {.drawPrivateDelete = delete_private},
        [kQAEngineCheckDevice] = {.engineCheckDevice = check_device},
        [kQAEngineGestalt] = {.engineGestalt = revision == 1 ? first_gestalt : second_gestalt},
    };
    if (tag >= COUNT_OF(methods) || revision == 0)
        return kQANotSupported;
    *method = methods[tag];
    return kQANoErr;
}

static void register_engine(long digit)
{
    expect_ok(QARegisterEngineWithRefCon(get_method, 10 * test_id + digit));
}

/* Records the list, with * for our own engine. */
static void list_engines(const TQADevice *device)
{
    for (TQAEngine *each = QADeviceGetFirstEngine(device); each;
         each = QADeviceGetNextEngine(device, each)) {
        long refcon = 0;
        expect_ok(QAEngineGestalt(each, kQAGestalt_ASCIINameLength, &refcon));
        record("%c", each == engine ? '*' : '0' + (int)refcon % 10);
    }
}

static TQAEngine *open_other_engine(void)
{
    register_engine(3);
    TQADevice device = screen_device();
    TQARect all = rect_of(0, 0, SIZE, SIZE);
    TQAEngine *other = QADeviceGetNextEngine(&device, engine);
    expect_equal(QADrawContextNew(&device, &all, NULL, other, 1, &context),
                 kQADisplayModeUnsupported);
    expect(!context);
    expect_ok(QADrawContextNew(&device, &all, NULL, other, 0, &context));
    return other;
}

TEST(engines_are_listed_by_binding_then_speed_then_age)
{
    TQADevice device = screen_device();
    for (long digit = 4; digit >= 1; digit--)
        register_engine(digit);
    list_engines(NULL);
    expect_calls("1*432");
    list_engines(&device);
    expect_calls("1*43");
    device.deviceType = kQADeviceGDevice;
    list_engines(&device);
    expect_calls("143");
    expect_equal(QAGetCurrentEngineRefCon(), 0);
}

TEST(a_screen_device_that_no_engine_serves_is_explained)
{
    TQADevice device = {.deviceType = kQADeviceGDevice};
    expect(!QADeviceGetFirstEngine(&device));
    assert_logged("pass a kQADeviceMemory device");
}

TEST(starting_and_stopping_the_manager_takes_nothing_away)
{
    expect_ok(QAInit());
    QAExit();
    expect(QADeviceGetFirstEngine(NULL) == engine);
}

TEST(a_disabled_engine_leaves_the_list_and_goes_on_working)
{
    register_engine(3);
    expect_ok(QAEngineDisable(kQAVendor_ATI, 4));
    list_engines(NULL);
    open_screen(kQAContext_None);
    uint32_t drawn = gouraud_frame(whole_quad(0.5F, RED));
    expect_ok(QAEngineEnable(kQAVendor_ATI, 4));
    expect_color(drawn, RED);
    expect_ok(QAEngineDisable(VENDOR, test_id));
    list_engines(NULL);
    expect_calls("3*");

    expect_ok(QAEngineEnable(kQAVendor_Apple, kQAEngine_AppleHW));
    expect_refusal(QAEngineEnable(kQAVendor_Matrox, 3), kQAParamErr, "no engine");
}

TEST(a_newer_revision_takes_the_place_of_an_older)
{
    expect_ok(QARegisterEngine(get_method));
    revision = 2;
    expect_ok(QARegisterEngine(get_method));
    revision = 1;
    expect_refusal(QARegisterEngine(get_method), kQAOutOfDate, "newer revision");
    list_engines(NULL);
    long listed = 0;
    expect_ok(QAEngineGestalt(QADeviceGetNextEngine(NULL, engine), kQAGestalt_Revision, &listed));
    expect_ok(QAEngineDisable(VENDOR, 0));
    expect_calls("*0");
    expect_equal(listed, 2);

    revision = 0;
    expect_refusal(QARegisterEngine(get_method), kQAParamErr, "gestalt");
    expect_refusal(QARegisterEngine(NULL), kQAParamErr, "gestalt");
}

TEST(arrays_and_meshes_are_broken_up_for_an_engine_without_them)
{
    const char *const expected[][2] = {
        {"0 1 2 3 4 ", ""},
        {"01 23 ", ""},
        {"01 12 23 34 ", ""},
        {"012:1 ", "t012:0 "},
        {"012:1 123:0 234:1 ", "t012:0 t123:0 t234:0 "},
        {"012:1 023:0 034:1 ", "t012:0 t023:0 t034:0 "},
    };
    const TQAVGouraud plain[] = {{.x = 0}, {.x = 1}, {.x = 2}, {.x = 3}, {.x = 4}};
    const TQAVTexture mapped[] = {{.x = 0}, {.x = 1}, {.x = 2}, {.x = 3}, {.x = 4}};
    const unsigned long flags[] = {1, 0, 1};
    open_other_engine();
    for (TQAVertexMode mode = 0; mode < kQAVertexMode_NumModes; mode++) {
        QADrawVGouraud(context, 5, mode, plain, flags);
        expect_calls(expected[mode][0]);
        QADrawVTexture(context, 5, mode, mapped, NULL);
        expect_calls(expected[mode][1]);
    }

    const TQAIndexedTriangle mesh[] = {{1, {2, 0, 1}}, {0, {4, 3, 2}}};
    QASubmitVerticesGouraud(context, 5, plain);
    QASubmitVerticesTexture(context, 4, mapped);
    QADrawTriMeshGouraud(context, 2, mesh);
    QADrawTriMeshTexture(context, 2, mesh);
    assert_logged("dropped 1");
    expect_calls("201:1 432:0 t201:1 ");
    QADrawContextDelete(context);
    expect_calls("deleted 1 3");
}

TEST(what_an_engine_lacks_is_refused)
{
    TQADrawContext *ours = context;
    TQAEngine *other = open_other_engine();
    TQATexture *texture = NULL;
    expect_refusal(QATextureNew(other, 0, kQAPixel_RGB32, &(TQAImage){1, 1, 4, screen}, &texture),
                   kQANotSupported, "lacks");
    expect_refusal(QASwapBuffers(context, NULL), kQANotSupported, "lacks");
    expect_refusal(QAClearDrawBuffer(ours, NULL, context), kQAParamErr, "initial context");
    QADrawContextDelete(context);
}

TEST(a_draw_method_can_be_replaced_and_given_back_to_the_manager)
{
    TQADrawMethod own = {.drawTriTexture = context->drawTriTexture};
    expect_ok(QARegisterDrawMethod(context, kQADrawVTexture, (TQADrawMethod){NULL}));
    expect_ok(QARegisterDrawMethod(context, kQADrawTriTexture,
                                   (TQADrawMethod){.drawTriTexture = textured}));
    expect_color(textured_frame(quad_of(1, 0, 9, 9, 0.5F, WHITE)), CLEAR);
    expect_calls("t191:0 t919:0 ");
    expect_ok(QARegisterDrawMethod(context, kQADrawTriTexture, own));
    expect_color(texture_frame(), WHITE);

    expect_refusal(QARegisterDrawMethod(context, kQSwapBuffers + 1, own), kQAParamErr, "tag");
    expect_refusal(QARegisterDrawMethod(NULL, kQADrawPoint, own), kQAParamErr,
                   "not a draw context");
}

static void on_draw(short left, short top, short right, short bottom, long refcon)
{
    record("%d", left + top + right + bottom + (int)refcon);
}

TEST(a_draw_notification_is_registered_once_and_removed_once)
{
    Rect area = {0, 0, SIZE, SIZE};
    TQADrawNotificationProcRefNum numbers[2];
    for (int i = 0; i < 2; i++)
        expect_ok(QARegisterDrawNotificationProc(&area, on_draw, 0, &numbers[i]));
    for (int i = 0; i < 2; i++)
        expect_ok(QAUnregisterDrawNotificationProc(numbers[i]));
    expect_refusal(QAUnregisterDrawNotificationProc(numbers[0]), kQAParamErr, "not registered");
    expect_refusal(QARegisterDrawNotificationProc(&area, on_draw, 0, NULL), kQAParamErr, "NULL");
}
