/* The checks of a draw: its state against the objects that exist by then, and its vertices. */
#include <math.h>

#include "core/ir/combiners.h"
#include "tools/trace/checker.h"

/* --- The state --- */

static bool check_target(struct trace_checker *checker, uint32_t number, bool is_depth)
{
    if (number == 0)
        return true;
    const struct ir_surface_create *surface = checker_surface(checker, number);
    if (surface && is_depth_surface(surface) != is_depth)
        return trace_refuse(checker->problem, "surface %u is of the wrong kind", number);
    return surface && check_area(checker, checker->device.state.clip, bounds_of_surface(surface));
}

static bool check_targets(struct trace_checker *checker, const struct ir_state *state)
{
    const struct ir_surface_create *color = &checker->device.surfaces[state->color_surface];
    const struct ir_surface_create *depth = &checker->device.surfaces[state->depth_surface];
    if (!state->color_surface && !state->depth_surface)
        return trace_refuse(checker->problem, "its state has no target");
    if (!check_target(checker, state->color_surface, false) ||
        !check_target(checker, state->depth_surface, true))
        return false;
    if (color->width && depth->width &&
        (color->scale != depth->scale || color->samples != depth->samples))
        return trace_refuse(checker->problem, "its two targets differ in scale or samples");
    return true;
}

static bool check_bindings(struct trace_checker *checker, const struct ir_state *state)
{
    for (int unit = 0; unit < IR_UNITS; unit++) {
        struct ir_binding binding = state->units[unit];
        if ((binding.texture_array && !checker_array(checker, binding.texture_array)) ||
            (binding.palette_array && !checker_array(checker, binding.palette_array)))
            return false;
    }
    return true;
}

static bool check_attributes(struct trace_checker *checker, const struct ir_state *state)
{
    const struct ir_shading *shading = &state->pipeline.shading;
    unsigned sources = 0;
    for (int i = 0; i < shading->stage_count; i++)
        sources |=
            ir_sources_of(&shading->stages[i].color) | ir_sources_of(&shading->stages[i].alpha);

    unsigned needed = IR_ATTRIBUTES_ALWAYS | (sources >> IR_TINT & 1) << IR_ATTRIBUTE_TINT;
    if (sources >> IR_SPECULAR & 1 || shading->add_specular ||
        shading->fog_distance == IR_DISTANCE_FROM_FOG)
        needed |= 1U << IR_ATTRIBUTE_SPECULAR;
    for (int unit = 0; unit < IR_UNITS; unit++)
        needed |= (unsigned)(state->units[unit].texture_array != 0) << (IR_ATTRIBUTE_TEX0 + unit);
    return !(needed & ~state->attributes) ||
           trace_refuse(checker->problem, "its state needs the attributes 0x%02x, and has 0x%02x",
                        needed, state->attributes);
}

static struct shader_key shader_key_of(const struct trace_device *device)
{
    const struct ir_pipeline *pipeline = &device->state.pipeline;
    struct shader_key key = {
        pipeline->shading,
        .attributes = (uint8_t)device->state.attributes,
        .logic = pipeline->output.bit_mask == 0xFF ? 0 : pipeline->output.logic,
    };
    for (int unit = 0; unit < IR_UNITS; unit++) {
        const struct ir_sampler *sampler = &pipeline->samplers[unit];
        struct ir_binding binding = device->state.units[unit];
        key.units[unit] = (struct shader_unit_key){
            (uint8_t)device->arrays[binding.texture_array].texels,
            binding.palette_array != 0,
            (uint8_t)sampler->key.mode,
            sampler->min,
            sampler->mag,
            sampler->mip,
            sampler->wrap_s,
            sampler->wrap_t,
            sampler->anisotropy > 1,
            sampler->compare,
            sampler->gather,
        };
    }
    return key;
}

/* Each shader costs a driver time and memory that it keeps to the end. */
static bool count_shader(struct trace_checker *checker)
{
    struct shader_key key = shader_key_of(&checker->device);
    for (size_t place = hash_bytes(&key, sizeof key);; place++) {
        struct shader_key *known = &checker->shaders[place % COUNT_OF(checker->shaders)];
        if (memcmp(known, &key, sizeof key) == 0)
            return true;
        if (known->attributes)
            continue;
        *known = key;
        return ++checker->shader_count <= TRACE_MAX_SHADERS ||
               trace_refuse(checker->problem, "it is past the limit of %d different shaders",
                            TRACE_MAX_SHADERS);
    }
}

static bool check_state(struct trace_checker *checker)
{
    struct trace_device *device = &checker->device;
    if (!device->state_is_checked) {
        device->state_is_checked =
            check_targets(checker, &device->state) && check_bindings(checker, &device->state) &&
            check_attributes(checker, &device->state) && count_shader(checker);
    }
    return device->state_is_checked;
}

/* --- The vertices --- */

struct vertices {
    const float *first;
    size_t floats_each, count;
};

/* A driver need not survive a fetch from a layer that does not exist. */
static bool check_slots(struct trace_checker *checker, struct vertices vertices, int unit)
{
    const struct trace_device *device = &checker->device;
    struct ir_binding binding = device->state.units[unit];
    if (!binding.texture_array)
        return true;
    int layers = device->arrays[binding.texture_array].layers;
    int palettes = max_int(device->arrays[binding.palette_array].layers, 1);
    unsigned earlier = device->state.attributes & ((1U << (IR_ATTRIBUTE_TEX0 + unit)) - 1);
    size_t at = (ir_vertex_stride(earlier) + offsetof(struct ir_texcoord, slot)) / sizeof(float);

    for (size_t i = 0; i < vertices.count; i++) {
        float slot = vertices.first[i * vertices.floats_each + at];
        if (!(slot >= 0 && slot < (float)(palettes * IR_MAX_LAYERS)) ||
            (int)slot % IR_MAX_LAYERS >= layers)
            return trace_refuse(checker->problem, "vertex %zu names a layer that unit %d lacks", i,
                                unit);
    }
    return true;
}

static bool check_positions(struct trace_checker *checker, struct vertices vertices)
{
    double most = (double)rect_area(checker->device.state.clip);
    for (size_t i = 0; i < vertices.count; i += 3) {
        const float *a = vertices.first + i * vertices.floats_each;
        const float *b = a + vertices.floats_each;
        const float *c = b + vertices.floats_each;
        double area = fabs(((double)b[0] - a[0]) * ((double)c[1] - a[1]) -
                           ((double)c[0] - a[0]) * ((double)b[1] - a[1])) /
                      2;
        if (!isfinite(area))
            return trace_refuse(checker->problem, "triangle %zu has no finite position", i / 3);
        checker->pixels += (uint64_t)(area < most ? area : most);
    }
    return true;
}

bool check_draw(struct trace_checker *checker, const struct ir_draw *draw)
{
    const struct ir_state *state = &checker->device.state;
    if (!check_state(checker) || !check_area(checker, draw->bounds, state->clip))
        return false;

    /* No vertex is drawn twice, so the number of triangles is bounded by the record's size. */
    size_t stride = ir_vertex_stride(state->attributes);
    uint64_t end = draw->offset + (uint64_t)draw->vertex_count * stride;
    if (draw->vertex_count % 3 || draw->offset % IR_ATTRIBUTE_SIZE ||
        draw->offset < checker->used_vertex_bytes || end > checker->vertex_bytes) {
        return trace_refuse(checker->problem,
                            "%u vertices at %u are not whole, unused triangles of its record",
                            draw->vertex_count, draw->offset);
    }
    checker->used_vertex_bytes = (size_t)end;
    if (ir_reads_target(&state->pipeline))
        checker->pixels += rect_area(draw->bounds);

    struct vertices vertices = {(const void *)(checker->vertices + draw->offset),
                                stride / sizeof(float), draw->vertex_count};
    for (int unit = 0; unit < IR_UNITS; unit++) {
        if (!check_slots(checker, vertices, unit))
            return false;
    }
    return check_positions(checker, vertices);
}
