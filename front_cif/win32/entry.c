#include "front_cif/win32/entry.h"

#include "core/settings/settings.h"
#include "front_cif/chip.h"
#include "front_cif/win32/com.h"
#include "front_cif/win32/ddraw/clipper.h"
#include "front_cif/win32/ddraw/directdraw.h"
#include "front_cif/win32/ddraw/memory.h"
#include "front_cif/win32/startup.h"

/* --- Windows' own DirectDraw, for what is not a game's --- */

static bool is_ours(HMODULE directdraw)
{
    return GetProcAddress(directdraw, "IsTriptych") != NULL;
}

static any_function system_function(const char *name)
{
    static const char file[] = "\\ddraw.dll";
    char path[MAX_PATH + sizeof file] = "";
    GetSystemDirectoryA(path, MAX_PATH);
    HMODULE module = LoadLibraryA(strcat(path, file));
    /* A player may have put ours there, and it would call itself for ever. */
    if (!module || is_ours(module))
        return NULL;
    return (any_function)GetProcAddress(module, name);
}

#define SYSTEM(name) ((__typeof__(&triptych_##name))system_function(#name))

/* No ATI3DCIF game has version 7, but a launcher or a video player beside one may. */
HRESULT WINAPI triptych_DirectDrawCreateEx(GUID *driver, void **out, REFIID id, IUnknown *outer)
{
    if (startup_is_ours())
        log_once("DirectDraw: version 7 is left to the system's ddraw.dll");
    __typeof__(&triptych_DirectDrawCreateEx) create = SYSTEM(DirectDrawCreateEx);
    return create ? create(driver, out, id, outer) : DDERR_UNSUPPORTED;
}

static HRESULT missing_from_system(void)
{
    return E_NOTIMPL;
}

__attribute__((used)) static any_function find_private_function(const char *name)
{
    any_function found = system_function(name);
    return found ? found : (any_function)missing_from_system;
}

/* Windows' Direct3D imports these from whichever ddraw.dll is loaded. Their arguments are not
 * documented, so each jumps to the system's with the stack as it came. */
#define PASS_TO_SYSTEM(name)                  \
    __asm__(".text\n"                         \
            "1: .asciz \"" #name "\"\n"       \
            ".globl _triptych_" #name "\n"    \
            "_triptych_" #name ":\n"          \
            "  push $1b\n"                    \
            "  call _find_private_function\n" \
            "  add $4, %esp\n"                \
            "  jmp *%eax")

PASS_TO_SYSTEM(AcquireDDThreadLock);
PASS_TO_SYSTEM(ReleaseDDThreadLock);
PASS_TO_SYSTEM(CompleteCreateSysmemSurface);
PASS_TO_SYSTEM(D3DParseUnknownCommand);
PASS_TO_SYSTEM(DDInternalLock);
PASS_TO_SYSTEM(DDInternalUnlock);

/* --- Ours --- */

/* Returns from one of ddraw.dll's functions with what the system's gives. */
#define LEAVE_TO_SYSTEM(name, ...)                                      \
    do {                                                                \
        __typeof__(&triptych_##name) function = SYSTEM(name);           \
        return function ? function(__VA_ARGS__) : DDERR_NODIRECTDRAWHW; \
    } while (0)

HRESULT WINAPI triptych_DirectDrawCreate(GUID *driver, IDirectDraw **out, IUnknown *outer)
{
    if (!startup_take_program())
        LEAVE_TO_SYSTEM(DirectDrawCreate, driver, out, outer);
    CORE_LOCK_SCOPE();
    DD_REQUIRE(out, "DirectDrawCreate");
    *out = NULL;
    if (outer)
        return dd_refuse(CLASS_E_NOAGGREGATION, "DirectDraw cannot be aggregated");
    return dd_directdraw_create(true, out);
}

HRESULT WINAPI triptych_DirectDrawCreateClipper(DWORD flags, IDirectDrawClipper **out,
                                                IUnknown *outer)
{
    if (!startup_take_program())
        LEAVE_TO_SYSTEM(DirectDrawCreateClipper, flags, out, outer);
    CORE_LOCK_SCOPE();
    return dd_clipper_create(0, out, outer);
}

#define DRIVER_DESCRIPTION "Primary Display Driver"
#define DRIVER_NAME "display"

/* The strings are arrays, since the callbacks take them as writable. */
#define ENUMERATE_DRIVERS(character, prefix, ...)            \
    character description[] = prefix##"" DRIVER_DESCRIPTION; \
    character name[] = prefix##"" DRIVER_NAME;               \
    DD_REQUIRE_CALLBACK(callback, "DirectDrawEnumerate");    \
    callback(NULL, description, name, __VA_ARGS__);          \
    return DD_OK

HRESULT WINAPI triptych_DirectDrawEnumerateA(LPDDENUMCALLBACKA callback, void *context)
{
    if (!startup_is_ours())
        LEAVE_TO_SYSTEM(DirectDrawEnumerateA, callback, context);
    ENUMERATE_DRIVERS(char, u8, context);
}

HRESULT WINAPI triptych_DirectDrawEnumerateW(LPDDENUMCALLBACKW callback, void *context)
{
    if (!startup_is_ours())
        LEAVE_TO_SYSTEM(DirectDrawEnumerateW, callback, context);
    ENUMERATE_DRIVERS(wchar_t, L, context);
}

HRESULT WINAPI triptych_DirectDrawEnumerateExA(LPDDENUMCALLBACKEXA callback, void *context,
                                               DWORD flags)
{
    if (!startup_is_ours())
        LEAVE_TO_SYSTEM(DirectDrawEnumerateExA, callback, context, flags);
    ENUMERATE_DRIVERS(char, u8, context, NULL);
}

HRESULT WINAPI triptych_DirectDrawEnumerateExW(LPDDENUMCALLBACKEXW callback, void *context,
                                               DWORD flags)
{
    if (!startup_is_ours())
        LEAVE_TO_SYSTEM(DirectDrawEnumerateExW, callback, context, flags);
    ENUMERATE_DRIVERS(wchar_t, L, context, NULL);
}

HRESULT WINAPI triptych_DllGetClassObject(REFCLSID class, REFIID id, void **out)
{
    IClassFactory *factory = com_factory_of(class);
    if (factory)
        return factory->lpVtbl->QueryInterface(factory, id, out);
    __typeof__(&triptych_DllGetClassObject) get = SYSTEM(DllGetClassObject);
    return get && class ? get(class, id, out) : CLASS_E_CLASSNOTAVAILABLE;
}

HRESULT WINAPI triptych_DllCanUnloadNow(void)
{
    return S_FALSE;
}

/* --- ATI3DCIF --- */

C3D_EC C3D_CALL wrapped_Init(void)
{
    CORE_LOCK_SCOPE();
    if (is_in_dll_main()) {
        settings_load();
        log_error("ATI3DCIF_Init: OpenGL cannot start within DllMain");
        return C3D_EC_GENFAIL;
    }
    /* Before OpenGL starts, which may load the system's for itself. */
    HMODULE directdraw = GetModuleHandleA("ddraw.dll");
    C3D_EC result = ATI3DCIF_Init();
    if (directdraw && !is_ours(directdraw)) {
        log_once("another ddraw.dll is loaded, so 3D may not show; put Triptych's beside the game, "
                 "and under Wine set WINEDLLOVERRIDES=ddraw=n,b");
    }
    return result;
}

C3D_EC C3D_CALL wrapped_Term(void)
{
    if (process_is_ending())
        return C3D_EC_OK;
    CORE_LOCK_SCOPE();
    if (cif_library.is_initialised && is_in_dll_main())
        dd_memory_hold_device();
    return ATI3DCIF_Term();
}

C3D_EC C3D_CALL wrapped_ContextDestroy(C3D_HRC context)
{
    return process_is_ending() ? C3D_EC_OK : ATI3DCIF_ContextDestroy(context);
}

C3D_EC C3D_CALL wrapped_TextureUnreg(C3D_HTX texture)
{
    return process_is_ending() ? C3D_EC_OK : ATI3DCIF_TextureUnreg(texture);
}

C3D_EC C3D_CALL wrapped_TexturePaletteDestroy(C3D_HTXPAL palette)
{
    return process_is_ending() ? C3D_EC_OK : ATI3DCIF_TexturePaletteDestroy(palette);
}
