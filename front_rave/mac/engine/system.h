/* What the engine uses of Mac OS, beyond programs/toolbox.h. A result of 0 means success. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "front_rave/mac/programs/runtime.h"
#include "front_rave/mac/programs/toolbox.h"

enum { TICKS_PER_SECOND = 60 };

#pragma pack(push, 2)

struct ProcessSerialNumber {
    uint32_t high, low;
};

struct ProcessInfoRec {
    uint32_t length;
    unsigned char *name;
    struct ProcessSerialNumber number;
    uint32_t type, signature;
    char unused[32];
    void *file;
};

struct VolumeParam {
    char unused[22];
    short volume;
    char also_unused[4];
    short index;
    char results[92];
};

struct IOParam {
    char unused[24];
    short file;
    char also_unused[6];
    void *buffer;
    long wanted, done;
    short position_mode;
    long position;
    char rest[30];
};

#pragma pack(pop)

struct PhysicalTable {
    void *logical;
    uint32_t logical_size;
    struct {
        uint32_t address, size;
    } physical[8];
};

typedef struct {
    uint32_t opaque[4];
} RegEntryID;

/* InterfaceLib */
void DisposePtr(void *block);
short FSClose(short file);
short GetCurrentProcess(struct ProcessSerialNumber *process);
short GetPhysical(struct PhysicalTable *table, uint32_t *count);
short GetProcessInformation(const struct ProcessSerialNumber *process, struct ProcessInfoRec *info);
short HOpenDF(short volume, long folder, const unsigned char *name, signed char permission,
              short *file);
short LockMemory(void *start, uint32_t size);
void Microseconds(uint32_t high_and_low[2]);
void *NewPtrClear(long size);
void *NewPtrSysClear(long size);
short PBHGetVInfoSync(struct VolumeParam *block);
short PBReadSync(struct IOParam *block);
short PBWriteSync(struct IOParam *block);
uint32_t TickCount(void);
short UnlockMemory(void *start, uint32_t size);

/* NameRegistryLib and PCILib, which not every Mac has. */
long RegistryEntryIterateCreate(void **iterator);
long RegistryEntryIterateDispose(void **iterator);
long RegistryEntrySearch(void **iterator, uint32_t relation, RegEntryID *found, unsigned char *done,
                         const char *property, const void *value, uint32_t size);
long RegistryPropertyCreate(const RegEntryID *entry, const char *property, const void *value,
                            uint32_t size);
long RegistryPropertyGet(const RegEntryID *entry, const char *property, void *value,
                         uint32_t *size);
short ExpMgrConfigReadByte(RegEntryID *entry, uint32_t offset, uint8_t *value);
short ExpMgrConfigReadLong(RegEntryID *entry, uint32_t offset, uint32_t *value);
short ExpMgrConfigReadWord(RegEntryID *entry, uint32_t offset, uint16_t *value);
short ExpMgrConfigWriteWord(RegEntryID *entry, uint32_t offset, uint16_t value);

static inline uint32_t smaller(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}
