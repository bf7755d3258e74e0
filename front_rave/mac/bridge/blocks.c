/* Memory that the bridge holds in the guest. */
#include "core/base/log.h"
#include "front_rave/mac/bridge/bridge.h"

struct mac_block mac_alloc(tp_mac *mac, size_t size)
{
    struct mac_block *blocks =
        buffer_reserve(&mac->blocks, (mac->block_count + 1) * sizeof *blocks);
    if (!blocks)
        return (struct mac_block){0};
    uint32_t address = size <= INT32_MAX ? mac->host.alloc(mac->host.user, (uint32_t)size) : 0;
    uint8_t *host = guest_map(&mac->memory, address, size);
    if (!host) {
        if (address)
            mac->host.free(mac->host.user, address);
        log_error("the Mac has no room for %zu bytes that RAVE needs", size);
        return (struct mac_block){0};
    }
    memset(host, 0, size);
    return blocks[mac->block_count++] = (struct mac_block){host, address, (uint32_t)size};
}

static struct mac_block *block_holding(const tp_mac *mac, const void *host)
{
    struct mac_block *blocks = mac->blocks.data;
    for (size_t i = 0; i < mac->block_count; i++) {
        if ((uintptr_t)host - (uintptr_t)blocks[i].host < blocks[i].size)
            return &blocks[i];
    }
    return NULL;
}

void mac_free(tp_mac *mac, const void *host)
{
    struct mac_block *block = block_holding(mac, host);
    if (!block)
        return;
    mac->host.free(mac->host.user, block->address);
    *block = ((struct mac_block *)mac->blocks.data)[--mac->block_count];
}

void mac_free_all(tp_mac *mac)
{
    const struct mac_block *blocks = mac->blocks.data;
    while (mac->block_count)
        mac->host.free(mac->host.user, blocks[--mac->block_count].address);
    buffer_free(&mac->blocks);
}

uint32_t mac_address_of(const tp_mac *mac, const void *host)
{
    const struct mac_block *block = block_holding(mac, host);
    return block ? block->address + (uint32_t)((const uint8_t *)host - block->host) : 0;
}
