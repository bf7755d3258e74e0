/* <triptych/amiga.h>: a bridge's life. */
#include <stdlib.h>

#include "core/settings/settings.h"
#include "front_warp3d/amiga/bridge/contexts.h"
#include "front_warp3d/amiga/bridge/textures.h"

tp_amiga *tp_amiga_create(tp_amiga_map map, void *user)
{
    if (!map) {
        log_warning("tp_amiga_create: the map function is NULL");
        return NULL;
    }
    /* The first use of a setting reads them all, and with them where the log goes. */
    setting(SETTING_LOG_LEVEL);
    tp_amiga *amiga = calloc(1, sizeof *amiga);
    if (amiga)
        amiga->memory = (struct guest_memory){map, user};
    else
        log_error("out of memory for an Amiga bridge");
    return amiga;
}

void tp_amiga_reset(tp_amiga *amiga)
{
    if (!amiga)
        return;
    amiga_forget_textures(amiga);
    amiga_forget_contexts(amiga);
    buffer_free(&amiga->scratch);
    memset(amiga->windows, 0, sizeof amiga->windows);
    amiga->driver_address = 0;
    amiga->greeted = false;
    settings_name_guest(NULL, 0);
}

void tp_amiga_destroy(tp_amiga *amiga)
{
    tp_amiga_reset(amiga);
    free(amiga);
}

__attribute__((noinline)) static uint32_t greet(tp_amiga *amiga,
                                                const struct tp_amiga_registers *registers)
{
    if (!amiga || !registers) {
        log_warning("tp_amiga_call: an argument is NULL");
        return W3D_ILLEGALINPUT;
    }
    if (registers->d6 != OP_RESET)
        return W3D_NODRIVER;

    tp_amiga_reset(amiga);
    amiga->greeted = registers->d1 == AMIGA_PROTOCOL;
    if (amiga->greeted)
        return W3D_SUCCESS;
    log_error("Warp3D.library speaks protocol %u and the host speaks %d: take both from one "
              "release of Triptych",
              (unsigned)registers->d1, AMIGA_PROTOCOL);
    return W3D_NODRIVER;
}

uint32_t tp_amiga_call(tp_amiga *amiga, const struct tp_amiga_registers *registers)
{
    if (UNLIKELY(!amiga || !registers || !amiga->greeted || registers->d6 == OP_RESET))
        return greet(amiga, registers);
    /* Without an initialiser, which would clear all the room for arguments. */
    struct amiga_call call;
    return amiga_dispatch(&call, amiga, registers);
}
