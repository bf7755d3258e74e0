// Copies part of an image to the viewport. When it shrinks, each pixel averages a grid of taps.

noperspective in vec2 place;
out vec4 fragment;

uniform sampler2D source;
uniform vec4 area;        // The texels at place 0, then at place 1.
uniform ivec2 taps;
uniform float least_alpha; // 1 for a source without alpha.

vec4 tap(vec2 at)
{
    // Texels beyond the area must not be filtered in.
    at = clamp(at, min(area.xy, area.zw) + 0.5, max(area.xy, area.zw) - 0.5);
    return textureLod(source, at / vec2(textureSize(source, 0)), 0.0);
}

void main()
{
    vec2 centre = mix(area.xy, area.zw, place);
#if AVERAGE
    vec2 footprint = vec2(dFdx(centre.x), dFdy(centre.y));
    vec4 sum = vec4(0.0);
    for (int y = 0; y < taps.y; y++) {
        for (int x = 0; x < taps.x; x++)
            sum += tap(centre + footprint * ((vec2(x, y) + 0.5) / vec2(taps) - 0.5));
    }
    fragment = sum / float(taps.x * taps.y);
#else
    fragment = tap(centre);
#endif
    fragment.a = max(fragment.a, least_alpha);
}
