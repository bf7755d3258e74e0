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
    const float highest = float((1 << DEPTH_BITS) - 1);
    gl_FragDepth = (float(pixel >> (32 - DEPTH_BITS)) + 0.25) / highest;
#endif
    fragment = vec4(uvec4(pixel) >> uvec4(0u, 8u, 16u, 24u) & 255u) / 255.0;
}
