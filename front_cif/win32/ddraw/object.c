#include "front_cif/win32/ddraw/object.h"

#include <d3d.h>
#include <stdlib.h>

#include "core/base/os/path.h"
#include "front_cif/win32/desktop/window.h"

enum { MOST_OBJECTS = 32768 };

/* An interface pointer is the address of one of `methods`. */
struct dd_slot {
    const void *methods[DD_VERSIONS];
    struct dd_object *object;
};

static struct dd_slot slots[MOST_OBJECTS];
static struct handle_table objects;

/* In turn, so that a dead object's pointer is reused as late as can be. */
static struct dd_slot *free_slot(void)
{
    static size_t turn;
    for (size_t tries = 0; tries < MOST_OBJECTS; tries++) {
        struct dd_slot *slot = &slots[turn++ % MOST_OBJECTS];
        if (!slot->object)
            return slot;
    }
    return NULL;
}

void *dd_create(const struct dd_class *class, size_t size, handle owner)
{
    struct dd_slot *slot = free_slot();
    struct dd_object *object = slot ? calloc(1, size) : NULL;
    handle id = object ? handle_add(&objects, object) : 0;
    if (!id) {
        free(object);
        return dd_refuse(NULL, "no room for another %s; %d objects is the limit", class->name,
                         MOST_OBJECTS);
    }
    *object = (struct dd_object){class, id, owner, .references = {1}, .slot = slot};
    slot->object = object;
    for (int i = 0; i < DD_VERSIONS; i++)
        slot->methods[i] = class->interfaces[i].methods;
    return object;
}

/* NOLINTNEXTLINE(misc-no-recursion): an owner's parts own nothing. */
void dd_destroy(void *object)
{
    struct dd_object *dying = object;
    handle_remove(&objects, dying->id);
    dying->slot->object = NULL;
    for (handle id = 0; (id = handle_next(&objects, id));) {
        struct dd_object *other = dd_get(id);
        if (other->owner == dying->id)
            dd_destroy(other);
    }
    if (dying->class->finish)
        dying->class->finish(dying);
    free(dying);
}

void *dd_get(handle id)
{
    return handle_get(&objects, id);
}

void *dd_next(const struct dd_class *class, handle *cursor)
{
    while ((*cursor = handle_next(&objects, *cursor))) {
        struct dd_object *object = dd_get(*cursor);
        if (object->class == class)
            return object;
    }
    return NULL;
}

static void destroy_if_unused(struct dd_object *object)
{
    bool is_used = object->is_part || object->links;
    for (int i = 0; i < DD_VERSIONS; i++)
        is_used |= object->references[i] > 0;
    if (!is_used)
        dd_destroy(object);
}

void dd_link(handle *link, void *object)
{
    struct dd_object *before = dd_get(*link);
    struct dd_object *after = object;
    *link = after ? after->id : 0;
    if (after)
        after->links++;
    if (before && before->links) {
        before->links--;
        destroy_if_unused(before);
    }
}

void *dd_interface(void *object, int version)
{
    return &((struct dd_object *)object)->slot->methods[version - 1];
}

void *dd_share(void *object, int version)
{
    ((struct dd_object *)object)->references[version - 1]++;
    return dd_interface(object, version);
}

void *dd_hand_over(void *object, int version)
{
    ((struct dd_object *)object)->references[0]--;
    return dd_share(object, version);
}

static struct dd_object *object_behind(const void *pointer)
{
    uintptr_t offset = (uintptr_t)pointer - (uintptr_t)slots;
    bool is_ours = offset < sizeof slots && offset % sizeof slots[0] < sizeof slots[0].methods;
    return is_ours ? slots[offset / sizeof slots[0]].object : NULL;
}

void *dd_find(const void *pointer, const struct dd_class *class)
{
    struct dd_object *object = object_behind(pointer);
    if (!object || object->class != class)
        return dd_refuse(NULL, "%p is not a live %s", pointer, class->name);
    return object;
}

int dd_version(const void *pointer)
{
    return 1 + (int)(((uintptr_t)pointer - (uintptr_t)slots) % sizeof slots[0] / sizeof(void *));
}

static void report_missing(const struct dd_object *object, REFIID id)
{
    static const IID *const elsewhere[] = {&IID_IDirect3D, &IID_IDirect3D2, &IID_IDirect3D3,
                                           &IID_IDirect3D7, &IID_IDirectDraw7};
    for (size_t i = 0; i < COUNT_OF(elsewhere); i++) {
        if (IsEqualIID(id, elsewhere[i])) {
            char program[PATH_SIZE];
            path_of_program_name(program);
            log_once("the program asks for %s; if it needs that, put \"ddraw = system\" under [%s] "
                     "in triptych.ini",
                     elsewhere[i] == &IID_IDirectDraw7 ? "DirectDraw 7" : "Direct3D", program);
            return;
        }
    }
    log_once("DirectDraw: a %s has no interface {%08lX-...}", object->class->name, id->Data1);
}

HRESULT WINAPI dd_query_interface(void *pointer, REFIID id, void **out)
{
    DD_REQUIRE(out, "QueryInterface");
    *out = NULL;
    DD_REQUIRE(id, "QueryInterface");
    if (is_core_out_of_reach())
        return DDERR_INVALIDOBJECT;
    CORE_LOCK_SCOPE();
    struct dd_object *object = object_behind(pointer);
    if (!object)
        return dd_refuse(DDERR_INVALIDOBJECT, "QueryInterface on a released object");

    for (int i = 0; i < DD_VERSIONS; i++) {
        const IID *offered = object->class->interfaces[i].id;
        if (offered && (IsEqualIID(id, offered) || IsEqualIID(id, &IID_IUnknown))) {
            *out = dd_share(object, i + 1);
            return S_OK;
        }
    }
    report_missing(object, id);
    return E_NOINTERFACE;
}

ULONG WINAPI dd_add_ref(void *pointer)
{
    if (is_core_out_of_reach())
        return 0;
    CORE_LOCK_SCOPE();
    struct dd_object *object = object_behind(pointer);
    return object ? ++object->references[dd_version(pointer) - 1] + object->links : 0;
}

/* Releasing one interface too often takes nothing from the others, or from a link. */
static ULONG drop_reference(const void *pointer)
{
    struct dd_object *object = object_behind(pointer);
    ULONG *count = object ? &object->references[dd_version(pointer) - 1] : NULL;
    if (!count || !*count)
        return 0;
    ULONG left = --*count + object->links;
    destroy_if_unused(object);
    return left;
}

ULONG WINAPI dd_release(void *pointer)
{
    if (is_core_out_of_reach())
        return 0;
    core_lock();
    ULONG left = drop_reference(pointer);
    core_unlock();
    window_settle();
    return left;
}

HRESULT dd_lack(HRESULT code, const char *what)
{
    log_once("DirectDraw: %s is not supported", what);
    return code;
}
