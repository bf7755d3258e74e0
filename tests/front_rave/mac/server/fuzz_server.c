#include <triptych/options.h>

#include "core/base/os/lock.h"
#include "core/device.h"
#include "tests/front_rave/mac/server/guest.h"
#include "tests/support/inputs.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static bool holds_device;
    if (!holds_device) {
        tp_set_option("backend", "null");
        tp_set_option("log_level", "none");
        CORE_LOCK_SCOPE();
        holds_device = device_acquire();
    }
    guest_run_noise(data, size);
    return 0;
}
