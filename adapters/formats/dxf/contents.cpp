// One pass over the file's sections, which sorts its records into layers, blocks and model space.

#include "formats/dxf/contents.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "formats/dxf/entities.hpp"
#include "formats/dxf/units.hpp"
#include "text/ascii.hpp"
#include "text/escaping.hpp"

namespace bezkit::formats::detail::dxf {
namespace {

enum class Section { entities, blocks, without_geometry };

/// What is in no known section is taken for entities, so that none of it is lost in silence.
Section section_named(std::string_view name) {
    constexpr std::string_view without_geometry[] = {"CLASSES", "TABLES", "OBJECTS",
                                                     "THUMBNAILIMAGE", "ACDSDATA"};
    if (std::ranges::count(without_geometry, name) > 0) return Section::without_geometry;
    return name == "BLOCKS" ? Section::blocks : Section::entities;
}

bool is_paper_space(std::string_view block) {
    return starts_in_any_case(block, "*PAPER_SPACE") || starts_in_any_case(block, "$PAPER_SPACE");
}

class ContentsReader {
public:
    ContentsReader(std::string_view bytes, Findings& findings)
        : findings_(findings),
          records_(bytes),
          names_(bytes, findings),
          tables_(contents_, names_),
          entities_(records_, tables_, findings) {}

    Contents read() && {
        while (!records_.at_end() && !records_.is_cut_off()) {
            if (is_entity(records_.current().label.type)) {
                take_entity();
            } else {
                take_other();
            }
        }
        check_end();
        return std::move(contents_);
    }

private:
    bool is_entity(std::string_view type) const {
        if (section_ == Section::without_geometry) return is_geometry(type);
        return type != "SECTION" && type != "ENDSEC" && type != "BLOCK" && type != "ENDBLK";
    }

    void take_entity() {
        std::optional<Entity> entity = entities_.take(owner_);
        if (!entity) return;
        if (block_) {
            contents_.blocks[*block_].entities.push_back(std::move(*entity));
        } else if (!in_repeated_block_ && is_geometry(entity->label.type)) {
            findings_.damage(entity->label.with("is neither in a block nor among the entities"));
        }
    }

    void take_other() {
        const Record& record = records_.current();
        const std::string& type = record.label.type;
        if (const std::optional<std::string> garbling = record.garbling()) {
            const bool is_harmless = section_ == Section::without_geometry && type != "SECTION";
            is_harmless ? findings_.flaw(*garbling) : findings_.damage(*garbling);
        }
        if (type == "SECTION") start_section(record);
        if (type == "ENDSEC") enter(Section::entities);
        if (type == "BLOCK") start_block(record);
        if (type == "ENDBLK") enter(section_);
        if (type == "LAYER") define_layer(record);
        if (const auto fault = record.malformed_number()) findings_.flaw(*fault);
        records_.advance();
    }

    /// Outside any block.
    void enter(Section section) {
        section_ = section;
        owner_ = Owner::entities_section;
        in_repeated_block_ = false;
        block_.reset();
        if (section == Section::entities) block_ = model_space_block;
    }

    void start_section(const Record& record) {
        enter(section_named(to_upper(record.text(2))));
        // The header's variables each have their name in group 9, and then their value.
        for (std::size_t i = 0; i + 1 < record.groups.size(); ++i) {
            if (record.groups[i].code != 9) continue;
            const std::string name = to_upper(trimmed(record.groups[i].text));
            const Group& value = record.groups[i + 1];
            if (name == "$ACADVER") names_.set_release(trimmed(value.text));
            if (name == "$DWGCODEPAGE") names_.set_code_page(trimmed(value.text));
            if (name == "$INSUNITS") read_unit(record.label.in_binary, value);
        }
    }

    void read_unit(bool in_binary, const Group& value) {
        const Record variable{{"$INSUNITS", "", value.position, in_binary}, {value}};
        try {
            const int code = variable.integer(value);
            if (!is_unit_code(code)) variable.fail(fmt::format("is {}, which is no unit", code));
            contents_.unit_code = code;
        } catch (const Malformed& error) {
            findings_.damage(error.what());
        }
    }

    void define_layer(const Record& record) {
        try {
            tables_.define_layer(record);
        } catch (const Malformed& error) {
            findings_.flaw(error.what());
        }
    }

    void start_block(const Record& record) {
        const std::string_view name = record.text(record.text(2).empty() ? 3 : 2);
        const bool is_layout = is_paper_space(name);
        // A layout's entities go with those of model space, to be counted as left out.
        const Index index = is_layout ? model_space_block : tables_.block(name);
        owner_ = is_layout ? Owner::paper_space : Owner::block;
        block_ = index;
        Block& block = contents_.blocks[index];
        in_repeated_block_ = index != model_space_block && block.is_defined;
        if (in_repeated_block_) {
            findings_.flaw(record.label.with(
                fmt::format("defines {} again, and is ignored", excerpt(block.name))));
            block_.reset();
        } else if (index != model_space_block) {
            define_block(record, block);
        }
    }

    static void define_block(const Record& record, Block& block) {
        constexpr int external_flags = 4 | 8;
        block.is_defined = true;
        try {
            if (record.garbling()) record.fail("may have lost its base point");
            if (record.find(10) || record.find(20)) block.base = record.point(10);
            block.is_external = (record.integer_or(70, 0) & external_flags) != 0;
        } catch (const Malformed& error) {
            block.fault = fmt::format("is malformed: {}", error.what());
        }
    }

    void check_end() {
        const Record& last = records_.current();
        if (records_.at_end()) {
            if (!trimmed(records_.rest()).empty())
                findings_.flaw(last.label.with("is followed by more, which is not read"));
            return;
        }
        Label end = last.label;
        end.position = records_.position();
        const std::string cut =
            fmt::format("it is cut off at {}, in {}: EOF is missing", end.place(), end.name());
        // In a binary file nothing can be found after garbled bytes, not even the end.
        findings_.damage(end.in_binary ? last.garbling().value_or(cut) : cut);
    }

    Findings& findings_;
    Contents contents_;
    Records records_;
    NameDecoder names_;
    Tables tables_;
    EntityReader entities_;
    Section section_ = Section::entities;
    Owner owner_ = Owner::entities_section;
    /// Where entities go. There is none between the blocks, and in sections without geometry.
    std::optional<Index> block_ = model_space_block;
    bool in_repeated_block_ = false;
};

}  // namespace

Contents read_contents(std::string_view bytes, Findings& findings) {
    return ContentsReader(bytes, findings).read();
}

}  // namespace bezkit::formats::detail::dxf
