#include <triptych/options.h>

#include "tests/front_rave/mac/calls.h"
#include "tests/front_rave/mac/mock.h"
#include "tests/support/inputs.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static TQADrawContext *keeper;
    if (!keeper) {
        tp_set_option("backend", "null");
        tp_set_option("log_level", "none");
        keeper = new_device_keeper();
    }
    mock_open();
    run_calls(data, size);
    mock_close();
    return 0;
}
