#include "front_warp3d/amiga/bridge/drivers.h"

#include <stdio.h>

#include "front_warp3d/amiga/bridge/arguments.h"
#include "front_warp3d/amiga/bridge/tags.h"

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

static size_t count_modes(const struct amiga_call *call)
{
    return REGISTER(call, d3) < AMIGA_MAX_MODES ? REGISTER(call, d3) : AMIGA_MAX_MODES;
}

static const struct w3d_mode *load_modes(struct amiga_call *call)
{
    size_t size = count_modes(call) * sizeof(struct w3d_mode);
    struct w3d_mode *modes = amiga_scratch(call, size);
    return modes ? amiga_unpack_words(call, REGISTER(call, a3), modes, size, "the list of modes")
                 : NULL;
}

static ULONG choose_mode(struct amiga_call *call, const struct TagItem *tags,
                         ULONG (*choose)(const struct w3d_mode *, size_t, const struct TagItem *))
{
    const struct w3d_mode *modes = load_modes(call);
    return modes ? choose(modes, count_modes(call), tags) : INVALID_ID;
}

uint32_t amiga_offer_modes(struct amiga_call *call)
{
    const struct TagItem *tags = unpack_tags(call, REGISTER(call, a0));
    const struct w3d_mode *modes = load_modes(call);
    size_t count = count_modes(call);
    uint8_t *guest =
        modes ? amiga_map(call, REGISTER(call, a3), count * sizeof *modes, "the list of modes")
              : NULL;
    uint32_t offered = 0;
    for (size_t i = 0; guest && i < count; i++) {
        if (w3d_offers_mode(&modes[i], tags))
            offered++;
        else
            store_be32(guest + i * sizeof *modes + offsetof(struct amiga_mode, format), 0);
    }
    return offered;
}

ULONG amiga_BestModeID(struct amiga_call *call, const struct TagItem *tags)
{
    return choose_mode(call, tags, w3d_best_mode);
}

ULONG amiga_RequestMode(struct amiga_call *call, const struct TagItem *tags)
{
    return choose_mode(call, tags, w3d_request_mode);
}
