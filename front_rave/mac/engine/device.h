/* Copying a context's part of its device to and from the host, which draws on a copy of it. */
#pragma once

#include "front_rave/mac/engine/system.h"

struct device {
    GDHandle screen; /* Or NULL, for a device that stays as `memory` says. */
    TQADeviceMemory memory;
    TQARect area;
    uint32_t pixel_bytes; /* 0 if there are no pixels to copy. */
};

/* A screen as it is now. Its pixel type is kQAPixel_CL8 for any depth that RAVE cannot use. */
TQADeviceMemory device_read_screen(GDHandle screen);

/* False while a screen has another depth than it had. Nothing is copied then. */
bool device_is_usable(const struct device *device);

/* Both allow NULL. */
void device_shield_cursor(const struct device *device);
void device_show_cursor(const struct device *device);

/* Writes the area's rows, packed, at an address on the host. */
void device_send(const struct device *device, uint32_t address);

/* Reads the pixels of the picture that these words announce. */
void device_receive(const struct device *device, const uint32_t *picture);
