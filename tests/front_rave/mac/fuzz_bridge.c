#include <triptych/options.h>

#include "tests/front_rave/mac/calls.h"
#include "tests/front_rave/mac/mock.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    tp_set_option("backend", "null");
    tp_set_option("log_level", "none");
    mock_open();
    run_calls(data, size);
    mock_close();
    return 0;
}
