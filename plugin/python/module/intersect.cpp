// Where a curve or a path meets another, or itself.

#include <bezkit/intersect.hpp>

#include <fmt/format.h>

#include "commands/operations/intersecting.hpp"
#include "document/meeting_tolerance.hpp"
#include "python/module/classes.hpp"
#include "python/module/conversions.hpp"
#include "python/module/method.hpp"
#include "python/module/unlocked.hpp"

namespace bezkit::python {
namespace {

ResultType intersection_type;
/// In the order of `Contact`.
std::array<py::handle, 3> contact_names;

/// A curve or a path as a path, which is copied only if it has to be.
class Operand {
public:
    explicit Operand(const AnyCurve& curve) : made_(as_path(curve)) {}
    explicit Operand(const PathInUnit& path) : given_(&path) {}

    const AnyPath& path() const { return made_ ? *made_ : given_->path; }

    /// A curve has none.
    std::optional<Unit> unit() const {
        return given_ != nullptr ? std::optional(given_->unit) : std::nullopt;
    }

    void convert_to(Unit unit) {
        if (given_ == nullptr || given_->unit == unit) return;
        made_ = in_unit({{*given_}, {}, given_->unit}, unit).paths.front().path;
    }

private:
    const PathInUnit* given_ = nullptr;
    std::optional<AnyPath> made_;
};

Operand other_operand(py::handle other) {
    if (const auto* curve = value_if<AnyCurve>(other)) return Operand(*curve);
    if (const auto* path = value_if<PathInUnit>(other)) return Operand(*path);
    throw py::type_error(
        fmt::format("other: needs a Curve or a Path, not {}; bezkit.intersect takes several",
                    Py_TYPE(other.ptr())->tp_name));
}

/// Without a second path, where the first meets itself.
template <std::size_t Dim>
py::list meetings(const Path<Dim>& first, const Path<Dim>* second, double tolerance) {
    const std::vector<Intersection<Dim>> found = [&] {
        const Unlocked other_threads_may_run;
        return second != nullptr ? intersect(first, *second, tolerance)
                                 : self_intersections(first, tolerance);
    }();
    const auto both = [](const std::array<double, 2>& t) { return py::make_tuple(t[0], t[1]); };
    py::list all;
    for (const Intersection<Dim>& own : found) {
        all.append(intersection_type(py::make_tuple(
            both(own.t), to_array(own.point), contact_names.at(static_cast<std::size_t>(own.kind)),
            own.kind == Contact::overlap ? py::object(both(own.t_end)) : py::none())));
    }
    return all;
}

/// The path itself if it is in space, and else its copy in `room`.
const Path3& seen_in_space(const AnyPath& path, std::optional<Path3>& room) {
    const auto* own = std::get_if<Path3>(&path);
    return own != nullptr ? *own : room.emplace(in_space(path));
}

py::list meetings_of(const Operand& first, py::handle other, py::handle given_tolerance) {
    std::optional<Operand> second;
    if (has_value(other)) second = other_operand(other);
    const Unit unit = first.unit().value_or(second ? second->unit().value_or(Unit::millimetre)
                                                   : Unit::millimetre);
    if (second) second->convert_to(unit);
    std::optional<double> tolerance;
    if (has_value(given_tolerance)) {
        tolerance = number_argument(given_tolerance, "tolerance");
        if (!std::isfinite(*tolerance)) throw InvalidArgument("tolerance: is not finite");
    }
    const auto* first_plane = std::get_if<Path2>(&first.path());
    const auto* second_plane = second ? std::get_if<Path2>(&second->path()) : nullptr;
    if (first_plane != nullptr && (!second || second_plane != nullptr))
        return meetings(*first_plane, second_plane, tolerance.value_or(0));
    std::array<std::optional<Path3>, 2> lifted;
    const double usual = std::max(detail::meeting_tolerance(first.path(), unit),
                                  second ? detail::meeting_tolerance(second->path(), unit) : 0);
    return meetings(seen_in_space(first.path(), lifted[0]),
                    second ? &seen_in_space(second->path(), lifted[1]) : nullptr,
                    tolerance.value_or(usual));
}

template <class Self>
void def_intersect(py::class_<Self>& type) {
    def_method(
        type, "intersect", {"other=None", "tolerance=None"},
        "A list of where it crosses, touches or overlaps a curve or path, or else itself.\n\n"
        "Each is an Intersection (t, point, kind, t_end), in the order of its own parameter. "
        "Curves meet if they come within `tolerance`: by default rounding in the plane, and 1e-6 "
        "mm in space, where a plane curve lies at z = 0. A path in another unit is converted.",
        [](const Self& self, const Passed& passed) {
            return meetings_of(Operand(self), passed[0], passed[1]);
        });
}

}  // namespace

void bind_intersect(Classes& classes) {
    intersection_type = ResultType("Intersection");
    for (std::size_t i = 0; i < contact_names.size(); ++i)
        contact_names[i] = py::str(commands::detail::name_of(static_cast<Contact>(i))).release();
    def_intersect(classes.curve);
    def_intersect(classes.path);
}

}  // namespace bezkit::python
