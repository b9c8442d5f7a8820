// Frame and its functions.
#pragma once

#include "../geometry/frame.hpp"
