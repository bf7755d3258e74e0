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

/* Stand in for the front-end's functions that a game may call as its process ends. */
C3D_EC C3D_CALL guarded_Term(void);
C3D_EC C3D_CALL guarded_ContextDestroy(C3D_HRC context);
C3D_EC C3D_CALL guarded_TextureUnreg(C3D_HTX texture);
C3D_EC C3D_CALL guarded_TexturePaletteDestroy(C3D_HTXPAL palette);
