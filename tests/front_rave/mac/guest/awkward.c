/* What only the engine has to cope with. It quits without deleting anything. */
#include "front_rave/mac/engine/system.h"
#include "tests/front_rave/mac/guest/tour.h"

static int changes;

static void count_change(const TQADrawContext *context, void *refcon)
{
    (void)context, (void)refcon;
    changes++;
}

static TQAError fill(const TQADrawContext *context, uint32_t color)
{
    QARenderStart(context, NULL, NULL);
    draw_square(context, 0.5F, color);
    return QARenderEnd(context, NULL);
}

static void follow_a_screen_that_changes(void)
{
    static uint32_t pages[2][SIZE][2 * SIZE];
    struct PixMap map = {(unsigned char *)pages[0], 4 * SIZE, {0, 0, SIZE, SIZE}, {0}, 32};
    struct PixMap *map_pointer = &map;
    struct GDevice record = {.gdPMap = &map_pointer}, *record_pointer = &record;
    const TQADevice screen = {kQADeviceGDevice, {.gDevice = &record_pointer}};
    TQADrawContext *context = NULL;
    SUCCEED(QADrawContextNew(&screen, &canvas_rect, NULL, tour_own_engine, kQAContext_DoubleBuffer,
                             &context));
    SUCCEED(QASetNoticeMethod(context, kQAMethod_DisplayModeChanged,
                              (TQANoticeMethod){count_change}, NULL));
    SUCCEED(fill(context, RED));
    map.baseAddr = (unsigned char *)pages[1];
    map.rowBytes = 8 * SIZE;
    SUCCEED(fill(context, GREEN));
    EXPECT(pages[0][0][0] & WHITE, RED);
    EXPECT(pages[1][SIZE - 1][SIZE - 1] & WHITE, GREEN);
    EXPECT(pages[1][0][SIZE] | changes, 0);

    map.pixelSize = 8;
    EXPECT(QAEngineCheckDevice(tour_own_engine, &screen), kQANotSupported);
    EXPECT(fill(context, BLUE), kQADisplayModeUnsupported);
    EXPECT(pages[1][0][0] & WHITE, GREEN);
    EXPECT(changes, 1);
    map.pixelSize = 32;
    SUCCEED(fill(context, BLUE));
    EXPECT(pages[1][0][0] & WHITE, BLUE);
    QADrawContextDelete(context);
}

/* The test expects a log line for each of these. */
static void make_mistakes(void)
{
    TQATexture *wild = (TQATexture *)0xDEADBEEF, *texture = NULL;
    const TQAVGouraud v[] = {gouraud(0, 0, GREEN), gouraud(64, 0, GREEN), gouraud(0, 64, GREEN)};
    const TQAIndexedTriangle triangles[] = {{0, {0, 1, 0x7FFFFFFF}}, {0, {0, 1, 2}}};
    QARenderStart(canvas, NULL, NULL);
    QADrawTriGouraud(canvas, &v[0], NULL, &v[2], 0);
    QADrawVGouraud(canvas, 0xFFFFFFFF, kQAVertexMode_Tri, v, NULL);
    QASubmitVerticesGouraud(canvas, 3, v);
    QADrawTriMeshGouraud(canvas, 2, triangles);
    QATextureDelete(tour_own_engine, wild);
    EXPECT(QATextureNew(tour_own_engine, 0, 98, &(TQAImage){1, 1, 4, wild}, &texture),
           kQANotSupported);
    EXPECT(QATextureNew(tour_own_engine, 0, kQAPixel_RGB16, &(TQAImage){1 << 30, 2, 4, wild},
                        &texture),
           kQAParamErr);
    QASetInt(canvas, kQATag_ZFunction, 99);
    EXPECT(QAGetInt(canvas, kQATag_ZFunction), kQAZFunction_LT);
    TQAError (*const *ati_slots)(void) = QAGetPtr(canvas, (TQATagPtr)kATIRaveExtFuncs);
    EXPECT(ati_slots[60](), kQANotSupported);
    SUCCEED(QARenderEnd(canvas, NULL));
    EXPECT(canvas_at(8, 8), GREEN);
}

/* Larger than a packet and than either transport's buffers, with padded rows that run upwards. */
static void send_a_large_texture(void)
{
    enum { LARGE = 1024, ROW = LARGE + 3 };
    uint32_t *texels = NewPtrClear(4 * LARGE * ROW), *last_row = texels + (LARGE - 1) * ROW;
    for (int i = 0; i < LARGE * ROW; i++)
        texels[i] = i / ROW < LARGE / 2 ? RED : i % ROW < LARGE / 2 ? GREEN : BLUE;
    TQATexture *texture = NULL;
    SUCCEED(QATextureNew(tour_own_engine, kQATexture_NoCopy, kQAPixel_RGB32,
                         &(TQAImage){LARGE, LARGE, -4 * ROW, last_row}, &texture));
    SUCCEED(QATextureDetach(tour_own_engine, texture));
    DisposePtr(texels);
    QARenderStart(canvas, NULL, NULL);
    draw_texture(texture);
    SUCCEED(QARenderEnd(canvas, NULL));
    EXPECT(canvas_at(2, 2) == GREEN && canvas_at(13, 2) == BLUE && canvas_at(2, 13) == RED, 1);
    TQAPixelBuffer buffer;
    SUCCEED(QAAccessTexture(tour_own_engine, texture, 0, 0, &buffer));
    EXPECT(((const uint32_t *)buffer.baseAddr)[LARGE * LARGE - 1], RED);
}

/* Needs the setting rave_reread_textures. */
static void fill_a_texture_late(void)
{
    uint32_t texel = RED;
    TQATexture *texture = NULL;
    SUCCEED(
        QATextureNew(tour_own_engine, 0, kQAPixel_RGB32, &(TQAImage){1, 1, 4, &texel}, &texture));
    for (texel = GREEN; texel; texel >>= 8) {
        QARenderStart(canvas, NULL, NULL);
        draw_texture(texture);
        SUCCEED(QARenderEnd(canvas, NULL));
        EXPECT(canvas_at(8, 8), GREEN);
    }
}

static void delete_context(const TQADrawContext *context, const TQADevice *buffer,
                           const TQARect *dirty, void *refcon)
{
    (void)buffer, (void)dirty, (void)refcon;
    QADrawContextDelete((TQADrawContext *)context);
    canvas_open(kQAPixel_RGB32, kQAContext_None);
}

static void replace_a_context_in_its_notice(void)
{
    SUCCEED(QASetNoticeMethod(canvas, kQAMethod_ImageBuffer2DComposite,
                              (TQANoticeMethod){.bufferNoticeMethod = delete_context}, NULL));
    fill(canvas, RED);
    EXPECT(canvas_at(8, 8), 0);
    SUCCEED(fill(canvas, BLUE));
    EXPECT(canvas_at(8, 8), BLUE);
}

/* Another program runs while this one has a mesh half sent, and a notice open. */
static void yield(const TQADrawContext *context, const TQADevice *buffer, const TQARect *dirty,
                  void *refcon)
{
    (void)buffer, (void)dirty, (void)refcon;
    static TQAVGouraud v[3000];
    v[0] = gouraud(0, 0, WHITE);
    v[1] = gouraud(64, 0, WHITE);
    v[2] = gouraud(0, 64, WHITE);
    QADrawVGouraud(context, 3000, kQAVertexMode_Tri, v, NULL);
    Button();
    Button();
}

static void yield_in_mid_frame(void)
{
    SUCCEED(QASetNoticeMethod(canvas, kQAMethod_ImageBufferInitialize,
                              (TQANoticeMethod){.bufferNoticeMethod = yield}, NULL));
    QARenderStart(canvas, NULL, NULL);
    SUCCEED(QARenderEnd(canvas, NULL));
    EXPECT(canvas_at(8, 8), WHITE);
}

int main(void)
{
    tour_own_engine = QADeviceGetFirstEngine(NULL);
    follow_a_screen_that_changes();
    canvas_open(kQAPixel_RGB32, kQAContext_DoubleBuffer);
    make_mistakes();
    send_a_large_texture();
    replace_a_context_in_its_notice();
    yield_in_mid_frame();
    SUCCEED(QASetNoticeMethod(canvas, kQAMethod_ImageBufferInitialize, (TQANoticeMethod){0}, NULL));
    fill_a_texture_late();
    tour_print("The end");
    return 0;
}
