// What passes from the vertices to a fragment. VARYING is "in" or "out".
// All of it is linear on screen: texture coordinates are divided by their own q for each fragment.

#if MULTISAMPLED
// A pixel's centre may lie outside its triangle.
#define LINEAR noperspective centroid
#else
#define LINEAR noperspective
#endif

LINEAR VARYING vec4 diffuse;
#if NEEDS_RHW
LINEAR VARYING float rhw;
#endif
#if CLAMPS_DEPTH
noperspective VARYING float unclamped_depth;
#endif
#if HAS_SPECULAR
LINEAR VARYING vec4 specular_and_fog;
#endif
#if HAS_TINT
LINEAR VARYING vec4 tint;
#endif

// Each unit's s, t and q, and its texture's and palette's layers.
#define UNIT_VARYINGS(n) noperspective CENTROID##n VARYING vec3 coord##n; flat VARYING ivec2 layers##n;
EACH_UNIT(UNIT_VARYINGS)
