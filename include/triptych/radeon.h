/* The capabilities of AMD's paper "Advanced DX9 Capabilities for ATI Radeon Cards", by its own
 * FourCCs and magic values. RAVE reaches all of them through the tags below. The two compressed
 * formats are also texel formats of ATI3DCIF and Warp3D: pass the FourCC as the format. */
#ifndef TRIPTYCH_RADEON_H
#define TRIPTYCH_RADEON_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define TP_FOURCC(a, b, c, d) ((a) | (b) << 8 | (c) << 16 | (d) << 24)

/* Depth textures, as the pixel type of QATextureNew. They have one level and any size; the image's
 * pixels are not read, and they start at depth 1. A sample is (depth, depth, depth, 1). */
#define TP_FOURCC_INTZ TP_FOURCC('I', 'N', 'T', 'Z') /* 24 bits, with 8 of stencil */
#define TP_FOURCC_DF16 TP_FOURCC('D', 'F', '1', '6')
#define TP_FOURCC_DF24 TP_FOURCC('D', 'F', '2', '4')

/* Depth textures with percentage-closer filtering, by their Direct3D numbers. Each texel counts as
 * 1 if the reference is at most its depth and as 0 otherwise, and those values are filtered. The
 * vertex's `r` holds the reference times the invW of the layer that samples. */
#define TP_FORMAT_D24S8 75
#define TP_FORMAT_D24X8 77
#define TP_FORMAT_D16 80

/* As the pixel type of a memory device: a context with depth and no colour. baseAddr and rowBytes
 * are ignored. */
#define TP_FOURCC_NULL TP_FOURCC('N', 'U', 'L', 'L')

/* Blocks of 4x4 texels. ATI1N is BC4 and samples as (r, 0, 0, 1). ATI2N samples as (r, g, 0, 1); it
 * is BC5 with the halves of each block swapped, so green comes first. */
#define TP_FOURCC_ATI1N TP_FOURCC('A', 'T', 'I', '1')
#define TP_FOURCC_ATI2N TP_FOURCC('A', 'T', 'I', '2')

/* Only for the query. */
#define TP_FOURCC_RESZ TP_FOURCC('R', 'E', 'S', 'Z')
#define TP_FOURCC_R2VB TP_FOURCC('R', '2', 'V', 'B')

/* QASetPtr: a depth texture that becomes the context's depth buffer, or NULL for its own. The
 * texture may be sampled meanwhile if depth writes are off. */
#define TP_RAVE_TAG_DEPTH_TEXTURE 2000

/* QASetInt: one of the next three values, which Direct3D passes as a point size. */
#define TP_RAVE_TAG_MAGIC 2001
/* Copies the first sample of the depth buffer into the depth texture at kQATag_Texture, which must
 * be of the same size. */
#define TP_RESZ_CODE 0x7fa05000
/* Alpha becomes the share of a pixel's samples that are drawn. It needs a multisampled context. */
#define TP_ALPHA_TO_COVERAGE_ENABLE TP_FOURCC('A', '2', 'M', '1')
#define TP_ALPHA_TO_COVERAGE_DISABLE TP_FOURCC('A', '2', 'M', '0')

/* QASetInt, for the base texture; add 1 to 3 for the layers. When enabled, a point sample of a
 * one-channel texture gives four texels: red from offset (1, 0), green from (0, 1), blue from
 * (1, 1) and alpha from (0, 0). Offsets count columns and rows of the image. */
#define TP_RAVE_TAG_FETCH4 2002
#define TP_FETCH4_ENABLE TP_FOURCC('G', 'E', 'T', '4')
#define TP_FETCH4_DISABLE TP_FOURCC('G', 'E', 'T', '1')

/* QASetInt: the stencil of INTZ and D24S8, which is cleared to 0 with the depth. The function is a
 * kQAZFunction with the reference on the left, kQAZFunction_None by default. The last three take
 * an enum tp_stencil_op. */
#define TP_RAVE_TAG_STENCIL_FUNCTION 2006
#define TP_RAVE_TAG_STENCIL_REFERENCE 2007
#define TP_RAVE_TAG_STENCIL_FAIL 2008
#define TP_RAVE_TAG_STENCIL_DEPTH_FAIL 2009
#define TP_RAVE_TAG_STENCIL_PASS 2010

enum tp_stencil_op {
    TP_STENCIL_KEEP = 0,
    TP_STENCIL_ZERO = 1,
    TP_STENCIL_REPLACE = 2,
    TP_STENCIL_INCREMENT = 3, /* Stops at 255. */
    TP_STENCIL_DECREMENT = 4, /* Stops at 0. */
    TP_STENCIL_INVERT = 5
};

enum tp_radeon_use {
    TP_RADEON_TEXTURE = 0,       /* ATI1N, ATI2N and the depth formats. */
    TP_RADEON_DEPTH_STENCIL = 1, /* The depth formats; DF24 implies Fetch-4. */
    TP_RADEON_RENDER_TARGET = 2  /* NULL, RESZ, and A2M1 where the driver can multisample. */
};

/* Whether a format is supported for a use. False for all without a usable OpenGL. */
bool tp_radeon_supports(uint32_t format, enum tp_radeon_use use);

#ifdef __cplusplus
}
#endif

#endif
