#include "front_cif/render.h"

#include "core/base/os/lock.h"
#include "front_cif/chip.h"
#include "front_cif/pipeline.h"
#include "front_cif/target.h"
#include "front_cif/vertex.h"

enum { MOST_VERTICES = 1000000 };

enum arrangement { AS_LIST, AS_STRIP };

static const enum topology topologies[C3D_EPRIM_NUM][2] = {
    [C3D_EPRIM_LINE] = {TOPOLOGY_LINES, TOPOLOGY_LINE_STRIP},
    [C3D_EPRIM_TRI] = {TOPOLOGY_TRIANGLES, TOPOLOGY_TRIANGLE_STRIP},
    [C3D_EPRIM_QUAD] = {TOPOLOGY_QUADS, TOPOLOGY_QUAD_STRIP},
    [C3D_EPRIM_RECT] = {TOPOLOGY_RECTANGLES, TOPOLOGY_RECTANGLE_STRIP},
    [C3D_EPRIM_POINT] = {TOPOLOGY_POINTS, TOPOLOGY_POINTS},
};

static struct {
    struct cif_context *context; /* NULL outside a block. */
    struct cif_target target;
    struct painter painter;
    struct cif_vertex_reader reader;
    int unit_count;
    C3D_EPRIM primitive;
} block;

/* --- Following the context's changes --- */

static struct cif_texture *selected(C3D_ERSID enable, C3D_ERSID select)
{
    const uintptr_t *states = block.context->states;
    if (!states[enable])
        return NULL;
    struct cif_texture *texture = cif_texture_get(states[select]);
    if (!texture)
        log_once("ATI3DCIF: a texture is enabled but not selected; drawing goes on without it");
    return texture;
}

/* Another texture that is sampled in the same way does not end the batch. */
static void use_texture(int unit, struct cif_texture *texture)
{
    struct ir_sampler sampler = cif_sampler(block.context, texture, unit);
    struct ir_sampler *current = &block.painter.pipeline.samplers[unit];
    if (memcmp((const uint8_t *)&sampler, (const uint8_t *)current, sizeof sampler) != 0) {
        *current = sampler;
        painter_changed(&block.painter);
    }
    block.painter.textures[unit] = cif_texture_use(texture);
}

static void update_textures(struct cif_context *context)
{
    struct cif_texture *first = NULL;
    if (cif_vertex_has_texcoords(context->states[C3D_ERS_VERTEX_TYPE]))
        first = selected(C3D_ERS_TMAP_EN, C3D_ERS_TMAP_SELECT);
    struct cif_texture *second =
        first ? selected(C3D_ERS_COMPOSITE_EN, C3D_ERS_COMPOSITE_SELECT) : NULL;
    if (first)
        use_texture(0, first);
    if (second)
        use_texture(1, second);

    int unit_count = (first != NULL) + (second != NULL);
    if (unit_count != block.unit_count)
        context->changes |= CIF_CHANGED_PIPELINE | CIF_CHANGED_VERTICES;
    block.unit_count = unit_count;
}

static C3D_EC update(struct cif_context *context)
{
    if (context->changes & CIF_CHANGED_TARGET) {
        C3D_EC result = cif_target_aim(&block.target, context, &block.painter);
        if (result != C3D_EC_OK)
            return result;
        context->changes |= CIF_CHANGED_PIPELINE;
    }
    if (context->changes & CIF_CHANGED_TEXTURES)
        update_textures(context);
    if (context->changes & CIF_CHANGED_PIPELINE) {
        cif_pipeline_set(&block.painter.pipeline, context, block.unit_count,
                         block.target.color.memory.format);
        painter_changed(&block.painter);
    }
    if (context->changes & CIF_CHANGED_VERTICES) {
        cif_vertex_reader_set(&block.reader, context, block.unit_count);
        block.painter.flat = context->states[C3D_ERS_SHADE_MODE] == C3D_ESH_FLAT;
        block.primitive = (C3D_EPRIM)context->states[C3D_ERS_PRIM_TYPE];
    }
    context->changes = 0;
    return C3D_EC_OK;
}

/* --- The block --- */

static bool is_open(const char *caller)
{
    if (!block.context && cif_is_ready(caller))
        log_warning("%s: ATI3DCIF_RenderBegin has not been called", caller);
    return block.context != NULL;
}

static void open_block(struct cif_context *context)
{
    block.context = context;
    context->changes = CIF_CHANGED_ALL;
    painter_init(&block.painter);
    cif_textures_expire();
}

bool cif_block_abandon(const struct cif_context *context)
{
    if (block.context != context)
        return false;
    block.context = NULL;
    block.target = (struct cif_target){0};
    return true;
}

bool cif_block_draws_into(const void *address, size_t size)
{
    return cif_target_covers(&block.target, address, size);
}

void cif_leave_surfaces(void)
{
    if (!block.context)
        return;
    cif_target_leave(&block.target);
    block.context->changes |= CIF_CHANGED_TARGET;
}

C3D_EC C3D_CALL ATI3DCIF_RenderBegin(C3D_HRC context)
{
    CORE_LOCK_SCOPE();
    if (!cif_is_ready(__func__))
        return C3D_EC_BADSTATE;
    if (block.context)
        return REFUSE(C3D_EC_BADSTATE, __func__, "a block is open already");
    struct cif_context *found = cif_context_find(context, __func__);
    if (!found)
        return C3D_EC_BADPARAM;
    open_block(found);
    return C3D_EC_OK;
}

C3D_EC C3D_CALL ATI3DCIF_RenderEnd(void)
{
    CORE_LOCK_SCOPE();
    if (!is_open(__func__))
        return C3D_EC_BADSTATE;
    surface_id color = block.target.color.place.surface;
    /* First, so that from here on a write has no current texture to look for. */
    cif_textures_expire();
    cif_target_leave(&block.target);
    block.context = NULL;
    cif_library.memory->end_block(color);
    return cif_take_read_back_result();
}

C3D_EC C3D_CALL ATI3DCIF_RenderSwitch(C3D_HRC context)
{
    CORE_LOCK_SCOPE();
    if (!is_open(__func__))
        return C3D_EC_BADSTATE;
    struct cif_context *found = cif_context_find(context, __func__);
    if (!found)
        return C3D_EC_BADPARAM;
    open_block(found);
    cif_target_leave(&block.target);
    return C3D_EC_OK;
}

/* --- Drawing --- */

static C3D_EC catch_up(const char *caller)
{
    return is_open(caller) ? update(block.context) : C3D_EC_BADSTATE;
}

static inline C3D_EC prepare_to_draw(const char *caller)
{
    return UNLIKELY(!block.context || block.context->changes) ? catch_up(caller) : C3D_EC_OK;
}

/* Packed vertices, pointers to vertices, or indices into those pointers. */
struct source {
    const char *caller;
    const uint8_t *packed;
    void *const *pointers;
    const uint32_t *indices;
};

/* NULL where the program has given none. */
static inline const void *vertex_at(struct source source, uint32_t position)
{
    if (source.packed)
        return source.packed + position * block.reader.size;
    if (!source.indices)
        return source.pointers[position];
    uint32_t index = source.indices[position];
    return index < MOST_VERTICES ? source.pointers[index] : NULL;
}

static C3D_EC draw(struct source source, uint32_t count)
{
    if (count == 0)
        return C3D_EC_OK;
    if (!source.packed && !source.pointers)
        return REFUSE(C3D_EC_BADPARAM, source.caller, "an array is NULL");
    if (count > MOST_VERTICES) {
        return REFUSE(C3D_EC_BADPARAM, source.caller, "%u vertices are more than %d", count,
                      MOST_VERTICES);
    }
    struct ir_vertex *vertices = painter_vertices(count + 2);
    if (!vertices)
        return C3D_EC_MEMALLOCFAIL;

    for (uint32_t i = 0; i < count; i += 3) {
        const void *a = vertex_at(source, i);
        const void *b = i + 1 < count ? vertex_at(source, i + 1) : a;
        const void *c = i + 2 < count ? vertex_at(source, i + 2) : a;
        if (!a || !b || !c)
            return REFUSE(C3D_EC_BADPARAM, source.caller, "a vertex is NULL or has a wild index");
        block.reader.read(&block.reader, a, b, c, &vertices[i]);
    }
    painter_draw(&block.painter, topologies[block.primitive][source.packed ? AS_STRIP : AS_LIST],
                 vertices, count);
    return C3D_EC_OK;
}

/* Many games make a call for each triangle. */
static inline bool is_one_triangle(uint32_t count)
{
    return count == 3 && block.primitive == C3D_EPRIM_TRI;
}

static inline C3D_EC draw_triangle(const void *a, const void *b, const void *c)
{
    static struct ir_vertex corners[3];
    block.reader.read(&block.reader, a, b, c, corners);
    painter_draw_triangle(&block.painter, corners);
    return C3D_EC_OK;
}

C3D_EC C3D_CALL ATI3DCIF_RenderPrimStrip(C3D_VSTRIP vertices, C3D_UINT32 count)
{
    CORE_LOCK_SCOPE();
    C3D_EC result = prepare_to_draw(__func__);
    if (result != C3D_EC_OK)
        return result;
    const uint8_t *packed = vertices;
    if (is_one_triangle(count) && packed)
        return draw_triangle(packed, packed + block.reader.size, packed + 2 * block.reader.size);
    return draw((struct source){__func__, .packed = packed}, count);
}

C3D_EC C3D_CALL ATI3DCIF_RenderPrimList(C3D_VLIST vertices, C3D_UINT32 count)
{
    CORE_LOCK_SCOPE();
    C3D_EC result = prepare_to_draw(__func__);
    if (result != C3D_EC_OK)
        return result;
    if (is_one_triangle(count) && vertices && vertices[0] && vertices[1] && vertices[2])
        return draw_triangle(vertices[0], vertices[1], vertices[2]);
    return draw((struct source){__func__, .pointers = vertices}, count);
}

C3D_EC C3D_CALL ATI3DCIF_RenderPrimMesh(C3D_PVARRAY vertices, C3D_PUINT32 indices, C3D_UINT32 count)
{
    CORE_LOCK_SCOPE();
    C3D_EC result = prepare_to_draw(__func__);
    if (result != C3D_EC_OK)
        return result;
    struct source source = {__func__, .pointers = indices ? vertices : NULL, .indices = indices};
    if (is_one_triangle(count) && source.pointers) {
        const void *a = vertex_at(source, 0);
        const void *b = vertex_at(source, 1);
        const void *c = vertex_at(source, 2);
        if (a && b && c)
            return draw_triangle(a, b, c);
    }
    return draw(source, count);
}

C3D_EC C3D_CALL ATI3DCIF_RenderIndexedPrim(C3D_PVOID first, C3D_PVOID second, C3D_UINT32 third)
{
    (void)first;
    (void)second;
    (void)third;
    log_once("%s: its arguments are documented nowhere, so it draws nothing", __func__);
    return C3D_EC_NOTIMPYET;
}
