// Lays the program's own pixels over a surface, wherever their mark is set.

noperspective in vec2 place;
out vec4 fragment;

uniform usampler2D source;
uniform sampler2D marks;
uniform vec4 area;
uniform uint required_bits; // A shader cannot write stencil, so each of its bits is a pass.

void main()
{
    ivec2 at = ivec2(mix(area.xy, area.zw, place));
    uint pixel = texelFetch(source, at, 0).r;
    if (texelFetch(marks, at, 0).r == 0.0 || (pixel & required_bits) != required_bits)
        discard;
#if DEPTH_BITS
    // A quarter of a step up lands on the same value whether the driver rounds or truncates.
    // A driver may divide by way of a rounded reciprocal, which would miss many 24-bit depths. So
    // this takes 1 / (2^n - 1) as the series 2^-n + 2^-2n.
    const float unit = 1.0 / float(1 << DEPTH_BITS);
    float depth = (float(pixel >> (32 - DEPTH_BITS)) + 0.25) * unit;
    gl_FragDepth = depth + depth * unit;
#endif
    fragment = vec4(uvec4(pixel) >> uvec4(0u, 8u, 16u, 24u) & 255u) / 255.0;
}
