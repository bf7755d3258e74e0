#include "tests/front_rave/mac/guest/crowd.h"

#include "tests/front_rave/mac/guest/tour.h"

enum { COLUMNS = 100, ROWS = 50, FRAMES = 200, TEXELS = 64 };

static TQAVTexture vertices[ROWS * COLUMNS][3];

static TQATexture *make_scene(const TQAEngine *engine)
{
    static uint16_t texels[TEXELS * TEXELS];
    for (int i = 0; i < TEXELS * TEXELS; i++)
        texels[i] = (uint16_t)(i * 2654435761U >> 17);
    for (int i = 0; i < ROWS * COLUMNS; i++) {
        int row = i / COLUMNS;
        float x = (float)(i % COLUMNS) * 6.4F, y = (float)row * 9.6F;
        vertices[i][0] = textured(x, y, 0, 0);
        vertices[i][1] = textured(x + 12, y, 0.2F, 0);
        vertices[i][2] = textured(x, y + 12, 0, 0.2F);
    }
    TQATexture *texture = NULL;
    QATextureNew(engine, 0, kQAPixel_RGB16, &(TQAImage){TEXELS, TEXELS, 0, texels}, &texture);
    return texture;
}

void crowd_run(const TQADevice *device, uint32_t *best, uint32_t *median)
{
    const TQAEngine *engine = QADeviceGetFirstEngine(device);
    TQADrawContext *context = NULL;
    *best = *median = 0;
    if (QADrawContextNew(device, &(TQARect){0, 640, 0, 480}, NULL, engine, kQAContext_DoubleBuffer,
                         &context))
        return;
    TQATexture *texture = make_scene(engine);
    uint32_t times[FRAMES];
    for (int frame = 0; frame < FRAMES; frame++) {
        uint32_t start = crowd_microseconds();
        QASetFloat(context, kQATag_ColorBG_b, (float)(frame & 1));
        QARenderStart(context, NULL, NULL);
        QASetPtr(context, kQATag_Texture, texture);
        for (int i = 0; i < ROWS * COLUMNS; i++)
            QADrawTriTexture(context, &vertices[i][0], &vertices[i][1], &vertices[i][2], 0);
        if (QARenderEnd(context, NULL) || QASync(context))
            return;
        uint32_t time = crowd_microseconds() - start;
        int place = frame;
        for (; place && times[place - 1] > time; place--)
            times[place] = times[place - 1];
        times[place] = time;
    }
    *best = times[0];
    *median = times[FRAMES / 2];
    QATextureDelete(engine, texture);
    QADrawContextDelete(context);
}
