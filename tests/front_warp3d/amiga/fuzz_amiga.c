/* libFuzzer's target for the bridge and the front-end behind it. Nothing is drawn, for speed. */
#include <triptych/triptych.h>

#include "core/base/os/lock.h"
#include "core/device.h"
#include "tests/front_warp3d/amiga/random_calls.h"
#include "tests/support/inputs.h"

static tp_amiga *amiga;

static uint32_t call(const struct tp_amiga_registers *registers)
{
    return tp_amiga_call(amiga, registers);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* Starting the device for each input would cost more than the calls. */
    static bool started;
    if (!started) {
        CORE_LOCK_SCOPE();
        started = tp_set_option("backend", "null") && tp_set_option("log_level", "none") &&
                  device_acquire();
    }
    amiga = tp_amiga_create(mock_map, NULL);
    make_random_calls(call, data, size);
    tp_amiga_destroy(amiga);
    return 0;
}
