/* The stream through port 1 of one of QEMU's virtio serial controllers. */
#include "front_rave/mac/engine/transport.h"
#include "front_rave/mac/engine/virtio_queue.h"
#include "front_rave/mac/wire/wire.h"

#pragma weak RegistryEntrySearch
#pragma weak ExpMgrConfigReadByte

#define CONTROLLER_NAME "pci1af4,1003"

/* It holds the address of `struct port`, or 0 for a controller that is not ours. Give it a new name
 * if that structure changes. */
#define PROPERTY "triptych-port-1"

enum { PORT = 1, SEVERAL_PORTS = 2, SEARCH_ALL = 5, SEARCH_ON = 1 };
enum { CONTROL_IN, CONTROL_OUT, DATA_IN, DATA_OUT, QUEUE_COUNT };
enum { DRIVER_READY = 0, PORT_EXISTS = 1, PORT_READY = 3, PORT_OPEN = 6, PORT_NAME = 7 };
enum { CONTROL_BYTES = 128, PAGES_IN_PACKET = 4 * WIRE_PACKET_WORDS / PAGE_BYTES };

struct control {
    uint32_t port;
    uint16_t event, value;
    char name[sizeof VIRTIO_PORT_NAME];
};

/* It lies in the system heap until the Mac stops, and serves every process. So it has no pointer to
 * code. */
static struct port {
    struct virtio_device device;
    struct virtio_queue queues[QUEUE_COUNT];
    bool has_our_name, is_connected;
    bool holds_input; /* The buffer that was received last. */
    uint32_t connections;
} * port;

/* A page for the above, one for each ring, and the buffers. */
enum { PORT_BYTES = (1 + QUEUE_COUNT + 2 + 2 * QUEUE_ENTRIES) * PAGE_BYTES };

static void send_control(uint16_t event)
{
    struct virtio_queue *queue = &port->queues[CONTROL_OUT];
    struct control *message = (struct control *)virtio_next_buffer(queue);
    if (!message)
        return;
    *message = (struct control){.port = __builtin_bswap32(PORT),
                                .event = __builtin_bswap16(event),
                                .value = __builtin_bswap16(1)};
    virtio_offer(queue, offsetof(struct control, name));
    virtio_announce(queue);
}

static bool is_our_name(const struct control *message, uint32_t size)
{
    for (size_t i = 0; i < sizeof message->name; i++) {
        if (message->name[i] != VIRTIO_PORT_NAME[i])
            return false;
    }
    return size >= offsetof(struct control, name) + sizeof message->name;
}

static void obey(const struct control *message, uint32_t size)
{
    uint16_t event = __builtin_bswap16(message->event);
    if (__builtin_bswap32(message->port) != PORT)
        return;
    if (event == PORT_EXISTS) {
        send_control(PORT_READY);
    } else if (event == PORT_NAME && is_our_name(message, size)) {
        port->has_our_name = true;
        send_control(PORT_OPEN);
    } else if (event == PORT_OPEN) {
        port->is_connected = message->value != 0;
        port->connections++;
    }
}

/* False if the queue was full, since QEMU then drops messages. */
static bool read_control(void)
{
    struct virtio_queue *queue = &port->queues[CONTROL_IN];
    uint32_t count = 0, size;
    for (const uint8_t *message; (message = virtio_take(queue, &size)); count++) {
        obey((const struct control *)message, size);
        virtio_offer(queue, CONTROL_BYTES);
    }
    virtio_announce(queue);
    return count < SHORT_QUEUE_ENTRIES;
}

static bool start(void)
{
    port->has_our_name = port->is_connected = port->holds_input = false;
    if (!virtio_start(&port->device, SEVERAL_PORTS, port->queues, QUEUE_COUNT))
        return false;
    send_control(DRIVER_READY);
    for (uint32_t began = TickCount();
         !port->has_our_name && TickCount() - began < TICKS_PER_SECOND;)
        read_control();
    return port->has_our_name;
}

static void lay_out(uint8_t *pages, struct virtio_device device)
{
    port = (struct port *)pages;
    port->device = device;
    uint8_t *buffers = pages + (1 + QUEUE_COUNT) * PAGE_BYTES;
    for (int i = 0; i < QUEUE_COUNT; i++) {
        struct virtio_queue *queue = &port->queues[i];
        *queue = (struct virtio_queue){
            .ring = (struct virtio_ring *)(pages + (1 + i) * PAGE_BYTES),
            .buffers = buffers,
            .buffer_bytes = i < DATA_IN ? CONTROL_BYTES : PAGE_BYTES,
            .number = 2 + i,
            .entries = i < DATA_IN ? SHORT_QUEUE_ENTRIES : QUEUE_ENTRIES,
        };
        buffers += queue->entries * queue->buffer_bytes;
    }
    /* QEMU makes a system call for each buffer that it sends, so fewer and larger ones are faster.
     */
    struct virtio_queue *out = &port->queues[DATA_OUT];
    if (virtio_is_contiguous(out->buffers, QUEUE_ENTRIES * PAGE_BYTES)) {
        out->entries = QUEUE_ENTRIES / PAGES_IN_PACKET;
        out->buffer_bytes = PAGES_IN_PACKET * PAGE_BYTES;
    }
}

/* Leaves `port` NULL unless the controller is ours. */
static void try_controller(RegEntryID *entry)
{
    uint32_t size = sizeof(void *);
    struct virtio_device device;
    if (RegistryPropertyGet(entry, PROPERTY, &port, &size) == 0 || !virtio_find(&device, entry) ||
        virtio_is_running(&device))
        return;
    uint8_t *block = NewPtrSysClear(PORT_BYTES + PAGE_BYTES);
    if (!block)
        return;
    uint8_t *pages = block + -(uintptr_t)block % PAGE_BYTES;
    if (LockMemory(pages, PORT_BYTES) == 0) {
        lay_out(pages, device);
        if (!start()) {
            virtio_reset(&device);
            UnlockMemory(pages, PORT_BYTES);
            port = NULL;
        }
        RegistryPropertyCreate(entry, PROPERTY, &port, sizeof(void *));
    }
    if (!port)
        DisposePtr(block);
}

static bool open_port(void)
{
    void *iterator;
    if (port || !RegistryEntrySearch || !ExpMgrConfigReadByte ||
        RegistryEntryIterateCreate(&iterator) != 0)
        return port != NULL;
    for (uint32_t relation = SEARCH_ALL; !port; relation = SEARCH_ON) {
        RegEntryID entry = {{0}};
        unsigned char done = 0;
        if (RegistryEntrySearch(&iterator, relation, &entry, &done, "name", CONTROLLER_NAME,
                                sizeof CONTROLLER_NAME) != 0 ||
            done)
            break;
        try_controller(&entry);
    }
    RegistryEntryIterateDispose(&iterator);
    return port != NULL;
}

/* Other processes may be using it. */
static void leave_open(void)
{
}

static uint32_t current_server(void)
{
    if (!read_control())
        start();
    return port->is_connected ? port->connections : 0;
}

static uint32_t send_bytes(const void *bytes, uint32_t size)
{
    struct virtio_queue *queue = &port->queues[DATA_OUT];
    uint32_t sent = 0;
    for (uint8_t *buffer; sent < size && (buffer = virtio_next_buffer(queue));) {
        uint32_t part = smaller(size - sent, queue->buffer_bytes);
        memcpy(buffer, (const uint8_t *)bytes + sent, part);
        virtio_offer(queue, part);
        sent += part;
    }
    virtio_announce(queue);
    return sent;
}

/* The doorbell is dear, so it waits until it is needed. */
static uint32_t receive_bytes(const uint8_t **bytes)
{
    struct virtio_queue *queue = &port->queues[DATA_IN];
    uint32_t size = 0;
    if (port->holds_input)
        virtio_offer(queue, PAGE_BYTES);
    *bytes = virtio_take(queue, &size);
    port->holds_input = *bytes != NULL;
    if ((uint16_t)(queue->offered - queue->announced) >= QUEUE_ENTRIES / 2)
        virtio_announce(queue);
    return size;
}

const struct transport virtio_transport = {open_port, leave_open, current_server, send_bytes,
                                           receive_bytes};
