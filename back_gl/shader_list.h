/* The shaders that a program has used, kept in a file for its next run. The file holds choices, not
 * code, so it outlasts an update of the driver. */
#pragma once

#include "back_gl/variant.h"

enum shader_kind { SHADER_VARIANT, SHADER_PASS, SHADER_SHOW, SHADER_KIND_COUNT };

/* All bytes, as a variant is. */
struct shader_name {
    uint8_t kind;   /* enum shader_kind */
    uint8_t number; /* Of a pass, or the features for showing. It may be out of range. */
    struct variant variant;
};

/* Reads the file, if it is sound and was made for these capabilities. With an empty path, which
 * must last until the next call, nothing is kept. */
void shader_list_open(const char *path);

/* In the order of first use. NULL past the last. */
const struct shader_name *shader_list_get(size_t index);

void shader_list_add(const struct shader_name *name);

/* Writes the file if anything has been added, since many games never shut down. */
void shader_list_save(void);
