#include "front_rave/mac/bridge/records.h"

#include "core/pixels/format.h"
#include "core/surface/surface.h"

enum {
    GDEVICE_PIXMAP = 22,
    GDEVICE_SIZE = 42,
    PIXMAP_ROW_BYTES = 4,
    PIXMAP_BOUNDS = 6,
    PIXMAP_PIXEL_SIZE = 32,
    PIXMAP_SIZE = 38,
    ROW_BYTES_MASK = 0x3FFF,
};

bool mac_read_rect(const tp_mac *mac, uint32_t address, TQARect *rect)
{
    const uint8_t *at = mac_map(mac, address, MAC_RECT_SIZE, "the rectangle");
    if (at)
        *rect = (TQARect){mac_long(at, 0), mac_long(at, 1), mac_long(at, 2), mac_long(at, 3)};
    return at != NULL;
}

void mac_store_rect(uint8_t *record, const TQARect *rect)
{
    store_be32_array(record, (const uint32_t[]){rect->left, rect->right, rect->top, rect->bottom},
                     4);
}

struct mac_hint mac_read_hint(const tp_mac *mac, uint32_t address, TQARect *storage)
{
    if (address && mac_read_rect(mac, address, storage))
        return (struct mac_hint){storage, kQANoErr};
    return (struct mac_hint){NULL, address ? kQAParamErr : kQANoErr};
}

struct rect mac_toolbox_rect(const uint8_t *record)
{
    return (struct rect){
        .top = (int16_t)load_be16(record),
        .left = (int16_t)load_be16(record + 2),
        .bottom = (int16_t)load_be16(record + 4),
        .right = (int16_t)load_be16(record + 6),
    };
}

const uint8_t *mac_map_handle(const tp_mac *mac, uint32_t handle_address, uint32_t size,
                              const char *what)
{
    const uint8_t *master_pointer = mac_map(mac, handle_address, 4, what);
    return master_pointer ? mac_map(mac, load_be32(master_pointer), size, what) : NULL;
}

/* Gives the front-end no pointer whose extent is not known to be the guest's. */
static bool map_pixels(const tp_mac *mac, uint32_t address, TQAImagePixelType type, TQAImage *image)
{
    pixel_format format = rave_pixel_format(type);
    image->pixmap = NULL;
    if (!address || format == FORMAT_NONE || image->width <= 0 || image->height <= 0)
        return true;
    if (image->width <= RECT_LIMIT && image->height <= RECT_LIMIT) {
        int32_t row = (int32_t)format_row_bytes(format, (int)image->width);
        image->pixmap =
            guest_map_strided(&mac->memory, address, format_row_count(format, (int)image->height),
                              image->rowBytes ? (int32_t)image->rowBytes : row, row);
    }
    if (!image->pixmap)
        mac_refuse_address(mac, address, "a part of the pixels");
    return image->pixmap != NULL;
}

bool mac_read_image(const tp_mac *mac, uint32_t address, TQAImagePixelType type, TQAImage *image)
{
    const uint8_t *at = mac_map(mac, address, MAC_IMAGE_SIZE, "the image");
    if (!at)
        return false;
    *image = (TQAImage){mac_long(at, 0), mac_long(at, 1), mac_long(at, 2), NULL};
    return map_pixels(mac, mac_long(at, 3), type, image);
}

static bool describe_memory(const tp_mac *mac, uint32_t base_address, TQAImagePixelType type,
                            TQAImage image, struct mac_device *device)
{
    if (!map_pixels(mac, base_address, type, &image))
        return false;
    device->base_address = base_address;
    device->native = (TQADevice){
        kQADeviceMemory,
        {.memoryDevice = {image.rowBytes, type, image.width, image.height, image.pixmap}},
    };
    return true;
}

bool mac_read_gdevice(const tp_mac *mac, uint32_t gdevice, struct mac_device *device)
{
    *device = (struct mac_device){.native.deviceType = kQADeviceGDevice, .gdevice = gdevice};
    const uint8_t *record = mac_map_handle(mac, gdevice, GDEVICE_SIZE, "the GDevice");
    const uint8_t *pixmap = record ? mac_map_handle(mac, load_be32(record + GDEVICE_PIXMAP),
                                                    PIXMAP_SIZE, "the GDevice's PixMap")
                                   : NULL;
    if (!pixmap)
        return false;
    unsigned depth = load_be16(pixmap + PIXMAP_PIXEL_SIZE);
    if (depth != 16 && depth != 32)
        return true;
    struct rect bounds = mac_toolbox_rect(pixmap + PIXMAP_BOUNDS);
    TQAImage image = {rect_width(bounds), rect_height(bounds),
                      load_be16(pixmap + PIXMAP_ROW_BYTES) & ROW_BYTES_MASK, NULL};
    return describe_memory(mac, load_be32(pixmap), depth == 16 ? kQAPixel_RGB16 : kQAPixel_RGB32,
                           image, device);
}

bool mac_read_device(const tp_mac *mac, uint32_t address, struct mac_device *device)
{
    const uint8_t *at = mac_map(mac, address, MAC_DEVICE_SIZE, "the device");
    if (!at)
        return false;
    *device = (struct mac_device){.native.deviceType = mac_long(at, 0)};
    if (device->native.deviceType == kQADeviceGDevice)
        return mac_read_gdevice(mac, mac_long(at, 1), device);
    if (device->native.deviceType == kQADeviceMemory) {
        TQAImage image = {mac_long(at, 3), mac_long(at, 4), mac_long(at, 1), NULL};
        return describe_memory(mac, mac_long(at, 5), mac_long(at, 2), image, device);
    }
    if (device->native.deviceType == kQADeviceOffscreen)
        device->native.device.offscreenDevice.pixelType = mac_long(at, 1);
    return true;
}

void mac_store_pixel_buffer(uint8_t *record, const TQAPixelBuffer *buffer, uint32_t base_address)
{
    const uint32_t words[] = {buffer->rowBytes, buffer->pixelType, buffer->width, buffer->height,
                              base_address};
    store_be32_array(record, words, COUNT_OF(words));
}
