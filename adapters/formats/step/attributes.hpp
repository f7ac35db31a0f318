#pragma once

#include <bezkit/detail/affine.hpp>

#include "formats/step/step_file.hpp"
#include "source/bad_entity.hpp"

// The attributes of entities, as ISO 10303-42 defines them. What is wrong throws BadEntity.

namespace bezkit::formats::detail::step {

using bezkit::detail::Affine;

/// The attributes that one type gives to an entity. A complex entity has them in that type's
/// record, and a simple one after those that it inherits, which is usually just a name.
class Attributes {
public:
    Attributes(const StepFile& file, Index entity, std::string_view type,
               std::size_t inherited = 1);

    Value operator[](std::size_t position) const { return record_[first_ + position]; }

    /// `name` is the attribute's, for the message.
    double number(std::size_t position, std::string_view name) const;
    Index entity(std::size_t position, std::string_view name) const;
    bool flag(std::size_t position, std::string_view name) const;
    /// Of a reference among the attributes, at any depth.
    Point3 point(Value reference, double unit) const;
    /// With length 1. Nothing for a direction that is not given, or is zero.
    std::optional<Point3> direction(Value reference) const;

    [[noreturn]] void refuse(std::string_view name, std::string_view expected) const;

private:
    const StepFile& file_;
    Index entity_;
    Value record_;
    std::size_t first_;
};

/// A number, bare or with its type, as in LENGTH_MEASURE(25.4).
std::optional<double> measure_of(Value value);

/// A point of the plane lies at z = 0. `unit` is the length of the file's unit.
Point3 read_point(const StepFile& file, Index entity, double unit);

bool is_placement(Value entity);
bool is_operator(Value entity);

/// The map from the coordinates of an axis placement or a transformation operator to those around
/// it. Axes that are left out have the standard's defaults.
Affine read_frame(const StepFile& file, Index entity, double unit);

}  // namespace bezkit::formats::detail::step
