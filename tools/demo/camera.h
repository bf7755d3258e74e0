/* The transformation and clipping that these three APIs leave to the program. */
#pragma once

#include "tools/demo/vector.h"
#include "tools/scene/scene.h"

struct camera {
    struct vector eye, right, up, forward;
    struct scene_rect screen;
    float focal_length; /* In pixels. */
};

struct corner {
    struct vector place, color;
    float alpha, u, v;
};

/* The most vertices that one triangle can become. */
enum { CAMERA_MOST_VERTICES = 21 };

struct camera camera_looking(struct vector eye, struct vector at, struct scene_rect screen);

/* The direction through a point of the screen, of length 1 along the camera's axis. */
struct vector camera_ray(const struct camera *camera, float x, float y);

/* Which side of the water is kept. */
enum side { BELOW_WATER = -1, BOTH_SIDES, ABOVE_WATER };

/* Writes a list of triangles in screen space, and gives the number of vertices. */
size_t camera_project(const struct camera *camera, const struct corner triangle[3], enum side side,
                      struct scene_vertex *out);
