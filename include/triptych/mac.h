/* The bridge that gives RAVE to PowerPC Mac programs inside an emulator.
 *
 * Every RAVE function that the guest calls is a transition vector {code, number}. The code is a
 * trap and a `blr`, and the number arrives in r2. At the trap the emulator calls tp_mac_dispatch.
 *
 * Nothing in the guest is trusted: a wild pointer, handle, index or count is logged, and the call
 * gives kQAParamErr or draws nothing. Use each bridge from one thread at a time. Its services run
 * on that thread, inside tp_mac_dispatch and tp_mac_destroy. */
#ifndef TRIPTYCH_MAC_H
#define TRIPTYCH_MAC_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Calls below this number are the exports of "QuickDraw(TM) 3D Accelerator". */
#define TP_MAC_EXPORT_COUNT 28

/* No call's number reaches this, in any release. */
#define TP_MAC_MAX_CALLS 128

typedef struct tp_mac tp_mac;

/* What the emulator supplies. Addresses are the guest's. Only `user` and `dirty` may be NULL. */
struct tp_mac_host {
    void *user;

    /* The host's address of `length` bytes, or NULL unless all of them are the guest's writable
     * RAM or screen, and adjacent in the host. The pointer must stay valid while the bridge lives.
     */
    void *(*map)(void *user, uint32_t address, uint32_t length);

    /* Guest memory that does not move and outlives the calling program, aligned to 4 bytes at
     * least. 0 when there is none. */
    uint32_t (*alloc)(void *user, uint32_t size);
    void (*free)(void *user, uint32_t address);

    /* The address of a transition vector that reaches tp_mac_dispatch with `number`, or 0 on
     * failure. The bridge remembers it. Keep a third word readable: some compilers load it. */
    uint32_t (*vector)(void *user, uint32_t number);

    /* Runs the guest's function at a transition vector with r3 to r7 set, and returns its r3.
     * That function may call tp_mac_dispatch again. */
    uint32_t (*call)(void *user, uint32_t vector, const uint32_t arguments[5]);

    /* A GDevice's pixels have changed in this area, which counts from the device's top left and
     * leaves out right and bottom. */
    void (*dirty)(void *user, int left, int top, int right, int bottom);
};

/* Copies `host` and calls none of its services yet. NULL, logged, if one is missing or memory runs
 * out. */
tp_mac *tp_mac_create(const struct tp_mac_host *host);

/* Deletes all that the guest left. It calls `free`, but runs none of the guest's callbacks. Not
 * from inside a service. NULL is allowed. */
void tp_mac_destroy(tp_mac *mac);

/* Makes one call and returns the new r3. `arguments` are r3 to r10, and must not change until it
 * returns. `*f1` is read by QASetFloat and written by QAGetFloat. */
uint32_t tp_mac_dispatch(tp_mac *mac, uint32_t number, const uint32_t arguments[8], double *f1);

/* A call's name, which for an export is its symbol. NULL past the last. The string is static. */
const char *tp_mac_call_name(uint32_t number);

#ifdef __cplusplus
}
#endif

#endif
