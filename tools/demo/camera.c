#include "tools/demo/camera.h"

enum { PLANES = 6, MOST_CORNERS = 3 + PLANES };

static const float nearest = 0.5F, farthest = 250;

struct plane {
    struct vector normal;
    float offset;
};

struct polygon {
    struct corner corners[MOST_CORNERS];
    int count;
};

struct camera camera_looking(struct vector eye, struct vector at, struct scene_rect screen)
{
    struct vector forward = unit(add(at, times(eye, -1)));
    struct vector right = unit((struct vector){forward.z, 0, -forward.x});
    struct vector up = unit(add((struct vector){0, 1, 0}, times(forward, -forward.y)));
    return (struct camera){eye, right, up, forward, screen, 0.95F * (float)screen.height};
}

struct vector camera_ray(const struct camera *camera, float x, float y)
{
    float across =
        (x - (float)camera->screen.x - (float)camera->screen.width / 2) / camera->focal_length;
    float down =
        (y - (float)camera->screen.y - (float)camera->screen.height / 2) / camera->focal_length;
    return add(camera->forward, add(times(camera->right, across), times(camera->up, -down)));
}

static struct corner between(const struct corner *a, const struct corner *b, float t)
{
    return (struct corner){mix(a->place, b->place, t), mix(a->color, b->color, t),
                           a->alpha + t * (b->alpha - a->alpha), a->u + t * (b->u - a->u),
                           a->v + t * (b->v - a->v)};
}

static void clip(struct polygon *polygon, struct plane plane)
{
    float heights[MOST_CORNERS];
    int inside = 0;
    for (int i = 0; i < polygon->count; i++) {
        heights[i] = dot(polygon->corners[i].place, plane.normal) + plane.offset;
        inside += heights[i] >= 0;
    }
    if (inside == 0 || inside == polygon->count) {
        polygon->count = inside;
        return;
    }

    struct polygon whole = *polygon;
    polygon->count = 0;
    for (int i = 0; i < whole.count && polygon->count + 1 < MOST_CORNERS; i++) {
        int next = (i + 1) % whole.count;
        if (heights[i] >= 0)
            polygon->corners[polygon->count++] = whole.corners[i];
        if ((heights[i] >= 0) != (heights[next] >= 0)) {
            polygon->corners[polygon->count++] = between(&whole.corners[i], &whole.corners[next],
                                                         heights[i] / (heights[i] - heights[next]));
        }
    }
}

static struct scene_vertex on_screen(const struct camera *camera, const struct corner *corner)
{
    struct vector sight = add(corner->place, times(camera->eye, -1));
    struct scene_rect screen = camera->screen;
    float rhw = 1 / dot(sight, camera->forward);
    float zoom = camera->focal_length * rhw;
    return (struct scene_vertex){
        .x = (float)screen.x + (float)screen.width / 2 + dot(sight, camera->right) * zoom,
        .y = (float)screen.y + (float)screen.height / 2 - dot(sight, camera->up) * zoom,
        .z = (1 - nearest * rhw) * farthest / (farthest - nearest),
        .rhw = rhw,
        .r = corner->color.x,
        .g = corner->color.y,
        .b = corner->color.z,
        .a = corner->alpha,
        .u = corner->u,
        .v = corner->v,
    };
}

size_t camera_project(const struct camera *camera, const struct corner triangle[3], enum side side,
                      struct scene_vertex *out)
{
    struct polygon polygon = {{triangle[0], triangle[1], triangle[2]}, 3};
    clip(&polygon, (struct plane){camera->forward, -nearest - dot(camera->eye, camera->forward)});
    for (int edge = 0; edge < 4 && polygon.count; edge++) {
        int reach = (edge < 2 ? camera->screen.width : camera->screen.height) / 2 + 4;
        struct vector normal = add(times(camera->forward, (float)reach / camera->focal_length),
                                   times(edge < 2 ? camera->right : camera->up, edge % 2 ? 1 : -1));
        clip(&polygon, (struct plane){normal, -dot(camera->eye, normal)});
    }
    clip(&polygon, (struct plane){{0, (float)side, 0}, 0});

    size_t count = 0;
    for (int i = 2; i < polygon.count; i++) {
        out[count++] = on_screen(camera, &polygon.corners[0]);
        out[count++] = on_screen(camera, &polygon.corners[i - 1]);
        out[count++] = on_screen(camera, &polygon.corners[i]);
    }
    return count;
}
