/* The bridge as a native library for uaenative.library, in FS-UAE and WinUAE.
 *
 * The emulator's uni_resolve halts the 68k when it is given a bad address. So it sees only the ends
 * of the ranges that Warp3D.library reports, and every other address is checked against those. */
#include <Warp3D/Warp3D.h>
#include <triptych/amiga.h>

#include "core/base/log.h"
#include "core/device.h"
#include "front_warp3d/amiga/plugin/pin.h"
#include "front_warp3d/amiga/protocol.h"

enum { MAX_RANGES = 32, UNI_ERROR_INIT_FAILED = 0x70000009 };

/* The emulator sets this when it loads us. */
void *(*uni_resolve)(uint32_t address);

int uni_init(void);
uint32_t triptych_warp3d(const struct tp_amiga_registers *registers);

static struct range {
    uint32_t start, size;
    uint8_t *host;
} ranges[MAX_RANGES];
static size_t range_count;
static tp_amiga *amiga;

static void *map(void *user, uint32_t address, uint32_t length)
{
    (void)user;
    for (const struct range *range = ranges; range < ranges + range_count; range++) {
        uint32_t offset = address - range->start;
        if (offset < range->size && length <= range->size - offset)
            return range->host + offset;
    }
    return NULL;
}

static uint32_t add_range(uint32_t start, uint32_t size)
{
    bool possible = size > 0 && size - 1 <= UINT32_MAX - start && range_count < MAX_RANGES;
    uint8_t *host = possible ? uni_resolve(start) : NULL;
    if (!host || (uintptr_t)uni_resolve(start + size - 1) - (uintptr_t)host != size - 1) {
        log_warning("the Amiga's %u bytes at 0x%08x cannot be reached, so Warp3D cannot use them",
                    (unsigned)size, (unsigned)start);
        return W3D_ILLEGALINPUT;
    }
    ranges[range_count++] = (struct range){start, size, host};
    return W3D_SUCCESS;
}

int uni_init(void)
{
    if (!amiga && uni_resolve && pin_plugin()) {
        device_expect_no_window();
        device_allow_cache();
        amiga = tp_amiga_create(map, NULL);
    }
    return amiga ? 0 : UNI_ERROR_INIT_FAILED;
}

uint32_t triptych_warp3d(const struct tp_amiga_registers *registers)
{
    if (registers->d6 == OP_ADD_MEMORY)
        return add_range(registers->a1, registers->d1);
    /* A guest reset leaves us loaded, and this is the first that we hear of it. */
    if (registers->d6 == OP_RESET)
        range_count = 0;
    return tp_amiga_call(amiga, registers);
}
