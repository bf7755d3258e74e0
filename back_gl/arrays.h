/* The IR's texture arrays on the GPU. A command that names a missing one does nothing. */
#pragma once

#include "back_gl/gl.h"
#include "core/ir_commands.h"

struct array {
    struct ir_array_define shape;
    GLuint texture;
};

/* NULL for 0, or for one that could not be made. */
const struct array *array_get(uint32_t number);

bool array_define(const struct ir_array_define *define);
void array_destroy(uint32_t number);
void array_write(const struct ir_array_write *write);
void array_capture(const struct ir_array_capture *capture);
void arrays_close(void);
