#include "front_warp3d/amiga/bridge/spans.h"

#include "core/surface/surface.h"

/* Values in guest memory, and room for them in the host's byte order. */
struct run {
    uint8_t *guest;
    void *host;
    size_t count, value_size;
};

static struct run map_run(struct amiga_call *call, uint32_t address, ULONG width, ULONG height,
                          size_t value_size)
{
    if (width > SURFACE_MAX_SIZE || height > SURFACE_MAX_SIZE) {
        amiga_refuse(call, "%ux%u values are more than any target has", (unsigned)width,
                     (unsigned)height);
        return (struct run){0};
    }
    struct run run = {.count = (size_t)width * height, .value_size = value_size};
    run.guest = amiga_map_required(call, address, run.count * value_size, "the array of values");
    run.host = amiga_scratch(call, run.count * value_size);
    return run;
}

static void copy_swapped(uint8_t *to, const uint8_t *from, const struct run *run)
{
    size_t last_byte = run->value_size - 1; /* A mask too, since the size is a power of two. */
    for (size_t i = 0; i < run->count * run->value_size; i++)
        to[i] = from[i ^ last_byte];
}

/* False if the call has been refused. */
static bool load_run(const struct amiga_call *call, const struct run *run)
{
    if (!call->refusal)
        copy_swapped(run->host, run->guest, run);
    return !call->refusal;
}

static ULONG store_run(const struct run *run, ULONG result)
{
    if (result == W3D_SUCCESS)
        copy_swapped(run->guest, run->host, run);
    return result;
}

ULONG amiga_ReadZPixel(struct amiga_call *call, W3D_Context *host, ULONG x, ULONG y,
                       uint32_t address)
{
    struct run run = map_run(call, address, 1, 1, sizeof(W3D_Double));
    return call->refusal ? call->refusal : store_run(&run, W3D_ReadZPixel(host, x, y, run.host));
}

ULONG amiga_ReadZSpan(struct amiga_call *call, W3D_Context *host, ULONG x, ULONG y, ULONG count,
                      uint32_t address)
{
    struct run run = map_run(call, address, count, 1, sizeof(W3D_Double));
    return call->refusal ? call->refusal
                         : store_run(&run, W3D_ReadZSpan(host, x, y, count, run.host));
}

ULONG amiga_WriteZSpan(struct amiga_call *call, W3D_Context *host, ULONG x, ULONG y, ULONG count,
                       uint32_t address, uint32_t mask_address)
{
    struct run run = map_run(call, address, count, 1, sizeof(W3D_Double));
    UBYTE *mask = amiga_map(call, mask_address, count, "the mask");
    if (load_run(call, &run))
        W3D_WriteZSpan(host, x, y, count, run.host, mask);
    return call->refusal;
}

ULONG amiga_ReadStencilPixel(struct amiga_call *call, W3D_Context *host, ULONG x, ULONG y,
                             uint32_t address)
{
    struct run run = map_run(call, address, 1, 1, sizeof(ULONG));
    return call->refusal ? call->refusal
                         : store_run(&run, W3D_ReadStencilPixel(host, x, y, run.host));
}

ULONG amiga_ReadStencilSpan(struct amiga_call *call, W3D_Context *host, ULONG x, ULONG y,
                            ULONG count, uint32_t address)
{
    struct run run = map_run(call, address, count, 1, sizeof(ULONG));
    return call->refusal ? call->refusal
                         : store_run(&run, W3D_ReadStencilSpan(host, x, y, count, run.host));
}

ULONG amiga_WriteStencilSpan(struct amiga_call *call, W3D_Context *host, ULONG x, ULONG y,
                             ULONG count, uint32_t address, uint32_t mask_address)
{
    struct run run = map_run(call, address, count, 1, sizeof(ULONG));
    UBYTE *mask = amiga_map(call, mask_address, count, "the mask");
    return load_run(call, &run) ? W3D_WriteStencilSpan(host, x, y, count, run.host, mask)
                                : call->refusal;
}

ULONG amiga_FillStencilBuffer(struct amiga_call *call, W3D_Context *host, ULONG x, ULONG y,
                              ULONG width, ULONG height, ULONG depth, uint32_t address)
{
    size_t value_size = depth == 32 || depth == 16 ? depth / 8 : 1;
    struct run run = map_run(call, address, width, height, value_size);
    return load_run(call, &run) ? W3D_FillStencilBuffer(host, x, y, width, height, depth, run.host)
                                : call->refusal;
}
