#include <stdlib.h>
#include <string.h>

#include "tests/support/files.h"
#include "tests/support/harness.h"

void use_settings_bytes(const void *bytes, size_t size)
{
    const char *path = scratch_path("triptych.ini");
    file_save(path, bytes, size);
    setenv("TRIPTYCH_CONFIG", path, 1);
    tp_set_option("vsync", NULL); /* Any change makes it read the file again. */
}

void use_settings_text(const char *text)
{
    use_settings_bytes(text, strlen(text));
}

const char *option(const char *key)
{
    static char value[256];
    ck_assert(tp_get_option(key, value, sizeof value));
    return value;
}
