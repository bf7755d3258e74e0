/* Draws until the server goes, waits for another, and draws again. */
#include "front_rave/mac/programs/toolbox.h"
#include "tests/front_rave/mac/guest/tour.h"

static uint32_t texels[2] = {RED, GREEN};

static void await_engine(void)
{
    const TQADevice screen = {kQADeviceGDevice, {.gDevice = GetMainDevice()}};
    while (!(tour_own_engine = QADeviceGetFirstEngine(&screen)))
        continue;
    canvas_open(kQAPixel_RGB32, kQAContext_DoubleBuffer);
}

static TQATexture *new_texture(uint32_t *texel)
{
    TQATexture *texture = NULL;
    SUCCEED(
        QATextureNew(tour_own_engine, 0, kQAPixel_RGB32, &(TQAImage){1, 1, 4, texel}, &texture));
    return texture;
}

static TQAError draw_frame(const TQATexture *texture)
{
    QARenderStart(canvas, NULL, NULL);
    draw_texture(texture);
    return QARenderEnd(canvas, NULL);
}

static void expect_errors(TQADrawContext *context, TQATexture *texture)
{
    TQAPixelBuffer buffer;
    QARenderStart(context, NULL, NULL);
    draw_square(context, 0, BLUE);
    QASetInt(context, kQATag_Blend, kQABlend_Interpolate);
    EXPECT(QAGetInt(context, kQATag_Blend), kQABlend_Interpolate);
    EXPECT(QAAccessDrawBuffer(context, &buffer), kQAError);
    EXPECT(QAAccessTexture(tour_own_engine, texture, 0, 0, &buffer) != kQANoErr, 1);
    EXPECT(QARenderEnd(context, NULL), kQAError);
    EXPECT(QASync(context), kQAError);
}

int main(void)
{
    tour_print(QADeviceGetFirstEngine(&(TQADevice){kQADeviceGDevice, {.gDevice = GetMainDevice()}})
                   ? "A server is there"
                   : "No server is there");
    await_engine();
    TQADrawContext *old_context = canvas;
    TQATexture *old_texture = new_texture(&texels[0]);
    SUCCEED(draw_frame(old_texture));
    EXPECT(canvas_at(8, 8), RED);
    tour_print("Drawing");
    while (draw_frame(old_texture) == kQANoErr)
        continue;
    expect_errors(old_context, old_texture);
    tour_print("The server is lost");

    await_engine();
    TQATexture *texture = new_texture(&texels[1]);
    expect_errors(old_context, old_texture);
    QATextureDelete(tour_own_engine, old_texture);
    QADrawContextDelete(old_context);
    SUCCEED(draw_frame(texture));
    EXPECT(canvas_at(8, 8), GREEN);
    tour_print("Drawing again");
    return 0;
}
