/* What an image's alpha does. */
#pragma once

#include "core/base/util.h"

enum rave_alphas { ALPHA_SOLID = 1, ALPHA_CLEAR = 2, ALPHA_PARTIAL = 4, ALPHA_ANY = 7 };

struct rave_opacity {
    uint8_t alphas; /* The set of those that occur, in any level. */
    bool cuts_out;  /* It has holes, whose colour means nothing, and is otherwise solid. */
};

struct rave_image;

/* It reads every texel. */
struct rave_opacity rave_find_opacity(const struct rave_image *image);
