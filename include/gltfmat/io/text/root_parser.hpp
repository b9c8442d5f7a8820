// From the bytes of a .gltf file or JSON chunk to a tree of what we need.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <utility>

#include "prune.hpp"
#include "repair.hpp"

namespace gltfmat::detail {
inline namespace GLTFMAT_JSON_ABI {

/// What a file plainly is instead of glTF; null if nothing is plain.
GLTFMAT_COLD inline const char* other_file_type(std::string_view text) {
  const std::size_t start = text.find_first_not_of(" \t\r\n");
  if (start == std::string_view::npos) return "The input is empty.";
  const std::string head = ascii_lower(text.substr(start, 256));
  if (head[0] == '<') {
    return head.find("html") != std::string::npos
               ? "This is an HTML page, not glTF. Download the raw file, not the page about it."
               : "This is XML or HTML, not glTF.";
  }
  constexpr std::array<std::pair<std::string_view, const char*>, 5> signatures{{
      {"version https://git-lfs", "This is a Git LFS pointer, not the file. Run `git lfs pull`."},
      {"pk\x03\x04", "This is a ZIP archive, not glTF. Unpack it first."},
      {"\x1f\x8b", "This is gzip data, not glTF. Unpack it first."},
      {"kaydara fbx", "This is an FBX file, not glTF."},
      {"blender", "This is a Blender file, not glTF. Export it first."},
  }};
  for (const auto& [signature, message] : signatures) {
    if (starts_with(head, signature)) return message;
  }
  const std::string_view line = text.substr(start, text.find_last_not_of(" \t\r\n") + 1 - start);
  const std::string ending =
      ascii_lower(line.substr(line.size() - (std::min)(line.size(), std::size_t{5})));
  const bool is_name = ending == ".gltf" || ending == ".json" || ending.find(".glb") == 1 ||
                       ending.find(".vrm") == 1;
  if (is_name && line.size() < 4096 && line.find_first_of("{\"\n") == std::string_view::npos)
    return "This is the name of a file, not its contents. To read a file, call load_materials.";
  return nullptr;
}

/// If the text is Markdown with a fenced block: that block, with all else but the line ends made
/// spaces, so that positions still hold.
GLTFMAT_COLD inline std::optional<std::string> fenced_block(std::string_view text) {
  constexpr std::size_t none = std::string_view::npos;
  const std::size_t start = text.find_first_not_of(" \t\r\n");
  if (start == none || std::string_view("{[\"/<").find(text[start]) != none) return std::nullopt;
  const std::size_t open = (std::min)(text.find("```"), text.find("~~~"));
  const std::size_t first = text.find_first_of("{\n", open);
  if (first == none || text.substr(0, open).find('{') != none) return std::nullopt;
  const std::string_view fence = text.substr(open, 3);
  // A fence within a line may be in a string, unless the text ends with it.
  std::size_t close = text.find(join({"\n", fence}), first);
  if (const std::size_t last = text.rfind(fence);
      close == none && last > first && text.find('}', last) == none)
    close = last;
  std::string block(text);
  for (std::size_t i = 0; i < block.size(); ++i) {
    if ((i < first || i >= close) && block[i] != '\n') block[i] = ' ';
  }
  return block;
}

GLTFMAT_COLD inline Scanned scan(std::string_view text, Sections sections, NeedsAll needs_all,
                                 Unparsed& unparsed) {
  // The parser takes a zero byte for the end of the text. Only padding may follow one.
  const std::size_t zero = text.find('\0');
  if (text.find_first_not_of('\0', zero) != std::string_view::npos) {
    return {std::nullopt, Scanner::SyntaxError{zero, "a zero byte; this is not a text file"}};
  }
  return Pruner::prune(text.substr(0, zero), sections, needs_all, unparsed);
}

/// Refuses the input if it is not.
inline bool within_size_limit(std::uintmax_t bytes, Report& report) {
  return bytes <= limits::json_bytes ||
         refuse_over_limit(report, "bytes of JSON", limits::json_bytes);
}

/// Empty, with the cause reported, if the text is refused. The tree refers to `text`, or to
/// `rewritten` if the text had to be converted or repaired.
GLTFMAT_COLD inline std::optional<Json> parse_text(std::string_view text, Sections sections,
                                                   NeedsAll needs_all, Unparsed& unparsed,
                                                   std::string& rewritten) {
  Report& report = unparsed.report();
  if (!within_size_limit(text.size(), report)) return std::nullopt;
  if (starts_with(text, "\xEF\xBB\xBF")) {
    report.error(
        "INVALID_JSON", "",
        "The text starts with a byte-order mark (BOM), which glTF forbids; it is skipped.");
    text.remove_prefix(3);
  } else if (const auto wide = detect_wide_encoding(text)) {
    const std::string name = "UTF-" + std::to_string(8 * wide->unit_bytes);
    std::optional<std::string> converted = to_utf8(text, *wide);
    if (!converted) {
      report.refuse("TEXT_ENCODING", join({"This is not glTF: it starts like ", name,
                                           " text, but is cut off or is binary."}));
      return std::nullopt;
    }
    report.warning("TEXT_ENCODING", "",
                   join({"The text is ", name, ", and glTF requires UTF-8; it is converted."}));
    text = rewritten = std::move(*converted);
  }
  if (const char* const other = other_file_type(text)) {
    report.refuse("NOT_GLTF", other);
    return std::nullopt;
  }

  if (std::optional<std::string> block = fenced_block(text)) {
    report.error(
        "INVALID_JSON", "",
        "The text is Markdown, not JSON; its first fenced block is read, and all else is skipped.");
    text = rewritten = std::move(*block);
  }

  Scanned clean = scan(text, sections, needs_all, unparsed);
  if (!clean.syntax_error) return std::move(clean.root);

  Repair repair(text, report);
  const std::string unmended = std::exchange(rewritten, repair.take_text());
  if (!unmended.empty()) text = unmended;
  Scanned mended = scan(rewritten, sections, needs_all, unparsed);
  if (mended.syntax_error) {
    const std::size_t offset = repair.original_offset(mended.syntax_error->offset);
    report.refuse("INVALID_JSON", join({"At ", Locator(text).at(offset), ": ",
                                        offset >= text.size() ? "the text is cut off: " : "",
                                        mended.syntax_error->reason, "."}));
  }
  return std::move(mended.root);
}

}  // namespace GLTFMAT_JSON_ABI
}  // namespace gltfmat::detail
