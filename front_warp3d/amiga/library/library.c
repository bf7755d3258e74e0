/* The library's life. It holds the host only while a program has it open. */
#include "front_warp3d/amiga/library/library.h"

#include "front_warp3d/amiga/m68k/resident.h"

const char library_name[] = "Warp3D.library";
const char library_id[] = "Warp3D.library 5.0 (Triptych " TP_VERSION ")\r\n";

static const struct {
    struct Library **base;
    const char *name;
} others[] = {
    {&ExpansionBase, "expansion.library"},    {&GfxBase, "graphics.library"},
    {&UaeNativeBase, "uaenative.library"},    {&P96Base, "Picasso96API.library"},
    {&CyberGfxBase, "cybergraphics.library"},
};

/* Opening a library from disk may let other tasks run, which is safe only here. */
void library_loaded(void)
{
    for (size_t i = 0; i < COUNT_OF(others); i++)
        *others[i].base = OpenLibrary(others[i].name, 0);
}

void library_unloading(void)
{
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        if (*others[i].base)
            CloseLibrary(*others[i].base);
    }
}

void library_opened(bool is_first)
{
    if (is_first)
        host_connect();
    host_name_program();
}

void library_last_closed(void)
{
    destroy_all_contexts();
    host_disconnect();
}
