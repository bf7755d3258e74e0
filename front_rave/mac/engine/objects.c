#include "front_rave/mac/engine/objects.h"

#include "front_rave/mac/engine/memory.h"

/* A handle's low half is its place, and its high half counts that place's uses from 1. */
enum { PLACES = 1 << 16, FIRST_CAPACITY = 256 };

static struct object *objects;
static uint32_t capacity, next_place;

static bool grow(void)
{
    uint32_t larger = capacity ? 2 * capacity : FIRST_CAPACITY;
    struct object *moved = larger <= PLACES ? memory_take(larger * sizeof *moved) : NULL;
    if (!moved)
        return false;
    memcpy(moved, objects, capacity * sizeof *moved);
    memory_give_back(objects);
    objects = moved;
    next_place = capacity;
    capacity = larger;
    return true;
}

TQAError object_reserve(struct object **object, void **made)
{
    if (!made)
        return link_complain("an output pointer is NULL");
    *made = NULL;
    if (!link.session && !link_connect())
        return kQAError;
    uint32_t seen = 0;
    for (; seen < capacity && objects[next_place].kind; seen++)
        next_place = (next_place + 1) & (capacity - 1);
    if (seen == capacity && !grow())
        return kQAOutOfMemory;
    *object = &objects[next_place];
    uint32_t uses = ((*object)->handle >> 16) % (PLACES - 1) + 1;
    **object = (struct object){.handle = uses << 16 | next_place, .session = link.session};
    return kQANoErr;
}

TQAError object_await(struct object *object, enum object_kind kind, void **made)
{
    TQAError error = await_result(&object->remote, sizeof object->remote, NULL);
    if (!error) {
        object->kind = kind;
        *made = (void *)(uintptr_t)object->handle;
    }
    return error;
}

static struct object *find_in_any_session(const void *handle)
{
    uint32_t place = (uintptr_t)handle % PLACES;
    return place < capacity && objects[place].kind && objects[place].handle == (uintptr_t)handle
               ? &objects[place]
               : NULL;
}

struct object *object_find(const void *handle)
{
    struct object *object = find_in_any_session(handle);
    return object && object->session == link.session ? object : NULL;
}

uint32_t object_on_host(const void *handle)
{
    const struct object *object = object_find(handle);
    return object ? object->remote : handle ? WIRE_WILD_OBJECT : 0;
}

void objects_forget_all(void)
{
    objects = NULL;
    capacity = next_place = 0;
}

void object_delete(const void *handle, enum object_kind kind)
{
    static const uint8_t calls[] = {[TEXTURE] = MAC_QATextureDelete,
                                    [BITMAP] = MAC_QABitmapDelete,
                                    [COLOR_TABLE] = MAC_QAColorTableDelete};
    struct object *object = find_in_any_session(handle);
    /* The host logs one that is wild, or of another kind. */
    if (link.session && (!object || object->session == link.session))
        post_call(calls[kind], (const uintptr_t[]){object_on_host(handle)});
    if (object && object->kind == kind) {
        loan_free(&object->loan);
        memory_give_back(object->images);
        object->kind = NO_OBJECT;
    }
}
