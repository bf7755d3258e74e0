/* Primitives. One is copied into the queue, as it is, if the host has drawn its like before. Any
 * other goes to the host at once, as does one with a wild pointer or many vertices. */
#include "front_warp3d/amiga/library/link.h"

enum { MOST_VERTICES = 64, LARGEST_PRIMITIVE = sizeof(W3D_Triangle) };

/* A primitive's structure. Each has its texture after its vertices. */
struct layout {
    UBYTE size, texture_at;
    bool has_pattern; /* After the texture. */
    enum { HOLDS_VERTICES, POINTS_AT_THREE, POINTS_AT_RUN, POINTS_AT_POINTERS } vertices;
};

/* Gives the end of the copy. `size` is a multiple of four. */
static inline void *copy_longs(void *to, const void *from, ULONG size)
{
    ULONG *out = to;
    const ULONG *in = from;
#pragma GCC unroll 50
    for (ULONG i = 0; i < size / 4; i++)
        *out++ = *in++;
    return out;
}

/* Each of these copies what `*pointer` points at to `room`, and points it there. It gives the end
 * of the copy, or NULL for a wild pointer. */

static void *copy_vertices(void *room, void **pointer, ULONG count)
{
    const W3D_Vertex *vertices = *pointer;
    if (count && !is_memory(vertices, count * sizeof *vertices))
        return NULL;
    *pointer = room;
    for (ULONG i = 0; i < count; i++)
        room = copy_longs(room, &vertices[i], sizeof *vertices);
    return room;
}

static void *copy_each_vertex(void *room, void **pointers, ULONG count)
{
    for (ULONG i = 0; room && i < count; i++)
        room = copy_vertices(room, &pointers[i], 1);
    return room;
}

static void *copy_pointers(void *room, void **pointer, ULONG count)
{
    void *const *given = *pointer;
    if (count && !is_memory(given, count * sizeof *given))
        return NULL;
    void **copies = *pointer = room;
    for (ULONG i = 0; i < count; i++)
        copies[i] = given[i];
    return copy_each_vertex(copies + count, copies, count);
}

/* Programs that never stipple leave the field unset, so a wild address means none. */
static void *copy_pattern(const struct context *context, void *room, void **pointer)
{
    const UBYTE *pattern = *pointer;
    ULONG odd = (ULONG)pattern & 1;
    *pointer = NULL;
    if (!pattern || !context->link.reads_patterns ||
        !is_memory(pattern - odd, AMIGA_PATTERN_SIZE + odd))
        return room;
    *pointer = room;
    return odd ? (UBYTE *)memcpy(room, pattern, AMIGA_PATTERN_SIZE) + AMIGA_PATTERN_SIZE
               : copy_longs(room, pattern, AMIGA_PATTERN_SIZE);
}

static inline __attribute__((always_inline)) bool
queue(struct context *context, const struct call *call, struct layout layout, ULONG count)
{
    ULONG most = LARGEST_PRIMITIVE + AMIGA_PATTERN_SIZE + count * sizeof(W3D_Vertex) +
                 count * sizeof(void *);
    struct amiga_entry *entry = begin_entry(context, call, most);
    void **fields = (void **)(entry + 1);
    entry->a1 = (ULONG)fields;
    void *end = copy_longs(fields, call->a1, layout.size);
    if (layout.vertices == POINTS_AT_THREE)
        end = copy_each_vertex(end, fields, count);
    else if (layout.vertices == POINTS_AT_RUN)
        end = copy_vertices(end, &fields[1], count);
    else if (layout.vertices == POINTS_AT_POINTERS)
        end = copy_pointers(end, &fields[1], count);
    if (!end)
        return false;

    if (layout.has_pattern)
        end = copy_pattern(context, end, &fields[layout.texture_at / 4 + 1]);
    end_entry(context, entry, end);
    if (context->link.flush_need == AMIGA_FLUSH_AFTER_DRAWING)
        context->link.flush_need = AMIGA_FLUSH_ALWAYS;
    return true;
}

static void make_question(struct question *question, const struct context *context, ULONG kind,
                          const W3D_Texture *texture)
{
    begin_question(question, kind);
    add_to_question(question, context->public.state & context->link.deciding_states);
    add_texture_to_question(question, texture);
}

/* Makes it the last draw, if the host has answered its like. */
static bool recall(struct context *context, ULONG kind, const W3D_Texture *texture)
{
    struct question question;
    make_question(&question, context, kind, texture);
    const ULONG *answer = find_answer(&context->answers, &question);
    if (answer)
        context->last_draw = (struct last_draw){kind, context->public.state, *answer, texture};
    return answer;
}

static ULONG ask_host(struct context *context, struct call *call, ULONG kind,
                      const W3D_Texture *texture)
{
    ULONG result = call_now(call);
    /* The draw may have uploaded the texture, and the next one will find it so. */
    if (context->link.may_repeat && !recall(context, kind, texture)) {
        struct question question;
        make_question(&question, context, kind, texture);
        *add_answer(&context->answers, &question, 1) = result;
    }
    return result;
}

static inline __attribute__((always_inline)) ULONG draw(struct call *call, struct layout layout)
{
    struct context *context = find_context(call->a0);
    if (!context || !is_memory(call->a1, layout.size))
        return call_now(call);
    void *const *fields = call->a1;
    const W3D_Texture *texture = fields[layout.texture_at / 4];
    ULONG count = layout.vertices == HOLDS_VERTICES    ? 0
                  : layout.vertices == POINTS_AT_THREE ? 3
                                                       : (ULONG)fields[0];
    if (count > MOST_VERTICES)
        return call_now(call);

    /* A run that is long enough stays so with more vertices. */
    ULONG kind = call->operation << 8 | (count < 3 ? count : 3);
    const struct last_draw *last = &context->last_draw;
    bool is_as_last =
        kind == last->kind && texture == last->texture && context->public.state == last->state;
    if (!is_as_last && !recall(context, kind, texture))
        return ask_host(context, call, kind, texture);
    return queue(context, call, layout, count) ? last->result : call_now(call);
}

#define DEFINE(name, type, ...)                                                             \
    ULONG local_##name(struct call *call)                                                   \
    {                                                                                       \
        return draw(call, (struct layout){sizeof(type), offsetof(type, tex), __VA_ARGS__}); \
    }

DEFINE(DrawPoint, W3D_Point, false, HOLDS_VERTICES)
DEFINE(DrawLine, W3D_Line, false, HOLDS_VERTICES)
DEFINE(DrawLineStrip, W3D_Lines, false, POINTS_AT_RUN)
DEFINE(DrawLineLoop, W3D_Lines, false, POINTS_AT_RUN)
DEFINE(DrawTriangle, W3D_Triangle, true, HOLDS_VERTICES)
DEFINE(DrawTriangleV, W3D_TriangleV, true, POINTS_AT_THREE)
DEFINE(DrawTriFan, W3D_Triangles, true, POINTS_AT_RUN)
DEFINE(DrawTriStrip, W3D_Triangles, true, POINTS_AT_RUN)
DEFINE(DrawTriFanV, W3D_TrianglesV, true, POINTS_AT_POINTERS)
DEFINE(DrawTriStripV, W3D_TrianglesV, true, POINTS_AT_POINTERS)
