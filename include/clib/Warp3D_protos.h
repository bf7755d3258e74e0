/* The name under which Amiga source includes Warp3D's functions. */
#include <Warp3D/Warp3D.h>
