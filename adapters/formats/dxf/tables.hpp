#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "formats/dxf/contents.hpp"
#include "formats/dxf/names.hpp"

namespace bezkit::formats::detail::dxf {

/// Finds layers and blocks by name, whatever its case. One that is new is added to the contents, so
/// it may be used before it is defined. The names' bytes must outlive the tables.
class Tables {
public:
    Tables(Contents& contents, NameDecoder& names);

    Index layer(std::string_view name);
    Index block(std::string_view name);

    /// From a LAYER record. Throws Malformed.
    void define_layer(const Record& record);

private:
    struct Lookup {
        /// Saves decoding a name each time that it is used.
        std::unordered_map<std::string_view, Index> by_bytes;
        std::unordered_map<std::string, Index> by_key;
    };

    template <class Entry>
    Index find_or_add(std::string_view bytes, Lookup& lookup, std::vector<Entry>& entries);

    Contents& contents_;
    NameDecoder& names_;
    Lookup layers_;
    Lookup blocks_;
};

}  // namespace bezkit::formats::detail::dxf
