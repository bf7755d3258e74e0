/* Tells the drawing that a driver has done before from that for which it may have to compile.
 *
 * A software driver makes code for each new mix of shader, blending, filter and format. Its
 * compiler is gone once its exit handlers have run, but the code that it has made still works. */
#pragma once

#include "core/ir/ir_commands.h"

/* For a context that has drawn nothing yet. */
void repeats_forget(void);

/* Notes a chunk that is about to be executed. True if it holds nothing new. */
bool repeats_note(const struct ir_chunk *chunk);
