/* Tells the host who is calling, so that each program can have settings of its own. */
#include "front_warp3d/amiga/library/library.h"

static struct {
    char text[AMIGA_NAMES_SIZE];
    ULONG size;
} names;

static void add_name(const char *name, ULONG most)
{
    for (ULONG i = 0; name && i < most && name[i] && names.size < AMIGA_NAMES_SIZE - 1; i++)
        names.text[names.size++] = name[i];
    if (names.size < AMIGA_NAMES_SIZE)
        names.text[names.size++] = '\0';
}

/* A program that a shell has started runs in the shell's own task. */
static void add_program(const struct Process *task)
{
    const struct CommandLineInterface *cli =
        task->node.ln_Type == NT_PROCESS ? FROM_BPTR(task->cli) : NULL;
    const UBYTE *command = cli ? FROM_BPTR(cli->command_name) : NULL;
    if (command && command[0])
        add_name((const char *)command + 1, command[0]);
    else
        add_name(task->node.ln_Name, 255);
}

void host_name_program(void)
{
    Forbid();
    names.size = 0;
    add_program(SysBase->task);
    for (const struct Library *library = SysBase->libraries; library->node.ln_Succ;
         library = (const struct Library *)library->node.ln_Succ) {
        if (library->open_count)
            add_name(library->node.ln_Name, 64);
    }
    HOST(OP_NAME_PROGRAM, .a1 = names.text, .d1 = names.size);
    Permit();
}
