// Kept for programs that include it.
#pragma once

#include "reader/draft_reader.hpp"
