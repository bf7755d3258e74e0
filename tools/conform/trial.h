/* Draws a scene through the three APIs, and judges each picture against the reference. */
#pragma once

#include "tools/conform/case.h"

enum outcome {
    OUTCOME_MATCHES,
    OUTCOME_DIFFERS, /* It matches the other picture that its rules define. */
    OUTCOME_CANNOT,
    OUTCOME_FAILS,
    OUTCOME_COUNT,
};

/* "ok", "differs", "cannot" or "FAIL". */
const char *outcome_name(enum outcome outcome);

/* Rows of CASE_SIZE, as 0xAARRGGBB. */
struct image {
    uint32_t pixels[CASE_SIZE * CASE_SIZE];
};

struct judgement {
    enum outcome outcome;
    char note[256]; /* The reason, for every outcome but the first. */
    bool drawn;     /* The rest holds something. */
    bool has_own_reference;
    int compared, wrong; /* Pixels. */
    double mean_range;   /* Of a compared channel, in the target's steps. 0 allows one value. */
    struct image expected, actual, difference;
};

struct trial {
    const struct conform_case *of;
    int width, height;
    struct image reference;
    struct judgement apis[SCENE_API_COUNT];
};

/* How the device draws. With either above 1, only interior pixels are compared. */
struct sampling {
    int scale, samples;
};

/* False when memory runs out. */
bool trial_run(struct trial *trial, const struct conform_case *of, struct sampling sampling);

bool trial_failed(const struct trial *trial);

/* The whole scene, into any target. `apis` is the stage's. */
void trial_draw(struct scene_target *target, const struct conform_case *of, unsigned apis);

/* The case's, with its size filled in. */
struct scene_target_desc trial_target(const struct conform_case *of);

/* Compares a target's pixels with what a reference of the same description allows. */
void trial_compare(struct judgement *judgement, const struct scene_target_desc *desc,
                   struct scene_pixels pixels, const struct scene_target *reference);
