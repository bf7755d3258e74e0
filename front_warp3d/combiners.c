#include "front_warp3d/combiners.h"

#include "core/ir/combiners.h"
#include "front_warp3d/context.h"
#include "front_warp3d/tags.h"

/* --- Environments --- */

/* OpenGL 1.1's table. A texture without alpha samples as opaque, which covers most of its rows. */
static struct ir_stage environment_stage(ULONG mode, enum w3d_texel_kind kind, int unit)
{
    const uint8_t texel = (uint8_t)(IR_TEXTURE0 + unit);
    const struct ir_combiner keep = {0};
    const struct ir_combiner replace = ir_combine(IR_SELECT, texel, 0, 0);
    const struct ir_combiner modulate = ir_combine(IR_MODULATE, IR_PREVIOUS, texel, 0);
    const struct ir_combiner blend = ir_combine(IR_INTERPOLATE, IR_CONSTANT, IR_PREVIOUS, texel);
    const struct ir_stage stages[] = {
        [W3D_REPLACE] = {replace, kind == W3D_KIND_COLOR ? keep : replace},
        [W3D_DECAL] = {ir_combine(IR_INTERPOLATE, texel, IR_PREVIOUS, texel | IR_ALPHA_OF), keep},
        [W3D_MODULATE] = {modulate, modulate},
        [W3D_BLEND] = {blend, kind == W3D_KIND_INTENSITY ? blend : modulate},
        [W3D_ADD] = {ir_combine(IR_ADD, IR_PREVIOUS, texel, 0), modulate},
        [W3D_SUB] = {ir_combine(IR_SUBTRACT, IR_PREVIOUS, texel, 0), modulate},
    };
    if (kind == W3D_KIND_NONE || mode >= COUNT_OF(stages))
        return (struct ir_stage){keep, keep};
    return (struct ir_stage){kind == W3D_KIND_ALPHA ? keep : stages[mode].color,
                             stages[mode].alpha};
}

static struct w3d_environment environment_of(const struct w3d_context *self, int unit)
{
    const W3D_Float *global = self->api.globaltexenvcolor;
    if (!w3d_is_on(self, W3D_SHARED_ENVIRONMENT))
        return self->units[unit].environment;
    return (struct w3d_environment){self->api.globaltexenvmode,
                                    {global[0], global[1], global[2], global[3]}};
}

/* --- Combiners --- */

/* Each source has three names in a row: its colour, its alpha, and whichever is being computed. */
enum { NAMES_OF_A_SOURCE = 3 };

static uint8_t operand(ULONG argument, int stage)
{
    ULONG name = argument & ~W3D_ARG_COMPLEMENT;
    uint8_t modifiers = (argument & W3D_ARG_COMPLEMENT ? IR_ONE_MINUS : 0) |
                        (name % NAMES_OF_A_SOURCE == W3D_ARG_PREVIOUS_ALPHA ? IR_ALPHA_OF : 0);
    switch (name - name % NAMES_OF_A_SOURCE) {
    case W3D_ARG_PREVIOUS_COLOR:
        return modifiers | IR_PREVIOUS;
    case W3D_ARG_DIFFUSE_COLOR:
        return modifiers | IR_DIFFUSE;
    case W3D_ARG_TEXTURE_COLOR:
        return modifiers | (stage < IR_UNITS ? IR_TEXTURE0 + stage : IR_ONE);
    case W3D_ARG_SPECULAR_COLOR:
        return modifiers | IR_SPECULAR;
    case W3D_ARG_FACTOR_COLOR:
        return modifiers | IR_CONSTANT;
    default:
        return modifiers | (IR_TEXTURE0 + (name - W3D_ARG_TEXTURE0_COLOR) / NAMES_OF_A_SOURCE);
    }
}

static struct ir_combiner translate(const struct w3d_combiner *given, int stage)
{
    static const struct {
        uint8_t op, first, count;
    } operations[] = {
        [W3D_COMBINE_DISABLED] = {IR_SELECT, 0, 0},
        [W3D_COMBINE_SELECT_A] = {IR_SELECT, 0, 1},
        [W3D_COMBINE_SELECT_B] = {IR_SELECT, 1, 1},
        [W3D_COMBINE_SELECT_C] = {IR_SELECT, 2, 1},
        [W3D_COMBINE_MODULATE] = {IR_MODULATE, 0, 2},
        [W3D_COMBINE_ADD] = {IR_ADD, 0, 2},
        [W3D_COMBINE_SUBTRACT] = {IR_SUBTRACT, 0, 2},
        [W3D_COMBINE_ADDSIGNED] = {IR_ADD_SIGNED, 0, 2},
        [W3D_COMBINE_INTERPOLATE] = {IR_INTERPOLATE, 0, 3},
        [W3D_COMBINE_ACCUM] = {IR_MULTIPLY_ADD, 0, 3},
        [W3D_COMBINE_DOT3RGB] = {IR_DOT3, 0, 2},
        [W3D_COMBINE_DOT3RGBA] = {IR_DOT3, 0, 2},
    };
    uint8_t operands[3] = {IR_PREVIOUS, IR_PREVIOUS, IR_PREVIOUS};
    for (int i = 0; i < operations[given->operation].count; i++)
        operands[i] = operand(given->arguments[operations[given->operation].first + i], stage);
    struct ir_combiner combiner =
        ir_combine(operations[given->operation].op, operands[0], operands[1], operands[2]);
    combiner.shift = given->operation == W3D_COMBINE_DISABLED ? 0 : (uint8_t)log2_int(given->scale);
    return combiner;
}

static struct ir_stage build_stage(const struct w3d_context *self, const struct w3d_stage *stage,
                                   int number, struct color *constant)
{
    *constant = stage->factor;
    if (stage->mode == W3D_STAGE_COMBINES) {
        bool dot_fills_alpha = stage->color.operation == W3D_COMBINE_DOT3RGBA;
        return (struct ir_stage){
            translate(&stage->color, number),
            translate(dot_fills_alpha ? &stage->color : &stage->alpha, number)};
    }
    if (number >= IR_UNITS)
        return (struct ir_stage){0};
    struct w3d_environment environment = {stage->mode, stage->factor};
    if (stage->mode == W3D_STAGE_AS_TEXTURE)
        environment = environment_of(self, number);
    *constant = environment.color;
    return environment_stage(environment.mode, self->units[number].kind, number);
}

static bool ends_chain(const struct w3d_stage *stage)
{
    return stage->mode == W3D_STAGE_COMBINES && stage->color.operation == W3D_COMBINE_DISABLED;
}

unsigned w3d_build_stages(const struct w3d_context *self, struct ir_pipeline *pipeline)
{
    static const struct w3d_stage plain = {.mode = W3D_STAGE_AS_TEXTURE};
    static const struct w3d_stage pens = {.mode = W3D_REPLACE};
    bool chained = w3d_is_on(self, W3D_MULTITEXTURE) && !self->api.chunky;
    const struct w3d_stage *stages = chained ? self->stages : self->api.chunky ? &pens : &plain;
    int count = !w3d_is_on(self, W3D_TEXMAPPING) ? 0 : chained ? IR_STAGES : 1;

    unsigned sources = 0;
    for (int i = 0; i < count && !ends_chain(&stages[i]); i++) {
        struct ir_stage stage = build_stage(self, &stages[i], i, &pipeline->constants.stage[i]);
        if (memcmp(&stage, &(struct ir_stage){0}, sizeof stage) == 0)
            continue;
        pipeline->shading.stages[i] = stage;
        pipeline->shading.stage_count = (uint8_t)(i + 1);
        sources |= ir_sources_of(&stage.color) | ir_sources_of(&stage.alpha);
    }
    return sources;
}

/* --- W3D_SetTextureBlend --- */

void w3d_init_stages(struct w3d_stage stages[W3D_MAX_TMU])
{
    const struct w3d_combiner modulate = {
        W3D_COMBINE_MODULATE, {W3D_ARG_TEXTURE, W3D_ARG_PREVIOUS, W3D_ARG_FACTOR}, 1};
    for (int i = 0; i < W3D_MAX_TMU; i++)
        stages[i] = (struct w3d_stage){W3D_STAGE_AS_TEXTURE, .color = modulate, .alpha = modulate};
}

static ULONG set_if(bool valid, ULONG *field, ULONG value)
{
    *field = value;
    return valid ? W3D_SUCCESS : W3D_ILLEGALINPUT;
}

static ULONG set_argument(ULONG *field, ULONG value)
{
    ULONG name = value & ~W3D_ARG_COMPLEMENT;
    if (w3d_is_between(name, W3D_ARG_TEXTURE0_COLOR + NAMES_OF_A_SOURCE * IR_UNITS,
                       W3D_ARG_TEXTURE15))
        return W3D_UNSUPPORTED;
    return set_if(name <= W3D_ARG_FACTOR, field, value);
}

static ULONG apply_tag(struct w3d_stage *stage, const struct TagItem *item)
{
    Tag tag = item->ti_Tag;
    ULONG value = (ULONG)item->ti_Data;
    bool is_alpha = tag == W3D_ALPHA_COMBINE || tag == W3D_ALPHA_SCALE;
    struct w3d_combiner *combiner = is_alpha ? &stage->alpha : &stage->color;
    switch (tag) {
    case W3D_COLOR_ARG_A:
    case W3D_COLOR_ARG_B:
    case W3D_COLOR_ARG_C:
        return set_argument(&stage->color.arguments[tag - W3D_COLOR_ARG_A], value);
    case W3D_ALPHA_ARG_A:
    case W3D_ALPHA_ARG_B:
    case W3D_ALPHA_ARG_C:
        return set_argument(&stage->alpha.arguments[tag - W3D_ALPHA_ARG_A], value);
    case W3D_COLOR_COMBINE:
    case W3D_ALPHA_COMBINE:
        stage->mode = W3D_STAGE_COMBINES;
        return set_if(value <= W3D_COMBINE_DOT3RGBA, &combiner->operation, value);
    case W3D_COLOR_SCALE:
    case W3D_ALPHA_SCALE:
        return set_if(value == 1 || value == 2 || value == 4, &combiner->scale, value);
    case W3D_ENV_MODE:
        return set_if(w3d_is_between(value, W3D_REPLACE, W3D_OFF), &stage->mode, value);
    case W3D_BLEND_FACTOR:
        if (!item->ti_Data)
            return W3D_ILLEGALINPUT;
        stage->factor = w3d_color((const W3D_Color *)item->ti_Data);
        return W3D_SUCCESS;
    default:
        return W3D_SUCCESS;
    }
}

ULONG W3D_SetTextureBlend(W3D_Context *context, struct TagItem *tagList)
{
    struct w3d_context *self = w3d_enter(context, __func__);
    if (!self || !w3d_check_tags(tagList, __func__))
        return W3D_ILLEGALINPUT;

    struct w3d_stage stages[W3D_MAX_TMU];
    memcpy(stages, self->stages, sizeof stages);
    ULONG number = 0;
    for (const struct TagItem *item = w3d_next_tag(tagList); item; item = w3d_next_tag(item + 1)) {
        ULONG value = (ULONG)item->ti_Data;
        ULONG result = item->ti_Tag == W3D_BLEND_STAGE ? set_if(value < W3D_MAX_TMU, &number, value)
                                                       : apply_tag(&stages[number], item);
        if (result != W3D_SUCCESS)
            return w3d_refuse(result, __func__, "tag 0x%X cannot be 0x%X", item->ti_Tag, value);
    }
    /* The stage after the last may end the chain. */
    for (int i = IR_STAGES; i < W3D_MAX_TMU; i++) {
        if (stages[i].mode != W3D_STAGE_AS_TEXTURE && stages[i].mode != W3D_OFF &&
            !ends_chain(&stages[i]))
            return w3d_refuse(W3D_UNSUPPORTED, __func__, "there are only %d stages", IR_STAGES);
    }
    return w3d_store_bytes(self, self->stages, stages, sizeof stages);
}
