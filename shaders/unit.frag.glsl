// One unit's sampler, included once for each. UNIT(name) gives that unit's own name for a thing.
// It gives the filtered colour, and multiplies `coverage` by the share of it that the key kept.

uniform sampler2DArray UNIT(texture);

#if FILTERED_BY_GL

vec4 UNIT(sample)(inout float coverage)
{
    vec2 uv = UNIT(coord).xy / UNIT(coord).z;
#if ANISOTROPIC
    Footprint print = footprint_of(uv, units[NUMBER].size, units[NUMBER].anisotropy);
    vec4 sum = vec4(0.0);
    for (float i = 0.5; i < print.count; i++)
        sum += textureLod(UNIT(texture), vec3(uv + print.axis * (i / print.count - 0.5), UNIT(layers).x), print.lod);
    vec4 texel = sum / print.count;
#else
    vec4 texel = texture(UNIT(texture), vec3(uv, UNIT(layers).x));
#endif
#if KEY_MODE == IR_KEY_OFF
    return texel;
#elif KEY_MODE == IR_KEY_CLEAR_INSIDE
    return unweighted(texel);
#else
    // Alpha is the coverage. A filter may give a hair under a half for one, which must be kept.
    coverage *= min(texel.a * 1.0001, 1.0);
    return vec4(texel.rgb / max(texel.a, 1e-6), 1.0);
#endif
}

#else

// Indices cannot be averaged, and a key's colour must not be, so here filtering comes last.

#if HAS_PALETTE
uniform sampler2DArray UNIT(palette);
#endif

vec4 UNIT(stored)(ivec2 at, int level)
{
    return texelFetch(UNIT(texture), ivec3(at, UNIT(layers).x), level);
}

vec4 UNIT(entry)(int index)
{
#if HAS_PALETTE
    return texelFetch(UNIT(palette), ivec3(index, 0, UNIT(layers).y), 0);
#else
    return vec4(vec3(index) / 255.0, 1.0);
#endif
}

vec4 UNIT(decode)(ivec2 at, ivec2 size, int level)
{
    vec4 stored = UNIT(stored)(at, level);
#if TEXELS == IR_TEXELS_INDEX
    return UNIT(entry)(to_byte(stored.r));
#elif TEXELS == IR_TEXELS_INDEX_ALPHA
    return UNIT(entry)(to_byte(stored.r)) * vec4(1.0, 1.0, 1.0, stored.g);
#elif TEXELS == IR_TEXELS_CODE
    return UNIT(entry)(4 * to_byte(stored.r) + 2 * (at.y & 1) + (at.x & 1));
#elif TEXELS == IR_TEXELS_YUV
    int partner = at.x ^ 1;
    float other = partner < size.x ? UNIT(stored)(ivec2(partner, at.y), level).g : 128.0 / 255.0;
    bool odd = (at.x & 1) == 1;
    return yuv_to_rgba(stored.r, odd ? other : stored.g, odd ? stored.g : other);
#elif TEXELS == IR_TEXELS_DEPTH
    uvec4 bytes = to_bytes(stored);
    float depth = float(bytes.a << 16 | bytes.b << 8 | bytes.g) / 16777215.0;
#if COMPARE
    depth = step(clamp(tint.a / UNIT(coord).z, 0.0, 1.0), depth);
#endif
    return vec4(vec3(depth), 1.0);
#else
    return stored;
#endif
}

void UNIT(tap)(inout Taps taps, ivec2 at, ivec2 size, int level, float weight)
{
    ivec2 inside = ivec2(wrap_tap(at.x, size.x, WRAP_S), wrap_tap(at.y, size.y, WRAP_T));
    vec4 texel = UNIT(decode)(inside, size, level);
#if WRAP_S == IR_WRAP_BORDER || WRAP_T == IR_WRAP_BORDER
    if ((WRAP_S == IR_WRAP_BORDER && inside.x != at.x) || (WRAP_T == IR_WRAP_BORDER && inside.y != at.y))
        texel = units[NUMBER].border;
#endif
#if KEY_MODE == IR_KEY_CLEAR_INSIDE
    texel = weighted(texel, units[NUMBER]);
#elif KEY_MODE != IR_KEY_OFF
    weight = inside_key(texel, units[NUMBER]) == (KEY_MODE == IR_KEY_DROP_INSIDE) ? 0.0 : weight;
#endif
    taps.color += weight * texel;
    taps.weight += weight;
}

void UNIT(filter_level)(inout Taps taps, vec2 uv, int level, bool linear, float weight)
{
    ivec2 size = max(ivec2(units[NUMBER].size) >> level, 1);
    vec2 at = vec2(size) * vec2(wrap_coordinate(uv.x, float(size.x), WRAP_S),
                                wrap_coordinate(uv.y, float(size.y), WRAP_T));
#if GATHER
    const ivec2 offsets[4] = ivec2[](ivec2(1, 0), ivec2(0, 1), ivec2(1, 1), ivec2(0, 0));
    for (int channel = 0; channel < 4; channel++) {
        Taps one = Taps(vec4(0.0), 0.0);
        UNIT(tap)(one, ivec2(floor(at)) + offsets[channel], size, level, weight);
        taps.color[channel] += one.color.r;
    }
    taps.weight += weight;
#elif MIN_FILTER == IR_NEAREST && MAG_FILTER == IR_NEAREST
    UNIT(tap)(taps, ivec2(floor(at)), size, level, weight);
#else
    vec2 corner = floor(at - 0.5);
    vec2 far = at - 0.5 - corner;
    far = linear ? far : step(0.5, far);
    vec2 near = 1.0 - far;
    ivec2 first = ivec2(corner);
    UNIT(tap)(taps, first, size, level, weight * near.x * near.y);
    UNIT(tap)(taps, first + ivec2(1, 0), size, level, weight * far.x * near.y);
    UNIT(tap)(taps, first + ivec2(0, 1), size, level, weight * near.x * far.y);
    UNIT(tap)(taps, first + ivec2(1, 1), size, level, weight * far.x * far.y);
#endif
}

void UNIT(filter_at)(inout Taps taps, vec2 uv, float lod, float weight)
{
    bool linear = (lod > 0.0 ? MIN_FILTER : MAG_FILTER) == IR_LINEAR;
    float level = clamp(lod, 0.0, units[NUMBER].last_level);
#if MIP_FILTER == IR_MIP_NONE
    UNIT(filter_level)(taps, uv, 0, linear, weight);
#elif MIP_FILTER == IR_MIP_NEAREST
    UNIT(filter_level)(taps, uv, int(ceil(level - 0.5)), linear, weight);
#else
    float smaller = fract(level);
    UNIT(filter_level)(taps, uv, int(level), linear, weight * (1.0 - smaller));
    if (smaller > 0.0)
        UNIT(filter_level)(taps, uv, int(level) + 1, linear, weight * smaller);
#endif
}

vec4 UNIT(sample)(inout float coverage)
{
    vec2 uv = UNIT(coord).xy / UNIT(coord).z;
    Footprint print = footprint_of(uv, units[NUMBER].size, ANISOTROPIC != 0 ? units[NUMBER].anisotropy : 1.0);
    float lod = print.lod + units[NUMBER].lod_bias;
    Taps taps = Taps(vec4(0.0), 0.0);
#if ANISOTROPIC
    for (float i = 0.5; i < print.count; i++)
        UNIT(filter_at)(taps, uv + print.axis * (i / print.count - 0.5), lod, 1.0 / print.count);
#else
    UNIT(filter_at)(taps, uv, lod, 1.0);
#endif

#if KEY_MODE == IR_KEY_OFF
    return taps.color;
#elif KEY_MODE == IR_KEY_CLEAR_INSIDE
    return unweighted(taps.color);
#else
    coverage *= taps.weight;
    return taps.color / max(taps.weight, 1e-6);
#endif
}

#endif
