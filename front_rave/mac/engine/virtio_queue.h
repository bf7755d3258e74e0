/* A virtio 1.0 device on PCI, and its queues, polled. The device's numbers are little-endian. */
#pragma once

#include "front_rave/mac/engine/system.h"

enum { PAGE_BYTES = 4096 };

/* Each entry of a queue has a buffer of its own, which never changes and is physically in one
 * piece. */
enum { QUEUE_ENTRIES = 64, SHORT_QUEUE_ENTRIES = 32 };

struct virtio_device {
    volatile uint8_t *common, *doorbells;
    uint32_t doorbell_spacing;
};

struct virtio_queue {
    struct virtio_ring *ring; /* A page. */
    uint8_t *buffers;
    uint32_t buffer_bytes;
    volatile uint16_t *doorbell;
    uint16_t number, entries;
    uint16_t offered, announced, taken; /* Counts of buffers. */
};

/* Finds the registers and enables the device. */
bool virtio_find(struct virtio_device *device, RegEntryID *entry);

/* Whether some driver has started it. */
bool virtio_is_running(const struct virtio_device *device);

void virtio_reset(const struct virtio_device *device);

/* Whether locked pages follow each other in physical memory too. */
bool virtio_is_contiguous(const uint8_t *pages, uint32_t size);

/* Resets it, and starts it with these queues, whose number, entries and locked memory are set. It
 * may write into the buffers of those with even numbers, and is offered them at once. */
bool virtio_start(const struct virtio_device *device, uint32_t features,
                  struct virtio_queue *queues, int count);

/* The buffer that is offered next, or NULL while the device has them all. */
uint8_t *virtio_next_buffer(struct virtio_queue *queue);
void virtio_offer(struct virtio_queue *queue, uint32_t size);

/* Tells the device of new offers. */
void virtio_announce(struct virtio_queue *queue);

/* The oldest buffer that the device has finished with, or NULL. */
const uint8_t *virtio_take(struct virtio_queue *queue, uint32_t *size);
