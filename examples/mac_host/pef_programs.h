/* PEF's two little languages. Each function gives false for a damaged program. */
#pragma once

#include "pef.h"

/* Expands pattern data into zeroed memory. */
bool pef_unpack(struct bytes program, uint8_t *memory, uint32_t size);

bool pef_relocate(const struct fragment *fragment, unsigned section, const uint32_t *imports,
                  size_t import_count, struct bytes program);
