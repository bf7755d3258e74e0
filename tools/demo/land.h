/* The demo's world: a lake at height 0 with an island, ringed by forest and mountains. */
#pragma once

#include "tools/demo/vector.h"

enum { LAND_CELLS = 128, LAND_MAP_SIZE = 1024, LAND_MOST_TREES = 2600 };

struct land_point {
    struct vector place, light;
};

struct tree {
    struct vector foot, light;
    float height;
    bool is_broadleaf;
};

struct land {
    struct land_point grid[LAND_CELLS + 1][LAND_CELLS + 1];
    struct tree trees[LAND_MOST_TREES];
    int tree_count;
};

struct vector land_sun(void);

void land_build(struct land *land);

/* The ground's colours, 0xAARRGGBB, for a texture that spans the grid. */
void land_paint(uint32_t map[LAND_MAP_SIZE][LAND_MAP_SIZE]);
