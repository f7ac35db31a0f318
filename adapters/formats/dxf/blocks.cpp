#include "formats/dxf/blocks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "source/limits.hpp"
#include "text/escaping.hpp"

namespace bezkit::formats::detail::dxf {
namespace {

/// Model space has no links, so that its sound inserts outlast the others.
Graph::Survey survey_of(const std::vector<Block>& blocks) {
    std::vector<Graph::Link> links;
    for (Index parent = model_space_block + 1; parent < blocks.size(); ++parent) {
        for (const Entity& entity : blocks[parent].entities) {
            if (const auto* insert = std::get_if<Insert>(&entity.content))
                links.push_back({parent, insert->block});
        }
    }
    return Graph(blocks.size(), links).survey(Graph::Links::refer);
}

void check_insert(Entity& entity, const std::vector<Block>& blocks) {
    const auto* insert = std::get_if<Insert>(&entity.content);
    if (!insert) return;
    const Block& block = blocks[insert->block];
    const std::string_view fault =
        block.is_defined ? std::string_view(block.fault) : "is not in the file";
    if (!fault.empty()) {
        entity.content = Damaged{entity.label.with(
            fmt::format("places the block {}, which {}", excerpt(block.name), fault))};
    } else if (block.is_external) {
        entity.content = Unread{"INSERT of an external reference"};
    }
}

/// How many items each entity and block comes to. They are doubles, which cannot wrap around.
class ItemCounts {
public:
    ItemCounts(const Contents& contents, const std::vector<Index>& children_first)
        : layers_(contents.layers), of_block_(contents.blocks.size()) {
        // Every path has a copy of its layer's name, so a very long one weighs as segments do.
        constexpr std::size_t bytes_per_item = 256;
        for (const Layer& layer : layers_)
            of_name_ = std::max(of_name_, layer.part.size() / bytes_per_item);
        for (const Index block : children_first) {
            for (const Entity& entity : contents.blocks[block].entities)
                of_block_[block] += of(entity);
        }
    }

    double of(const Entity& entity) const {
        if (entity.layer != layer_zero && layers_[entity.layer].is_frozen) return 1;
        if (const auto* shape = std::get_if<Shape>(&entity.content))
            return static_cast<double>(shape->path.segments().size() + of_name_);
        if (const auto* insert = std::get_if<Insert>(&entity.content))
            return (1 + of_block_[insert->block]) * insert->columns * insert->rows;
        return 1;
    }

private:
    const std::vector<Layer>& layers_;
    std::vector<double> of_block_;
    std::size_t of_name_ = 0;
};

void limit_size(std::vector<Entity>& model, const ItemCounts& counts, Findings& findings) {
    double total = 0;
    for (Entity& entity : model) {
        if (total + counts.of(entity) <= limits::drawn_items) {
            total += counts.of(entity);
            continue;
        }
        findings.damage(entity.label.with(fmt::format(
            "takes the drawing past the limit of {} entities and segments", limits::drawn_items)));
        entity.content = Damaged{};
    }
}

}  // namespace

void check_blocks(Contents& contents, Findings& findings) {
    std::vector<Block>& blocks = contents.blocks;
    const Graph::Survey survey = survey_of(blocks);
    blocks[model_space_block].fault = "is model space itself";
    for (const auto& [block, cause] : survey.faults) blocks[block].fault = cause;
    for (Block& block : blocks) {
        for (Entity& entity : block.entities) check_insert(entity, blocks);
    }
    limit_size(blocks[model_space_block].entities, ItemCounts(contents, survey.children_first),
               findings);
}

}  // namespace bezkit::formats::detail::dxf
