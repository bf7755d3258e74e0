/* Pure colours, as 0xAARRGGBB. The conformance scenes have their own under the same names. */
#pragma once

#define BLACK 0xFF000000U
#define WHITE 0xFFFFFFFFU
#define RED 0xFFFF0000U
#define GREEN 0xFF00FF00U
#define BLUE 0xFF0000FFU
#define YELLOW 0xFFFFFF00U
#define MAGENTA 0xFFFF00FFU
