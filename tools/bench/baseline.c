/* The baselines have specialised shaders, compact vertices and one upload of them for each
 * frame. The floor keeps its textures in one array and draws once, if they have one size. The
 * direct one binds and draws at each change of texture, and reads everything back at each unlock.
 */
#include "tools/bench/baseline.h"

#include <stdio.h>
#include <stdlib.h>

#include "back_gl/gl.h"
#include "core/base/color.h"
#include "core/base/rect.h"
#include "tools/cli/command.h"

struct vertex {
    float x, y, z, rhw;
    float u, v, layer;
    rgba8 color;
};

struct baseline {
    struct contender contender;
    const struct workload *workload;
    bool has_array;
    GLuint program, untextured_program, vertex_array, buffers[2], framebuffer, color, depth;
    struct vertex *vertices;
    uint32_t *indices;
    rgba8 *texels, *picture;
    uint16_t *depths; /* NULL unless they are read back. */
    GLuint textures[];
};

/* The nudge gives a centre that lies on an edge to the same side on every driver. Dividing
 * for each fragment is as fast as OpenGL's own perspective, and leaves the positions exact. */
static const char vertex_source[] =
    "layout(location = 0) in vec4 position;\n"
    "layout(location = 1) in vec3 coord;\n"
    "layout(location = 2) in vec4 color;\n"
    "noperspective out vec3 light;\n"
    "noperspective out vec3 stq;\n"
    "flat out float layer;\n"
    "void main() {\n"
    "    vec3 at = vec3(max(position.x - 1.0 / 4096.0, 0.0), position.yz);\n"
    "    gl_Position = vec4(at * TO_CLIP - 1.0, 1.0);\n"
    "    light = color.rgb;\n"
    "    stq = vec3(coord.xy, 1.0) * position.w;\n"
    "    layer = coord.z;\n"
    "}\n";

/* A keyed texel is transparent black, so dividing by alpha takes it out of the filter. */
static const char fragment_source[] =
    "noperspective in vec3 light;\n"
    "noperspective in vec3 stq;\n"
    "out vec4 fragment;\n"
    "#if ARRAY\n"
    "flat in float layer;\n"
    "uniform sampler2DArray image;\n"
    "#define AT vec3(stq.xy / stq.z, layer)\n"
    "#else\n"
    "uniform sampler2D image;\n"
    "#define AT stq.xy / stq.z\n"
    "#endif\n"
    "void main() {\n"
    "    vec4 texel = TEXTURED ? texture(image, AT) : vec4(1.0);\n"
    "#if KEYED\n"
    "    if (texel.a < 0.5) discard;\n"
    "    texel.rgb /= texel.a;\n"
    "#endif\n"
    "    fragment = vec4(texel.rgb * light, 1.0);\n"
    "}\n";

static bool is_keyed(const struct baseline *baseline)
{
    return baseline->workload->recipe.submission == BY_SPRITE;
}

/* --- Textures --- */

static void expand_words(rgba8 *out, const uint16_t *words, int count, bool keyed)
{
    for (int i = 0; i < count; i++) {
        uint32_t r = words[i] >> 11;
        uint32_t g = words[i] >> 5 & 63;
        uint32_t b = words[i] & 31;
        rgba8 texel = rgba8_make(r << 3 | r >> 2, g << 2 | g >> 4, b << 3 | b >> 2, 255);
        out[i] = keyed && texel == rgba8_from_argb(0xFF000000 | KEY_COLOR) ? 0 : texel;
    }
}

/* From `texels`, into the top left corner. */
static void send_texels(const struct baseline *baseline, int texture, int side)
{
    if (baseline->has_array) {
        glBindTexture(GL_TEXTURE_2D_ARRAY, baseline->textures[0]);
        glTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 0, 0, texture, side, side, 1, GL_RGBA,
                        GL_UNSIGNED_BYTE, baseline->texels);
    } else {
        glBindTexture(GL_TEXTURE_2D, baseline->textures[texture]);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, side, side, GL_RGBA, GL_UNSIGNED_BYTE,
                        baseline->texels);
    }
}

/* Indices are looked up here, since the driver's own filter is faster than any in a shader. */
static void load_textures(struct baseline *baseline, int pose)
{
    const struct workload *workload = baseline->workload;
    rgba8 palette[256];
    for (int i = 0; i < 256; i++)
        palette[i] = rgba8_from_argb(workload->palettes[pose][i]);

    for (int texture = 0; texture < workload->recipe.textures; texture++) {
        int side = recipe_texture_side(&workload->recipe, texture);
        const uint8_t *source = workload->texels + (size_t)texture * workload->texture_bytes;
        if (workload->recipe.animates_palette) {
            for (int i = 0; i < side * side; i++)
                baseline->texels[i] = palette[source[i]];
        } else {
            expand_words(baseline->texels, (const void *)source, side * side, is_keyed(baseline));
        }
        send_texels(baseline, texture, side);
    }
}

static void create_textures(struct baseline *baseline)
{
    const struct recipe *recipe = &baseline->workload->recipe;
    GLenum target = baseline->has_array ? GL_TEXTURE_2D_ARRAY : GL_TEXTURE_2D;
    int count = baseline->has_array ? 1 : recipe->textures;
    glGenTextures(count, baseline->textures);
    for (int i = 0; i < count; i++) {
        int side = recipe_texture_side(recipe, i);
        glBindTexture(target, baseline->textures[i]);
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(target, GL_TEXTURE_MAX_LEVEL, 0);
        if (baseline->has_array)
            glTexImage3D(target, 0, GL_RGBA8, side, side, recipe->textures, 0, GL_RGBA,
                         GL_UNSIGNED_BYTE, NULL);
        else
            glTexImage2D(target, 0, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    }
    load_textures(baseline, 0);
}

/* --- A frame --- */

static void change_pixels(struct baseline *baseline, int pose)
{
    const struct workload *workload = baseline->workload;
    int side = workload->recipe.update_side;
    if (workload->recipe.animates_palette)
        load_textures(baseline, pose);
    if (side) {
        expand_words(baseline->texels, workload->updates[pose], side * side, false);
        send_texels(baseline, 0, side);
    }
    if (workload->recipe.has_status_bar) {
        /* Only the rows that are drawn over need reach the GPU. */
        int rows = workload->drawn_height - workload->bar.y;
        workload_write_bar(workload, pose, baseline->contender.pixels);
        expand_words(baseline->picture, workload->bars[pose], workload->width * rows, false);
        glBindTexture(GL_TEXTURE_2D, baseline->color);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, workload->bar.y, workload->width, rows, GL_RGBA,
                        GL_UNSIGNED_BYTE, baseline->picture);
    }
}

static void send_vertices(struct baseline *baseline, int pose)
{
    const struct workload *workload = baseline->workload;
    for (const struct run *run = workload->runs; run < workload->runs + workload->run_count;
         run++) {
        for (size_t i = run->first_vertex; i < run->first_vertex + run->vertex_count; i++) {
            const struct scene_vertex *v = &workload->vertices[pose][i];
            baseline->vertices[i] = (struct vertex){
                v->x,
                v->y,
                v->z,
                v->rhw,
                v->u,
                v->v,
                (float)run->texture,
                rgba8_make((uint8_t)(v->r * 255.5F), (uint8_t)(v->g * 255.5F),
                           (uint8_t)(v->b * 255.5F), 255),
            };
        }
        for (size_t i = run->first_index; i < run->first_index + run->index_count; i++)
            baseline->indices[i] = workload->indices[i] + (uint32_t)run->first_vertex;
    }
    glBindBuffer(GL_ARRAY_BUFFER, baseline->buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(workload->vertex_count * sizeof(struct vertex)),
                 baseline->vertices, GL_STREAM_DRAW);
    if (workload->index_count) {
        glBufferData(GL_ELEMENT_ARRAY_BUFFER,
                     (GLsizeiptr)(workload->index_count * sizeof(uint32_t)), baseline->indices,
                     GL_STREAM_DRAW);
    }
}

static void draw_run(const struct run *run)
{
    if (run->index_count)
        glDrawElements(GL_TRIANGLES, (GLsizei)run->index_count, GL_UNSIGNED_INT,
                       (const void *)(run->first_index * sizeof(uint32_t)));
    else
        glDrawArrays(GL_TRIANGLES, (GLint)run->first_vertex, (GLsizei)run->vertex_count);
}

/* On llvmpipe this takes a fifth less of the frame than drawing into 565, or asking for it. */
static void read_back(const struct baseline *baseline, struct rect area)
{
    int width = rect_width(area);
    glReadPixels(area.left, area.top, width, rect_height(area), GL_RGBA, GL_UNSIGNED_BYTE,
                 baseline->picture);
    for (int y = area.top; y < area.bottom; y++) {
        const rgba8 *restrict in = baseline->picture + (y - area.top) * width;
        uint16_t *restrict out = (uint16_t *)baseline->contender.pixels.address +
                                 y * baseline->workload->width + area.left;
        for (int x = 0; x < width; x++)
            out[x] = (uint16_t)((in[x] & 0xF8) << 8 | (in[x] >> 5 & 0x7E0) | (in[x] >> 19 & 0x1F));
    }
    if (baseline->depths) {
        glPixelStorei(GL_PACK_ROW_LENGTH, baseline->workload->width);
        glReadPixels(area.left, area.top, width, rect_height(area), GL_DEPTH_COMPONENT,
                     GL_UNSIGNED_SHORT,
                     baseline->depths + area.top * baseline->workload->width + area.left);
        glPixelStorei(GL_PACK_ROW_LENGTH, 0);
    }
}

static struct rect whole_view(const struct workload *workload)
{
    return (struct rect){0, 0, workload->width, workload->drawn_height};
}

static struct rect bounds_of(const struct vertex *vertices, size_t count)
{
    struct rect bounds = {0};
    for (const struct vertex *v = vertices; v < vertices + count; v++)
        bounds = rect_union(bounds, rect_from_size((int)v->x, (int)v->y, 1, 1));
    return bounds;
}

/* One draw and one read-back for each lock. After the first, only what was drawn has changed. */
static void draw_from_array(const struct baseline *baseline)
{
    const struct workload *workload = baseline->workload;
    struct run batch = {0};
    glBindTexture(GL_TEXTURE_2D_ARRAY, baseline->textures[0]);
    for (size_t i = 0; i < workload->run_count; i++) {
        batch.vertex_count += workload->runs[i].vertex_count;
        batch.index_count += workload->runs[i].index_count;
        if (!workload->runs[i].ends_lock && i + 1 < workload->run_count)
            continue;
        struct rect area = whole_view(workload);
        if (batch.first_vertex > 0)
            area = rect_intersect(
                area, bounds_of(baseline->vertices + batch.first_vertex, batch.vertex_count));
        draw_run(&batch);
        read_back(baseline, area);
        batch = (struct run){.first_vertex = batch.first_vertex + batch.vertex_count,
                             .first_index = batch.first_index + batch.index_count};
    }
}

static void set_look(const struct baseline *baseline, enum look look)
{
    glUseProgram(look == UNTEXTURED ? baseline->untextured_program : baseline->program);
    (look == GLOWING ? glEnable : glDisable)(GL_BLEND);
    glDepthMask(look != GLOWING);
}

static void draw_each_run(const struct baseline *baseline)
{
    const struct workload *workload = baseline->workload;
    enum look look = TEXTURED;
    for (size_t i = 0; i < workload->run_count; i++) {
        if (workload->runs[i].look != look)
            set_look(baseline, look = workload->runs[i].look);
        glBindTexture(GL_TEXTURE_2D, baseline->textures[workload->runs[i].texture]);
        draw_run(&workload->runs[i]);
        if (workload->runs[i].ends_lock || i + 1 == workload->run_count)
            read_back(baseline, whole_view(workload));
    }
}

static bool draw_frame(struct contender *contender, int pose)
{
    struct baseline *baseline = (struct baseline *)contender;
    glBindFramebuffer(GL_FRAMEBUFFER, baseline->framebuffer);
    glBindVertexArray(baseline->vertex_array);
    set_look(baseline, TEXTURED);
    (is_keyed(baseline) ? glDisable : glEnable)(GL_DEPTH_TEST);
    change_pixels(baseline, pose);
    glClear((baseline->workload->recipe.has_status_bar ? 0 : GL_COLOR_BUFFER_BIT) |
            GL_DEPTH_BUFFER_BIT);
    send_vertices(baseline, pose);
    (baseline->has_array ? draw_from_array : draw_each_run)(baseline);

    GLenum error = glGetError();
    if (error != GL_NO_ERROR)
        command_fail("a baseline met OpenGL's error 0x%x", error);
    return error == GL_NO_ERROR;
}

/* --- Setting up --- */

static GLuint create_program(const struct baseline *baseline, bool is_textured)
{
    char choices[256];
    snprintf(choices, sizeof choices,
             "#version 140\n#extension GL_ARB_explicit_attrib_location : require\n"
             "#define ARRAY %d\n#define KEYED %d\n#define TEXTURED %s\n"
             "#define TO_CLIP (2.0 / vec3(%d, %d, 1))\n",
             baseline->has_array, is_keyed(baseline), is_textured ? "true" : "false",
             baseline->workload->width, baseline->workload->height);
    GLuint program = glCreateProgram();
    for (int i = 0; i < 2; i++) {
        GLuint shader = glCreateShader(i ? GL_FRAGMENT_SHADER : GL_VERTEX_SHADER);
        glShaderSource(shader, 2, (const char *[]){choices, i ? fragment_source : vertex_source},
                       NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program);
    return program;
}

static void create_vertex_array(struct baseline *baseline)
{
    glGenVertexArrays(1, &baseline->vertex_array);
    glGenBuffers(2, baseline->buffers);
    glBindVertexArray(baseline->vertex_array);
    glBindBuffer(GL_ARRAY_BUFFER, baseline->buffers[0]);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, baseline->buffers[1]);
    glVertexAttribPointer(0, 4, GL_FLOAT, GL_FALSE, sizeof(struct vertex), NULL);
    glVertexAttribPointer(1, 3, GL_FLOAT, GL_FALSE, sizeof(struct vertex),
                          (const void *)offsetof(struct vertex, u));
    glVertexAttribPointer(2, 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof(struct vertex),
                          (const void *)offsetof(struct vertex, color));
    for (GLuint i = 0; i < 3; i++)
        glEnableVertexAttribArray(i);
}

static void create_target(struct baseline *baseline)
{
    const struct workload *workload = baseline->workload;
    glGenFramebuffers(1, &baseline->framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, baseline->framebuffer);
    glGenTextures(1, &baseline->color);
    glBindTexture(GL_TEXTURE_2D, baseline->color);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, workload->width, workload->height, 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, NULL);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, baseline->color, 0);
    if (!is_keyed(baseline) || baseline->depths) {
        glGenRenderbuffers(1, &baseline->depth);
        glBindRenderbuffer(GL_RENDERBUFFER, baseline->depth);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT16, workload->width,
                              workload->height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER,
                                  baseline->depth);
    }

    struct color background = color_from_rgba8(rgba8_from_argb(BACKGROUND));
    glClearColor(background.r, background.g, background.b, 1);
    glViewport(0, 0, workload->width, workload->height);
    glBlendFunc(GL_ONE, GL_ONE);
    glDisable(GL_DITHER);
}

static void close_baseline(struct contender *contender)
{
    struct baseline *baseline = (struct baseline *)contender;
    glDeleteTextures(baseline->workload->recipe.textures, baseline->textures);
    glDeleteTextures(1, &baseline->color);
    glDeleteRenderbuffers(1, &baseline->depth);
    glDeleteFramebuffers(1, &baseline->framebuffer);
    glDeleteBuffers(2, baseline->buffers);
    glDeleteVertexArrays(1, &baseline->vertex_array);
    glDeleteProgram(baseline->program);
    glDeleteProgram(baseline->untextured_program);
    baseline_context_release();
    free(contender->pixels.address);
    free(baseline->vertices);
    free(baseline->indices);
    free(baseline->texels);
    free(baseline->picture);
    free(baseline->depths);
    free(baseline);
}

struct contender *baseline_open(enum contender_kind kind, const struct workload *workload)
{
    if (!baseline_context_acquire())
        return NULL;
    size_t side = (size_t)workload->recipe.texture_side;
    size_t pitch = sizeof(uint16_t) * (size_t)workload->width;
    struct baseline *baseline =
        bench_allocate(1, sizeof *baseline + (size_t)workload->recipe.textures * sizeof(GLuint));
    *baseline = (struct baseline){
        {draw_frame, close_baseline, {bench_allocate((size_t)workload->height, pitch), pitch}},
        workload,
        .has_array = kind != DIRECT && !workload->recipe.is_mixed,
        .vertices = bench_allocate(workload->vertex_count, sizeof(struct vertex)),
        .indices = bench_allocate(workload->index_count, sizeof(uint32_t)),
        .texels = bench_allocate(side * side, sizeof(rgba8)),
        .picture = bench_allocate((size_t)workload->height, 2 * pitch),
        .depths = kind == FLOOR_Z ? bench_allocate((size_t)workload->height, pitch) : NULL,
    };
    baseline->program = create_program(baseline, true);
    if (workload->recipe.is_mixed)
        baseline->untextured_program = create_program(baseline, false);
    create_vertex_array(baseline);
    create_target(baseline);
    create_textures(baseline);
    return &baseline->contender;
}
