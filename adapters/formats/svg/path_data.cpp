#include "formats/svg/path_data.hpp"

#include "formats/svg/scanner.hpp"
#include "text/ascii.hpp"

namespace bezkit::formats::detail::svg {
namespace {

class PathDataReader {
public:
    PathDataReader(std::string_view text, Pen& pen) : scanner_(text), pen_(pen) {}

    void read() {
        if (!scanner_.at_end() && to_upper(scanner_.peek()) != 'M') scanner_.fail("M");
        while (!scanner_.at_end()) {
            const char letter = scanner_.peek();
            char command = to_upper(letter);
            if (std::string_view("MLHVCSQTAZ").find(command) == std::string_view::npos)
                scanner_.fail("a command");
            scanner_.take(letter);
            is_relative_ = letter != command;
            do {
                draw(command);
                previous_ = command;
                if (command == 'M') command = 'L';
            } while (command != 'Z' && scanner_.at_number());
        }
    }

private:
    void draw(char command) {
        switch (command) {
            case 'M':
                if (!is_relative_) pen_.forget_rounding();
                return pen_.move_to(point());
            case 'L':
                return pen_.line_to(point());
            case 'H':
                return pen_.line_to(point_along(0));
            case 'V':
                return pen_.line_to(point_along(1));
            case 'C':
                return cubic(point());
            case 'S':
                return cubic(reflection_after('C', 'S'));
            case 'Q':
                return quadratic(point());
            case 'T':
                return quadratic(reflection_after('Q', 'T'));
            case 'A':
                return arc();
            default:
                return pen_.close();
        }
    }

    Point2 point() { return is_relative_ ? pen_.relative(scanner_.point()) : scanner_.point(); }

    Point2 point_along(std::size_t axis) {
        Point2 point = is_relative_ ? Point2{} : pen_.position();
        point[axis] = scanner_.number();
        return is_relative_ ? pen_.relative(point) : point;
    }

    /// The last control point is mirrored only after a curve of the same degree.
    Point2 reflection_after(char command, char smooth_command) const {
        if (previous_ != command && previous_ != smooth_command) return pen_.position();
        return pen_.position() + (pen_.position() - last_control_);
    }

    void cubic(const Point2& first) {
        last_control_ = point();
        pen_.cubic_to(first, last_control_, point());
    }

    void quadratic(const Point2& control) {
        last_control_ = control;
        pen_.quadratic_to(control, point());
    }

    /// A braced list is evaluated from left to right.
    void arc() {
        pen_.arc_to(
            {scanner_.point(), scanner_.number(), scanner_.flag(), scanner_.flag(), point()});
    }

    Scanner scanner_;
    Pen& pen_;
    bool is_relative_ = false;
    char previous_ = 0;
    Point2 last_control_{};
};

}  // namespace

void draw_path_data(std::string_view text, Pen& pen) {
    PathDataReader(text, pen).read();
}

void draw_points(std::string_view text, Pen& pen) {
    Scanner scanner(text);
    if (!scanner.at_end()) pen.move_to(scanner.point());
    while (!scanner.at_end()) pen.line_to(scanner.point());
}

}  // namespace bezkit::formats::detail::svg
