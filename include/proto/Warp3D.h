/* The name under which Amiga source includes Warp3D's functions and its library base. The program
 * defines the base if it uses one; Triptych does not. */
#ifndef PROTO_WARP3D_H
#define PROTO_WARP3D_H

#include <Warp3D/Warp3D.h>

#ifndef __NOLIBBASE__
extern struct Library *Warp3DBase;
#endif

#endif
