#pragma once

#include <bezkit/detail/affine.hpp>

#include "formats/iges/iges_file.hpp"
#include "source/bad_entity.hpp"

namespace bezkit::formats::detail::iges {

using bezkit::detail::Affine;

/// A parameter's number. Nothing if it is left out or is no number.
std::optional<double> number_of(const IgesFile& file, const Parameter& parameter);

/// An entity's parameters, counted from 1 as the standard does. One that is left out is 0. What is
/// wrong throws BadEntity.
class Parameters {
public:
    Parameters(const IgesFile& file, Index entity) : file_(file), entity_(entity) {}

    double number(std::size_t position, double fallback = 0) const;
    Point3 point(std::size_t first) const {
        return {number(first), number(first + 1), number(first + 2)};
    }
    /// A number of things, each of which takes at least one further parameter.
    std::size_t count(std::size_t position) const;
    /// Nothing for a null pointer.
    std::optional<Index> pointer(std::size_t position) const;
    Index entity(std::size_t position) const;

private:
    const IgesFile& file_;
    Index entity_;
};

/// The entity's own matrix, and then those of that matrix in turn. Its translation is times `unit`.
Affine matrix_of(const IgesFile& file, Index entity, double unit);

/// Appends a parameter that we wrote ourselves.
void add_integer(IgesFile& file, std::vector<Parameter>& parameters, long value);
void add_real(IgesFile& file, std::vector<Parameter>& parameters, double value);

/// Adds a matrix entity, and gives the pointer to it.
int add_matrix(IgesFile& file, const Affine& matrix);

}  // namespace bezkit::formats::detail::iges
