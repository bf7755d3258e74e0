#include "front_warp3d/amiga/bridge/arguments.h"

void *amiga_unpack_words(struct amiga_call *call, uint32_t address, void *host, size_t size,
                         const char *what)
{
    const uint8_t *guest = amiga_map(call, address, size, what);
    if (!guest)
        return NULL;
    load_be32_array(host, guest, size / 4);
    return host;
}

W3D_Driver *unpack_driver(struct amiga_call *call, uint32_t address)
{
    if (address && address != call->amiga->driver_address)
        amiga_refuse(call, "0x%08x is not a driver", (unsigned)address);
    return address && !call->refusal ? W3D_GetDrivers()[0] : NULL;
}

const uint8_t *unpack_error(struct amiga_call *call, uint32_t address)
{
    return call->error = amiga_map(call, address, 4, "the error variable");
}

W3D_Color *unpack_color(struct amiga_call *call, uint32_t address)
{
    return amiga_unpack_words(call, address, &call->color, sizeof call->color, "the colour");
}

W3D_Scissor *unpack_scissor(struct amiga_call *call, uint32_t address)
{
    return amiga_unpack_words(call, address, &call->scissor, sizeof call->scissor, "the scissor");
}

W3D_Fog *unpack_fog(struct amiga_call *call, uint32_t address)
{
    return amiga_unpack_words(call, address, &call->fog, sizeof call->fog, "the fog");
}

ULONG *unpack_word(struct amiga_call *call, uint32_t address)
{
    return amiga_unpack_words(call, address, &call->word, sizeof call->word, "the value");
}

W3D_Float *unpack_single(struct amiga_call *call, uint32_t address)
{
    return amiga_unpack_words(call, address, &call->single, sizeof call->single, "the value");
}

W3D_Double *unpack_real(struct amiga_call *call, uint32_t address)
{
    const uint8_t *guest = amiga_map(call, address, sizeof call->real, "the depth");
    if (!guest)
        return NULL;
    call->real = load_be_double(guest);
    return &call->real;
}

ULONG amiga_SetParameter(struct amiga_call *call, W3D_Context *host, ULONG target, uint32_t address)
{
    UWORD line_pattern = 0;
    void *value;
    if (target == W3D_STIPPLE_POLYGON) {
        value = amiga_map(call, address, AMIGA_PATTERN_SIZE, "the pattern");
    } else if (target == W3D_STIPPLE_LINE) {
        const uint8_t *guest = amiga_map(call, address, sizeof line_pattern, "the pattern");
        line_pattern = guest ? load_be16(guest) : 0;
        value = guest ? &line_pattern : NULL;
    } else if (target == W3D_FOG_COLOR) {
        value = amiga_unpack_words(call, address, &call->color, sizeof(W3D_ColorRGB), "the colour");
    } else {
        value = unpack_word(call, address);
    }
    return call->refusal ? call->refusal : W3D_SetParameter(host, target, value);
}
