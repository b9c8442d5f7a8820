// Kept for programs that include it.
#pragma once

#include "spec_model.hpp"
