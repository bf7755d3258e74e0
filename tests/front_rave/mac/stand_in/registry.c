/* The Name Registry and PCILib, which know only the virtio serial controllers. */
#include "tests/front_rave/mac/stand_in/machine.h"

enum { VIRTIO_SERIAL = 0x10031AF4, NOT_FOUND = -2539 };

static struct {
    const char *name;
    uint32_t value;
} added[32];

static bool equal(const char *a, const char *b)
{
    while (*a && *a == *b)
        a++, b++;
    return *a == *b;
}

long RegistryEntryIterateCreate(void **iterator)
{
    *iterator = NULL;
    return 0;
}

long RegistryEntryIterateDispose(void **iterator)
{
    return RegistryEntryIterateCreate(iterator);
}

long RegistryEntrySearch(void **iterator, uint32_t relation, RegEntryID *found, unsigned char *done,
                         const char *property, const void *value, uint32_t size)
{
    bool is_known = equal(property, "name") && size == 13 && equal(value, "pci1af4,1003");
    found->opaque[0] =
        is_known ? pci_find(VIRTIO_SERIAL, relation == 1 ? (uintptr_t)*iterator : 0) : 0;
    *iterator = (void *)(uintptr_t)found->opaque[0];
    *done = !*iterator;
    return 0;
}

long RegistryPropertyCreate(const RegEntryID *entry, const char *property, const void *value,
                            uint32_t size)
{
    added[entry->opaque[0]].name = property;
    memcpy(&added[entry->opaque[0]].value, value, smaller(size, 4));
    return 0;
}

static long give(const void *from, uint32_t from_size, void *value, uint32_t *size)
{
    memcpy(value, from, *size = smaller(*size, from_size));
    return 0;
}

long RegistryPropertyGet(const RegEntryID *entry, const char *property, void *value, uint32_t *size)
{
    uint32_t slot = entry->opaque[0];
    const uint32_t assigned[2][5] = {{0x81000010}, {0xC3000020}};
    const uint8_t *const logical[2] = {NULL, pci_bar(slot, 4)};
    if (equal(property, "assigned-addresses"))
        return give(assigned, sizeof assigned, value, size);
    if (equal(property, "AAPL,address"))
        return give(logical, sizeof logical, value, size);
    if (added[slot].name && equal(property, added[slot].name))
        return give(&added[slot].value, 4, value, size);
    return NOT_FOUND;
}

short ExpMgrConfigReadByte(RegEntryID *entry, uint32_t offset, uint8_t *value)
{
    *value = (uint8_t)pci_read(entry->opaque[0], offset);
    return 0;
}

short ExpMgrConfigReadWord(RegEntryID *entry, uint32_t offset, uint16_t *value)
{
    *value = (uint16_t)pci_read(entry->opaque[0], offset);
    return 0;
}

short ExpMgrConfigReadLong(RegEntryID *entry, uint32_t offset, uint32_t *value)
{
    *value = pci_read(entry->opaque[0], offset);
    return 0;
}

short ExpMgrConfigWriteWord(RegEntryID *entry, uint32_t offset, uint16_t value)
{
    pci_write_word(entry->opaque[0], offset, value);
    return 0;
}
