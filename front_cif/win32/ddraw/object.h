/* DirectDraw's COM objects: their lives, their interfaces and the way into their methods.
 *
 * Games release an object too often, or call one that went with its parent. So an interface pointer
 * stays callable for ever and then reports a dead object, and objects name each other by handle. */
#pragma once

#include <ddraw.h>

#include "core/base/handle.h"
#include "core/base/log.h"
#include "core/base/os/lock.h"
#include "front_cif/win32/desktop/faked_mode.h"
#include "front_cif/win32/loader.h"

/* A surface's gamma control counts as its fifth. */
enum { DD_VERSIONS = 5 };

struct dd_class {
    const char *name;
    /* By version, from 1. A later version only adds methods, so most share one table. Windows'
     * tables can be written, and programs that hook a method count on that. */
    struct {
        const IID *id;
        void *methods;
    } interfaces[DD_VERSIONS];
    void (*finish)(void *object); /* May be NULL. */
};

/* The first member of every object. */
struct dd_object {
    const struct dd_class *class;
    handle id;
    handle owner; /* Whose end is also this object's, or 0. */
    ULONG links;
    ULONG references[DD_VERSIONS]; /* DirectDraw counts the program's for each interface apart. */
    bool is_part; /* It lasts as long as its owner, however often it is released. */
    struct dd_slot *slot;
};

/* Zeroed, with one reference to version 1. NULL, logged, when memory or the table runs out. */
void *dd_create(const struct dd_class *class, size_t size, handle owner);
void dd_destroy(void *object);

/* NULL unless it is alive. */
void *dd_get(handle id);

/* The live object of a class after `*cursor`, which starts at 0. */
void *dd_next(const struct dd_class *class, handle *cursor);

/* Makes `*link` a counted reference to an object, or to none, and drops the one that it was. */
void dd_link(handle *link, void *object);

void *dd_interface(void *object, int version);

/* dd_interface(), with a reference for the program. */
void *dd_share(void *object, int version);

/* dd_interface(), with the reference that dd_create() made. */
void *dd_hand_over(void *object, int version);

/* The object behind a program's pointer. NULL, logged, for a dead one or one of another class. */
void *dd_find(const void *pointer, const struct dd_class *class);

/* Of a pointer that dd_find() accepts. */
int dd_version(const void *pointer);

HRESULT WINAPI dd_query_interface(void *pointer, REFIID id, void **out);
ULONG WINAPI dd_add_ref(void *pointer);
ULONG WINAPI dd_release(void *pointer);

/* One function serves every interface, whose tables differ in the type of the first argument. */
#define DD_METHOD(table, name, function) .name = (__typeof__((table){0}.name))(function)
#define DD_UNKNOWN_METHODS(table)                                                               \
    DD_METHOD(table, QueryInterface, dd_query_interface), DD_METHOD(table, AddRef, dd_add_ref), \
        DD_METHOD(table, Release, dd_release)

/* Begins a method: takes the lock, and declares `name` as the live object or returns. */
#define DD_ENTER(kind, name, pointer)                          \
    if (is_core_out_of_reach())                                \
        return DDERR_INVALIDOBJECT;                            \
    CORE_LOCK_SCOPE();                                         \
    struct kind *const name = dd_find(pointer, &kind##_class); \
    if (!(name))                                               \
    return DDERR_INVALIDOBJECT

/* Logs why, and gives the code. */
#define dd_refuse(code, ...) REFUSE(code, "DirectDraw", __VA_ARGS__)

/* Returns from a method whose argument is missing. */
#define DD_REQUIRE(argument, method) \
    if (!(argument))                 \
    return dd_refuse(DDERR_INVALIDPARAMS, "%s needs its argument \"%s\"", method, #argument)

#define DD_REQUIRE_CALLBACK(callback, method)         \
    if (IsBadCodePtr((FARPROC)(uintptr_t)(callback))) \
    return dd_refuse(DDERR_INVALIDPARAMS, "%s's callback is not a function", method)

/* Says once that something is not supported, and gives the code. */
HRESULT dd_lack(HRESULT code, const char *what);
