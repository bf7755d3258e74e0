/* RAVE's and the Toolbox's structures, as they lie in the guest. A function that gives false has
 * logged why. */
#pragma once

#include "front_rave/mac/bridge/bridge.h"

enum {
    MAC_RECT_SIZE = 16,
    MAC_IMAGE_SIZE = 16,
    MAC_PIXEL_BUFFER_SIZE = 20,
    MAC_DEVICE_SIZE = 24,
    MAC_Z_BUFFER_SIZE = 24,
    MAC_VECTOR_SIZE = 8,
};

/* The guest's `long` at an index. */
static inline int32_t mac_long(const uint8_t *record, size_t index)
{
    return (int32_t)load_be32(record + 4 * index);
}

bool mac_read_rect(const tp_mac *mac, uint32_t address, TQARect *rect);
void mac_store_rect(uint8_t *record, const TQARect *rect);

/* For a dirty rectangle, which is only the least that must be done. A wild one therefore stands
 * for everything, as NULL does, and the call goes ahead but reports `error`. */
struct mac_hint {
    const TQARect *rect;
    TQAError error;
};

struct mac_hint mac_read_hint(const tp_mac *mac, uint32_t address, TQARect *storage);

static inline TQAError mac_first_error(TQAError first, TQAError second)
{
    return first != kQANoErr ? first : second;
}

/* QuickDraw's Rect: four shorts. */
struct rect mac_toolbox_rect(const uint8_t *record);

/* Follows a Handle, and maps the first `size` bytes of its record. NULL, logged, on failure. */
const uint8_t *mac_map_handle(const tp_mac *mac, uint32_t handle_address, uint32_t size,
                              const char *what);

/* A null pixmap stays NULL, and so does one that the front-end will refuse unread. */
bool mac_read_image(const tp_mac *mac, uint32_t address, TQAImagePixelType type, TQAImage *image);

/* A GDevice that RAVE can draw on becomes a memory device. */
struct mac_device {
    TQADevice native;
    uint32_t base_address;
    uint32_t gdevice; /* The GDHandle, or 0. */
};

bool mac_read_device(const tp_mac *mac, uint32_t address, struct mac_device *device);
bool mac_read_gdevice(const tp_mac *mac, uint32_t gdevice, struct mac_device *device);

void mac_store_pixel_buffer(uint8_t *record, const TQAPixelBuffer *buffer, uint32_t base_address);
