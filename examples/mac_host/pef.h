/* Loads PEF, the format of PowerPC Mac programs and libraries, into the guest's memory. */
#pragma once

#include "bytes.h"

enum { PEF_MAX_SECTIONS = 8 };

struct fragment {
    char name[64];             /* From a MacBinary header, in MacRoman; empty for a bare PEF. */
    uint32_t main, init, term; /* Transition vectors, or 0. */

    struct bytes loader;
    struct {
        uint32_t address, size;
    } sections[PEF_MAX_SECTIONS];
};

/* The address of an imported symbol. 0 fails the load unless the import is weak. */
typedef uint32_t (*pef_resolver)(const char *library, const char *symbol, bool weak);

/* Takes a PEF, bare or in MacBinary, whose bytes must outlive the fragment. Returns NULL, or what
 * is wrong with it. */
const char *pef_load(struct fragment *fragment, struct bytes file, pef_resolver resolve);

/* An export's address, or 0. */
uint32_t pef_find_export(const struct fragment *fragment, const char *name);
