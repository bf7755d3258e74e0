/* The host's half of a RAVE call from a Mac, with the test's own look-up of guest memory. */
#include <stdlib.h>

#include "tests/bench/count.h"
#include "tests/front_rave/mac/mock.h"

enum { SIDE = 64 };

static uint32_t draw_number, draw_arguments[8];

static void draw_triangle(void)
{
    tp_mac_dispatch(mock.bridge, draw_number, draw_arguments, &mock.f1);
}

static uint32_t vertex(float x, float y)
{
    return FLOATS(x, y, 0.5F, 1, 1, 1, 1, 1, x / SIDE, y / SIDE, 1, 0.5F, 0.25F, 0, 0, 0);
}

int main(void)
{
    mock_open();
    uint32_t context = room(4);
    uint32_t texture = room(4);
    uint32_t device =
        WORDS(kQADeviceMemory, 2 * SIDE, kQAPixel_RGB16, SIDE, SIDE, room(2 * SIDE * SIDE));
    bool failed =
        CALL(QADrawContextNew, device, WORDS(0, SIDE, 0, SIDE), 0, mock.engine, 0, context) ||
        CALL(QATextureNew, mock.engine, 0, kQAPixel_RGB16,
             WORDS(SIDE, SIDE, 2 * SIDE, room(2 * SIDE * SIDE)), texture);
    context = peek(context, 4);
    CALL(setPtr, context, kQATag_Texture, peek(texture, 4));
    CALL(setInt, context, kQATag_TextureOp, kQATextureOp_Modulate);

    draw_number = number_of("drawTriTexture");
    draw_arguments[0] = context;
    draw_arguments[1] = vertex(10, 10);
    draw_arguments[2] = vertex(20, 10);
    draw_arguments[3] = vertex(10, 20);
    CALL(renderStart, context, 0, 0);
    count("guest triangle", "RAVE", draw_triangle);
    CALL(renderEnd, context, 0);
    mock_close();
    return !failed && triangles_were_drawn(1) ? EXIT_SUCCESS : EXIT_FAILURE;
}
