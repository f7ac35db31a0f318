#pragma once

#include <bezkit/commands.hpp>

namespace bezkit::cli {

/// A command as the shell has it: the table's declaration, with its files and the shell's options.
struct Syntax {
    std::string name;
    std::string summary;
    std::string description;
    std::string example;
    /// The words that are not options, as help shows them: "INPUT [OTHER]".
    std::string files;
    std::vector<commands::Parameter> parameters;
};

/// Every command of the table, and `draw`.
std::vector<Syntax> syntaxes();

/// What was typed.
struct Invocation {
    std::string command;
    std::vector<std::string> files;
    /// As text. An option that came several times has a list of texts.
    commands::Arguments options;
};

/// Parses the command line. Gives nothing if it has printed help or the version instead, and throws
/// InvalidArgument for wrong usage.
std::optional<Invocation> parse(int argc, const char* const* argv);

/// The options for reading the input, which every command that has one takes.
std::vector<commands::Parameter> input_parameters();

/// The options of `convert` for many files.
std::vector<commands::Parameter> job_parameters();

}  // namespace bezkit::cli
