/* ATI3DCIF for the tests, bound either way that games bind it. */
#pragma once

#include <ati3dcif.h>

#include "tests/front_cif/win32/support/harness.h"

/* clang-format off */
#define CIF_FUNCTIONS(F) \
    F(Init) F(Term) F(GetInfo) F(ContextCreate) F(ContextDestroy) F(ContextSetState) \
    F(TextureReg) F(TextureUnreg) F(LoadObject) F(RenderBegin) F(RenderEnd) F(RenderPrimStrip)
/* clang-format on */

extern struct cif {
#define MEMBER(name) __typeof__(ATI3DCIF_##name) *(name);
    CIF_FUNCTIONS(MEMBER)
#undef MEMBER
    C3D_HRC context;
} cif;

/* From bind_by_import.c or bind_by_variables.c. */
void cif_bind(void);
void cif_unbind(void);

/* Binds, starts and makes a context, until cif_close() or the end of the test. */
void cif_open(void);
void cif_close(void);

void set_state(C3D_ERSID state, uintptr_t value);
void begin(void);
void end(void);

/* In a 0xRRGGBB colour, with all of the selected texture, if texturing is on. */
void draw_rectangle(float left, float top, float right, float bottom, float z, uint32_t color);

/* Registers a square map of 1555 texels, and turns it on with point sampling. */
C3D_HTX use_texture(void *texels, C3D_UINT32 log2_side);
