#include "core/settings/program.h"

#include <stdio.h>
#include <strings.h>

#include "core/base/os/path.h"
#include "core/base/utf8.h"

static char process[PATH_SIZE];
static char guest[PROGRAM_MAX_NAMES][PROGRAM_NAME_SIZE];

/* [tomb] and [TOMB.EXE] both name tomb.exe. */
static bool names_program(const char *section, const char *program)
{
    const char *extension = strrchr(program, '.');
    size_t length = strlen(section);
    return strncasecmp(section, program, length) == 0 &&
           (!program[length] || program + length == extension);
}

enum program_match program_match(const char *section)
{
    if (names_program(section, guest[0]))
        return MATCH_GUEST;
    for (int i = 1; i < PROGRAM_MAX_NAMES; i++) {
        if (strcasecmp(section, guest[i]) == 0)
            return MATCH_GUEST_ALIAS;
    }
    if (!process[0])
        path_of_program_name(process);
    return names_program(section, process) ? MATCH_PROCESS : MATCH_NONE;
}

/* A name reaches the log, so it may hold no line end and nothing that a terminal obeys. */
static void clean(char out[PROGRAM_NAME_SIZE], const char *name)
{
    const uint8_t *at = (const uint8_t *)name;
    const uint8_t *end = at + strnlen(name, PROGRAM_NAME_SIZE);
    for (const char *full = out + PROGRAM_NAME_SIZE - UTF8_MAX_BYTES; at < end && out < full;) {
        uint32_t code = utf8_take(&at, end);
        out = utf8_put(out, code < ' ' || (code >= 0x7F && code < 0xA0) ? '?' : code);
    }
    *out = '\0';
}

bool program_set_guest(const char *const *names, size_t count)
{
    bool differs = false;
    for (size_t i = 0; i < PROGRAM_MAX_NAMES; i++) {
        char name[PROGRAM_NAME_SIZE] = "";
        clean(name, i < count ? names[i] : "");
        differs |= strcmp(name, guest[i]) != 0;
        memcpy(guest[i], name, sizeof name);
    }
    return differs;
}

const char *program_guest_name(void)
{
    return guest[0];
}

void program_rename_process(const char *name)
{
    snprintf(process, sizeof process, "%s", name);
}
