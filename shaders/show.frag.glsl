// Puts a picture into a window: enlarged or averaged down, through a ramp, and perhaps as a CRT
// would show it. docs/window.md gives the formulas.

out vec4 fragment;

uniform sampler2D source;
uniform sampler2D marks; // The ramp: one row of 256.
uniform vec4 area;       // The source's left, top, right and bottom, in texels.
uniform vec4 frame;      // The left and top of the picture in the window, then its size.
uniform vec2 softness;   // How many texels wide the blend between two is: 1 for bilinear.
uniform ivec2 taps;
uniform float lines;     // The program's own, for scan lines.

const float CRT_GAMMA = 2.2;
const float LINE_DEPTH = 0.8;
const float MASK_DEPTH = 0.25;

vec3 tap(vec2 at)
{
    vec2 seam = floor(at + 0.5);
    at = seam + clamp((at - seam) / softness, -0.5, 0.5);
    // Texels beyond the area must not be filtered in.
    at = clamp(at, area.xy + 0.5, area.zw - 0.5);
    return textureLod(source, at / vec2(textureSize(source, 0)), 0.0).rgb;
}

vec3 through_ramp(vec3 color)
{
    ivec3 level = ivec3(color * 255.0 + 0.5);
    return vec3(texelFetch(marks, ivec2(level.r, 0), 0).r, texelFetch(marks, ivec2(level.g, 0), 0).g,
                texelFetch(marks, ivec2(level.b, 0), 0).b);
}

// Both patterns average to 1 in linear light, so the picture keeps its brightness until it clips.
vec3 as_crt(vec3 color, vec2 pixel)
{
    vec3 light = pow(color, vec3(CRT_GAMMA));
    vec3 contrast = 1.0 - 0.5 * light; // A bright beam is wider.

    // The last row of each line is its darkest. With under two rows to a line there is no room.
    float rows = frame.w / lines;
    float beam = rows < 2.0 ? 0.0 : -cos(6.2831853 * fract((pixel.y + 0.5) / rows));

    int stripe = int(pixel.x) / max(int(frame.w) / 1000, 1) % 3;
    vec3 phosphor = vec3(equal(ivec3(stripe), ivec3(0, 1, 2))) * 3.0 - 1.0;

    light *= (1.0 + LINE_DEPTH * contrast * beam) * (1.0 + MASK_DEPTH * contrast * phosphor);
    return pow(light, vec3(1.0 / CRT_GAMMA));
}

void main()
{
    // A window's row 0 is at the bottom.
    vec2 pixel = vec2(gl_FragCoord.x - frame.x, frame.y - gl_FragCoord.y);
    vec2 footprint = (area.zw - area.xy) / frame.zw;
    vec2 centre = area.xy + pixel * footprint;
#if AVERAGE
    vec3 color = vec3(0.0);
    for (int y = 0; y < taps.y; y++) {
        for (int x = 0; x < taps.x; x++)
            color += tap(centre + footprint * ((vec2(x, y) + 0.5) / vec2(taps) - 0.5));
    }
    color /= float(taps.x * taps.y);
#else
    vec3 color = tap(centre);
#endif
#if RAMP
    color = through_ramp(color);
#endif
#if CRT
    color = as_crt(color, pixel);
#endif
    fragment = vec4(color, 1.0);
}
