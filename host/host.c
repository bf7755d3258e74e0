/* The host API's small functions: version, driver, options, log and counters. */
#include <stdio.h>
#include <triptych/triptych.h>

#include "core/base/counters.h"
#include "core/base/log.h"
#include "core/base/os/lock.h"
#include "core/device.h"
#include "core/settings/settings.h"

const char *tp_version(void)
{
    return TRIPTYCH_VERSION;
}

bool tp_describe_driver(char *text, size_t size)
{
    CORE_LOCK_SCOPE();
    if (!device_acquire())
        return false;
    if (text)
        snprintf(text, size, "%s", device_info()->backend.description);
    device_release();
    return true;
}

bool tp_set_option(const char *key, const char *value)
{
    CORE_LOCK_SCOPE();
    return settings_override(key ? key : "", value);
}

bool tp_get_option(const char *key, char *value, size_t size)
{
    CORE_LOCK_SCOPE();
    enum setting which = setting_named(key ? key : "");
    if (which != SETTING_COUNT && value)
        snprintf(value, size, "%s", setting_text(which));
    return which != SETTING_COUNT;
}

const char *tp_option_key(size_t index)
{
    return index < SETTING_COUNT ? setting_key((enum setting)index) : NULL;
}

void tp_set_log_callback(tp_log_callback callback, void *user)
{
    log_set_callback(callback, user);
}

uint64_t tp_counter_total(enum tp_counter counter)
{
    return counter_total(counter);
}

uint64_t tp_counter_last_frame(enum tp_counter counter)
{
    return counter_last_frame(counter);
}
