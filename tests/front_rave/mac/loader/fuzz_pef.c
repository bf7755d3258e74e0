#include "examples/mac_host/memory.h"
#include "examples/mac_host/pef.h"
#include "tests/support/inputs.h"

static uint32_t resolve(const char *library, const char *symbol, bool weak)
{
    return weak ? 0 : (uint32_t)(strlen(library) + strlen(symbol));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct fragment fragment;
    if (memory_open(2 * MEMORY_START) && !pef_load(&fragment, (struct bytes){data, size}, resolve))
        pef_find_export(&fragment, "QATextureNew");
    memory_close();
    return 0;
}
