#include "tools/trace/schema.h"

#include "tools/trace/bounds.h"

/* clang-format off */

#define MEMBER(type, member) (((struct type *)NULL)->member)
#define ONE(type, member, ...) \
    {#member, offsetof(struct type, member), sizeof MEMBER(type, member), 1, __VA_ARGS__}
#define MANY(type, member, ...) \
    {#member, offsetof(struct type, member), sizeof *MEMBER(type, member), \
     COUNT_OF(MEMBER(type, member)), __VA_ARGS__}

#define NUMBER(low, high) FIELD_NUMBER, .lowest = (low), .highest = (high)
#define CHOICE(list) FIELD_CHOICE, .highest = COUNT_OF(list) - 1, .names = (list)
#define OPERAND FIELD_OPERAND, .highest = IR_SOURCE_COUNT - 1, .names = sources
#define GROUP(inner) FIELD_GROUP, .layout = &(inner)
#define BITS .kind = FIELD_BITS
#define FLOAT .kind = FIELD_FLOAT
#define BYTE NUMBER(0, UINT8_MAX)
#define BOOLEAN NUMBER(0, INT32_MAX) /* Anything but 0 is true. */
#define RESERVED NUMBER(0, 0)
#define RECT GROUP(schema_rect)
#define SURFACE NUMBER(1, IR_MAX_SURFACES - 1)
#define SURFACE_OR_NONE NUMBER(0, IR_MAX_SURFACES - 1)
#define ARRAY NUMBER(1, IR_MAX_ARRAYS - 1)
#define ARRAY_OR_NONE NUMBER(0, IR_MAX_ARRAYS - 1)
#define WINDOW NUMBER(1, IR_MAX_WINDOWS - 1)
#define SIDE NUMBER(1, TRACE_MAX_SIDE)
#define LAYER NUMBER(0, IR_MAX_LAYERS - 1)

#define LAYOUT(type, ...) \
    {sizeof(struct type), (const struct field[]){__VA_ARGS__}, \
     sizeof((const struct field[]){__VA_ARGS__}) / sizeof(struct field)}

/* --- Choices, in the order of their enumerations --- */

static const char *const compares[] = {
    "always", "never", "less", "lequal", "equal", "gequal", "greater", "notequal"};
static const char *const texel_kinds[] = {
    "none", "rgba", "index", "index_alpha", "code", "yuv", "depth"};
static const char *const filters[] = {"nearest", "linear"};
static const char *const mip_filters[] = {"none", "nearest", "linear"};
static const char *const wraps[] = {"repeat", "edge", "border"};
static const char *const key_modes[] = {"off", "drop_inside", "drop_outside", "clear_inside"};
static const char *const cut_outs[] = {"nothing", "holes", "fade"};
static const char *const sources[] = {
    "previous", "diffuse", "specular", "tint", "constant", "one",
    "texture0", "texture1", "texture2", "texture3"};
static const char *const combine_ops[] = {
    "select", "modulate", "add", "subtract", "add_signed", "interpolate", "multiply_add", "dot3"};
static const char *const fog_modes[] = {"off", "factor", "linear", "exp", "exp2"};
static const char *const fog_distances[] = {"from_rhw", "from_fog"};
static const char *const alpha_selects[] = {
    "source", "one_minus_source", "zero", "one", "target", "one_minus_target"};
static const char *const stencil_ops[] = {
    "keep", "zero", "replace", "increment", "decrement", "invert",
    "increment_wrap", "decrement_wrap"};
static const char *const blend_factors[] = {
    "zero", "one", "src_color", "inv_src_color", "dst_color", "inv_dst_color",
    "src_alpha", "inv_src_alpha", "dst_alpha", "inv_dst_alpha", "src_alpha_saturate"};
static const char *const merges[] = {"replace", "blend", "logic"};
static const char *const surface_kinds[] = {"color", "index", "depth16", "depth24_stencil8"};
static const char *const enlargements[] = {"auto", "bilinear", "nearest", "sharp", "crt"};

_Static_assert(COUNT_OF(texel_kinds) == IR_TEXELS_COUNT && COUNT_OF(sources) == IR_SOURCE_COUNT &&
               COUNT_OF(combine_ops) == IR_COMBINE_OP_COUNT, "each choice has a name");

/* --- The state --- */

const struct layout schema_rect = LAYOUT(rect,
    ONE(rect, left, NUMBER(0, RECT_LIMIT)),
    ONE(rect, top, NUMBER(0, RECT_LIMIT)),
    ONE(rect, right, NUMBER(0, RECT_LIMIT)),
    ONE(rect, bottom, NUMBER(0, RECT_LIMIT)));

static const struct layout color = LAYOUT(color,
    ONE(color, r, FLOAT),
    ONE(color, g, FLOAT),
    ONE(color, b, FLOAT),
    ONE(color, a, FLOAT));

static const struct layout key = LAYOUT(ir_key,
    ONE(ir_key, mode, CHOICE(key_modes)),
    ONE(ir_key, mask, BITS),
    ONE(ir_key, low, BITS),
    ONE(ir_key, high, BITS));

static const struct layout sampler = LAYOUT(ir_sampler,
    ONE(ir_sampler, min, CHOICE(filters)),
    ONE(ir_sampler, mag, CHOICE(filters)),
    ONE(ir_sampler, mip, CHOICE(mip_filters)),
    ONE(ir_sampler, wrap_s, CHOICE(wraps)),
    ONE(ir_sampler, wrap_t, CHOICE(wraps)),
    ONE(ir_sampler, anisotropy, BYTE),
    ONE(ir_sampler, compare, BOOLEAN),
    ONE(ir_sampler, gather, BOOLEAN),
    ONE(ir_sampler, lod_bias, FLOAT),
    ONE(ir_sampler, border, BITS),
    ONE(ir_sampler, key, GROUP(key)));

static const struct layout combiner = LAYOUT(ir_combiner,
    ONE(ir_combiner, op, CHOICE(combine_ops)),
    ONE(ir_combiner, a, OPERAND),
    ONE(ir_combiner, b, OPERAND),
    ONE(ir_combiner, c, OPERAND),
    ONE(ir_combiner, shift, NUMBER(0, 7)),
    ONE(ir_combiner, reserved, RESERVED));

static const struct layout stage = LAYOUT(ir_stage,
    ONE(ir_stage, color, GROUP(combiner)),
    ONE(ir_stage, alpha, GROUP(combiner)));

static const struct layout shading = LAYOUT(ir_shading,
    MANY(ir_shading, stages, GROUP(stage)),
    ONE(ir_shading, stage_count, NUMBER(0, IR_STAGES)),
    ONE(ir_shading, overbright, BOOLEAN),
    ONE(ir_shading, add_specular, BOOLEAN),
    ONE(ir_shading, fog_mode, CHOICE(fog_modes)),
    ONE(ir_shading, fog_distance, CHOICE(fog_distances)),
    ONE(ir_shading, alpha_select, CHOICE(alpha_selects)),
    ONE(ir_shading, alpha_test, CHOICE(compares)),
    ONE(ir_shading, stipple, BOOLEAN),
    ONE(ir_shading, dither, BOOLEAN),
    ONE(ir_shading, depth_from_rhw, BOOLEAN),
    ONE(ir_shading, alpha_to_coverage, BOOLEAN),
    ONE(ir_shading, cut_out, CHOICE(cut_outs)));

static const struct layout constants = LAYOUT(ir_constants,
    MANY(ir_constants, stage, GROUP(color)),
    ONE(ir_constants, fog_color, GROUP(color)),
    ONE(ir_constants, fog_start, FLOAT),
    ONE(ir_constants, fog_end, FLOAT),
    ONE(ir_constants, fog_density, FLOAT),
    ONE(ir_constants, alpha_reference, FLOAT));

static const struct layout tests = LAYOUT(ir_depth_stencil,
    ONE(ir_depth_stencil, depth_test, CHOICE(compares)),
    ONE(ir_depth_stencil, depth_write, BOOLEAN),
    ONE(ir_depth_stencil, stencil_test, CHOICE(compares)),
    ONE(ir_depth_stencil, stencil_reference, BYTE),
    ONE(ir_depth_stencil, stencil_read_mask, BITS),
    ONE(ir_depth_stencil, stencil_write_mask, BITS),
    ONE(ir_depth_stencil, on_stencil_fail, CHOICE(stencil_ops)),
    ONE(ir_depth_stencil, on_depth_fail, CHOICE(stencil_ops)),
    ONE(ir_depth_stencil, on_pass, CHOICE(stencil_ops)),
    MANY(ir_depth_stencil, reserved, RESERVED));

static const struct layout blend = LAYOUT(ir_blend,
    ONE(ir_blend, src, CHOICE(blend_factors)),
    ONE(ir_blend, dst, CHOICE(blend_factors)));

static const struct layout output = LAYOUT(ir_output,
    ONE(ir_output, merge, CHOICE(merges)),
    ONE(ir_output, logic, NUMBER(0, 15)),
    ONE(ir_output, color, GROUP(blend)),
    ONE(ir_output, alpha, GROUP(blend)),
    ONE(ir_output, channel_mask, NUMBER(0, IR_ALL_CHANNELS)),
    ONE(ir_output, bit_mask, BITS));

static const struct layout pipeline = LAYOUT(ir_pipeline,
    MANY(ir_pipeline, samplers, GROUP(sampler)),
    ONE(ir_pipeline, shading, GROUP(shading)),
    ONE(ir_pipeline, constants, GROUP(constants)),
    ONE(ir_pipeline, tests, GROUP(tests)),
    ONE(ir_pipeline, output, GROUP(output)));

static const struct layout binding = LAYOUT(ir_binding,
    ONE(ir_binding, texture_array, ARRAY_OR_NONE),
    ONE(ir_binding, palette_array, ARRAY_OR_NONE));

static const struct layout state = LAYOUT(ir_state,
    ONE(ir_state, pipeline, GROUP(pipeline)),
    MANY(ir_state, units, GROUP(binding)),
    ONE(ir_state, clip, RECT),
    ONE(ir_state, color_surface, SURFACE_OR_NONE),
    ONE(ir_state, depth_surface, SURFACE_OR_NONE),
    ONE(ir_state, attributes, NUMBER(IR_ATTRIBUTES_ALWAYS, (1 << IR_ATTRIBUTE_COUNT) - 1)));

/* --- The other commands --- */

static const struct layout a_surface = LAYOUT(ir_object, ONE(ir_object, id, SURFACE_OR_NONE));
static const struct layout an_array = LAYOUT(ir_object, ONE(ir_object, id, ARRAY));
static const struct layout a_window = LAYOUT(ir_object, ONE(ir_object, id, WINDOW));

static const struct layout surface_create = LAYOUT(ir_surface_create,
    ONE(ir_surface_create, surface, SURFACE),
    ONE(ir_surface_create, kind, CHOICE(surface_kinds)),
    ONE(ir_surface_create, width, SIDE),
    ONE(ir_surface_create, height, SIDE),
    MANY(ir_surface_create, channel_bits, NUMBER(0, 16)),
    ONE(ir_surface_create, scale, NUMBER(1, TRACE_MAX_SCALE)),
    ONE(ir_surface_create, samples, NUMBER(1, TRACE_MAX_SAMPLES)));

static const struct layout surface_clear = LAYOUT(ir_surface_clear,
    ONE(ir_surface_clear, surface, SURFACE),
    ONE(ir_surface_clear, area, RECT),
    ONE(ir_surface_clear, pixel, BITS),
    ONE(ir_surface_clear, mask, BITS));

static const struct layout surface_write = LAYOUT(ir_surface_write,
    ONE(ir_surface_write, surface, SURFACE),
    ONE(ir_surface_write, area, RECT));

static const struct layout surface_read = LAYOUT(ir_surface_read,
    ONE(ir_surface_read, surface, SURFACE),
    ONE(ir_surface_read, area, RECT),
    ONE(ir_surface_read, at_scale, BOOLEAN));

static const struct layout surface_copy = LAYOUT(ir_surface_copy,
    ONE(ir_surface_copy, source, SURFACE),
    ONE(ir_surface_copy, target, SURFACE),
    ONE(ir_surface_copy, from, RECT),
    ONE(ir_surface_copy, to, RECT),
    ONE(ir_surface_copy, filter, CHOICE(filters)));

static const struct layout array_define = LAYOUT(ir_array_define,
    ONE(ir_array_define, array, ARRAY),
    ONE(ir_array_define, texels, CHOICE(texel_kinds), .lowest = IR_TEXELS_RGBA),
    ONE(ir_array_define, width, SIDE),
    ONE(ir_array_define, height, SIDE),
    ONE(ir_array_define, levels, NUMBER(1, TRACE_MAX_LEVELS)),
    ONE(ir_array_define, layers, NUMBER(1, IR_MAX_LAYERS)),
    ONE(ir_array_define, scale, NUMBER(1, TRACE_MAX_SCALE)),
    ONE(ir_array_define, captures, BOOLEAN));

static const struct layout array_write = LAYOUT(ir_array_write,
    ONE(ir_array_write, array, ARRAY),
    ONE(ir_array_write, layer, LAYER),
    ONE(ir_array_write, level, NUMBER(0, TRACE_MAX_LEVELS - 1)),
    ONE(ir_array_write, area, RECT));

static const struct layout array_capture = LAYOUT(ir_array_capture,
    ONE(ir_array_capture, array, ARRAY),
    ONE(ir_array_capture, layer, LAYER),
    ONE(ir_array_capture, surface, SURFACE));

static const struct layout stipple = LAYOUT(ir_stipple, MANY(ir_stipple, rows, BITS));

static const struct layout draw = LAYOUT(ir_draw,
    ONE(ir_draw, offset, NUMBER(0, INT32_MAX)),
    ONE(ir_draw, vertex_count, NUMBER(3, INT32_MAX)),
    ONE(ir_draw, bounds, RECT));

static const struct layout window_open = LAYOUT(ir_window_open,
    ONE(ir_window_open, window, WINDOW),
    ONE(ir_window_open, native_low, BITS),
    ONE(ir_window_open, native_high, BITS));

static const struct layout panel = LAYOUT(ir_panel,
    ONE(ir_panel, surface, SURFACE_OR_NONE),
    ONE(ir_panel, from, RECT),
    ONE(ir_panel, to, RECT));

static const struct layout present = LAYOUT(ir_present,
    ONE(ir_present, window, WINDOW),
    ONE(ir_present, width, NUMBER(1, RECT_LIMIT)),
    ONE(ir_present, height, NUMBER(1, RECT_LIMIT)),
    ONE(ir_present, vsync, BOOLEAN),
    ONE(ir_present, panel_count, NUMBER(0, IR_MAX_PANELS)),
    MANY(ir_present, panels, GROUP(panel)));

static const struct layout look = LAYOUT(ir_look,
    ONE(ir_look, enlargement, CHOICE(enlargements)),
    ONE(ir_look, panel_count, NUMBER(0, IR_MAX_PANELS)),
    MANY(ir_look, ramp, BITS));

/* clang-format on */

const struct command_schema *schema_of_command(uint32_t op)
{
    static const struct command_schema commands[IR_OP_COUNT] = {
        [IR_SURFACE_CREATE] = {"surface_create", &surface_create, false},
        [IR_SURFACE_DESTROY] = {"surface_destroy", &a_surface, false},
        [IR_SURFACE_CLEAR] = {"surface_clear", &surface_clear, false},
        [IR_SURFACE_WRITE] = {"surface_write", &surface_write, true},
        [IR_SURFACE_READ] = {"surface_read", &surface_read, false},
        [IR_SURFACE_COPY] = {"surface_copy", &surface_copy, false},
        [IR_ARRAY_DEFINE] = {"array_define", &array_define, false},
        [IR_ARRAY_DESTROY] = {"array_destroy", &an_array, false},
        [IR_ARRAY_WRITE] = {"array_write", &array_write, true},
        [IR_ARRAY_CAPTURE] = {"array_capture", &array_capture, false},
        [IR_SET_STATE] = {"set_state", &state, false},
        [IR_SET_STIPPLE] = {"set_stipple", &stipple, false},
        [IR_DRAW] = {"draw", &draw, false},
        [IR_END_FRAME] = {"end_frame", &a_surface, false},
        [IR_WINDOW_OPEN] = {"window_open", &window_open, false},
        [IR_WINDOW_CLOSE] = {"window_close", &a_window, false},
        [IR_PRESENT] = {"present", &present, false},
        [IR_SET_LOOK] = {"set_look", &look, false},
        [IR_SURFACE_SHARE] = {"surface_share", &a_surface, false},
    };
    return op < IR_OP_COUNT && commands[op].name ? &commands[op] : NULL;
}
