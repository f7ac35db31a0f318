#include "formats/step/as_written.hpp"

#include <bezkit/detail/cubic_fit.hpp>
#include <bezkit/detail/gaps.hpp>
#include <bezkit/split.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "formats/step/inspection.hpp"
#include "formats/step/parser.hpp"
#include "formats/step/part_loader.hpp"
#include "formats/step/topology.hpp"
#include "source/limits.hpp"

namespace bezkit::formats::detail::step {
namespace {

/// Says why the file has to go through OCCT.
class NeedsOcct : public Error {
public:
    using Error::Error;
};

/// A product, a representation, an item or a whole file, with all that it places.
struct Node {
    struct Child {
        const Node* node;
        /// Nothing for what is simply part of it.
        std::optional<Affine> placement{};
        std::string name{};
    };

    std::string name{};
    Outline outline{};
    std::vector<Child> children{};
    /// The segments and instances that it gives, and how deep these lie.
    std::size_t items = 1;
    int depth = 1;
    bool has_edges = false;

    void add(Child child) {
        items += child.node->items;
        depth = std::max(depth, child.node->depth + 1);
        has_edges |= child.node->has_edges;
        children.push_back(std::move(child));
        if (items > limits::placed_items) {
            throw Unreadable(
                fmt::format("it places more than the limit of {} items", limits::placed_items));
        }
    }
};

/// Builds the nodes of one file.
class NodeBuilder {
public:
    NodeBuilder(CheckedFile& checked, std::deque<Node>& nodes, const Reading& reading)
        : checked_(checked),
          file_(checked.file()),
          assembly_(checked.assembly()),
          nodes_(nodes),
          reading_(reading),
          taken_(file_.size()) {
        for (const bool of_aspects : {false, true}) {
            for (const Index group : assembly_.groups()) {
                for (const Member& member : *assembly_.members_of(group)) {
                    if (member.is_aspect == of_aspects) read_items(member);
                }
            }
        }
    }

    bool has_edges() const { return has_edges_; }
    /// The representations, items, faces, edges and curves that were read.
    const std::vector<bool>& taken() const { return taken_; }

    /// The products that have no shape here get that of their part files.
    const Node& link(PartLoader& loader, const std::vector<const Node*>& files) {
        std::vector<Index> parts;
        std::vector<std::vector<std::string>> names;
        const std::set<Index> filled = groups_with_content();
        for (const auto& [product, file_names] : checked_.part_files()) {
            if (!is_label(file_[product]) || filled.contains(product)) continue;
            parts.push_back(product);
            names.push_back(file_names);
        }
        const auto contents = loader.load_parts(names, reading_.findings);
        for (std::size_t i = 0; i < parts.size(); ++i) {
            if (const auto content = contents[i]) node(parts[i]).add({files[*content], Affine{}});
        }
        for (const Index group : assembly_.groups()) link_members(group);
        Node& whole = nodes_.emplace_back();
        for (const Index root : assembly_.roots()) whole.add({&node(root), Affine{}});
        return whole;
    }

private:
    Node& node(Index entity) {
        Node*& known = by_entity_[entity];
        if (!known) known = &nodes_.emplace_back();
        return *known;
    }

    /// An aspect that only points at faces or curves of its product adds nothing.
    void read_items(const Member& use) {
        const std::vector<Member>* members = assembly_.members_of(use.content);
        if (!members || is_label(file_[use.content]) || taken_[use.content]) return;
        const auto is_taken = [&](const Member& item) { return taken_[item.content]; };
        if (use.is_aspect && std::any_of(members->begin(), members->end(), is_taken)) return;
        taken_[use.content] = true;
        for (const Member& member : *members) {
            if (member.placed_by != missing) {
                taken_[member.placed_by] = true;
            } else if (!by_entity_.contains(member.content)) {
                read_item(member.content);
            }
        }
    }

    void read_item(Index item) try {
        taken_[item] = true;
        if (!is_geometric_set(file_[item]))
            return set_outline(node(item),
                               read_topology(checked_, item, taken_, reading_.findings));
        Node& set = node(item);
        for (const Value member : members(file_[item])) {
            const Index element = member.target();
            if (element == missing || checked_.dropped()[element]) continue;
            set.add({&element_node(element, checked_.units().of(item))});
        }
    } catch (const NeedsSurface& error) {
        throw NeedsOcct(file_.describe(error.fault()));
    }

    /// Representations with different units may share a curve.
    const Node& element_node(Index element, const Units& units) {
        Node*& known = elements_[{element, units.length, units.angle}];
        if (known) return *known;
        known = &nodes_.emplace_back();
        const Value entity = file_[element];
        if (is_curve(entity)) {
            taken_[element] = true;
            set_outline(*known, read_free_curve(checked_, element, units, reading_.findings));
        } else if (!entity.is_like("POINT") && !entity.is_like("PLACEMENT")) {
            throw NeedsSurface(element, "has no edges in the file");
        }
        return *known;
    }

    void set_outline(Node& own, Outline outline) {
        for (const Outline::Piece& piece : outline.pieces) {
            const auto* spline = std::get_if<parametric::Spline>(&piece.span.arc.form);
            own.items += spline ? (*spline)->segments().size() : 1;
        }
        own.has_edges = !outline.pieces.empty();
        has_edges_ |= own.has_edges;
        own.outline = std::move(outline);
    }

    std::set<Index> groups_with_content() const {
        std::set<Index> filled;
        for (const Index group : assembly_.groups()) {
            for (const Member& member : *assembly_.members_of(group)) {
                if (member.placed_by != missing || by_entity_.contains(member.content) ||
                    filled.contains(member.content))
                    filled.insert(group);
            }
        }
        return filled;
    }

    void link_members(Index group) {
        Node& own = node(group);
        if (is_label(file_[group])) {
            own.name = name_of_product(file_, group);
        } else if (!taken_[group]) {
            return;
        }
        for (const Member& member : *assembly_.members_of(group)) {
            const bool is_placed = member.placed_by != missing;
            own.add({&node(member.content),
                     is_placed ? std::optional(member.placement) : std::nullopt,
                     name_of_occurrence(file_, member.placed_by)});
        }
        if (own.depth > limits::reference_depth) {
            throw Unreadable(
                file_.describe({group, fmt::format("is nested deeper than the limit of {}",
                                                   limits::reference_depth)}));
        }
    }

    CheckedFile& checked_;
    const StepFile& file_;
    const Assembly& assembly_;
    std::deque<Node>& nodes_;
    const Reading& reading_;
    std::vector<bool> taken_;
    std::unordered_map<Index, Node*> by_entity_;
    std::map<std::tuple<Index, double, double>, Node*> elements_;
    bool has_edges_ = false;
};

/// Reads a file and its part files into nodes.
class FileReader {
public:
    explicit FileReader(const Reading& reading)
        : reading_(reading), loader_(reading, [this](const Source& source, Findings& findings) {
              return add_file(source.bytes, findings);
          }) {}

    const Node& read(Source& source) { return *files_[loader_.open(source, reading_.findings)]; }

private:
    std::size_t add_file(std::string_view text, Findings& findings) {
        const Reading reading{reading_.options, reading_.need, reading_.known, findings};
        CheckedFile checked(parse(text, findings), reading);
        const StepFile& file = checked.file();
        auto builder = std::make_unique<NodeBuilder>(checked, nodes_, reading);
        const bool is_bare = !builder->has_edges() && checked.part_files().empty();
        if ((is_bare || findings.has_damage()) && checked.adopt(builder->taken()))
            builder = std::make_unique<NodeBuilder>(checked, nodes_, reading);
        const auto is_settled = [&](Index item) {
            return builder->taken()[item] || checked.dropped()[item];
        };
        for (const std::string& note :
             list_unreached(file, checked.structure(), is_settled, [](Index) { return true; }))
            findings.note(note);
        if (!checked.units().main().has_length && builder->has_edges())
            findings.flaw("it names no unit of length, so millimetres are taken");
        const Node& whole = builder->link(loader_, files_);
        files_.push_back(&whole);
        return files_.size() - 1;
    }

    const Reading& reading_;
    PartLoader loader_;
    std::deque<Node> nodes_;
    std::vector<const Node*> files_;
};

/// Gives each instance its paths, named and numbered as they are by way of OCCT.
class Placer {
public:
    explicit Placer(const Reading& reading) : reading_(reading) {}

    Document run(const Node& whole) {
        Part unnamed;
        std::set<const Node*> seen;
        place(whole, {}, unnamed, seen);
        return std::move(document_);
    }

private:
    struct Part {
        std::string name;
        std::size_t edges = 0;
    };

    /// What one instance reaches in several ways is `seen`, and placed once.
    void place(const Node& node, const Affine& placement, Part& owner,
               std::set<const Node*>& seen) {
        if (!seen.insert(&node).second) return;
        Part own{node.name};
        Part& part = own.name.empty() ? owner : own;
        add_outline(node.outline, placement, part);
        for (const Node::Child& child : node.children) {
            if (!child.placement) {
                place(*child.node, placement, part, seen);
                continue;
            }
            Part instance{child.name};
            std::set<const Node*> its_own;
            place(*child.node, placement * *child.placement, child.name.empty() ? part : instance,
                  its_own);
        }
    }

    void add_outline(const Outline& outline, const Affine& placement, Part& part) {
        std::vector<std::optional<std::size_t>> numbers;
        for (const Outline::Piece& piece : outline.pieces) {
            std::string name =
                fmt::format("{}{}edge {}", part.name, part.name.empty() ? "" : "/", ++part.edges);
            numbers.push_back(
                add_path(piece, placement, outline.name.empty() ? name : outline.name, part));
        }
        for (const Wire& wire : outline.wires) {
            Wire placed{.steps = {}, .closed = wire.closed};
            if (wire.face) placed.face = faces_ + *wire.face;
            for (const auto [piece, reversed] : wire.steps) {
                if (const auto number = numbers[piece]) placed.steps.push_back({*number, reversed});
            }
            if (!placed.steps.empty()) document_.wires.push_back(std::move(placed));
        }
        faces_ += outline.faces;
        document_.degenerate_edges += outline.degenerate_edges;
    }

    std::optional<std::size_t> add_path(const Outline::Piece& piece, const Affine& placement,
                                        const std::string& name, const Part& part) try {
        const double scale = norm(placement.x);
        auto [path, deviation] = to_path(piece.span.arc, reading_.tolerance() / scale);
        if (extent(path) <= bezkit::detail::rounding_error(path)) {
            ++document_.degenerate_edges;
            return std::nullopt;
        }
        if (placement != Affine{}) path = transform(path, placement);
        if (piece.span.backwards) path = reverse(path);
        document_.paths.push_back({std::move(path), name, std::string(kind_of(piece.span.arc)),
                                   deviation * scale, piece.closed, part.name});
        return document_.paths.size() - 1;
    } catch (const bezkit::detail::ToleranceTooFine&) {
        throw;
    } catch (const Error& error) {
        reading_.findings.damage(fmt::format("{}: {}", name, error.what()));
        return std::nullopt;
    }

    const Reading& reading_;
    Document document_;
    std::size_t faces_ = 0;
};

}  // namespace

std::optional<Document> read_as_written(Source& source, const Reading& reading) try {
    // What it finds counts only if it gets through.
    Findings findings = reading.findings;
    const Reading trial{reading.options, reading.need, reading.known, findings};
    const Progress& progress = reading.options.progress;
    if (progress) progress("reading", 0);
    FileReader reader(trial);
    const Node& whole = reader.read(source);
    if (progress) progress("reading", 0.9);
    if (!whole.has_edges) throw NeedsOcct("no edge or curve is written in it");
    Document document = Placer(trial).run(whole);
    reading.findings = std::move(findings);
    return document;
} catch (const NeedsOcct& error) {
    reading.findings.note(
        fmt::format("it is read through OCCT, and not as written: {}", error.what()));
    return std::nullopt;
}

}  // namespace bezkit::formats::detail::step
