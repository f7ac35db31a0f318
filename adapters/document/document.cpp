#include <bezkit/document.hpp>

namespace bezkit {

bool NamedPath::is_closed() const {
    return closed || std::visit([](const auto& own) { return own.is_closed(); }, path);
}

Path3 in_space(const AnyPath& path) {
    if (const Path3* space = std::get_if<Path3>(&path)) return *space;
    return transform(std::get<Path2>(path), with_dimension<3, 2>);
}

Document in_unit(Document document, Unit unit) {
    if (document.unit == unit) return document;
    const auto scaled = [from = millimetres(document.unit), to = millimetres(unit)](auto value) {
        return value * from / to;
    };
    for (NamedPath& named : document.paths) {
        std::visit([&](auto& path) { path = transform(path, scaled); }, named.path);
        named.deviation = scaled(named.deviation);
    }
    document.unit = unit;
    return document;
}

}  // namespace bezkit
