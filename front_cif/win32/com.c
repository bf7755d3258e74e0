#include "front_cif/win32/com.h"

#include "front_cif/win32/ddraw/clipper.h"
#include "front_cif/win32/ddraw/directdraw.h"
#include "front_cif/win32/startup.h"

static HRESULT WINAPI factory_query_interface(IClassFactory *self, REFIID id, void **out)
{
    DD_REQUIRE(id && out, "QueryInterface");
    *out = IsEqualIID(id, &IID_IClassFactory) || IsEqualIID(id, &IID_IUnknown) ? self : NULL;
    return *out ? S_OK : E_NOINTERFACE;
}

/* The factories are static, and the DLL is never unloaded. */
static ULONG WINAPI factory_count(IClassFactory *self)
{
    (void)self;
    return 1;
}

static HRESULT WINAPI factory_lock_server(IClassFactory *self, BOOL lock)
{
    (void)self, (void)lock;
    return S_OK;
}

static IClassFactory directdraw_factory, clipper_factory;

static HRESULT WINAPI factory_create(IClassFactory *self, IUnknown *outer, REFIID id, void **out)
{
    CORE_LOCK_SCOPE();
    DD_REQUIRE(out, "CreateInstance");
    *out = NULL;
    if (outer)
        return CLASS_E_NOAGGREGATION;
    IDirectDraw *directdraw = NULL;
    IDirectDrawClipper *clipper = NULL;
    HRESULT result = self == &clipper_factory ? dd_clipper_create(0, &clipper, NULL)
                                              : dd_directdraw_create(false, &directdraw);
    void *made = clipper ? (void *)clipper : directdraw;
    if (result == DD_OK) {
        result = dd_query_interface(made, id, out);
        dd_release(made);
    }
    return result;
}

static IClassFactoryVtbl factory_methods = {factory_query_interface, factory_count, factory_count,
                                            factory_create, factory_lock_server};
static IClassFactory directdraw_factory = {&factory_methods};
static IClassFactory clipper_factory = {&factory_methods};

IClassFactory *com_factory_of(const CLSID *class)
{
    bool is_clipper = class && IsEqualCLSID(class, &CLSID_DirectDrawClipper);
    bool is_directdraw = class && IsEqualCLSID(class, &CLSID_DirectDraw);
    if ((!is_clipper && !is_directdraw) || !startup_take_program())
        return NULL;
    return is_clipper ? &clipper_factory : &directdraw_factory;
}

/* A program that calls it has loaded it, and others are spared that. */
#define OLE32(name) \
    ((__typeof__(&(name)))(any_function)GetProcAddress(GetModuleHandleA("ole32.dll"), #name))

static HRESULT WINAPI co_create_instance(REFCLSID class, IUnknown *outer, DWORD context, REFIID id,
                                         void **out)
{
    IClassFactory *factory = com_factory_of(class);
    return factory ? factory_create(factory, outer, id, out)
                   : OLE32(CoCreateInstance)(class, outer, context, id, out);
}

static HRESULT WINAPI co_get_class_object(REFCLSID class, DWORD context, void *server, REFIID id,
                                          void **out)
{
    IClassFactory *factory = com_factory_of(class);
    return factory ? factory_query_interface(factory, id, out)
                   : OLE32(CoGetClassObject)(class, context, server, id, out);
}

const struct redirection com_redirections[] = {
    REDIRECT("ole32", CoCreateInstance, co_create_instance),
    REDIRECT("ole32", CoGetClassObject, co_get_class_object),
    {0},
};
