/* What race.exe hands to the native judge, as a file. */
#pragma once

#include "tools/bench/measures.h"

#define PRESENTING_RECIPE ((struct recipe){"presenting", PLAIN_RECIPE})

enum { VIEW_WIDTH = 640, VIEW_HEIGHT = 480, ROUNDS = 15, FRAMES_IN_ROUND = 20 };
enum { LAST_POSE = (FRAMES_IN_ROUND - 1) % POSES };
enum side { SIDE_FLOOR, SIDE_DLLS, SIDES };

struct outcome {
    double milliseconds[SIDES][ROUNDS], cpu_milliseconds[SIDES][ROUNDS]; /* For a frame. */
    uint32_t screenshots[SIDES][VIEW_HEIGHT * VIEW_WIDTH];               /* 0xRRGGBB */
    char renderer[256];
};
