/* Wrapping, keying, filtering and the choice of mipmap, as in OpenGL 3.3, section 3.8.11. */
#include "tools/conform/reference/stages.h"

/* Hardware keeps 8 bits of a coordinate's fraction, and 4 of the level of detail's. */
#define TEXEL_PRECISION (1.0 / 256)
#define LOD_PRECISION (1.0 / 16)

/* Where a texture is read, with 1 as its whole size. */
struct place {
    struct range u, v;
    bool weighs; /* Each texel counts by its alpha. */
};

static const struct range nothing = {INFINITY, -INFINITY};

static struct filtered no_result(void)
{
    return (struct filtered){{{nothing, nothing, nothing, nothing}}, nothing};
}

static struct filtered either_result(struct filtered a, struct filtered b)
{
    return (struct filtered){either_color(a.color, b.color), either(a.kept, b.kept)};
}

static double nearest_in(struct range range, double value)
{
    return limited(exactly(value), range).low;
}

/* -1 for the border. */
static int wrapped(int at, int size, enum scene_wrap wrap)
{
    if (wrap == SCENE_REPEAT)
        return (at % size + size) % size;
    if (at >= 0 && at < size)
        return at;
    return wrap == SCENE_BORDER ? -1 : at < 0 ? 0 : size - 1;
}

static struct rgba tap(const struct scene_texture *texture, int level, int x, int y)
{
    const struct scene_texture_desc *desc = &texture->desc;
    x = wrapped(x, scene_level_size(desc->width, level), desc->wrap_u);
    y = wrapped(y, scene_level_size(desc->height, level), desc->wrap_v);
    return x < 0 || y < 0 ? color_of(desc->border_color) : texel_at(texture, level, x, y);
}

static bool is_keyed(const struct scene_texture *texture, struct rgba texel)
{
    bool keyed = texture->desc.keyed;
    for (int c = 0; c < 3 && keyed; c++) {
        struct range key = exactly(scene_byte_of(texture->desc.key, c));
        keyed = compared(SCENE_EQUAL, in_levels(texel.of[c], 255), key) != NO;
    }
    return keyed;
}

/* At one exact place, in texels. Keyed texels take no part, so that the key never bleeds. */
static struct filtered filter_at(const struct scene_texture *texture, int level, bool linear,
                                 bool weighs, double u, double v)
{
    double left = floor(linear ? u - 0.5 : u);
    double top = floor(linear ? v - 0.5 : v);
    double right_share = linear ? u - 0.5 - left : 0;
    double lower_share = linear ? v - 0.5 - top : 0;

    struct rgba sum = {0};
    struct filtered result = no_result();
    double kept = 0;
    for (int i = 0; i < 4; i++) {
        double weight =
            (i % 2 ? right_share : 1 - right_share) * (i / 2 ? lower_share : 1 - lower_share);
        if (weight == 0)
            continue;
        struct rgba texel = tap(texture, level, (int)left + i % 2, (int)top + i / 2);
        if (weighs)
            weight *= (texel.of[SCENE_ALPHA].low + texel.of[SCENE_ALPHA].high) / 2;
        if (weight == 0 || is_keyed(texture, texel))
            continue;
        kept += weight;
        result.color = either_color(result.color, texel);
        for (int c = 0; c < SCENE_CHANNELS; c++)
            sum.of[c] = plus(sum.of[c], times(texel.of[c], exactly(weight)));
    }
    /* Each of the two interpolations may round to 8 bits, but not beyond the texels themselves. */
    for (int c = 0; c < SCENE_CHANNELS && kept > 0; c++)
        result.color.of[c] =
            limited(widened(times(sum.of[c], exactly(1 / kept)), 2 * STEP), result.color.of[c]);
    result.kept = exactly(kept);
    return result;
}

static struct filtered filter_level(const struct scene_texture *texture, int level, bool linear,
                                    struct place place)
{
    struct range width = exactly(scene_level_size(texture->desc.width, level));
    struct range height = exactly(scene_level_size(texture->desc.height, level));
    struct range u = widened(times(place.u, width), TEXEL_PRECISION);
    struct range v = widened(times(place.v, height), TEXEL_PRECISION);
    struct filtered result = no_result();
    /* The extremes lie at the ends of each range or on a texel's centre. */
    double reach = linear ? 0.5 : 0;
    for (int y = (int)floor(v.low - reach); y <= floor(v.high + reach); y++) {
        for (int x = (int)floor(u.low - reach); x <= floor(u.high + reach); x++)
            result =
                either_result(result, filter_at(texture, level, linear, place.weighs,
                                                nearest_in(u, x + 0.5), nearest_in(v, y + 0.5)));
    }
    return result;
}

static struct filtered between_levels(struct filtered large, struct filtered small, double share)
{
    struct range of_large = times(large.kept, exactly(1 - share));
    struct range of_small = times(small.kept, exactly(share));
    struct filtered result = {of_small.high > 0 ? small.color : large.color,
                              plus(of_large, of_small)};
    if (of_large.high == 0 || of_small.high == 0)
        return result;
    struct range t = {of_small.low / (of_small.low + of_large.high),
                      of_small.high / (of_small.high + of_large.low)};
    for (int c = 0; c < SCENE_CHANNELS; c++) {
        struct range a = large.color.of[c];
        struct range b = small.color.of[c];
        result.color.of[c] = limited(widened(mixed(a, b, t), STEP), either(a, b));
    }
    return result;
}

static struct filtered minified(const struct scene_texture *texture, enum scene_filter filter,
                                double lod, struct place place)
{
    bool linear = filter & SCENE_MIN_LINEAR;
    int level = (int)(filter & SCENE_MIP_LINEAR ? floor(lod) : ceil(lod - 0.5));
    struct filtered result = filter_level(texture, level, linear, place);
    if (filter & SCENE_MIP_LINEAR && lod > level)
        return between_levels(result, filter_level(texture, level + 1, linear, place), lod - level);
    return result;
}

/* Derivatives may be taken anywhere in the 2x2 block of samples, and the stride may be anything
 * from the larger of its u and v parts to their sum. */
static struct range level_of_detail(const struct scene_texture *texture,
                                    const struct fragment *fragment, enum attribute s)
{
    const double *across = fragment->across.at;
    const double *down = fragment->down.at;
    struct range stride = nothing;
    for (int i = 0; i < 4; i++) {
        double x = i % 2 ? 1 : -1;
        double y = i / 2 ? 1 : -1;
        double q = fragment->value.at[AT_Q] + x * across[AT_Q] + y * down[AT_Q];
        if (q <= 0)
            return (struct range){-INFINITY, INFINITY};
        double parts[2];
        for (int axis = 0; axis < 2; axis++) {
            int at = (int)s + axis;
            double place = (fragment->value.at[at] + x * across[at] + y * down[at]) / q;
            double change = greater(fabs(across[at] - place * across[AT_Q]),
                                    fabs(down[at] - place * down[AT_Q]));
            parts[axis] = change / q * (axis ? texture->desc.height : texture->desc.width);
        }
        /* With each axis of the texture along one of the screen's, every method agrees. */
        bool upright = !across[AT_Q] && !down[AT_Q] && !down[s] && !across[s + 1];
        double larger = greater(parts[0], parts[1]);
        stride = either(stride, (struct range){larger, upright ? larger : parts[0] + parts[1]});
    }
    return widened((struct range){log2(stride.low), log2(stride.high)}, LOD_PRECISION);
}

static struct range coordinate(const struct reference *reference, const struct fragment *fragment,
                               enum attribute at)
{
    double q = fragment->value.at[AT_Q];
    double value = fragment->value.at[at] / q;
    double change = fabs(fragment->across.at[at] - value * fragment->across.at[AT_Q]) +
                    fabs(fragment->down.at[at] - value * fragment->down.at[AT_Q]);
    return widened(exactly(value), change / q * reference->options.scale * POSITION_PRECISION);
}

static struct filtered filter_all(const struct reference *reference,
                                  const struct scene_texture *texture, enum scene_filter filter,
                                  const struct fragment *fragment, enum attribute s, bool weighs)
{
    struct place place = {coordinate(reference, fragment, s),
                          coordinate(reference, fragment, s + 1), weighs};
    struct range lod = level_of_detail(texture, fragment, s);
    bool mipmaps =
        filter & (SCENE_MIP_NEAREST | SCENE_MIP_LINEAR) || follows(reference, CIF_ALWAYS_MIPMAPS);

    /* OpenGL goes on magnifying up to 0.5 where minifying would look sharper. */
    bool late = mipmaps && (filter & SCENE_BILINEAR) == SCENE_MAG_LINEAR;
    struct filtered result = no_result();
    if (lod.low <= (late ? 0.5 : 0))
        result = filter_level(texture, 0, filter & SCENE_MAG_LINEAR, place);

    /* A departure, which the rule's text reports: the minifying filter may start early too. */
    if (!(filter & SCENE_MIP_LINEAR) && texture->level_count > 1 &&
        follows(reference, CIF_TAKES_SMALLER_LEVEL))
        lod = plus(lod, exactly(0.5));
    if (lod.high <= 0)
        return result;

    /* The extremes lie at the ends of the range or on a whole level. */
    lod = limited(lod, (struct range){0, mipmaps ? texture->level_count - 1 : 0});
    for (int whole = (int)floor(lod.low); whole <= ceil(lod.high); whole++) {
        result = either_result(result, minified(texture, filter, nearest_in(lod, whole), place));
    }
    return result;
}

struct filtered sample_texture(const struct reference *reference,
                               const struct scene_texture *texture, enum scene_filter filter,
                               const struct fragment *fragment, enum attribute s)
{
    bool weighs = s == AT_S ? reference->cut_outs.weighs_base : reference->cut_outs.weighs_layer;
    struct filtered result = filter_all(reference, texture, filter, fragment, s, weighs);
    if (!weighs)
        return result;

    /* The weight is the alpha. The colour is divided by it after both have been rounded. */
    struct range alpha = result.kept;
    double error =
        (alpha.low < 1 - 1e-9 && alpha.high > 0) * (filter & SCENE_MIP_LINEAR ? 3 : 2) * STEP;
    for (int c = 0; c < 3; c++) {
        struct range *color = &result.color.of[c];
        *color = alpha.low > 0 ? clamped(widened(*color, error / alpha.low)) : (struct range){0, 1};
    }
    result.color.of[SCENE_ALPHA] = clamped(widened(alpha, error));
    result.kept = exactly(1);
    return result;
}
