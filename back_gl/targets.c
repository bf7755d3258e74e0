#include "back_gl/targets.h"

#include "back_gl/fill_rule.h"
#include "back_gl/state_cache.h"

static struct target targets[IR_MAX_SURFACES];

/* The last colour target to be cleared, or drawn on with depth. */
static const struct target *last_color = &targets[0];

/* Scratch images in each format: at the GPU's resolution, and at the program's. */
static struct image snapshots[IMAGE_FORMAT_COUNT], reductions[IMAGE_FORMAT_COUNT];

static struct target *find(uint32_t surface)
{
    return targets[surface].image.texture ? &targets[surface] : NULL;
}

static struct rect bounds_of(const struct target *target)
{
    return (struct rect){0, 0, target->shape.width, target->shape.height};
}

bool target_is_within(uint32_t surface, struct rect area)
{
    return find(surface) && rect_contains(area, bounds_of(find(surface)));
}

struct rect target_area(const struct target *target, struct rect area)
{
    int rows = target->turned_rows;
    if (rows)
        area = (struct rect){area.left, rows - area.bottom, area.right, rows - area.top};
    return rect_scale(area, target->shape.scale);
}

static bool turn_over(const struct target *target, int rows)
{
    struct rect area = {0, 0, target->shape.width, rows};
    const struct image *copy = target_snapshot(target, area);
    area = rect_scale(area, target->shape.scale);
    if (copy)
        image_blit(&target->image, area, copy, (struct rect){0, area.bottom, area.right, 0});
    return copy != NULL;
}

/* NULL if there is no target, or no room to do it. */
static struct target *with_turned_rows(struct target *target, int rows)
{
    if (!target || target->turned_rows == rows)
        return target;
    if (target->turned_rows && !turn_over(target, target->turned_rows))
        return NULL;
    target->turned_rows = 0;
    if (rows && !turn_over(target, rows))
        return NULL;
    target->turned_rows = rows;
    return target;
}

struct target *target_get(uint32_t surface)
{
    return with_turned_rows(find(surface), 0);
}

/* One of a pair may be the taller, so only the rows that both have are turned. */
bool targets_get_for_triangles(const struct ir_state *state, struct target **color,
                               struct target **depth)
{
    *color = find(state->color_surface);
    *depth = find(state->depth_surface);
    if (*depth && ir_writes_stencil(&state->pipeline.tests))
        (*depth)->uses_stencil = true;
    const struct target *first = *color ? *color : *depth;
    const struct target *second = *depth ? *depth : *color;
    if (!first || !fill_rule_turns_over(first->image.samples > 1))
        return false;
    int rows = min_int(first->shape.height, second->shape.height);
    bool turns = first->turned_rows != rows || second->turned_rows != rows;
    *color = with_turned_rows(*color, rows);
    *depth = with_turned_rows(*depth, rows);
    return turns;
}

bool target_create(const struct ir_surface_create *create)
{
    static const enum image_format formats[] = {
        [IR_SURFACE_COLOR] = IMAGE_RGBA8,
        [IR_SURFACE_INDEX] = IMAGE_RGBA8,
        [IR_SURFACE_DEPTH16] = IMAGE_DEPTH16,
        [IR_SURFACE_DEPTH24_STENCIL8] = IMAGE_DEPTH24_STENCIL8,
    };
    target_destroy(create->surface);
    struct target *target = &targets[create->surface];
    *target = (struct target){.shape = *create};
    return image_create(&target->image, formats[create->kind], create->width * create->scale,
                        create->height * create->scale, create->samples);
}

static void unpair(struct target *color)
{
    if (color->with_depth)
        cache_delete_framebuffer(&color->with_depth);
    color->paired_depth = 0;
}

void target_destroy(uint32_t surface)
{
    struct target *target = find(surface);
    if (!target)
        return;
    for (int other = 0; target->image.format != IMAGE_RGBA8 && other < IR_MAX_SURFACES; other++) {
        if (targets[other].paired_depth == surface)
            unpair(&targets[other]);
    }
    unpair(target);
    image_destroy(&target->image);
}

void targets_close(void)
{
    for (uint32_t surface = 0; surface < IR_MAX_SURFACES; surface++)
        target_destroy(surface);
    for (int format = 0; format < IMAGE_FORMAT_COUNT; format++) {
        image_destroy(&snapshots[format]);
        image_destroy(&reductions[format]);
    }
}

void target_bind(struct target *color, const struct target *depth)
{
    if (!color || !depth) {
        cache_draw_framebuffer((color ? color : depth)->image.framebuffer);
        return;
    }
    if (color->paired_depth != depth->shape.surface) {
        unpair(color);
        color->paired_depth = depth->shape.surface;
        glGenFramebuffers(1, &color->with_depth);
        cache_draw_framebuffer(color->with_depth);
        image_attach(&color->image);
        image_attach(&depth->image);
    }
    cache_draw_framebuffer(color->with_depth);
    last_color = color;
}

/* A change of framebuffer ends a driver's pass over its tiles. So a clear takes the one that the
 * next triangles are likely to use. */
static GLuint framebuffer_to_clear(const struct target *target)
{
    if (target->image.format == IMAGE_RGBA8)
        last_color = target;
    const struct target *depth = find(last_color->paired_depth);
    bool is_paired = depth && (target == last_color || target == depth) &&
                     rect_contains(bounds_of(last_color), bounds_of(target)) &&
                     rect_contains(bounds_of(depth), bounds_of(target));
    return is_paired ? last_color->with_depth : target->image.framebuffer;
}

void target_clear(const struct ir_surface_clear *clear)
{
    struct target *target = find(clear->surface);
    if (target && clear->area.bottom > target->turned_rows)
        target = target_get(clear->surface);
    if (!target)
        return;
    cache_draw_framebuffer(framebuffer_to_clear(target));
    cache_scissor(target_area(target, clear->area));

    struct raster raster = {0};
    if (target->image.format == IMAGE_RGBA8) {
        for (int c = 0; c < 4; c++)
            raster.output.channel_mask |= (uint8_t)((rgba8_channel(clear->mask, c) != 0) << c);
        cache_raster(&raster);
        struct color color = color_from_rgba8(clear->pixel);
        glClearColor(color.r, color.g, color.b, color.a);
        glClear(GL_COLOR_BUFFER_BIT);
    } else {
        raster.tests.depth_write = clear->mask >> 8 != 0;
        /* A clear that must spare the stencil is a slow one. */
        uint8_t stencil = (uint8_t)(clear->pixel & clear->mask);
        target->uses_stencil |= stencil != 0;
        raster.tests.stencil_write_mask = target->uses_stencil ? (uint8_t)clear->mask : 0xFF;
        cache_raster(&raster);
        glClearDepth((double)(clear->pixel >> 8) / 0xFFFFFF);
        glClearStencil(stencil);
        glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    }
}

void target_write(const struct ir_surface_write *write)
{
    struct target *target = target_get(write->surface);
    if (target) {
        target->uses_stencil = true;
        pass_overlay(&target->image, target_area(target, write->area), rect_width(write->area),
                     rect_height(write->area), write->pixels,
                     (const uint8_t *)(write->pixels + rect_area(write->area)));
    }
}

const struct image *target_snapshot(const struct target *target, struct rect area)
{
    const struct image *image = &target->image;
    struct image *snapshot = &snapshots[image->format];
    if (!image_reserve(snapshot, image->format, image->width, image->height))
        return NULL;
    area = target_area(target, area);
    image_blit(snapshot, area, image, area);
    /* A blit may take any sample's depth, or mix them. */
    if (image->samples > 1 && image->format != IMAGE_RGBA8)
        pass_pick_depth(snapshot->framebuffer, area, image, area);
    return snapshot;
}

static const struct image *single_sampled(const struct target *target, struct rect area)
{
    return target->image.samples > 1 ? target_snapshot(target, area) : &target->image;
}

void target_resample(const struct target *target, struct resample resample)
{
    bool onto_itself = resample.framebuffer == target->image.framebuffer;
    resample.source = (onto_itself ? target_snapshot : single_sampled)(target, resample.from);
    resample.from = target_area(target, resample.from);
    resample.opaque = target->shape.channel_bits[3] == 0;
    if (target->shape.kind == IR_SURFACE_INDEX)
        resample.filter = RESAMPLE_NEAREST;
    if (resample.source)
        pass_resample(&resample);
}

/* An image that holds the area at the program's resolution. */
static const struct image *reduced(const struct target *target, struct rect area)
{
    enum image_format format = target->image.format;
    struct image *reduction = &reductions[format];
    if (!image_reserve(reduction, format, target->shape.width, target->shape.height))
        return NULL;

    if (format == IMAGE_RGBA8) {
        target_resample(target, (struct resample){.framebuffer = reduction->framebuffer,
                                                  .from = area,
                                                  .to = area,
                                                  .filter = RESAMPLE_AREA});
        return reduction;
    }
    const struct image *source = single_sampled(target, area);
    if (!source)
        return NULL;
    image_blit(reduction, area, source, target_area(target, area));
    return reduction;
}

const struct image *target_image_to_read(const struct target *target, struct rect area,
                                         bool at_scale)
{
    return (at_scale || target->shape.scale == 1 ? single_sampled : reduced)(target, area);
}

static void copy_depth(const struct target *target, struct rect to, const struct target *source,
                       struct rect from)
{
    const struct image *image = (source == target ? target_snapshot : single_sampled)(source, from);
    if (!image)
        return;
    /* Only a blit carries stencil, but it cannot convert, nor both stretch and multisample. */
    bool stretches = source->shape.scale != target->shape.scale;
    if (image->format == target->image.format && !(stretches && target->image.samples > 1))
        image_blit(&target->image, target_area(target, to), image, target_area(source, from));
    else
        pass_pick_depth(target->image.framebuffer, target_area(target, to), image,
                        target_area(source, from));
}

void target_copy(const struct ir_surface_copy *copy)
{
    const struct target *source = target_get(copy->source);
    struct target *target = target_get(copy->target);
    if (!source || !target)
        return;
    if (target->image.format != IMAGE_RGBA8) {
        target->uses_stencil |= source->uses_stencil;
        copy_depth(target, copy->to, source, copy->from);
        return;
    }
    target_resample(source,
                    (struct resample){
                        .framebuffer = target->image.framebuffer,
                        .from = copy->from,
                        .to = target_area(target, copy->to),
                        .filter = copy->filter == IR_LINEAR ? RESAMPLE_AREA : RESAMPLE_NEAREST,
                    });
}
