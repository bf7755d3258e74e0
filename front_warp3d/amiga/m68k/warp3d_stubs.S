/* The functions of <Warp3D/Warp3D.h> for a 68k program that has opened Warp3DBase. */
#include "front_warp3d/amiga/m68k/stub.inc"

base Warp3DBase

#define ARG(kind, register) register
#define VECTOR(offset, name, gate, host, ...) stub W3D_##name, Warp3DBase, offset, __VA_ARGS__
#include "front_warp3d/amiga/vectors.def"
