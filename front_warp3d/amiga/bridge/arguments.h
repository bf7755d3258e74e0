/* unpack_KIND turns a register into what the front-end's function takes, for each kind of argument
 * in vectors.def. A null pointer stays null, and a wild one refuses the call. */
#pragma once

#include "front_warp3d/amiga/bridge/contexts.h"
#include "front_warp3d/amiga/bridge/fields.h"
#include "front_warp3d/amiga/bridge/textures.h"

static inline ULONG unpack_value(struct amiga_call *call, uint32_t value)
{
    (void)call;
    return value;
}

static inline int unpack_integer(struct amiga_call *call, uint32_t value)
{
    (void)call;
    return (int)value;
}

/* The register's upper half holds rubbish. */
static inline W3D_Bool unpack_flag(struct amiga_call *call, uint32_t value)
{
    (void)call;
    return (W3D_Bool)value;
}

/* For data that the front-end checks and reads in guest memory. */
static inline void *unpack_address(struct amiga_call *call, uint32_t address)
{
    (void)call;
    return as_pointer(address);
}

static inline W3D_Context *unpack_context(struct amiga_call *call, uint32_t address)
{
    struct amiga_context *context = call->context = amiga_find_context(call->amiga, address);
    if (UNLIKELY(!context)) {
        amiga_refuse(call, "0x%08x is not a context", (unsigned)address);
        return NULL;
    }
    /* Programs write this field themselves. */
    context->host->FrontFaceOrder = load_be32(context->guest + CONTEXT_FRONT_FACE);
    return context->host;
}

static inline W3D_Context *unpack_any_context(struct amiga_call *call, uint32_t address)
{
    return address ? unpack_context(call, address) : NULL;
}

static inline W3D_Texture *unpack_texture(struct amiga_call *call, uint32_t address)
{
    call->texture = amiga_find_texture(call->amiga, address);
    return amiga_host_texture(call->texture, address);
}

/* For a structure that is all 32-bit fields. Gives `host`, or NULL. */
void *amiga_unpack_words(struct amiga_call *call, uint32_t address, void *host, size_t size,
                         const char *what);

W3D_Driver *unpack_driver(struct amiga_call *call, uint32_t address);
const uint8_t *unpack_error(struct amiga_call *call, uint32_t address);
W3D_Color *unpack_color(struct amiga_call *call, uint32_t address);
W3D_Scissor *unpack_scissor(struct amiga_call *call, uint32_t address);
W3D_Fog *unpack_fog(struct amiga_call *call, uint32_t address);
ULONG *unpack_word(struct amiga_call *call, uint32_t address);
W3D_Float *unpack_single(struct amiga_call *call, uint32_t address);
W3D_Double *unpack_real(struct amiga_call *call, uint32_t address);

ULONG amiga_SetParameter(struct amiga_call *call, W3D_Context *host, ULONG target,
                         uint32_t address);
