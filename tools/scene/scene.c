/* Targets, frames and draws: what is the same whatever the driver. */
#include <stdlib.h>

#include "tools/scene/driver.h"

static const struct {
    const char *name;
    const struct scene_driver *driver;
} apis[SCENE_API_COUNT] = {
    [SCENE_CIF] = {"ATI3DCIF", &scene_cif_driver},
    [SCENE_RAVE] = {"RAVE", &scene_rave_driver},
    [SCENE_WARP3D] = {"Warp3D", &scene_warp3d_driver},
};

const char *scene_api_name(enum scene_api api)
{
    return apis[api].name;
}

const char *scene_lacks_target(enum scene_api api, const struct scene_target_desc *desc)
{
    return apis[api].driver->lacks_target(desc);
}

const char *scene_lacks_state(enum scene_api api, const struct scene_state *state)
{
    return apis[api].driver->lacks_state(state);
}

const char *scene_lacks_primitive(enum scene_api api, enum scene_primitive primitive)
{
    return apis[api].driver->lacks_primitive(primitive);
}

struct scene_target *scene_open_driver(const struct scene_driver *driver,
                                       const struct scene_target_desc *desc)
{
    if (desc->width < 1 || desc->height < 1 || SCENE_ASK(driver->lacks_target, desc))
        return NULL;
    struct scene_target *target = calloc(1, driver->target_size);
    if (!target)
        return NULL;
    target->driver = driver;
    target->desc = *desc;
    target->pixels.pitch = scene_row_bytes(desc->format, (desc->width + 7) / 8 * 8);
    target->pixels.address = scene_allocate(target, target->pixels.pitch * desc->height);
    if (!target->failed)
        SCENE_CALL(driver->open, target);
    if (!target->failed)
        return target;
    scene_close(target);
    return NULL;
}

struct scene_target *scene_open(enum scene_api api, const struct scene_target_desc *desc)
{
    return scene_open_driver(apis[api].driver, desc);
}

void scene_close(struct scene_target *target)
{
    if (!target)
        return;
    scene_end_frame(target);
    while (target->textures)
        scene_texture_destroy(target->textures);
    while (target->palettes)
        scene_palette_destroy(target->palettes);
    target->driver->close(target);
    free(target->pixels.address);
    free(target->scratch);
    free(target);
}

struct scene_pixels scene_pixels(const struct scene_target *target)
{
    return target->pixels;
}

const struct scene_problem *scene_problem(const struct scene_target *target)
{
    return target->failed ? &target->problem : NULL;
}

static void begin_frame(struct scene_target *target, enum scene_buffers buffers, uint32_t color)
{
    if (target->failed)
        return;
    target->state = (struct scene_state){0};
    target->in_frame = true;
    target->driver->begin_frame(target, buffers, color);
}

void scene_begin_frame(struct scene_target *target)
{
    begin_frame(target, SCENE_DEPTH | SCENE_STENCIL, 0);
}

void scene_begin_cleared_frame(struct scene_target *target, uint32_t color)
{
    begin_frame(target, SCENE_ALL_BUFFERS, color);
}

void scene_end_frame(struct scene_target *target)
{
    if (target->in_frame)
        target->driver->end_frame(target);
    target->in_frame = false;
}

void scene_clear(struct scene_target *target, enum scene_buffers buffers, uint32_t color)
{
    struct scene_state state = target->state;
    scene_set_state(target, &(struct scene_state){0});
    if (!target->failed)
        target->driver->clear(target, buffers, color);
    scene_set_state(target, &state);
}

struct scene_pixels scene_lock(struct scene_target *target)
{
    return target->failed ? target->pixels : target->driver->lock(target);
}

void scene_unlock(struct scene_target *target)
{
    if (!target->failed)
        target->driver->unlock(target);
}

void scene_set_state(struct scene_target *target, const struct scene_state *state)
{
    if (target->failed || scene_refuse(target, SCENE_ASK(target->driver->lacks_state, state)))
        return;
    target->state = *state;
    SCENE_CALL(target->driver->apply_state, target);
}

void scene_set_texture(struct scene_target *target, struct scene_texture *texture)
{
    const struct scene_texture *previous = target->state.texture;
    if (target->failed)
        return;
    if (texture && previous) {
        target->state.texture = texture;
        SCENE_CALL(target->driver->apply_texture, target, previous);
    } else {
        struct scene_state state = target->state;
        state.texture = texture;
        scene_set_state(target, &state);
    }
}

void scene_draw_triangle(struct scene_target *target, const struct scene_vertex *a,
                         const struct scene_vertex *b, const struct scene_vertex *c)
{
    if (!target->failed)
        target->driver->draw_triangle(target, a, b, c);
}

void scene_draw(struct scene_target *target, enum scene_primitive primitive,
                const struct scene_vertex *vertices, size_t count)
{
    if (!target->failed &&
        !scene_refuse(target, SCENE_ASK(target->driver->lacks_primitive, primitive)))
        target->driver->draw(target, primitive, vertices, count);
}

void scene_draw_mesh(struct scene_target *target, const struct scene_vertex *vertices,
                     size_t vertex_count, const uint32_t *indices, size_t index_count)
{
    if (!target->failed)
        target->driver->draw_mesh(target, vertices, vertex_count, indices, index_count);
}
