/* QuickDraw's regions. */
#pragma once

#include "front_rave/mac/bridge/bridge.h"

/* Makes a byte for each pixel of `area`, 1 inside the region and 0 outside, which the caller
 * frees. The mask is NULL if the region is a rectangle that holds all the area. */
TQAError mac_region_mask(const tp_mac *mac, uint32_t region_handle, struct rect area,
                         uint8_t **mask);
