/* How a call is turned down: with RAVE's error code and one log line. */
#pragma once

#include <RAVE.h>

#include "core/base/log.h"

#define rave_refuse(error, ...) (log_warning(__VA_ARGS__), (error))
