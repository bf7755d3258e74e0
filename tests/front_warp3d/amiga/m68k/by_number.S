/* Warp3D as programs were linked against it. The offsets and registers are written out again, so
 * that a slip in vectors.def cannot cancel itself. Unused registers hold rubbish, and each call is
 * reported to vector_was_called() with the registers that it had to keep. */
#include "front_warp3d/amiga/m68k/stub.inc"

base Warp3DBase

    .data
rubbish:
    .fill 14, 4, 0xDEADBEEF

    .text
/* The vector's offset is on the stack, above the return address. */
call_vector:
    move.l Warp3DBase, a6
    movem.l d2-d7/a2-a6, -(sp)
    pea 1f(pc)
    pea (a6)
    move.l d7, -(sp)
    move.l 60(sp), d7
    add.l d7, 4(sp)
    move.l (sp)+, d7
    rts
1:  movem.l d2-d7/a2-a6, -(sp)
    move.l d0, d2
    move.l 92(sp), -(sp)
    pea 4(sp)
    jsr vector_was_called
    lea 96(sp), sp
    move.l d2, d0
    rts

.macro vector name, offset, registers:vararg
    .globl \name
\name:
    movem.l d2-d7/a2-a6, -(sp)
    movem.l rubbish, d0-d7/a0-a5
    .set .Lat, 48
    .ifnb \registers
    .irp register, \registers
    move.l .Lat(sp), \register
    .set .Lat, .Lat + 4
    .endr
    .endif
    pea \offset
    bsr.w call_vector
    addq.l #4, sp
    movem.l (sp)+, d2-d7/a2-a6
    move.l d0, a0
    rts
.endm

vector W3D_CreateContext, -30, a0, a1
vector W3D_DestroyContext, -36, a0
vector W3D_GetState, -42, a0, d1
vector W3D_SetState, -48, a0, d0, d1
vector W3D_CheckDriver, -54
vector W3D_LockHardware, -60, a0
vector W3D_UnLockHardware, -66, a0
vector W3D_WaitIdle, -72, a0
vector W3D_CheckIdle, -78, a0
vector W3D_Query, -84, a0, d0, d1
vector W3D_GetTexFmtInfo, -90, a0, d0, d1
vector W3D_AllocTexObj, -96, a0, a1, a2
vector W3D_FreeTexObj, -102, a0, a1
vector W3D_ReleaseTexture, -108, a0, a1
vector W3D_FlushTextures, -114, a0
vector W3D_SetFilter, -120, a0, a1, d0, d1
vector W3D_SetTexEnv, -126, a0, a1, d1, a2
vector W3D_SetWrapMode, -132, a0, a1, d0, d1, a2
vector W3D_UpdateTexImage, -138, a0, a1, a2, d1, a3
vector W3D_UploadTexture, -144, a0, a1
vector W3D_DrawLine, -150, a0, a1
vector W3D_DrawPoint, -156, a0, a1
vector W3D_DrawTriangle, -162, a0, a1
vector W3D_DrawTriFan, -168, a0, a1
vector W3D_DrawTriStrip, -174, a0, a1
vector W3D_SetAlphaMode, -180, a0, d1, a1
vector W3D_SetBlendMode, -186, a0, d0, d1
vector W3D_SetDrawRegion, -192, a0, a1, d1, a2
vector W3D_SetFogParams, -198, a0, a1, d1
vector W3D_SetColorMask, -204, a0, d0, d1, d2, d3
vector W3D_SetStencilFunc, -210, a0, d0, d1, d2
vector W3D_AllocZBuffer, -216, a0
vector W3D_FreeZBuffer, -222, a0
vector W3D_ClearZBuffer, -228, a0, a1
vector W3D_ReadZPixel, -234, a0, d0, d1, a1
vector W3D_ReadZSpan, -240, a0, d0, d1, d2, a1
vector W3D_SetZCompareMode, -246, a0, d1
vector W3D_AllocStencilBuffer, -252, a0
vector W3D_ClearStencilBuffer, -258, a0, a1
vector W3D_FillStencilBuffer, -264, a0, d0, d1, d2, d3, d4, a1
vector W3D_FreeStencilBuffer, -270, a0
vector W3D_ReadStencilPixel, -276, a0, d0, d1, a1
vector W3D_ReadStencilSpan, -282, a0, d0, d1, d2, a1
vector W3D_SetLogicOp, -288, a0, d1
vector W3D_Hint, -294, a0, d0, d1
vector W3D_SetDrawRegionWBM, -300, a0, a1, a2
vector W3D_GetDriverState, -306, a0
vector W3D_Flush, -312, a0
vector W3D_SetPenMask, -318, a0, d1
vector W3D_SetStencilOp, -324, a0, d0, d1, d2
vector W3D_SetWriteMask, -330, a0, d1
vector W3D_WriteStencilPixel, -336, a0, d0, d1, d2
vector W3D_WriteStencilSpan, -342, a0, d0, d1, d2, a1, a2
vector W3D_WriteZPixel, -348, a0, d0, d1, a1
vector W3D_WriteZSpan, -354, a0, d0, d1, d2, a1, a2
vector W3D_SetCurrentColor, -360, a0, a1
vector W3D_SetCurrentPen, -366, a0, d1
vector W3D_UpdateTexSubImage, -372, a0, a1, a2, d1, a3, a4, d0
vector W3D_FreeAllTexObj, -378, a0
vector W3D_GetDestFmt, -384
vector W3D_DrawLineStrip, -390, a0, a1
vector W3D_DrawLineLoop, -396, a0, a1
vector W3D_GetDrivers, -402
vector W3D_QueryDriver, -408, a0, d0, d1
vector W3D_GetDriverTexFmtInfo, -414, a0, d0, d1
vector W3D_RequestMode, -420, a0
vector W3D_SetScissor, -426, a0, a1
vector W3D_FlushFrame, -432, a0
vector W3D_TestMode, -438, d0
vector W3D_SetChromaTestBounds, -444, a0, a1, d0, d1, d2
vector W3D_ClearDrawRegion, -450, a0, d0
vector W3D_DrawTriangleV, -456, a0, a1
vector W3D_DrawTriFanV, -462, a0, a1
vector W3D_DrawTriStripV, -468, a0, a1
vector W3D_GetScreenmodeList, -474
vector W3D_FreeScreenmodeList, -480, a0
vector W3D_BestModeID, -486, a0
vector W3D_VertexPointer, -492, a0, a1, d0, d1, d2
vector W3D_TexCoordPointer, -498, a0, a1, d0, d1, d2, d3, d4
vector W3D_ColorPointer, -504, a0, a1, d0, d1, d2, d3
vector W3D_BindTexture, -510, a0, d0, a1
vector W3D_DrawArray, -516, a0, d0, d1, d2
vector W3D_DrawElements, -522, a0, d0, d1, d2, a1
vector W3D_SetFrontFace, -528, a0, d0
vector W3D_SetTextureBlend, -534, a0, a1
vector W3D_SecondaryColorPointer, -540, a0, a1, d0, d1, d2, d3
vector W3D_FogCoordPointer, -546, a0, a1, d0, d1, d2
vector W3D_InterleavedArray, -552, a0, a1, d0, d1, d2
vector W3D_ClearBuffers, -558, a0, a1, a2, a3
vector W3D_SetParameter, -564, a0, d0, a1
vector W3D_PinTexture, -570, a0, a1, d0
vector W3D_SetDrawRegionTexture, -576, a0, a1, a2
