/* A game's DLL that cleans up only as the process ends, when Windows has ended our threads. */
#pragma once

void clean_up_late(void (*clean_up)(void));

/* As Windows tells it to this DLL. */
int width_of_screen(void);
