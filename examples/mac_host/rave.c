#include "rave.h"

#include <stdio.h>
#include <triptych/mac.h>

#include "memory.h"
#include "screen.h"

static tp_mac *bridge;
static bool listing;

static void *map(void *user, uint32_t address, uint32_t length)
{
    (void)user;
    return memory_at(address, length);
}

static uint32_t alloc(void *user, uint32_t size)
{
    (void)user;
    return memory_alloc(size);
}

static void release(void *user, uint32_t address)
{
    (void)user;
    memory_free(address);
}

static uint32_t vector(void *user, uint32_t number)
{
    (void)user;
    return cpu_new_vector(number);
}

static uint32_t call(void *user, uint32_t function, const uint32_t arguments[5])
{
    (void)user;
    return cpu_call(function, arguments);
}

static void dirty(void *user, int left, int top, int right, int bottom)
{
    (void)user, (void)left, (void)top, (void)right, (void)bottom;
    screen_refresh();
}

bool rave_open(bool list_calls)
{
    listing = list_calls;
    bridge = tp_mac_create(&(struct tp_mac_host){
        .map = map,
        .alloc = alloc,
        .free = release,
        .vector = vector,
        .call = call,
        .dirty = dirty,
    });
    return bridge != NULL;
}

void rave_close(void)
{
    tp_mac_destroy(bridge);
}

uint32_t rave_trap(struct trap *trap)
{
    if (listing && tp_mac_call_name(trap->number))
        fprintf(stderr, "call %s\n", tp_mac_call_name(trap->number));
    return tp_mac_dispatch(bridge, trap->number, trap->arguments, &trap->f1);
}
