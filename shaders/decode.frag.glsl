// Decodes one level of a layer into colours that OpenGL can filter. Under a key that drops, alpha
// becomes the coverage, and a dropped texel is transparent black.

out vec4 fragment;

uniform int level;
uniform Unit key;

void main()
{
    fragment = decode0(ivec2(gl_FragCoord.xy), max(textureSize(texture0, 0).xy >> level, 1), level);
#if DECODED_KEY == IR_KEY_CLEAR_INSIDE
    fragment = weighted(fragment, key);
#elif DECODED_KEY != IR_KEY_OFF
    fragment = inside_key(fragment, key) == (DECODED_KEY == IR_KEY_DROP_INSIDE) ? vec4(0.0) : vec4(fragment.rgb, 1.0);
#endif
}
