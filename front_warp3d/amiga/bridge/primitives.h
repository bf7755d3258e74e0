/* The kinds of argument that hold vertices; see arguments.h. */
#pragma once

#include "front_warp3d/amiga/bridge/bridge.h"

W3D_Point *unpack_point(struct amiga_call *call, uint32_t address);
W3D_Line *unpack_line(struct amiga_call *call, uint32_t address);
W3D_Lines *unpack_lines(struct amiga_call *call, uint32_t address);
W3D_Triangle *unpack_triangle(struct amiga_call *call, uint32_t address);
W3D_Triangles *unpack_triangles(struct amiga_call *call, uint32_t address);
W3D_TriangleV *unpack_triangle_v(struct amiga_call *call, uint32_t address);
W3D_TrianglesV *unpack_triangles_v(struct amiga_call *call, uint32_t address);
