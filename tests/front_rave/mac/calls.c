#include "tests/front_rave/mac/calls.h"

#include <string.h>

#include "tests/front_rave/mac/mock.h"

/* Each call has sound arguments, which the input replaces a few at a time, so that most calls get
 * past their first check. The input also changes the structures that they point to. */
enum {
    ENGINE,
    OTHER_ENGINE,
    CONTEXT,
    TEXTURE,
    BITMAP,
    TABLE,
    DEVICE,
    RECT,
    CLIP,
    IMAGE,
    VERTICES,
    TRIANGLES,
    CALLBACK,
    GET_METHOD,
    RESULT,
    ZERO,
    THREE,
    SMALL,
    TAG,
    VALUE_COUNT
};

static const struct {
    const char *name;
    uint8_t arguments[6];
} signatures[] = {
    {"QADrawContextNew", {DEVICE, RECT, CLIP, ENGINE, SMALL, RESULT}},
    {"QADrawContextDelete", {CONTEXT}},
    {"QAColorTableNew", {ENGINE, ZERO, VERTICES, SMALL, RESULT}},
    {"QAColorTableDelete", {ENGINE, TABLE}},
    {"QATextureNew", {ENGINE, SMALL, SMALL, IMAGE, RESULT}},
    {"QABitmapNew", {ENGINE, SMALL, SMALL, IMAGE, RESULT}},
    {"QATexture", {ENGINE, TEXTURE, TABLE}},
    {"QABitmap", {ENGINE, BITMAP, TABLE}},
    {"QADevice", {DEVICE, ENGINE}},
    {"QAEngineCheckDevice", {ENGINE, DEVICE}},
    {"QAEngineGestalt", {ENGINE, TAG, RESULT}},
    {"QAAccessTextureEnd", {ENGINE, TEXTURE, RECT}},
    {"QAAccessTexture", {ENGINE, TEXTURE, ZERO, ZERO, RESULT}},
    {"QAAccessBitmapEnd", {ENGINE, BITMAP, RECT}},
    {"QAAccessBitmap", {ENGINE, BITMAP, ZERO, RESULT}},
    {"QARegisterDrawNotificationProc", {RECT, CALLBACK, ZERO, RESULT}},
    {"QARegisterEngine", {GET_METHOD, SMALL}},
    {"QARegisterDrawMethod", {CONTEXT, SMALL, CALLBACK}},
    {"QA", {SMALL, SMALL}},
    {"setPtr", {CONTEXT, TAG, TEXTURE}},
    {"setNoticeMethod", {CONTEXT, THREE, CALLBACK, SMALL}},
    {"getNoticeMethod", {CONTEXT, THREE, RESULT, RESULT}},
    {"set", {CONTEXT, TAG, SMALL}},
    {"get", {CONTEXT, TAG}},
    {"drawTriMesh", {CONTEXT, THREE, TRIANGLES}},
    {"drawV", {CONTEXT, SMALL, THREE, VERTICES, TRIANGLES}},
    {"drawBitmap", {CONTEXT, VERTICES, BITMAP}},
    {"draw", {CONTEXT, VERTICES, VERTICES, VERTICES, ZERO}},
    {"submit", {CONTEXT, SMALL, VERTICES}},
    {"accessDrawBufferEnd", {CONTEXT, RECT}},
    {"accessZBufferEnd", {CONTEXT, RECT}},
    {"access", {CONTEXT, RESULT}},
    {"textureFromContext", {CONTEXT, ZERO, RESULT}},
    {"bitmapFromContext", {CONTEXT, ZERO, RESULT}},
    {"atiTextureUpdate", {SMALL, SMALL, IMAGE, TEXTURE}},
    {"atiBindCodeBook", {TEXTURE, VERTICES}},
    {"atiGetDrawBuffer", {CONTEXT, RESULT}},
    {"", {CONTEXT, RECT, ZERO}},
};

static struct {
    const uint8_t *data;
    size_t size;
    uint32_t values[VALUE_COUNT];
    uint32_t structures, structures_end;
} run;

static uint32_t next_byte(void)
{
    if (!run.size)
        return 0;
    run.size--;
    return *run.data++;
}

/* Sizes between a few hundred and the limits are left out, being valid and only slow. */
static uint32_t wild_value(void)
{
    static const uint32_t extremes[] = {-1,     -8,         INT32_MAX,  0x80000000,
                                        0x7FFF, 0x7FC00000, 0x7F800000, 0x10000};
    uint32_t kind = next_byte() % 5, byte = next_byte();
    const uint32_t choices[] = {byte, extremes[byte % 8], run.values[byte % VALUE_COUNT],
                                MOCK_SIZE - byte, run.structures + 2 * byte};
    return choices[kind];
}

static uint32_t sound_value(uint8_t kind)
{
    if (kind == SMALL)
        return next_byte() % 64;
    if (kind != TAG)
        return run.values[kind];
    uint32_t byte = next_byte();
    return byte < 160 ? byte : byte - 160 + 1000;
}

static void keep_result(const char *name, uint32_t returned)
{
    static const struct {
        const char *name;
        int kind;
    } makers[] = {
        {"QADrawContextNew", CONTEXT},   {"QAColorTableNew", TABLE}, {"QATextureNew", TEXTURE},
        {"textureFromContext", TEXTURE}, {"QABitmapNew", BITMAP},    {"bitmapFromContext", BITMAP},
    };
    for (size_t i = 0; i < sizeof makers / sizeof *makers; i++) {
        if (returned == kQANoErr && strcmp(name, makers[i].name) == 0)
            run.values[makers[i].kind] = peek(run.values[RESULT], 4);
    }
    if (returned && strcmp(name, "QADeviceGetNextEngine") == 0)
        run.values[OTHER_ENGINE] = returned;
}

static void step(void)
{
    uint32_t choice = next_byte(), number = choice % 80, arguments[8] = {0};
    const char *name = tp_mac_call_name(number);
    if (!name) {
        uint32_t offset = 2 * next_byte() % (run.structures_end - run.structures);
        poke(run.structures + offset, choice & 1 ? 2 : 4, wild_value());
        return;
    }
    size_t row = 0;
    while (strncmp(name, signatures[row].name, strlen(signatures[row].name)) != 0)
        row++;
    for (int i = 0; i < 6; i++)
        arguments[i] = sound_value(signatures[row].arguments[i]);
    for (uint32_t changes = choice / 80; changes--;) {
        uint32_t at = next_byte() % 6;
        arguments[at] = wild_value();
    }
    mock.f1 = (double)(int32_t)arguments[2] / 8;
    keep_result(name, tp_mac_dispatch(mock.bridge, number, arguments, &mock.f1));
}

static uint32_t callback(const uint32_t arguments[5])
{
    (void)arguments;
    uint32_t byte = next_byte();
    for (uint32_t steps = byte % 3; steps--;)
        step();
    return byte == 255 ? kQAError : kQANoErr;
}

static uint32_t get_method(const uint32_t arguments[5])
{
    poke(arguments[1], 4, run.values[CALLBACK]);
    return kQANoErr;
}

void run_calls(const uint8_t *data, size_t size)
{
    enum { END = 0x7FFF };
    uint32_t *values = run.values, pixels = room(4096);
    memset(run.values, 0, sizeof run.values);
    run.data = data;
    run.size = size;
    values[ENGINE] = mock.engine;
    values[THREE] = 3;
    values[CALLBACK] = put_function(callback);
    values[GET_METHOD] = put_function(get_method);

    run.structures = room(0);
    uint32_t region = SHORTS(28, 0, 0, 9, 9, 1, 2, 9, END, 9, 2, 9, END, END);
    values[DEVICE] = WORDS(kQADeviceGDevice, put_gdevice(pixels, 16, 16, 32), 3, 16, 16, pixels);
    values[RECT] = WORDS(0, 12, 0, 12, 2, 10, 2, 10);
    values[CLIP] = WORDS(kQAClipRgn, WORDS(region));
    values[IMAGE] = WORDS(4, 2, 16, pixels, 2, 1, 8, pixels, 1, 1, 4, pixels);
    values[TRIANGLES] = WORDS(0, 0, 1, 2, 1, 2, 1, 0, 0, 0, 2, 4);
    values[VERTICES] = FLOATS(0, 0, 0, 1, 1, 1, 1, 1, 9, 0, 0, 1, 1, 0, 0, 1, 0, 9, 0, 1, 0, 1);
    run.structures_end = room(4096);
    values[RESULT] = room(256);
    CALL(QADrawContextNew, values[DEVICE], values[RECT], 0, mock.engine, 0, values[RESULT]);
    values[CONTEXT] = peek(values[RESULT], 4);
    while (run.size)
        step();
}

TQADrawContext *new_device_keeper(void)
{
    const TQADevice device = {kQADeviceOffscreen, {.offscreenDevice = {kQAPixel_RGB32}}};
    const TQARect rect = {0, 1, 0, 1};
    TQADrawContext *keeper = NULL;
    QADrawContextNew(&device, &rect, NULL, QADeviceGetFirstEngine(NULL), 0, &keeper);
    return keeper;
}
