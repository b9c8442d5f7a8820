// One line on a terminal that says how far a long run has come.
#pragma once

#include <chrono>
#include <iostream>
#include <string>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

class Progress {
 public:
  /// Shows nothing in the first half second, and then up to ten texts a second. Each must be ASCII,
  /// and fit on a line.
  void show(const std::string& text) {
    if (!on_terminal_ || Clock::now() < due_) return;
    clear();
    std::cerr << text;
    width_ = text.size();
    due_ = Clock::now() + std::chrono::milliseconds(100);
  }

  /// Call it before printing anything else. The next text is then shown at once.
  void clear() {
    if (width_ == 0) return;
    std::cerr << '\r' + std::string(width_, ' ') + '\r';
    width_ = 0;
    due_ = {};
  }

 private:
  using Clock = std::chrono::steady_clock;

#ifdef _WIN32
  bool on_terminal_ = _isatty(2) != 0;
#else
  bool on_terminal_ = isatty(STDERR_FILENO) != 0;
#endif
  Clock::time_point due_ = Clock::now() + std::chrono::milliseconds(500);
  std::size_t width_ = 0;
};
