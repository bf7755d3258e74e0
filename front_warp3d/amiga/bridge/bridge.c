/* What all calls share: the guest's memory, and scratch room. */
#include "front_warp3d/amiga/bridge/bridge.h"

uint8_t *amiga_map_by_asking(struct amiga_call *call, uint32_t address, uint64_t size,
                             const char *what)
{
    const struct guest_memory *memory = &call->amiga->memory;
    uint8_t *host = guest_map(memory, address, size);
    uint8_t **window = &call->amiga->windows[address / WINDOW_SIZE];
    if (host && !*window)
        *window = guest_map(memory, address - address % WINDOW_SIZE, WINDOW_SIZE);
    if (!host && address)
        amiga_refuse(call, "%s at 0x%08x is outside the Amiga's memory", what, (unsigned)address);
    return host;
}

uint8_t *amiga_map_required(struct amiga_call *call, uint32_t address, uint64_t size,
                            const char *what)
{
    if (!address)
        amiga_refuse(call, "%s is NULL", what);
    return amiga_map(call, address, size, what);
}

void *amiga_scratch(struct amiga_call *call, size_t size)
{
    void *room = call->refusal ? NULL : buffer_reserve(&call->amiga->scratch, size ? size : 1);
    if (!room && !call->refusal)
        call->refusal = W3D_NOMEMORY;
    return room;
}
