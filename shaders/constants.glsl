// The numbers of a draw, shared by every variant. struct constants in back_gl/draw.c mirrors it.

struct Unit {
    uvec4 key_mask, key_low, key_high;
    vec4 border;
    vec2 size;
    float last_level;
    float lod_bias;
    vec2 nudge;
    float anisotropy;
};

layout(std140) uniform Constants {
    Unit units[4];
    vec4 stage_constants[8];
    vec4 fog_color;
    vec4 channel_levels; // The highest value of each of the target's channels.
    vec2 pixel_to_clip;
    float scale;
    float alpha_reference;
    float fog_end;
    float fog_slope;
    float fog_density;
    uint bit_mask;
    uvec4 stipple[8];
};
