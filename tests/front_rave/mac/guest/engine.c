/* An engine of the program's own, which says what reaches it. */
#include "tests/front_rave/mac/guest/tour.h"

enum { VENDOR = 77 };

static int private_data;

static void point(const TQADrawContext *context, const TQAVGouraud *v)
{
    EXPECT(context->drawPrivate == (TQADrawPrivate *)&private_data, 1);
    say("engine's point", (uint32_t)v->x);
}

static void line(const TQADrawContext *context, const TQAVGouraud *v0, const TQAVGouraud *v1)
{
    point(context, v0);
    say("engine's line", (uint32_t)v1->x);
}

static void triangle(const TQADrawContext *context, const TQAVGouraud *v0, const TQAVGouraud *v1,
                     const TQAVGouraud *v2, unsigned long flags)
{
    line(context, v0, v1);
    say("engine's triangle", (uint32_t)v2->x << 8 | flags);
    private_data++;
}

static void textured_triangle(const TQADrawContext *context, const TQAVTexture *v0,
                              const TQAVTexture *v1, const TQAVTexture *v2, unsigned long flags)
{
    (void)context;
    say("engine's textured triangle", (uint32_t)(v0->x + v1->uOverW + v2->kd_b) << 8 | flags);
    private_data++;
}

static TQAError context_new(TQADrawContext *context, const TQADevice *device, const TQARect *rect,
                            const TQAClip *clip, unsigned long flags)
{
    EXPECT(device->deviceType == kQADeviceMemory && rect->bottom == SIZE && !clip, 1);
    EXPECT(flags, kQAContext_DeepZ);
    say("refcon", QAGetCurrentEngineRefCon());
    context->drawPrivate = (TQADrawPrivate *)&private_data;
    QARegisterDrawMethod(context, kQADrawPoint, (TQADrawMethod){.drawPoint = point});
    QARegisterDrawMethod(context, kQADrawLine, (TQADrawMethod){.drawLine = line});
    QARegisterDrawMethod(context, kQADrawTriGouraud, (TQADrawMethod){.drawTriGouraud = triangle});
    return QARegisterDrawMethod(context, kQADrawTriTexture,
                                (TQADrawMethod){.drawTriTexture = textured_triangle});
}

static void context_delete(TQADrawPrivate *draw_private)
{
    *(int *)draw_private = -1;
}

static TQAError check_device(const TQADevice *device)
{
    return device->deviceType == kQADeviceMemory ? kQANoErr : kQANotSupported;
}

static TQAError gestalt(TQAGestaltSelector selector, void *response)
{
    *(long *)response = selector == kQAGestalt_VendorID   ? VENDOR
                        : selector == kQAGestalt_EngineID ? QAGetCurrentEngineRefCon()
                                                          : 0;
    return kQANoErr;
}

static TQAError texture_new(unsigned long flags, TQAImagePixelType type, const TQAImage *images,
                            TQATexture **texture)
{
    say("engine's texture", flags << 16 | type << 8 | images->width);
    *texture = (TQATexture *)&private_data;
    return kQANoErr;
}

static TQAError get_method(TQAEngineMethodTag tag, TQAEngineMethod *method)
{
    static const TQAEngineMethod methods[] = {
        {.drawPrivateNew = context_new},     {.drawPrivateDelete = context_delete},
        {.engineCheckDevice = check_device}, {.engineGestalt = gestalt},
        {.textureNew = texture_new},
    };
    if (tag > kQATextureNew)
        return kQANotSupported;
    *method = methods[tag];
    return kQANoErr;
}

static void draw_through(const TQAEngine *engine)
{
    const TQAVGouraud v[] = {gouraud(1, 0, 0), gouraud(2, 0, 0), gouraud(3, 0, 0),
                             gouraud(4, 0, 0)};
    const TQAVTexture t[] = {textured(10, 0, 0, 0), textured(0, 0, 20, 0), textured(0, 0, 0, 0)};
    TQADrawContext *context = NULL;
    SUCCEED(
        QADrawContextNew(canvas_device, &canvas_rect, NULL, engine, kQAContext_DeepZ, &context));
    QADrawTriGouraud(context, &v[0], &v[1], &v[2], 0);
    QADrawVGouraud(context, 2, kQAVertexMode_Point, v, NULL);
    QADrawVGouraud(context, 3, kQAVertexMode_Polyline, v, NULL);
    QADrawVGouraud(context, 4, kQAVertexMode_Fan, v, ((const unsigned long[]){0, 1}));
    QASubmitVerticesTexture(context, 3, t);
    QADrawTriMeshTexture(context, 1, (&(TQAIndexedTriangle){1, {0, 1, 2}}));
    EXPECT(private_data, 4);
    QADrawContextDelete(context);
    EXPECT(private_data, -1);
}

void tour_engine(void)
{
    SUCCEED(QARegisterEngine(get_method));
    SUCCEED(QARegisterEngineWithRefCon(get_method, 42));
    const TQAEngine *first = QADeviceGetNextEngine(canvas_device, tour_own_engine);
    const TQAEngine *second = QADeviceGetNextEngine(canvas_device, first);
    EXPECT(QADeviceGetNextEngine(&(TQADevice){.deviceType = kQADeviceOffscreen}, first), 0);
    long id = 0;
    SUCCEED(QAEngineGestalt(second, kQAGestalt_EngineID, &id));
    EXPECT(id, 42);
    SUCCEED(QAEngineDisable(VENDOR, 0));
    EXPECT(QADeviceGetNextEngine(NULL, tour_own_engine) == second, 1);

    TQATexture *texture = NULL;
    SUCCEED(QATextureNew(second, 1, kQAPixel_I8, &(TQAImage){1, 1, 1, &id}, &texture));
    EXPECT(texture == (TQATexture *)&private_data, 1);
    EXPECT(QATextureDetach(second, texture), kQANotSupported);
    draw_through(second);
}
