#include "front_warp3d/amiga/bridge/primitives.h"

#include "core/draw/painter.h"
#include "front_warp3d/amiga/bridge/arguments.h"

enum { VERTEX_SIZE = 64 };

_Static_assert(sizeof(W3D_Vertex) == VERTEX_SIZE && offsetof(W3D_Vertex, z) == 8,
               "the host's vertex is the guest's, but for byte order");

/* This is most of what a call costs, so it goes by eight bytes: a double, or two floats. */
static inline void load_vertex(W3D_Vertex *vertex, const uint8_t *guest)
{
#pragma GCC unroll 8
    for (size_t at = 0; at < VERTEX_SIZE; at += 8) {
        uint64_t bits;
        memcpy(&bits, guest + at, sizeof bits);
        bits = __builtin_bswap64(bits);
        if (at != offsetof(W3D_Vertex, z))
            bits = bits << 32 | bits >> 32;
        memcpy((uint8_t *)vertex + at, &bits, sizeof bits);
    }
}

/* Programs that never stipple leave this field unset, so a wild address is no fault. */
static inline unsigned char *load_stipple(struct amiga_call *call, const uint8_t *field)
{
    return guest_map(&call->amiga->memory, load_be32(field), AMIGA_PATTERN_SIZE);
}

/* Too few vertices are the front-end's to refuse. */
static size_t checked_count(struct amiga_call *call, int count)
{
    if (count > PAINTER_MAX_VERTICES)
        amiga_refuse(call, "%d vertices are more than the limit of %d", count,
                     PAINTER_MAX_VERTICES);
    return call->refusal || count < 0 ? 0 : (size_t)count;
}

static W3D_Vertex *load_vertices(struct amiga_call *call, uint32_t address, int vertex_count)
{
    size_t count = checked_count(call, vertex_count);
    const uint8_t *guest =
        count ? amiga_map(call, address, count * VERTEX_SIZE, "the vertex array") : NULL;
    W3D_Vertex *vertices = guest ? amiga_scratch(call, count * sizeof *vertices) : NULL;
    for (size_t i = 0; vertices && i < count; i++)
        load_vertex(&vertices[i], guest + i * VERTEX_SIZE);
    return vertices;
}

/* Many programs draw each triangle as a fan. */
static inline W3D_Vertex *load_corners(struct amiga_call *call, uint32_t address)
{
    const uint8_t *guest = amiga_map(call, address, sizeof call->corners, "the vertex array");
    if (!guest)
        return NULL;
    load_vertex(&call->corners[0], guest);
    load_vertex(&call->corners[1], guest + 64);
    load_vertex(&call->corners[2], guest + 128);
    return call->corners;
}

__attribute__((always_inline)) static inline W3D_Vertex *
load_pointed_vertex(struct amiga_call *call, W3D_Vertex *vertex, const uint8_t *field)
{
    const uint8_t *guest = amiga_map(call, load_be32(field), VERTEX_SIZE, "a vertex");
    if (!guest)
        return NULL;
    load_vertex(vertex, guest);
    return vertex;
}

W3D_Point *unpack_point(struct amiga_call *call, uint32_t address)
{
    const uint8_t *guest = amiga_map(call, address, 72, "the point");
    if (!guest)
        return NULL;
    W3D_Point *point = &call->point;
    load_vertex(&point->v1, guest);
    point->tex = unpack_texture(call, load_be32(guest + 64));
    point->pointsize = load_be_float(guest + 68);
    return point;
}

/* W3D_Line and W3D_Lines end alike. */
#define LOAD_LINE_STYLE(line, guest)                      \
    (line)->tex = unpack_texture(call, load_be32(guest)); \
    (line)->linewidth = load_be_float((guest) + 4);       \
    (line)->st_enable = (W3D_Bool)load_be16((guest) + 8); \
    (line)->st_pattern = load_be16((guest) + 10);         \
    (line)->st_factor = (int)load_be32((guest) + 12)

W3D_Line *unpack_line(struct amiga_call *call, uint32_t address)
{
    const uint8_t *guest = amiga_map(call, address, 144, "the line");
    if (!guest)
        return NULL;
    W3D_Line *line = &call->line;
    load_vertex(&line->v1, guest);
    load_vertex(&line->v2, guest + 64);
    LOAD_LINE_STYLE(line, guest + 128);
    return line;
}

W3D_Lines *unpack_lines(struct amiga_call *call, uint32_t address)
{
    const uint8_t *guest = amiga_map(call, address, 24, "the W3D_Lines");
    if (!guest)
        return NULL;
    W3D_Lines *lines = &call->lines;
    lines->vertexcount = (int)load_be32(guest);
    lines->v = load_vertices(call, load_be32(guest + 4), lines->vertexcount);
    LOAD_LINE_STYLE(lines, guest + 8);
    return lines;
}

W3D_Triangle *unpack_triangle(struct amiga_call *call, uint32_t address)
{
    const uint8_t *guest = amiga_map(call, address, 200, "the triangle");
    if (!guest)
        return NULL;
    W3D_Triangle *triangle = &call->triangle;
    load_vertex(&triangle->v1, guest);
    load_vertex(&triangle->v2, guest + 64);
    load_vertex(&triangle->v3, guest + 128);
    triangle->tex = unpack_texture(call, load_be32(guest + 192));
    triangle->st_pattern = load_stipple(call, guest + 196);
    return triangle;
}

W3D_TriangleV *unpack_triangle_v(struct amiga_call *call, uint32_t address)
{
    const uint8_t *guest = amiga_map(call, address, 20, "the triangle");
    if (!guest)
        return NULL;
    W3D_TriangleV *triangle = &call->triangle_v;
    triangle->v1 = load_pointed_vertex(call, &call->corners[0], guest);
    triangle->v2 = load_pointed_vertex(call, &call->corners[1], guest + 4);
    triangle->v3 = load_pointed_vertex(call, &call->corners[2], guest + 8);
    triangle->tex = unpack_texture(call, load_be32(guest + 12));
    triangle->st_pattern = load_stipple(call, guest + 16);
    return triangle;
}

W3D_Triangles *unpack_triangles(struct amiga_call *call, uint32_t address)
{
    const uint8_t *guest = amiga_map(call, address, 16, "the W3D_Triangles");
    if (!guest)
        return NULL;
    W3D_Triangles *triangles = &call->triangles;
    triangles->vertexcount = (int)load_be32(guest);
    uint32_t vertices = load_be32(guest + 4);
    triangles->v = triangles->vertexcount == 3
                       ? load_corners(call, vertices)
                       : load_vertices(call, vertices, triangles->vertexcount);
    triangles->tex = unpack_texture(call, load_be32(guest + 8));
    triangles->st_pattern = load_stipple(call, guest + 12);
    return triangles;
}

static W3D_Vertex **load_pointed_vertices(struct amiga_call *call, uint32_t address,
                                          int vertex_count)
{
    size_t count = checked_count(call, vertex_count);
    const uint8_t *guest =
        count ? amiga_map(call, address, count * 4, "the array of vertex pointers") : NULL;
    size_t size = count * (sizeof(W3D_Vertex) + sizeof(W3D_Vertex *));
    W3D_Vertex *vertices = guest ? amiga_scratch(call, size) : NULL;
    if (!vertices)
        return NULL;
    W3D_Vertex **pointers = (W3D_Vertex **)(vertices + count);
    for (size_t i = 0; i < count && !call->refusal; i++)
        pointers[i] = load_pointed_vertex(call, &vertices[i], guest + 4 * i);
    return pointers;
}

W3D_TrianglesV *unpack_triangles_v(struct amiga_call *call, uint32_t address)
{
    const uint8_t *guest = amiga_map(call, address, 16, "the W3D_TrianglesV");
    if (!guest)
        return NULL;
    W3D_TrianglesV *triangles = &call->triangles_v;
    triangles->vertexcount = (int)load_be32(guest);
    triangles->v = load_pointed_vertices(call, load_be32(guest + 4), triangles->vertexcount);
    triangles->tex = unpack_texture(call, load_be32(guest + 8));
    triangles->st_pattern = load_stipple(call, guest + 12);
    return triangles;
}
