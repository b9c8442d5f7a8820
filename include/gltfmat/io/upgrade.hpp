// Kept for programs that include it.
#pragma once

#include "writer/upgrade.hpp"
