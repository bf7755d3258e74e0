#include "tools/demo/land.h"

#include "tools/demo/noise.h"

struct vector land_sun(void)
{
    return unit((struct vector){-0.85F, 0.42F, 0.1F});
}

static float ridges_at(float x, float z, int octaves)
{
    float sum = 0;
    float weight = 1;
    for (int i = 0; i < octaves; i++) {
        float ridge = 1 - fabsf(2 * noise_at(x, z, 256) - 1);
        sum += weight * ridge * ridge;
        weight *= 0.28F + 0.3F * ridge;
        float turned = 1.6F * x - 1.2F * z + 7;
        z = 1.2F * x + 1.6F * z + 3;
        x = turned;
    }
    return sum;
}

static float height_at(float x, float z, int octaves)
{
    float radius = sqrtf(x * x + z * z);
    float hills = fractal_at(x * 0.11F + 5, z * 0.11F + 9, 256, octaves - 1) - 0.5F;
    float island = 3.4F * expf(-radius * radius / 22);
    float shore = 4.5F * ramp(17, 42, radius) - 1.9F;
    float mountains =
        ramp(28, 78, radius) * (5 + 15 * ridges_at(x * 0.036F + 2.3F, z * 0.036F + 6.1F, octaves));
    return island + shore + 2.4F * hills + mountains * ramp(125, 90, radius);
}

/* From 0..1 across the grid. Cells are smaller near the middle, where the camera is. */
static float spread(float share)
{
    float t = 2 * share - 1;
    return t * (46 + 54 * t * t);
}

static struct vector ground_at(float x, float z, int octaves)
{
    return (struct vector){x, height_at(x, z, octaves), z};
}

static struct vector normal_between(struct vector here, struct vector east, struct vector south)
{
    return unit((struct vector){(here.y - east.y) / (east.x - here.x), 1,
                                (here.y - south.y) / (south.z - here.z)});
}

static struct vector light_at(struct vector place)
{
    float clearance = 1;
    for (int step = 2; step < 18; step++) {
        float distance = 0.22F * (float)(step * step);
        struct vector ray = add(place, times(land_sun(), distance));
        clearance = fminf(clearance, (ray.y + 0.3F - height_at(ray.x, ray.z, 4)) / distance);
    }
    return mix((struct vector){0.50F, 0.58F, 0.78F}, (struct vector){1, 1, 1},
               ramp(-0.06F, 0.1F, clearance));
}

static void plant_trees(struct land *land)
{
    for (int i = 0; i < 16000 && land->tree_count < LAND_MOST_TREES; i++) {
        bool on_island = i < 34;
        float angle = 6.2832F * random_at(i, 1);
        float radius = on_island ? 3.6F * sqrtf(random_at(i, 2)) : 24 + 30 * random_at(i, 2);
        struct vector foot = ground_at(radius * cosf(angle), radius * sinf(angle), 5);
        float forest = noise_at(foot.x * 0.13F, foot.z * 0.13F, 256);
        if (foot.y < 0.45F || (!on_island && foot.y > 22 * forest - 5))
            continue;
        land->trees[land->tree_count++] = (struct tree){
            .foot = add(foot, (struct vector){0, -0.12F, 0}),
            .light = times(light_at(foot), 0.72F + 0.28F * random_at(i, 3)),
            .height = (on_island ? 1.7F : 1.2F) * (1 + 0.9F * random_at(i, 4)),
            .is_broadleaf = foot.y < 3 && random_at(i, 5) < 0.3F,
        };
    }
}

void land_build(struct land *land)
{
    for (int row = 0; row <= LAND_CELLS; row++) {
        for (int column = 0; column <= LAND_CELLS; column++) {
            struct vector place =
                ground_at(spread((float)column / LAND_CELLS), spread((float)row / LAND_CELLS), 5);
            land->grid[row][column] = (struct land_point){place, light_at(place)};
        }
    }
    land->tree_count = 0;
    plant_trees(land);
}

static struct vector color_of_ground(struct vector place, struct vector normal)
{
    const struct vector sand = {0.80F, 0.70F, 0.50F};
    const struct vector snow = {0.97F, 0.97F, 1};
    float patch = fractal_at(place.x * 0.6F, place.z * 0.6F, 256, 3);
    float grain = 0.86F + 0.28F * noise_at(place.x * 7, place.z * 7, 256);
    struct vector grass =
        mix((struct vector){0.17F, 0.34F, 0.12F}, (struct vector){0.55F, 0.58F, 0.18F}, patch);
    struct vector rock =
        mix((struct vector){0.33F, 0.30F, 0.31F}, (struct vector){0.62F, 0.53F, 0.46F}, patch);

    struct vector color = mix(sand, grass, ramp(0.1F, 0.45F, place.y + 0.5F * patch - 0.25F));
    color = mix(color, rock, ramp(0.55F, 0.85F, 1 - normal.y + place.y / 26 + 0.2F * patch));
    color = mix(times(color, grain), snow, ramp(20, 22, place.y + 11 * normal.y + 7 * patch - 6));
    float sunlight = fmaxf(dot(normal, land_sun()), 0);
    return tinted(color, add((struct vector){0.40F, 0.48F, 0.64F},
                             times((struct vector){1.0F, 0.72F, 0.40F}, sunlight)));
}

void land_paint(uint32_t map[LAND_MAP_SIZE][LAND_MAP_SIZE])
{
    static struct vector rows[2][LAND_MAP_SIZE + 1];
    for (int y = 0; y <= LAND_MAP_SIZE; y++) {
        struct vector *below = rows[y % 2];
        const struct vector *above = rows[1 - y % 2];
        for (int x = 0; x <= LAND_MAP_SIZE; x++)
            below[x] =
                ground_at(spread((float)x / LAND_MAP_SIZE), spread((float)y / LAND_MAP_SIZE), 7);
        for (int x = 0; y > 0 && x < LAND_MAP_SIZE; x++)
            map[y - 1][x] = opaque_argb(
                color_of_ground(above[x], normal_between(above[x], above[x + 1], below[x])));
    }
}
