#pragma once

#include <stdexcept>

namespace bezkit {

/// The base of everything that bezkit throws.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// An argument is outside what the operation accepts.
class InvalidArgument : public Error {
public:
    using Error::Error;
};

/// The points, weights, knots or intervals do not describe a curve.
class InvalidCurve : public InvalidArgument {
public:
    using InvalidArgument::InvalidArgument;
};

/// The result does not exist for this curve, or the type that was asked for cannot hold it.
class Undefined : public Error {
public:
    using Error::Error;
};

/// An iteration reached its bound before it reached the tolerance.
class NotConverged : public Error {
public:
    using Error::Error;
};

/// A file is missing, unreadable or damaged, or was not written. The message is one line that names
/// the file, the entity or line, and the cause.
class FileError : public Error {
public:
    using Error::Error;
};

}  // namespace bezkit
