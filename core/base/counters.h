/* The frame counters. Any thread may add to them. */
#pragma once

#include <triptych/counters.h>

void counter_add(enum tp_counter counter, uint64_t amount);
uint64_t counter_total(enum tp_counter counter);
uint64_t counter_last_frame(enum tp_counter counter);
void counters_end_frame(void);
