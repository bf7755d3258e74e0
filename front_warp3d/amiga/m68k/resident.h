/* What a library gives resident.c, which does exec's book-keeping. The build defines
 * LIBRARY_VERSION, and each function runs with task switching forbidden. */
#pragma once

#include "front_warp3d/amiga/m68k/system.h"

extern const char library_name[], library_id[];

void library_loaded(void);
void library_opened(bool is_first);
void library_last_closed(void);
void library_unloading(void);

/* For resident.S. */
struct Library *resident_init(struct Library *base, ULONG segments, ULONG version);
struct Library *resident_open(struct Library *base);
ULONG resident_close(struct Library *base);
ULONG resident_expunge(struct Library *base);
