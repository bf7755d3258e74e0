/* The connection to the emulator's plug-in, and the one driver that it stands for. */
#include "front_warp3d/amiga/library/library.h"

enum { UAE_MANUFACTURER = 2011, UAE_GRAPHICS_BOARD = 96, MOST_RANGES = 16 };

ULONG host_function; /* gates.S calls it unless it is 0. */
static ULONG plugin;

static struct {
    W3D_Driver public;
    char name[AMIGA_DRIVER_NAME_SIZE];
} driver;
static W3D_Driver *drivers[2];

_Static_assert(sizeof(W3D_Driver) == AMIGA_DRIVER_SIZE, "the host fills it");

static struct range {
    ULONG start, size;
} ranges[MOST_RANGES], *ranges_end;

static void add_memory(ULONG start, ULONG size)
{
    if (HOST(OP_ADD_MEMORY, .a1 = (void *)start, .d1 = size) == W3D_SUCCESS &&
        ranges_end < ranges + MOST_RANGES)
        *ranges_end++ = (struct range){start, size};
}

bool is_memory(const void *address, ULONG size)
{
    for (const struct range *range = ranges; range < ranges_end; range++) {
        ULONG offset = (ULONG)address - range->start;
        if (offset < range->size)
            return size <= range->size - offset && !((ULONG)address & 1);
    }
    return false;
}

/* The emulator cannot say whether an address is valid, so the host is given the ranges. */
static void describe_memory(void)
{
    ranges_end = ranges;
    for (struct MemHeader *header = SysBase->memory; header->node.ln_Succ;
         header = (struct MemHeader *)header->node.ln_Succ) {
        /* AROS lists its ROMs too. */
        if (header->attributes & (MEMF_CHIP | MEMF_FAST))
            add_memory(header->lower, header->upper - header->lower);
    }
    struct ConfigDev *board = NULL;
    while (ExpansionBase && (board = FindConfigDev(board, UAE_MANUFACTURER, UAE_GRAPHICS_BOARD)))
        add_memory(board->address, board->size);
}

static bool greet_host(void)
{
    /* Every Warp3D program needs an FPU, and would hang or crash without this refusal. */
    if (!UaeNativeBase || !(SysBase->attention_flags & AFF_ANY_FPU))
        return false;
    plugin = uni_open_library("triptych", 0);
    ULONG function = plugin & UNI_HANDLE ? uni_get_function(plugin, "triptych_warp3d") : 0;
    if (!(function & UNI_HANDLE))
        return false;

    host_function = function;
    if (HOST(OP_RESET, .d1 = AMIGA_PROTOCOL) != W3D_SUCCESS)
        return false;
    describe_memory();
    return HOST(OP_DESCRIBE_DRIVER, .a1 = &driver) == W3D_SUCCESS;
}

void host_connect(void)
{
    if (greet_host())
        drivers[0] = &driver.public;
    else
        host_disconnect();
}

void host_disconnect(void)
{
    if (plugin & UNI_HANDLE)
        uni_close_library(plugin);
    plugin = host_function = 0;
    drivers[0] = NULL;
}

W3D_Driver *host_driver(void)
{
    return drivers[0];
}

void *host_create(struct call *call, ULONG size, ULONG *error)
{
    if (!host_driver()) {
        if (error && TypeOfMem(error))
            *error = W3D_NODRIVER;
        return NULL;
    }
    call->a3 = AllocVec(size, MEMF_PUBLIC | MEMF_CLEAR);
    if (call_now(call) == W3D_SUCCESS)
        return call->a3;
    FreeVec(call->a3);
    return NULL;
}

ULONG local_CheckDriver(struct call *call)
{
    return host_driver() ? host_call(call) : W3D_DRIVER_UNAVAILABLE;
}

ULONG local_GetDrivers(struct call *call)
{
    (void)call;
    return (ULONG)drivers;
}
