// What a program for X11 or Qt has included before gltfmat. Their macros take plain words, such as
// None, Below, Status and signals. Qt comes first, since it cannot follow Xlib either.
#pragma once

#include <QtCore/QObject>

// Kept apart, so that sorting leaves the order.
#include <X11/Xlib.h>
#include <X11/Xutil.h>

// These two expand to nothing, so a use of one could compile and mean something else.
#undef emit
#undef slots
#pragma GCC poison emit slots
