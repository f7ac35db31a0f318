#pragma once

#include <bezkit/formats.hpp>

#include "occt/exceptions.hpp"

namespace bezkit::formats::detail {

/// Runs `work`, and makes a fault of the curves or of OCCT a FileError that names `file`. A wrong
/// argument stays what it is.
template <class Work>
auto naming_the_file(const std::filesystem::path& file, const Work& work) {
    try {
        return occt::detail::catching_occt_errors<FileError>(file.string(), work);
    } catch (const Undefined& error) {
        throw FileError(file.string() + ": " + error.what());
    } catch (const NotConverged& error) {
        throw FileError(file.string() + ": " + error.what());
    } catch (const InvalidCurve& error) {
        throw FileError(file.string() + ": " + error.what());
    }
}

}  // namespace bezkit::formats::detail
