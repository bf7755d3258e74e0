#include "tools/trace/checker.h"

#include "tools/trace/schema.h"

/* --- Each field alone --- */

static bool check_value(const struct field *field, int32_t value, struct trace_problem *problem)
{
    if (field->kind == FIELD_BITS || field->kind == FIELD_FLOAT)
        return true;
    if (field->kind == FIELD_OPERAND)
        value &= ~(IR_ALPHA_OF | IR_ONE_MINUS);
    return (value >= field->lowest && value <= field->highest) ||
           trace_refuse(problem, " is %d, and may be %d to %d", value, field->lowest,
                        field->highest);
}

/* NOLINTNEXTLINE(misc-no-recursion): only as deep as the schema. */
static bool check_fields(const struct layout *layout, const uint8_t *base,
                         struct trace_problem *problem)
{
    for (const struct field *field = layout->fields; field < layout->fields + layout->field_count;
         field++) {
        bool is_group = field->kind == FIELD_GROUP;
        for (size_t i = 0; i < field->count; i++) {
            if (is_group
                    ? check_fields(field->layout, base + field->offset + i * field->size, problem)
                    : check_value(field, field_value(field, base, i), problem))
                continue;
            if (field->count == 1)
                return trace_explain(problem, "%s%s", field->name, is_group ? "." : "");
            return trace_explain(problem, "%s[%zu]%s", field->name, i, is_group ? "." : "");
        }
    }
    return true;
}

/* --- Objects and areas --- */

const struct ir_surface_create *checker_surface(struct trace_checker *checker, uint32_t number)
{
    if (checker->device.surfaces[number].width)
        return &checker->device.surfaces[number];
    trace_refuse(checker->problem, "there is no surface %u", number);
    return NULL;
}

const struct ir_array_define *checker_array(struct trace_checker *checker, uint32_t number)
{
    if (checker->device.arrays[number].width)
        return &checker->device.arrays[number];
    trace_refuse(checker->problem, "there is no array %u", number);
    return NULL;
}

bool check_area(struct trace_checker *checker, struct rect area, struct rect bounds)
{
    return (!rect_is_empty(area) && rect_contains(bounds, area)) ||
           trace_refuse(checker->problem,
                        "the area (%d, %d)-(%d, %d) is empty or leaves (%d, %d)-(%d, %d)",
                        area.left, area.top, area.right, area.bottom, bounds.left, bounds.top,
                        bounds.right, bounds.bottom);
}

/* The surface, if it exists and holds the area, whose pixels then count as touched. */
static const struct ir_surface_create *touch(struct trace_checker *checker, uint32_t number,
                                             struct rect area)
{
    const struct ir_surface_create *surface = checker_surface(checker, number);
    if (!surface || !check_area(checker, area, bounds_of_surface(surface)))
        return NULL;
    checker->pixels += rect_area(area);
    return surface;
}

static bool check_tail(struct trace_checker *checker, size_t given, size_t needed)
{
    return given == (needed + 3) / 4 * 4 ||
           trace_refuse(checker->problem, "it has %zu bytes of pixels where its area needs %zu",
                        given, needed);
}

/* --- Surfaces --- */

static void replace_surface(struct trace_checker *checker, uint32_t number,
                            struct ir_surface_create surface)
{
    struct trace_device *device = &checker->device;
    size_t pixels = rect_area(bounds_of_surface(&surface));
    device->scaled_bytes -= sizeof(rgba8) * rect_area(bounds_of_surface(&device->surfaces[number]));
    device->scaled_bytes += sizeof(rgba8) * pixels;
    device->surfaces[number] = surface;
    device->state_is_checked = false;
    checker->pixels += pixels;
}

static bool check_surface_write(struct trace_checker *checker, const struct ir_surface_write *write,
                                size_t tail)
{
    return touch(checker, write->surface, write->area) &&
           check_tail(checker, tail, rect_area(write->area) * (sizeof *write->pixels + 1));
}

static bool check_read(struct trace_checker *checker, const struct ir_surface_read *read)
{
    if (checker->chunk_reads > 0 && read->at_scale)
        return trace_refuse(checker->problem, "it is the second read in its record, and at scale");
    if (!touch(checker, read->surface, read->area))
        return false;
    checker->chunk_read_pixels += rect_area(read->area);
    return (++checker->chunk_reads <= IR_MAX_READS &&
            checker->chunk_read_pixels <= 2ULL * TRACE_MAX_SIDE * TRACE_MAX_SIDE) ||
           trace_refuse(checker->problem, "its record reads too much");
}

static bool check_copy(struct trace_checker *checker, const struct ir_surface_copy *copy)
{
    const struct ir_surface_create *source = touch(checker, copy->source, copy->from);
    const struct ir_surface_create *target = source ? touch(checker, copy->target, copy->to) : NULL;
    if (!target)
        return false;
    if (!is_depth_surface(source) || !is_depth_surface(target))
        return source->kind == target->kind ||
               trace_refuse(checker->problem, "the surfaces are of different kinds");
    return (rect_width(copy->from) == rect_width(copy->to) &&
            rect_height(copy->from) == rect_height(copy->to)) ||
           trace_refuse(checker->problem, "depth cannot be stretched");
}

static bool check_present(struct trace_checker *checker, const struct ir_present *present)
{
    for (uint32_t i = 0; i < present->panel_count; i++) {
        const struct ir_panel *panel = &present->panels[i];
        const struct ir_surface_create *surface = touch(checker, panel->surface, panel->from);
        if (!surface)
            return false;
        if (is_depth_surface(surface))
            return trace_refuse(checker->problem, "depth cannot be shown");
        if (rect_width(panel->to) < 0 || rect_height(panel->to) < 0)
            return trace_refuse(checker->problem, "a panel is inside out");
    }
    return true;
}

/* --- Arrays --- */

static struct rect bounds_of_level(const struct ir_array_define *array, int level)
{
    return (struct rect){0, 0, max_int(array->width >> level, 1),
                         max_int(array->height >> level, 1)};
}

static uint64_t bytes_of_array(const struct ir_array_define *array)
{
    uint64_t texels = 0;
    for (int level = 0; level < array->levels; level++)
        texels += rect_area(bounds_of_level(array, level));
    return texels * (uint64_t)array->layers * ir_texel_size(array->texels);
}

static void replace_array(struct trace_checker *checker, uint32_t number,
                          struct ir_array_define array)
{
    struct trace_device *device = &checker->device;
    struct ir_array_define *old = &device->arrays[number];
    *(old->captures ? &device->scaled_bytes : &device->texture_bytes) -= bytes_of_array(old);
    *(array.captures ? &device->scaled_bytes : &device->texture_bytes) += bytes_of_array(&array);
    *old = array;
    device->state_is_checked = false;
    checker->pixels += bytes_of_array(&array) / sizeof(rgba8);
}

static bool check_define(struct trace_checker *checker, const struct ir_array_define *define)
{
    if (define->levels > log2_int((uint32_t)max_int(define->width, define->height)) + 1)
        return trace_refuse(checker->problem, "it has more levels than its size allows");
    if (define->scale > 1 && !define->captures)
        return trace_refuse(checker->problem, "only an array that captures can be scaled");

    struct ir_array_define grown = checker->device.arrays[define->array];
    grown.layers = max_int(grown.layers, define->layers);
    if (grown.width && memcmp(&grown, define, sizeof grown) != 0)
        return trace_refuse(checker->problem, "array %u can only gain layers", define->array);
    replace_array(checker, define->array, *define);
    return true;
}

static const struct ir_array_define *array_with(struct trace_checker *checker, uint32_t number,
                                                int layer, int level)
{
    const struct ir_array_define *array = checker_array(checker, number);
    if (!array || (layer < array->layers && level < array->levels))
        return array;
    trace_refuse(checker->problem, "array %u has no layer %d with a level %d", number, layer,
                 level);
    return NULL;
}

static bool check_array_write(struct trace_checker *checker, const struct ir_array_write *write,
                              size_t tail)
{
    const struct ir_array_define *array =
        array_with(checker, write->array, write->layer, write->level);
    return array && check_area(checker, write->area, bounds_of_level(array, write->level)) &&
           check_tail(checker, tail, rect_area(write->area) * ir_texel_size(array->texels));
}

static bool check_capture(struct trace_checker *checker, const struct ir_array_capture *capture)
{
    const struct ir_array_define *array = array_with(checker, capture->array, capture->layer, 0);
    const struct ir_surface_create *surface =
        array ? checker_surface(checker, capture->surface) : NULL;
    if (!surface)
        return false;
    checker->pixels += rect_area(bounds_of_surface(surface));
    return (array->captures && array->width == surface->width && array->height == surface->height &&
            array->texels == (is_depth_surface(surface) ? IR_TEXELS_DEPTH : IR_TEXELS_RGBA)) ||
           trace_refuse(checker->problem, "array %u does not suit surface %u", capture->array,
                        capture->surface);
}

/* --- Commands --- */

/* Destroying what does not exist is allowed: core does so after a creation has failed. */
static bool check_meaning(struct trace_checker *checker, enum ir_op op, const void *body,
                          size_t tail)
{
    const struct ir_object *object = body;
    const struct ir_surface_create *create = body;
    const struct ir_surface_clear *clear = body;
    switch (op) {
    case IR_SURFACE_CREATE:
        replace_surface(checker, create->surface, *create);
        return true;
    case IR_SURFACE_DESTROY:
        replace_surface(checker, object->id, (struct ir_surface_create){0});
        return true;
    case IR_SURFACE_CLEAR:
        return touch(checker, clear->surface, clear->area);
    case IR_SURFACE_WRITE:
        return check_surface_write(checker, body, tail);
    case IR_SURFACE_READ:
        return check_read(checker, body);
    case IR_SURFACE_COPY:
        return check_copy(checker, body);
    case IR_ARRAY_DEFINE:
        return check_define(checker, body);
    case IR_ARRAY_DESTROY:
        replace_array(checker, object->id, (struct ir_array_define){0});
        return true;
    case IR_ARRAY_WRITE:
        return check_array_write(checker, body, tail);
    case IR_ARRAY_CAPTURE:
        return check_capture(checker, body);
    case IR_SET_STATE:
        checker->device.state = *(const struct ir_state *)body;
        checker->device.state_is_checked = false;
        return true;
    case IR_DRAW:
        return check_draw(checker, body);
    case IR_END_FRAME:
        checker->pixels += rect_area(bounds_of_surface(&checker->device.surfaces[object->id]));
        return object->id == 0 || checker_surface(checker, object->id);
    case IR_PRESENT:
        return check_present(checker, body);
    case IR_SET_STIPPLE:
    case IR_WINDOW_OPEN:
    case IR_WINDOW_CLOSE:
    case IR_SET_LOOK:
    case IR_SURFACE_SHARE:
    case IR_OP_COUNT:
        break;
    }
    return true;
}

void checker_begin_chunk(struct trace_checker *checker, const uint8_t *vertices,
                         size_t vertex_bytes, uint64_t file_bytes)
{
    checker->vertices = vertices;
    checker->vertex_bytes = vertex_bytes;
    checker->used_vertex_bytes = 0;
    checker->chunk_reads = 0;
    checker->chunk_read_pixels = 0;
    checker->allowed_pixels = TRACE_FREE_PIXELS + TRACE_PIXELS_PER_BYTE * file_bytes;
}

static bool check_command(struct trace_checker *checker, const struct ir_header *header,
                          const struct command_schema *schema)
{
    size_t fixed = schema->layout->size;
    if (header->size % 4 || header->size < fixed || (header->size > fixed && !schema->has_tail))
        return trace_refuse(checker->problem, "it cannot be %u bytes long", header->size);
    return check_fields(schema->layout, (const uint8_t *)(header + 1), checker->problem) &&
           check_meaning(checker, header->op, header + 1, header->size - fixed) &&
           (checker->pixels <= checker->allowed_pixels ||
            trace_refuse(checker->problem, "it is past the limit on pixels touched for a file of "
                                           "this size"));
}

bool checker_accept(struct trace_checker *checker, const struct ir_header *header, size_t room)
{
    if (room < sizeof *header || header->size > room - sizeof *header)
        return trace_refuse(checker->problem, "it runs past the end of its record");
    const struct command_schema *schema = schema_of_command(header->op);
    if (!schema)
        return trace_refuse(checker->problem, "there is no command of kind %u", header->op);
    return check_command(checker, header, schema) ||
           trace_explain(checker->problem, "%s: ", schema->name);
}
