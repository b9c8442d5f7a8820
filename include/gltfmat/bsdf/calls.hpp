// Kept for programs that include it.
#pragma once

#include "hit.hpp"
