#pragma once

#include <bezkit/formats.hpp>

#include <initializer_list>
#include <string>
#include <vector>

// Files made in memory, and what reading them gives.

namespace bezkit::test {

inline const formats::ReadOptions salvage{.salvage = true};
inline const formats::ReadOptions as_written{.as_written = true};

/// Reads the bytes from a file named "sample", with no ending.
Document read_bytes(std::string_view bytes, const formats::ReadOptions& options = {});

/// Checks that the bytes are refused in one line that names the file and has each of `words`.
void check_refused(std::string_view bytes, std::initializer_list<std::string_view> words,
                   const formats::ReadOptions& options = {});

/// Whether one note has all of `words`.
bool has_note(const Document& document, std::initializer_list<std::string_view> words);

/// Whether the documents have the same curves, to the bit, whatever their names.
bool have_same_curves(const Document& a, const Document& b);

double total_length(const Document& document);

/// With the first `old`, which must be there, or with every one.
std::string replaced(std::string text, std::string_view old, std::string_view replacement);
std::string all_replaced(std::string_view text, std::string_view old, std::string_view replacement);

std::string gzipped(std::string_view bytes);

/// A STEP file in millimetres of the part "curve", whose shape is the item #11 among `entities`.
/// They may have the numbers 11 to 19, and any from 30.
std::string step_file(std::string_view entities);

/// The same with the curves listed, such as "#12,#13", as that item.
std::string step_curves(std::string_view list, std::string_view entities);

/// CARTESIAN_POINTs numbered from `first`, each given as "1.,2.,0.".
std::string step_points(int first, std::initializer_list<std::string_view> points);

struct IgesEntity {
    /// "110,0.,0.,0.,1.,0.,0.;"
    std::string parameters;
    int form = 0;
    int transformation = 0;
    int colour = 0;
};

/// Entity i is D(2i + 1). The unit is IGES's flag and name.
std::string iges_file(const std::vector<IgesEntity>& entities, std::string_view unit = "2,2HMM");

/// A box, 1 by 2 by 3, as a BREP file.
std::string brep_box(bool binary = false);

}  // namespace bezkit::test
