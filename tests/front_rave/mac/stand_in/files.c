/* The File Manager. Its second volume holds the server's file, which QEMU has mapped as the memory
 * of an ivshmem device. So reads and writes reach it at once, as they do in SheepShaver. */
#include "front_rave/mac/wire/wire.h"
#include "tests/front_rave/mac/stand_in/machine.h"

enum { IVSHMEM = 0x11101AF4, SHARED_VOLUME = -2, FILE_NUMBER = 94 };
enum { NO_VOLUME = -35, BAD_POSITION = -40, NO_FILE = -43, NOT_OPEN = -51 };

uint32_t open_files;
static uint8_t *contents;

short PBHGetVInfoSync(struct VolumeParam *block)
{
    block->volume = (short)-block->index;
    return block->index <= 2 ? 0 : NO_VOLUME;
}

short HOpenDF(short volume, long folder, const unsigned char *name, signed char permission,
              short *file)
{
    bool is_named = name[0] == sizeof LINK_FILE_NAME - 1;
    for (int i = 0; is_named && i < name[0]; i++)
        is_named = name[i + 1] == LINK_FILE_NAME[i];
    uint32_t slot = pci_find(IVSHMEM, 0);
    if (!slot || !is_named || volume != SHARED_VOLUME || folder != 2 || permission != 4)
        return NO_FILE;
    contents = pci_bar(slot, 2);
    *file = FILE_NUMBER;
    open_files++;
    return 0;
}

short FSClose(short file)
{
    open_files--;
    return file == FILE_NUMBER ? 0 : NOT_OPEN;
}

static short transfer(struct IOParam *block, void *to, const void *from)
{
    if (block->file != FILE_NUMBER || !open_files)
        return NOT_OPEN;
    if ((block->position_mode & 3) != 1 ||
        block->position + block->wanted > LINK_DOWN_RING + LINK_RING_BYTES)
        return BAD_POSITION;
    __sync_synchronize();
    memcpy(to, from, block->done = block->wanted);
    __sync_synchronize();
    return 0;
}

short PBReadSync(struct IOParam *block)
{
    return transfer(block, block->buffer, contents + block->position);
}

short PBWriteSync(struct IOParam *block)
{
    return transfer(block, contents + block->position, block->buffer);
}
