#include "front_rave/mac/engine/device.h"

#include "front_rave/mac/engine/link.h"

TQADeviceMemory device_read_screen(GDHandle screen)
{
    const struct PixMap *map = *(*screen)->gdPMap;
    TQAImagePixelType type = map->pixelSize == 16   ? kQAPixel_RGB16
                             : map->pixelSize == 32 ? kQAPixel_RGB32
                                                    : kQAPixel_CL8;
    return (TQADeviceMemory){map->rowBytes & 0x3FFF, type, map->bounds.right - map->bounds.left,
                             map->bounds.bottom - map->bounds.top, map->baseAddr};
}

/* Games flip pages and change modes, so a screen is read anew each time. */
static TQADeviceMemory present_memory(const struct device *device)
{
    return device->screen ? device_read_screen(device->screen) : device->memory;
}

bool device_is_usable(const struct device *device)
{
    return present_memory(device).pixelType == device->memory.pixelType;
}

static long clamp(long value, long low, long high)
{
    return value < low ? low : value > high ? high : value;
}

/* The part of a rectangle that lies on the device. */
static TQARect on_device(const struct device *device, const TQADeviceMemory *memory, TQARect rect)
{
    if (!device_is_usable(device))
        return (TQARect){0};
    return (TQARect){clamp(rect.left, 0, memory->width), clamp(rect.right, 0, memory->width),
                     clamp(rect.top, 0, memory->height), clamp(rect.bottom, 0, memory->height)};
}

static uint8_t *pixel_at(const struct device *device, const TQADeviceMemory *memory, long x, long y)
{
    return (uint8_t *)memory->baseAddr + y * memory->rowBytes + x * (long)device->pixel_bytes;
}

void device_shield_cursor(const struct device *device)
{
    if (!device || !device->screen)
        return;
    TQADeviceMemory memory = present_memory(device);
    TQARect area = on_device(device, &memory, device->area);
    Rect all = (*(*device->screen)->gdPMap)->bounds;
    Rect global = {(short)(all.top + area.top), (short)(all.left + area.left),
                   (short)(all.top + area.bottom), (short)(all.left + area.right)};
    ShieldCursor(&global, 0);
}

void device_show_cursor(const struct device *device)
{
    if (device && device->screen)
        ShowCursor();
}

void device_send(const struct device *device, uint32_t address)
{
    if (!device->pixel_bytes)
        return;
    TQADeviceMemory memory = present_memory(device);
    TQARect area = device->area, part = on_device(device, &memory, area);
    device_shield_cursor(device);
    for (long y = part.top; y < part.bottom; y++) {
        long before = (y - area.top) * (area.right - area.left) + part.left - area.left;
        link_write(address + before * device->pixel_bytes, pixel_at(device, &memory, part.left, y),
                   (part.right - part.left) * device->pixel_bytes);
    }
    device_show_cursor(device);
}

void device_receive(const struct device *device, const uint32_t *picture)
{
    long left = device->area.left + (long)picture[PICTURE_LEFT];
    long top = device->area.top + (long)picture[PICTURE_TOP];
    long width = (long)picture[PICTURE_WIDTH], height = (long)picture[PICTURE_HEIGHT];
    TQADeviceMemory memory = present_memory(device);
    TQARect part = on_device(device, &memory, (TQARect){left, left + width, top, top + height});

    uint32_t done = 0, row_bytes = (part.right - part.left) * device->pixel_bytes;
    for (long y = part.top; row_bytes && y < part.bottom; y++) {
        uint32_t start = ((y - top) * width + part.left - left) * device->pixel_bytes;
        link_read(NULL, start - done);
        link_read(pixel_at(device, &memory, part.left, y), row_bytes);
        done = start + row_bytes;
    }
    link_read(NULL, 4 * wire_words_for(width * height * device->pixel_bytes) - done);
}
