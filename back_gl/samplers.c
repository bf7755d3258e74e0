#include "back_gl/samplers.h"

enum { CAPACITY = 128 };

static struct entry {
    struct ir_sampler sampler;
    GLuint name;
    uint64_t last_use;
} entries[CAPACITY];

static uint64_t uses;

void samplers_close(void)
{
    for (int i = 0; i < CAPACITY; i++) {
        glDeleteSamplers(1, &entries[i].name);
        entries[i] = (struct entry){0};
    }
}

static void configure(GLuint name, const struct ir_sampler *sampler)
{
    static const GLint filters[][2] = {
        [IR_MIP_NONE] = {GL_NEAREST, GL_LINEAR},
        [IR_MIP_NEAREST] = {GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST},
        [IR_MIP_LINEAR] = {GL_NEAREST_MIPMAP_LINEAR, GL_LINEAR_MIPMAP_LINEAR},
    };
    static const GLint wraps[] = {
        [IR_WRAP_REPEAT] = GL_REPEAT,
        [IR_WRAP_EDGE] = GL_CLAMP_TO_EDGE,
        [IR_WRAP_BORDER] = GL_CLAMP_TO_BORDER,
    };
    struct color border = color_from_rgba8(sampler->border);
    glSamplerParameteri(name, GL_TEXTURE_MIN_FILTER, filters[sampler->mip][sampler->min]);
    glSamplerParameteri(name, GL_TEXTURE_MAG_FILTER, filters[IR_MIP_NONE][sampler->mag]);
    glSamplerParameteri(name, GL_TEXTURE_WRAP_S, wraps[sampler->wrap_s]);
    glSamplerParameteri(name, GL_TEXTURE_WRAP_T, wraps[sampler->wrap_t]);
    glSamplerParameterf(name, GL_TEXTURE_LOD_BIAS, sampler->lod_bias);
    glSamplerParameterfv(name, GL_TEXTURE_BORDER_COLOR,
                         (const GLfloat[]){border.r, border.g, border.b, border.a});
}

GLuint sampler_for(const struct ir_sampler *sampler)
{
    struct entry *chosen = &entries[0];
    for (struct entry *entry = entries; entry < entries + CAPACITY; entry++) {
        if (entry->name && memcmp((const uint8_t *)&entry->sampler, (const uint8_t *)sampler,
                                  sizeof *sampler) == 0) {
            entry->last_use = ++uses;
            return entry->name;
        }
        if (entry->last_use < chosen->last_use)
            chosen = entry;
    }

    if (!chosen->name)
        glGenSamplers(1, &chosen->name);
    chosen->sampler = *sampler;
    chosen->last_use = ++uses;
    configure(chosen->name, sampler);
    return chosen->name;
}

GLuint sampler_plain(enum ir_filter filter)
{
    return sampler_for(&(struct ir_sampler){
        .min = filter, .mag = filter, .wrap_s = IR_WRAP_EDGE, .wrap_t = IR_WRAP_EDGE});
}
