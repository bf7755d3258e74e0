#include "tools/scene/driver.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void record(struct scene_target *target, const char *text, bool inexpressible)
{
    if (!target->failed) {
        snprintf(target->problem.text, sizeof target->problem.text, "%s", text);
        target->problem.inexpressible = inexpressible;
    }
    target->failed = true;
}

void scene_fail(struct scene_target *target, const char *call, long code)
{
    char text[sizeof target->problem.text];
    snprintf(text, sizeof text, "%s gave %ld", call, code);
    record(target, text, false);
}

bool scene_refuse(struct scene_target *target, const char *lack)
{
    if (lack)
        record(target, lack, true);
    return lack != NULL;
}

void *scene_allocate(struct scene_target *target, size_t size)
{
    void *memory = calloc(1, size ? size : 1);
    if (!memory)
        record(target, "out of memory", false);
    return memory;
}

void *scene_scratch(struct scene_target *target, size_t size)
{
    if (!target->scratch || size > target->scratch_size) {
        free(target->scratch);
        target->scratch = scene_allocate(target, size);
        target->scratch_size = size;
    }
    return target->scratch;
}

void scene_copy_area(enum scene_format format, struct scene_pixels image, struct scene_rect area,
                     const void *texels)
{
    size_t row_bytes = scene_row_bytes(format, area.width);
    uint8_t *left = (uint8_t *)image.address + scene_row_bytes(format, area.x);
    for (int y = 0; y < area.height; y++)
        memcpy(left + image.pitch * (area.y + y), (const uint8_t *)texels + row_bytes * y,
               row_bytes);
}

void scene_store_texels(struct scene_texture *texture, struct scene_rect area, const void *texels)
{
    const struct scene_texture_desc *desc = &texture->desc;
    struct scene_pixels image = {texture->texels, scene_row_bytes(desc->format, desc->width)};
    scene_copy_area(desc->format, image, area, texels);
}

struct scene_rect scene_clip_of(const struct scene_target *target, const struct scene_state *state)
{
    struct scene_rect whole = {0, 0, target->desc.width, target->desc.height};
    return state->scissor.width ? state->scissor : whole;
}

float scene_fog_factor(const struct scene_fog *fog, float rhw)
{
    float depth = fog->density / rhw;
    float factor;
    if (fog->mode == SCENE_FOG_VERTEX)
        factor = (rhw - 1 / fog->end) / (1 / fog->start - 1 / fog->end);
    else if (fog->mode == SCENE_FOG_LINEAR)
        factor = (fog->end - 1 / rhw) / (fog->end - fog->start);
    else
        factor = expf(fog->mode == SCENE_FOG_EXP ? -depth : -depth * depth);
    return factor > 0 ? (factor < 1 ? factor : 1) : 0;
}
