/* A conformance scene: its textures, its state, its drawing, and what each API must make of it. */
#pragma once

#include "tools/conform/art.h"
#include "tools/conform/rules.h"

enum { CASE_SIZE = 64 };

#define CASE_BACKGROUND 0xFF202838U

/* Bits for `cannot`. */
enum { CIF = 1 << SCENE_CIF, RAVE = 1 << SCENE_RAVE, WARP3D = 1 << SCENE_WARP3D };
enum { EVERY_API = CIF | RAVE | WARP3D };

/* What a drawing works with. It starts in a cleared frame, with `state` set. */
struct stage {
    struct scene_target *target;
    struct scene_state state;      /* The case's, with its textures. */
    struct scene_palette *palette; /* Of the first texture. */
    const struct conform_case *of;
    unsigned apis; /* Those that the picture is for, as bits. */
};

struct conform_case {
    const char *name; /* group/name */
    const char *about;
    void (*draw)(struct stage *stage);
    uint32_t variant; /* For the drawing's own use. */

    struct scene_target_desc target; /* A size of 0 means CASE_SIZE, which is also the most. */
    struct art texture, layer;
    struct scene_state state;

    /* Every API must match the reference, but for these. */
    unsigned cannot;  /* The APIs that cannot express it. */
    unsigned differs; /* The rules by which an API must give another picture. */
    bool adapts;      /* It draws for each API what that one can express, under all its rules. */
};

/* All the scenes, from index 0; NULL past the last. */
const struct conform_case *case_at(size_t index);

enum { RANDOM_NAME_SIZE = 24 };

/* The scene of a seed. Each API gets as much of it as it can express. */
struct conform_case random_case(uint32_t seed, char name[RANDOM_NAME_SIZE]);
