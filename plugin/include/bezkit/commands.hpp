#pragma once

#include <bezkit/document.hpp>
#include <bezkit/value.hpp>

#include <map>
#include <span>

class TopoDS_Shape;

// The command table. Each operation is declared once, and every host builds its parser and its help
// from that declaration.

namespace bezkit::commands {

enum class Type { flag, integer, number, text, integers, numbers };

namespace detail {

/// What an argument's text may hold beside plain numbers: 0.1mm, 3-7, G2 or C2, only G2.
enum class Notation { plain, length, ranges, level, geometric_level };

}  // namespace detail

struct Parameter {
    /// As typed after the dashes: "max-degree".
    std::string name;
    Type type;
    /// What stands for its value in help: "T,...".
    std::string placeholder;
    std::string help;
    /// Its value when none is given. A flag is then false, and anything else stays undefined.
    Value fallback{};
    bool required = false;
    /// The fallback is in millimetres, and is scaled to the unit of the curves.
    bool is_length = false;
    /// `is_length` implies the notation of a length.
    detail::Notation notation = detail::Notation::plain;
};

/// By parameter name. Text is read as the parameter's type, so "0.25,0.5" serves as a list.
using Arguments = std::map<std::string, Value, std::less<>>;

/// What a command works on: nothing, one set of paths, one that may be left out, or one or two.
enum class Takes { nothing, paths, optional_paths, paths_and_other };

/// What a command makes: paths, rows of a report, or the file that its argument "output" names.
enum class Gives { paths, rows, file };

struct Result {
    Document document{};
    std::vector<Row> rows{};
    /// Remarks for the user, a sentence each.
    std::vector<std::string> notes{};
    /// False if something that was asked for does not hold, such as `check`'s "require".
    bool passed = true;
};

namespace detail {

class Request;

/// Where a command's form in DRAW departs from the usual one.
struct DrawForm {
    /// If not 0, the command takes this many objects, and every word before them names a result.
    std::size_t objects = 0;
    /// A report of one row comes back as that row's dict, not as a list of one dict.
    bool unwrap = false;
    /// Each row comes back as this cell alone.
    std::string only_key{};
};

}  // namespace detail

struct Command {
    std::string name;
    /// One line.
    std::string summary;
    /// What is guaranteed, and what the result holds.
    std::string description;
    Takes takes = Takes::paths;
    Gives gives = Gives::paths;
    std::vector<Parameter> parameters{};
    /// Parameters that DRAW and Python also take without their names, in this order.
    std::vector<std::string> positional{};
    /// A shell command line, and a line of Tcl that works on the curves `c` and `d`.
    std::string example;
    std::string draw_example;
    /// Hosts call `run`, which checks the arguments first.
    Result (*implementation)(const detail::Request&) = nullptr;
    detail::DrawForm draw{};
    /// Whether the paths that it makes go with the input's, as a blend does, and do not stand for
    /// them.
    bool adds_to_input = false;
};

/// Every command, in the order of the help.
std::span<const Command> table();

/// Throws InvalidArgument for an unknown name.
const Command& find(std::string_view name);

/// Throws InvalidArgument for an unknown, missing or ill-typed argument; nothing but a
/// bezkit::Error or std::bad_alloc is ever thrown. `other` is the second input of
/// `paths_and_other`.
Result run(const Command& command, const Document& input, const Arguments& arguments = {},
           const Document* other = nullptr);

/// The same on the edges of a shape, in millimetres.
Result run(const Command& command, const TopoDS_Shape& input, const Arguments& arguments = {});

/// The library's version, such as "1.0.0".
std::string_view version();

}  // namespace bezkit::commands
