// What the units' samplers share.

// BT.601 with studio range.
vec4 yuv_to_rgba(float y, float u, float v)
{
    float luma = 1.164384 * (y - 16.0 / 255.0);
    u -= 128.0 / 255.0;
    v -= 128.0 / 255.0;
    vec3 color = luma + vec3(1.596027 * v, -0.391762 * u - 0.812968 * v, 2.017232 * u);
    return vec4(clamp(color, 0.0, 1.0), 1.0);
}

int to_byte(float value)
{
    return int(value * 255.0 + 0.5);
}

uvec4 to_bytes(vec4 value)
{
    return uvec4(value * 255.0 + 0.5);
}

bool inside_key(vec4 texel, Unit unit)
{
    uvec4 bytes = to_bytes(texel) & unit.key_mask;
    return all(greaterThanEqual(bytes, unit.key_low)) && all(lessThanEqual(bytes, unit.key_high));
}

// Before and after filtering under IR_KEY_CLEAR_INSIDE.
vec4 weighted(vec4 texel, Unit unit)
{
    return inside_key(texel, unit) ? vec4(0.0) : vec4(texel.rgb * texel.a, texel.a);
}

vec4 unweighted(vec4 texel)
{
    return vec4(min(texel.rgb / max(texel.a, 1e-6), 1.0), texel.a);
}

// Brings a coordinate near enough to 0..1 that its taps are at most one texel outside.
float wrap_coordinate(float at, float size, int mode)
{
    return mode == IR_WRAP_REPEAT ? fract(at) : clamp(at, -1.0 / size, 1.0 + 1.0 / size);
}

int wrap_tap(int at, int size, int mode)
{
    if (mode == IR_WRAP_REPEAT)
        at += at < 0 ? size : at >= size ? -size : 0;
    return clamp(at, 0, size - 1);
}

// A running sum of the texels that the key kept.
struct Taps {
    vec4 color;
    float weight;
};

// Where a pixel's samples lie: `count` of them along `axis`, each at `lod`, before any bias.
struct Footprint {
    vec2 axis;
    float count, lod;
};

// Drivers differ on what their own anisotropic filter does, so this one is ours.
Footprint footprint_of(vec2 uv, vec2 size, float most_samples)
{
    vec2 across = dFdx(uv);
    vec2 down = dFdy(uv);
    vec2 strides = vec2(length(across * size), length(down * size));
    float longer = max(max(strides.x, strides.y), 1e-6);
    float shorter = max(min(strides.x, strides.y), 1.0);
    float count = most_samples > 1.0 ? clamp(ceil(longer / shorter - 0.01), 1.0, most_samples) : 1.0;
    return Footprint(strides.x > strides.y ? across : down, count, log2(longer / count));
}
