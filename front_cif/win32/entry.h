/* What ati3dcif.dll exports besides the front-end's own functions. ddraw.dll has no code: each of
 * its exports jumps to the function here that has its name behind "triptych_". */
#pragma once

#include <ati3dcif.h>
#include <ddraw.h>

HRESULT WINAPI triptych_DirectDrawCreate(GUID *driver, IDirectDraw **out, IUnknown *outer);
HRESULT WINAPI triptych_DirectDrawCreateEx(GUID *driver, void **out, REFIID id, IUnknown *outer);
HRESULT WINAPI triptych_DirectDrawCreateClipper(DWORD flags, IDirectDrawClipper **out,
                                                IUnknown *outer);
HRESULT WINAPI triptych_DirectDrawEnumerateA(LPDDENUMCALLBACKA callback, void *context);
HRESULT WINAPI triptych_DirectDrawEnumerateW(LPDDENUMCALLBACKW callback, void *context);
HRESULT WINAPI triptych_DirectDrawEnumerateExA(LPDDENUMCALLBACKEXA callback, void *context,
                                               DWORD flags);
HRESULT WINAPI triptych_DirectDrawEnumerateExW(LPDDENUMCALLBACKEXW callback, void *context,
                                               DWORD flags);
HRESULT WINAPI triptych_DllGetClassObject(REFCLSID class, REFIID id, void **out);
HRESULT WINAPI triptych_DllCanUnloadNow(void);

/* Warns of a ddraw.dll that is not ours, which is the likeliest fault in an installation. */
C3D_EC C3D_CALL wrapped_Init(void);

/* These do nothing when a game calls them as its process ends. Within any other DllMain, Term
 * leaves the device running. */
C3D_EC C3D_CALL wrapped_Term(void);
C3D_EC C3D_CALL wrapped_ContextDestroy(C3D_HRC context);
C3D_EC C3D_CALL wrapped_TextureUnreg(C3D_HTX texture);
C3D_EC C3D_CALL wrapped_TexturePaletteDestroy(C3D_HTXPAL palette);
