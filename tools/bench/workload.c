#include "tools/bench/workload.h"

#include <math.h>
#include <stdlib.h>

#include "tools/cli/command.h"

enum { PATCH_ACROSS = 10, PATCH_DOWN = 5, PATCH_VERTICES = (PATCH_ACROSS + 1) * (PATCH_DOWN + 1) };
enum { PATCH_INDICES = 6 * PATCH_ACROSS * PATCH_DOWN };

static const uint16_t key_texel = 0xF81F;

void *bench_allocate(size_t count, size_t size)
{
    void *memory = calloc(count ? count : 1, size);
    if (!memory)
        exit(command_fail("out of memory"));
    return memory;
}

static uint32_t noise(int a, int b, int c)
{
    const uint32_t words[] = {(uint32_t)a, (uint32_t)b, (uint32_t)c, 1};
    uint32_t hash = 0;
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        hash = (hash + words[i] + 1) * 0x9E3779B1U;
        hash ^= hash >> 15;
    }
    return hash;
}

/* --- Pixels --- */

/* Blocks of four texels. Green is never 0, so none is the key by chance. */
static uint16_t pattern(int seed, int x, int y)
{
    return (uint16_t)(noise(seed, x / 4, y / 4) | 0x0020);
}

static uint16_t *make_image(int seed, int width, int height)
{
    uint16_t *image = bench_allocate((size_t)width * (size_t)height, sizeof *image);
    for (int i = 0; i < width * height; i++)
        image[i] = pattern(seed, i % width, i / width);
    return image;
}

static void make_texture(const struct workload *workload, int number, void *texels)
{
    int side = recipe_texture_side(&workload->recipe, number);
    for (int i = 0; i < side * side; i++) {
        int x = i % side;
        int y = i / side;
        double radius = hypot(x + 0.5 - side / 2.0, y + 0.5 - side / 2.0);
        bool is_keyed = workload->recipe.submission == BY_SPRITE && radius > side / 2.0 - 1;
        if (workload->recipe.animates_palette)
            ((uint8_t *)texels)[i] = (uint8_t)noise(number, x / 4, y / 4);
        else
            ((uint16_t *)texels)[i] = is_keyed ? key_texel : pattern(number, x, y);
    }
}

static void make_pixels(struct workload *workload)
{
    const struct recipe *recipe = &workload->recipe;
    workload->texel_format = recipe->animates_palette ? SCENE_INDEX8 : SCENE_RGB565;
    workload->texture_bytes =
        scene_image_bytes(workload->texel_format, recipe->texture_side, recipe->texture_side);
    workload->texels = bench_allocate((size_t)recipe->textures, workload->texture_bytes);
    for (int i = 0; i < recipe->textures; i++)
        make_texture(workload, i, workload->texels + (size_t)i * workload->texture_bytes);

    for (int pose = 0; pose < POSES; pose++) {
        for (int i = 0; i < 256; i++)
            workload->palettes[pose][i] = 0xFF000000 | noise(i < ANIMATED_ENTRIES ? pose : 0, i, 0);
        workload->updates[pose] = make_image(-pose, recipe->update_side, recipe->update_side);
        workload->bars[pose] = make_image(pose, workload->bar.width, workload->bar.height);
    }
}

void workload_write_bar(const struct workload *workload, int pose, struct scene_pixels pixels)
{
    struct scene_rect bar = workload->bar;
    for (int y = 0; y < bar.height; y++) {
        memcpy((uint8_t *)pixels.address + (size_t)(bar.y + y) * pixels.pitch,
               workload->bars[pose] + y * bar.width, sizeof(uint16_t) * (size_t)bar.width);
    }
}

/* --- Geometry --- */

/* So that every driver snaps them alike. */
static float to_quarter(float value)
{
    return roundf(value * 4) / 4;
}

static float grid_position(int line, int lines, int size, uint32_t jitter)
{
    float offset = line > 0 && line < lines ? (float)(jitter % 17) / 4 - 2 : 0;
    return to_quarter((float)(line * size) / (float)lines + offset);
}

static float light(uint32_t random)
{
    return (float)(160 + random % 96) / 255;
}

struct grid {
    int cells; /* Each way. */
    int layer, layers;
};

/* About one texel to a pixel, with the textures repeating and some perspective. */
static void add_grid_vertex(struct workload *workload, struct grid grid, int column, int row)
{
    float x = grid_position(column, grid.cells, workload->width, noise(column, row, 1));
    float y = grid_position(row, grid.cells, workload->drawn_height, noise(column, row, 2));
    if (y - floorf(y) == 0.5F)
        y += 0.25F; /* A driver may give a level edge through centres to either side. */
    if (workload->bar.height && row == grid.cells && column % 2)
        y = (float)workload->bar.y;
    float side = (float)workload->recipe.texture_side;
    for (int pose = 0; pose < POSES; pose++) {
        workload->vertices[pose][workload->vertex_count] = (struct scene_vertex){
            x,
            y,
            .z = 0.9F - 0.8F * ((float)grid.layer + 0.5F * y / 480) / (float)grid.layers,
            .rhw = 0.5F + y / 960,
            .r = light(noise(column, row, 3 + pose)),
            .g = light(noise(column, row, 5 + pose)),
            .b = light(noise(column, row, 7 + pose)),
            .a = 1,
            .u = (0.9F * x + 5 * (float)pose) / side,
            .v = (0.9F * y + 3 * (float)grid.layer) / side,
        };
    }
    workload->vertex_count++;
}

static void end_run(struct workload *workload, bool ends_lock)
{
    static const enum look looks[7] = {[2] = GLOWING, [5] = UNTEXTURED};
    struct run *run = &workload->runs[workload->run_count];
    run->look = workload->recipe.is_mixed ? looks[workload->run_count % COUNT_OF(looks)] : TEXTURED;
    run->texture = (int)(workload->run_count * 7 % (size_t)workload->recipe.textures);
    run->vertex_count = workload->vertex_count - run->first_vertex;
    run->index_count = workload->index_count - run->first_index;
    run->ends_lock = ends_lock;
    run[1] =
        (struct run){.first_vertex = workload->vertex_count, .first_index = workload->index_count};
    workload->run_count++;
}

static size_t vertices_in_run(const struct workload *workload)
{
    return workload->vertex_count - workload->runs[workload->run_count].first_vertex;
}

static uint32_t patch_index(int position)
{
    static const int corners[6] = {0, 1, PATCH_ACROSS + 1, 1, PATCH_ACROSS + 2, PATCH_ACROSS + 1};
    int cell = position / 6;
    return (uint32_t)(cell / PATCH_ACROSS * (PATCH_ACROSS + 1) + cell % PATCH_ACROSS +
                      corners[position % 6]);
}

static void add_patch(struct workload *workload, struct grid grid, int left, int top)
{
    const struct recipe *recipe = &workload->recipe;
    bool is_mesh = recipe->submission == BY_MESH;
    for (int i = 0; i < (is_mesh ? PATCH_VERTICES : PATCH_INDICES); i++) {
        int index = is_mesh ? i : (int)patch_index(i);
        add_grid_vertex(workload, grid, left + index % (PATCH_ACROSS + 1),
                        top + index / (PATCH_ACROSS + 1));
        bool ends_lock = recipe->triangles_per_lock &&
                         workload->vertex_count % (3 * (size_t)recipe->triangles_per_lock) == 0;
        size_t run_length = 2 + noise((int)workload->run_count, 0, 0) % 19;
        if (!is_mesh && (ends_lock || vertices_in_run(workload) == 3 * run_length))
            end_run(workload, ends_lock);
    }
    for (int i = 0; is_mesh && i < PATCH_INDICES; i++)
        workload->indices[workload->index_count++] = patch_index(i);
    if (is_mesh)
        end_run(workload, false);
}

static void add_grids(struct workload *workload, int cells, int layers)
{
    for (int layer = 0; layer < layers; layer++) {
        for (int top = 0; top < cells; top += PATCH_DOWN) {
            for (int left = 0; left < cells; left += PATCH_ACROSS)
                add_patch(workload, (struct grid){cells, layer, layers}, left, top);
        }
    }
}

/* A quarter of a pixel off the grid, so that the filter has work to do. */
static void add_sprite(struct workload *workload, int number)
{
    static const uint32_t strip[6] = {0, 1, 2, 2, 1, 3};
    int side = workload->recipe.texture_side;
    for (int i = 0; i < 6; i++)
        workload->indices[workload->index_count++] = (uint32_t)vertices_in_run(workload) + strip[i];
    for (int corner = 0; corner < 4; corner++, workload->vertex_count++) {
        for (int pose = 0; pose < POSES; pose++) {
            int x = (int)(noise(number, pose, 1) % (uint32_t)(workload->width - side));
            int y = (int)(noise(number, pose, 2) % (uint32_t)(workload->height - side));
            int u = corner % 2;
            int v = corner / 2;
            workload->vertices[pose][workload->vertex_count] = (struct scene_vertex){
                (float)(x + u * side) + 0.25F,
                (float)(y + v * side) + 0.25F,
                .rhw = 1,
                .r = light(noise(number, 0, 3)),
                .g = 1,
                .b = 1,
                .a = 1,
                .u = (float)u,
                .v = (float)v,
            };
        }
    }
    if (vertices_in_run(workload) / 4 == 1 + noise((int)workload->run_count, 0, 0) % 10)
        end_run(workload, false);
}

static void make_geometry(struct workload *workload, int cells)
{
    int layers = max_int(workload->recipe.layers, 1);
    size_t triangles = 2 * (size_t)(cells * cells * layers);
    for (int pose = 0; pose < POSES; pose++)
        workload->vertices[pose] = bench_allocate(3 * triangles, sizeof(struct scene_vertex));
    workload->indices = bench_allocate(3 * triangles, sizeof *workload->indices);
    workload->runs = bench_allocate(triangles + 1, sizeof *workload->runs);

    if (workload->recipe.submission == BY_SPRITE) {
        for (int i = 0; i < cells * cells; i++)
            add_sprite(workload, i);
    } else {
        add_grids(workload, cells, layers);
    }
    if (vertices_in_run(workload))
        end_run(workload, false);
    workload->runs[workload->run_count - 1].ends_lock = false; /* The frame's end does. */
}

struct workload *workload_create(struct recipe recipe, bool small)
{
    struct workload *workload = bench_allocate(1, sizeof *workload);
    int shrink = small ? 5 : 1;
    workload->recipe = recipe;
    workload->width = 640 / shrink;
    workload->height = workload->drawn_height = 480 / shrink;
    if (recipe.has_status_bar) {
        int rows = workload->height / 10;
        workload->bar = (struct scene_rect){0, workload->height - rows, workload->width, rows};
        workload->drawn_height = workload->bar.y + rows / 8;
    }
    make_pixels(workload);
    make_geometry(workload, 50 / shrink);
    return workload;
}

void workload_destroy(struct workload *workload)
{
    for (int pose = 0; pose < POSES; pose++) {
        free(workload->updates[pose]);
        free(workload->bars[pose]);
        free(workload->vertices[pose]);
    }
    free(workload->texels);
    free(workload->indices);
    free(workload->runs);
    free(workload);
}
