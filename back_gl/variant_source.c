/* Writes a variant's choices as macros in front of the files in shaders/. */
#include "back_gl/capabilities.h"
#include "back_gl/compile.h"
#include "back_gl/fill_rule.h"
#include "back_gl/variant.h"
#include "shaders/embedded.h"

struct macro {
    const char *name;
    int value;
};

#define IR_NAME(name) \
    {                 \
#name, name   \
    }

/* The IR's own names, so that the shaders hold no bare numbers. */
static const struct macro ir_names[] = {
    IR_NAME(IR_ALWAYS),
    IR_NAME(IR_LESS),
    IR_NAME(IR_LEQUAL),
    IR_NAME(IR_EQUAL),
    IR_NAME(IR_GEQUAL),
    IR_NAME(IR_GREATER),
    IR_NAME(IR_NOTEQUAL),
    IR_NAME(IR_TEXELS_INDEX),
    IR_NAME(IR_TEXELS_INDEX_ALPHA),
    IR_NAME(IR_TEXELS_CODE),
    IR_NAME(IR_TEXELS_YUV),
    IR_NAME(IR_TEXELS_DEPTH),
    IR_NAME(IR_NEAREST),
    IR_NAME(IR_LINEAR),
    IR_NAME(IR_MIP_NONE),
    IR_NAME(IR_MIP_NEAREST),
    IR_NAME(IR_WRAP_REPEAT),
    IR_NAME(IR_WRAP_BORDER),
    IR_NAME(IR_KEY_OFF),
    IR_NAME(IR_KEY_DROP_INSIDE),
    IR_NAME(IR_KEY_CLEAR_INSIDE),
    IR_NAME(IR_CUT_NOTHING),
    IR_NAME(IR_CUT_AND_FADE),
    IR_NAME(IR_FOG_OFF),
    IR_NAME(IR_FOG_FACTOR),
    IR_NAME(IR_FOG_LINEAR),
    IR_NAME(IR_FOG_EXP),
    IR_NAME(IR_DISTANCE_FROM_FOG),
    IR_NAME(IR_ALPHA_SOURCE),
    IR_NAME(IR_ALPHA_ONE_MINUS_SOURCE),
    IR_NAME(IR_ALPHA_ZERO),
    IR_NAME(IR_ALPHA_ONE),
    IR_NAME(IR_ALPHA_TARGET),
    IR_NAME(IR_ALPHA_ONE_MINUS_TARGET),
    IR_NAME(IR_BLEND_ONE),
    IR_NAME(IR_BLEND_SRC_COLOR),
    IR_NAME(IR_BLEND_INV_SRC_COLOR),
    IR_NAME(IR_BLEND_DST_COLOR),
    IR_NAME(IR_BLEND_INV_DST_COLOR),
    IR_NAME(IR_BLEND_SRC_ALPHA),
    IR_NAME(IR_BLEND_INV_SRC_ALPHA),
    IR_NAME(IR_BLEND_DST_ALPHA),
    IR_NAME(IR_BLEND_INV_DST_ALPHA),
    IR_NAME(IR_BLEND_SRC_ALPHA_SATURATE),
    IR_NAME(IR_LOGIC_BOTH),
    IR_NAME(IR_LOGIC_SOURCE_ONLY),
    IR_NAME(IR_LOGIC_TARGET_ONLY),
    IR_NAME(IR_LOGIC_NEITHER),
};

static void define_all(struct source *source, const struct macro *macros, size_t count)
{
    for (size_t i = 0; i < count; i++)
        source_add(source, "#define %s %d\n", macros[i].name, macros[i].value);
}

static bool is_sampled(const struct variant *variant, int unit)
{
    return variant->units[unit].texels != IR_TEXELS_NONE;
}

static void add_choices(struct source *source, const struct variant *variant)
{
    const struct ir_shading *shading = &variant->shading;
    bool keyed = false;
    for (int unit = 0; unit < IR_UNITS; unit++)
        keyed |= ir_key_drops_fragments(variant->units[unit].key_mode);
    bool fog_needs_rhw =
        shading->fog_mode != IR_FOG_OFF && shading->fog_distance == IR_DISTANCE_FROM_RHW;

    const struct macro choices[] = {
        {"USES_Z", variant->uses_z},
        {"MULTISAMPLED", variant->multisampled},
        {"NEEDS_RHW", fog_needs_rhw || shading->depth_from_rhw},
        {"HAS_SPECULAR", variant->attributes >> IR_ATTRIBUTE_SPECULAR & 1},
        {"HAS_TINT", variant->attributes >> IR_ATTRIBUTE_TINT & 1},
        {"KEYED", keyed},
        {"SMOOTHS_EDGES", variant->smooths_edges},
        {"DROPS_ALPHA", variant->drops_alpha},
        {"OVERBRIGHT", shading->overbright},
        {"ADD_SPECULAR", shading->add_specular},
        {"FOG_MODE", shading->fog_mode},
        {"FOG_DISTANCE", shading->fog_distance},
        {"ALPHA_SELECT", shading->alpha_select},
        {"ALPHA_TEST", shading->alpha_test},
        {"CUT_OUT", shading->cut_out},
        {"STIPPLE", shading->stipple},
        {"DITHER", shading->dither},
        {"DEPTH_FROM_RHW", shading->depth_from_rhw},
        {"READS_TARGET", variant->reads_target},
        {"MASKS_BITS", variant->masks_bits},
        {"LOGIC", variant->logic},
        {"GIVES_OWN_ALPHA", variant->gives_own_alpha},
        {"CLAMPS_DEPTH", variant->clamps_depth},
        {"DRIVER_CLAMPS_DEPTH", gl_has.depth_clamp},
        {"DUAL_SOURCE", gl_has.dual_source},
        {"UPSIDE_DOWN", fill_rule_turns_over(variant->multisampled)},
        {"BLENDS", variant->blends},
        {"COLOR_SRC", variant->color_blend.src},
        {"COLOR_DST", variant->color_blend.dst},
        {"ALPHA_SRC", variant->alpha_blend.src},
        {"ALPHA_DST", variant->alpha_blend.dst},
    };
    define_all(source, choices, COUNT_OF(choices));
}

static struct source begin_stage(const struct variant *variant, const char *varying)
{
    struct source source = source_begin();
    define_all(&source, ir_names, COUNT_OF(ir_names));
    add_choices(&source, variant);
    for (int unit = 0; unit < IR_UNITS; unit++)
        source_add(&source, "#define CENTROID%d %s\n", unit,
                   variant->units[unit].centroid ? "centroid" : "");
    source_add(&source, "#define VARYING %s\n#define EACH_UNIT(DO)", varying);
    for (int unit = 0; unit < IR_UNITS; unit++) {
        if (is_sampled(variant, unit))
            source_add(&source, " DO(%d)", unit);
    }
    source_add(&source, "\n%s%s", shader_constants, shader_varyings);
    return source;
}

static void add_unit(struct source *source, int number, const struct variant_unit *unit)
{
    const struct macro choices[] = {
        {"NUMBER", number},
        {"TEXELS", unit->texels},
        {"FILTERED_BY_GL", unit->filtered_by_gl},
        {"HAS_PALETTE", unit->has_palette},
        {"KEY_MODE", unit->key_mode},
        {"ANISOTROPIC", unit->anisotropic},
        {"COMPARE", unit->compare},
        {"GATHER", unit->gather},
        {"MIN_FILTER", unit->min},
        {"MAG_FILTER", unit->mag},
        {"MIP_FILTER", unit->mip},
        {"WRAP_S", unit->wrap_s},
        {"WRAP_T", unit->wrap_t},
    };
    define_all(source, choices, COUNT_OF(choices));
    source_add(source, "#define UNIT(name) name##%d\n%s#undef UNIT\n", number, shader_unit_frag);
    for (size_t i = 0; i < COUNT_OF(choices); i++)
        source_add(source, "#undef %s\n", choices[i].name);
}

static void add_operand(struct source *source, uint8_t operand, int stage)
{
    static const char *const names[IR_SOURCE_COUNT] = {
        [IR_PREVIOUS] = "previous", [IR_DIFFUSE] = "diffuse", [IR_SPECULAR] = "specular",
        [IR_TINT] = "tint",         [IR_ONE] = "vec4(1.0)",   [IR_TEXTURE0] = "texel0",
        [IR_TEXTURE1] = "texel1",   [IR_TEXTURE2] = "texel2", [IR_TEXTURE3] = "texel3",
    };
    source_add(source, "%s", operand & IR_ONE_MINUS ? "1.0 - " : "");
    if ((operand & IR_SOURCE_MASK) == IR_CONSTANT)
        source_add(source, "stage_constants[%d]", stage);
    else
        source_add(source, "%s", names[operand & IR_SOURCE_MASK]);
    source_add(source, "%s", operand & IR_ALPHA_OF ? ".aaaa" : "");
}

static void add_combiner(struct source *source, const struct ir_combiner *combiner, int stage)
{
    static const char *const names[IR_COMBINE_OP_COUNT] = {
        [IR_SELECT] = "op_select",
        [IR_MODULATE] = "op_modulate",
        [IR_ADD] = "op_add",
        [IR_SUBTRACT] = "op_subtract",
        [IR_ADD_SIGNED] = "op_add_signed",
        [IR_INTERPOLATE] = "op_interpolate",
        [IR_MULTIPLY_ADD] = "op_multiply_add",
        [IR_DOT3] = "op_dot3",
    };
    const uint8_t operands[] = {combiner->a, combiner->b, combiner->c};
    source_add(source, "%d.0 * %s(", 1 << combiner->shift, names[combiner->op]);
    for (int i = 0; i < 3; i++) {
        add_operand(source, operands[i], stage);
        source_add(source, "%s", i < 2 ? ", " : ")");
    }
}

static void add_stages(struct source *source, const struct variant *variant)
{
    source_add(source, "#define SAMPLE_UNITS");
    for (int unit = 0; unit < IR_UNITS; unit++) {
        if (is_sampled(variant, unit))
            source_add(source, " vec4 texel%d = sample%d(coverage);", unit, unit);
        else
            source_add(source, " vec4 texel%d = vec4(1.0);", unit);
    }

    source_add(source, "\n#define RUN_STAGES");
    for (int i = 0; i < variant->shading.stage_count; i++) {
        source_add(source, "%s previous = vec4(", i ? " previous = saturated(previous);" : "");
        add_combiner(source, &variant->shading.stages[i].color, i);
        source_add(source, ".rgb, ");
        add_combiner(source, &variant->shading.stages[i].alpha, i);
        source_add(source, ".a);");
    }
    source_add(source, "\n");
}

static GLuint compile_decoder(const struct variant *variant)
{
    struct source vertex = source_begin();
    source_add(&vertex, "%s", shader_pass_vert);

    struct source fragment = source_begin();
    define_all(&fragment, ir_names, COUNT_OF(ir_names));
    add_choices(&fragment, variant);
    source_add(&fragment, "#define DECODED_KEY %d\nuniform ivec2 layers0;\nvec3 coord0;\n%s%s",
               variant->units[0].key_mode, shader_constants, shader_texels);
    add_unit(&fragment, 0, &variant->units[0]);
    source_add(&fragment, "%s", shader_decode_frag);
    return compile_program(&vertex, &fragment);
}

GLuint variant_compile(const struct variant *variant)
{
    if (variant->decodes)
        return compile_decoder(variant);

    struct source vertex = begin_stage(variant, "out");
    source_add(&vertex, "%s", shader_draw_vert);

    struct source fragment = begin_stage(variant, "in");
    source_add(&fragment, "%s", shader_texels);
    for (int unit = 0; unit < IR_UNITS; unit++) {
        if (is_sampled(variant, unit))
            add_unit(&fragment, unit, &variant->units[unit]);
    }
    add_stages(&fragment, variant);
    source_add(&fragment, "%s", shader_draw_frag);
    return compile_program(&vertex, &fragment);
}
