#include "model/transformed_model.hpp"

#include <BRepBuilderAPI_GTransform.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <TDF_ChildIterator.hxx>
#include <TopExp.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_Editor.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <map>

#include "document/transformed.hpp"
#include "model/occt_session.hpp"
#include "model/rigid_model.hpp"
#include "model/xcaf_labels.hpp"
#include "occt/arc_shapes.hpp"
#include "occt/collections.hpp"
#include "occt/exceptions.hpp"

namespace bezkit::formats::detail {
namespace {

using bezkit::detail::Affine;
using bezkit::detail::even_scaling;
using occt::detail::to_similarity;

std::optional<double> scale_of(const Affine& map) {
    const std::optional<double> scale = uniform_scale(map, even_scaling);
    return scale && std::abs(*scale - 1) <= even_scaling ? 1 : scale;
}

Affine to_affine(const gp_Trsf& place) {
    const auto column = [&](int k) {
        return Point3{place.Value(1, k), place.Value(2, k), place.Value(3, k)};
    };
    return {column(1), column(2), column(3), column(4)};
}

/// Sub-shapes keep their order. Throws Undefined if the shape does not stay valid.
TopoDS_Shape image_of(const TopoDS_Shape& shape, const Affine& map) {
    if (map == Affine{}) return shape;
    const TopoDS_Shape source = baked(shape);
    if (const std::optional<double> scale = scale_of(map))
        return BRepBuilderAPI_Transform(source, to_similarity(map, *scale), true).Shape();
    TopoDS_Shape image =
        BRepBuilderAPI_GTransform(source, occt::detail::to_general(map), true).Shape();
    if (!BRepCheck_Analyzer(image).IsValid() && BRepCheck_Analyzer(source).IsValid())
        throw Undefined("the shape is no longer valid");
    return image;
}

class ModelCopy {
public:
    ModelCopy(const Model& target, const Affine& map)
        : shapes_(XCAFDoc_DocumentTool::ShapeTool(target.xcaf->Main())) {
        // A placement cannot scale or mirror, so that is done to the parts themselves.
        if (const std::optional<double> scale = scale_of(map)) {
            for_parts_ = Affine{
                {std::copysign(*scale, map.determinant()), 0, 0}, {0, *scale, 0}, {0, 0, *scale}};
        }
    }

    TDF_Label add(const TDF_Label& from, const Affine& map) {
        const TDF_Label to =
            XCAFDoc_ShapeTool::IsAssembly(from) ? add_assembly(from, map) : add_part(from, map);
        copy_attributes(from, to);
        return to;
    }

    void finish() { shapes_->UpdateAssemblies(); }
    bool lost_labels() const { return lost_labels_; }

private:
    /// Not the volumes and centroids that a file may state, as they no longer hold.
    static void copy_attributes(const TDF_Label& from, const TDF_Label& to) {
        XCAFDoc_Editor::CloneMetaData(from, to, nullptr, true, true, true, true, false);
        if (const std::string name = given_name(from); !name.empty()) set_name(to, name);
    }

    TDF_Label add_part(const TDF_Label& from, const Affine& map) {
        const TopoDS_Shape shape = XCAFDoc_ShapeTool::GetShape(from);
        const TopoDS_Shape image = image_of(shape, map);
        const TDF_Label to = shapes_->NewShape();
        shapes_->SetShape(to, image);
        occt::detail::IndexedShapes before;
        occt::detail::IndexedShapes after;
        TopExp::MapShapes(shape, before);
        TopExp::MapShapes(image, after);
        for (TDF_ChildIterator child(from); child.More(); child.Next()) {
            const int index = before.FindIndex(XCAFDoc_ShapeTool::GetShape(child.Value()));
            if (index == 0) continue;
            if (before.Extent() == after.Extent()) {
                copy_attributes(child.Value(), add_label(to, after(index), ""));
            } else {
                lost_labels_ = true;
            }
        }
        return to;
    }

    TDF_Label add_assembly(const TDF_Label& from, const Affine& map) {
        const TDF_Label to = shapes_->NewShape();
        for (TDF_ChildIterator child(from); child.More(); child.Next()) {
            TDF_Label referred;
            if (!XCAFDoc_ShapeTool::GetReferredShape(child.Value(), referred)) continue;
            const Affine placed = map * to_affine(XCAFDoc_ShapeTool::GetLocation(child.Value()));
            copy_attributes(child.Value(), add_instance(to, referred, placed));
        }
        return to;
    }

    TDF_Label add_instance(const TDF_Label& assembly, const TDF_Label& part, const Affine& placed) {
        const Affine rest = for_parts_ ? placed * inverse(*for_parts_) : placed;
        if (!for_parts_ || !is_rigid(rest))
            return shapes_->AddComponent(assembly, add(part, placed), {});
        if (!shared_.contains(part.Tag())) shared_[part.Tag()] = add(part, *for_parts_);
        return shapes_->AddComponent(assembly, shared_[part.Tag()], to_similarity(rest, 1));
    }

    Handle(XCAFDoc_ShapeTool) shapes_;
    std::optional<Affine> for_parts_;
    std::map<int, TDF_Label> shared_;
    bool lost_labels_ = false;
};

template <class Work>
auto unless_occt_fails(const Work& work) -> std::optional<decltype(work())> try {
    const OcctSession session(OcctSession::Translator::none);
    return occt::detail::catching_occt_errors<Undefined>("transforming", work);
} catch (const Undefined&) {
    return std::nullopt;
}

}  // namespace

std::optional<TopoDS_Shape> transformed(const TopoDS_Shape& shape, const Affine& map) {
    return unless_occt_fails([&] { return image_of(shape, map); });
}

std::optional<Model> transformed(const Model& model, const Affine& map) {
    return unless_occt_fails([&] {
        Model image = model;
        image.xcaf = empty_model().xcaf;
        ModelCopy copy(image, map);
        for (const TDF_Label& root : root_labels(model)) copy.add(root, map);
        copy.finish();
        if (copy.lost_labels())
            image.notes.emplace_back(
                "not in the output: names and colours of single faces and edges");
        return image;
    });
}

}  // namespace bezkit::formats::detail
