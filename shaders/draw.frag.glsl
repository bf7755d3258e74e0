// A fragment, in the order that core/ir/ir_state.h gives. The variant supplies SAMPLE_UNITS, which
// declares texel0 to texel3, and RUN_STAGES, which takes `previous` through the combiners.

#if DUAL_SOURCE && (ALPHA_SELECT != IR_ALPHA_SOURCE || SMOOTHS_EDGES)
layout(location = 0, index = 0) out vec4 fragment;
layout(location = 0, index = 1) out vec4 blend_source;
#else
out vec4 fragment;
vec4 blend_source;
#endif

#if READS_TARGET
uniform sampler2D target_copy;
#endif

vec4 saturated(vec4 value) { return clamp(value, 0.0, 1.0); }

vec4 op_select(vec4 a, vec4 b, vec4 c) { return a; }
vec4 op_modulate(vec4 a, vec4 b, vec4 c) { return a * b; }
vec4 op_add(vec4 a, vec4 b, vec4 c) { return a + b; }
vec4 op_subtract(vec4 a, vec4 b, vec4 c) { return a - b; }
vec4 op_add_signed(vec4 a, vec4 b, vec4 c) { return a + b - 0.5; }
vec4 op_interpolate(vec4 a, vec4 b, vec4 c) { return mix(b, a, c); }
vec4 op_multiply_add(vec4 a, vec4 b, vec4 c) { return a * b + c; }
vec4 op_dot3(vec4 a, vec4 b, vec4 c) { return vec4(4.0 * dot(a.rgb - 0.5, b.rgb - 0.5)); }

ivec2 program_pixel()
{
    ivec2 at = ivec2(gl_FragCoord.xy / scale);
#if UPSIDE_DOWN
    at.y = int(2.0 / pixel_to_clip.y - 0.5) - at.y;
#endif
    return at;
}

bool stipple_draws()
{
    ivec2 at = program_pixel() & 31;
    return ((stipple[at.y >> 2][at.y & 3] >> (31 - at.x)) & 1u) == 1u;
}

#if FOG_MODE != IR_FOG_OFF
float fog_factor()
{
#if FOG_DISTANCE == IR_DISTANCE_FROM_FOG
    float d = specular_and_fog.w;
#else
    float d = 1.0 / max(rhw, 1e-18);
#endif
#if FOG_MODE == IR_FOG_FACTOR
    return d;
#elif FOG_MODE == IR_FOG_LINEAR
    return (fog_end - d) * fog_slope;
#elif FOG_MODE == IR_FOG_EXP
    return exp(-fog_density * d);
#else
    return exp(-(fog_density * d) * (fog_density * d));
#endif
}
#endif

float selected_alpha(float source, float target)
{
    switch (ALPHA_SELECT) {
    case IR_ALPHA_ONE_MINUS_SOURCE: return 1.0 - source;
    case IR_ALPHA_ZERO: return 0.0;
    case IR_ALPHA_ONE: return 1.0;
    case IR_ALPHA_TARGET: return target;
    case IR_ALPHA_ONE_MINUS_TARGET: return 1.0 - target;
    }
    return source;
}

bool passes(int a, int b)
{
    switch (ALPHA_TEST) {
    case IR_LESS: return a < b;
    case IR_LEQUAL: return a <= b;
    case IR_EQUAL: return a == b;
    case IR_GEQUAL: return a >= b;
    case IR_GREATER: return a > b;
    case IR_NOTEQUAL: return a != b;
    }
    return ALPHA_TEST == IR_ALWAYS;
}

// The share of this pixel in which a value from 0 to 1 is above a threshold. Its ends are never in
// doubt: a texel that is wholly dropped has no colour to show.
float share_above(float value, float threshold)
{
    float slope = max(max(abs(dFdx(value)), abs(dFdy(value))), 1e-6);
    float share = clamp((value - threshold) / slope + 0.5, 0.0, 1.0);
    return value <= 0.0 || value >= 1.0 ? step(threshold, value) : share;
}

float share_that_passes(float alpha)
{
    float reference = float(to_byte(alpha_reference));
    float below = (reference - 0.5) / 255.0;
    float above = (reference + 0.5) / 255.0;
#if ALPHA_TEST == IR_GREATER
    return share_above(alpha, above);
#elif ALPHA_TEST == IR_GEQUAL
    return share_above(alpha, below);
#elif ALPHA_TEST == IR_LESS
    return 1.0 - share_above(alpha, below);
#elif ALPHA_TEST == IR_LEQUAL
    return 1.0 - share_above(alpha, above);
#else
    return float(passes(to_byte(alpha), int(reference)));
#endif
}

// A 4x4 Bayer matrix, strictly between 0 and 1.
float dither_threshold()
{
    ivec2 at = program_pixel();
    int mixed = at.x ^ at.y;
    int rank = (mixed & 1) << 3 | (at.y & 1) << 2 | (mixed & 2) | (at.y & 2) >> 1;
    return (float(rank) + 0.5) / 16.0;
}

vec4 merge_bits(vec4 source, vec4 target)
{
    uvec4 s = to_bytes(source);
    uvec4 t = to_bytes(target);
    uvec4 merged = uvec4(0u);
    if ((LOGIC & IR_LOGIC_BOTH) != 0) merged |= s & t;
    if ((LOGIC & IR_LOGIC_SOURCE_ONLY) != 0) merged |= s & ~t;
    if ((LOGIC & IR_LOGIC_TARGET_ONLY) != 0) merged |= ~s & t;
    if ((LOGIC & IR_LOGIC_NEITHER) != 0) merged |= ~s & ~t;
    return vec4((merged & bit_mask) | (t & ~bit_mask)) / 255.0;
}

#if BLENDS
vec4 blend_factor(int factor, vec4 source, vec4 target)
{
    switch (factor) {
    case IR_BLEND_ONE: return vec4(1.0);
    case IR_BLEND_SRC_COLOR: return source;
    case IR_BLEND_INV_SRC_COLOR: return 1.0 - source;
    case IR_BLEND_DST_COLOR: return target;
    case IR_BLEND_INV_DST_COLOR: return 1.0 - target;
    case IR_BLEND_SRC_ALPHA: return source.aaaa;
    case IR_BLEND_INV_SRC_ALPHA: return 1.0 - source.aaaa;
    case IR_BLEND_DST_ALPHA: return target.aaaa;
    case IR_BLEND_INV_DST_ALPHA: return 1.0 - target.aaaa;
    case IR_BLEND_SRC_ALPHA_SATURATE: return vec4(vec3(min(source.a, 1.0 - target.a)), 1.0);
    }
    return vec4(0.0);
}

vec4 blend(int of_source, vec4 source, int of_target, vec4 target)
{
    return source * blend_factor(of_source, source, target) + target * blend_factor(of_target, source, target);
}
#endif

void main()
{
    float coverage = 1.0;
    SAMPLE_UNITS

#if HAS_SPECULAR
    vec4 specular = vec4(specular_and_fog.rgb, 1.0);
#endif
    vec4 previous = diffuse;
    RUN_STAGES
#if ADD_SPECULAR || FOG_MODE != IR_FOG_OFF || CUT_OUT == IR_CUT_AND_FADE || MASKS_BITS || BLENDS
    vec4 color = saturated(previous);
#else
    vec4 color = vec4(previous.rgb, saturated(previous).a); // OpenGL clamps the rest.
#endif
#if ADD_SPECULAR
    color.rgb = min(color.rgb + specular.rgb, 1.0);
#endif
#if FOG_MODE != IR_FOG_OFF
    color.rgb = mix(fog_color.rgb, color.rgb, clamp(fog_factor(), 0.0, 1.0));
#endif
#if CUT_OUT == IR_CUT_AND_FADE
    color.rgb *= texel0.a;
#endif

#if READS_TARGET
    vec4 target = texelFetch(target_copy, ivec2(gl_FragCoord.xy), 0);
#else
    vec4 target = vec4(1.0);
#endif
#if ALPHA_SELECT != IR_ALPHA_SOURCE
    blend_source = color;
    color.a = selected_alpha(color.a, target.a);
#endif

    // Discards come last, since one would spoil its neighbours' derivatives.
#if SMOOTHS_EDGES
    blend_source = color;
    color.a = min(KEYED != 0 ? share_above(coverage, 0.4999) : 1.0, share_that_passes(color.a));
    if (color.a <= 0.0)
        discard;
#elif KEYED || ALPHA_TEST != IR_ALWAYS
    if (coverage < 0.5 || !passes(to_byte(color.a), to_byte(alpha_reference)))
        discard;
#endif
#if CUT_OUT != IR_CUT_NOTHING
    if (to_byte(texel0.a) == 0)
        discard;
#endif
#if STIPPLE
    if (!stipple_draws())
        discard;
#endif

#if DITHER
    color.rgb = floor(color.rgb * channel_levels.rgb + dither_threshold()) / channel_levels.rgb;
#endif
#if MASKS_BITS
    color = merge_bits(color, target);
#endif
#if BLENDS
    color = vec4(blend(COLOR_SRC, color, COLOR_DST, target).rgb, blend(ALPHA_SRC, color, ALPHA_DST, target).a);
#endif
#if DEPTH_FROM_RHW
    gl_FragDepth = 1.0 / (1.0 + rhw);
#elif CLAMPS_DEPTH
    gl_FragDepth = clamp(unclamped_depth, 0.0, 1.0);
#endif
#if GIVES_OWN_ALPHA
    color.a = blend_source.a;
#elif DROPS_ALPHA
    color.a = 1.0;
#endif
    fragment = color;
}
