/* The depth and stencil calls whose values come in runs. */
#pragma once

#include "front_warp3d/amiga/bridge/bridge.h"

ULONG amiga_ReadZPixel(struct amiga_call *call, W3D_Context *host, ULONG x, ULONG y,
                       uint32_t address);
ULONG amiga_ReadZSpan(struct amiga_call *call, W3D_Context *host, ULONG x, ULONG y, ULONG count,
                      uint32_t address);
ULONG amiga_WriteZSpan(struct amiga_call *call, W3D_Context *host, ULONG x, ULONG y, ULONG count,
                       uint32_t address, uint32_t mask_address);
ULONG amiga_ReadStencilPixel(struct amiga_call *call, W3D_Context *host, ULONG x, ULONG y,
                             uint32_t address);
ULONG amiga_ReadStencilSpan(struct amiga_call *call, W3D_Context *host, ULONG x, ULONG y,
                            ULONG count, uint32_t address);
ULONG amiga_WriteStencilSpan(struct amiga_call *call, W3D_Context *host, ULONG x, ULONG y,
                             ULONG count, uint32_t address, uint32_t mask_address);
ULONG amiga_FillStencilBuffer(struct amiga_call *call, W3D_Context *host, ULONG x, ULONG y,
                              ULONG width, ULONG height, ULONG depth, uint32_t address);
