#include "front_warp3d/amiga/bridge/program.h"

#include "core/settings/program.h"
#include "core/settings/settings.h"

/* A command's name is as it was typed, with its volume and drawers. */
static const char *file_part(const char *path)
{
    for (const char *at = path; *at; at++) {
        if (*at == ':' || *at == '/')
            path = at + 1;
    }
    return path;
}

uint32_t amiga_name_program(struct amiga_call *call)
{
    char text[AMIGA_NAMES_SIZE + 1] = "";
    uint32_t size = REGISTER(call, d1) < AMIGA_NAMES_SIZE ? REGISTER(call, d1) : AMIGA_NAMES_SIZE;
    const uint8_t *guest = amiga_map_required(call, REGISTER(call, a1), size, "the list of names");
    if (!guest)
        return call->refusal;
    memcpy(text, guest, size);

    const char *names[PROGRAM_MAX_NAMES];
    size_t count = 0;
    for (size_t at = 0; at < size && count < COUNT_OF(names); at += strlen(text + at) + 1)
        names[count++] = file_part(text + at);
    settings_name_guest(names, count);
    return W3D_SUCCESS;
}
