/* The calls that cross the wire, and their arguments. The guest's encoder and the server's decoder
 * both walk this table. A call's number is the bridge's. */
#pragma once

#include "front_rave/mac/bridge/numbers.h"
#include "front_rave/mac/wire/wire.h"

enum wire_argument {
    ARG_END,
    ARG_ENGINE, /* Implied. */

    /* One word each. */
    ARG_VALUE,
    ARG_FLOAT,
    ARG_CONTEXT,
    ARG_CONTEXT_OR_NULL,
    ARG_OBJECT, /* A texture, bitmap or table; or 0, or WIRE_WILD_OBJECT. */
    ARG_STAGED, /* An address in the stage, or 0. */

    /* What a pointer points at. */
    ARG_GOURAUD,
    ARG_TEXTURED,
    ARG_DEVICE,
    ARG_RECT_OR_NULL, /* A word that is 0 for NULL, and four more. */

    /* Outputs, which come back with the result. The last three lend their pixels too. */
    ARG_OUT_GESTALT,
    ARG_OUT_OBJECT,
    ARG_OUT_PIXELS,
    ARG_OUT_DEVICE,
    ARG_OUT_DEPTHS,
};

enum { WIRE_MAX_ARGUMENTS = 5 };

static const uint8_t wire_record_words[] = {
    [ARG_VALUE] = 1,        [ARG_FLOAT] = 1,           [ARG_CONTEXT] = 1,
    [ARG_OBJECT] = 1,       [ARG_CONTEXT_OR_NULL] = 1, [ARG_STAGED] = 1,
    [ARG_GOURAUD] = 8,      [ARG_TEXTURED] = 16,       [ARG_DEVICE] = 6,
    [ARG_RECT_OR_NULL] = 5, [ARG_OUT_OBJECT] = 1,      [ARG_OUT_GESTALT] = WIRE_MAX_ANSWER_WORDS,
    [ARG_OUT_PIXELS] = 5,   [ARG_OUT_DEVICE] = 6,      [ARG_OUT_DEPTHS] = 6,
};

static const uint8_t wire_calls[MAC_CALL_COUNT][WIRE_MAX_ARGUMENTS] = {
    [MAC_QADrawContextDelete] = {ARG_CONTEXT},
    [MAC_QAColorTableNew] = {ARG_ENGINE, ARG_VALUE, ARG_STAGED, ARG_VALUE, ARG_OUT_OBJECT},
    [MAC_QAColorTableDelete] = {ARG_ENGINE, ARG_OBJECT},
    [MAC_QATextureNew] = {ARG_ENGINE, ARG_VALUE, ARG_VALUE, ARG_STAGED, ARG_OUT_OBJECT},
    [MAC_QATextureDelete] = {ARG_ENGINE, ARG_OBJECT},
    [MAC_QATextureBindColorTable] = {ARG_ENGINE, ARG_OBJECT, ARG_OBJECT},
    [MAC_QABitmapNew] = {ARG_ENGINE, ARG_VALUE, ARG_VALUE, ARG_STAGED, ARG_OUT_OBJECT},
    [MAC_QABitmapDelete] = {ARG_ENGINE, ARG_OBJECT},
    [MAC_QABitmapBindColorTable] = {ARG_ENGINE, ARG_OBJECT, ARG_OBJECT},
    [MAC_QAEngineCheckDevice] = {ARG_ENGINE, ARG_DEVICE},
    [MAC_QAEngineGestalt] = {ARG_ENGINE, ARG_VALUE, ARG_OUT_GESTALT},
    [MAC_QAAccessTexture] = {ARG_ENGINE, ARG_OBJECT, ARG_VALUE, ARG_VALUE, ARG_OUT_PIXELS},
    [MAC_QAAccessTextureEnd] = {ARG_ENGINE, ARG_OBJECT, ARG_RECT_OR_NULL},
    [MAC_QAAccessBitmap] = {ARG_ENGINE, ARG_OBJECT, ARG_VALUE, ARG_OUT_PIXELS},
    [MAC_QAAccessBitmapEnd] = {ARG_ENGINE, ARG_OBJECT, ARG_RECT_OR_NULL},

    [MAC_setFloat] = {ARG_CONTEXT, ARG_VALUE, ARG_FLOAT},
    [MAC_setInt] = {ARG_CONTEXT, ARG_VALUE, ARG_VALUE},
    [MAC_setPtr] = {ARG_CONTEXT, ARG_VALUE, ARG_OBJECT},
    [MAC_drawPoint] = {ARG_CONTEXT, ARG_GOURAUD},
    [MAC_drawLine] = {ARG_CONTEXT, ARG_GOURAUD, ARG_GOURAUD},
    [MAC_drawTriGouraud] = {ARG_CONTEXT, ARG_GOURAUD, ARG_GOURAUD, ARG_GOURAUD, ARG_VALUE},
    [MAC_drawTriTexture] = {ARG_CONTEXT, ARG_TEXTURED, ARG_TEXTURED, ARG_TEXTURED, ARG_VALUE},
    [MAC_drawVGouraud] = {ARG_CONTEXT, ARG_VALUE, ARG_VALUE, ARG_STAGED},
    [MAC_drawVTexture] = {ARG_CONTEXT, ARG_VALUE, ARG_VALUE, ARG_STAGED},
    [MAC_drawBitmap] = {ARG_CONTEXT, ARG_GOURAUD, ARG_OBJECT},
    [MAC_renderStart] = {ARG_CONTEXT, ARG_RECT_OR_NULL, ARG_CONTEXT_OR_NULL},
    [MAC_renderEnd] = {ARG_CONTEXT, ARG_RECT_OR_NULL},
    [MAC_renderAbort] = {ARG_CONTEXT},
    [MAC_flush] = {ARG_CONTEXT},
    [MAC_sync] = {ARG_CONTEXT},
    [MAC_submitVerticesGouraud] = {ARG_CONTEXT, ARG_VALUE, ARG_STAGED},
    [MAC_submitVerticesTexture] = {ARG_CONTEXT, ARG_VALUE, ARG_STAGED},
    [MAC_drawTriMeshGouraud] = {ARG_CONTEXT, ARG_VALUE, ARG_STAGED},
    [MAC_drawTriMeshTexture] = {ARG_CONTEXT, ARG_VALUE, ARG_STAGED},
    [MAC_setNoticeMethod] = {ARG_CONTEXT, ARG_VALUE, ARG_VALUE},
    [MAC_submitMultiTextureParams] = {ARG_CONTEXT, ARG_VALUE, ARG_STAGED},
    [MAC_accessDrawBuffer] = {ARG_CONTEXT, ARG_OUT_PIXELS},
    [MAC_accessDrawBufferEnd] = {ARG_CONTEXT, ARG_RECT_OR_NULL},
    [MAC_accessZBuffer] = {ARG_CONTEXT, ARG_OUT_DEPTHS},
    [MAC_accessZBufferEnd] = {ARG_CONTEXT, ARG_RECT_OR_NULL},
    [MAC_clearDrawBuffer] = {ARG_CONTEXT, ARG_RECT_OR_NULL, ARG_CONTEXT_OR_NULL},
    [MAC_clearZBuffer] = {ARG_CONTEXT, ARG_RECT_OR_NULL, ARG_CONTEXT_OR_NULL},
    [MAC_textureFromContext] = {ARG_CONTEXT, ARG_VALUE, ARG_OUT_OBJECT},
    [MAC_bitmapFromContext] = {ARG_CONTEXT, ARG_VALUE, ARG_OUT_OBJECT},
    [MAC_swapBuffers] = {ARG_CONTEXT, ARG_RECT_OR_NULL},

    [MAC_atiClearDrawBuffer] = {ARG_CONTEXT, ARG_RECT_OR_NULL},
    [MAC_atiClearZBuffer] = {ARG_CONTEXT, ARG_RECT_OR_NULL},
    [MAC_atiTextureUpdate] = {ARG_VALUE, ARG_VALUE, ARG_STAGED, ARG_OBJECT},
    [MAC_atiBindCodeBook] = {ARG_OBJECT, ARG_STAGED},
    [MAC_atiGetDrawBuffer] = {ARG_CONTEXT, ARG_OUT_DEVICE},
};

/* How many words an argument adds to its message. */
static inline uint32_t wire_argument_words(enum wire_argument kind)
{
    return kind < ARG_OUT_GESTALT ? wire_record_words[kind] : 0;
}

__attribute__((always_inline)) static inline uint32_t wire_call_words(enum mac_call call)
{
    uint32_t words = 0;
    for (int i = 0; i < WIRE_MAX_ARGUMENTS; i++)
        words += wire_argument_words(wire_calls[call][i]);
    return words;
}
