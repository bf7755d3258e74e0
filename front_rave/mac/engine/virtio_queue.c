#include "front_rave/mac/engine/virtio_queue.h"

#define LITTLE16 __builtin_bswap16
#define LITTLE32 __builtin_bswap32

enum { PCI_COMMAND = 4, PCI_FIRST_BAR = 0x10, PCI_CAPABILITIES = 0x34, PCI_BARS = 7 };
enum { MEMORY_AND_MASTER_WITHOUT_INTERRUPTS = 0x406 };
enum { VENDOR_CAPABILITY = 9, COMMON_BLOCK = 1, DOORBELL_BLOCK = 2 };

/* The common block. */
enum {
    FEATURE_SELECTOR = 8,
    FEATURES = 12,
    STATUS = 20,
    QUEUE_SELECTOR = 22,
    QUEUE_SIZE = 24,
    QUEUE_ENABLE = 28,
    QUEUE_DOORBELL = 30,
    QUEUE_DESCRIPTORS = 32,
    QUEUE_OFFERS = 40,
    QUEUE_RETURNS = 48,
};

enum { HAS_DRIVER = 3, IS_RUNNING = 4, FEATURES_AGREED = 8 };
enum { DEVICE_WRITES = 2, NO_INTERRUPTS = 1 };

struct virtio_ring {
    struct {
        uint32_t address, address_high, size;
        uint16_t flags, next;
    } descriptors[QUEUE_ENTRIES];
    volatile struct {
        uint16_t flags, count, entries[QUEUE_ENTRIES], unused[2];
    } offers;
    volatile struct {
        uint16_t flags, count;
        struct {
            uint32_t entry, size;
        } entries[QUEUE_ENTRIES];
    } returns;
};

/* --- Finding the registers --- */

/* Mac OS lists the BARs in one property, and their logical addresses in another. */
static uint8_t *address_of_bar(const RegEntryID *entry, uint32_t bar)
{
    uint32_t assigned[PCI_BARS][5], assigned_size = sizeof assigned;
    uint8_t *logical[PCI_BARS];
    uint32_t logical_size = sizeof logical;
    if (RegistryPropertyGet(entry, "assigned-addresses", assigned, &assigned_size) ||
        RegistryPropertyGet(entry, "AAPL,address", logical, &logical_size))
        return NULL;
    for (uint32_t i = 0; i < smaller(assigned_size / 20, smaller(logical_size / 4, PCI_BARS));
         i++) {
        if ((assigned[i][0] & 0xFF) == PCI_FIRST_BAR + 4 * bar)
            return logical[i];
    }
    return NULL;
}

static uint8_t config_byte(RegEntryID *entry, uint32_t offset)
{
    uint8_t value = 0;
    ExpMgrConfigReadByte(entry, offset, &value);
    return value;
}

static uint32_t config_long(RegEntryID *entry, uint32_t offset)
{
    uint32_t value = 0;
    ExpMgrConfigReadLong(entry, offset, &value);
    return value;
}

bool virtio_find(struct virtio_device *device, RegEntryID *entry)
{
    *device = (struct virtio_device){0};
    uint8_t at = config_byte(entry, PCI_CAPABILITIES);
    for (int seen = 0; at && seen < 64; seen++, at = config_byte(entry, at + 1)) {
        uint8_t kind = config_byte(entry, at) == VENDOR_CAPABILITY ? config_byte(entry, at + 3) : 0;
        uint8_t *bar = kind ? address_of_bar(entry, config_byte(entry, at + 4)) : NULL;
        if (bar && kind == COMMON_BLOCK)
            device->common = bar + config_long(entry, at + 8);
        if (bar && kind == DOORBELL_BLOCK) {
            device->doorbells = bar + config_long(entry, at + 8);
            device->doorbell_spacing = config_long(entry, at + 16);
        }
    }
    uint16_t command;
    return device->common && device->doorbells &&
           ExpMgrConfigReadWord(entry, PCI_COMMAND, &command) == 0 &&
           ExpMgrConfigWriteWord(entry, PCI_COMMAND,
                                 command | MEMORY_AND_MASTER_WITHOUT_INTERRUPTS) == 0;
}

/* --- Starting --- */

static uint16_t read16(const struct virtio_device *device, uint32_t offset)
{
    return LITTLE16(*(volatile uint16_t *)(device->common + offset));
}

static void write16(const struct virtio_device *device, uint32_t offset, uint16_t value)
{
    *(volatile uint16_t *)(device->common + offset) = LITTLE16(value);
}

static void write32(const struct virtio_device *device, uint32_t offset, uint32_t value)
{
    *(volatile uint32_t *)(device->common + offset) = LITTLE32(value);
}

bool virtio_is_running(const struct virtio_device *device)
{
    return device->common[STATUS] & IS_RUNNING;
}

void virtio_reset(const struct virtio_device *device)
{
    device->common[STATUS] = 0;
}

/* 0 on failure. */
static uint32_t physical_address(const volatile void *logical)
{
    uint32_t offset = (uintptr_t)logical % PAGE_BYTES, count = 1;
    struct PhysicalTable table = {.logical = (char *)logical - offset, .logical_size = PAGE_BYTES};
    return GetPhysical(&table, &count) == 0 ? table.physical[0].address + offset : 0;
}

bool virtio_is_contiguous(const uint8_t *pages, uint32_t size)
{
    uint32_t first = physical_address(pages), offset = 0;
    while (offset < size && physical_address(pages + offset) == first + offset)
        offset += PAGE_BYTES;
    return offset >= size;
}

static bool start_queue(const struct virtio_device *device, struct virtio_queue *queue)
{
    struct virtio_ring *ring = queue->ring;
    uint32_t base = physical_address(ring);
    write16(device, QUEUE_SELECTOR, queue->number);
    if (!base || read16(device, QUEUE_SIZE) < queue->entries)
        return false;
    memset(ring, 0, sizeof *ring);
    for (uint16_t i = 0; i < queue->entries; i++) {
        uint32_t address = physical_address(queue->buffers + i * queue->buffer_bytes);
        if (!address)
            return false;
        ring->descriptors[i].address = LITTLE32(address);
        ring->descriptors[i].flags = LITTLE16(queue->number % 2 ? 0 : DEVICE_WRITES);
        ring->offers.entries[i] = LITTLE16(i);
    }
    ring->offers.flags = LITTLE16(NO_INTERRUPTS);
    queue->offered = queue->announced = queue->taken = 0;
    queue->doorbell = (volatile uint16_t *)(device->doorbells + device->doorbell_spacing *
                                                                    read16(device, QUEUE_DOORBELL));
    write16(device, QUEUE_SIZE, queue->entries);
    const uint32_t parts[] = {0, offsetof(struct virtio_ring, offers),
                              offsetof(struct virtio_ring, returns)};
    for (uint32_t i = 0; i < 3; i++) {
        write32(device, QUEUE_DESCRIPTORS + 8 * i, base + parts[i]);
        write32(device, QUEUE_DESCRIPTORS + 8 * i + 4, 0);
    }
    write16(device, QUEUE_ENABLE, 1);
    return true;
}

bool virtio_start(const struct virtio_device *device, uint32_t features,
                  struct virtio_queue *queues, int count)
{
    enum { VERSION_1 = 1 };
    virtio_reset(device);
    device->common[STATUS] = HAS_DRIVER;
    write32(device, FEATURE_SELECTOR, 0);
    write32(device, FEATURES, features);
    write32(device, FEATURE_SELECTOR, 1);
    write32(device, FEATURES, VERSION_1);
    device->common[STATUS] = HAS_DRIVER | FEATURES_AGREED;
    if (!(device->common[STATUS] & FEATURES_AGREED))
        return false;
    for (int i = 0; i < count; i++) {
        if (!start_queue(device, &queues[i]))
            return false;
    }
    device->common[STATUS] = HAS_DRIVER | FEATURES_AGREED | IS_RUNNING;
    for (struct virtio_queue *queue = queues; queue < queues + count; queue++) {
        while (queue->number % 2 == 0 && queue->offered < queue->entries)
            virtio_offer(queue, queue->buffer_bytes);
        virtio_announce(queue);
    }
    return true;
}

/* --- Buffers. A serial port returns them in the order of their offers. --- */

uint8_t *virtio_next_buffer(struct virtio_queue *queue)
{
    queue->taken = LITTLE16(queue->ring->returns.count);
    if ((uint16_t)(queue->offered - queue->taken) >= queue->entries)
        return NULL;
    return queue->buffers + (queue->offered & (queue->entries - 1)) * queue->buffer_bytes;
}

void virtio_offer(struct virtio_queue *queue, uint32_t size)
{
    queue->ring->descriptors[queue->offered++ & (queue->entries - 1)].size = LITTLE32(size);
    __sync_synchronize();
    queue->ring->offers.count = LITTLE16(queue->offered);
}

void virtio_announce(struct virtio_queue *queue)
{
    if (queue->announced == queue->offered)
        return;
    queue->announced = queue->offered;
    __sync_synchronize();
    *queue->doorbell = LITTLE16(queue->number);
}

const uint8_t *virtio_take(struct virtio_queue *queue, uint32_t *size)
{
    if (LITTLE16(queue->ring->returns.count) == queue->taken)
        return NULL;
    __sync_synchronize();
    uint32_t entry = queue->taken++ & (queue->entries - 1);
    *size = smaller(LITTLE32(queue->ring->returns.entries[entry].size), queue->buffer_bytes);
    return queue->buffers + entry * queue->buffer_bytes;
}
