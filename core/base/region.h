/* A set of pixels as a few rectangles, so that drawing in far places costs only those places. It
 * may hold more than was added, and its parts may overlap. */
#pragma once

#include "core/base/rect.h"

enum {
    REGION_MOST_PARTS = 16,
    REGION_PART_COST = 128 * 128, /* One more read-back costs about as much as these pixels. */
};

/* Zeros make an empty region. */
struct region {
    struct rect bounds;
    int count;
    struct rect parts[REGION_MOST_PARTS]; /* They never add up to more than the bounds. */
};

void region_add(struct region *region, struct rect area);

static inline void region_empty(struct region *region)
{
    region->bounds = (struct rect){0};
    region->count = 0;
}

/* Whether one part holds all of the area. */
bool region_covers(const struct region *region, struct rect area);

bool region_meets(const struct region *region, struct rect area);
