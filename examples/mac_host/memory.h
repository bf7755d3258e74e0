/* The guest's RAM, and a heap in it. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Address 0 is left out, so that a null pointer faults. */
enum { MEMORY_START = 0x10000 };

/* `size` is the first address past the end. */
bool memory_open(uint32_t size);
void memory_close(void);

/* NULL unless the whole range is RAM. */
uint8_t *memory_at(uint32_t address, uint32_t length);

/* Zeroed, and aligned to 16 bytes. 0 when there is no room. */
uint32_t memory_alloc(uint32_t size);

/* An address that is not a block's is ignored. */
void memory_free(uint32_t address);

/* Big-endian. Outside RAM, reads give 0 and writes do nothing. */
uint32_t memory_read(uint32_t address, unsigned bytes);
void memory_write(uint32_t address, unsigned bytes, uint32_t value);
