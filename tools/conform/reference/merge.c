/* The tests that a fragment must pass, and how it meets the target. */
#include "tools/conform/reference/stages.h"

/* ATI3DCIF's depth has 16 bits, and both of the values compared are rounded. */
#define DEPTH_PRECISION (1.0 / 65535)

static bool is_inside(struct scene_rect clip, int x, int y)
{
    return x >= clip.x && y >= clip.y && x < clip.x + clip.width && y < clip.y + clip.height;
}

static void note_failure(const struct reference *reference, struct sample *sample,
                         enum verdict verdict)
{
    sample->failures = sample->failures * 31 + 2 * reference->serial + verdict;
}

/* RAVE's Interpolate and PreMultiply. */
static bool blends_over(struct scene_blend blend)
{
    return (blend.src == SCENE_SRC_ALPHA || blend.src == SCENE_ONE) &&
           blend.dst == SCENE_INV_SRC_ALPHA;
}

static struct range tested_alpha(const struct scene_state *state, struct range alpha)
{
    return state->tests_inverse_alpha ? one_minus(alpha) : alpha;
}

static enum verdict alpha_test(const struct reference *reference, struct range alpha)
{
    const struct scene_state *state = &reference->target.state;
    return compared(state->alpha_test, in_levels(tested_alpha(state, alpha), 255),
                    exactly(state->alpha_reference));
}

static struct range depth_of(const struct reference *reference, const struct fragment *fragment)
{
    if (!reference->target.state.depth_from_rhw)
        return clamped(interpolated(reference, fragment, AT_Z));
    struct range rhw = interpolated(reference, fragment, AT_RHW);
    return (struct range){1 / (1 + rhw.high), 1 / (1 + rhw.low)};
}

static enum verdict depth_test(enum scene_compare test, struct range depth, struct range stored)
{
    /* The same geometry always gives the same depth. */
    if (depth.low == stored.low && depth.high == stored.high)
        return compared(test, exactly(0), exactly(0));
    return compared(test, widened(depth, DEPTH_PRECISION), stored);
}

static enum verdict stencil_test(const struct scene_stencil *stencil, struct range stored)
{
    uint8_t mask = ~stencil->ignored_bits;
    struct range masked =
        stored.low == stored.high ? exactly((uint8_t)stored.low & mask) : (struct range){0, mask};
    return compared(stencil->test, exactly(stencil->reference & mask), masked);
}

static struct range stencil_after(const struct scene_stencil *stencil, enum scene_stencil_op op,
                                  struct range stored)
{
    if (stored.low != stored.high)
        return op == SCENE_KEEP ? stored : (struct range){0, 255};
    int old = (int)stored.low;
    const int results[] = {
        [SCENE_KEEP] = old,
        [SCENE_SET_ZERO] = 0,
        [SCENE_SET_REFERENCE] = stencil->reference,
        [SCENE_INCREMENT] = old < 255 ? old + 1 : 255,
        [SCENE_DECREMENT] = old > 0 ? old - 1 : 0,
        [SCENE_INVERT] = 255 - old,
        [SCENE_INCREMENT_WRAP] = (old + 1) % 256,
        [SCENE_DECREMENT_WRAP] = (old + 255) % 256,
    };
    return exactly((old & stencil->protected_bits) | (results[op] & ~stencil->protected_bits));
}

/* Takes in every way that the three outcomes allow. */
static void update_stencil(const struct scene_stencil *stencil, struct sample *sample,
                           enum verdict arrives, enum verdict stenciled, enum verdict near)
{
    struct range old = sample->stencil;
    struct range result = arrives == YES ? (struct range){INFINITY, -INFINITY} : old;
    if (stenciled != YES)
        result = either(result, stencil_after(stencil, stencil->on_fail, old));
    if (stenciled != NO && near != YES)
        result = either(result, stencil_after(stencil, stencil->on_depth_fail, old));
    if (stenciled != NO && near != NO)
        result = either(result, stencil_after(stencil, stencil->on_pass, old));
    sample->stencil = result;
}

static struct range factor_of(enum scene_factor factor, const struct rgba *source,
                              const struct rgba *target, const struct rgba *other, int c)
{
    struct range alpha = source->of[SCENE_ALPHA];
    struct range room = one_minus(target->of[SCENE_ALPHA]);
    struct range least = {lesser(alpha.low, room.low), lesser(alpha.high, room.high)};
    const struct range factors[] = {
        [SCENE_ZERO] = exactly(0),
        [SCENE_ONE] = exactly(1),
        [SCENE_OTHER_COLOR] = other->of[c],
        [SCENE_INV_OTHER_COLOR] = one_minus(other->of[c]),
        [SCENE_SRC_ALPHA] = alpha,
        [SCENE_INV_SRC_ALPHA] = one_minus(alpha),
        [SCENE_DST_ALPHA] = target->of[SCENE_ALPHA],
        [SCENE_INV_DST_ALPHA] = room,
        [SCENE_SRC_ALPHA_SATURATE] = c == SCENE_ALPHA ? exactly(1) : least,
    };
    return factors[factor];
}

/* A blender may work in 8 bits throughout, and round each product. */
static struct range blended(struct scene_blend blend, const struct rgba *source,
                            const struct rgba *target, int c)
{
    struct range of_source = times(source->of[c], factor_of(blend.src, source, target, target, c));
    struct range of_target = times(target->of[c], factor_of(blend.dst, source, target, source, c));
    return clamped(plus(to_8_bits(of_source), to_8_bits(of_target)));
}

static struct range logic_result(enum scene_logic logic, struct range source, struct range target)
{
    struct range result = {INFINITY, -INFINITY};
    source = in_levels(source, 255);
    target = in_levels(target, 255);
    for (int s = (int)source.low; s <= source.high; s++) {
        for (int t = (int)target.low; t <= target.high; t++) {
            int bits = (logic & SCENE_IF_BOTH ? s & t : 0) |
                       (logic & SCENE_IF_SOURCE_ONLY ? s & ~t : 0) |
                       (logic & SCENE_IF_TARGET_ONLY ? ~s & t : 0) |
                       (logic & SCENE_IF_NEITHER ? ~s & ~t : 0);
            result = either(result, exactly((bits & 255) * STEP));
        }
    }
    return result;
}

static struct range merged(const struct reference *reference, const struct scene_state *state,
                           const struct rgba *source, const struct rgba *target, int c)
{
    struct scene_blend blend = state->blend;
    bool fogged = state->fog.mode && follows(reference, CIF_FOG_TAKES_BLENDER);
    if (state->logic)
        return logic_result(state->logic, source->of[c], target->of[c]);
    if (c == SCENE_ALPHA && follows(reference, CIF_STORES_TESTED_ALPHA))
        return state->alpha_test ? tested_alpha(state, source->of[c]) : target->of[c];
    if (!scene_blends(state) || fogged)
        return source->of[c];
    if (c == SCENE_ALPHA && follows(reference, RAVE_ALPHA_ACCUMULATES) && blends_over(blend))
        blend.src = SCENE_ONE;
    return blended(blend, source, target, c);
}

static struct rgba written(const struct reference *reference, const struct scene_state *state,
                           struct rgba source, struct rgba old)
{
    struct rgba target;
    for (int c = 0; c < SCENE_CHANNELS; c++)
        target.of[c] = to_8_bits(old.of[c]);
    if (!scene_format_info(reference->target.desc.format)->has_alpha)
        target.of[SCENE_ALPHA] = exactly(1);
    for (int c = 0; c < SCENE_CHANNELS; c++) {
        if (!(state->protected_channels >> c & 1))
            old.of[c] = merged(reference, state, &source, &target, c);
    }
    return old;
}

void merge_layer(const struct reference *reference, struct sample *sample,
                 const struct layer *layer)
{
    enum verdict passes =
        both(layer->arrives, depth_test(layer->state.depth_test, layer->depth, sample->depth));
    /* Where the order changes is a border too. */
    sample->failures = sample->failures * 31 + 2 * layer->serial + passes;
    if (passes == NO)
        return;
    struct rgba color = written(reference, &layer->state, layer->color, sample->color);
    sample->color = passes == YES ? color : either_color(color, sample->color);
}

void merge(struct reference *reference, int x, int y, const struct fragment *fragment,
           enum verdict covered)
{
    const struct scene_state *state = &reference->target.state;
    struct sample *sample = sample_at(reference, x, y);
    int scale = reference->options.scale;
    if (!is_inside(scene_clip_of(&reference->target, state), x / scale, y / scale)) {
        note_failure(reference, sample, NO);
        return;
    }
    if (state->area_pattern && !(state->area_pattern[y / scale % 32] >> (31 - x / scale % 32) & 1))
        return;

    struct rgba color;
    enum verdict passes = shade(reference, fragment, &color);
    for (int c = 0; c < SCENE_CHANNELS; c++)
        color.of[c] = to_8_bits(color.of[c]);
    passes = both(passes, alpha_test(reference, color.of[SCENE_ALPHA]));

    struct range depth = depth_of(reference, fragment);
    if (state->sorted && state->depth_test && scene_blends(state)) {
        struct layer layer = {color, depth, both(passes, covered), reference->serial, *state, NULL};
        layers_add(reference, sample, &layer);
        return;
    }
    enum verdict near = depth_test(state->depth_test, depth, sample->depth);
    enum verdict stenciled = stencil_test(&state->stencil, sample->stencil);
    if (state->stencil.test && passes != NO)
        update_stencil(&state->stencil, sample, both(covered, passes), stenciled, near);

    passes = both(passes, both(stenciled, near));
    if (passes != YES)
        note_failure(reference, sample, passes);
    passes = both(passes, covered);
    if (passes == NO)
        return;
    if (state->depth_test && !state->depth_read_only)
        sample->depth = passes == YES ? depth : either(depth, sample->depth);
    color = written(reference, state, color, sample->color);
    sample->color = passes == YES ? color : either_color(color, sample->color);
}
