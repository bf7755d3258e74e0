// Picks the first sample of a depth image. It gives that both as depth and as IR_TEXELS_DEPTH, for
// whichever the framebuffer holds.

noperspective in vec2 place;
out vec4 fragment;

#if MULTISAMPLED
uniform sampler2DMS source;
#else
uniform sampler2D source;
#endif
uniform vec4 area;

void main()
{
    float depth = texelFetch(source, ivec2(mix(area.xy, area.zw, place)), 0).r;
    uint steps = uint(round(depth * 16777215.0));
    gl_FragDepth = depth;
    fragment = vec4(uvec4(0u, uvec3(steps) >> uvec3(0u, 8u, 16u) & 255u)) / 255.0;
}
