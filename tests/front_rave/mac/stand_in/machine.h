/* A stand-in for Mac OS on QEMU's bare mac99. It has only what the engine and our programs call. As
 * on a Mac, they run in user mode, and neither the heap nor a BAR is at its physical address. */
#pragma once

#include "front_rave/mac/engine/system.h"

enum { HEAP_START = 0x44000000, HEAP_END = 0x4C000000, PCI_SHIFT = 0x20000000 };

void machine_start(bool scatters);
uint32_t heap_physical_address(uint32_t logical);
void print(const char *text, size_t length);

/* The next slot after `slot` that has this device, or 0. The ID is device << 16 | vendor. */
uint32_t pci_find(uint32_t id, uint32_t slot);
uint32_t pci_read(uint32_t slot, uint32_t offset);
void pci_write_word(uint32_t slot, uint32_t offset, uint16_t value);

/* A memory BAR's logical address. */
uint8_t *pci_bar(uint32_t slot, uint32_t bar);

void screen_start(uint32_t depth);

/* Takes the cursor away, and says so if it was shielded more often than shown. */
void screen_stop(void);

/* Blocks and files that have not been given back. */
extern uint32_t live_blocks, open_files;
