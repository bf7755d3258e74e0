#include "toolbox.h"

#include <stdio.h>
#include <stdlib.h>

#include "memory.h"
#include "screen.h"

static uint32_t nothing(struct trap *trap)
{
    (void)trap;
    return 0;
}

static uint32_t button(struct trap *trap)
{
    (void)trap;
    return screen_wants_to_quit();
}

/* Prints a Pascal string. */
static uint32_t debug_str(struct trap *trap)
{
    uint32_t length = memory_read(trap->arguments[0], 1);
    const uint8_t *text = memory_at(trap->arguments[0] + 1, length);
    if (text)
        printf("%.*s\n", (int)length, (const char *)text);
    return 0;
}

static uint32_t exit_to_shell(struct trap *trap)
{
    (void)trap;
    cpu_halt(EXIT_SUCCESS);
    return 0;
}

static uint32_t get_main_device(struct trap *trap)
{
    (void)trap;
    return screen_device();
}

static uint32_t new_ptr(struct trap *trap)
{
    return memory_alloc(trap->arguments[0]);
}

static uint32_t dispose_ptr(struct trap *trap)
{
    memory_free(trap->arguments[0]);
    return 0;
}

const struct stand_in toolbox[] = {
    {"Button", button},
    {"DebugStr", debug_str},
    {"DisposePtr", dispose_ptr},
    {"ExitToShell", exit_to_shell},
    {"GetMainDevice", get_main_device},
    {"InitCursor", nothing},
    {"InitFonts", nothing},
    {"InitGraf", nothing},
    {"InitWindows", nothing},
    {"NewCWindow", nothing},
    {"NewPtr", new_ptr},
    {"NewPtrClear", new_ptr},
    {"SetPort", nothing},
    {"ShieldCursor", nothing},
    {"ShowCursor", nothing},
    {"SysBeep", nothing},
    {NULL, NULL},
};
