// Places a screen-space vertex. Its w never moves it, and its z never clips it.

layout(location = 0) in vec4 in_position;
layout(location = 1) in vec4 in_diffuse;
layout(location = 2) in vec4 in_coord0;
layout(location = 3) in vec4 in_coord1;
layout(location = 4) in vec4 in_coord2;
layout(location = 5) in vec4 in_coord3;
layout(location = 6) in vec4 in_specular_and_fog;
layout(location = 7) in vec4 in_tint;

// A second pass under another state must find the same depths.
invariant gl_Position;

const float brightest = 256.0;

// Games leave rubbish in colours that they think unused.
vec4 bounded(vec4 value, vec4 low, vec4 high)
{
    return clamp(mix(value, vec4(0.0), isnan(value)), low, high);
}

// The nudge keeps a point sample that falls exactly between two texels on one side of the border.
vec3 nudged(vec4 coord, vec2 nudge)
{
    return vec3(coord.xy + nudge * coord.z, coord.z);
}

ivec2 layers_of(vec4 coord)
{
    return ivec2(int(coord.w) & 255, int(coord.w) >> 8);
}

#define PASS_UNIT(n) coord##n = nudged(in_coord##n, units[n].nudge); layers##n = layers_of(in_coord##n);

void main()
{
    float z = USES_Z != 0 ? clamp(in_position.z, -1e6, 1e6) : 0.5;
#if CLAMPS_DEPTH
    unclamped_depth = z;
#endif
#if !DRIVER_CLAMPS_DEPTH
    z = clamp(z, 0.0, 1.0);
#endif
    // OpenGL lets a driver give a centre that lies on an edge to either side. This gives it to the
    // left edge, and spares x = 0 a trip through the clipper. For y, see back_gl/fill_rule.h.
    vec2 at = vec2(in_position.x - (in_position.x > 0.0 ? 1.0 / 4096.0 : 0.0), in_position.y);
    at = at * pixel_to_clip - 1.0;
    gl_Position = vec4(at.x, UPSIDE_DOWN != 0 ? -at.y : at.y, z * 2.0 - 1.0, 1.0);

    diffuse = bounded(in_diffuse, vec4(0.0), vec4(vec3(OVERBRIGHT != 0 ? brightest : 1.0), 1.0));
#if NEEDS_RHW
    rhw = bounded(in_position.wwww, vec4(0.0), vec4(1e30)).x;
#endif
#if HAS_SPECULAR
    specular_and_fog = bounded(in_specular_and_fog, vec4(0.0, 0.0, 0.0, -1e30), vec4(1.0, 1.0, 1.0, 1e30));
#endif
#if HAS_TINT
    tint = bounded(in_tint, vec4(0.0), vec4(brightest));
#endif
    EACH_UNIT(PASS_UNIT)
}
