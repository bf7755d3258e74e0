// Decodes one level of a layer into colours that OpenGL can filter. Under a key, alpha becomes the
// coverage, and a dropped texel is transparent black.

out vec4 fragment;

uniform int level;
uniform Unit key;

void main()
{
    fragment = decode0(ivec2(gl_FragCoord.xy), max(textureSize(texture0, 0).xy >> level, 1), level);
#if KEYED
    fragment = inside_key(fragment, key) == DROPS_INSIDE ? vec4(0.0) : vec4(fragment.rgb, 1.0);
#endif
}
