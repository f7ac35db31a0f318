#include "formats/dxf/dxf_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <sstream>
#include <utility>

#include "system/locale.hpp"
#include "text/escaping.hpp"

namespace bezkit::formats::detail {
namespace {

/// The objects that others refer to. The rest are numbered as they come.
enum Handle : std::size_t { model_space = 1, paper_space, root, group_list, plot_styles, normal };

constexpr std::size_t longest_string = 255;

/// $INSUNITS, in the order of Unit.
constexpr std::array<std::size_t, 6> unit_codes{13, 4, 5, 6, 1, 2};

std::string hexadecimal(std::size_t handle) {
    return fmt::format("{:X}", handle);
}

/// DXF has a line for each value, so it writes a line break as ^J and a caret as "^ ".
std::string escaped(std::string_view text) {
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (static_cast<unsigned char>(text[i]) < ' ') {
            result += {'^', static_cast<char>(text[i] + '@')};
        } else if (text[i] == '\\' && text.substr(i).size() > 2 && text[i + 2] == '+') {
            result += "\\U+005C";
        } else {
            result += text[i] == '^' ? "^ " : text.substr(i, 1);
        }
    }
    return result;
}

bool is_ascii(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

}  // namespace

std::string layer_name(std::string_view part) {
    std::string name(whole_characters(part, longest_string - 16));
    for (char& c : name) {
        const bool control = static_cast<unsigned char>(c) < ' ' || c == 0x7F;
        if (control || std::string_view("<>/\\\":;?*|,=`^").find(c) != std::string::npos) c = '_';
    }
    name.erase(name.find_last_not_of(' ') + 1);
    name.erase(0, name.find_first_not_of(' '));
    return name.empty() ? "_" : name;
}

DxfFile::DxfFile(Unit unit, std::vector<std::string> parts, const DxfPen& pen)
    : unit_(unit), pen_(pen) {
    // Names that differ only in case are one layer, and DEFPOINTS is never plotted.
    std::map<std::string, std::size_t> uses{{"0", 1}, {"defpoints", 1}};
    for (std::string& part : parts) {
        part = well_formed(part);
        const std::string wanted = layer_name(part);
        std::string name = part.empty() ? "0" : wanted;
        while (!part.empty() && !uses.emplace(system::detail::folded_case(name), 1).second) {
            name = fmt::format("{} ({})", wanted, ++uses[system::detail::folded_case(wanted)]);
        }
        layers_.push_back({std::move(name), std::move(part)});
    }
}

void DxfFile::group(int code, std::string_view text) {
    fmt::format_to(std::back_inserter(text_), "{:3}\n{}\n", code, text);
}

void DxfFile::real(int code, double number) {
    group(code, fmt::format("{}", number + 0.0));
}

void DxfFile::point(int code, const Point3& point) {
    for (int k = 0; k < 3; ++k) real(code + 10 * k, point[static_cast<std::size_t>(k)]);
}

/// Constant groups, as "code=value code=value".
void DxfFile::groups(std::string_view pairs) {
    std::istringstream words{std::string(pairs)};
    for (std::string word; words >> word;) group(std::stoi(word), word.substr(word.find('=') + 1));
}

std::size_t DxfFile::object(std::string_view type, std::size_t owner, std::size_t handle) {
    if (handle == 0) handle = next_handle_++;
    group(0, type);
    group(type == "DIMSTYLE" ? 105 : 5, hexadecimal(handle));
    group(330, hexadecimal(owner));
    return handle;
}

void DxfFile::entity(std::string_view type, std::string_view subclass, std::size_t part) {
    object(type, model_space);
    group(100, "AcDbEntity");
    group(8, layers_.at(part).name);
    if (pen_.colour_index) group(62, *pen_.colour_index);
    if (pen_.lineweight) group(370, *pen_.lineweight);
    if (pen_.true_colour) group(420, *pen_.true_colour);
    group(100, subclass);
}

std::size_t DxfFile::table(std::string_view name, std::size_t records) {
    groups(fmt::format("0=TABLE 2={} 5={:X} 330=0 100=AcDbSymbolTable 70={}", name, next_handle_,
                       std::min<std::size_t>(records, INT16_MAX)));
    return next_handle_++;
}

void DxfFile::record(std::string_view type, std::string_view subclass, std::size_t table,
                     std::string_view name, std::size_t handle) {
    object(type, table, handle);
    groups(fmt::format("100=AcDbSymbolTableRecord 100=AcDb{}TableRecord", subclass));
    group(2, name);
    if (type != "BLOCK_RECORD") group(70, "0");
}

void DxfFile::header() {
    // Release 2000 is what most programs read; 2007 has UTF-8 and true colours.
    const bool plain = std::ranges::all_of(layers_, is_ascii, &Layer::part) && !pen_.true_colour;
    groups(fmt::format(
        "0=SECTION 2=HEADER 9=$ACADVER 1={} 9=$DWGCODEPAGE 3=ANSI_1252 9=$HANDSEED 5={:X} "
        "9=$INSUNITS 70={} 9=$MEASUREMENT 70={} 9=$LUNITS 70=2 9=$EXTMIN",
        plain ? "AC1015" : "AC1021", next_handle_, unit_codes.at(static_cast<std::size_t>(unit_)),
        unit_ == Unit::inch || unit_ == Unit::foot ? 0 : 1));
    const auto [low, high] = extents_.value_or(Box3{});
    point(10, low);
    group(9, "$EXTMAX");
    point(10, high);
    group(0, "ENDSEC");
}

/// The file opens with all of the drawing in view.
void DxfFile::viewport_table() {
    const auto [low, high] = extents_.value_or(Box3{});
    const Point3 centre = (low + high) / 2;
    const double size = std::max(high[0] - low[0], high[1] - low[1]);
    record("VPORT", "Viewport", table("VPORT", 1), "*Active");
    groups(fmt::format("10=0 20=0 11=1 21=1 12={} 22={} 16=0 26=0 36=1 17=0 27=0 37=0 40={}",
                       centre[0], centre[1], size > 0 ? 1.1 * size : 1));
    groups("41=1.5 42=50 72=1000 0=ENDTAB");
}

void DxfFile::layer_table() {
    const auto is_named = [](const Layer& layer) { return !layer.part.empty(); };
    const auto named = static_cast<std::size_t>(std::ranges::count_if(layers_, is_named));
    const std::size_t owner = table("LAYER", named + 1);
    const auto add = [&](std::string_view name) {
        record("LAYER", "Layer", owner, name);
        group(62, pen_.colour_index.value_or(7));
        if (pen_.true_colour) group(420, *pen_.true_colour);
        groups(fmt::format("6=Continuous 370={} 390={:X}",
                           pen_.lineweight ? std::to_string(*pen_.lineweight) : "-3", +normal));
    };
    add("0");
    for (const Layer& layer : layers_) {
        if (!is_named(layer)) continue;
        add(layer.name);
        if (layer.name == layer.part) continue;
        // The part's own name goes into the layer's description.
        groups("1001=AcAecLayerStandard 1000=");
        const std::string description = escaped(layer.part);
        for (std::string_view rest = description; !rest.empty();) {
            const std::string_view line = whole_characters(rest, longest_string);
            group(1000, line);
            rest.remove_prefix(line.size());
        }
    }
    group(0, "ENDTAB");
}

void DxfFile::other_tables() {
    record("STYLE", "TextStyle", table("STYLE", 1), "Standard");
    groups("40=0 41=1 50=0 71=0 42=2.5 3=txt 4= 0=ENDTAB");
    for (const char* name : {"VIEW", "UCS"}) {
        table(name, 0);
        group(0, "ENDTAB");
    }
    const std::size_t programs = table("APPID", 2);
    for (const char* name : {"ACAD", "AcAecLayerStandard"})
        record("APPID", "RegApp", programs, name);
    group(0, "ENDTAB");
    const std::size_t dimension_styles = table("DIMSTYLE", 1);
    group(100, "AcDbDimStyleTable");
    record("DIMSTYLE", "DimStyle", dimension_styles, "Standard");
    group(0, "ENDTAB");
    const std::size_t spaces = table("BLOCK_RECORD", 2);
    record("BLOCK_RECORD", "Block", spaces, "*Model_Space", model_space);
    record("BLOCK_RECORD", "Block", spaces, "*Paper_Space", paper_space);
    group(0, "ENDTAB");
}

void DxfFile::line_type_table() {
    const std::size_t owner = table("LTYPE", 3);
    for (const char* name : {"ByBlock", "ByLayer", "Continuous"}) {
        record("LTYPE", "Linetype", owner, name);
        groups("3= 72=65 73=0 40=0");
    }
    group(0, "ENDTAB");
}

void DxfFile::blocks() {
    for (const Handle space : {model_space, paper_space}) {
        const char* entity =
            space == model_space ? "100=AcDbEntity 8=0" : "100=AcDbEntity 67=1 8=0";
        object("BLOCK", space);
        groups(fmt::format("{0} 100=AcDbBlockBegin 2={1} 70=0 10=0 20=0 30=0 3={1} 1=", entity,
                           space == model_space ? "*Model_Space" : "*Paper_Space"));
        object("ENDBLK", space);
        groups(fmt::format("{} 100=AcDbBlockEnd", entity));
    }
}

void DxfFile::objects() {
    object("DICTIONARY", 0, root);
    groups(
        fmt::format("100=AcDbDictionary 281=1 3=ACAD_GROUP 350={:X} 3=ACAD_PLOTSTYLENAME 350={:X}",
                    +group_list, +plot_styles));
    object("DICTIONARY", root, group_list);
    groups("100=AcDbDictionary 281=1");
    object("ACDBDICTIONARYWDFLT", root, plot_styles);
    groups(fmt::format(
        "100=AcDbDictionary 281=1 3=Normal 350={0:X} 100=AcDbDictionaryWithDefault 340={0:X}",
        +normal));
    object("ACDBPLACEHOLDER", plot_styles, normal);
}

void DxfFile::write(std::ostream& out) && {
    const std::string entities = std::exchange(text_, {});
    groups("0=SECTION 2=CLASSES 0=ENDSEC 0=SECTION 2=TABLES");
    viewport_table();
    line_type_table();
    layer_table();
    other_tables();
    groups("0=ENDSEC 0=SECTION 2=BLOCKS");
    blocks();
    groups("0=ENDSEC 0=SECTION 2=ENTITIES");
    const std::string before = std::exchange(text_, {});
    groups("0=ENDSEC 0=SECTION 2=OBJECTS");
    objects();
    groups("0=ENDSEC 0=EOF");
    const std::string after = std::exchange(text_, {});
    // The header comes last, as it holds the next free handle.
    header();
    out << text_ << before << entities << after;
}

}  // namespace bezkit::formats::detail
