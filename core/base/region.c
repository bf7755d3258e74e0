#include "core/base/region.h"

/* The part that would gain the fewest needless pixels by joining the area. -1 if the area is better
 * left apart. */
static int part_to_join(const struct region *region, struct rect area)
{
    int best = -1;
    int64_t least = region->count < REGION_MOST_PARTS ? REGION_PART_COST : INT64_MAX;
    for (int i = 0; i < region->count; i++) {
        int64_t waste = (int64_t)rect_area(rect_union(region->parts[i], area)) -
                        (int64_t)rect_area(region->parts[i]) - (int64_t)rect_area(area);
        if (waste < least) {
            least = waste;
            best = i;
        }
    }
    return best;
}

void region_add(struct region *region, struct rect area)
{
    if (rect_is_empty(area) || region_covers(region, area))
        return;
    region->bounds = rect_union(region->bounds, area);
    for (int i; (i = part_to_join(region, area)) >= 0;) {
        area = rect_union(area, region->parts[i]);
        region->parts[i] = region->parts[--region->count];
    }
    region->parts[region->count++] = area;

    size_t total = 0;
    for (int i = 0; i < region->count; i++)
        total += rect_area(region->parts[i]);
    if (total >= rect_area(region->bounds)) {
        region->parts[0] = region->bounds;
        region->count = 1;
    }
}

bool region_covers(const struct region *region, struct rect area)
{
    for (int i = 0; i < region->count; i++) {
        if (rect_contains(region->parts[i], area))
            return true;
    }
    return false;
}

bool region_meets(const struct region *region, struct rect area)
{
    for (int i = 0; i < region->count; i++) {
        if (!rect_is_empty(rect_intersect(region->parts[i], area)))
            return true;
    }
    return false;
}
