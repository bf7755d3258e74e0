#include "front_rave/mac/bridge/region.h"

#include <stdlib.h>

#include "core/base/log.h"
#include "front_rave/mac/bridge/records.h"

enum { REGION_BOUNDS = 2, REGION_HEADER_SIZE = 10, END_MARK = 0x7FFF };

/* A region is a set of corners. Each flips inside and outside, to its right and below it. */
static void flip_from(uint8_t *mask, struct rect area, int x, int y)
{
    if (x < area.right && y < area.bottom)
        mask[(size_t)max_int(y - area.top, 0) * rect_width(area) + max_int(x - area.left, 0)] ^= 1;
}

static void spread_flips(uint8_t *mask, struct rect area)
{
    size_t width = rect_width(area);
    for (int y = 0; y < rect_height(area); y++) {
        uint8_t *row = mask + y * width, inside = 0;
        for (size_t x = 0; x < width; x++) {
            inside ^= row[x];
            row[x] = y ? inside ^ (row - width)[x] : inside;
        }
    }
}

/* Each scan line is y, some x and a mark. One more mark ends them; false if it never comes. */
static bool mark_scan_lines(uint8_t *mask, struct rect area, const uint8_t *region, size_t size)
{
    int y = END_MARK;
    for (size_t at = REGION_HEADER_SIZE; at + 2 <= size; at += 2) {
        int value = (int16_t)load_be16(region + at);
        if (y == END_MARK && value == END_MARK)
            return true;
        if (y == END_MARK || value == END_MARK)
            y = value;
        else
            flip_from(mask, area, value, y);
    }
    return false;
}

static void mark_rectangle(uint8_t *mask, struct rect area, struct rect box)
{
    if (rect_is_empty(box))
        return;
    flip_from(mask, area, box.left, box.top);
    flip_from(mask, area, box.right, box.top);
    flip_from(mask, area, box.left, box.bottom);
    flip_from(mask, area, box.right, box.bottom);
}

TQAError mac_region_mask(const tp_mac *mac, uint32_t region_handle, struct rect area,
                         uint8_t **mask)
{
    *mask = NULL;
    const uint8_t *region = mac_map_handle(mac, region_handle, 2, "the clip region");
    size_t size = region ? (size_t)max_int(load_be16(region), REGION_HEADER_SIZE) : 0;
    if (!region || !(region = mac_map_handle(mac, region_handle, size, "the clip region")))
        return kQAParamErr;
    struct rect box = mac_toolbox_rect(region + REGION_BOUNDS);
    if (size == REGION_HEADER_SIZE && rect_contains(box, area))
        return kQANoErr;

    uint8_t *bytes = calloc(rect_area(area) + 1, 1);
    if (!bytes) {
        log_error("out of memory for a Mac clip region");
        return kQAOutOfMemory;
    }
    if (size == REGION_HEADER_SIZE) {
        mark_rectangle(bytes, area, box);
    } else if (!mark_scan_lines(bytes, area, region, size)) {
        free(bytes);
        return mac_refuse(mac, "the clip region's scan lines do not end");
    }
    spread_flips(bytes, area);
    *mask = bytes;
    return kQANoErr;
}
