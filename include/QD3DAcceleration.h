/* The header in which Apple's SDK keeps the kQAVendor and kQAEngine numbers. */
#ifndef QD3DACCELERATION_H
#define QD3DACCELERATION_H

#include <RAVE.h>

#endif
