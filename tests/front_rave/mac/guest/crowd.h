/* A frame of 5,000 single textured triangles at 640x480, built both natively and for the Mac. */
#pragma once

#include <RAVE.h>
#include <stdint.h>

/* The platform's. */
uint32_t crowd_microseconds(void);

/* Draws many such frames, and gives the shortest and the median time in microseconds. */
void crowd_run(const TQADevice *device, uint32_t *best, uint32_t *median);
