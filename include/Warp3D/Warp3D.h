/* Warp3D V4 and V5. Link with `pkg-config --libs warp3d`; there is no library to open.
 *
 * Threads: any thread may call, but only one at a time for each context and its textures.
 *
 * Memory: a context draws into a W3D_Bitmap's pixels, which must outlive their use as its target.
 * They are right after W3D_UnLockHardware, W3D_Flush, W3D_FlushFrame, W3D_WaitIdle or a change of
 * target, unless the setting `warp3d_readback` names a later one of those. The program's own writes
 * are seen after any of them or W3D_LockHardware. A `struct BitMap *` must point at a W3D_Bitmap,
 * or at a structure that begins with one. Whatever else a call is given is copied before it
 * returns, apart from the array pointers.
 *
 * Errors: a function that returns ULONG gives a W3D_ReturnValEnum unless it says otherwise. A
 * NULL or stale context, texture or data pointer is logged and gives W3D_ILLEGALINPUT. */
#ifndef WARP3D_WARP3D_H
#define WARP3D_WARP3D_H

#include <Warp3D/constants.h>
#include <Warp3D/modes.h>
#include <Warp3D/structures.h>

#ifdef __cplusplus
extern "C" {
#endif

/* --- Drivers and screen modes --- */

/* W3D_DRIVER_ bits: W3D_DRIVER_UNAVAILABLE alone when there is no usable OpenGL. */
ULONG W3D_CheckDriver(void);

/* A static list that ends with NULL. */
W3D_Driver **W3D_GetDrivers(void);

/* The W3D_FMT_ bits of every target format. */
ULONG W3D_GetDestFmt(void);

/* W3D_FULLY_SUPPORTED, W3D_PARTIALLY_SUPPORTED, W3D_NOT_SUPPORTED or a number. The context or the
 * driver may be NULL. A `destfmt` of 0 means the context's target, or else direct colour. */
ULONG W3D_Query(W3D_Context *context, ULONG query, ULONG destfmt);
ULONG W3D_QueryDriver(W3D_Driver *driver, ULONG query, ULONG destfmt);

/* W3D_TEXFMT_ bits, with the same defaults. */
ULONG W3D_GetTexFmtInfo(W3D_Context *context, ULONG format, ULONG destfmt);
ULONG W3D_GetDriverTexFmtInfo(W3D_Driver *driver, ULONG format, ULONG destfmt);

/* The modes are nominal: any size of bitmap works. The list is the caller's until it is freed. */
W3D_ScreenMode *W3D_GetScreenmodeList(void);
void W3D_FreeScreenmodeList(W3D_ScreenMode *list);

/* NULL for an unknown mode. */
W3D_Driver *W3D_TestMode(ULONG ModeID);

/* A mode's ID, or INVALID_ID. W3D_RequestMode does not ask: it follows `warp3d_mode`. */
ULONG W3D_BestModeID(struct TagItem *tags);
ULONG W3D_BestModeIDTags(Tag tag, ...);
ULONG W3D_RequestMode(struct TagItem *taglist);
ULONG W3D_RequestModeTags(Tag tag, ...);

/* --- Contexts --- */

/* NULL on failure. `error` may be NULL. In every Tags form a number may be an int or an IPTR. */
W3D_Context *W3D_CreateContext(ULONG *error, struct TagItem *CCTags);
W3D_Context *W3D_CreateContextTags(ULONG *error, Tag tag, ...);

/* Frees its textures and buffers too. It does not touch the bitmap. */
void W3D_DestroyContext(W3D_Context *context);

/* W3D_ENABLED or W3D_DISABLED. */
ULONG W3D_GetState(W3D_Context *context, ULONG state);
ULONG W3D_SetState(W3D_Context *context, ULONG state, ULONG action);
ULONG W3D_Hint(W3D_Context *context, ULONG mode, ULONG quality);

/* Drawing works without the lock; the pair marks when the program may use the pixels itself. */
ULONG W3D_LockHardware(W3D_Context *context);
void W3D_UnLockHardware(W3D_Context *context);
ULONG W3D_GetDriverState(W3D_Context *context);
ULONG W3D_Flush(W3D_Context *context);
void W3D_FlushFrame(W3D_Context *context);
void W3D_WaitIdle(W3D_Context *context);

/* Finishes the drawing, as W3D_WaitIdle does, so it never gives W3D_BUSY. */
ULONG W3D_CheckIdle(W3D_Context *context);

/* --- The target --- */

/* A NULL bitmap keeps the last one, and a NULL scissor is the whole area. Every y is counted from
 * row `yoffset`. */
ULONG W3D_SetDrawRegion(W3D_Context *context, struct BitMap *bm, int yoffset, W3D_Scissor *scissor);
ULONG W3D_SetDrawRegionWBM(W3D_Context *context, W3D_Bitmap *bitmap, W3D_Scissor *scissor);

/* V5. Draws into level 0 of a true-colour texture. A NULL texture goes back to the bitmap. */
ULONG W3D_SetDrawRegionTexture(W3D_Context *context, W3D_Texture *texture, W3D_Scissor *scissor);

/* The scissor clips unless the program has disabled W3D_SCISSOR. */
void W3D_SetScissor(W3D_Context *context, W3D_Scissor *scissor);

/* `color` is 0xAARRGGBB, or a pen. Every clear heeds the scissor and no other state. */
ULONG W3D_ClearDrawRegion(W3D_Context *context, ULONG color);

/* V5. Clears each buffer that is allocated and whose value is not NULL. */
ULONG W3D_ClearBuffers(W3D_Context *context, W3D_Color *color, W3D_Double *depth, ULONG *stencil);

/* --- Textures --- */

/* NULL on failure. The images and the palette are copied. */
W3D_Texture *W3D_AllocTexObj(W3D_Context *context, ULONG *error, struct TagItem *ATOTags);
W3D_Texture *W3D_AllocTexObjTags(W3D_Context *context, ULONG *error, Tag tag, ...);
void W3D_FreeTexObj(W3D_Context *context, W3D_Texture *texture);
ULONG W3D_FreeAllTexObj(W3D_Context *context);

/* A NULL image reads the level's last image again, and a NULL palette keeps the old one. */
ULONG W3D_UpdateTexImage(W3D_Context *context, W3D_Texture *texture, void *teximage, int level,
                         ULONG *palette);

/* Copies `teximage` to a rectangle of the level's last image, which must still be writable, and
 * shows that rectangle. With NULL, the program has changed it there itself. A `srcbpr` of 0 means
 * packed rows. */
ULONG W3D_UpdateTexSubImage(W3D_Context *context, W3D_Texture *texture, void *teximage, ULONG lev,
                            ULONG *palette, W3D_Scissor *scissor, ULONG srcbpr);

/* Residency matters only with W3D_AUTOTEXMANAGEMENT disabled. A pinned texture stays resident. */
ULONG W3D_UploadTexture(W3D_Context *context, W3D_Texture *texture);
void W3D_ReleaseTexture(W3D_Context *context, W3D_Texture *texture);
void W3D_FlushTextures(W3D_Context *context);
ULONG W3D_PinTexture(W3D_Context *context, W3D_Texture *texture, BOOL pinning); /* V5 */

/* W3D_WARNING when a mipmap filter is set on a texture with one level; it draws from that level. */
ULONG W3D_SetFilter(W3D_Context *context, W3D_Texture *texture, ULONG min, ULONG mag);

/* From AmigaOS 4's V5. `max` is a W3D_TexAnisotropyEnum, for the W3D_ANISOTROPIC_ filters. */
ULONG W3D_SetMaxAnisotropy(W3D_Context *context, W3D_Texture *texture, ULONG max);

/* A NULL texture, or any under W3D_GLOBALTEXENV or W3D_MULTITEXTURE, sets the context's
 * environment. A NULL colour keeps the old one, here and for the border. */
ULONG W3D_SetTexEnv(W3D_Context *context, W3D_Texture *texture, ULONG envparam,
                    W3D_Color *envcolor);
ULONG W3D_SetWrapMode(W3D_Context *context, W3D_Texture *texture, ULONG mode_s, ULONG mode_t,
                      W3D_Color *bordercolor);

/* The bounds are 0xAARRGGBB, inclusive; alpha is ignored. */
ULONG W3D_SetChromaTestBounds(W3D_Context *context, W3D_Texture *texture, ULONG rgba_lower,
                              ULONG rgba_upper, ULONG mode);

/* V5. Sets the stages that W3D_MULTITEXTURE uses. A list with an error changes nothing. */
ULONG W3D_SetTextureBlend(W3D_Context *context, struct TagItem *tagList);
ULONG W3D_SetTextureBlendTags(W3D_Context *context, Tag tag, ...);

/* --- Drawing --- */

/* The colour, or on a W3D_FMT_CLUT target the pen, of what is drawn without W3D_GOURAUD. */
ULONG W3D_SetCurrentColor(W3D_Context *context, W3D_Color *color);
ULONG W3D_SetCurrentPen(W3D_Context *context, ULONG pen);
void W3D_SetFrontFace(W3D_Context *context, ULONG direction);

/* V5. `pattern` points at the value. */
ULONG W3D_SetParameter(W3D_Context *context, ULONG target, void *pattern);

/* A NULL texture draws untextured. */
ULONG W3D_DrawPoint(W3D_Context *context, W3D_Point *point);
ULONG W3D_DrawLine(W3D_Context *context, W3D_Line *line);
ULONG W3D_DrawLineStrip(W3D_Context *context, W3D_Lines *lines);
ULONG W3D_DrawLineLoop(W3D_Context *context, W3D_Lines *lines);
ULONG W3D_DrawTriangle(W3D_Context *context, W3D_Triangle *triangle);
ULONG W3D_DrawTriFan(W3D_Context *context, W3D_Triangles *triangles);
ULONG W3D_DrawTriStrip(W3D_Context *context, W3D_Triangles *triangles);
ULONG W3D_DrawTriangleV(W3D_Context *context, W3D_TriangleV *triangle);
ULONG W3D_DrawTriFanV(W3D_Context *context, W3D_TrianglesV *triangles);
ULONG W3D_DrawTriStripV(W3D_Context *context, W3D_TrianglesV *triangles);

/* --- Arrays --- */

/* Element n is at pointer + n * stride, for any stride. NULL removes an array. */
ULONG W3D_VertexPointer(W3D_Context *context, void *pointer, int stride, ULONG mode, ULONG flags);
ULONG W3D_ColorPointer(W3D_Context *context, void *pointer, int stride, ULONG format, ULONG mode,
                       ULONG flags);

/* `pointer` is at u, and the offsets lead from there to v and w. Unit 0's w also gives fog. */
ULONG W3D_TexCoordPointer(W3D_Context *context, void *pointer, int stride, int unit, int off_v,
                          int off_w, ULONG flags);

/* V5 */
ULONG W3D_SecondaryColorPointer(W3D_Context *context, void *pointer, int stride, ULONG format,
                                ULONG mode, ULONG flags);
ULONG W3D_FogCoordPointer(W3D_Context *context, void *pointer, int stride, ULONG mode, ULONG flags);
ULONG W3D_InterleavedArray(W3D_Context *context, void *pointer, int stride, ULONG format,
                           ULONG flags);

ULONG W3D_BindTexture(W3D_Context *context, ULONG tmu, W3D_Texture *texture);
ULONG W3D_DrawArray(W3D_Context *context, ULONG primitive, ULONG base, ULONG count);
ULONG W3D_DrawElements(W3D_Context *context, ULONG primitive, ULONG type, ULONG count,
                       void *indices);

/* --- Fog, tests and blending --- */

ULONG W3D_SetFogParams(W3D_Context *context, W3D_Fog *fogparams, ULONG fogmode);
ULONG W3D_SetAlphaMode(W3D_Context *context, ULONG mode, W3D_Float *refval);
ULONG W3D_SetBlendMode(W3D_Context *context, ULONG srcfunc, ULONG dstfunc);
ULONG W3D_SetLogicOp(W3D_Context *context, ULONG operation);

/* What is true or set may be written. The pen mask is for W3D_FMT_CLUT targets. */
ULONG W3D_SetColorMask(W3D_Context *context, W3D_Bool red, W3D_Bool green, W3D_Bool blue,
                       W3D_Bool alpha);
ULONG W3D_SetPenMask(W3D_Context *context, ULONG pen);

/* --- Depth: 24 bits, from 0 to 1 --- */

/* The buffer starts at 1, and grows with the target. */
ULONG W3D_AllocZBuffer(W3D_Context *context);
ULONG W3D_FreeZBuffer(W3D_Context *context);
ULONG W3D_SetZCompareMode(W3D_Context *context, ULONG mode);

/* NULL clears to 0. */
ULONG W3D_ClearZBuffer(W3D_Context *context, W3D_Double *clearvalue);

/* A span must lie within the target. A mask has a byte for each pixel, 0 to skip it, or is NULL. */
ULONG W3D_ReadZPixel(W3D_Context *context, ULONG x, ULONG y, W3D_Double *z);
ULONG W3D_ReadZSpan(W3D_Context *context, ULONG x, ULONG y, ULONG n, W3D_Double *z);
void W3D_WriteZPixel(W3D_Context *context, ULONG x, ULONG y, W3D_Double *z);
void W3D_WriteZSpan(W3D_Context *context, ULONG x, ULONG y, ULONG n, W3D_Double *z, UBYTE *mask);

/* --- Stencil: 8 bits --- */

ULONG W3D_AllocStencilBuffer(W3D_Context *context);
ULONG W3D_FreeStencilBuffer(W3D_Context *context);
ULONG W3D_SetStencilFunc(W3D_Context *context, ULONG func, ULONG refvalue, ULONG mask);
ULONG W3D_SetStencilOp(W3D_Context *context, ULONG sfail, ULONG dpfail, ULONG dppass);
ULONG W3D_SetWriteMask(W3D_Context *context, ULONG mask);
ULONG W3D_ClearStencilBuffer(W3D_Context *context, ULONG *clearval);

/* `data` is width by height values of `depth` bits: 8, 16 or 32. */
ULONG W3D_FillStencilBuffer(W3D_Context *context, ULONG x, ULONG y, ULONG width, ULONG height,
                            ULONG depth, void *data);
ULONG W3D_ReadStencilPixel(W3D_Context *context, ULONG x, ULONG y, ULONG *st);
ULONG W3D_ReadStencilSpan(W3D_Context *context, ULONG x, ULONG y, ULONG n, ULONG *st);
ULONG W3D_WriteStencilPixel(W3D_Context *context, ULONG x, ULONG y, ULONG st);
ULONG W3D_WriteStencilSpan(W3D_Context *context, ULONG x, ULONG y, ULONG n, ULONG *st, UBYTE *mask);

#ifdef __cplusplus
}
#endif

#endif
