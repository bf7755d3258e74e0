/* Core's limits, and life after reaching one. */
#include <RAVE.h>
#include <string.h>

#include "tests/support/stage.h"

static struct scene_target *open_tiny(void)
{
    return scene_open(SCENE_RAVE, &(struct scene_target_desc){.width = 1, .height = 1});
}

TEST(once_surfaces_have_run_out_all_the_room_comes_back)
{
    enum { MORE_THAN_FIT = 4096 };
    static struct scene_target *targets[MORE_THAN_FIT];
    int counts[2] = {0};
    tp_set_option("backend", "null");
    for (int round = 0; round < 2; round++) {
        int *count = &counts[round];
        while (*count < MORE_THAN_FIT && (targets[*count] = open_tiny()))
            ++*count;
        ck_assert_ptr_nonnull(strstr(messages_take(), "surface"));
        for (int i = 0; i < *count; i++)
            scene_close(targets[i]);
    }
    ck_assert_int_gt(counts[0], 1000);
    ck_assert_int_eq(counts[1], counts[0]);
}

/* Each size takes an array of its own, and there are 4,095. Only bitmaps have so many sizes. */
TEST(more_sizes_of_texture_than_there_are_arrays_all_draw)
{
    enum { SIDE = 65, COUNT = SIDE * SIDE };
    static uint32_t pixels[COUNT];
    static uint32_t texels[COUNT];
    static TQABitmap *bitmaps[COUNT];
    TQADevice device = {.deviceType = kQADeviceMemory,
                        .device.memoryDevice = {4 * SIDE, kQAPixel_RGB32, SIDE, SIDE, pixels}};
    const TQAEngine *engine = QADeviceGetFirstEngine(&device);
    TQADrawContext *context;
    ck_assert_int_eq(QADrawContextNew(&device, &(TQARect){0, SIDE, 0, SIDE}, NULL, engine,
                                      kQAContext_NoZBuffer, &context),
                     kQANoErr);

    /* Each covers only pixels that later ones draw again, apart from its own corner. */
    QARenderStart(context, NULL, NULL);
    for (int i = 0; i < COUNT; i++) {
        int x = i % SIDE;
        int y = i / SIDE;
        texels[0] = (uint32_t)i;
        TQAImage image = {SIDE - x, SIDE - y, 4 * SIDE, texels};
        ck_assert_int_eq(QABitmapNew(engine, 0, kQAPixel_RGB32, &image, &bitmaps[i]), kQANoErr);
        QADrawBitmap(context, (&(TQAVGouraud){(float)x, (float)y, 0, 1, 1, 1, 1, 1}), bitmaps[i]);
    }
    ck_assert_int_eq(QARenderEnd(context, NULL), kQANoErr);
    ck_assert_int_eq(QASync(context), kQANoErr);
    for (int i = 0; i < COUNT; i++) {
        assert_rgb(pixels[i], i, 0);
        QABitmapDelete(engine, bitmaps[i]);
    }
    QADrawContextDelete(context);
    assert_nothing_logged();
}
