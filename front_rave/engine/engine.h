/* Triptych's own drawing engine, as the manager sees it. */
#pragma once

#include <RAVESystem.h>

TQAError rave_get_engine_method(TQAEngineMethodTag tag, TQAEngineMethod *method);

TQAError rave_gestalt(TQAGestaltSelector selector, void *response);
