/* The host's half of a Warp3D call from an Amiga, with the test's own look-up of guest memory. */
#include <stdlib.h>

#include "tests/bench/count.h"
#include "tests/front_warp3d/amiga/mock_amiga.h"

static tp_amiga *amiga;
static uint32_t context, triangle;

static uint32_t host(const struct tp_amiga_registers *registers)
{
    return tp_amiga_call(amiga, registers);
}

static void draw_triangle(void)
{
    CALL(OP_DrawTriangle, .a0 = context, .a1 = triangle);
}

int main(void)
{
    amiga = tp_amiga_create(mock_map, NULL);
    mock_boot(host);
    context = mock_context(mock_bitmap());
    uint32_t texture =
        mock_texture(context, LONGS(W3D_ATO_IMAGE, mock_zeros(2 * 64 * 64), W3D_ATO_FORMAT,
                                    W3D_R5G6B5, W3D_ATO_WIDTH, 64, W3D_ATO_HEIGHT, 64, TAG_DONE));
    triangle = mock_triangle(0xFF8040, texture);
    bool failed = !texture || CALL(OP_AllocZBuffer, .a0 = context);
    static const uint32_t states[] = {W3D_TEXMAPPING, W3D_PERSPECTIVE, W3D_GOURAUD, W3D_ZBUFFER};
    for (size_t i = 0; i < sizeof states / sizeof *states; i++)
        failed |= CALL(OP_SetState, .a0 = context, .d0 = states[i], .d1 = W3D_ENABLE) != 0;

    CALL(OP_LockHardware, .a0 = context);
    count("guest triangle", "Warp3D", draw_triangle);
    CALL(OP_UnLockHardware, .a0 = context);
    tp_amiga_destroy(amiga);
    return !failed && triangles_were_drawn(1) ? EXIT_SUCCESS : EXIT_FAILURE;
}
