/* Any fill or copy must write what the formula says, pixel by pixel, and no other byte. The images
 * are allocated to the byte, so that the sanitizers see a stray read. */

#include <stdlib.h>

#include "front_cif/win32/ddraw/blit.h"
#include "tests/support/inputs.h"

struct input {
    const uint8_t *data;
    size_t left;
};

struct canvas {
    struct blit_image image;
    uint8_t *bytes, *before;
    size_t size;
};

static void require(bool holds)
{
    if (!holds)
        abort();
}

static int take(struct input *input)
{
    if (input->left == 0)
        return 0;
    input->left--;
    return *input->data++;
}

/* Mostly near the images, sometimes as far as can be. */
static int64_t take_coordinate(struct input *input)
{
    int byte = take(input);
    return byte < 240 ? byte % 24 - 4 : (int64_t)(take(input) - 128) * (1 << (byte - 240) * 2);
}

static struct rect take_rect(struct input *input)
{
    int64_t edges[4];
    for (int i = 0; i < 4; i++)
        edges[i] = take_coordinate(input);
    return rect_from_edges(edges[0] / 2, edges[1] / 2, edges[0] / 2 + edges[2],
                           edges[1] / 2 + edges[3]);
}

/* Bytes of few values, so that keys often match. */
static struct blit_key take_key(struct input *input)
{
    int byte = take(input);
    return (struct blit_key){0x01010101U * (byte & 1), byte & 2 ? 0xFFU >> (byte >> 5) : 0};
}

static struct canvas take_canvas(struct input *input, int pixel_bytes)
{
    int width = 1 + take(input) % 32;
    int height = 1 + take(input) % 32;
    ptrdiff_t pitch = width * pixel_bytes + take(input) % 4;
    size_t size = (size_t)((height - 1) * pitch + width * pixel_bytes);
    struct canvas canvas = {
        {NULL, pitch, {0, 0, width, height}, pixel_bytes}, malloc(size), malloc(size), size};
    require(canvas.bytes && canvas.before);
    canvas.image.origin = canvas.bytes;
    uint32_t state = (uint32_t)take(input);
    for (size_t i = 0; i < size; i++) {
        state = state * 1664525 + 1013904223;
        canvas.before[i] = canvas.bytes[i] = state >> 31 ? state >> 30 & 1 : state >> 16;
    }
    return canvas;
}

static uint32_t load(const uint8_t *address, int size)
{
    uint32_t pixel = 0;
    memcpy(&pixel, address, (size_t)size);
    return pixel;
}

static bool is_inside(struct rect area, int x, int y)
{
    return x >= area.left && x < area.right && y >= area.top && y < area.bottom;
}

static bool matches(struct blit_key key, uint32_t pixel)
{
    return ((pixel ^ key.value) & key.mask) == 0;
}

static int source_index(int at, int to_length, int from_length, bool mirrored)
{
    int64_t step = (int64_t)from_length * 65536 / to_length;
    return (int)((mirrored ? to_length - 1 - at : at) * step / 65536);
}

/* Whether a copy writes a pixel, and with what. The images are as they were before it. */
static bool copies(const struct blit *b, int x, int y, uint32_t *pixel)
{
    if (!is_inside(b->to, x, y) || !is_inside(b->clip, x, y) || rect_is_empty(b->from) ||
        !rect_contains(b->source.bounds, b->from))
        return false;
    int across = source_index(x - b->to.left, rect_width(b->to), rect_width(b->from), b->mirror_x);
    int down = source_index(y - b->to.top, rect_height(b->to), rect_height(b->from), b->mirror_y);
    int size = b->target.pixel_bytes;
    *pixel = load(blit_address(&b->source, b->from.left + across, b->from.top + down), size);
    return !(b->source_key.mask && matches(b->source_key, *pixel)) &&
           matches(b->target_key, load(blit_address(&b->target, x, y), size));
}

static void check_copy(struct blit blit, const struct canvas *target, const struct canvas *source,
                       uint8_t *expected, bool with_marks)
{
    struct rect area = blit_area(&blit);
    size_t scratch_size = blit_scratch_size(&blit);
    uint8_t *scratch = scratch_size ? malloc(scratch_size) : NULL;
    uint8_t *marks = with_marks && rect_area(area) ? malloc(rect_area(area)) : NULL;
    blit_copy(&blit, scratch, marks);

    blit.target.origin = target->before;
    blit.source.origin = source->before;
    for (int y = 0; y < blit.target.bounds.bottom; y++) {
        for (int x = 0; x < blit.target.bounds.right; x++) {
            uint32_t pixel = 0;
            bool written = copies(&blit, x, y, &pixel);
            ptrdiff_t offset = blit_address(&blit.target, x, y) - target->before;
            if (written)
                memcpy(expected + offset, &pixel, (size_t)blit.target.pixel_bytes);
            if (marks && is_inside(area, x, y))
                require(marks[(y - area.top) * rect_width(area) + x - area.left] == written);
        }
    }
    free(marks);
    free(scratch);
}

static void check_fill(const struct blit_image *image, struct rect area, uint8_t *expected)
{
    const uint32_t pixel = 0xC3C2C1C0;
    blit_fill(image, area, pixel);
    for (int y = 0; y < image->bounds.bottom; y++) {
        for (int x = 0; x < image->bounds.right; x++) {
            ptrdiff_t offset = blit_address(image, x, y) - image->origin;
            if (is_inside(area, x, y))
                memcpy(expected + offset, &pixel, (size_t)image->pixel_bytes);
        }
    }
}

/* Aborts unless the blitter does what the input asks and nothing else. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    enum { MIRROR_X = 4, MIRROR_Y = 8, ONTO_ITSELF = 16, SAME_SIZE = 32, MARKS = 64, CLIP = 128 };
    struct input input = {data, size};
    int flags = take(&input);
    struct canvas target = take_canvas(&input, 1 + (flags & 3));
    struct canvas other = take_canvas(&input, 1 + (flags & 3));
    const struct canvas *source = flags & ONTO_ITSELF ? &target : &other;
    struct blit blit = {target.image, source->image, .clip = RECT_EVERYTHING,
                        .mirror_x = flags & MIRROR_X, .mirror_y = flags & MIRROR_Y};
    blit.to = take_rect(&input);
    blit.from = take_rect(&input);
    blit.source_key = take_key(&input);
    blit.target_key = take_key(&input);
    if (flags & SAME_SIZE) {
        blit.to = rect_from_size(blit.to.left, blit.to.top, rect_width(blit.from),
                                 rect_height(blit.from));
    }
    if (flags & CLIP)
        blit.clip = take_rect(&input);

    uint8_t *expected = malloc(target.size);
    require(expected);
    memcpy(expected, target.before, target.size);
    check_copy(blit, &target, source, expected, flags & MARKS);
    require(memcmp(target.bytes, expected, target.size) == 0);
    require(memcmp(other.bytes, other.before, other.size) == 0);
    check_fill(&target.image, blit.to, expected);
    require(memcmp(target.bytes, expected, target.size) == 0);

    free(expected);
    free(target.bytes);
    free(target.before);
    free(other.bytes);
    free(other.before);
    return 0;
}
