/* As MechWarrior 2 does: Windows binds the decorated names when the program loads. */
#include "tests/front_cif/win32/support/cif.h"

void cif_bind(void)
{
#define BIND(name) cif.name = ATI3DCIF_##name;
    CIF_FUNCTIONS(BIND)
}

void cif_unbind(void)
{
}
