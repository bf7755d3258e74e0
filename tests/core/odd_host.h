#pragma once

/* When the habit "exit-drawing" registers its handler; it is given in place of a seed. */
enum handler_order {
    BEFORE_ANY_CALL,
    AFTER_OPENING,
    AFTER_A_FRAME,
    IN_A_DESTRUCTOR,
    ALL_IN_HANDLER,
    HANDLER_ORDERS,
};
