#include "formats/dxf/tables.hpp"

#include "formats/dxf/dxf_file.hpp"
#include "text/ascii.hpp"
#include "text/numbers.hpp"

namespace bezkit::formats::detail::dxf {
namespace {

/// It is extended data: the strings after the first, since a long one takes several.
std::string description_of(const Record& layer) {
    std::string description;
    bool is_ours = false;
    int strings = 0;
    for (const Group& group : layer.groups) {
        if (group.code == 1001) is_ours = to_upper(trimmed(group.text)) == "ACAECLAYERSTANDARD";
        if (group.code == 1000 && is_ours && ++strings > 1) description += group.text;
    }
    return description;
}

/// Whether the writer would give the part a layer of this name. Other descriptions are only prose.
bool is_layer_for(std::string_view part, std::string_view name) {
    const std::string wanted = layer_name(part);
    return name == wanted || (name.starts_with(wanted + " (") && name.ends_with(')') &&
                              is_number(name.substr(0, name.size() - 1).substr(wanted.size() + 2)));
}

}  // namespace

Tables::Tables(Contents& contents, NameDecoder& names) : contents_(contents), names_(names) {
    contents.layers.emplace_back();
    layers_.by_key = {{"0", layer_zero}, {"", layer_zero}};
    contents.blocks.push_back({.name = "*Model_Space", .is_defined = true});
    blocks_.by_key = {{"*MODEL_SPACE", model_space_block}, {"$MODEL_SPACE", model_space_block}};
}

template <class Entry>
Index Tables::find_or_add(std::string_view bytes, Lookup& lookup, std::vector<Entry>& entries) {
    const auto [spelling, is_new_spelling] = lookup.by_bytes.try_emplace(bytes);
    if (is_new_spelling) {
        std::string name = names_.decode(bytes);
        const auto [entry, is_new] =
            lookup.by_key.try_emplace(name_key(name), static_cast<Index>(entries.size()));
        if (is_new) entries.push_back({std::move(name)});
        spelling->second = entry->second;
    }
    return spelling->second;
}

Index Tables::layer(std::string_view name) {
    return find_or_add(name, layers_, contents_.layers);
}

Index Tables::block(std::string_view name) {
    return find_or_add(name, blocks_, contents_.blocks);
}

void Tables::define_layer(const Record& record) {
    constexpr int frozen_flag = 1;
    if (record.text(2).empty()) return;
    const Index index = layer(record.text(2));
    Layer& defined = contents_.layers[index];
    if (const std::string description = description_of(record); !description.empty()) {
        std::string part = names_.decode(description);
        if (index != layer_zero && is_layer_for(part, defined.part)) defined.part = std::move(part);
    }
    defined.is_frozen = (record.integer_or(70, 0) & frozen_flag) != 0;
    // A layer is switched off by the sign of its colour.
    defined.is_off = record.integer_or(62, 0) < 0;
}

}  // namespace bezkit::formats::detail::dxf
