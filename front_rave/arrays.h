/* The rules of vertex arrays and meshes, which the manager and our engine share. */
#pragma once
#include <RAVE.h>

#include "core/base/log.h"

enum { RAVE_MAX_VERTICES = 1 << 20, RAVE_MAX_TRIANGLES = 1 << 20 };

/* False for an array that is empty or, logged, impossible. */
static inline bool rave_check_array(const char *caller, const void *items, unsigned long count,
                                    unsigned long limit)
{
    if (count == 0 || (items && count <= limit))
        return count != 0;
    if (items)
        log_warning("%s: a count of %lu is above the limit of %lu", caller, count, limit);
    else
        log_warning("%s: the array is NULL", caller);
    return false;
}

static inline bool rave_check_vertices(const char *caller, const void *vertices,
                                       unsigned long count, TQAVertexMode mode)
{
    if ((unsigned)mode < kQAVertexMode_NumModes)
        return rave_check_array(caller, vertices, count, RAVE_MAX_VERTICES);
    log_warning("%s: %u is not a vertex mode", caller, mode);
    return false;
}

/* A bad submission leaves no vertices, so that later meshes cannot reach an earlier array. */
static inline size_t rave_submitted_count(const char *caller, const void *vertices,
                                          unsigned long count)
{
    return rave_check_array(caller, vertices, count, RAVE_MAX_VERTICES) ? count : 0;
}

static inline bool rave_indices_fit(const TQAIndexedTriangle *triangle, size_t vertex_count)
{
    const unsigned long *at = triangle->vertices;
    return at[0] < vertex_count && at[1] < vertex_count && at[2] < vertex_count;
}

static inline void rave_report_dropped(const char *caller, size_t dropped, size_t vertex_count)
{
    if (dropped) {
        log_warning("%s: dropped %zu triangles with an index beyond the %zu submitted vertices",
                    caller, dropped, vertex_count);
    }
}

/* 0 for points and lines. */
static inline size_t rave_triangle_count(TQAVertexMode mode, size_t vertex_count)
{
    if (mode < kQAVertexMode_Tri || vertex_count < 3)
        return 0;
    return mode == kQAVertexMode_Tri ? vertex_count / 3 : vertex_count - 2;
}

/* Which vertex is corner 0, 1 or 2 of a triangle. */
static inline size_t rave_corner(TQAVertexMode mode, size_t triangle, size_t corner)
{
    if (mode == kQAVertexMode_Tri)
        return 3 * triangle + corner;
    return mode == kQAVertexMode_Fan && corner == 0 ? 0 : triangle + corner;
}
