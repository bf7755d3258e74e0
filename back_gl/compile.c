#include "back_gl/compile.h"

#include <stdio.h>

#include "back_gl/capabilities.h"
#include "back_gl/state_cache.h"
#include "core/base/counters.h"
#include "core/base/log.h"

struct source source_begin(void)
{
    struct source source = {0};
    if (gl_has.glsl_330) {
        source_add(&source, "#version 330 core\n");
    } else {
        source_add(&source, "#version 140\n#extension GL_ARB_explicit_attrib_location : require\n");
        if (gl_has.multisampling)
            source_add(&source, "#extension GL_ARB_texture_multisample : require\n");
    }
    return source;
}

void source_add(struct source *source, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_buffer_add_list(&source->lines, format, arguments);
    va_end(arguments);
}

static bool attach_shader(GLuint program, GLenum stage, const struct source *source)
{
    if (source->lines.out_of_memory)
        return false;
    const char *text = source->lines.text.data;
    GLuint shader = glCreateShader(stage);
    GLint compiled = GL_FALSE;
    glShaderSource(shader, 1, &text, NULL);
    glCompileShader(shader);
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (compiled) {
        glAttachShader(program, shader);
    } else {
        char why[512] = "";
        glGetShaderInfoLog(shader, sizeof why, NULL, why);
        log_error("the driver refused one of our shaders; please report this: %s", why);
    }
    glDeleteShader(shader);
    return compiled;
}

static bool link_program(GLuint program)
{
    GLint linked = GL_FALSE;
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (!linked) {
        char why[512] = "";
        glGetProgramInfoLog(program, sizeof why, NULL, why);
        log_error("the driver could not link one of our shaders; please report this: %s", why);
    }
    return linked;
}

static void bind_resources(GLuint program)
{
    cache_program(program);
    for (int unit = 0; unit < IR_UNITS; unit++) {
        char name[32];
        snprintf(name, sizeof name, "texture%d", unit);
        glUniform1i(glGetUniformLocation(program, name), UNIT_TEXTURE + unit);
        snprintf(name, sizeof name, "palette%d", unit);
        glUniform1i(glGetUniformLocation(program, name), UNIT_PALETTE + unit);
    }
    glUniform1i(glGetUniformLocation(program, "target_copy"), UNIT_SOURCE);
    glUniform1i(glGetUniformLocation(program, "source"), UNIT_SOURCE);
    glUniform1i(glGetUniformLocation(program, "marks"), UNIT_MARKS);

    GLuint constants = glGetUniformBlockIndex(program, "Constants");
    if (constants != GL_INVALID_INDEX)
        glUniformBlockBinding(program, constants, 0);
}

GLuint compile_program(struct source *vertex, struct source *fragment)
{
    GLuint program = glCreateProgram();
    bool built = program && attach_shader(program, GL_VERTEX_SHADER, vertex) &&
                 attach_shader(program, GL_FRAGMENT_SHADER, fragment) && link_program(program);
    buffer_free(&vertex->lines.text);
    buffer_free(&fragment->lines.text);
    if (!built) {
        glDeleteProgram(program);
        return 0;
    }
    bind_resources(program);
    counter_add(TP_COUNTER_SHADERS, 1);
    return program;
}
