#pragma once

#include <bezkit/formats.hpp>

#include "cli/syntax.hpp"
#include "files/read_picked.hpp"

namespace bezkit::cli {

/// Takes the options of these parameters out of `options`.
commands::Arguments take(commands::Arguments& options,
                         const std::vector<commands::Parameter>& parameters);

/// Takes one option out; undefined if it was not given.
commands::Value take(commands::Arguments& options, const std::string& name);

/// Where a command's curves come from: the command line itself, or files.
class Input {
public:
    /// Takes its options out of `options`.
    explicit Input(commands::Arguments& options);

    /// For when a writer prints by itself, and so could not remove the bar first.
    void hide_progress() { options_.read.progress = {}; }

    const formats::ReadOptions& reading() const { return options_.read; }

    /// The reading, and the face or section that is picked.
    const formats::ConvertOptions& options() const { return options_; }

    /// The curves that were typed in place of a file, if any were.
    const std::optional<Document>& typed() const { return typed_; }

    /// Notes on the options for reading, for a command that reads no file.
    std::vector<std::string> idle_options() const;

    /// The typed curves and then the files, read within at most `tolerance`. Prints their notes.
    formats::detail::PickedInputs read(const std::vector<std::string>& files,
                                       double tolerance) const;

private:
    formats::ConvertOptions options_;
    std::optional<Document> typed_;
};

}  // namespace bezkit::cli
