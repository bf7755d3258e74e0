/* A stream of bytes to the host. All the Mac's processes share it, which is safe because Mac OS
 * switches between them only when one yields. Nothing here waits for the host. */
#pragma once

#include "front_rave/mac/engine/system.h"

struct transport {
    /* False if this Mac has no such way to a host. */
    bool (*open)(void);
    void (*close)(void);

    /* 0 while no server is there. Otherwise a number that is new for each server. */
    uint32_t (*server)(void);

    /* Gives how many bytes it took. */
    uint32_t (*send)(const void *bytes, uint32_t size);

    /* Gives how many have come. They last until the next call. */
    uint32_t (*receive)(const uint8_t **bytes);
};

extern const struct transport virtio_transport, file_transport;
