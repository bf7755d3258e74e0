/* Registering, ranking and listing engines. */
#include <stdlib.h>

#include "front_rave/engine/engine.h"
#include "front_rave/manager/manager.h"

static TQAEngine *engines; /* In the order of registration, which begins with ours. */
static const TQAEngine *current;

const TQAEngine *rave_current_engine(void)
{
    return current;
}

void rave_make_current(const TQAEngine *engine)
{
    current = engine;
}

bool rave_engine_is_registered(const TQAEngine *engine)
{
    for (const TQAEngine *known = engines; known; known = known->next) {
        if (known == engine)
            return true;
    }
    return false;
}

TQAError rave_engine_enter(const TQAEngine *engine, TQAEngineMethodTag tag, const char *caller)
{
    if (!rave_engine_is_registered(engine))
        return REFUSE(kQAParamErr, caller, "%p is not an engine", (const void *)engine);
    if (!rave_engine_provides(engine, tag))
        return REFUSE(kQANotSupported, caller, "this engine lacks the method");
    current = engine;
    return kQANoErr;
}

/* 0 if the engine does not say. RAVE's answers are 32 bits, however wide a long is. */
static int32_t ask(const TQAEngine *engine, TQAGestaltSelector selector)
{
    long answer = 0;
    current = engine;
    return engine->methods[kQAEngineGestalt].engineGestalt(selector, &answer) ? 0 : (int32_t)answer;
}

static bool is_named(const TQAEngine *engine, long vendor, long id)
{
    return ask(engine, kQAGestalt_VendorID) == (int32_t)vendor &&
           ask(engine, kQAGestalt_EngineID) == (int32_t)id;
}

/* The listed revision of the same engine. */
static TQAEngine *predecessor_of(const TQAEngine *engine)
{
    long vendor = ask(engine, kQAGestalt_VendorID);
    long id = ask(engine, kQAGestalt_EngineID);
    for (TQAEngine *known = engines; known; known = known->next) {
        if (!known->successor && known->refcon == engine->refcon && is_named(known, vendor, id))
            return known;
    }
    return NULL;
}

static TQAError enlist(TQAEngine *engine, TQAEngineGetMethod get_method)
{
    current = engine;
    for (int tag = 0; get_method && tag < RAVE_ENGINE_METHODS; tag++) {
        TQAEngineMethod *method = &engine->methods[tag];
        if (get_method((TQAEngineMethodTag)tag, method) == kQANoErr && method->engineGestalt)
            engine->provided |= 1U << tag;
    }
    if (!rave_engine_provides(engine, kQAEngineGestalt))
        return REFUSE(kQAParamErr, "QARegisterEngine", "an engine needs a gestalt method");

    TQAEngine *older = predecessor_of(engine);
    if (older && ask(older, kQAGestalt_Revision) > ask(engine, kQAGestalt_Revision))
        return REFUSE(kQAOutOfDate, "QARegisterEngine", "a newer revision is registered");
    if (older)
        older->successor = engine;

    TQAEngine **end = &engines;
    while (*end)
        end = &(*end)->next;
    *end = engine;
    return kQANoErr;
}

static TQAError register_engine(TQAEngineGetMethod get_method, long refcon)
{
    ENGINE_SCOPE();
    TQAEngine *engine = calloc(1, sizeof *engine);
    if (!engine)
        return REFUSE(kQAOutOfMemory, "QARegisterEngine", "out of memory");
    engine->refcon = refcon;
    TQAError error = enlist(engine, get_method);
    if (error)
        free(engine);
    return error;
}

/* Registers our engine at first need. NULL only when memory runs out. */
static TQAEngine *first_registered(void)
{
    if (!engines)
        register_engine(rave_get_engine_method, 0);
    return engines;
}

const TQAEngine *rave_own_engine(void)
{
    return first_registered();
}

TQAError QAInit(void)
{
    CORE_LOCK_SCOPE();
    return first_registered() ? kQANoErr : kQAOutOfMemory;
}

/* The program may still hold engines, and what they have made. */
void QAExit(void)
{
}

TQAError QARegisterEngineWithRefCon(TQAEngineGetMethod engineGetMethod, long refCon)
{
    CORE_LOCK_SCOPE();
    return first_registered() ? register_engine(engineGetMethod, refCon) : kQAOutOfMemory;
}

TQAError QARegisterEngine(TQAEngineGetMethod engineGetMethod)
{
    return QARegisterEngineWithRefCon(engineGetMethod, 0);
}

void rave_engine_unregister(const TQAEngine *engine)
{
    for (TQAEngine **link = &engines; *link; link = &(*link)->next) {
        TQAEngine *known = *link;
        if (known == engine) {
            *link = known->next;
            for (TQAEngine *older = engines; older; older = older->next) {
                if (older->successor == engine)
                    older->successor = known->successor;
            }
            free(known);
            return;
        }
    }
}

long QAGetCurrentEngineRefCon(void)
{
    CORE_LOCK_SCOPE();
    return current ? current->refcon : 0;
}

static TQAError check_device(const TQAEngine *engine, const TQADevice *device)
{
    if (!rave_engine_provides(engine, kQAEngineCheckDevice))
        return kQANoErr;
    current = engine;
    return engine->methods[kQAEngineCheckDevice].engineCheckDevice(device);
}

TQAError QAEngineCheckDevice(const TQAEngine *engine, const TQADevice *device)
{
    ENGINE_SCOPE();
    if (!device)
        return REFUSE(kQAParamErr, "QAEngineCheckDevice", "the device is NULL");
    TQAError error = rave_engine_enter(engine, kQAEngineGestalt, __func__);
    return error ? error : check_device(engine, device);
}

/* Higher is better, and no two engines are equal: one that is bound to its device, then the one
 * that accelerates most, then the one registered first. */
static int64_t rank_of(const TQAEngine *engine)
{
    bool bound = ask(engine, kQAGestalt_OptionalFeatures) & kQAOptional_BoundToDevice;
    int64_t merit = 64 * bound + __builtin_popcount((uint32_t)ask(engine, kQAGestalt_FastFeatures));
    int64_t rank = merit << 32;
    for (const TQAEngine *later = engine->next; later; later = later->next)
        rank++;
    return rank;
}

static TQAEngine *best_below(const TQADevice *device, int64_t ceiling)
{
    TQAEngine *best = NULL;
    int64_t best_rank = -1;
    for (TQAEngine *engine = first_registered(); engine; engine = engine->next) {
        if (engine->disabled || engine->successor || (device && check_device(engine, device)))
            continue;
        int64_t rank = rank_of(engine);
        if (rank > best_rank && rank < ceiling) {
            best = engine;
            best_rank = rank;
        }
    }
    return best;
}

TQAEngine *QADeviceGetFirstEngine(const TQADevice *device)
{
    ENGINE_SCOPE();
    TQAEngine *best = best_below(device, INT64_MAX);
    if (!best && device && device->deviceType >= kQADeviceGDevice &&
        device->deviceType <= kQADeviceDDSurface) {
        log_warning("QADeviceGetFirstEngine: no engine draws on a GDevice, a DC or a DirectDraw "
                    "surface; pass a kQADeviceMemory device, and show its pixels with "
                    "<triptych/window.h>");
    }
    return best;
}

TQAEngine *QADeviceGetNextEngine(const TQADevice *device, const TQAEngine *currentEngine)
{
    ENGINE_SCOPE();
    if (rave_engine_enter(currentEngine, kQAEngineGestalt, __func__))
        return NULL;
    return best_below(device, rank_of(currentEngine));
}

static TQAError set_disabled(long vendor, long id, bool disabled, const char *caller)
{
    ENGINE_SCOPE();
    /* Apple's card hides until it is enabled, so games ask for it whether or not it is there. */
    bool found = vendor == kQAVendor_Apple && (int32_t)id == kQAEngine_AppleHW;
    for (TQAEngine *engine = first_registered(); engine; engine = engine->next) {
        if (is_named(engine, vendor, id)) {
            engine->disabled = disabled;
            found = true;
        }
    }
    if (!found)
        return REFUSE(kQAParamErr, caller, "vendor %ld has no engine %ld", vendor, id);
    return kQANoErr;
}

TQAError QAEngineEnable(long vendorID, long engineID)
{
    return set_disabled(vendorID, engineID, false, __func__);
}

TQAError QAEngineDisable(long vendorID, long engineID)
{
    return set_disabled(vendorID, engineID, true, __func__);
}
