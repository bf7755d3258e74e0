#include "front_warp3d/amiga/bridge/drivers.h"

#include <stdio.h>

#include "front_warp3d/amiga/bridge/arguments.h"

ULONG amiga_describe_driver(struct amiga_call *call)
{
    uint32_t address = REGISTER(call, a1);
    uint8_t *guest =
        amiga_map_required(call, address, AMIGA_DRIVER_SIZE + AMIGA_DRIVER_NAME_SIZE, "the driver");
    if (!guest)
        return call->refusal;
    const W3D_Driver *driver = W3D_GetDrivers()[0];
    if (!driver)
        return W3D_NODRIVER;

    store_be32(guest, driver->ChipID);
    store_be32(guest + 4, driver->formats);
    store_be32(guest + 8, address + AMIGA_DRIVER_SIZE);
    store_be16(guest + 12, (uint16_t)driver->swdriver);
    snprintf((char *)guest + AMIGA_DRIVER_SIZE, AMIGA_DRIVER_NAME_SIZE, "%s", driver->name);
    call->amiga->driver_address = address;
    return W3D_SUCCESS;
}

_Static_assert(sizeof(struct w3d_mode) == sizeof(struct amiga_mode) &&
                   offsetof(struct w3d_mode, format) == offsetof(struct amiga_mode, format),
               "the front-end's modes are the guest's, but for byte order");

static ULONG choose_mode(struct amiga_call *call, const struct TagItem *tags,
                         ULONG (*choose)(const struct w3d_mode *, size_t, const struct TagItem *))
{
    size_t count = REGISTER(call, d3) < AMIGA_MAX_MODES ? REGISTER(call, d3) : AMIGA_MAX_MODES;
    size_t size = count * sizeof(struct w3d_mode);
    struct w3d_mode *modes = amiga_scratch(call, size);
    if (!modes || !amiga_unpack_words(call, REGISTER(call, a3), modes, size, "the list of modes"))
        return INVALID_ID;
    return choose(modes, count, tags);
}

ULONG amiga_BestModeID(struct amiga_call *call, const struct TagItem *tags)
{
    return choose_mode(call, tags, w3d_best_mode);
}

ULONG amiga_RequestMode(struct amiga_call *call, const struct TagItem *tags)
{
    return choose_mode(call, tags, w3d_request_mode);
}
