/* Vertices, turned from the guest's byte order into the host's. All their fields are floats. */
#include "front_rave/arrays.h"
#include "front_rave/mac/bridge/calls.h"
#include "front_rave/mac/bridge/context.h"

enum { GUEST_TRIANGLE_SIZE = 16 };

static inline bool read_vertex(const struct mac_context *context, uint32_t address, void *vertex,
                               size_t size)
{
    const uint8_t *guest = mac_map(context->mac, address, size, "a vertex");
    if (guest)
        load_be32_array(vertex, guest, size / 4);
    return guest != NULL;
}

uint32_t mac_drawPoint(struct mac_context *context, const uint32_t *arg)
{
    TQAVGouraud v;
    if (read_vertex(context, arg[1], &v, sizeof v))
        QADrawPoint(context->native, &v);
    return kQANoErr;
}

uint32_t mac_drawLine(struct mac_context *context, const uint32_t *arg)
{
    TQAVGouraud v[2];
    if (read_vertex(context, arg[1], &v[0], sizeof *v) &&
        read_vertex(context, arg[2], &v[1], sizeof *v))
        QADrawLine(context->native, &v[0], &v[1]);
    return kQANoErr;
}

uint32_t mac_drawTriGouraud(struct mac_context *context, const uint32_t *arg)
{
    TQAVGouraud v[3];
    if (read_vertex(context, arg[1], &v[0], sizeof *v) &&
        read_vertex(context, arg[2], &v[1], sizeof *v) &&
        read_vertex(context, arg[3], &v[2], sizeof *v))
        QADrawTriGouraud(context->native, &v[0], &v[1], &v[2], arg[4]);
    return kQANoErr;
}

uint32_t mac_drawTriTexture(struct mac_context *context, const uint32_t *arg)
{
    TQAVTexture v[3];
    if (read_vertex(context, arg[1], &v[0], sizeof *v) &&
        read_vertex(context, arg[2], &v[1], sizeof *v) &&
        read_vertex(context, arg[3], &v[2], sizeof *v))
        QADrawTriTexture(context->native, &v[0], &v[1], &v[2], arg[4]);
    return kQANoErr;
}

uint32_t mac_drawBitmap(struct mac_context *context, const uint32_t *arg)
{
    TQAVGouraud v;
    if (read_vertex(context, arg[1], &v, sizeof v))
        QADrawBitmap(context->native, &v, as_pointer(arg[2]));
    return kQANoErr;
}

/* Maps the array of a call that takes (context, count, ...). NULL if it is empty or refused. */
static const uint8_t *map_array(const struct mac_context *context, uint32_t count, uint32_t address,
                                size_t item_size)
{
    if (context->is_in_primitive)
        mac_refuse(context->mac, "an engine cannot send arrays to the context that is drawing one");
    else if (count > RAVE_MAX_VERTICES)
        mac_refuse(context->mac, "the count %u is above %d", count, RAVE_MAX_VERTICES);
    else if (count)
        return mac_map(context->mac, address, count * item_size, "the array");
    return NULL;
}

static const void *read_array(struct mac_context *context, uint32_t count, uint32_t address,
                              size_t item_size)
{
    const uint8_t *guest = map_array(context, count, address, item_size);
    void *host = guest ? buffer_reserve(&context->vertices, count * item_size) : NULL;
    if (host)
        load_be32_array(host, guest, count * item_size / 4);
    return host;
}

/* Only an engine of the guest's can care for them. There is one for each triangle, so at most one
 * for each vertex; those that cannot be read are 0. */
static const unsigned long *read_flags(struct mac_context *context, uint32_t count,
                                       uint32_t address)
{
    if (!address || !context->engine)
        return NULL;
    unsigned long *flags = buffer_reserve(&context->numbers, count * sizeof *flags);
    for (uint32_t i = 0; flags && i < count; i++) {
        const uint8_t *word = guest_map(&context->mac->memory, address + 4 * i, 4);
        flags[i] = word ? load_be32(word) : 0;
    }
    return flags;
}

uint32_t mac_drawVGouraud(struct mac_context *context, const uint32_t *arg)
{
    const TQAVGouraud *v = read_array(context, arg[1], arg[3], sizeof *v);
    if (v)
        QADrawVGouraud(context->native, arg[1], arg[2], v, read_flags(context, arg[1], arg[4]));
    return kQANoErr;
}

uint32_t mac_drawVTexture(struct mac_context *context, const uint32_t *arg)
{
    const TQAVTexture *v = read_array(context, arg[1], arg[3], sizeof *v);
    if (v)
        QADrawVTexture(context->native, arg[1], arg[2], v, read_flags(context, arg[1], arg[4]));
    return kQANoErr;
}

uint32_t mac_submitMultiTextureParams(struct mac_context *context, const uint32_t *arg)
{
    const TQAVMultiTexture *params = read_array(context, arg[1], arg[2], sizeof *params);
    QASubmitMultiTextureParams(context->native, params ? arg[1] : 0, params);
    return kQANoErr;
}

/* The front-end keeps the room that this gives, and draw_mesh() fills it. */
static void *submit(struct mac_context *context, struct mac_mesh *mesh, const uint32_t *arg,
                    size_t vertex_size)
{
    mesh->guest = map_array(context, arg[1], arg[2], vertex_size);
    void *room = mesh->guest ? buffer_reserve(&mesh->swapped, arg[1] * vertex_size) : NULL;
    mesh->count = room ? arg[1] : 0;
    return room;
}

uint32_t mac_submitVerticesGouraud(struct mac_context *context, const uint32_t *arg)
{
    const TQAVGouraud *room = submit(context, &context->gouraud_mesh, arg, sizeof *room);
    QASubmitVerticesGouraud(context->native, context->gouraud_mesh.count, room);
    return kQANoErr;
}

uint32_t mac_submitVerticesTexture(struct mac_context *context, const uint32_t *arg)
{
    const TQAVTexture *room = submit(context, &context->texture_mesh, arg, sizeof *room);
    QASubmitVerticesTexture(context->native, context->texture_mesh.count, room);
    return kQANoErr;
}

static inline void swap_vertices(const struct mac_mesh *mesh, size_t first, size_t count,
                                 size_t vertex_size)
{
    load_be32_array((uint8_t *)mesh->swapped.data + first * vertex_size,
                    mesh->guest + first * vertex_size, count * vertex_size / 4);
}

/* Games submit a model once and draw it in many small parts, so this reads only what is used. */
static void draw_mesh(struct mac_context *context, const struct mac_mesh *mesh, const uint32_t *arg,
                      size_t vertex_size, TQADrawTriMeshGouraud draw)
{
    const uint32_t count = arg[1];
    const uint8_t *guest = map_array(context, count, arg[2], GUEST_TRIANGLE_SIZE);
    TQAIndexedTriangle *triangles =
        guest ? buffer_reserve(&context->numbers, count * sizeof *triangles) : NULL;
    if (!triangles)
        return;
    uint32_t lowest = UINT32_MAX, highest = 0;
    for (uint32_t i = 0; i < count; i++, guest += GUEST_TRIANGLE_SIZE) {
        triangles[i].triangleFlags = load_be32(guest);
        for (int corner = 0; corner < 3; corner++) {
            uint32_t index = load_be32(guest + 4 + 4 * corner);
            triangles[i].vertices[corner] = index;
            lowest = index < lowest ? index : lowest;
            highest = index > highest ? index : highest;
        }
    }
    if (highest < mesh->count && highest - lowest < 3 * count) {
        swap_vertices(mesh, lowest, highest - lowest + 1, vertex_size);
    } else {
        for (uint32_t i = 0; i < 3 * count; i++) {
            if (triangles[i / 3].vertices[i % 3] < mesh->count)
                swap_vertices(mesh, triangles[i / 3].vertices[i % 3], 1, vertex_size);
        }
    }
    draw(context->native, count, triangles);
}

uint32_t mac_drawTriMeshGouraud(struct mac_context *context, const uint32_t *arg)
{
    draw_mesh(context, &context->gouraud_mesh, arg, sizeof(TQAVGouraud),
              context->native->drawTriMeshGouraud);
    return kQANoErr;
}

uint32_t mac_drawTriMeshTexture(struct mac_context *context, const uint32_t *arg)
{
    draw_mesh(context, &context->texture_mesh, arg, sizeof(TQAVTexture),
              context->native->drawTriMeshTexture);
    return kQANoErr;
}
